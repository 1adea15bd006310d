import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { FhirVersion } from '@fhir-realms/core';
import { entryOfBase, type RealmFolder } from '../realm-folder.js';

const R4_PACKS = ['hl7.terminology.r4', 'hl7.fhir.uv.extensions.r4'];

/** What SUSHI loads for each release that it can compile. The last wins. R4's examples hold all of its core. */
const HL7_PACKAGES: Partial<Record<FhirVersion, readonly string[]>> = {
  '4.0.1': ['hl7.fhir.r4.examples', ...R4_PACKS],
  '4.3.0': ['hl7.fhir.r4b.core', ...R4_PACKS],
  '5.0.0': ['hl7.fhir.r5.core', 'hl7.terminology.r5', 'hl7.fhir.uv.extensions.r5'],
};

export interface InstalledPackage {
  name: string;
  folder: string;
  version: string;
}

export function hasFsh(fhirVersion: FhirVersion): boolean {
  return fhirVersion in HL7_PACKAGES;
}

/** R4's come with this kit. Another release's are those that its base was built from, so only its users install them. */
export function hl7Packages(realm: RealmFolder): InstalledPackage[] {
  const { fhirVersion } = realm.manifest;
  const from = fhirVersion === '4.0.1' ? import.meta.url : entryOfBase(realm);
  return (HL7_PACKAGES[fhirVersion] ?? []).map((name) => installedPackage(name, from));
}

export function installedPackage(name: string, from = import.meta.url): InstalledPackage {
  const require = createRequire(from);
  const manifest = require.resolve(`${name}/package.json`);
  return { name, folder: dirname(manifest), version: (require(manifest) as { version: string }).version };
}
