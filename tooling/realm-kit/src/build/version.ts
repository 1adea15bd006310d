import { compileDefinitions, stringAt, UsageError, type DefinitionSource, type FhirBase } from '@fhir-realms/core';
import { compileFsh } from '../fsh/compile.js';
import { hasFsh } from '../fsh/installed.js';
import { missingExtensions } from '../fsh/missing-extensions.js';
import type { GuideVersion } from '../manifest.js';
import { RealmError } from '../realm-error.js';
import type { RealmFolder } from '../realm-folder.js';
import type { SourceDefinition } from '../sources/definition.js';
import { canonicalOf, type SourceFolder } from '../sources/folders.js';
import { resourceOf } from '../sources/json-items.js';
import { overlay } from '../sources/overlay.js';

/** The FHIR resources that a list of source folders comes to. Each has the guide's version unless it states its own. */
export async function readDefinitions(
  realm: RealmFolder,
  guideVersion: GuideVersion,
  folders: readonly SourceFolder[],
): Promise<SourceDefinition[]> {
  const { version } = guideVersion;
  const { items, removed } = overlay(realm.root, folders);
  const json = items
    .filter(({ format }) => format === 'json')
    .map((item) => ({ file: item.file, resource: { version, ...resourceOf(item) } }));
  const fsh = items.filter(({ format }) => format === 'fsh');
  if (!fsh[0]) return json;
  const { fhirVersion } = realm.manifest;
  if (!hasFsh(fhirVersion)) {
    throw new RealmError(`${fsh[0].file}: SUSHI cannot compile FHIR ${fhirVersion}. Write it as JSON.`);
  }
  const canonical = canonicalOf(realm, guideVersion);
  const missing = missingExtensions(fsh, realm.manifest);
  const job = {
    items: [...fsh, ...missing.values()],
    removed,
    fhirVersion,
    canonical,
    version,
    json: json.map(({ resource }) => resource),
  };
  const compiled = await compileFsh(realm, job);
  return [...json, ...compiled.filter(({ resource }) => !missing.has(stringAt(resource, 'url') ?? ''))];
}

/** Compiles one guide version, and names the file of each definition that cannot be compiled. */
export function compileVersion(definitions: readonly SourceDefinition[], base: FhirBase): DefinitionSource {
  const resources = definitions.map(({ resource }) => resource);
  const source = compileDefinitions(resources, base.definitions, { pinVersions: true });
  const faults = definitions.flatMap(({ resource, file }) => {
    const url = stringAt(resource, 'url');
    const first = definitions.find(
      (other) => other.resource['url'] === url && other.resource['resourceType'] === resource['resourceType'],
    );
    if (url === undefined) return [];
    if (first?.resource !== resource) return [`${file}: ${url} is already defined in ${first?.file}.`];
    try {
      for (const kind of ['shape', 'valueSet', 'codeSystem'] as const) source.find(kind, url);
      return [];
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return [`${file}: ${error.message}`];
    }
  });
  if (faults.length > 0) throw new RealmError(faults.join('\n'));
  return source;
}
