import { isObject, type JsonValue } from './json.js';

/** JSON text with sorted keys, which is the same for equal values. */
export function sortedJson(value: JsonValue | undefined): string {
  return JSON.stringify(value, sortKeys) ?? 'null';
}

function sortKeys(_key: string, value: unknown): unknown {
  // A caller's object may hold one, and JSON.stringify would throw.
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}
