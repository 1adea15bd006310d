// Holds the table of all releases' elements to the bases, or with --write derives it anew.
import { readFileSync, writeFileSync } from 'node:fs';
import { RELEASES } from '@fhir-realms/core';
import { baseFor } from './bases.js';
import { outlineTable } from './outlines.js';

const TABLE = '../base-kit/table/outlines.txt';

const derived = outlineTable(RELEASES.map(({ fhirVersion }) => baseFor(fhirVersion)));
if (process.argv.includes('--write')) writeFileSync(TABLE, derived);
else if (derived === readFileSync(TABLE, 'utf8')) console.log(`${TABLE} agrees with all ${RELEASES.length} bases.`);
else {
  console.error(`${TABLE} differs from the bases. Run "pnpm outlines --write" here, and read the change.`);
  process.exitCode = 1;
}
