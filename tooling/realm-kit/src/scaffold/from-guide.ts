import {
  CORE_STRUCTURES,
  declaredProfiles,
  decodeText,
  findRelease,
  parseCanonical,
  stringAt,
  type FhirVersion,
  type JsonObject,
} from '@fhir-realms/core';
import { readPackage, type FhirPackage, type PackageFile } from '@fhir-realms/core/node';
import type { Manifest } from '../manifest.js';
import { RealmError } from '../realm-error.js';
import type { Start } from './start.js';

const FOLDERS: Readonly<Record<string, string>> = {
  StructureDefinition: 'profiles',
  Questionnaire: 'profiles',
  ValueSet: 'terminology',
  CodeSystem: 'terminology',
};

/** A realm of a published guide's definitions as JSON, with its examples as fixtures. */
export async function startFromGuide(name: string, location: string, fhirVersion?: FhirVersion): Promise<Start> {
  const guide = await readPackage(location, { recurse: true });
  const notes = [...guide.problems];
  const resources = guide.definitions.flatMap(({ path, resource }) => {
    if (typeof resource === 'string') notes.push(`${path} was left out: write it as JSON or FSH.`);
    return typeof resource !== 'string' && resource['url'] && FOLDERS[stringAt(resource, 'resourceType') ?? '']
      ? [resource]
      : [];
  });
  const structures = resources.filter(({ resourceType }) => resourceType === 'StructureDefinition');
  const manifest = manifestOf(name, { ...guide, fhirVersion: fhirVersion ?? guide.fhirVersion }, structures);

  const files: Record<string, string> = {};
  const add = (folder: string, wanted: string, extension: string, text: string): string => {
    const stem = wanted.replace(/[^\w.-]+/g, '-');
    let file = `${stem}${extension}`;
    for (let count = 2; `${folder}/${file}` in files; count++) file = `${stem}-${count}${extension}`;
    files[`${folder}/${file}`] = text;
    return file;
  };
  for (const resource of resources) {
    const [type = '', url = ''] = [stringAt(resource, 'resourceType'), stringAt(resource, 'url')];
    add(
      FOLDERS[type] ?? '',
      `${type}-${url.replace(/.*[/:]/, '')}`,
      '.json',
      JSON.stringify(trimmed(resource, structures)),
    );
  }

  const cases = guide.examples.flatMap((example) => {
    const profile = profileFor(example, structures, manifest);
    if (!profile) {
      notes.push(`${example.path} was left out: none of the guide's profiles is clearly its own.`);
      return [];
    }
    const [, stem = '', extension = ''] = /([^/]*)(\.\w+)$/.exec(example.path) ?? [];
    const file = add('fixtures/examples', stem, extension.toLowerCase(), decodeText(example.bytes));
    return `@profile ${profile}\n${file}: file examples/${file}\n  ?\n`;
  });
  if (cases.length > 0) files['fixtures/examples.cases'] = cases.join('\n');
  notes.push("In realm.json, give the guide's jurisdiction and sources, and check that its licence lets you copy it.");
  return { manifest, files, notes };
}

function manifestOf(name: string, guide: FhirPackage, structures: readonly JsonObject[]): Manifest {
  const { fhirVersion = '4.0.1', location } = guide;
  const release = findRelease(fhirVersion);
  if (!release) throw new RealmError(`${location} is for FHIR ${fhirVersion}, for which there is no base.`);
  const urls = structures.map((one) => stringAt(one, 'url') ?? '').filter((url) => !url.startsWith(CORE_STRUCTURES));
  const [canonical, ...others] = new Set(urls.map((url) => url.replace(/(\/StructureDefinition)?\/[^/]*$/, '')));
  if (!canonical) throw new RealmError(`${location} holds no profile of its own, as JSON.`);

  const profiles = structures.filter(({ kind }) => kind === 'resource');
  const sole = profiles.filter((profile) =>
    profiles.every((other) => other === profile || typeOf(other) !== typeOf(profile)),
  );
  return {
    name,
    title: guide.id ?? name,
    jurisdiction: '001',
    fhirVersion: release.fhirVersion,
    canonicals: [canonical, ...others],
    versions: [{ version: guide.version ?? stringAt(structures[0], 'version') ?? '0.1.0' }],
    defaultProfiles: Object.fromEntries(sole.map((profile) => [typeOf(profile), stringAt(profile, 'name') ?? ''])),
    sources: [],
  };
}

function typeOf(profile: JsonObject): string {
  return stringAt(profile, 'type') ?? stringAt(profile, 'baseType') ?? stringAt(profile, 'constrainedType') ?? '';
}

/** Without its narrative, and without a snapshot that the build can make again. */
function trimmed(resource: JsonObject, structures: readonly JsonObject[]): JsonObject {
  const parent = parseCanonical(stringAt(resource, 'baseDefinition') ?? stringAt(resource, 'base') ?? '').url;
  const hasParent = parent.startsWith(CORE_STRUCTURES) || structures.some(({ url }) => url === parent);
  return { ...resource, text: undefined, ...(hasParent && resource['differential'] ? { snapshot: undefined } : {}) };
}

function profileFor(
  { bytes }: PackageFile,
  structures: readonly JsonObject[],
  { defaultProfiles }: Manifest,
): string | undefined {
  const declared = declaredProfiles(bytes).map((canonical) => parseCanonical(canonical).url);
  const type = /"resourceType"\s*:\s*"(\w+)"|<([A-Z]\w+)/.exec(decodeText(bytes))?.slice(1).join('') ?? '';
  // A Bundle declares its entries' profiles too.
  const named = structures.find((one) => declared.includes(stringAt(one, 'url') ?? '') && typeOf(one) === type);
  return stringAt(named, 'name') ?? stringAt(defaultProfiles, type);
}
