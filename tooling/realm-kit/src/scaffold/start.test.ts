import { fileURLToPath } from 'node:url';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readObject } from '../files.js';
import { measureCoverage } from '../fixtures/coverage.js';
import { readTables } from '../fixtures/read.js';
import { patientJson, realmFolder, realmOf } from '../testing/realm.js';
import { startFromGuide } from './from-guide.js';
import { blankStart, fromTemplate } from './start.js';

test('a new package is laid out as the realms that ship are', () => {
  const made = JSON.parse(fromTemplate('any', blankStart('cl-core').manifest)['package.json']);
  const shipped = readObject(
    fileURLToPath(new URL('../../../../packages/realms/openelis', import.meta.url)),
    'package.json',
  );
  expect(made.name).toBe('@fhir-realms/cl-core');
  for (const key of ['fhirRealm', 'files', 'exports', 'scripts', 'dependencies'])
    expect(made[key]).toEqual(shipped[key]);
});

test('a blank realm compiles, and its fixtures cover it', async () => {
  const { manifest, files } = blankStart('cl-core');
  const folder = realmFolder(files, manifest);
  const realm = await realmOf(folder, '0.1.0');
  const tables = readTables(folder, () => realm.profiles);
  expect(measureCoverage(realm, tables, 'ClCorePatient')).toEqual({ broken: 2, excused: 0, faults: [] });
});

test('a guide gives its profiles, and its examples as fixtures', async () => {
  const { root } = realmFolder({
    'guide/package.json': { name: 'clinic.guide', version: '1.2.0', fhirVersions: ['4.0.1'] },
    'guide/p.json': patientJson({ 'Patient.name': { min: 1 } }),
    'guide/example/ama.json': { resourceType: 'Patient' },
    'guide/example/device.json': { resourceType: 'Device' },
  });
  const { manifest, files, notes } = await startFromGuide('clinic', join(root, 'guide'));
  expect(manifest).toMatchObject({
    canonicals: ['http://clinic.test'],
    versions: [{ version: '1.2.0' }],
    defaultProfiles: { Patient: 'ClinicPatient' },
  });
  expect(Object.keys(files)).toEqual([
    'profiles/StructureDefinition-patient.json',
    'fixtures/examples/ama.json',
    'fixtures/examples.cases',
  ]);
  expect(files['fixtures/examples.cases']).toBe('@profile ClinicPatient\nama.json: file examples/ama.json\n  ?\n');
  expect(notes[0]).toContain('example/device.json was left out');
});
