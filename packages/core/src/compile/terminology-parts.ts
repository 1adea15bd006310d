import { extensionsAt } from '../definitions/extensions.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { isObject, objectsAt, stringAt, type JsonObject, type JsonValue } from '../model/json.js';

/** Without what is undefined or empty, which keeps compiled data small. */
export function compact<Data extends object>(data: Data): Data {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(data).filter(([, value]) => !isEmpty(value))) as Data;
}

/** The `value[x]` of an extension, a property or a parameter. */
export function choiceValue(holder: JsonObject): JsonValue | undefined {
  const key = Object.keys(holder).find((name) => name.startsWith('value'));
  return key === undefined ? undefined : holder[key];
}

/** The values of one of the specification's own extensions. */
export function extensionValues(holder: JsonValue | undefined, name: string): JsonValue[] {
  return extensionsAt(holder, CORE_STRUCTURES + name)
    .map(choiceValue)
    .filter((value) => value !== undefined);
}

/** A concept's display, its translations and its designations. */
export function namesOf(concept: JsonObject): string[] {
  const translations = objectsAt(concept['_display'], 'extension')
    .flatMap((translation) => objectsAt(translation, 'extension'))
    .filter(({ url }) => url === 'content')
    .map(choiceValue);
  const designations = objectsAt(concept, 'designation')
    .filter(({ use }) => stringAt(use, 'code') !== 'definition')
    .map(({ value }) => value);
  return [...new Set([concept['display'], ...translations, ...designations])].filter(
    (name) => typeof name === 'string',
  );
}

/** A property's value as a filter would write it. */
export function propertyText(property: JsonObject): string | undefined {
  const value = choiceValue(property);
  return isObject(value) ? stringAt(value, 'code') : value?.toString();
}
