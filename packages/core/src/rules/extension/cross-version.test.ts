import { r3 } from '@fhir-realms/fhir-r3';
import { r5 } from '@fhir-realms/fhir-r5';
import { expect, test } from 'vitest';
import { against, found, profile, validate } from '../../testing/validate.js';
import { createValidator } from '../../validator/create-validator.js';

const urlOf = (name: string) => `http://hl7.org/fhir/${name.replace(' ', '/StructureDefinition/extension-')}`;
const patient = (name: string, content: object, key = 'extension') => ({
  resourceType: 'Patient',
  [key]: [{ url: urlOf(name), ...content }],
});
const parts = (...extension: object[]) => ({ extension });
const text = { valueCodeableConcept: { text: 'a' } };
const nested = (inner: object) =>
  parts({ url: 'item', ...parts({ url: 'item', ...parts({ url: 'item', ...parts(inner) }) }) });

test.each([
  ['5.0 Encounter.plannedStartDate', { valueDateTime: '2024' }],
  ['3.0 Observation.value', { valueAttachment: { contentType: 'text/plain' } }],
  ['5.0 CommunicationRequest.payload.content[x]', text],
  ['5.0 CommunicationRequest.payload.content%5Bx%5D', text],
  ['5.0 Attachment.size', { valueString: '9007199254740993' }],
  ['5.0 Immunization.administeredProduct', { valueReference: { reference: 'Medication/1' } }],
  ['5.0 Immunization.administeredProduct', parts({ url: 'concept', ...text })],
  [
    '5.0 Encounter.virtualService',
    parts({ url: 'address', valueString: 'a' }, { url: 'sessionKey', valueString: 'b' }),
  ],
  [
    '5.0 ValueSet.expansion.contains.property',
    parts({ url: 'value', valueCode: 'a' }, { url: 'value[x]', valueCode: 'a' }),
  ],
  ['5.0 Questionnaire.item', nested({ url: 'linkId', valueString: 'a' })],
  ['1.4 Patient.careProvider', { valueReference: { display: 'a' } }],
  ['4.3 SubscriptionTopic.title', { valueString: 'a' }],
])('%s is known, and takes %j', (name, content) => {
  const { issues } = validate(patient(name, content), { strictExtensions: true });
  expect(issues.filter(({ path }) => path.includes('extension'))).toEqual([]);
});

test.each([
  ['5.0 Patient.shoeSize', { valueString: 'a' }, 'extension-element Patient.extension[0]'],
  ['5.0 Patient', { valueString: 'a' }, 'extension-element Patient.extension[0]'],
  ['3.0 Encounter.plannedStartDate', { valueDateTime: '2024' }, 'extension-element Patient.extension[0]'],
  ['2.0 Patient.gender', { valueCode: 'a' }, 'extension-element Patient.extension[0]'],
  ['5.0 Encounter.plannedStartDate', { valueBoolean: true }, 'type-not-allowed Patient.extension[0].value'],
  ['5.0 Claim.encounter', { valueReference: { type: 'Patient', display: 'a' } }, 'reference-t'],
  [
    '5.0 Encounter.virtualService',
    parts({ url: 'key', valueString: 'b' }),
    'extension-part Patient.extension[0].extension[0]',
  ],
  [
    '5.0 Encounter.virtualService',
    parts({ url: 'sessionKey', ...text }),
    'type-not-allowed Patient.extension[0].extension[0]',
  ],
  ['5.0 Encounter.virtualService', { valueString: 'a' }, 'prohibited Patient.extension[0]'],
  ['5.0 Questionnaire.item', nested({ url: 'linkId', ...text }), 'type-not-allowed Patient.extension[0].extension[0]'],
  ['5.0 DeviceRequest.doNotPerform', { valueBoolean: true }, 'extension-modifier Patient.extension[0]'],
])('%s refuses %j', (name, content, error) => {
  expect(found(validate(patient(name, content)))).toEqual([expect.stringContaining(error)]);
});

test('a misspelt element gets the nearest name', () => {
  const { issues } = validate(patient('5.0 Encounter.plannedStartDat', { valueDateTime: '2024' }));
  expect(issues.find(({ rule }) => rule === 'extension-element')?.message).toMatch(/5\.0\.0.*"plannedStartDate"/);
});

test('only a modifier element goes in modifierExtension', () => {
  const errors = (name: string) => found(validate(patient(name, { valueBoolean: true }, 'modifierExtension')));
  expect(errors('5.0 DeviceRequest.doNotPerform')).toEqual([]);
  expect(errors('5.0 DeviceRequest.asNeeded')).toEqual(['extension-modifier Patient.modifierExtension[0]']);
});

test('a release after ours is not checked', () => {
  const result = validate(patient('6.0 Patient.shoeSize', { valueString: 'a' }));
  expect(found(result)).toEqual([]);
  expect(found(result, 'information')).toContain('not-checked-extension Patient.extension[0]');
});

test('a profile may require one', () => {
  const name = '5.0 Encounter.plannedStartDate';
  const type = [{ code: 'Extension', profile: [urlOf(name)] }];
  const definitions = [profile('P', 'Patient', { 'Patient.extension:start': { min: 1, type } })];
  expect(found(against(definitions, patient(name, { valueDateTime: '2024' })))).toEqual([]);
  expect(found(against(definitions, patient(name, { valueString: 'a' })))).toEqual([
    expect.stringContaining('type-not-allowed Patient.extension[0]'),
  ]);
});

test('other bases know them too, in their own types', () => {
  const name = '4.0 CarePlan.instantiatesCanonical';
  const [asUri, asCanonical] = [{ valueUri: 'urn:a:b' }, { valueCanonical: 'urn:a:b' }].map((value) =>
    patient(name, value),
  );
  expect(found(createValidator({ base: r3 }).validate(asUri!))).toEqual([]);
  expect(found(createValidator({ base: r5 }).validate(asCanonical!))).toEqual([]);
  expect(found(createValidator({ base: r5 }).validate(asUri!))).toEqual([expect.stringContaining('type-not-allowed')]);
});
