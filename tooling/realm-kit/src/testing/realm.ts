import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DATA_FORMAT, defineRealm, listRealmRules } from '@fhir-realms/core';
import { packDefinitions } from '@fhir-realms/core/build';
import { r4 } from '@fhir-realms/fhir-r4';
import { onTestFinished } from 'vitest';
import { profilesByName } from '../build/names.js';
import { compileVersion, readDefinitions } from '../build/version.js';
import { writeText } from '../files.js';
import { openRealm } from '../realm-folder.js';
import { foldersOf } from '../sources/folders.js';

export const MANIFEST = {
  name: 'clinic',
  title: 'Clinic',
  jurisdiction: '001',
  fhirVersion: '4.0.1',
  canonicals: ['http://clinic.test'],
  versions: [{ version: '2' }],
  defaultProfiles: {},
  sources: [],
};

/** A realm's source, in a folder that goes when the test ends. */
export function realmFolder(files: Record<string, unknown>, manifest = {}) {
  const root = mkdtempSync(join(tmpdir(), 'realm-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, content] of Object.entries({
    'package.json': {},
    'realm.json': { ...MANIFEST, ...manifest },
    ...files,
  })) {
    writeText(root, file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return openRealm(root);
}

export async function compiled(folder, name = '2') {
  const version = folder.manifest.versions.find(({ version }) => version === name);
  const sources = await readDefinitions(folder, version, foldersOf(folder, version));
  return { sources, definitions: compileVersion(sources, r4) };
}

export async function realmOf(folder, version = '2') {
  const { definitions } = await compiled(folder, version);
  const only = {
    version,
    canonical: '',
    profiles: profilesByName(definitions),
    defaultProfiles: {},
    definitions: packDefinitions(definitions),
  };
  return defineRealm({
    base: r4,
    data: { format: DATA_FORMAT, name: 'clinic', packageName: 'clinic', settings: {}, versions: [only] },
  });
}

/** Each profile's rules, by `url|version`. */
export async function rulesOf(folder, version = '2') {
  const { profiles } = listRealmRules(await realmOf(folder, version));
  return Object.fromEntries(
    profiles.map(({ url, version, rules }) => [
      `${url}|${version}`,
      rules.map(({ element, text }) => `${element} ${text}`),
    ]),
  );
}

/** The profile ClinicPatient, from its elements by id. */
export function patientJson(elements: Record<string, object>) {
  const element = Object.entries(elements).map(([id, rules]) => ({
    id,
    path: id.replace(/:\w+/g, ''),
    sliceName: /:(\w+)$/.exec(id)?.[1],
    ...rules,
  }));
  const baseDefinition = 'http://hl7.org/fhir/StructureDefinition/Patient';
  const header = {
    url: 'http://clinic.test/patient',
    name: 'ClinicPatient',
    kind: 'resource',
    type: 'Patient',
    derivation: 'constraint',
  };
  return { resourceType: 'StructureDefinition', ...header, baseDefinition, differential: { element } };
}
