import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectsAt, stringAt, type JsonObject, type JsonValue } from '../model/json.js';
import type { TypedValue } from '../model/shape.js';

export const TOOLS_STRUCTURES = 'http://hl7.org/fhir/tools/StructureDefinition/';
/** How a later release's ElementDefinition properties are written in R4: https://hl7.org/fhir/R5/versions.html#extensions */
export const R5_ELEMENT = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.';

const PRIMITIVES = new Set(
  `Base64Binary Boolean Canonical Code Date DateTime Decimal Id Instant Integer Integer64 Markdown Oid PositiveInt
  String Time UnsignedInt Uri Url Uuid`.split(/\s+/),
);

/** The type that a choice's JSON name ends in: `Uri` is `uri`. */
export function typeOfSuffix(suffix: string): string {
  return PRIMITIVES.has(suffix) ? suffix.charAt(0).toLowerCase() + suffix.slice(1) : suffix;
}

/** The JSON name of a choice with one of its types: `fixedUri`. */
export function choiceKey(stem: string, type: string): string {
  return stem + type.charAt(0).toUpperCase() + type.slice(1);
}

/** The value of a choice such as `fixed[x]`, by its stem. */
export function choiceAt(holder: JsonObject, stem: string): TypedValue | undefined {
  for (const key in holder) {
    if (!key.startsWith(stem) || !/^[A-Z]/.test(key.slice(stem.length))) continue;
    const value = holder[key];
    if (value !== undefined && value !== null) return { type: typeOfSuffix(key.slice(stem.length)), value };
  }
  return undefined;
}

export function extensionsAt(holder: JsonValue | undefined, url: string): JsonObject[] {
  return objectsAt(holder, 'extension').filter((extension) => stringAt(extension, 'url') === url);
}

/** The `value[x]` of an extension, a property or a parameter. */
export function choiceValue(holder: JsonObject): JsonValue | undefined {
  return choiceAt(holder, 'value')?.value;
}

export function extensionValues(holder: JsonValue | undefined, url: string): JsonValue[] {
  return extensionsAt(holder, url)
    .map(choiceValue)
    .filter((value) => value !== undefined);
}

/** The values of one of the specification's own extensions, by the end of its URL. */
export function coreExtensions(holder: JsonValue | undefined, name: string): JsonValue[] {
  return extensionValues(holder, CORE_STRUCTURES + name);
}

export function coreExtension(holder: JsonValue | undefined, name: string): JsonValue | undefined {
  return coreExtensions(holder, name)[0];
}

/** A URL, whether it is written as one or, as in earlier releases, as a Reference. */
export function urlIn(value: JsonValue | undefined): string | undefined {
  return typeof value === 'string' ? value : stringAt(value, 'reference');
}
