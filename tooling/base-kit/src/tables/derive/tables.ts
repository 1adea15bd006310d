import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '@fhir-realms/core';
import type { TabledRelease } from '../release.js';
import { boundValueSet, elementsOf, isConstraint } from './published.js';
import { writeStructure } from './structures.js';
import { writeCodeSystem, writeValueSet } from './terminology.js';

/** A value set, or a code system that is not HL7's, with more codes is kept only where a binding that can fail needs it. */
const MOST_LISTED_CODES = 300;

/** The text of each table, by file name, from the resources of the published core package. */
export function deriveTables(published: JsonObject[], { leftOut }: TabledRelease): Map<string, string> {
  const resources = published.filter((resource) => !leftOut.includes(urlOf(resource)));
  const ofType = (type: string): JsonObject[] => resources.filter(({ resourceType }) => resourceType === type);
  // The one definition without a differential is the specification's example of a StructureDefinition.
  const structures = ofType('StructureDefinition').filter(({ differential }) => differential);
  const needed = neededValueSets(structures, ofType('ValueSet'));
  const neededSystems = new Set(needed.flatMap(includesOf).map(({ system }) => system));
  const valueSets = ofType('ValueSet').filter(
    (valueSet) =>
      needed.includes(valueSet) ||
      includesOf(valueSet).flatMap((set) => objectsAt(set, 'concept')).length <= MOST_LISTED_CODES,
  );
  const codeSystems = ofType('CodeSystem').filter(
    (system) =>
      neededSystems.has(system['url']) || familyOf(system) !== 'others' || countConcepts(system) <= MOST_LISTED_CODES,
  );

  const tables = new Map<string, string>();
  const add = (name: string, lines: string[]): void => {
    const earlier = tables.get(`${name}.txt`);
    tables.set(`${name}.txt`, `${earlier ? `${earlier}\n` : ''}${lines.join('\n')}\n`);
  };
  for (const structure of sorted(structures)) add(`structures/${structureTable(structure)}`, writeStructure(structure));
  for (const valueSet of sorted(valueSets)) add(`value-sets/${familyOf(valueSet)}`, writeValueSet(valueSet));
  for (const system of sorted(codeSystems)) add(`code-systems/${familyOf(system)}`, writeCodeSystem(system));
  return tables;
}

/** Those that a required or extensible binding names, and all that they import. */
function neededValueSets(structures: JsonObject[], valueSets: JsonObject[]): JsonObject[] {
  const urls = new Set(
    structures
      .flatMap((structure) => elementsOf(structure, 'differential'))
      .filter(({ binding }) => ['required', 'extensible'].includes(stringAt(binding, 'strength') ?? ''))
      .map(boundValueSet),
  );
  const byUrl = new Map<unknown, JsonObject>(valueSets.map((valueSet) => [valueSet['url'], valueSet]));
  for (const url of urls) {
    for (const imported of stringsAt(objectAt(byUrl.get(url), 'compose'), 'import')) urls.add(imported);
  }
  return valueSets.filter((valueSet) => urls.has(urlOf(valueSet)));
}

function includesOf(valueSet: JsonObject): JsonObject[] {
  return objectsAt(objectAt(valueSet, 'compose'), 'include');
}

function countConcepts(holder: JsonObject): number {
  return objectsAt(holder, 'concept').reduce((count, concept) => count + 1 + countConcepts(concept), 0);
}

function structureTable(structure: JsonObject): string {
  if (isConstraint(structure)) return structure['baseType'] === 'Extension' ? 'extensions' : 'profiles';
  return structure['kind'] === 'resource' ? 'resources' : 'datatypes';
}

function familyOf(resource: JsonObject): string {
  const url = urlOf(resource);
  return /\/(v2|v3)[/-]/.exec(url)?.[1] ?? (url.includes('hl7.org/') ? 'fhir' : 'others');
}

function urlOf(resource: JsonObject): string {
  return stringAt(resource, 'url') ?? '';
}

function sorted(resources: JsonObject[]): JsonObject[] {
  return resources.toSorted((one, other) => (urlOf(one) < urlOf(other) ? -1 : 1));
}
