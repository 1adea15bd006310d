import type { JsonValue, Location } from '../../model/json.js';
import { skipSpace } from '../characters.js';
import { countProperties } from '../nesting.js';
import { Char, Cursor, isEscaped, startsNumber } from './cursor.js';

/** The value is known to be within the limit. `Infinity` would slow the counting everywhere, as a float. */
const ANY_DEPTH = 1_000_000;

/**
 * Where each key of valid JSON has its closing quote, from a hop between colons. It errs only by listing too many, so
 * if the parsed value has as many properties, no key is repeated and the list is exact.
 */
export function findKeyEnds(text: string): number[] {
  const ends: number[] = [];
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    let code = text.charCodeAt(before);
    while (code <= Char.Space) code = text.charCodeAt(--before);
    if (code === Char.Quote && (text.charCodeAt(before - 1) !== Char.Backslash || !isEscaped(text, before))) {
      ends.push(before);
    }
  }
  return ends;
}

/**
 * A location's offset without reading the text up to it: its last key is the nth of the value, and so of the text.
 * Absent where that does not hold, or the location is not there.
 */
export function offsetByKeys(
  text: string,
  root: JsonValue,
  keyEnds: readonly number[],
  location: Location,
): number | undefined {
  const index = location.at(-1);
  const depth = typeof index === 'number' ? location.length - 1 : location.length;
  const key = location[depth - 1];
  if (typeof key !== 'string') return index === undefined ? skipSpace(text, 0) : undefined;
  const end = keyEnds[keysUpTo(root, location, depth) - 1];
  if (end === undefined) return undefined;
  if (typeof index !== 'number') {
    // A key with an escape is longer in the text.
    const start = end - key.length - 1;
    return text.startsWith(key, start + 1) && text.charCodeAt(start) === Char.Quote && !isEscaped(text, start)
      ? start
      : undefined;
  }
  const cursor = new Cursor(text, text.indexOf(':', end) + 1);
  if (cursor.code !== Char.OpenBracket) return undefined;
  for (let passed = 0; cursor.nextItem(); passed++) {
    if (passed === index) return cursor.at;
    cursor.skipValue();
  }
  return undefined;
}

/** How many keys there are up to and including the one at the end of a location's first steps. NaN if unknown. */
function keysUpTo(root: JsonValue, location: Location, depth: number): number {
  let count = 0;
  let value: JsonValue | undefined = root;
  for (let at = 0; at < depth; at++) {
    const step = location[at];
    if (typeof value !== 'object' || value === null) return NaN;
    if (Array.isArray(value)) {
      if (typeof step !== 'number') return NaN;
      for (let index = 0; index < step; index++) count += keysIn(value[index]);
      value = value[step];
      continue;
    }
    if (typeof step !== 'string' || !Object.hasOwn(value, step)) return NaN;
    for (const key in value) {
      // An object lists keys that are numbers first, wherever the text has them.
      if (startsNumber(key.charCodeAt(0))) return NaN;
      count++;
      if (key === step) break;
      count += keysIn(value[key]);
    }
    value = value[step];
  }
  return count;
}

function keysIn(value: JsonValue | undefined): number {
  return typeof value === 'object' && value !== null ? countProperties(value, ANY_DEPTH) : 0;
}
