// Holds generated snapshots to the published ones. A difference must be listed in known-differences.json, and one that
// is listed must still occur.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareSnapshots, npmPackage, readStructureDefinitions } from '@fhir-realms/base-kit';
import type { JsonObject } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';

type KnownDifferences = Record<string, { reason: string; differences: string[] }[] | undefined>;

const OPENELIS = '../../../shared/reference/openelis/0.1.0/definitions';
const known = JSON.parse(readFileSync('build/known-differences.json', 'utf8')) as KnownDifferences;

function check(name: string, definitions: JsonObject[]): void {
  const { profiles, elements, differences } = compareSnapshots(definitions, r4.definitions);
  const listed = new Set(known[name]?.flatMap((group) => group.differences));
  const problems = [
    ...(profiles === 0 ? ['no profile has a snapshot to compare with'] : []),
    ...[...differences].filter(([key]) => !listed.has(key)).map(([key, detail]) => `not listed: ${key} ${detail}`),
    ...[...listed].filter((key) => !differences.has(key)).map((key) => `listed, but no longer occurs: ${key}`),
  ];
  console.log(`${name}: ${profiles} profiles, ${elements} elements, ${differences.size} differences`);
  for (const problem of problems) console.error(`  ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}

for (const name of ['hl7.fhir.r4.examples', 'hl7.fhir.uv.extensions.r4'])
  check(name, readStructureDefinitions(npmPackage(name)));

if (existsSync(OPENELIS)) {
  const files = readdirSync(OPENELIS).filter((name) => name.endsWith('.json'));
  check(
    'openelis',
    files.map((name) => JSON.parse(readFileSync(join(OPENELIS, name), 'utf8')) as JsonObject),
  );
} else {
  console.log('openelis: not checked, since ../shared is absent');
}
