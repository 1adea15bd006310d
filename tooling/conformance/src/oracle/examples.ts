import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { JsonObject } from '@fhir-realms/core';
import { readPackage } from '@fhir-realms/core/node';

export interface Examples {
  definitions: JsonObject[];
  /** By file name. */
  resources: Map<string, JsonObject>;
}

interface Guide {
  definition: { resource: { reference: { reference: string }; exampleCanonical?: string }[] };
}

/** HL7's validator takes seconds over a larger one. */
const LARGEST = 60_000;
const DEFINITION_TYPES: readonly unknown[] = ['StructureDefinition', 'ValueSet', 'CodeSystem'];

/** @param mostOfAType The specification's thousands of definitions would crowd out its other examples. */
export function releaseExamples(folder: string, mostOfAType: number): Examples {
  const typeOf = (name: string): string | undefined => /^[A-Z]\w+(?=-.*\.json$)/.exec(name)?.[0];
  const names = readdirSync(folder)
    .filter((name) => typeOf(name) && statSync(join(folder, name)).size <= LARGEST / 4)
    .sort()
    .filter((name, index, all) => typeOf(all[index - mostOfAType] ?? '') !== typeOf(name));
  return {
    definitions: [],
    resources: new Map(names.map((name) => [name, withNamespaces(parse(readFileSync(join(folder, name))))])),
  };
}

/** Each claims the profile that its guide says it is an example of. */
export async function guideExamples(archive: string): Promise<Examples> {
  const { id, definitions, examples } = await readPackage(archive);
  const guide = JSON.parse(
    execFileSync('tar', ['-xOzf', archive, `package/ImplementationGuide-${id}.json`]).toString(),
  ) as Guide;
  const profiles = new Map(guide.definition.resource.map((one) => [one.reference.reference, one.exampleCanonical]));
  const claiming = (resource: JsonObject): JsonObject => {
    const profile = profiles.get(`${resource['resourceType']}/${resource['id']}`);
    return profile ? { ...resource, meta: { profile: [profile], ...(resource['meta'] as JsonObject) } } : resource;
  };
  return {
    definitions: definitions.flatMap(({ resource }) =>
      typeof resource !== 'string' && DEFINITION_TYPES.includes(resource['resourceType']) ? [resource] : [],
    ),
    resources: new Map(
      examples
        .filter(({ path, bytes }) => /^example\/.*\.json$/.test(path) && bytes.length <= LARGEST)
        .map(({ path, bytes }) => [basename(path), claiming(upToDate(parse(bytes)))]),
    ),
  };
}

/**
 * Older guides' documents break two rules that the validator which we run does not have yet: `Type/id` for an entry
 * whose fullUrl is a URN, and generated links to no anchor. Mending those lets the documents take part.
 */
function upToDate(resource: JsonObject): JsonObject {
  if (resource['type'] !== 'document') return resource;
  const text = JSON.stringify(resource)
    .replace(/"reference":"\w+\/([\da-f-]{36})"/g, '"reference":"urn:uuid:$1"')
    .replace(/ href=\\"#[^"]*"/g, '');
  return JSON.parse(text) as JsonObject;
}

/** Before STU3 the published narratives have no namespace, for which HL7's validator would reject nearly every example. */
function withNamespaces(resource: JsonObject): JsonObject {
  const div = '"div":"<div xmlns=\\"http://www.w3.org/1999/xhtml\\">';
  return JSON.parse(JSON.stringify(resource).replaceAll('"div":"<div>', div)) as JsonObject;
}

function parse(bytes: Uint8Array): JsonObject {
  return JSON.parse(new TextDecoder().decode(bytes)) as JsonObject;
}
