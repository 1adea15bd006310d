// Runs the inputs that once got a wrong answer. With words as arguments, shows the issues of those whose id has one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unmetExpectations, validateFault, type Fault } from './faults.js';
import { differences, failOn } from './known-list.js';
import { sharedFolder } from './shared.js';

const LIST = 'open-faults.json';

function passes(fault: Fault, isShown: boolean): boolean {
  try {
    const result = validateFault(fault);
    const unmet = unmetExpectations(fault, result);
    if (isShown) {
      console.log(`\n${fault.id}: ${unmet.length === 0 ? 'passes' : `fails ${unmet.join(', ')}`}`);
      for (const { severity, rule, path, message } of result.issues)
        console.log(`  ${severity} ${rule} ${path}: ${message}`);
    }
    return unmet.length === 0;
  } catch (error) {
    console.log(`\n${fault.id}: throws ${String(error)}`);
    return false;
  }
}

const folder = sharedFolder('faults');
if (folder) {
  const words = process.argv.slice(2);
  const all = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) as Fault[];
  const faults = all.filter(({ id }) => words.length === 0 || words.some((word) => id.includes(word)));
  const failing = faults.filter((fault) => !passes(fault, words.length > 0)).map(({ id }) => id);
  console.log(`Faults: ${faults.length - failing.length} of ${faults.length} get the right answer`);

  const listed = Object.keys(JSON.parse(readFileSync(LIST, 'utf8')) as object);
  const asMap = (ids: string[]): Map<string, string> => new Map(ids.map((id) => [id, 'fails']));
  if (words.length === 0) failOn(differences(asMap(failing), asMap(listed)), LIST);
}
