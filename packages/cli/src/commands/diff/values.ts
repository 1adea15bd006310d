import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonValue, type TypedValue } from '@fhir-realms/core';
import { byRank, directionOf, reverse, type Judgement, type Pair } from './change.js';

export interface StatedValue {
  kind: 'fixed' | 'pattern';
  value: TypedValue;
}

export function compareStatedValues({ before, after }: Pair<StatedValue>): Judgement {
  const direction = directionOf(!implies(before, after), !implies(after, before));
  if (before.kind === after.kind || direction === 'both') return { direction };
  return { direction, note: 'A fixed value allows nothing beside it, not even an extension; a pattern does.' };
}

/** Whether all that meets one meets the other: https://hl7.org/fhir/R4/elementdefinition-definitions.html#ElementDefinition.pattern_x_ */
function implies(one: StatedValue, other: StatedValue): boolean {
  const [own, wanted] = [one.value.value, other.value.value];
  if (other.kind === 'pattern') return contains(own, wanted);
  return one.kind === 'fixed' && isDeepStrictEqual(own, wanted);
}

function contains(value: JsonValue | undefined, pattern: JsonValue | undefined): boolean {
  if (Array.isArray(pattern)) {
    return Array.isArray(value) && pattern.every((part) => value.some((item) => contains(item, part)));
  }
  if (!isObject(pattern)) return value === pattern;
  return isObject(value) && Object.entries(pattern).every(([key, part]) => contains(value[key], part));
}

export function compareBounds(kind: 'minValue' | 'maxValue', { before, after }: Pair<TypedValue>): Judgement {
  const [one, other] = [measure(before.value), measure(after.value)];
  if (!one || !other || one.scale !== other.scale) {
    return { direction: 'unclear', note: 'The two bounds differ in unit or precision.' };
  }
  const direction = byRank(one.amount, other.amount);
  return { direction: kind === 'minValue' ? direction : reverse(direction) };
}

/** Amounts on one scale can be ordered. */
function measure(value: JsonValue): { amount: number; scale: string } | undefined {
  if (typeof value === 'number') return { amount: value, scale: 'number' };
  if (isObject(value)) {
    const { value: amount, system, code, unit } = value;
    return typeof amount === 'number' ? { amount, scale: JSON.stringify([system, code ?? unit]) } : undefined;
  }
  const text = String(value);
  const isTime = text[2] === ':';
  const amount = Date.parse(isTime ? `1970-01-01T${text}Z` : text);
  return Number.isNaN(amount)
    ? undefined
    : { amount, scale: isTime ? 'time' : text.includes('T') ? 'instant' : `date ${text.length}` };
}
