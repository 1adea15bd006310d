import { createValidator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { TestServer } from '../testing/client.js';
import { patient, startServer } from '../testing/start.js';

const XML = { 'content-type': 'application/fhir+xml' };
const XML_IN = { ...XML, accept: 'application/fhir+json' };
const xmlPatient = (content: string) => `<Patient xmlns="http://hl7.org/fhir">${content}</Patient>`;
const parameters = (...parameter: object[]) => ({ resourceType: 'Parameters', parameter });
const wrapped = (resource: object, ...more: object[]) => parameters({ name: 'resource', resource }, ...more);

let server: TestServer;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.stop());

describe('a verdict is 200', () => {
  test.each(['Patient/$validate', '$validate', 'Patient/%24validate', 'Patient/p/$validate', 'Resource/$validate'])(
    'at %s',
    async (path) => {
      expect(await server.post(path, patient())).toMatchObject({ status: 200, errors: [] });
      const invalid = await server.post(path, patient({ gender: 'M' }));
      expect(invalid).toMatchObject({ status: 200, errors: ['binding-required Patient.gender'] });
    },
  );

  test('for a resource in Parameters, read as it was written and placed in the body', async () => {
    const body = `{"resourceType":"Parameters","parameter":[{"name":"resource",\n"resource":{"resourceType":"Patient","id":"a",\n "id":"b"}}]}`;
    const { errors, json } = await server.post('Patient/$validate', body);
    expect(errors).toEqual(['duplicate-key Patient']);
    expect(json.issue.at(-1).extension.slice(0, 2)).toMatchObject([{ valueInteger: 3 }, { valueInteger: 2 }]);
  });

  test('for a Parameters resource that is itself the subject', async () => {
    const subject = parameters({ name: 'profile', valueDate: 'soon' });
    const carrier = wrapped(patient({ gender: 'M' }));
    for (const [path, body] of [
      ['$validate', subject],
      ['Parameters/$validate', subject],
      ['Parameters/$validate', wrapped(subject)],
    ] as const) {
      expect((await server.post(path, body)).errors).toEqual([
        expect.stringMatching(/ Parameters\.parameter\[0\]\.value/),
      ]);
    }
    const { errors } = await server.post('Parameters/$validate', carrier);
    expect(errors).toEqual([expect.stringMatching(/^binding-required Parameters\.parameter\[0\]\.resource/)]);
  });

  test('for a mode, with what could not be checked', async () => {
    const created = await server.post('Patient/$validate', wrapped(patient(), { name: 'mode', valueCode: 'create' }));
    expect([created.errors, created.notes[0]]).toEqual([[], 'not-checked-mode']);
    expect((await server.post('Patient/p/$validate?mode=update', patient())).errors).toEqual([]);
    const other = await server.post('Patient/q/$validate?mode=update', patient());
    expect(other).toMatchObject({ status: 200, errors: ['request-id'] });
  });

  test('for a charset other than UTF-8', async () => {
    const body = Buffer.from(JSON.stringify(patient({ gender: 'mâle' })), 'latin1');
    const latin = await server.post('$validate', body, { 'content-type': 'application/json; charset="ISO-8859-1"' });
    expect([latin.status, latin.text]).toEqual([200, expect.stringContaining('mâle')]);
    expect(await server.post('$validate', body)).toMatchObject({ status: 400, errors: ['input-encoding'] });
  });
});

