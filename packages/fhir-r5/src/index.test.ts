import { addSnapshot, convert, CORE_STRUCTURES, createValidator, evaluateFhirPath } from '@fhir-realms/core';
import { r5 } from '@fhir-realms/fhir-r5';
import { describe, expect, test } from 'vitest';

const plain = createValidator({ base: r5, questionnaire: 'check' });
const PROFILE = 'https://realms.test/StructureDefinition/test';
const GENDERS = 'http://hl7.org/fhir/ValueSet/administrative-gender';
const gender = (code: string) => ({ system: 'http://hl7.org/fhir/administrative-gender', code });

function errors(input: any, profile?: any): string[] {
  const { issues } = profile
    ? createValidator({ base: r5, definitions: [profile] }).validate(input, { profiles: [PROFILE] })
    : plain.validate(input);
  return issues.filter(({ severity }) => severity === 'error').map(({ rule, path }) => `${rule} ${path}`);
}

function profile(type: string, elements: Record<string, object>) {
  const element = Object.entries(elements).map(([id, rules]) => {
    const sliceName = /:([^.]+)$/.exec(id)?.[1];
    return { id, path: id.replace(/:[^.]+/g, ''), ...(sliceName && { sliceName }), ...rules };
  });
  const header = { url: PROFILE, name: 'Test', status: 'active', kind: 'resource', abstract: false, type };
  const lineage = { baseDefinition: CORE_STRUCTURES + type, derivation: 'constraint' };
  return { resourceType: 'StructureDefinition', ...header, ...lineage, differential: { element } };
}

const parameter = (type: string, json: string) =>
  `{"resourceType":"Parameters","parameter":[{"name":"a","value${type[0]!.toUpperCase() + type.slice(1)}":${json}}]}`;

test.each([
  ['integer64', '"9223372036854775807"', '"9223372036854775808"'],
  ['integer64', '"-9223372036854775808"', '"-9223372036854775809"'],
  ['integer64', '"1"', '1'],
  ['integer64', '"0"', '"01"'],
  ['integer', '0', '-0'],
  ['decimal', '0.12345678901234567', '0.123456789012345678'],
  ['decimal', '123456789012345678', '1234567890123456789'],
  ['decimal', '1e9', '1e09'],
  ['time', '"10:00:00.123456789"', '"10:00:00.1234567891"'],
  ['instant', '"2020-01-01T10:00:00.123456789Z"', '"2020-01-01T10:00:00.1234567891Z"'],
  ['base64Binary', '"YWJjYWJj"', '"YWJj YWJj"'],
])('%s takes %s, but not %s', (type, right, wrong) => {
  expect(errors(parameter(type, right))).toEqual([]);
  expect(errors(parameter(type, wrong))).toEqual([`format Parameters.parameter[0].value.ofType(${type})`]);
});

describe('integer64', () => {
  const large = parameter('integer64', '"9007199254740993"');

  test('keeps its digits in XML and in FHIRPath', () => {
    const xml = convert(large, { base: r5, to: 'xml' }).text!;
    expect(JSON.parse(convert(xml, { base: r5, to: 'json' }).text!)).toEqual(JSON.parse(large));
    expect(evaluateFhirPath('parameter.value > 9007199254740992L', xml, { base: r5 }).values).toEqual([true]);
  });

  test('is bounded exactly', () => {
    const atMost = (maxValueInteger64: string) =>
      profile('Parameters', { 'Parameters.parameter.value[x]': { type: [{ code: 'integer64' }], maxValueInteger64 } });
    expect(errors(large, atMost('9007199254740993'))).toEqual([]);
    expect(errors(large, atMost('9007199254740992'))).toEqual([
      'max-value Parameters.parameter[0].value.ofType(integer64)',
    ]);
  });

  test("gives an attachment's size", () => {
    const photo = (size: string) => ({
      resourceType: 'Patient',
      photo: [{ contentType: 'image/png', data: 'YWJj', size }],
    });
    expect([errors(photo('3')), errors(photo('4'))]).toEqual([[], ['attachment-size Patient.photo[0]']]);
  });
});

