import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createValidator } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { r4 } from '@fhir-realms/fhir-r4';
import { Client } from 'fhir-kit-client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { patient, thirdPartyRealm } from '../testing/resources.js';
import { startServer, type TestServer } from '../testing/server.js';

const acme = thirdPartyRealm('acme');
const XML = { 'content-type': 'application/fhir+xml' };
const XML_IN = { ...XML, accept: 'application/fhir+json' };
const xmlPatient = (content: string) => `<Patient xmlns="http://hl7.org/fhir">${content}</Patient>`;
const parameters = (...parameter: object[]) => ({ resourceType: 'Parameters', parameter });
const wrapped = (resource: object, ...more: object[]) => parameters({ name: 'resource', resource }, ...more);

let server: TestServer;
const cwd = mkdtempSync(join(tmpdir(), 'fhir-realms-serve-'));
beforeAll(async () => {
  for (const [path, content] of Object.entries(acme.files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  server = await startServer('', cwd);
});
afterAll(async () => {
  await server.stop();
  rmSync(cwd, { recursive: true });
});

test('starts on the loopback address without importing a realm', async () => {
  await server.post('Patient/$validate', patient());
  expect(server.output()).toMatch(/^Listening on http:\/\/127\.0\.0\.1:[1-9]\d*\/\n$/);
});

test('fhir-kit-client reads the capabilities and calls $validate', async () => {
  const client = new Client({ baseUrl: `${server.url}acme@1.0.0` });
  expect(await client.capabilityStatement()).toMatchObject({ rest: [{ operation: [{ name: 'validate' }] }] });
  const outcome: any = await client.operation({ name: 'validate', resourceType: 'Patient', input: wrapped(patient()) });
  expect(outcome.issue.filter(({ severity }) => severity === 'error')).toMatchObject([
    { expression: ['Patient'], details: { text: expect.stringContaining('name') } },
  ]);
});

describe('a verdict is 200', () => {
  test.each(['Patient/$validate', '$validate', 'Patient/%24validate', 'Patient/p/$validate', 'Resource/$validate'])(
    'at %s',
    async (path) => {
      expect(await server.post(path, patient())).toMatchObject({ status: 200, errors: [] });
      const invalid = await server.post(path, patient({ gender: 'M' }));
      expect(invalid).toMatchObject({ status: 200, errors: ['binding-required Patient.gender'] });
    },
  );

  test.each([
    ['the path', 'acme/Patient/$validate', patient()],
    ['meta.profile', '$validate', patient({ meta: { profile: [acme.url] } })],
    ['a URL in the query', `$validate?profile=${acme.url}`, patient()],
    ['a name in the query', '$validate?profile=AcmePatient', patient()],
    ['valueUri', 'Patient/$validate', wrapped(patient(), { name: 'profile', valueUri: acme.url })],
    ['valueCanonical', '$validate', wrapped(patient(), { name: 'profile', valueCanonical: `${acme.url}|2.0.0` })],
  ])('with a profile from %s', async (_, path, body) => {
    const { status, errors, text } = await server.post(path, body);
    expect([status, errors]).toEqual([200, ['required Patient']]);
    expect(text).toContain('birthDate');
    expect((await server.post('$validate', patient())).errors).toEqual([]);
  });

  test('for a resource in Parameters, read as it was written and placed in the body', async () => {
    const body = `{"resourceType":"Parameters","parameter":[{"name":"resource",\n"resource":{"resourceType":"Patient","id":"a",\n "id":"b"}}]}`;
    const { errors, json } = await server.post('Patient/$validate', body);
    expect(errors).toEqual(['duplicate-key Patient']);
    expect(json.issue.at(-1).extension.slice(0, 2)).toMatchObject([{ valueInteger: 3 }, { valueInteger: 2 }]);
  });

  test('for Parameters in XML', async () => {
    const body = `<Parameters xmlns="http://hl7.org/fhir">
      <parameter><name value="profile"/><valueUri value="${acme.url}"/></parameter>
      <parameter><name value="resource"/><resource><Patient><gender value="male"/><active value="true"/></Patient></resource></parameter>
    </Parameters>`;
    const { errors } = await server.post('Patient/$validate', body, XML_IN);
    expect(errors).toEqual(['required Patient', 'xml-order Patient.active']);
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

  test('with a warning for a parameter that it does not know', async () => {
    const { warnings } = await server.post(`$validate?profiles=${acme.url}&_pretty=true`, patient());
    expect(warnings).toEqual(['not-checked-parameter']);
  });

  test('for FHIR 1.4.0', async () => {
    const order = { resourceType: 'MedicationOrder', medicationCodeableConcept: { text: 'Water' } };
    const legacy = { 'content-type': 'application/json+fhir; fhirVersion=1.4' };
    expect(await server.post('MedicationOrder/$validate', order, legacy)).toMatchObject({ status: 200, errors: [] });
    expect(await server.post('MedicationOrder/$validate', order)).toMatchObject({ errors: ['request-type'] });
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
    [400, 'request-profile', 'acme/$validate?profile=Nothing', patient(), {}],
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
    [404, 'request-realm', 'acme@9/$validate', patient(), {}],
    [404, 'request-path', 'Patient', patient(), {}],
    [405, 'request-method', 'metadata', patient(), {}],
    [406, 'request-accept', '$validate', patient(), { accept: 'text/turtle' }],
    [406, 'request-accept', '$validate?_format=ttl', patient(), {}],
    [415, 'request-media-type', '$validate', patient(), { 'content-type': 'text/plain' }],
    [415, 'request-media-type', '$validate', patient(), { 'content-type': 'nonsense' }],
    [415, 'request-media-type', '$validate', patient(), { 'content-type': 'application/json; charset=none' }],
    [415, 'request-media-type', 'acme/$validate', patient(), { 'content-type': 'application/json; fhirVersion=1.4' }],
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

test.each(['json', 'xml'])('/metadata in %s passes our own validator', async (format) => {
  const legacy = await startServer('--fhir-version 1.4.0', cwd);
  try {
    for (const [one, base, type] of [
      [server, r4, 'CapabilityStatement'],
      [legacy, r2b, 'Conformance'],
    ] as const) {
      const { text } = await one.send(`metadata?_format=${format}`);
      const { issues, profiles } = createValidator({ base }).validate(text);
      expect(issues.filter(({ severity }) => severity !== 'information')).toEqual([]);
      expect([profiles[0], text]).toEqual([expect.stringContaining(type), expect.stringContaining('/acme@1.0.0')]);
    }
  } finally {
    await legacy.stop();
  }
});
