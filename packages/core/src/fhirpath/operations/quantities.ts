// https://hl7.org/fhirpath/N1/#quantity-equality
import { Decimal } from '../../model/decimal.js';
import { compareMeasures } from '../../terminology/measure.js';
import type { Numbers } from '../host.js';
import { isQuantity, systemValueOf, type Item, type Value } from '../item.js';
import { Quantity } from '../quantity.js';

/** Nothing unless one is a quantity with a value, and the other is too or is a number. */
export function quantitiesOf(one: Item, other: Item, numbers: Numbers): [Quantity, Quantity] | undefined {
  if (!isQuantity(one) && !isQuantity(other)) return undefined;
  const [left, right] = [one, other].map((item) => asQuantity(systemValueOf(item, numbers)));
  return left && right && [left, right];
}

export function asQuantity(value: Value | undefined): Quantity | undefined {
  if (typeof value === 'number') return Quantity.of(new Decimal(String(value)), '1');
  return value instanceof Decimal ? Quantity.of(value, '1') : value instanceof Quantity ? value : undefined;
}

/** HL7's engine goes by the unit's text, so two numbers with the same text compare even where their codes do not. */
export function orderOfQuantities(one: Quantity, other: Quantity): number | undefined {
  return compareMeasures(one, other) ?? (one.unit === other.unit ? one.value.compare(other.value) : undefined);
}

/** Nothing for a calendar's years or months against a length of time that is fixed. */
export function areEqualQuantities(one: Quantity, other: Quantity): boolean | undefined {
  const isElement = one.origin === 'element' || other.origin === 'element';
  const order = compareMeasures(one, other);
  if (order !== undefined) return isElement || isOfCalendar(one) === isOfCalendar(other) ? order === 0 : undefined;
  const isByText = one.unit === other.unit && (one.code === undefined || other.code === undefined);
  return isByText && one.unit !== undefined && one.value.compare(other.value) === 0;
}

function isOfCalendar({ origin, isInMonths }: Quantity): boolean {
  return origin === 'calendar' && isInMonths;
}
