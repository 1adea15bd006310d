import { Decimal } from '../model/decimal.js';
import { childOf, Node } from '../plan/node.js';
import { measureOf } from '../terminology/measure.js';
import type { Numbers } from './host.js';
import { Moment, type MomentType } from './moment.js';
import { Quantity } from './quantity.js';
import { Failure, Malformed } from './stop.js';

/** One member of a FHIRPath collection: part of the instance, or a value that the expression made. */
export type Item = Node | Value;
export type Items = readonly Item[];
/** A `number` is an Integer. */
export type Value = string | number | boolean | Decimal | Quantity | Moment | TypeInfo;

/** A whole number beyond 32 bits, or one written as `1L`. */
export class Long extends Decimal {}

/** What `type()` gives. */
export class TypeInfo {
  constructor(
    readonly namespace: string,
    readonly name: string,
  ) {}

  get text(): string {
    return `${this.namespace}.${this.name}`;
  }
}

// Shared, so that logic allocates nothing.
export const NONE: Items = [];
export const TRUE: Items = [true];
export const FALSE: Items = [false];

export function fromItem(item: Item | undefined): Items {
  return item === undefined ? NONE : [item];
}

export function fromTruth(truth: boolean | undefined): Items {
  return truth === undefined ? NONE : truth ? TRUE : FALSE;
}

/** https://hl7.org/fhirpath/N1/#singleton-evaluation-of-collections */
export function truthOf(items: Items): boolean | undefined {
  if (items === TRUE) return true;
  if (items === FALSE) return false;
  const item = singleOf(items);
  if (!(item instanceof Node)) return item === undefined ? undefined : item !== false;
  return item.plan.type === 'boolean' ? (valueOf(item) as boolean | undefined) : true;
}

export function singleOf(items: Items): Item | undefined {
  if (items.length > 1) throw new Failure();
  return items[0];
}

/** A primitive's value as JSON has it, so a date is text and a decimal is rounded. Nothing for any other node. */
export function valueOf(item: Item): string | number | boolean | undefined {
  if (typeof item !== 'object') return item;
  if (!(item instanceof Node)) return item instanceof Decimal ? item.toNumber() : item.text;
  const { value, plan } = item;
  if (value === undefined || plan.kind !== 'primitive') return undefined;
  if (typeof value !== jsonKindOf(plan.type)) throw new Malformed();
  return value as string | number | boolean;
}

/** https://hl7.org/fhir/R4/fhirpath.html#types. Nothing for a node that has no value, or no such type. */
export function systemValueOf(item: Item | undefined, numbers: Numbers): Value | undefined {
  if (!(item instanceof Node)) return item;
  if (isQuantity(item)) {
    if (!item.content) throw new Malformed();
    const value = decimalOf(childOf(item, 'value'), numbers);
    return value && new Quantity(measureOf(item.value, value), 'element');
  }
  const value = valueOf(item);
  if (value === undefined) return undefined;
  if (item.plan.type === 'integer64') return longFrom(String(value));
  if (typeof value !== 'number') return momentOf(item) ?? value;
  return item.plan.type !== 'decimal' && Number.isInteger(value) ? value : new Decimal(numbers.numberText(item));
}

function longFrom(text: string): Long {
  if (!/^[+-]?\d+$/.test(text)) throw new Malformed();
  return new Long(text.replace('+', ''));
}

/** Nothing unless the item is a number of some type. */
export function decimalOf(item: Item | undefined, numbers: Numbers): Decimal | undefined {
  const value = systemValueOf(item, numbers);
  return typeof value === 'number' ? new Decimal(String(value)) : value instanceof Decimal ? value : undefined;
}

export function isInteger(value: number): boolean {
  return (value | 0) === value;
}

/** An Integer, or a Long where it does not fit. */
export function wholeNumber(value: Decimal): number | Long {
  return isInteger(value.toNumber()) ? value.toNumber() | 0 : new Long(value.text);
}

/** What `toString()` gives. */
export function textOfValue(value: Value): string {
  return typeof value === 'object' ? value.text : String(value);
}

export function isQuantity(item: Item): boolean {
  return item instanceof Node ? item.plan.kind !== 'primitive' && item.plan.is('Quantity') : item instanceof Quantity;
}

export function isComplex(item: Item | undefined): item is Node {
  return item instanceof Node && item.plan.kind !== 'primitive';
}

function jsonKindOf(type: string): string {
  if (type === 'decimal' || type === 'integer' || type === 'positiveInt' || type === 'unsignedInt') return 'number';
  return type === 'boolean' ? 'boolean' : 'string';
}

export function isTemporal(item: Item | undefined): boolean {
  if (!(item instanceof Node)) return item instanceof Moment;
  const { type } = item.plan;
  return type === 'dateTime' || type === 'date' || type === 'instant' || type === 'time';
}

const MOMENT_TYPES: Readonly<Record<string, MomentType>> = { date: 'Date', time: 'Time' };

/** Nothing unless the item is a date or a time that has a value. */
export function momentOf(item: Item): Moment | undefined {
  if (!(item instanceof Node)) return item instanceof Moment ? item : undefined;
  if (!isTemporal(item) || item.value === undefined) return undefined;
  const moment = Moment.parse(valueOf(item) as string, MOMENT_TYPES[item.plan.type] ?? 'DateTime');
  if (!moment) throw new Malformed();
  return moment;
}

/** Whether the string functions apply. They give nothing for a number or a date. */
export function isText(item: Item | undefined): item is Node | string {
  if (!(item instanceof Node)) return typeof item === 'string';
  return (
    item.plan.kind === 'primitive' &&
    jsonKindOf(item.plan.type) === 'string' &&
    !isTemporal(item) &&
    item.plan.type !== 'integer64'
  );
}
