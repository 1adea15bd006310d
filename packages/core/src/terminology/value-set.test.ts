import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { ANY_SYSTEM } from '../model/terminology.js';
import { Registry } from '../plan/registry.js';
import { listCodes, Terminology } from './index.js';
import { IMPLIED_SYSTEM } from './value-set.js';
import { LOINC, SNOMED_CT } from './well-known.js';

const system = 'urn:x:animals';
const legs = (valueInteger: number) => [{ code: 'legs', valueInteger }];
const animals = {
  resourceType: 'CodeSystem',
  url: system,
  content: 'complete',
  property: [{ code: 'legs', type: 'integer' }],
  concept: [
    { code: 'mammal', concept: [{ code: 'dog', property: legs(4), concept: [{ code: 'pug' }] }] },
    { code: 'whale', property: [{ code: 'parent', valueCode: 'mammal' }] },
    { code: 'dodo', property: [...legs(2), { code: 'status', valueCode: 'retired' }] },
  ],
};
const valueSet = (url: string, compose: any, rest = {}) => ({ resourceType: 'ValueSet', url, compose, ...rest });
const registryOf = (...resources: any[]) => new Registry(r4, [], [compileDefinitions(resources, r4.definitions)]);
const members = (compose: any, ...others: any[]) =>
  listCodes(registryOf(valueSet('urn:x:set', compose), animals, ...others), 'urn:x:set', 10)
    ?.map(({ code }) => code)
    .join(' ');
const load = (compose: any, rest = {}, ...others: any[]) =>
  registryOf(valueSet('urn:x:set', compose, rest), ...others)
    .service(Terminology)
    .valueSet('urn:x:set')!;

test.each([
  ['concept', 'is-a', 'mammal', 'mammal dog pug whale'],
  ['concept', 'descendent-of', 'dog', 'pug'],
  ['concept', 'is-not-a', 'dog', 'mammal whale dodo'],
  ['concept', 'generalizes', 'pug', 'mammal dog pug'],
  ['concept', 'child-of', 'mammal', 'dog whale'],
  ['concept', 'descendent-leaf', 'mammal', 'pug whale'],
  ['concept', 'in', 'dog,dodo', 'dog dodo'],
  ['code', 'regex', 'do.', 'dog'],
  ['legs', '=', '4', 'dog'],
  ['legs', 'not-in', '2,4', 'mammal pug whale'],
  ['legs', 'exists', 'true', 'dog dodo'],
  ['parent', '=', 'dog', 'pug'],
  ['wings', '=', '2', undefined],
])('the filter %s %s %s', (property, op, value, expected) => {
  expect(members({ include: [{ system, filter: [{ property, op, value }] }] })).toBe(expected);
});

test('excludes codes, and inactive ones when asked', () => {
  const exclude = [{ system, concept: [{ code: 'dog' }] }];
  expect(members({ inactive: false, include: [{ system }], exclude })).toBe('mammal pug whale');
});

test('the imports of one include intersect, and those of 1.4.0 unite', () => {
  const of = (url: string, ...codes: string[]) =>
    valueSet(url, { include: [{ system, concept: codes.map((code) => ({ code })) }] });
  const sets = [of('urn:x:a', 'dog', 'pug'), of('urn:x:b', 'pug', 'dodo')];
  expect(members({ include: [{ valueSet: ['urn:x:a', 'urn:x:b'] }] }, ...sets)).toBe('pug');
  expect(members({ import: ['urn:x:a', 'urn:x:b'] }, ...sets)).toBe('dog pug dodo');
});

test('a value set that imports itself ends', () => {
  const set = load({ include: [{ valueSet: ['urn:x:set'] }, { system: LOINC, concept: [{ code: '1-8' }] }] });
  expect([set.contains(LOINC, '1-8'), set.contains(LOINC, '2-6')]).toEqual([true, undefined]);
});

test('many value sets that all import each other end', () => {
  const urls = Array.from({ length: 40 }, (_, index) => `urn:x:${index}`);
  const compose = { include: urls.map((url) => ({ valueSet: [url] })) };
  expect(load(compose, {}, ...urls.map((url) => valueSet(url, compose))).contains(LOINC, '1-8')).toBeUndefined();
});

test('a list of codes decides without its code system, and a whole system only rules out others', () => {
  expect(load({ include: [{ system: LOINC, concept: [{ code: '1-8' }] }] }).contains(LOINC, '2-6')).toBe(false);
  const whole = load({ include: [{ system: LOINC }] });
  expect([whole.contains(LOINC, '2-6'), whole.contains(system, 'dog')]).toEqual([undefined, false]);
});

