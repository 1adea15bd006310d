import { objectAt, objectsAt, stringAt, type JsonObject } from '@fhir-realms/core';
import { readObject } from '../files.js';
import { RealmError } from '../realm-error.js';
import type { AmendedItem, Item } from './item.js';

export function jsonItem(root: string, file: string): Item {
  const resource = readObject(root, file);
  const [kind, url] = [stringAt(resource, 'resourceType'), stringAt(resource, 'url')];
  if (!kind || !url) throw new RealmError(`${file}: a definition needs a "resourceType" and a "url".`);
  return {
    format: 'json',
    kind,
    name: url,
    otherNames: [stringAt(resource, 'id'), stringAt(resource, 'name')].filter((name) => name !== undefined),
    // DSTU2 calls the parent `base`.
    amends: kind === 'StructureDefinition' && (resource['baseDefinition'] ?? resource['base']) === undefined,
    file,
    line: 1,
    text: JSON.stringify(resource),
  };
}

export function resourceOf({ text, amendments }: AmendedItem): JsonObject {
  return amendments.reduce(amend, JSON.parse(text) as JsonObject);
}

function amend(definition: JsonObject, amendment: Item): JsonObject {
  const changes = JSON.parse(amendment.text) as JsonObject;
  const elements = [...differentialOf(definition)];
  for (const change of differentialOf(changes)) {
    if (!change['id']) throw new RealmError(`${amendment.file}: each element of an amendment needs an "id".`);
    const index = elements.findIndex(({ id }) => id === change['id']);
    if (index < 0) elements.push(change);
    else elements[index] = overwrite(elements[index], change);
  }
  return overwrite(definition, { ...changes, differential: { element: elements }, snapshot: null });
}

function differentialOf(definition: JsonObject): JsonObject[] {
  return objectsAt(objectAt(definition, 'differential'), 'element');
}

/** `null` deletes a key. */
function overwrite(original: JsonObject | undefined, changes: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries({ ...original, ...changes }).filter(([, value]) => value !== null));
}
