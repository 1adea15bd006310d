import { Decimal } from '../model/decimal.js';
import { stringAt, type JsonObject, type JsonValue } from '../model/json.js';
import { UCUM } from './built-in/ucum.js';
import { compareQuantities, convertUcum } from './compare-quantities.js';

/** A quantity with an exact value. */
export interface Measure {
  value: Decimal;
  system?: string | undefined;
  code?: string | undefined;
  unit?: string | undefined;
}

export function measureOf(quantity: JsonValue | undefined, value: Decimal): Measure {
  const [system, code, unit] = ['system', 'code', 'unit'].map((key) => stringAt(quantity, key));
  return { value, system, code, unit };
}

/** As `compareQuantities`, but exact wherever the units are the same or differ by a decimal factor. */
export function compareMeasures(one: Measure, other: Measure): number | undefined {
  const order = compareQuantities(approximate(one), approximate(other));
  const isBeyondDoubles = [one, other].some(({ value }) => Math.abs(value.toNumber()) > 1e300);
  if (order === undefined || (order !== 0 && !isBeyondDoubles)) return order;
  if (one.code === other.code) return one.value.compare(other.value);
  try {
    return scaled(one.value, one.code ?? '', other.code ?? '')?.compare(other.value) ?? order;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function approximate({ value, system, code, unit }: Measure): JsonObject {
  return { value: Math.min(Math.max(value.toNumber(), -1e301), 1e301), system, code, unit };
}

/** Its value in the unit of another. Nothing where the units forbid it. */
export function valueIn({ value, system, code, unit }: Measure, target: Omit<Measure, 'value'>): Decimal | undefined {
  if (system !== target.system) return undefined;
  if (code === target.code) return code !== undefined || unit === target.unit ? value : undefined;
  if (system !== UCUM || code === undefined || target.code === undefined) return undefined;
  return scaled(value, code, target.code) ?? rounded(convertUcum(value.toNumber(), code, target.code), 13);
}

/** Nothing unless one unit is a short decimal multiple of the other, as a pound is 0.45359237 kg. */
function scaled(value: Decimal, from: string, to: string): Decimal | undefined {
  if (convertUcum(0, from, to) !== 0) return undefined;
  const factor = shortFactor(from, to);
  if (factor) return value.times(factor).withoutTrailingZeros();
  const divisor = shortFactor(to, from);
  return divisor && value.over(divisor);
}

function shortFactor(from: string, to: string): Decimal | undefined {
  const factor = convertUcum(1, from, to);
  const short = rounded(factor, 11);
  return short?.text === rounded(factor, 15)?.text ? short : undefined;
}

function rounded(value: number | undefined, digits: number): Decimal | undefined {
  return value === undefined || !Number.isFinite(value)
    ? undefined
    : new Decimal(`${Number(value.toPrecision(digits))}`);
}
