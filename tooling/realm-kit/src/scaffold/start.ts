import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CORE_STRUCTURES, findRelease, type FhirVersion, type JsonObject } from '@fhir-realms/core';
import { filesIn, readText } from '../files.js';
import { hasFsh } from '../fsh/installed.js';
import type { Manifest } from '../manifest.js';

/** What a new realm starts with. */
export interface Start {
  manifest: Manifest;
  /** Text by path. */
  files: Record<string, string>;
  /** What the author should know. */
  notes: string[];
}

/** A realm of one small profile, to write over. */
export function blankStart(name: string, fhirVersion: FhirVersion = '4.0.1'): Start {
  const profile = `${pascalCase(name)}Patient`;
  const manifest: Manifest = {
    name,
    title: name,
    jurisdiction: '001',
    fhirVersion,
    canonicals: [`http://${name}.test/fhir`],
    versions: [{ version: '0.1.0' }],
    defaultProfiles: { Patient: profile },
    fullyCovered: [profile],
    sources: [],
  };
  const notes = ["In realm.json, give your guide's title, jurisdiction, canonical URL and sources."];
  const profiles = hasFsh(fhirVersion)
    ? fromTemplate('fsh', manifest)
    : { 'profiles/patient.json': JSON.stringify(earlyProfile(manifest, profile)) };
  return { manifest, files: { ...fromTemplate('blank', manifest), ...profiles }, notes };
}

/** The template's FSH profile, in the JSON of a release before R4. */
function earlyProfile({ name, fhirVersion, canonicals }: Manifest, profile: string): JsonObject {
  const parent = `${CORE_STRUCTURES}Patient`;
  const identified = (path: string): JsonObject => ({ ...(fhirVersion !== '1.0.2' && { id: path }), path });
  const required = ['Patient.name', 'Patient.birthDate'].map((path) => ({
    ...identified(path),
    min: 1,
    mustSupport: true,
  }));
  return {
    resourceType: 'StructureDefinition',
    url: `${canonicals[0]}/StructureDefinition/${name}-patient`,
    name: profile,
    status: 'draft',
    fhirVersion,
    kind: 'resource',
    abstract: false,
    ...(fhirVersion === '1.0.2'
      ? { constrainedType: 'Patient', base: parent }
      : {
          [fhirVersion === '1.4.0' ? 'baseType' : 'type']: 'Patient',
          baseDefinition: parent,
          derivation: 'constraint',
        }),
    differential: { element: [identified('Patient'), ...required] },
  };
}

/** The files of `template/<template>`, with each `{{name}}` filled in. */
export function fromTemplate(
  template: 'any' | 'blank' | 'fsh',
  { name, fhirVersion, versions }: Manifest,
): Record<string, string> {
  const root = join(dirname(createRequire(import.meta.url).resolve('@fhir-realms/realm-kit/package.json')), 'template');
  const { packageName: basePackage, exportName: base } = findRelease(fhirVersion);
  const values: Record<string, string> = {
    name,
    Name: pascalCase(name),
    version: versions[0].version,
    basePackage,
    base,
  };
  return Object.fromEntries(
    filesIn(root, template, '.template').map((file) => [
      file.slice(template.length + 1, -'.template'.length),
      readText(root, file).replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values[key] ?? whole),
    ]),
  );
}

function pascalCase(name: string): string {
  return name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
}
