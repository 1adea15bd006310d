import { expect, test } from 'vitest';
import { errors, found, validate } from '../../testing/validate.js';

const patient = (rest: object) => ({ resourceType: 'Patient', ...rest });
const system = (url: string) => patient({ identifier: [{ system: url, value: '1' }] });

test.each([
  ['urn:uuid:0F0E0D0C-0B0A-4908-8706-050403020100', 'uuid-format'],
  ['urn:oid:2.999.1.x', 'oid-format'],
  ['urn:oid:3.999.1', 'oid-format'],
  ['oid:2.999.1', 'urn-prefix'],
  ['local-system', 'identifier-system'],
  ['http://example.org/mrn', 'example-url'],
  ['https://fhir.acme.com', 'example-url'],
])('the system %s', (url, rule) => expect(errors(system(url))).toEqual([`${rule} Patient.identifier[0].system`]));

test('example URLs can be allowed, and look-alikes are not examples', () => {
  expect(errors(system('http://example.org/mrn'), { allowExampleUrls: true })).toEqual([]);
  expect(errors(system('https://myexample.org/example.org'))).toEqual([]);
  expect(errors(patient({ managingOrganization: { reference: 'https://example.com/Organization/1' } }))).toEqual([
    'example-url Patient.managingOrganization.reference',
  ]);
});

test.each([
  [system('urn:ietf:rfc:3986'), ['identifier-value Patient.identifier[0]']],
  [patient({ meta: { profile: ['StructureDefinition/p'] } }), ['url-not-absolute Patient.meta.profile[0]']],
  [{ resourceType: 'Questionnaire', status: 'draft', url: 'q1' }, ['url-not-absolute Questionnaire.url']],
  [patient({ photo: [{ contentType: 'image/png', data: 'QUI=', size: 2 }] }), []],
  [patient({ photo: [{ contentType: 'image/png', data: 'QUI=', size: 4 }] }), ['attachment-size Patient.photo[0]']],
  [
    patient({ name: [{ id: 'a', text: 'A' }], address: [{ id: 'a', city: 'B' }] }),
    ['duplicate-id Patient.address[0]', 'duplicate-id Patient.name[0]'],
  ],
])('%j', (input, expected) => expect(errors(input)).toEqual(expected));

test.each([
  [' Ito', 'white-space'],
  ['  ', 'white-space'],
  ['I\u0007to', 'control-character'],
])('the string %j is a warning', (text, rule) => {
  const result = validate(patient({ name: [{ text }] }));
  expect([result.valid, found(result, 'warning')]).toEqual([true, [`${rule} Patient.name[0].text`]]);
});

test('a string holds at most 1 MB', () => {
  expect(errors(patient({ name: [{ text: 'a'.repeat(1024 * 1024 + 1) }] }))).toEqual([
    'max-length Patient.name[0].text',
  ]);
});

test('security checks refuse HTML tags, and not comparisons', () => {
  const named = (text: string) => patient({ name: [{ text }] });
  expect(errors(named('<b>Ito</b>'))).toEqual([]);
  expect(errors(named('<b>Ito</b>'), { securityChecks: true })).toEqual(['html-in-text Patient.name[0].text']);
  expect(errors(named('a < b > c'), { securityChecks: true })).toEqual([]);
});

test('a canonical UUID may have a version', () => {
  const questionnaire = 'urn:uuid:0f0e0d0c-0b0a-4908-8706-050403020100|2';
  expect(errors({ resourceType: 'QuestionnaireResponse', status: 'completed', questionnaire })).toEqual([]);
});

// The SHA-1 of "abc" is RFC 3174's first test vector.
test.each([
  ['YWJj', 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=', []],
  ['YW\nJj', 'qZk+NkcGgWq6PiVx eFDCbJzQ2J0=', []],
  ['YWJk', 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=', ['attachment-hash Patient.photo[0]']],
  ['YWJj', '?', ['format Patient.photo[0].hash']],
])('the data %j with the hash %s', (data, hash, expected) => {
  expect(errors(patient({ photo: [{ contentType: 'text/plain', data, hash }] }))).toEqual(expected);
});
