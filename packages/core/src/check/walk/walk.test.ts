import { describe, expect, test } from 'vitest';
import { against, errors, found, profile, validate } from '../../testing/validate.js';

const patient = (rest: object) => ({ resourceType: 'Patient', ...rest });
const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
};
const messageOf = (input: any) => validate(input).issues.find((issue) => issue.severity === 'error')?.message;

describe('structure', () => {
  test.each([
    [{ colour: 'red' }, 'unknown-property Patient'],
    [{ name: [{ family: 'Ito', middle: 'A' }] }, 'unknown-property Patient.name[0]'],
    [{ name: { family: 'Ito' } }, 'array-expected Patient.name'],
    [{ gender: ['male'] }, 'single-expected Patient.gender'],
    [{ name: [] }, 'empty-array Patient.name'],
    [{ name: [{}] }, 'empty-element Patient.name[0]'],
    [{ name: [{ id: 'a' }] }, 'empty-element Patient.name[0]'],
    [{ name: ['Ito'] }, 'object-expected Patient.name[0]'],
    [{ name: [[{ family: 'Ito' }]] }, 'object-expected Patient.name[0]'],
    [{ name: [{ family: '' }] }, 'empty-element Patient.name[0].family'],
    [{ name: [{ given: ['A', null] }] }, 'null-value Patient.name[0].given[1]'],
    [{ active: null }, 'null-value Patient.active'],
    [{ link: [{ type: 'seealso' }] }, 'required Patient.link[0]'],
    [{ deceasedBoolean: true, deceasedDateTime: '2020' }, 'choice-repeated Patient'],
    [{ deceasedString: 'yes' }, 'unknown-property Patient'],
    [{ _name: [absent] }, 'unknown-property Patient'],
    [{ _birthDate: 'x' }, 'object-expected Patient.birthDate'],
    [{ _birthDate: { id: 'a' } }, 'empty-element Patient.birthDate'],
    [{ birthDate: '2020', _birthDate: {} }, 'empty-element Patient.birthDate'],
    [{ birthDate: '2020', _birthDate: { value: '2020' } }, 'unknown-property Patient.birthDate'],
    [{ fhir_comments: ['x'] }, 'unknown-property Patient'],
  ])('%j', (rest, error) => expect(errors(patient(rest))).toEqual([error]));

  test('says which name was probably meant', () => {
    expect(messageOf(patient({ birthdate: '2020' }))).toContain('Did you mean "birthDate"?');
    expect(messageOf(patient({ gendre: 'male' }))).toContain('Did you mean "gender"?');
    expect(messageOf(patient({ deceased: true }))).toContain('deceasedBoolean, deceasedDateTime');
    expect(messageOf({ resourceType: 'patient' })).toContain('Did you mean "Patient"?');
  });

  test.each([
    {},
    { resourceType: 'DomainResource' },
    { resourceType: 'HumanName' },
    { resourceType: 'bp' },
    { resourceType: 1 },
  ])('%j is no resource', (input) => expect(errors(input)).toEqual(['resource-type Resource']));

  test('follows content references to any depth', () => {
    const item = [{ linkId: '1', item: [{ linkId: '2', item: [{ text: 'no linkId' }] }] }];
    expect(errors({ resourceType: 'QuestionnaireResponse', status: 'completed', item })).toEqual([
      'required QuestionnaireResponse.item[0].item[0].item[0]',
    ]);
  });

  test('checks resources within resources by their own type', () => {
    const resource = patient({ active: 'yes' });
    expect(errors({ resourceType: 'Parameters', parameter: [{ name: 'p', part: [{ name: 'q', resource }] }] })).toEqual(
      ['format Parameters.parameter[0].part[0].resource.active'],
    );
    expect(
      errors({ resourceType: 'Parameters', parameter: [{ name: 'p', resource: { resourceType: 'Pat' } }] }),
    ).toEqual(['resource-type Parameters.parameter[0].resource']);
  });

  test('a value with millions of parts is refused, and the rest still checked', () => {
    const identifier = [{ system: `urn:oid:1${'.1'.repeat(8_000_000)}` }];
    expect(errors(patient({ identifier, active: 1 }))).toEqual([
      'format Patient.active',
      'limit-parts Patient.identifier[0]',
    ]);
  });

  test('gives the path, location, line and column', () => {
    const text =
      '{\n  "resourceType": "Observation", "status": "final", "code": { "text": "x" },\n  "valueInteger": "x"\n}';
    expect(validate(text).issues.find((issue) => issue.severity === 'error')).toMatchObject({
      path: 'Observation.value.ofType(integer)',
      location: ['valueInteger'],
      line: 3,
      column: 3,
    });
  });
});

