// Holds the built package to the published release.
import { isReleaseAtHand, readExamples, readPublished } from '../derive/published.js';
import { validateExamples } from './examples.js';
import { compareStructures } from './structures.js';
import { compareTables } from './tables.js';
import { compareCodeSystems, compareExpansions } from './terminology.js';
import { unexpected, type Outcome } from './outcome.js';

if (isReleaseAtHand()) {
  const core = await readPublished('core');
  report('tables', compareTables(core));
  report('structures', compareStructures(core));
  report('code-systems', compareCodeSystems(core));
  report('expansions', compareExpansions(await readPublished('expansions')));
  report('examples', validateExamples(readExamples()));
} else {
  console.log('fhir-r2b: not checked, because ../shared/reference/fhir-1.4.0 is absent');
}

function report(name: string, outcome: Outcome): void {
  const faults = unexpected(name, outcome);
  console.log(`${name}: ${outcome.count} checked, ${outcome.findings.length} findings, ${faults.length} unexplained`);
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
