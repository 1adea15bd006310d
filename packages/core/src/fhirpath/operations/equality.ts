import { Decimal } from '../../model/decimal.js';
import { isObject, type JsonValue } from '../../model/json.js';
import { sortedJson } from '../../model/sorted-json.js';
import type { Host, Numbers } from '../host.js';
import {
  isComplex,
  isQuantity,
  isTemporal,
  momentOf,
  systemValueOf,
  textOfValue,
  valueOf,
  type Item,
  type Items,
} from '../item.js';
import { Moment } from '../moment.js';
import { areEqualQuantities, quantitiesOf } from './quantities.js';

/** Up to this many items, comparing each with each beats hashing. */
const FEW = 8;

/** Nothing for two dates that differ only in precision. Primitives compare as text, so `true = 'true'`. */
export function areEqual(one: Item, other: Item, numbers: Numbers): boolean | undefined {
  const quantities = quantitiesOf(one, other, numbers);
  if (quantities) return areEqualQuantities(...quantities);
  if (isComplex(one) || isComplex(other)) {
    return isComplex(one) && isComplex(other) && isSameJson(one.value, other.value);
  }
  const left = valueOf(one);
  const right = valueOf(other);
  if (typeof left === 'number' || typeof right === 'number') {
    return (typeof left !== typeof right || left === right) && keyOf(one, numbers) === keyOf(other, numbers);
  }
  if (left === right) return true;
  if (left === undefined || right === undefined) return false;
  if (typeof left !== typeof right) return String(left) === String(right);
  const moment = isTemporal(other) ? momentOf(one) : undefined;
  const otherMoment = moment && momentOf(other);
  if (!moment || moment.isTimeOfDay !== otherMoment?.isTimeOfDay) return false;
  const order = moment.compare(otherMoment);
  return order === undefined ? undefined : order === 0;
}

export function includes(items: Items, item: Item, host: Host): boolean {
  if (items.length > FEW) return host.state(Indexes).of(items).has(item);
  for (const member of items) if (areEqual(member, item, host)) return true;
  return false;
}

export function distinct(items: Items, numbers: Numbers): Items {
  if (items.length < 2) return items;
  if (items.length <= FEW) {
    return items.filter((item, at) => !items.some((other, before) => before < at && areEqual(other, item, numbers)));
  }
  const seen = new ItemSet(numbers);
  return items.filter((item) => seen.add(item));
}

/** Holds no two items that are equal. */
export class ItemSet {
  private readonly keys = new Set<string>();
  /** Equal quantities may have different units, so a key does not find them all. */
  private readonly quantities: Item[] = [];

  constructor(private readonly numbers: Numbers) {}

  has(item: Item, key = keyOf(item, this.numbers)): boolean {
    return this.keys.has(key) || (isQuantity(item) && this.quantities.some((one) => areEqual(one, item, this.numbers)));
  }

  /** Whether it is new. */
  add(item: Item): boolean {
    const key = keyOf(item, this.numbers);
    if (this.has(item, key)) return false;
    this.keys.add(key);
    if (isQuantity(item)) this.quantities.push(item);
    return true;
  }
}

/** Hashes a collection once, however often it is searched. */
class Indexes {
  private readonly sets = new WeakMap<Items, ItemSet>();

  constructor(private readonly numbers: Numbers) {}

  of(items: Items): ItemSet {
    let set = this.sets.get(items);
    if (!set) {
      this.sets.set(items, (set = new ItemSet(this.numbers)));
      for (const item of items) set.add(item);
    }
    return set;
  }
}

/** Items with one key are equal. Only what is not plain text starts with a NUL, which FHIR's strings do not hold. */
function keyOf(item: Item, numbers: Numbers): string {
  const value = systemValueOf(item, numbers);
  if (isComplex(item)) return `\0${value === undefined ? '' : textOfValue(value)}${sortedJson(item.value)}`;
  if (typeof value !== 'object') return String(value ?? '\0');
  if (value instanceof Moment && value.parts.length > 3) return `\0@${value.parts.join()}${value.zone && 'Z'}`;
  return value instanceof Decimal ? value.canonical : value.text;
}

function isSameJson(one: JsonValue | undefined, other: JsonValue | undefined): boolean {
  if (one === other) return true;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isSameJson(item, other[index]));
  }
  if (!isObject(one) || !isObject(other)) return false;
  for (const key in one) if (!isSameJson(one[key], other[key])) return false;
  for (const key in other) if (one[key] === undefined && other[key] !== undefined) return false;
  return true;
}
