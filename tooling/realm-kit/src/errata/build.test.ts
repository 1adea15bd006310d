import { r4 } from '@fhir-realms/fhir-r4';
import { openDefinitions } from '@fhir-realms/core';
import { expect, test } from 'vitest';
import { compiled, patientJson, realmFolder } from '../testing/realm.js';
import { buildErrata } from './build.js';

const URL = 'http://clinic.test/patient';
const TEXT = { profile: 'ClinicPatient', published: 'Two names.', intended: 'One name.', evidence: 'The text.' };
const amendment = (elements) => ({ ...patientJson(elements), baseDefinition: undefined });
const ONE_NAME = amendment({ 'Patient.name': { min: 1 } });
const VALUE_SET = { resourceType: 'ValueSet', url: 'http://clinic.test/codes', status: 'active' };

async function built(erratum, intended?, files = {}, version = '2') {
  const folder = realmFolder(
    {
      'profiles/patient.json': patientJson({ 'Patient.name': { min: 2 }, 'Patient.identifier.system': { min: 1 } }),
      'terminology/codes.json': VALUE_SET,
      'errata/names.json': { ...TEXT, ...erratum },
      ...(intended && { 'errata/names/intended.json': intended }),
      ...files,
    },
    { versions: [{ version: '2' }, { version: '1', from: '2' }] },
  );
  const { definitions } = await compiled(folder, version);
  return buildErrata(
    folder,
    folder.manifest.versions.find((one) => one.version === version)!,
    definitions,
    r4,
  );
}

test('only the definitions that differ are kept', async () => {
  const { data } = await built({ elements: ['Patient.name'] }, ONE_NAME);
  const intended = openDefinitions(data!.intended!);
  expect(data!.errata).toMatchObject([{ id: 'names', profiles: [URL], elements: ['Patient.name'] }]);
  expect(intended.find('shape', URL)!.root.children!.find(({ name }) => name === 'name')!.min).toBe(1);
  expect(intended.urls('valueSet')).toEqual([]);
});

test('an erratum may hold in some guide versions only', async () => {
  const erratum = { elements: ['Patient.name'], versions: ['1'] };
  expect(await built(erratum, ONE_NAME)).toEqual({});
  expect((await built(erratum, ONE_NAME, {}, '1')).data!.errata).toHaveLength(1);
});

const waiver = (changes) => ({
  waives: [{ rule: 'oid-format', element: 'Patient.identifier.system', values: 'x', ...changes }],
});
const constraint = [{ key: 'named', severity: 'error', human: 'Named', expression: 'name.exists()' }];
const otherCodes = { ...VALUE_SET, compose: { include: [{ system: 'http://loinc.org' }] } };

test.each([
  [{ elements: ['Patient.gender'] }, ONE_NAME, 'at Patient.name, which no erratum of it lists under "elements"'],
  [{}, amendment({ Patient: { constraint } }), 'in named, which no erratum of it lists under "invariants"'],
  [{}, otherCodes, 'which no erratum lists under "definitions"'],
  [{ definitions: [VALUE_SET.url] }, otherCodes, 'list under "elements" where its definitions are used'],
  [{ elements: ['Patient.name'], invariants: ['named'] }, ONE_NAME, 'the invariant named is the same in both'],
  [{ elements: ['Patient.name', 'Patient.nmae'] }, ONE_NAME, 'has no element Patient.nmae'],
  [{}, undefined, 'errata/names.json: it changes no rule and waives none'],
  [{ profile: 'Nobody' }, undefined, 'has no profile of a resource named Nobody'],
  [{ versions: ['3'] }, undefined, 'has no guide version 3'],
  [waiver({ rule: 'oid' }), undefined, 'The engine has no such rule'],
  [waiver({ values: '(' }), undefined, 'Not a regular expression'],
  [waiver({ element: 'Patient.identifier' }), undefined, 'Patient.identifier is none'],
])('%j is refused', async (erratum, intended, message) => {
  await expect(built(erratum, intended)).rejects.toThrow(message);
});

test('a folder without its erratum is refused', async () => {
  await expect(built(waiver({}), undefined, { 'errata/lost/a.json': ONE_NAME })).rejects.toThrow(
    'errata/lost belongs to no',
  );
});