test('a fragment cannot rule a code out', () => {
  const set = load({ include: [{ system }] }, {}, { ...animals, content: 'fragment' });
  expect([set.contains(system, 'dog'), set.contains(system, 'cat')]).toEqual([true, undefined]);
});

test('case matters only where the code system says so', () => {
  const has = (caseSensitive?: boolean) =>
    load({ include: [{ system }] }, {}, { ...animals, caseSensitive }).contains(IMPLIED_SYSTEM, 'DOG');
  expect([has(true), has(false), has()]).toEqual([false, true, true]);
});

test.each([
  { concept: [{ code: 'Dog' }] },
  { filter: [{ property: 'concept', op: 'is-a', value: 'Mammal' }] },
  { filter: [{ property: 'concept', op: 'child-of', value: 'Mammal' }] },
  { filter: [{ property: 'concept', op: 'in', value: 'Dog' }] },
  { filter: [{ property: 'code', op: 'regex', value: 'do.' }] },
  { filter: [{ property: 'legs', op: '=', value: '4' }] },
])('%j has a code in any case', (set) => {
  expect(load({ include: [{ system, ...set }] }, {}, animals).contains(system, 'DOG')).toBe(true);
});

test('codes that differ only in case stay apart', () => {
  const twins = { ...animals, concept: [{ code: 'm' }, { code: 'M' }] };
  const set = load({ include: [{ system, concept: [{ code: 'm' }] }] }, {}, twins);
  expect([set.contains(system, 'm'), set.contains(system, 'M')]).toEqual([true, false]);
});

test('a property that is used but not declared can be filtered on', () => {
  const filter = [{ property: 'status', op: '=', value: 'retired' }];
  expect(members({ include: [{ system, filter }] })).toBe('dodo');
});

test('a listed code that its code system lacks is no member', () => {
  expect(members({ include: [{ system, concept: [{ code: 'dog' }, { code: 'yeti' }] }] })).toBe('dog');
});

const fragment = { resourceType: 'CodeSystem', url: SNOMED_CT, content: 'fragment', concept: [{ code: '2' }] };

test.each([
  ['concept', 'in'],
  ['concept', 'not-in'],
  ['expression', '='],
  ['constraint', '='],
])('SNOMED CT’s filter %s %s cannot be decided', (property, op) => {
  const set = load({ include: [{ system: SNOMED_CT, filter: [{ property, op, value: '1' }] }] }, {}, fragment);
  expect([set.contains(SNOMED_CT, '1'), set.contains(SNOMED_CT, '2')]).toEqual([undefined, undefined]);
});

test.each([
  ['isa/2', true],
  ['refset/2', undefined],
  ['ecl/%3C1', undefined],
])('the implicit value set %s', (name, answer) => {
  const set = load({ include: [{ valueSet: [`${SNOMED_CT}?fhir_vs=${name}`] }] }, {}, fragment);
  expect([set.contains(SNOMED_CT, '2'), set.contains(LOINC, '2')]).toEqual([answer, false]);
});

test('what is missing is named from any depth, and only where it bears on the code', () => {
  const inner = valueSet('urn:x:inner', {
    include: [
      { valueSet: ['urn:x:absent|2'] },
      { system: LOINC },
      { system: SNOMED_CT },
      { valueSet: ['urn:x:empty'] },
    ],
    exclude: [{ valueSet: ['urn:x:excluded'] }],
  });
  const set = load({ include: [{ valueSet: ['urn:x:inner'] }] }, {}, inner, valueSet('urn:x:empty', undefined));
  expect(set.missingFor({ system: LOINC, code: '1-8' })).toEqual([
    'urn:x:absent|2',
    LOINC,
    'urn:x:empty',
    'urn:x:excluded',
  ]);
});

test('an expansion answers where the definition cannot, and a partial one only says yes', () => {
  const answers = (total: number) => {
    const set = load(
      { include: [{ system: LOINC }] },
      { expansion: { total, contains: [{ system: LOINC, code: '1-8' }] } },
    );
    return [set.contains(LOINC, '1-8'), set.contains(LOINC, '2-6')];
  };
  expect(answers(1)).toEqual([true, false]);
  expect(answers(9)).toEqual([true, undefined]);
});

test('a contained code system is used', () => {
  expect(load({ include: [{ system }] }, { contained: [{ ...animals, id: 'a' }] }).contains(system, 'cat')).toBe(false);
});

test('codes of an unknown system match in any', () => {
  const set = load({ include: [{ system: ANY_SYSTEM, concept: [{ code: '05' }] }] });
  expect([set.contains('urn:x:any', '05'), set.contains('', '05'), set.contains('urn:x:any', '06')]).toEqual([
    true,
    true,
    false,
  ]);
});
