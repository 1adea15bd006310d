// A small guide from outside the project, whose Patient needs a photo.
import { join } from 'node:path';
import { newFolder, run, write } from './shell.js';

const CANONICAL = 'https://ward.test';
const URL = `${CANONICAL}/StructureDefinition/patient`;

const PROFILE = {
  resourceType: 'StructureDefinition',
  url: URL,
  name: 'WardPatient',
  kind: 'resource',
  type: 'Patient',
  derivation: 'constraint',
  baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Patient',
  differential: { element: [{ id: 'Patient.photo', path: 'Patient.photo', min: 1 }] },
};

/** The guide as a FHIR package. */
export function wardGuide(): Promise<string> {
  return tarballOf({
    'package.json': { name: 'test.ward', version: '1.2.0', canonical: CANONICAL, fhirVersions: ['4.0.1'] },
    'StructureDefinition-patient.json': PROFILE,
    'example/Patient-a.json': { resourceType: 'Patient', meta: { profile: [URL] }, photo: [{ title: 'Portrait' }] },
  });
}

/** The guide as a realm that was made without realm-kit, and whose package's name does not give it away. */
export function wardRealm(): Promise<string> {
  const version = {
    version: '1',
    canonical: CANONICAL,
    profiles: { WardPatient: URL },
    defaultProfiles: { Patient: URL },
  };
  return tarballOf({
    'package.json': {
      name: 'ward-rules',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      fhirRealm: './realm.json',
      dependencies: { '@fhir-realms/core': '*', '@fhir-realms/fhir-r4': '*' },
    },
    'realm.json': {
      name: 'ward',
      title: 'Ward',
      jurisdiction: '001',
      fhirVersion: '4.0.1',
      canonicals: [CANONICAL],
      versions: [{ version: '1' }],
      defaultProfiles: { Patient: 'WardPatient' },
      sources: [],
    },
    'index.js': `import { compileDefinitions, DATA_FORMAT, defineRealm } from '@fhir-realms/core';
      import { packDefinitions } from '@fhir-realms/core/build';
      import { r4 } from '@fhir-realms/fhir-r4';
      const definitions = packDefinitions(compileDefinitions([${JSON.stringify(PROFILE)}], r4.definitions));
      const versions = [{ ...${JSON.stringify(version)}, definitions }];
      const data = { format: DATA_FORMAT, name: 'ward', packageName: 'ward-rules', settings: {}, versions };
      export const realm = defineRealm({ base: r4, data });`,
  });
}

async function tarballOf(files: Record<string, unknown>): Promise<string> {
  const folder = newFolder();
  write(join(folder, 'package'), files);
  await run(folder, ['tar', 'czf', 'package.tgz', 'package']);
  return join(folder, 'package.tgz');
}
