export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;

export interface JsonObject {
  [key: string]: JsonValue | undefined;
}

/** Property names and array indexes from the top of a JSON value down to one of its parts. */
export type Location = (string | number)[];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

// Data under validation can hold anything anywhere. These read what is well formed and pass over the rest, which the
// structure checks report.

export function stringAt(holder: JsonValue | undefined, key: string): string | undefined {
  const value = isObject(holder) ? holder[key] : undefined;
  return typeof value === 'string' ? value : undefined;
}

export function objectAt(holder: JsonValue | undefined, key: string): JsonObject | undefined {
  const value = isObject(holder) ? holder[key] : undefined;
  return isObject(value) ? value : undefined;
}

export function listAt(holder: JsonValue | undefined, key: string): JsonValue[] {
  const value = isObject(holder) ? holder[key] : undefined;
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export function objectsAt(holder: JsonValue | undefined, key: string): JsonObject[] {
  return listAt(holder, key).filter(isObject);
}

export function stringsAt(holder: JsonValue | undefined, key: string): string[] {
  return listAt(holder, key).filter((item) => typeof item === 'string');
}
