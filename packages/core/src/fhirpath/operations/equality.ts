import { isObject, type JsonValue } from '../../model/json.js';
import { sortedJson } from '../../model/sorted-json.js';
import { Node } from '../../plan/node.js';
import type { Host } from '../host.js';
import { isTemporal, momentOf, valueOf, type Item, type Items } from '../item.js';

/** Up to this many items, comparing each with each beats hashing. */
const FEW = 8;

/** Nothing for two dates that differ only in precision. Primitives compare as text, so `true = 'true'`. */
export function areEqual(one: Item, other: Item): boolean | undefined {
  if (isComplex(one) || isComplex(other)) {
    return isComplex(one) && isComplex(other) && isSameJson(one.value, other.value);
  }
  const left = valueOf(one);
  const right = valueOf(other);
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
  if (items.length > FEW) return host.state(Indexes).of(items).has(keyOf(item));
  for (const member of items) if (areEqual(member, item)) return true;
  return false;
}

export function distinct(items: Items): Items {
  if (items.length < 2) return items;
  if (items.length <= FEW) {
    return items.filter((item, index) => !items.some((other, before) => before < index && areEqual(other, item)));
  }
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** Hashes a collection once, however often it is searched. */
class Indexes {
  private readonly keys = new WeakMap<Items, Set<string>>();

  of(items: Items): Set<string> {
    let keys = this.keys.get(items);
    if (!keys) this.keys.set(items, (keys = new Set(items.map(keyOf))));
    return keys;
  }
}

function isComplex(item: Item): item is Node {
  return item instanceof Node && item.plan.kind !== 'primitive';
}

/** The same for equal items. Only what is not plain text starts with a NUL, which FHIR's strings do not hold. */
function keyOf(item: Item): string {
  if (isComplex(item)) return `\0${sortedJson(item.value)}`;
  const moment = momentOf(item);
  if (moment && moment.parts.length > 3) return `\0@${moment.parts.join()}`;
  return String(valueOf(item) ?? '\0');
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