describe('a CodeableReference', () => {
  const encounter = (value: object) => ({
    resourceType: 'Encounter',
    status: 'planned',
    serviceType: [value],
  });
  const holding = (resource: object) => ({
    ...encounter({ reference: { reference: '#a' } }),
    contained: [{ id: 'a', ...resource }],
  });

  test('has its targets checked', () => {
    expect(errors(holding({ resourceType: 'HealthcareService' }))).toEqual([]);
    expect(errors(holding({ resourceType: 'Patient' }))).toEqual(['reference-type Encounter.serviceType[0].reference']);
  });

  test('has its concept bound, where it has one', () => {
    const bound = profile('Encounter', {
      'Encounter.serviceType': { binding: { strength: 'required', valueSet: GENDERS } },
    });
    expect(errors(encounter({ concept: { coding: [gender('male')] } }), bound)).toEqual([]);
    expect(errors(holding({ resourceType: 'HealthcareService' }), bound)).toEqual([]);
    expect(errors(encounter({ concept: { text: 'Male' } }), bound)).toEqual([
      'binding-required Encounter.serviceType[0].concept',
    ]);
  });
});

describe("a profile's", () => {
  const [ABSENT, NULL] = ['data-absent-reason', 'iso21090-nullFlavor'].map((name) => CORE_STRUCTURES + name);
  const additional = [{ purpose: 'required', valueSet: GENDERS }];
  const strict = profile('Patient', {
    'Patient.name': { slicing: { discriminator: [{ type: 'position', path: '$this' }], rules: 'open' } },
    'Patient.name:first': { min: 1, max: '1' },
    'Patient.name:first.family': { min: 1 },
    'Patient.active': { mustHaveValue: true },
    'Patient.birthDate': { mustHaveValue: false, valueAlternatives: [NULL] },
    'Patient.maritalStatus': { binding: { strength: 'extensible', description: 'Any', additional } },
  });
  const patient = (more: object) => ({ resourceType: 'Patient', name: [{ family: 'Paz' }, { text: 'Ana' }], ...more });
  const absent = { extension: [{ url: ABSENT, valueCode: 'unknown' }] };

  test.each<[string, object, string[]]>([
    [
      'rules can be met',
      { _birthDate: { extension: [{ url: NULL, valueCode: 'UNK' }] }, maritalStatus: { coding: [gender('male')] } },
      [],
    ],
    ['mustHaveValue', { _active: absent }, ['value-required Patient.active']],
    ['valueAlternatives', { _birthDate: absent }, ['value-required Patient.birthDate']],
    ['additional binding', { maritalStatus: { text: 'Single' } }, ['binding-required Patient.maritalStatus']],
    ['slice by position', { name: [{ text: 'Ana' }, { family: 'Paz' }] }, ['required Patient.name[0]']],
  ])('%s', (_, more, expected) => expect(errors(patient(more), strict)).toEqual(expected));

  test("snapshot is in R5's form", () => {
    const [name, first, family, active, ...rest] = strict.differential.element;
    const ordered = { ...strict, differential: { element: [active, name, first, family, ...rest] } };
    const { text, issues } = addSnapshot(ordered, { base: r5 });
    expect(issues.filter(({ severity }) => severity === 'error')).toEqual([]);
    const at = (id: string) => JSON.parse(text!).snapshot.element.find((element: any) => element.id === id);
    expect(at('Patient.active').mustHaveValue).toBe(true);
    expect(at('Patient.birthDate').valueAlternatives).toEqual([NULL]);
    expect(at('Patient.maritalStatus').binding.additional).toEqual(additional);
    expect(text).not.toMatch(/extension-ElementDefinition|additional-binding/);
    expect(errors(text)).toEqual([]);
  });
});

