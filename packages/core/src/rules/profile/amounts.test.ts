import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { createValidator, evaluateFhirPath } from '../../index.js';

const UCUM = '"system":"http://unitsofmeasure.org"';
const json = (value: string) => `{"resourceType":"Observation","status":"final","code":{"text":"a"},${value}}`;
const quantity = (value: string, code = 'g') => `{"value":${value},${UCUM},"code":"${code}"}`;

function errors(input: string, path = 'value[x]', rule = '"min":0'): string[] {
  const profile = `{"resourceType":"StructureDefinition","url":"urn:x:p","type":"Observation","kind":"resource",
    "derivation":"constraint","baseDefinition":"http://hl7.org/fhir/StructureDefinition/Observation",
    "differential":{"element":[{"path":"Observation.${path}",${rule}}]}}`;
  const { issues } = createValidator({ base: r4, definitions: [profile] }).validate(input, { profiles: ['urn:x:p'] });
  return issues.filter(({ severity }) => severity === 'error').map(({ rule, path }) => `${rule} ${path}`);
}

test.each([
  ['1', '1.00', '1.00000000000000001'],
  ['1.00000000000000002', '1.00000000000000001', '1.00000000000000003'],
  ['1e400', '9e399', '2e400'],
  ['0', '-1e-400', '1e-400'],
])('a maximum of %s allows %s but not %s', (max, allowed, refused) => {
  const check = (value: string) => [
    ...errors(json(`"valueQuantity":${quantity(value)}`), 'valueQuantity.value', `"maxValueDecimal":${max}`),
    ...errors(json(`"valueQuantity":${quantity(value)}`), 'value[x]', `"maxValueQuantity":${quantity(max)}`),
  ];
  expect(check(allowed)).toEqual([]);
  expect(check(refused)).toEqual([
    'max-value Observation.value.ofType(Quantity).value',
    'max-value Observation.value.ofType(Quantity)',
  ]);
});

test('an invariant compares every digit, across units', () => {
  const range = (low: string) => json(`"valueRange":{"low":${quantity(low)},"high":${quantity('1000', 'mg')}}`);
  expect(errors(range('1.000'))).toEqual([]);
  expect(errors(range('1.00000000000000001'))).toEqual(['invariant:rng-2 Observation.value.ofType(Range)']);
});

test('a decimal of XML keeps its digits, beyond the range of a double too', () => {
  const xml = (value: string) =>
    `<Observation xmlns="http://hl7.org/fhir"><status value="final"/><code><text value="a"/></code>
      <valueQuantity><value value="${value}"/></valueQuantity></Observation>`;
  expect(errors(xml('1e400'))).toEqual([]);
  expect(evaluateFhirPath('value.value | value.value * 2', xml('1.50'), { base: r4 }).digits).toEqual(['1.50', '3.00']);
});

test('a date bounds the day that a time names in its own zone', () => {
  const check = (value: string) =>
    errors(json(`"valueDateTime":"${value}"`), 'value[x]', '"minValueDate":"2021-03-01"');
  expect(check('2021-03-01T00:30:00+02:00')).toEqual([]);
  expect(check('2021-02-28T23:30:00-05:00')).toEqual(['min-value Observation.value.ofType(dateTime)']);
});
