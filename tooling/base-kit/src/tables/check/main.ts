import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FhirBase } from '@fhir-realms/core';
import { readPublished, referenceFolder } from '../derive/published.js';
import type { TabledRelease } from '../release.js';
import { validateExamples } from './examples.js';
import { unexpected, type Outcome } from './outcome.js';
import { compareStructures } from './structures.js';
import { compareTables } from './tables.js';
import { compareCodeSystems, compareExpansions } from './terminology.js';

/** Holds the built package in the working folder to the published release. */
export async function checkTables(release: TabledRelease, base: FhirBase): Promise<void> {
  const folder = referenceFolder(release);
  if (!existsSync(folder)) return console.log(`${base.packageName}: not checked, because ${folder} is absent`);
  const core = await readPublished(release, 'core');
  report('tables', compareTables(core, release));
  report('structures', compareStructures(core, base, release));
  report('code-systems', compareCodeSystems(core, base));
  report('expansions', compareExpansions(await readPublished(release, 'expansions'), base));
  // A release whose examples come as a package is among the corpora of tooling/conformance.
  if (existsSync(join(folder, 'examples'))) report('examples', validateExamples(join(folder, 'examples'), base));
}

function report(name: string, outcome: Outcome): void {
  const faults = unexpected(name, outcome);
  console.log(`${name}: ${outcome.count} checked, ${outcome.findings.length} findings, ${faults.length} unexplained`);
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
