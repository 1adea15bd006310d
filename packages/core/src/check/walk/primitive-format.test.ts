import { expect, test } from 'vitest';
import { errors, validate } from '../../testing/validate.js';

const holding = (type: string, json: string) =>
  `{"resourceType":"Parameters","parameter":[{"name":"p","value${type[0]!.toUpperCase()}${type.slice(1)}":${json}}]}`;

const FORMS: Record<string, { good: string[]; bad: string[] }> = {
  boolean: { good: ['true', 'false'], bad: ['1', '"yes"', '"True"'] },
  integer: { good: ['0', '-2147483648', '2147483647'], bad: ['1.0', '1.5', '1e2', '2147483648', '"01"'] },
  unsignedInt: { good: ['0'], bad: ['-1'] },
  positiveInt: { good: ['1'], bad: ['0'] },
  decimal: { good: ['1', '1.50', '-0.1', '1e-7'], bad: ['"123."', '".5"', '"1,5"', 'true'] },
  string: { good: ['"a"'], bad: ['1', 'true'] },
  code: { good: ['"a b"'], bad: ['" a"', '"a "', '"a  b"', '"a\\tb"'] },
  id: { good: ['"a-1.B"', `"${'a'.repeat(64)}"`], bad: ['"a_b"', `"${'a'.repeat(65)}"`] },
  uri: { good: ['"a:b"', '"relative"'], bad: ['"a b"'] },
  oid: { good: ['"urn:oid:2.999.12.3"'], bad: ['"2.999.12.3"'] },
  uuid: { good: ['"urn:uuid:0f0e0d0c-0b0a-4908-8706-050403020100"'], bad: ['"0f0e0d0c-0b0a-4908-8706-050403020100"'] },
  base64Binary: { good: ['"QQ=="', '"QUJD"', '"QUJD\\nQUI="'], bad: ['"QQ"', '"Q=Q="', '"QU-D"', '"Q==="'] },
  date: {
    good: ['"2024"', '"2024-02"', '"2024-02-29"', '"2000-02-29"'],
    bad: [
      '"2023-02-29"',
      '"1900-02-29"',
      '"2024-04-31"',
      '"2024-13"',
      '"0000"',
      '"2024-1-1"',
      '"2024-01-01T00:00:00Z"',
    ],
  },
  dateTime: {
    good: ['"2024"', '"2024-12-31T23:59:60.123+14:00"'],
    bad: [
      '"2024-12-31T10:00:00"',
      '"2024-12-31T10:00Z"',
      '"2024-12-31T24:00:00Z"',
      '"2024-02-30T10:00:00Z"',
      '"2024-12-31T10:00:00+15:00"',
    ],
  },
  instant: { good: ['"2024-12-31T10:00:00Z"'], bad: ['"2024-12-31"'] },
  time: { good: ['"23:59:59"', '"00:00:00.5"'], bad: ['"24:00:00"', '"10:00"', '"10:00:00Z"'] },
};

test.each(Object.entries(FORMS))('%s', (type, { good, bad }) => {
  for (const json of good) expect(errors(holding(type, json)), json).toEqual([]);
  for (const json of bad) {
    expect(errors(holding(type, json)), json).toEqual([`format Parameters.parameter[0].value.ofType(${type})`]);
  }
});

test.each([
  ['boolean', '"true"', 'quoted-value', 'true, not "true"'],
  ['decimal', '"1.5"', 'quoted-value', '1.5, not "1.5"'],
  ['date', '"31/12/2024"', 'format', 'YYYY-MM-DD: 2024-12-31.'],
  ['date', '"01.02.2024"', 'format', '2024-02-01 or 2024-01-02'],
  ['dateTime', '"20241231"', 'format', '2024-12-31'],
  ['dateTime', '"2024-12-31T10:00:00"', 'format', '2024-12-31T10:00:00Z'],
  ['integer', '1.0', 'format', '1.0 is not a valid integer'],
])('shows the right form of the %s %s', (type, json, rule, advice) => {
  expect(validate(holding(type, json)).issues).toEqual([
    expect.objectContaining({ rule, message: expect.stringContaining(advice) }),
  ]);
});

test.each([
  ['Decimal', '123.'],
  ['Integer', '1.0'],
])('XML’s value%s %s is malformed', (type, text) => {
  const xml = `<Parameters xmlns="http://hl7.org/fhir"><parameter><name value="p"/><value${type} value="${text}"/></parameter></Parameters>`;
  expect(errors(xml)).toEqual([`format Parameters.parameter[0].value.ofType(${type.toLowerCase()})`]);
});
