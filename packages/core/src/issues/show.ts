import type { JsonValue } from '../model/json.js';
import { sortedJson } from '../model/sorted-json.js';

const LONGEST_SHOWN = 160;

/** A value as JSON, cut short enough for a message. Keys are sorted, so that JSON and XML give the same text. */
export function show(value: JsonValue | undefined): string {
  const text = sortedJson(typeof value === 'string' ? clip(value) : value);
  return typeof value === 'string' ? text : clip(text, 2 * LONGEST_SHOWN);
}

export function clip(text: string, length = LONGEST_SHOWN): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
