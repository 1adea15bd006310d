import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createValidator } from '@fhir-realms/core';
import { r2b } from '@fhir-realms/fhir-r2b';
import { r4 } from '@fhir-realms/fhir-r4';
import { Client } from 'fhir-kit-client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { patient, thirdPartyRealm } from '../../testing/resources.js';
import { startServer, type TestServer } from '../../testing/server.js';

const acme = thirdPartyRealm('acme');
const XML = { 'content-type': 'application/fhir+xml' };
const XML_IN = { ...XML, accept: 'application/fhir+json' };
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

  test('for Parameters in XML', async () => {
    const body = `<Parameters xmlns="http://hl7.org/fhir">
      <parameter><name value="profile"/><valueUri value="${acme.url}"/></parameter>
      <parameter><name value="resource"/><resource><Patient><gender value="male"/><active value="true"/></Patient></resource></parameter>
    </Parameters>`;
    const { errors } = await server.post('Patient/$validate', body, XML_IN);
    expect(errors).toEqual(['required Patient', 'xml-order Patient.active']);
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
});

describe('no verdict is 4xx with an OperationOutcome', () => {
  test.each([
    [400, 'request-profile', '$validate?profile=https://none.test/profile', patient(), {}],
    [400, 'request-profile', 'acme/$validate?profile=Nothing', patient(), {}],
    [404, 'request-realm', 'nowhere/Patient/$validate', patient(), {}],
    [404, 'request-realm', 'acme@9/$validate', patient(), {}],
    [415, 'request-media-type', 'acme/$validate', patient(), { 'content-type': 'application/json; fhirVersion=1.4' }],
  ])('%i %s at %s', async (status, rule, path, body, headers) => {
    const answer = await server.post(path, body, headers);
    expect([answer.status, answer.errors.map((error) => error.split(' ')[0])]).toEqual([status, [rule]]);
    expect(createValidator({ base: r4 }).validate(answer.text).valid).toBe(true);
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
