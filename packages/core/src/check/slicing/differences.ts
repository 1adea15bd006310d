import { phrase, type Finding, type Phrase } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { editDistance } from '../../issues/suggest.js';
import { isObject, type JsonValue, type Location } from '../../model/json.js';
import { locationOf, type Node } from '../../plan/node.js';
import { meetsPattern } from '../match.js';
import type { OneValue } from './stated-values.js';

export interface Difference {
  reason: Phrase;
  /** From 0, nearly the same, to 1. */
  distance: number;
  /** The value that differs, where there is one. */
  location?: Location | undefined;
  /** The errors that keep the item from meeting the slice's profile. */
  errors?: readonly Finding[];
}

/** A value of the instance. It is absent for a primitive that has only extensions. */
interface Found {
  value: JsonValue | undefined;
  location: Location;
}

const MOST_SHOWN = 3;

/** What a pattern speaks of. One that has children speaks of a primitive's id and extensions. */
export function valueFor(node: Node, pattern: JsonValue): JsonValue | undefined {
  return isObject(pattern) ? node.content : node.value;
}

/** How the values at a discriminator's path miss what a slice states there. */
export function differenceFrom(stated: OneValue, expression: string, nodes: readonly Node[]): Difference {
  const shown = nodes.slice(0, MOST_SHOWN);
  if ('valueSet' in stated) return whole('phrase/slice-code', expression, stated.valueSet, shown);
  const { value: pattern } = stated;
  const found = shown.map((node) => ({
    value: valueFor(node, pattern),
    location: locationOf(node, isObject(pattern)),
  }));
  const parts = nearestParts(pattern, expression, found);
  const missed = parts.find(({ distance }) => distance > 0);
  if (!missed || !isObject(pattern)) return whole('phrase/slice-value', expression, show(pattern), found);
  return { ...missed, distance: meanDistance(parts) };
}

function whole(
  message: 'phrase/slice-code' | 'phrase/slice-value',
  expression: string,
  expected: string,
  found: readonly Found[],
): Difference {
  const present = found.filter(({ value }) => value !== undefined);
  const absent = message === 'phrase/slice-code' ? 'phrase/slice-code-absent' : 'phrase/slice-absent';
  if (present.length === 0) return { reason: phrase(absent, { expression, expected }), distance: 1 };
  const texts = present.map(({ value }) => show(value));
  const distances = texts.map((text) => editDistance(text, expected) / (text.length + expected.length));
  const distance = Math.min(...distances);
  const reason = phrase(message, { expression, expected, value: texts.join(', ') });
  return { reason, distance, location: present[distances.indexOf(distance)]?.location };
}

function nearestParts(pattern: JsonValue, expression: string, found: readonly Found[]): Difference[] {
  const candidates = found.map((one) => partsOf(pattern, expression, one));
  return candidates.sort((one, other) => meanDistance(one) - meanDistance(other))[0] ?? [];
}

/** One comparison for each primitive of a pattern, so that a message can name the one that differs. */
function partsOf(pattern: JsonValue, expression: string, { value, location }: Found): Difference[] {
  if (isObject(pattern) && isObject(value)) {
    const prefix = expression === '$this' ? '' : `${expression}.`;
    return Object.entries(pattern).flatMap(([key, part]) =>
      partsOf(part ?? null, prefix + key.replace(/^_/, ''), { value: value[key], location: [...location, key] }),
    );
  }
  if (Array.isArray(pattern) && Array.isArray(value) && value.length > 0) {
    const items = value.map((item, index) => ({ value: item, location: [...location, index] }));
    return pattern.flatMap((part) => {
      const match = items.find((item) => meetsPattern(item.value, part));
      return nearestParts(part, expression, match ? [match] : items.slice(0, MOST_SHOWN));
    });
  }
  if (meetsPattern(value, pattern)) return [{ reason: phrase('phrase/nothing', {}), distance: 0 }];
  return [whole('phrase/slice-value', expression, show(pattern), [{ value, location }])];
}

function meanDistance(parts: readonly Difference[]): number {
  return parts.reduce((sum, { distance }) => sum + distance, 0) / Math.max(parts.length, 1);
}
