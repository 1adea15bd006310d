import { describe, expect, test } from 'vitest';
import { builtInCodeSystem } from './index.js';

describe.each([
  {
    url: 'http://unitsofmeasure.org',
    valid:
      "mg/dL mm[Hg] 10*3/uL /min kg/m2 % 1 {score} mL/min/{1.73_m2} mg/(24.h) m[IU]/L s-1 10*-3 cal_[15] B[10.nV] [arb'U] (kg.m){x} dam KiBy",
    invalid: 'mmHg Kg mcg k[in_i] kmin 2mg m. (m m) (m)2 {a}m {a}{b} m//s [in_i {é} constructor / ()',
  },
  {
    url: 'urn:ietf:bcp:47',
    valid: 'en fr-CA EN-us zh-Hant-TW es-419 de-CH-1901 zh-yue i-klingon x-local en-u-co-phonebk qab ase',
    invalid: 'english en_US eng en- zz en-UK de-1901-1901 en-Abcd',
  },
  {
    url: 'urn:ietf:bcp:13',
    valid: 'application/fhir+json text/plain;charset=utf-8 application/vnd.a.b-c IMAGE/PNG a/b;c="d;e"',
    invalid: 'pdf text/ /plain text/plain;charset a/b/c',
  },
  { url: 'urn:iso:std:iso:3166', valid: 'CA CAN 124', invalid: 'UK ca Canada 000' },
  { url: 'urn:iso:std:iso:4217', valid: 'CAD XXX', invalid: 'cad $ ABC' },
])('$url', ({ url, valid, invalid }) => {
  const system = builtInCodeSystem(url)!;
  test('has its codes', () => expect(valid.split(' ').filter((code) => system.has(code) !== true)).toEqual([]));
  test('lacks others', () => expect(invalid.split(' ').filter((code) => system.has(code) !== false)).toEqual([]));
});

test('units are filtered by what they measure', () => {
  const { matches } = builtInCodeSystem('http://unitsofmeasure.org')!;
  const time = { property: 'canonical', op: '=', value: 'a' };
  expect(['ms', 'm'].map((unit) => matches!(time, unit))).toEqual([true, false]);
});

test('a subdivision is ruled out only by its form or its country', () => {
  const { has } = builtInCodeSystem('urn:iso:std:iso:3166:-2')!;
  expect(['CA-ON', 'ON', 'UK-ENG'].map(has)).toEqual([undefined, false, false]);
});

test("a country's name is wrong only when it is another's", () => {
  const { isDisplay } = builtInCodeSystem('urn:iso:std:iso:3166')!;
  expect(['germany', 'Deutschland', 'France'].map((name) => isDisplay('DE', name))).toEqual([true, undefined, false]);
});

test('a withdrawn currency is not ruled out', () => {
  expect(builtInCodeSystem('urn:iso:std:iso:4217')!.has('DEM')).toBeUndefined();
});