describe('primitive extensions', () => {
  test('line up with values by null padding', () => {
    expect(errors(patient({ name: [{ given: ['A', null, 'C'], _given: [null, absent, absent] }] }))).toEqual([]);
    expect(errors(patient({ name: [{ _given: [absent] }] }))).toEqual([]);
    expect(errors(patient({ name: [{ given: [null], _given: [null] }] }))).toEqual([
      'null-value Patient.name[0].given[0]',
    ]);
  });

  test('alone count for cardinality, and are not format-checked', () => {
    const needsBirthDate = [profile('P', 'Patient', { 'Patient.birthDate': { min: 1 } })];
    expect(found(against(needsBirthDate, patient({ _birthDate: absent })))).toEqual([]);
    expect(found(against(needsBirthDate, patient({})))).toEqual(['required Patient']);
  });

  test('under the name without its underscore say so', () => {
    expect(errors(patient({ birthDate: absent }))).toEqual(['primitive-expected Patient.birthDate']);
    expect(messageOf(patient({ birthDate: absent }))).toContain('"_birthDate"');
  });

  test('can be required by a profile', () => {
    const definitions = [profile('P', 'Patient', { 'Patient.birthDate.extension': { min: 1 } })];
    expect(found(against(definitions, patient({ birthDate: '2020' })))).toEqual(['required Patient.birthDate']);
  });
});

describe('cardinality in a profile', () => {
  const definitions = [
    profile('P', 'Patient', { 'Patient.name': { min: 2, max: '2' }, 'Patient.photo': { max: '0' } }),
  ];
  const names = (count: number) => Array.from({ length: count }, () => ({ family: 'Ito' }));

  test.each([
    [{ name: names(2) }, []],
    [{ name: names(1) }, ['required Patient']],
    [{ name: names(3) }, ['too-many Patient']],
    [{ name: names(2), photo: [{ url: 'https://realms.test/a' }] }, ['prohibited Patient']],
  ])('%j', (rest, expected) => expect(found(against(definitions, patient(rest)))).toEqual(expected));
});

describe('vital signs', () => {
  const temperature = (code: string) => ({
    resourceType: 'Observation',
    status: 'final',
    category: [
      { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/observation-category', code: 'vital-signs' }] },
    ],
    code: { coding: [{ system: 'http://loinc.org', code }] },
    subject: { reference: 'Patient/1' },
    effectiveDateTime: '2024-05-01',
    valueQuantity: { value: 37, unit: 'C', system: 'http://unitsofmeasure.org', code: 'Cel' },
  });

  test('meet their profile without claiming it', () => {
    expect(validate(temperature('8310-5'))).toMatchObject({
      valid: true,
      profiles: expect.arrayContaining(['http://hl7.org/fhir/StructureDefinition/bodytemp|4.0.1']),
    });
    expect(errors({ ...temperature('8310-5'), subject: undefined })).toEqual(['required Observation']);
  });

  test('need the profile’s own code beside a related one', () => {
    expect(errors(temperature('8331-1'))).toEqual(['slice-required Observation.code']);
  });
});

test.each([
  ['Patient', []],
  ['Group', ['profile-type Patient.meta.profile[0]']],
])('a claim to be a %s of release 4.0', (type, expected) => {
  const profile = [`http://hl7.org/fhir/4.0/StructureDefinition/${type}`];
  expect(errors({ resourceType: 'Patient', meta: { profile } })).toEqual(expected);
});

test.each([
  ['8331-1', true],
  ['8310-5', false],
])('errors from the profile that LOINC %s implies are put down to HL7’s validator: %s', (code, isExplained) => {
  const result = validate({
    resourceType: 'Observation',
    status: 'final',
    code: { coding: [{ system: 'http://loinc.org', code }] },
  });
  expect(found(result, 'information').includes('vital-sign-implied Observation')).toBe(isExplained);
});
