import { r4 } from '@fhir-realms/fhir-r4';
import { expect, test } from 'vitest';
import { compiled, patientJson, realmFolder } from '../testing/realm.js';
import { unexcusedFaults } from './report.js';

async function faults(elements, manifest = {}, intendedElements?) {
  const build = (some) =>
    realmFolder({ 'profiles/p.json': patientJson(some) }, { awaitingFixtures: ['ClinicPatient'], ...manifest });
  const folder = build(elements);
  const intended = intendedElements && (await compiled(build(intendedElements))).definitions;
  return unexcusedFaults(folder.manifest, r4, [{ ...(await compiled(folder)), intended }], []);
}

const invariant = (expression) => ({ constraint: [{ key: 'c-1', severity: 'error', human: 'x', expression }] });
const slices = (sliced, a, b, rules = 'open') => ({
  'Patient.identifier': { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules }, ...sliced },
  'Patient.identifier:a': { min: 1, max: '1' },
  'Patient.identifier:a.system': a,
  'Patient.identifier:b': { min: 1, max: '1' },
  'Patient.identifier:b.system': b,
});
const [A, B] = [{ fixedUri: 'urn:a' }, { fixedUri: 'urn:b' }];
const UNBOUND = {
  'Patient.maritalStatus': { binding: { strength: 'required', valueSet: 'http://other.test/status' } },
};

test.each([
  [UNBOUND, 'Patient.maritalStatus: nothing defines http://other.test/status'],
  [
    { 'Patient.name': { type: [{ code: 'HumanName', profile: ['urn:name'] }] } },
    'Patient.name: nothing defines urn:name',
  ],
  [{ Patient: invariant('name.exists(') }, 'Patient: the invariant c-1 does not parse'],
  [
    { 'Patient.contact': invariant('name.exists() or nmae.exists()') },
    'Patient.contact: the invariant c-1 names nmae,',
  ],
  [slices({}, A, A), 'Patient.identifier:b: an item can be in both it and a'],
  [slices({}, A, { min: 1 }), 'Patient.identifier:b: it states nothing about system'],
  [slices({ max: '1' }, A, B), 'Patient.identifier: its slices need 2 items, but it allows 1'],
  [slices({ min: 3 }, A, B, 'closed'), 'Patient.identifier: it needs 3 items, but its closed slices allow 2'],
])('names the file and the fault: %#', async (elements, message) => {
  expect(await faults(elements)).toEqual([expect.stringContaining(`profiles/p.json: ${message}`)]);
});

test('finds none in a sound profile', async () => {
  expect(await faults({ ...slices({}, A, B), 'Patient.contact': invariant('name.family.exists()') })).toEqual([]);
});

test('a profile needs fixtures', async () => {
  expect(await faults({}, { awaitingFixtures: [] })).toEqual([
    expect.stringContaining('ClinicPatient has no fixtures'),
  ]);
});

test('the manifest and the errata excuse what they name, and no more', async () => {
  expect(await faults(UNBOUND, { knownMissing: { 'http://other.test/*': 'Not published' } })).toEqual([]);
  expect(await faults(UNBOUND, { knownMissing: { 'http://other.test/': 'Not published' } })).toHaveLength(1);
  expect(
    await faults(slices({}, A, A), { knownFaults: { 'ClinicPatient Patient.identifier:b overlaps a': 'So' } }),
  ).toEqual([]);
  expect(await faults(slices({}, A, A), {}, slices({}, A, B))).toEqual([]);
  expect(await faults(slices({}, A, A), {}, slices({ min: 2 }, A, A))).toHaveLength(1);
});
