import { phrase, type Finding, type Phrase } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { editDistance } from '../../issues/suggest.js';
import { isObject, type JsonValue } from '../../model/json.js';
import { meetsPattern } from '../match.js';
import type { OneValue } from './stated-values.js';

type Value = JsonValue | undefined;

export interface Difference {
  reason: Phrase;
  /** From 0, nearly the same, to 1. */
  distance: number;
  /** The errors that keep the item from meeting the slice's profile. */
  errors?: readonly Finding[];
}

const MOST_SHOWN = 3;

/** How the values at a discriminator's path miss what a slice states there. */
export function differenceFrom(stated: OneValue, expression: string, values: readonly Value[]): Difference {
  const shown = values.slice(0, MOST_SHOWN);
  if ('valueSet' in stated) return whole('phrase/slice-code', expression, stated.valueSet, shown);
  const parts = nearestParts(stated.value, expression, shown);
  const missed = parts.find(({ distance }) => distance > 0);
  if (!missed || !isObject(stated.value)) return whole('phrase/slice-value', expression, show(stated.value), shown);
  return { reason: missed.reason, distance: meanDistance(parts) };
}

function whole(
  message: 'phrase/slice-code' | 'phrase/slice-value',
  expression: string,
  expected: string,
  values: readonly Value[],
): Difference {
  const found = values.filter((value) => value !== undefined).map((value) => show(value));
  if (found.length === 0) return { reason: phrase('phrase/slice-absent', { expression, expected }), distance: 1 };
  return {
    reason: phrase(message, { expression, expected, value: found.join(', ') }),
    distance: Math.min(...found.map((one) => editDistance(one, expected) / (one.length + expected.length))),
  };
}

function nearestParts(pattern: JsonValue, expression: string, values: readonly Value[]): Difference[] {
  const candidates = values.map((value) => partsOf(pattern, expression, value));
  return candidates.sort((one, other) => meanDistance(one) - meanDistance(other))[0] ?? [];
}

/** One comparison for each primitive of a pattern, so that a message can name the one that differs. */
function partsOf(pattern: JsonValue, expression: string, value: Value): Difference[] {
  if (isObject(pattern) && isObject(value)) {
    const prefix = expression === '$this' ? '' : `${expression}.`;
    return Object.entries(pattern).flatMap(([key, part]) => partsOf(part ?? null, prefix + key, value[key]));
  }
  if (Array.isArray(pattern) && Array.isArray(value) && value.length > 0) {
    return pattern.flatMap((part) => {
      const match = value.find((item) => meetsPattern(item, part));
      return nearestParts(part, expression, match === undefined ? value.slice(0, MOST_SHOWN) : [match]);
    });
  }
  if (meetsPattern(value, pattern)) return [{ reason: phrase('phrase/nothing', {}), distance: 0 }];
  return [whole('phrase/slice-value', expression, show(pattern), [value])];
}

function meanDistance(parts: readonly Difference[]): number {
  return parts.reduce((sum, { distance }) => sum + distance, 0) / Math.max(parts.length, 1);
}