test.each<[string | undefined, object, string[]]>([
  [undefined, { valueCoding: gender('male') }, []],
  [undefined, { valueCoding: gender('other') }, ['answer-option']],
  ['optionsOnly', { valueString: 'None' }, ['answer-type']],
  ['optionsOrType', { valueCoding: gender('other') }, []],
  ['optionsOrType', { valueString: 'None' }, ['answer-type']],
  ['optionsOrString', { valueString: 'None' }, []],
  ['optionsOrString', { valueCoding: gender('other') }, ['answer-option']],
])('a coded question with the constraint %s, answered %j', (answerConstraint, answer, rules) => {
  const item = [{ linkId: 'a', type: 'coding', answerConstraint, answerOption: [{ valueCoding: gender('male') }] }];
  const response = {
    resourceType: 'QuestionnaireResponse',
    contained: [{ resourceType: 'Questionnaire', id: 'q', status: 'active', item }],
    questionnaire: '#q',
    status: 'completed',
    item: [{ linkId: 'a', answer: [answer] }],
  };
  expect(errors(JSON.stringify(response)).map((error) => error.split(' ')[0])).toEqual(rules);
});

test("a ConceptMap's codes answer to its versioned systems and its scopes", () => {
  const map = (code: string, sourceScopeCanonical: string) => ({
    resourceType: 'ConceptMap',
    status: 'draft',
    sourceScopeCanonical,
    group: [{ source: `${gender('').system}|5.0.0`, element: [{ code, noMap: true }] }],
  });
  const at = 'ConceptMap.group[0].element[0].code';
  expect(errors(map('male', GENDERS))).toEqual([]);
  expect(errors(map('mail', GENDERS))).toEqual([`unknown-code ${at}`]);
  expect(errors(map('male', 'http://hl7.org/fhir/ValueSet/name-use'))).toEqual([`binding-required ${at}`]);
});

test('a target may be any CanonicalResource', () => {
  const type = [{ code: 'Reference', targetProfile: [`${CORE_STRUCTURES}CanonicalResource`] }];
  const about = (target: object) =>
    errors(
      {
        resourceType: 'Basic',
        contained: [{ id: 'a', ...target }],
        code: { text: 'Note' },
        subject: { reference: '#a' },
      },
      profile('Basic', { 'Basic.subject': { type } }),
    );
  expect(about({ resourceType: 'ValueSet', status: 'draft' })).toEqual([]);
  expect(about({ resourceType: 'Patient' })).toEqual(['reference-type Basic.subject']);
});

test('a vital sign answers to its profile', () => {
  const pulse = {
    resourceType: 'Observation',
    status: 'final',
    code: { coding: [{ system: 'http://loinc.org', code: '8867-4' }] },
  };
  expect(errors(pulse)).toContain('required Observation');
});

test('`as` takes one item, of a type in the right case', () => {
  const patient = { resourceType: 'Patient', name: [{ family: 'Paz' }, { family: 'Sol' }] };
  const meeting = (expression: string) =>
    errors(patient, profile('Patient', { Patient: { constraint: [{ key: 'a', severity: 'error', expression }] } }));
  expect(meeting('name[0].family.as(string).exists() and name[0] is DataType and $this is Base')).toEqual([]);
  expect(meeting('name[0].family.as(String).exists()')).toEqual(['invariant:a Patient']);
  expect(meeting('name.as(HumanName).exists()')).toEqual(['invariant:a Patient']);
});

test('XML must be in UTF-8, and converting mends that', () => {
  const xml = (encoding: string) =>
    `<?xml version="1.0" encoding="${encoding}"?><Patient xmlns="http://hl7.org/fhir"/>`;
  expect(errors(Buffer.from(xml('utf-8')))).toEqual([]);
  for (const bytes of [Buffer.from(xml('UTF-16')), Buffer.from(`\uFEFF${xml('UTF-8')}`, 'utf16le')]) {
    expect(errors(bytes)).toEqual(['input-encoding ']);
    expect(convert(bytes, { base: r5, to: 'json' }).text).toContain('Patient');
  }
});

test('Type/id does not name the entry whose URN has that id', () => {
  const id = '0b6f3c1e-52d4-4a7b-9c1d-7e2f8a904b35';
  const patient = { resourceType: 'Patient', generalPractitioner: [{ reference: `Practitioner/${id}` }] };
  const entry = [
    { fullUrl: `urn:uuid:${id.replace('0', '1')}`, resource: patient },
    { fullUrl: `urn:uuid:${id}`, resource: { resourceType: 'Organization', name: 'Clinic' } },
  ];
  expect(errors({ resourceType: 'Bundle', type: 'collection', entry })).toEqual([]);
});
