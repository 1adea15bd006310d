import { join } from 'node:path';
import { COMMAND, median, millisecondsOf, runNode } from './measure.js';

const SAMPLE = 'samples/good-patient.json';
const LIBRARY = `import { readFileSync } from 'node:fs'; import { validate } from '@fhir-realms/openelis';
console.log(validate(readFileSync('${SAMPLE}')).valid);`;

const STARTS: Readonly<Record<string, string[]>> = {
  'bare node': ['--eval', '0'],
  'library, OpenELIS': ['--input-type=module', '--eval', LIBRARY],
  'command line, OpenELIS': [COMMAND, 'validate', SAMPLE, '--realm', 'openelis'],
  'Medplum, base R4': [join(import.meta.dirname, 'medplum-start.js'), SAMPLE],
};

export function start(): void {
  console.log('Process start to the verdict on one Patient, median of 15');
  const rounds = Array.from({ length: 15 }, () =>
    Object.values(STARTS).map((args) => millisecondsOf(() => runNode(args))),
  );
  const medians = Object.keys(STARTS).map(
    (name, index) => [name, median(rounds.map((round) => round[index] ?? NaN))] as const,
  );
  const [bare = NaN, peer = NaN] = [medians[0]?.[1], medians.at(-1)?.[1]];
  const rows = medians.map(([name, time]) => [
    name,
    {
      ms: Math.round(time),
      'over bare node': Math.round(time - bare),
      'times faster than Medplum': Number((peer / time).toFixed(1)),
    },
  ]);
  console.table(Object.fromEntries(rows));
}
