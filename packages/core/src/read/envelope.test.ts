import { expect, test } from 'vitest';
import { readEnvelope } from './envelope.js';

test('names the type of any resource, wherever it stands', () => {
  expect(readEnvelope('{"resourceType":"Patient"}')).toEqual({
    format: 'json',
    resourceType: 'Patient',
    parameters: [],
  });
  expect(readEnvelope('{"contained":[{"resourceType":"Group"}],"resourceType":"Flag"}')?.resourceType).toBe('Flag');
  expect(readEnvelope('<!-- <Flag> --><f:Patient xmlns:f="http://hl7.org/fhir"/>')?.resourceType).toBe('Patient');
});

test.each([
  '',
  '[]',
  '{}',
  '<Patient/>',
  '{"resourceType":"Parameters","parameter":[{',
  '<Parameters xmlns="http://hl7.org/fhir"><parameter>',
])('gives nothing for %j', (text) => expect(readEnvelope(text)).toBeUndefined());

test('keeps a JSON resource as it was written', () => {
  const resource = '{"resourceType":"Basic","a":1.50,\n"a":2}';
  const text = `{"parameter":[null,{"valueUri":"urn:\\u0078","name":"profile"},\n {"name":"resource","resource":${resource}}],"resourceType":"Parameters"}`;
  const [nothing, profile, subject] = readEnvelope(text)!.parameters;
  expect([nothing!.name, profile]).toEqual(['', { name: 'profile', values: ['urn:x'], resources: [] }]);
  const [enclosed] = subject!.resources;
  expect(enclosed!.text).toBe(resource);
  expect(enclosed!.place({ line: 1, column: 1 })).toEqual({ line: 2, column: 32 });
  expect(enclosed!.place({ line: 2, column: 1 })).toEqual({ line: 3, column: 1 });
});

test('an XML resource takes its namespaces along, and its columns still point into the body', () => {
  const text =
    '<Parameters xmlns="http://hl7.org/fhir" xmlns:h="urn:h"><parameter><name value="resource"/>' +
    '<resource><Flag><name value="inner"/></Flag></resource></parameter></Parameters>';
  const [{ name, resources }] = readEnvelope(text)!.parameters as any;
  expect(name).toBe('resource');
  expect(resources[0].text).toBe('<Flag xmlns="http://hl7.org/fhir" xmlns:h="urn:h"><name value="inner"/></Flag>');
  const inner = (within: string) => ({ line: 1, column: within.indexOf('<name value="inner"') + 1 });
  expect(resources[0].place(inner(resources[0].text))).toEqual(inner(text));
});
