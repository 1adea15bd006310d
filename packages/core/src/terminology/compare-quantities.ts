import { loadUcum } from '#libraries';
import { stringAt, type JsonObject } from '../model/json.js';
import { forConverter, isUcumUnit, UCUM } from './built-in/ucum.js';

/** Conversion goes through binary fractions, so values this close are the same. */
const TOLERANCE = 1e-12;

/** Negative, zero or positive as `one` is less than, equal to or more than `other`. Undefined where units forbid it. */
export function compareQuantities(one: JsonObject, other: JsonObject): number | undefined {
  const { value } = one;
  const limit = other['value'];
  if (typeof value !== 'number' || typeof limit !== 'number' || one['system'] !== other['system']) return undefined;
  const from = stringAt(one, 'code');
  const to = stringAt(other, 'code');
  if (from === to) return from !== undefined || one['unit'] === other['unit'] ? Math.sign(value - limit) : undefined;
  if (one['system'] !== UCUM || from === undefined || to === undefined) return undefined;
  const converted = convertUcum(value, from, to);
  if (converted === undefined) return undefined;
  return Math.abs(converted - limit) <= TOLERANCE * Math.abs(limit) ? 0 : Math.sign(converted - limit);
}

export function convertUcum(value: number, from: string, to: string): number | undefined {
  // The library writes to the console about a malformed unit.
  if (!isUcumUnit(from) || !isUcumUnit(to)) return undefined;
  const { status, toVal } = loadUcum().convertUnitTo(forConverter(from), value, forConverter(to));
  return status === 'succeeded' ? (toVal ?? undefined) : undefined;
}
