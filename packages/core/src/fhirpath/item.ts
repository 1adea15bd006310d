import { Node } from '../plan/node.js';
import { Moment } from './moment.js';
import { Failure, Malformed } from './stop.js';

/** One member of a FHIRPath collection: part of the instance, or a value that the expression made. */
export type Item = Node | Value;
export type Items = readonly Item[];
export type Value = string | number | boolean | Moment;

// Shared, so that logic allocates nothing.
export const NONE: Items = [];
export const TRUE: Items = [true];
export const FALSE: Items = [false];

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

/** A primitive's value as JSON has it, so a date is text. Nothing for any other node. */
export function valueOf(item: Item): string | number | boolean | undefined {
  if (!(item instanceof Node)) return item instanceof Moment ? item.text : item;
  const { value, plan } = item;
  if (value === undefined || plan.kind !== 'primitive') return undefined;
  if (typeof value !== jsonKindOf(plan.type)) throw new Malformed();
  return value as string | number | boolean;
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

/** Nothing unless the item is a date or a time that has a value. */
export function momentOf(item: Item): Moment | undefined {
  if (!(item instanceof Node)) return item instanceof Moment ? item : undefined;
  if (!isTemporal(item) || item.value === undefined) return undefined;
  const moment = Moment.parse(valueOf(item) as string, item.plan.type === 'time');
  if (!moment) throw new Malformed();
  return moment;
}

/** Whether the string functions apply. They give nothing for a number or a date. */
export function isText(item: Item | undefined): item is Node | string {
  if (!(item instanceof Node)) return typeof item === 'string';
  return item.plan.kind === 'primitive' && jsonKindOf(item.plan.type) === 'string' && !isTemporal(item);
}
