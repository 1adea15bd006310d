// Makes single edits to valid resources, and compares our verdicts with those of HL7's validator, by group.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { failOn } from '../known-list.js';
import { sharedFolder } from '../shared.js';
import { Pair, type Comparison } from './compare.js';
import { editOnce } from './edits.js';
import { guideExamples, r4Examples, type Examples } from './examples.js';

const LIST = 'edit-disagreements.json';

const { values: options } = parseArgs({
  options: {
    count: { type: 'string', default: '10000' },
    seed: { type: 'string', default: '1' },
    /** Lists the edits of each group whose name holds this text. */
    show: { type: 'string' },
  },
});

type Outcome = Comparison & { edit: string };

function compareEdits({ definitions, resources }: Examples, share: number, oracle: string): Outcome[] {
  const pair = new Pair(oracle, definitions);
  const unedited = pair.compare([...resources.values()]);
  const valid = [...resources].filter((_, index) => unedited[index]?.valid && !unedited[index].disagreement);
  const count = Math.round(Number(options.count) * share);
  const edits = Array.from({ length: Math.ceil(count / valid.length) }, (_, round) => round)
    .flatMap((round) => valid.map(([name, resource]) => ({ name, resource, round })))
    .slice(0, count)
    .map(({ name, resource, round }) => ({ name, ...editOnce(resource, `${options.seed} ${name} ${round}`) }));
  return pair
    .compare(edits.map(({ resource }) => resource))
    .map((comparison, index) => ({ ...comparison, edit: `${edits[index]?.name}: ${edits[index]?.edit}` }));
}

function score(outcomes: readonly Outcome[]): Record<string, number | string> {
  const answered = outcomes.filter(({ valid }) => valid !== undefined);
  const count = (test: (outcome: Outcome) => unknown): number => answered.filter(test).length;
  const same = count(({ disagreement }) => !disagreement);
  return {
    edits: outcomes.length,
    "HL7's crashed": outcomes.length - answered.length,
    'both valid': count(({ valid, disagreement }) => valid && !disagreement),
    'both invalid': count(({ valid, disagreement }) => !valid && !disagreement),
    'only ours invalid': count(({ valid, disagreement }) => valid && disagreement),
    "only HL7's invalid": count(({ valid, disagreement }) => !valid && disagreement),
    'same verdict': `${((100 * same) / answered.length).toFixed(1)} %`,
  };
}

function showGroups(outcomes: readonly Outcome[]): void {
  const reasons = JSON.parse(readFileSync(LIST, 'utf8')) as Record<string, string>;
  const groups = [...new Set(outcomes.flatMap(({ disagreement }) => disagreement?.group ?? []))].sort();
  for (const group of groups) {
    const members = outcomes.filter(({ disagreement }) => disagreement?.group === group);
    console.log(`${String(members.length).padStart(5)}  ${group}`);
    const isAsked = options.show !== undefined && group.includes(options.show);
    for (const { edit, disagreement } of members.slice(0, isAsked ? Infinity : reasons[group] ? 0 : 3)) {
      console.log(`         ${edit}\n           ${disagreement?.error.slice(0, 300)}`);
    }
  }
  failOn(
    groups.flatMap((group) => (reasons[group] ? [] : `Not listed: ${group}`)),
    LIST,
  );
}

const [oracle, packages] = [sharedFolder('oracle'), sharedFolder('packages')];
if (oracle && packages) {
  const outcomes = {
    R4: compareEdits(r4Examples(), 0.5, oracle),
    'US Core 6.1.0': compareEdits(await guideExamples(join(packages, 'hl7.fhir.us.core-6.1.0.tgz')), 0.3, oracle),
    'IPS 1.1.0': compareEdits(await guideExamples(join(packages, 'hl7.fhir.uv.ips-1.1.0.tgz')), 0.2, oracle),
  };
  const all = Object.values(outcomes).flat();
  console.table(Object.fromEntries(Object.entries({ ...outcomes, all }).map(([name, some]) => [name, score(some)])));
  showGroups(all);
}
