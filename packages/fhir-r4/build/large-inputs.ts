// Under a 512 MB heap, a 100 MB Bundle is validated in either format, and inputs past a limit are refused.
import assert from 'node:assert/strict';
import { getHeapStatistics } from 'node:v8';
import { convert, createValidator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';

const MEGABYTE = 1024 * 1024;
assert(getHeapStatistics().heap_size_limit < 600 * MEGABYTE, 'Run this with --max-old-space-size=512.');

const validator = createValidator({ base: r4 });
const entry = {
  resource: {
    resourceType: 'Observation',
    status: 'final',
    code: { coding: [{ system: 'http://loinc.org', code: '2345-7' }], text: 'Glucose in serum or plasma' },
    subject: { reference: 'https://clinic.test/fhir/Patient/0b1c2d3e-0000-4000-8000-000000000001' },
    valueQuantity: { value: 5.5, system: 'http://unitsofmeasure.org', code: 'mmol/L' },
    note: [{ text: 'The sample was taken after a night of fasting. '.repeat(10) }],
  },
  request: { method: 'POST', url: 'Observation' },
};

function repeated(start: string, unit: string, megabytes: number, end = ''): Buffer {
  const middle = Buffer.alloc(Math.ceil((megabytes * MEGABYTE) / unit.length) * unit.length, unit);
  return Buffer.concat([Buffer.from(start), middle, Buffer.from(end)]);
}

function expectErrors(name: string, input: Buffer, rules: string[]): void {
  const errors = validator.validate(input).issues.filter(({ severity }) => severity === 'error');
  assert.deepEqual(
    errors.map(({ rule }) => rule),
    rules,
    name,
  );
  console.log(`${name}: ${rules.join(', ')}, as expected.`);
}

// The one error is at the very end, so the whole Bundle has to be checked.
const json = JSON.stringify(entry);
const jsonStart = '{"resourceType":"Bundle","type":"batch","entry":[';
expectErrors('100 MB of JSON', repeated(jsonStart, `${json},`, 100, `${json}],"hue":1}`), ['unknown-property']);

const xml = convert(`${jsonStart}${json}]}`, { base: r4, to: 'xml' }).text ?? '';
const xmlStart = xml.slice(0, xml.indexOf('<entry>'));
const xmlEntry = xml.slice(xmlStart.length, xml.indexOf('</Bundle>'));
expectErrors('100 MB of XML', repeated(xmlStart, xmlEntry, 100, '<hue/></Bundle>'), ['unknown-property']);

expectErrors('201 MB of JSON', repeated(jsonStart, ' ', 201), ['limit-size']);
expectErrors('100 MB of open brackets', repeated(jsonStart, '[', 100), ['limit-depth']);
expectErrors('100 MB of open tags', repeated(xmlStart, '<a>', 100), ['limit-depth']);
