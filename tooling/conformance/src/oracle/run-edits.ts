// Makes single edits to valid resources, and compares our verdicts with those of HL7's validator, by group.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findRelease, type FhirBase, type JsonObject, type Release } from '@fhir-realms/core';
import { unpack } from '../archive.js';
import { baseFor } from '../bases.js';
import { failOn } from '../known-list.js';
import { sharedFolder } from '../shared.js';
import { Pair, type Comparison } from './compare.js';
import { editOnce, type Edited } from './edits.js';
import { guideExamples, releaseExamples, type Examples } from './examples.js';

const { values: options } = parseArgs({
  options: {
    /** R4 and two of its guides, unless this names another release. */
    release: { type: 'string', default: 'R4' },
    count: { type: 'string' },
    seed: { type: 'string', default: '1' },
    /** Lists the edits of each group whose name holds this text. */
    show: { type: 'string' },
  },
});

const release = findRelease(options.release);
if (!release) throw new Error(`There is no FHIR release ${options.release}.`);
/** The groups that any release may have, and those of this one alone. */
const LISTS = ['edit-disagreements.json', `edit-disagreements-${release.exportName}.json`];

type Outcome = Comparison & { edit: string };

function editsOf(valid: readonly [string, JsonObject][], count: number): (Edited & { name: string })[] {
  return Array.from({ length: Math.ceil(count / valid.length) }, (_, round) => round)
    .flatMap((round) => valid.map(([name, resource]) => ({ name, resource, round })))
    .slice(0, count)
    .map(({ name, resource, round }) => ({ name, ...editOnce(resource, `${options.seed} ${name} ${round}`) }));
}

function compareEdits({ definitions, resources }: Examples, share: number, oracle: string): Outcome[] {
  const pair = new Pair(oracle, definitions);
  const unedited = pair.compare([...resources.values()]);
  const valid = [...resources].filter((_, index) => unedited[index]?.valid && !unedited[index].disagreement);
  const edits = editsOf(valid, Math.round(Number(options.count ?? 10_000) * share));
  return pair
    .compare(edits.map(({ resource }) => resource))
    .map((comparison, index) => ({ ...comparison, edit: `${edits[index]?.name}: ${edits[index]?.edit}` }));
}

/** Each start of HL7's validator is slow, so one batch has the examples too, and edits to spare for those it rejects. */
function compareInOneBatch({ resources }: Examples, base: FhirBase, oracle: string): Outcome[] {
  const count = Number(options.count ?? 1000);
  const pair = new Pair(oracle, [], 'none', base);
  const examples = [...resources].filter(([, resource]) => pair.weAccept(resource));
  const edits = editsOf(examples, Math.round(count * 1.3));
  const comparisons = pair.compare([
    ...examples.map(([, resource]) => resource),
    ...edits.map(({ resource }) => resource),
  ]);
  const accepted = new Set(examples.flatMap(([name], index) => (comparisons[index]?.valid ? name : [])));
  console.log(
    `Of ${resources.size} examples we accept ${examples.length}, and of those HL7's validator ${accepted.size}.`,
  );
  return edits
    .flatMap(({ name, edit }, index) => {
      const comparison = comparisons[examples.length + index];
      return comparison && accepted.has(name) ? { ...comparison, edit: `${name}: ${edit}` } : [];
    })
    .slice(0, count);
}

function examplesFolder({ fhirVersion, exportName }: Release, oracle: string): string {
  const reference = join(oracle, '../reference', `fhir-${fhirVersion}`);
  if (fhirVersion === '1.0.2') return join(unpack(join(reference, 'hl7.fhir.r2.examples.tgz')), 'package');
  return fhirVersion === '1.4.0' ? join(reference, 'examples') : `node_modules/hl7.fhir.${exportName}.examples`;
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
  const lists = LISTS.filter(existsSync).map((list) => JSON.parse(readFileSync(list, 'utf8')) as object);
  const reasons = Object.assign({}, ...lists) as Record<string, string>;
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
    LISTS.join(' or '),
  );
}

const [oracle, packages] = [sharedFolder('oracle'), sharedFolder('packages')];
if (oracle && release.name !== 'R4') {
  const examples = releaseExamples(examplesFolder(release, oracle), 3);
  const outcomes = compareInOneBatch(examples, baseFor(release.fhirVersion), oracle);
  console.table({ [release.name]: score(outcomes) });
  showGroups(outcomes);
} else if (oracle && packages) {
  const outcomes = {
    R4: compareEdits(releaseExamples(examplesFolder(release, oracle), 12), 0.5, oracle),
    'US Core 6.1.0': compareEdits(await guideExamples(join(packages, 'hl7.fhir.us.core-6.1.0.tgz')), 0.3, oracle),
    'IPS 1.1.0': compareEdits(await guideExamples(join(packages, 'hl7.fhir.uv.ips-1.1.0.tgz')), 0.2, oracle),
  };
  const all = Object.values(outcomes).flat();
  console.table(Object.fromEntries(Object.entries({ ...outcomes, all }).map(([name, some]) => [name, score(some)])));
  showGroups(all);
}
