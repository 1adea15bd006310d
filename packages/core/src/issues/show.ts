import type { JsonValue } from '../model/json.js';

const LONGEST_SHOWN = 160;

/** A value as JSON, cut short enough for a message. Keys are sorted, so that JSON and XML give the same text. */
export function show(value: JsonValue | undefined): string {
  const text = JSON.stringify(typeof value === 'string' ? clip(value) : value, sortKeys) ?? 'null';
  return typeof value === 'string' ? text : clip(text, 2 * LONGEST_SHOWN);
}

export function clip(text: string, length = LONGEST_SHOWN): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}
