import { expect, test } from 'vitest';
import { against, found, profile, TEST_BASE } from '../../testing/validate.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const UCUM = 'http://unitsofmeasure.org';
const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
const coding = { system: 'https://realms.test/codes', code: 'a' };
const grams = (value: number, code = 'g') => ({ value, system: UCUM, code });

function check(rules: object, value: object, ...others: object[]) {
  const definitions = [profile('P', 'Observation', { 'Observation.value[x]': rules }), ...others];
  return against(definitions, { resourceType: 'Observation', status: 'final', code: { text: 'x' }, ...value });
}

test.each([
  [{ type: [{ code: 'string' }] }, { valueString: 'a' }, { valueInteger: 1 }, 'type-not-allowed', '(integer)'],
  [{ fixedString: 'a' }, { valueString: 'a' }, { valueString: 'A' }, 'fixed-value', '(string)'],
  [
    { fixedString: 'a' },
    { _valueString: absent },
    { valueString: 'a', _valueString: absent },
    'fixed-value',
    '(string)',
  ],
  [
    { fixedCodeableConcept: { coding: [coding] } },
    { valueCodeableConcept: { coding: [coding] } },
    { valueCodeableConcept: { coding: [coding], text: 'x' } },
    'fixed-value',
    '(CodeableConcept)',
  ],
  [
    { fixedQuantity: grams(1) },
    { valueQuantity: grams(1) },
    { valueQuantity: grams(2) },
    'fixed-value',
    '(Quantity).value',
  ],
  [
    { patternCodeableConcept: { coding: [coding] } },
    { valueCodeableConcept: { coding: [{ ...coding, code: 'b' }, coding], text: 'x' } },
    { valueCodeableConcept: { text: 'x' } },
    'pattern-value',
    '(CodeableConcept)',
  ],
  [{ minValueInteger: 2 }, { valueInteger: 2 }, { valueInteger: 1 }, 'min-value', '(integer)'],
  [
    { maxValueDateTime: '2020-06' },
    { valueDateTime: '2020-06-30T23:00:00Z' },
    { valueDateTime: '2020-07-01' },
    'max-value',
    '(dateTime)',
  ],
  [{ minValueTime: '08:00:00' }, { valueTime: '08:00:00' }, { valueTime: '07:59:59' }, 'min-value', '(time)'],
  [
    { maxValueQuantity: grams(1, 'kg') },
    { valueQuantity: grams(1000) },
    { valueQuantity: grams(1001) },
    'max-value',
    '(Quantity)',
  ],
  [{ maxLength: 2 }, { valueString: '😀😀' }, { valueString: 'abc' }, 'max-length', '(string)'],
  [
    { extension: [{ url: `${CORE}minLength`, valueInteger: 2 }] },
    { valueString: 'ab' },
    { valueString: '😀' },
    'min-length',
    '(string)',
  ],
  [
    { extension: [{ url: `${CORE}regex`, valueString: String.raw`\d\-\d` }] },
    { valueString: '1-2' },
    { valueString: '1-23' },
    'regex',
    '(string)',
  ],
  [
    { extension: [{ url: `${CORE}maxDecimalPlaces`, valueInteger: 1 }] },
    { valueQuantity: grams(1.5) },
    { valueQuantity: grams(1.55) },
    'decimal-places',
    '(Quantity)',
  ],
])('%j', (rules, good, bad, rule, place) => {
  expect(found(check(rules, good))).toEqual([]);
  expect(found(check(rules, bad))).toEqual([`${rule} Observation.value.ofType${place}`]);
});

test('a quantity that cannot be compared with its bound is not checked', () => {
  const result = check({ maxValueQuantity: grams(1) }, { valueQuantity: grams(5, 'm') });
  expect(found(result)).toEqual([]);
  expect(found(result, 'information')).toContain('not-checked-range Observation.value.ofType(Quantity)');
});

test('a datatype meets its one profile, or one of several', () => {
  const profiles = ['unit', 'comparator'].map((name) =>
    profile(name, 'Quantity', { [`Quantity.${name}`]: { min: 1 } }),
  );
  const oneOf = (...names: string[]) => ({
    type: [{ code: 'Quantity', profile: names.map((name) => TEST_BASE + name) }],
  });
  const at = 'Observation.value.ofType(Quantity)';
  expect(found(check(oneOf('unit'), { valueQuantity: { value: 1 } }, ...profiles))).toEqual([`required ${at}`]);
  expect(found(check(oneOf('unit', 'comparator'), { valueQuantity: { comparator: '<' } }, ...profiles))).toEqual([]);
  expect(found(check(oneOf('unit', 'comparator'), { valueQuantity: { value: 1 } }, ...profiles))).toEqual([
    `profile-choice ${at}`,
  ]);

  const unknown = check(oneOf('unit', 'absent'), { valueQuantity: { value: 1 } }, ...profiles);
  expect([found(unknown), found(unknown, 'warning')]).toEqual([[], [`not-checked-profile ${at}`]]);
});

test('a profile can require a primitive’s value itself', () => {
  const definitions = [profile('P', 'Patient', { 'Patient.birthDate.value': { min: 1 } })];
  expect(found(against(definitions, { resourceType: 'Patient', birthDate: '2020' }))).toEqual([]);
  expect(found(against(definitions, { resourceType: 'Patient', _birthDate: absent }))).toEqual([
    'value-required Patient.birthDate',
  ]);
});

test('an attachment has a largest size', () => {
  const definitions = [
    profile('P', 'Patient', { 'Patient.photo': { extension: [{ url: `${CORE}maxSize`, valueDecimal: 2 }] } }),
  ];
  const photo = (data: string) => ({ resourceType: 'Patient', photo: [{ contentType: 'image/png', data }] });
  expect(found(against(definitions, photo('QUI=')))).toEqual([]);
  expect(found(against(definitions, photo('QUJD')))).toEqual(['max-size Patient.photo[0]']);
});

test('elements that are not must-support are pointed out on request', () => {
  const definitions = [profile('P', 'Patient', { 'Patient.gender': { mustSupport: true } })];
  const patient = { resourceType: 'Patient', id: 'a', gender: 'male', active: true };
  const hints = (hintAboutNonMustSupport: boolean) =>
    found(against(definitions, patient, { hintAboutNonMustSupport, bestPractice: 'ignore' }), 'information');
  expect([hints(false), hints(true)]).toEqual([[], ['not-must-support Patient.active']]);
});
