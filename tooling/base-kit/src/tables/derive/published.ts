import { resolve } from 'node:path';
import { isObject, objectAt, objectsAt, stringAt, type JsonObject } from '@fhir-realms/core';
import { readPackage } from '@fhir-realms/core/node';
import type { TabledRelease } from '../release.js';
import { convertDstu2 } from './dstu2.js';

/** From the release's package, where its scripts run. */
export function referenceFolder({ version }: TabledRelease): string {
  return resolve(`../../../shared/reference/fhir-${version}`);
}

/** The resources of one of the release's published packages, in the form of FHIR 1.4.0. */
export async function readPublished(release: TabledRelease, name: 'core' | 'expansions'): Promise<JsonObject[]> {
  const { definitions } = await readPackage(resolve(referenceFolder(release), `${release.packages}.${name}.tgz`));
  const resources = definitions.map(({ resource }) => resource).filter(isObject);
  return release.version === '1.0.2' ? resources.flatMap(convertDstu2) : resources;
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
