import { listRealmRules } from '@fhir-realms/core';
import { expect, test } from 'vitest';
import { patientJson, realmFolder, realmOf } from '../testing/realm.js';
import { differences } from './differences.js';

const rules = async (files) => listRealmRules(await realmOf(realmFolder(files)));

test('lists the rules that only one side has, and ignores prose', async () => {
  const ours = await rules({ 'profiles/p.json': patientJson({ 'Patient.name': { min: 1, max: '2', short: 'Ours' } }) });
  const published = await rules({
    'profiles/p.json': patientJson({ 'Patient.name': { min: 1, max: '1', short: 'Theirs' } }),
  });
  expect(differences(ours, published, false)).toEqual([
    'Profile http://clinic.test/patient\n  only published: Patient.name  at most 1\n  only ours:      Patient.name  at most 2',
  ]);
});

test('a published definition that the realm lacks is a difference, unless the realm is partial', async () => {
  const [ours, published] = [await rules({}), await rules({ 'profiles/p.json': patientJson({}) })];
  expect(differences(ours, published, false)).toEqual([expect.stringContaining('is published, but not in the realm')]);
  expect(differences(ours, published, true)).toEqual([]);
});
