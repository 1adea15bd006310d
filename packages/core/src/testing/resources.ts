import { r4 } from '@fhir-realms/fhir-r4';
import fc from 'fast-check';
import { CORE_STRUCTURES } from '../model/canonical.js';
import type { Plan } from '../plan/plan.js';
import { Registry } from '../plan/registry.js';
import { jsonTypeOf } from '../read/json-type.js';
import { XHTML } from './xml.js';

const registry = new Registry(r4);
const ALL_TYPES = r4.definitions
  .urls('shape')
  .map((url) => url.slice(CORE_STRUCTURES.length))
  .filter((name) => /^[A-Z]\w+$/.test(name) && registry.resourcePlan(name));
/** Those with rules of their own come up more often. */
const RICH_TYPES =
  'Bundle CodeSystem Observation Patient Questionnaire QuestionnaireResponse StructureDefinition ValueSet';
const TYPES = [...ALL_TYPES, ...Array(15).fill(RICH_TYPES.split(' ')).flat()];

const TIMES = [
  '2024',
  '2024-03',
  '2024-03-10',
  '2024-03-10T02:30:00Z',
  '2024-03-09T23:30:00-08:00',
  '2024-03-11T00:30:00+14:00',
];
const URLS = [
  '#a',
  '#',
  'Patient/a',
  'urn:oid:1.2',
  'http://unitsofmeasure.org',
  'http://hl7.org/fhir/administrative-gender',
];
const DEFINITIONS = ['Patient', 'bp', 'data-absent-reason', 'patient-nationality'].map(
  (name) => CORE_STRUCTURES + name,
);
const WORDS = [
  'a',
  'active',
  'document',
  'include',
  'Patient.name',
  'mg',
  'fr',
  ' <&">\n',
  'Жен😀',
  '__proto__',
  'constructor',
  '(',
];
const SAMPLES: Record<string, unknown[]> = {
  boolean: [true, false],
  number: [0, 1, -1, 2.5, 2 ** 31],
  string: [...WORDS, ...URLS, ...TIMES],
  ...Object.fromEntries(['date', 'dateTime', 'instant'].map((type) => [type, TIMES])),
  ...Object.fromEntries(['uri', 'url', 'canonical'].map((type) => [type, [...URLS, ...DEFINITIONS]])),
  xhtml: ['a', '<a href="#a">a</a>', '<p><p/></p>'].map((content) => `<div ${XHTML}>${content}</div>`),
};
const JUNK = [
  null,
  [],
  {},
  [null],
  [[]],
  [{}],
  '',
  ' ',
  0,
  1e300,
  true,
  'a',
  ['a', 1],
  { resourceType: 1 },
  { url: {} },
  { length: 1 },
];

/** Choices in turn from a list of numbers, so that fast-check can shrink them. Past its end, each is the first. */
class Dice {
  private next = 0;
  constructor(private readonly numbers: number[]) {}
  roll = (sides: number) => (this.numbers[this.next++] ?? 0) % sides;
  pick = <Item>(items: readonly Item[]) => items[this.roll(items.length)]!;
}

function makeValue(plan: Plan, dice: Dice, depth: number, junk: boolean): any {
  if (junk && dice.roll(12) === 11) return structuredClone(dice.pick(JUNK));
  if (plan.kind === 'primitive') return dice.pick(SAMPLES[plan.type] ?? SAMPLES[jsonTypeOf(plan)]!);
  if (plan.kind !== 'resource') return makeChildren(plan, dice, depth, junk);
  const resourceType = dice.pick(TYPES);
  return { resourceType, ...makeChildren(registry.resourcePlan(resourceType)!, dice, depth, junk) };
}

function makeChildren(plan: Plan, dice: Dice, depth: number, junk: boolean) {
  const object: any = {};
  for (const field of plan.fields) {
    const odds = field.name.endsWith('xtension') || field.name === 'contained' ? 12 : 2 + depth;
    if (depth > 4 || (!field.element.min && dice.roll(odds) !== 1)) continue;
    const { key, extrasKey, type, plan: inner } = dice.pick(field.properties);
    const length = 1 + dice.roll(2);
    const fill = (make: () => unknown) => (field.repeats ? Array.from({ length }, make) : make());
    const hasExtras = extrasKey && type !== 'xhtml' && !field.element.xmlAttribute && dice.roll(10) === 1;
    if (hasExtras) object[extrasKey] = fill(() => ({ id: 'x', ...makeChildren(inner, dice, depth + 1, junk) }));
    if (!hasExtras || dice.roll(2)) object[key] = fill(() => makeValue(inner, dice, depth + 1, junk));
    if (junk && dice.roll(25) === 24) object[dice.pick([key, `_${key}`])] = structuredClone(dice.pick(JUNK));
  }
  return object;
}

const resources = (junk: boolean) =>
  fc
    .array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 1500, size: 'max' })
    .map((numbers) => makeValue(registry.typePlan('Resource')!, new Dice(numbers), 0, junk));

/** Resources of every type with the structure that JSON and XML share, and values that are often wrong. */
export const wellFormedResources = resources(false);

/** The same, with any JSON in some places. */
export const malformedResources = resources(true);
