import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { compileDefinitions } from '../compile/index.js';
import { packDefinitions } from '../compile/pack.js';
import { DATA_FORMAT } from '../model/definitions.js';
import { defineRealm } from '../realm/define.js';
import { createValidator } from '../validator/create-validator.js';
import { schemasOf } from './schemas.js';

const SITE = 'http://clinic.test';

function structure(name, type, elements, header = {}) {
  const kind = type === 'Patient' ? 'resource' : type === 'string' ? 'primitive-type' : 'complex-type';
  const element = Object.entries<object>(elements).map(([id, rules]) => ({ id, path: id, ...rules }));
  const baseDefinition = `http://hl7.org/fhir/StructureDefinition/${type}`;
  const identity = { resourceType: 'StructureDefinition', url: `${SITE}/${name}`, name, type, kind };
  return { ...identity, baseDefinition, derivation: 'constraint', differential: { element }, ...header };
}

function guide(version, ...structures) {
  const definitions = packDefinitions(compileDefinitions(structures, r4.definitions));
  const profiles = Object.fromEntries(structures.map(({ name, url }) => [name, url]));
  return { version, canonical: SITE, profiles, defaultProfiles: {}, definitions };
}

const realm = defineRealm({
  base: r4,
  data: {
    format: DATA_FORMAT,
    name: 'clinic',
    packageName: 'clinic',
    settings: { site: { description: 'Yours', replaces: SITE } },
    versions: [
      guide(
        '2',
        structure('Person', 'Patient', { 'Patient.name': { min: 1 }, 'Patient.name.family': { min: 1 } }),
        structure('Born', 'Patient', { 'Patient.birthDate.extension': { min: 1 } }),
        structure('Chart', 'Identifier', { 'Identifier.system': { min: 1, fixedUri: `${SITE}/charts` } }),
        structure('Initial', 'string', { string: { maxLength: 1 } }),
        structure(
          'Carer',
          'Extension',
          {
            Extension: { isModifier: true },
            'Extension.url': { fixedUri: `${SITE}/Carer` },
            'Extension.value[x]': { min: 1, type: [{ code: 'Reference' }] },
          },
          { context: [{ type: 'element', expression: 'Patient' }] },
        ),
      ),
      guide('1', structure('Person', 'Patient', { 'Patient.gender': { min: 1 } })),
    ],
  },
});
const schema = schemasOf(realm);
const Person = schema('Person', '2');
const person = { resourceType: 'Patient', name: [{ family: 'Ito' }] };

const faults = (one, value) =>
  one.safeParse(value).error?.issues.map(({ params, path }) => `${params?.rule} ${path.join('.')}`.trim()) ?? [];

test('gives back the very input, warnings or not', () => {
  const input = Object.freeze({ ...person, maritalStatus: { coding: [{ system: 'urn:x:y', code: 'z' }] } });
  expect(createValidator({ realms: [realm] }).validate(input).issues).toContainEqual(
    expect.objectContaining({ severity: 'warning' }),
  );
  expect(Person.parse(input)).toBe(input);
});

test('points at the property that is wrong, missing or unknown', () => {
  expect(faults(Person, { ...person, name: [{ text: 'A' }], gender: 'F', colour: 1 })).toEqual([
    'unknown-property colour',
    'binding-required gender',
    'required name.0.family',
  ]);
  expect(faults(schema('Born', '2'), { ...person, birthDate: '2000' })).toEqual(['required _birthDate.extension']);
});

test("carries the engine's issue", () => {
  expect(Person.safeParse({ resourceType: 'Patient' }).error?.issues).toMatchObject([
    {
      code: 'custom',
      path: ['name'],
      message: 'Patient.name is required, but missing.',
      params: { rule: 'required', severity: 'error', path: 'Patient', profile: `${SITE}/Person` },
    },
  ]);
});

test.each([
  [JSON.stringify(person)],
  [new TextEncoder().encode(JSON.stringify(person))],
  [undefined],
  [null],
  [[]],
  [1n],
])('refuses what is not an object: %s', (value) => expect(faults(Person, value)).toEqual(['object-expected']));

test('refuses a resource of another type', () => {
  expect(faults(Person, { resourceType: 'Location' })).toEqual(['profile-type']);
});

test('composes', () => {
  const Form = z.object({ people: z.array(Person), partner: Person.optional() });
  expect(faults(Form, { people: [person, { resourceType: 'Patient' }] })).toEqual(['required people.1.name']);
  expect(faults(Form, { people: [] })).toEqual([]);
  expect(z.union([Person, z.string()]).parse('text')).toBe('text');
  expect(
    faults(
      Person.refine((value: any) => value.name.length > 0),
      { resourceType: 'Patient' },
    ),
  ).toHaveLength(1);
});

test('takes another guide version, options and settings', () => {
  expect(faults(Person.at('1'), person)).toEqual(['required gender']);
  const example = { ...person, identifier: [{ system: 'http://example.org/id', value: '1' }] };
  expect(faults(Person, example)).toEqual(['example-url identifier.0.system']);
  expect(faults(Person.using({ allowExampleUrls: true }).at('1'), example)).toEqual(['required gender']);
  const Chart = schema('Chart', '2').using({ settings: { site: 'http://ward.test' } });
  expect(faults(Chart, { system: 'http://ward.test/charts', value: '1' })).toEqual([]);
  expect(() => Person.using({ strict: true } as any)).toThrow('Unknown option "strict"');
  expect(() => Chart.at('1')).toThrow('clinic 1 has no profile named Chart');
});

test('checks a datatype, a primitive and an extension by themselves', () => {
  expect(faults(schema('Chart', '2'), { system: 'urn:x:y', value: '1' })).toEqual(['fixed-value system']);
  expect(faults(schema('Initial', '2'), 'A')).toEqual([]);
  expect(faults(schema('Initial', '2'), 'AB')).toEqual(['max-length']);
  expect(faults(schema('Initial', '2'), {})).toEqual(['primitive-expected']);
  expect(faults(schema('Carer', '2'), { url: `${SITE}/Carer` })).toContain('required valueReference');
});

test('says which rules a value by itself cannot answer', () => {
  const value = { url: `${SITE}/Carer`, valueReference: { reference: '#nurse' } };
  const { valid, issues } = createValidator({ realms: [realm] }).validateValue(value, 'Carer');
  expect(valid).toBe(true);
  expect(new Set(issues.map(({ rule }) => rule))).toEqual(new Set(['not-checked-surroundings']));
  expect(issues.map(({ params }) => params['key'])).toEqual(
    expect.arrayContaining(['extension-context', 'reference-unresolved']),
  );
});
