import { choiceValue } from '../definitions/extensions.js';
import { isObject, objectsAt, stringAt, type JsonObject } from '../model/json.js';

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
