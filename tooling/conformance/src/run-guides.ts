// Validates the examples of published guides, with snapshots and without, and holds the errors to a judged list.
// With words as arguments, takes the guides whose name has one, and shows every error.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createValidator, type Input, type Issue, type Validator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { guidesIn, type Example, type Guide } from './guides.js';
import { differences, failOn } from './known-list.js';
import { sharedFolder } from './shared.js';

const LIST = 'guide-errors.json';
const FOR_BULK = ['hl7.fhir.us.core-3.1.1', 'hl7.fhir.us.core-6.1.0'];

/** By guide: groups of true errors, counted by `<example> <rule>`. `only` marks those of one form. */
type Judged = Record<string, { reason: string; only?: Form; errors: Record<string, number> }[] | undefined>;
type Form = 'withSnapshots' | 'withoutSnapshots';

const words = process.argv.slice(2);

function validatorOf(packages: Input[][]): Validator {
  // HL7's publisher allows example URLs in a guide's examples.
  return createValidator({ base: r4, packages, allowExampleUrls: true, limits: { issues: Infinity } });
}

/** Those that follow from another say nothing more. */
function errorsOf(validator: Validator, { name, input, profiles }: Example): Issue[] {
  try {
    return validator
      .validate(input, { profiles })
      .issues.filter((one) => one.severity === 'error' && !('causedBy' in one));
  } catch (error) {
    // A profile that is asked for must be usable, and some derive from a package that the reference material lacks.
    if (profiles.length === 0 || !/its base \S+ is not loaded/.test(String(error))) throw error;
    console.log(`  ${name} is checked without its profile. ${String(error)}`);
    return errorsOf(validator, { name, input, profiles: [] });
  }
}

function check(guide: Guide, form: Form, validator: Validator, judged: Judged[string] = []): void {
  const groups = judged.filter(({ only = form }) => only === form);
  const known = new Map(groups.flatMap(({ errors }) => Object.entries(errors)));
  const found = new Map<string, number>();
  let invalid = 0;
  for (const example of guide.examples) {
    const errors = errorsOf(validator, example);
    if (errors.length > 0) invalid++;
    for (const { rule, path, message } of errors) {
      const key = `${example.name.replace(/^example\//, '')} ${rule}`;
      if (words.length > 0 || !known.has(key)) console.log(`  ${key} ${path}: ${message.slice(0, 300)}`);
      found.set(key, (found.get(key) ?? 0) + 1);
    }
  }
  console.log(`${guide.name}, ${form}: ${guide.examples.length} examples, ${invalid} invalid`);
  failOn(guide.examples.length === 0 ? [`${guide.name} has no examples.`] : differences(found, known), LIST);
}

/** Its resources claim US Core's profiles. Any error is a false one. */
function checkBulk(folder: string, title: string, validator: Validator): void {
  const lines = readdirSync(folder).flatMap((name) => readFileSync(join(folder, name), 'utf8').trimEnd().split('\n'));
  const errors = new Set<string>();
  let profiled = 0;
  for (const line of lines) {
    const { issues, profiles } = validator.validate(line);
    if (profiles.some((profile) => profile.includes('/us/core/'))) profiled++;
    for (const { rule, path, severity } of issues) if (severity === 'error') errors.add(`${title}: ${rule} at ${path}`);
  }
  console.log(
    `Bulk export under ${title}: ${lines.length} resources, ${profiled} profiled, ${errors.size} kinds of error`,
  );
  failOn(profiled === 0 ? [`No profile of ${title} was applied.`] : [...errors], LIST);
}

const [folder, bulk] = [sharedFolder('packages'), sharedFolder('bulk')];
const judged = JSON.parse(readFileSync(LIST, 'utf8')) as Judged;
for await (const guide of folder
  ? guidesIn(folder, (name) => words.length === 0 || words.some((word) => name.includes(word)))
  : []) {
  for (const form of ['withSnapshots', 'withoutSnapshots'] as const) {
    const validator = validatorOf(guide[form]);
    check(guide, form, validator, judged[guide.name]);
    if (bulk && FOR_BULK.includes(guide.name)) checkBulk(bulk, `${guide.name}, ${form}`, validator);
  }
}
