import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { compiled, patientJson, realmFolder } from '../testing/realm.js';
import { typeErrors, typesOfFhir } from '../typing/compile.js';
import { identifiersFor, zodModules } from './zod.js';

const KIT = join(import.meta.dirname, '../..');

const definitionsOf = async (elements) =>
  (await compiled(realmFolder({ 'profiles/patient.json': patientJson(elements) }))).definitions;

/** Compiles each fragment as a Patient's properties. The wrong ones stand under `@ts-expect-error`. */
async function check({ elements, intended = undefined as any, settings = {}, right, wrong, further = [] as string[] }) {
  const version = {
    data: { version: '2', profiles: { ClinicPatient: 'http://clinic.test/patient' } } as any,
    definitions: await definitionsOf(elements),
    intended: intended && (await definitionsOf(intended)),
  };
  const patient = (properties) => `({ resourceType: 'Patient', ${properties} }) satisfies ClinicPatient;`;
  return typeErrors(KIT, [
    zodModules([version], r4, settings)['zod.d.ts'],
    ...right.map(patient),
    ...wrong.flatMap((properties) => ['// @ts-expect-error', patient(properties)]),
    ...further,
  ]);
}

test('the compiler is really asked', async () => {
  const errors = await check({ elements: { 'Patient.name': { min: 1 } }, right: ['id: "a"'], wrong: ['name: []'] });
  expect(errors).toHaveLength(2);
  expect(errors.join()).toContain("Unused '@ts-expect-error'");
  expect(errors.join()).toContain("'name' is missing");
});

test('required elements are required, nested ones too, and a primitive may be its extensions alone', async () => {
  expect(
    await check({
      elements: { 'Patient.name': { min: 1 }, 'Patient.name.family': { min: 1 }, 'Patient.gender': { min: 1 } },
      right: ['gender: "male", name: [{ family: "A" }]', 'gender: "male", name: [{ _family: { extension: [] } }]'],
      wrong: ['gender: "male"', 'gender: "male", name: [{ text: "A" }]', '_gender: {}, name: [{ family: "A" }]'],
      further: [
        `import * as z from 'zod';`,
        'const Form = z.object({ patient: ClinicPatient });',
        '(form: z.infer<typeof Form>): ClinicPatient => form.patient;',
        '(form: z.infer<typeof Form>): (string | undefined)[] => form.patient.name.map(({ family }) => family);',
        'ClinicPatient.using({ locale: "fr" }).parse(0).name.length;',
        '// @ts-expect-error',
        '({ resourceType: "Patient" }) satisfies z.infer<typeof ClinicPatient>;',
        '// @ts-expect-error',
        'ClinicPatient.at("1").parse(0).name.length;',
      ],
    }),
  ).toEqual([]);
});

test('prohibited elements are absent, and choices are narrowed', async () => {
  expect(
    await check({
      elements: {
        'Patient.active': { max: '0' },
        'Patient.deceased[x]': { type: [{ code: 'boolean' }] },
        'Patient.multipleBirth[x]': { min: 1 },
      },
      right: ['multipleBirthInteger: 2, deceasedBoolean: true', 'multipleBirthBoolean: false'],
      wrong: [
        '',
        ...['active: true', '_active: {}', 'deceasedDateTime: "2000"'].map((one) => `multipleBirthInteger: 2, ${one}`),
      ],
    }),
  ).toEqual([]);
});

test('fixed values, patterns and small required bindings are literals', async () => {
  const binding = { strength: 'required', valueSet: 'http://hl7.org/fhir/ValueSet/name-use' };
  expect(
    await check({
      elements: {
        'Patient.identifier': { patternIdentifier: { system: 'urn:a' } },
        'Patient.active': { fixedBoolean: true },
        'Patient.address.city': { binding },
        'Patient.maritalStatus': { fixedCodeableConcept: { coding: [{ code: 'M' }] } },
      },
      right: [
        'identifier: [{ system: "urn:a", value: "1" }], active: true, address: [{ city: "old" }]',
        'maritalStatus: { coding: [{ code: "M" }] }',
      ],
      wrong: [
        'identifier: [{ system: "urn:b" }]',
        'identifier: [{ value: "1" }]',
        'active: false',
        'address: [{ city: "Oslo" }]',
        'gender: "F"',
        'maritalStatus: { coding: [{ code: "S" }] }',
        'maritalStatus: { coding: [{ code: "M" }], text: "Wed" }',
      ],
    }),
  ).toEqual([]);
});

test('an item of a closed list is one of its slices, and of an open one anything', async () => {
  const slicing = (rules) => ({ slicing: { rules, discriminator: [{ type: 'value', path: 'use' }] } });
  expect(
    await check({
      elements: {
        'Patient.name': slicing('open'),
        'Patient.name:legal': {},
        'Patient.name:legal.use': { min: 1, fixedCode: 'official' },
        'Patient.telecom': slicing('closed'),
        'Patient.telecom:home': {},
        'Patient.telecom:home.use': { min: 1, fixedCode: 'home' },
        'Patient.telecom:work': {},
        'Patient.telecom:work.use': { min: 1, fixedCode: 'work' },
        'Patient.telecom:work.period': { min: 1 },
      },
      right: ['name: [{ use: "old" }], telecom: [{ use: "home" }, { use: "work", period: {} }]'],
      wrong: ['telecom: [{ use: "old" }]', 'telecom: [{ use: "work" }]'],
    }),
  ).toEqual([]);
});

test('what an erratum or a setting lets pass has the type', async () => {
  const system = { fixedUri: 'http://clinic.test/id' };
  expect(
    await check({
      elements: {
        'Patient.identifier.system': system,
        'Patient.name': { min: 1 },
        'Patient.gender': { fixedCode: 'male' },
      },
      intended: { 'Patient.identifier.system': system, 'Patient.gender': { fixedCode: 'female' } },
      settings: { site: { description: '', replaces: 'http://clinic.test' } },
      right: ['gender: "male"', 'gender: "female"', 'identifier: [{ system: "http://ward.test/id" }]'],
      wrong: ['gender: "other"'],
    }),
  ).toEqual([]);
});

test.each(['@types/fhir', 'types-fhir-2024'])("each of R4's resources fits its type in %s", (packageName) => {
  const base = dirname(createRequire(import.meta.url).resolve('@fhir-realms/fhir-r4/package.json'));
  const union = /FhirResource = (.*);/.exec(readFileSync(join(base, 'dist/resources.d.ts'), 'utf8'))![1]!.split(' | ');
  expect(union).toHaveLength(146);
  const header = [
    `import type * as ours from '@fhir-realms/fhir-r4/resources';`,
    `import type * as fhir from ${typesOfFhir(packageName)};`,
  ];
  const lines = union.map((type) => `(value: ours.${type}): fhir.${type} => value;`);
  expect(typeErrors(KIT, [...header, ...lines])).toEqual([]);
});

test('a name that is no identifier becomes one', () => {
  const names = ['profile-patient', 'ProfilePatient', 'birthplace', 'class', '1st visit', 'Пациент'];
  expect(names.map((name) => identifiersFor(names).get(name))).toEqual([
    'ProfilePatient_',
    'ProfilePatient',
    'birthplace',
    'Class',
    '_1stVisit',
    'Пациент',
  ]);
});
