import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isObject, objectAt, objectsAt, stringAt, type JsonObject } from '@fhir-realms/core';
import { readPackage } from '@fhir-realms/core/node';

/** From this package's folder, where its scripts run. */
export const SHARED = resolve('../../../shared');
const RELEASE = resolve(SHARED, 'reference/fhir-1.4.0');

export function isReleaseAtHand(): boolean {
  return existsSync(RELEASE);
}

/** The resources of one of the release's published packages. */
export async function readPublished(name: 'core' | 'expansions'): Promise<JsonObject[]> {
  const { definitions } = await readPackage(resolve(RELEASE, `hl7.fhir.r2b.${name}.tgz`));
  return definitions.map(({ resource }) => resource).filter(isObject);
}

/** The release's examples, as bytes, by file name. */
export function readExamples(): Map<string, Uint8Array> {
  const folder = resolve(RELEASE, 'examples');
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(resolve(folder, name))]));
}

export function isConstraint(definition: JsonObject): boolean {
  return definition['derivation'] === 'constraint';
}

export function elementsOf(definition: JsonObject, view: 'snapshot' | 'differential'): JsonObject[] {
  return objectsAt(definition[view], 'element');
}

export function boundValueSet(element: JsonObject): string | undefined {
  const binding = objectAt(element, 'binding');
  return stringAt(binding, 'valueSetUri') ?? stringAt(objectAt(binding, 'valueSetReference'), 'reference');
}
