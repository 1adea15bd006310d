import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { compileDefinitions } from '../compile/index.js';
import { ANY_SYSTEM } from '../model/terminology.js';
import { Registry } from '../plan/registry.js';
import { listCodes, Terminology } from './index.js';
import { IMPLIED_SYSTEM } from './value-set.js';

const system = 'urn:x:animals';
const LOINC = 'http://loinc.org';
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

test('case matters unless the code system says otherwise', () => {
  const has = (codeSystem: any) => load({ include: [{ system }] }, {}, codeSystem).contains(IMPLIED_SYSTEM, 'DOG');
  expect([has(animals), has({ ...animals, caseSensitive: false })]).toEqual([false, true]);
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