describe('no verdict is 4xx with an OperationOutcome', () => {
  const twice = wrapped(patient(), { name: 'resource', resource: patient() });
  test.each([
    [400, 'json-syntax', 'Patient/$validate', '{"resourceType":"Patient",', {}],
    [400, 'json-syntax', 'Patient/$validate', '{"resourceType":"Parameters","parameter":[{', {}],
    [400, 'input-empty', 'Patient/$validate', '', {}],
    [400, 'resource-type', '$validate', '{}', {}],
    [400, 'limit-depth', '$validate', '{"a":'.repeat(5000) + '1' + '}'.repeat(5000), {}],
    [400, 'xml-doctype', '$validate', `<!DOCTYPE a>${xmlPatient('')}`, XML_IN],
    [400, 'xml-namespace', 'Patient/$validate', '<Patient/>', XML_IN],
    [400, 'request-format', '$validate', xmlPatient(''), {}],
    [400, 'request-profile', '$validate?profile=https://none.test/profile', patient(), {}],
    [400, 'request-type-mismatch', 'Observation/$validate', patient(), {}],
    [400, 'request-type-mismatch', 'Observation/$validate', wrapped(patient()), {}],
    [400, 'request-parameter', 'Patient/$validate', parameters(), {}],
    [400, 'request-parameter', 'Patient/$validate', twice, {}],
    [400, 'request-parameter', '$validate', wrapped(patient(), { name: 'profile', valueInteger: 1 }), {}],
    [400, 'request-mode', 'Patient/$validate?mode=update', patient(), {}],
    [400, 'request-mode', 'Patient/p/$validate?mode=delete', '', {}],
    [400, 'request-malformed', '%E0%A4%A/$validate', patient(), {}],
    [404, 'request-type', 'Patients/$validate', patient(), {}],
    [404, 'request-realm', 'nowhere/Patient/$validate', patient(), {}],
    [404, 'request-path', 'Patient', patient(), {}],
    [405, 'request-method', 'metadata', patient(), {}],
    [406, 'request-accept', '$validate', patient(), { accept: 'text/turtle' }],
    [406, 'request-accept', '$validate?_format=ttl', patient(), {}],
    [415, 'request-media-type', '$validate', patient(), { 'content-type': 'text/plain' }],
    [415, 'request-media-type', '$validate', patient(), { 'content-type': 'nonsense' }],
    [415, 'request-media-type', '$validate', patient(), { 'content-type': 'application/json; charset=none' }],
    [415, 'request-media-type', '$validate', patient(), { 'content-encoding': 'gzip' }],
  ])('%i %s at %s', async (status, rule, path, body, headers) => {
    const answer = await server.post(path, body, headers);
    expect([answer.status, answer.errors.map((error) => error.split(' ')[0])]).toEqual([status, [rule]]);
    expect(createValidator({ base: r4 }).validate(answer.text).valid).toBe(true);
  });

  test.each(['GET', 'PUT', 'DELETE', 'PROPFIND'])('405 for %s names the method that is allowed', async (method) => {
    const { status, headers, errors } = await server.send('Patient/$validate', { method });
    expect([status, headers.get('allow'), errors]).toEqual([405, 'POST', ['request-method']]);
  });
});

describe('the answer', () => {
  test.each([
    ['', {}, 'application/fhir+json'],
    ['', { accept: 'application/fhir+json;q=0.5, application/fhir+xml;charset=utf-8;q=0.9' }, 'application/fhir+xml'],
    ['', { accept: 'application/fhir+json;q=0, */*' }, 'application/json'],
    ['', { accept: 'application/xml+fhir' }, 'application/xml+fhir'],
    ['', { accept: 'application/fhir+json; fhirVersion=4.0' }, 'application/fhir+json'],
    ['?_format=xml', { accept: 'application/fhir+json' }, 'application/fhir+xml'],
    ['?_format=application/fhir+xml', {}, 'application/fhir+xml'],
  ])('to %j with %j is a valid outcome in %s', async (query, headers, type) => {
    const answer = await server.post(`$validate${query}`, patient({ gender: '<b>"&\u0001' }), headers);
    expect(answer.headers.get('content-type')).toBe(`${type}; charset=utf-8`);
    expect(answer.text[0]).toBe(type.includes('xml') ? '<' : '{');
    expect(createValidator({ base: r4 }).validate(answer.text).valid).toBe(true);
  });

  test("is in the request's format where Accept leaves it open", async () => {
    const { text } = await server.post('$validate', xmlPatient('<gender value="M"/>'), XML);
    expect(text).toContain('<expression value="Patient.gender"/>');
  });

  test.each([
    ['de, ru-RU;q=0.8, fr;q=0.3', 'ru', /[а-я]/],
    ['de', 'en', /^[^а-я]+$/],
  ])('follows Accept-Language %s', async (language, locale, letters) => {
    for (const path of ['Patient/$validate', 'Flag/$validate']) {
      const { headers, json } = await server.post(path, patient({ gender: 'M' }), { 'accept-language': language });
      expect([headers.get('content-language'), json.issue.at(-1).details.text]).toEqual([
        locale,
        expect.stringMatching(letters),
      ]);
    }
  });
});
