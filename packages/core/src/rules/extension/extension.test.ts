import { describe, expect, test } from 'vitest';
import { errors, found, profile, TEST_BASE, validate } from '../../testing/validate.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const UNKNOWN = { url: 'https://realms.test/unknown', valueString: 'x' };
const patient = (rest: object) => ({ resourceType: 'Patient', ...rest });
const species = { url: 'species', valueCodeableConcept: { text: 'dog' } };

test.each([
  [{ url: `${CORE}patient-animal`, extension: [species] }, []],
  [
    { url: `${CORE}patient-animal`, extension: [{ ...species, url: 'breed' }] },
    ['slice-required Patient.extension[0]'],
  ],
  [
    { url: `${CORE}patient-animal`, extension: [species, { ...species, url: 'fur' }] },
    ['extension-part Patient.extension[0].extension[1]'],
  ],
  [
    { url: `${CORE}patient-birthPlace`, valueString: 'x' },
    ['type-not-allowed Patient.extension[0].value.ofType(string)'],
  ],
  [{ url: `${CORE}patient-birthTime`, valueDateTime: '2020' }, ['extension-context Patient']],
  [{ url: 'relative', valueString: 'x' }, ['extension-url Patient.extension[0]']],
  [{ valueString: 'x' }, ['required Patient.extension[0]']],
  [{ url: UNKNOWN.url }, ['extension-content Patient.extension[0]']],
  [{ ...UNKNOWN, extension: [species] }, ['extension-content Patient.extension[0]']],
])('%j', (extension, expected) => expect(errors(patient({ extension: [extension] }))).toEqual(expected));

test('an unknown extension is information, unless strict or a modifier', () => {
  const input = patient({ extension: [UNKNOWN] });
  expect(found(validate(input, { bestPractice: 'ignore' }), 'information')).toEqual([
    'not-checked-extension Patient.extension[0]',
  ]);
  expect(errors(input, { strictExtensions: true })).toEqual(['extension-unknown Patient.extension[0]']);
  expect(errors(input, { strictExtensions: true, extensionDomains: ['https://realms.test/'] })).toEqual([]);
  const example = patient({ extension: [{ ...UNKNOWN, url: 'http://example.org/e' }] });
  expect(errors(example, { strictExtensions: true, allowExampleUrls: true })).toEqual([]);
  expect(errors(patient({ modifierExtension: [UNKNOWN] }))).toEqual(['extension-unknown Patient.modifierExtension[0]']);
});

test('a plain extension is not a modifier', () => {
  expect(errors(patient({ modifierExtension: [{ url: `${CORE}patient-animal`, extension: [species] }] }))).toEqual([
    'extension-modifier Patient.modifierExtension[0]',
  ]);
});

describe('contexts', () => {
  const url = 'https://realms.test/StructureDefinition/E';
  const extension = [{ url, valueString: 'x' }];
  const check = (header: object, rest: object) =>
    errors(patient(rest), { definitions: [profile('E', 'Extension', { 'Extension.url': { fixedUri: url } }, header)] });
  const onName = { name: [{ use: 'old', extension }] };
  const onAddress = { address: [{ extension }] };

  test.each([
    ['element', 'Patient.name'],
    ['element', 'HumanName'],
    ['fhirpath', "Patient.name.where(use = 'old')"],
  ])('%s %s', (type, expression) => {
    expect(check({ context: [{ type, expression }] }, onName)).toEqual([]);
    expect(check({ context: [{ type, expression }] }, onAddress)).toEqual(['extension-context Patient.address[0]']);
  });

  test('another extension', () => {
    const header = { context: [{ type: 'extension', expression: UNKNOWN.url }] };
    expect(check(header, { extension: [{ url: UNKNOWN.url, extension }] })).toEqual([]);
    expect(check(header, { extension })).toEqual(['extension-context Patient']);
  });

  test('an invariant', () => {
    const header = {
      context: [{ type: 'element', expression: 'DomainResource' }],
      contextInvariant: ['active = true'],
    };
    expect(check(header, { active: true, extension })).toEqual([]);
    expect(check(header, { extension })).toEqual(['extension-context Patient']);
  });
});

test('a resource’s id takes no extension', () => {
  const _id = { extension: [{ url: `${CORE}originalText`, valueString: 'a' }] };
  expect(errors(patient({ id: 'a', _id }))).toEqual(['extension-context Patient.id']);
});

describe('less usual contexts', () => {
  const extension = [{ url: `${TEST_BASE}E`, valueString: 'x' }];
  const inPart = (url: string) => ({
    extension: [{ url: `${CORE}patient-animal`, extension: [species, { url, valueCodeableConcept: { extension } }] }],
  });

  test.each<[string, string, object, object?, string?]>([
    ['element', 'Base', { extension }],
    [
      'element',
      'Patient.deceased.ofType(boolean)',
      { _deceasedBoolean: { extension } },
      { _deceasedDateTime: { extension } },
      'Patient.deceased.ofType(dateTime)',
    ],
    [
      'extension',
      `${CORE}patient-animal#breed`,
      inPart('breed'),
      inPart('genderStatus'),
      'Patient.extension[0].extension[1].value.ofType(CodeableConcept)',
    ],
  ])('%s %s', (type, expression, inside, outside, path) => {
    const definitions = [profile('E', 'Extension', { Extension: {} }, { context: [{ type, expression }] })];
    expect(errors(patient(inside), { definitions })).toEqual([]);
    if (outside) expect(errors(patient(outside), { definitions })).toEqual([`extension-context ${path}`]);
  });
});

test('an extension used more often than its definition allows is one warning', () => {
  const maidenName = { url: `${CORE}patient-mothersMaidenName`, valueString: 'Oake' };
  const result = validate(patient({ extension: [maidenName, UNKNOWN, maidenName, maidenName] }));
  expect([found(result), found(result, 'warning')]).toEqual([[], ['extension-repeated Patient.extension[2]']]);
});

test('an example modifier extension passes only where example URLs do', () => {
  const input = patient({ modifierExtension: [{ url: 'http://example.org/negated', valueBoolean: true }] });
  expect(errors(input, { allowExampleUrls: true })).toEqual([]);
  expect(errors(input)).toContain('extension-unknown Patient.modifierExtension[0]');
});

test('a part that a nested part does not list is a warning', () => {
  const nested = profile('nested', 'Extension', {
    'Extension.extension:a': {},
    'Extension.extension:a.extension:b': {},
    'Extension.extension:a.extension:b.url': { fixedUri: 'b' },
    'Extension.extension:a.url': { fixedUri: 'a' },
    'Extension.url': { fixedUri: `${TEST_BASE}nested` },
  });
  const parts = ['b', 'c'].map((url) => ({ url, valueInteger: 1 }));
  const input = patient({ extension: [{ url: nested.url, extension: [{ url: 'a', extension: parts }] }] });
  const result = validate(input, { definitions: [nested] });
  expect([found(result), found(result, 'warning')]).toEqual([
    [],
    ['extension-part Patient.extension[0].extension[0].extension[1]'],
  ]);
});
