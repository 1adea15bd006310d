import { Decimal } from '../../model/decimal.js';
import { Node } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';
import { FALSE, fromTruth, Long, NONE, TypeInfo, type Item, type Items, type Value } from '../item.js';
import { Moment } from '../moment.js';
import { Quantity } from '../quantity.js';
import { Failure } from '../stop.js';

const SYSTEM_TYPES = new Set(
  'Boolean String Integer Long Decimal Date DateTime Time Quantity SimpleTypeInfo'.split(' '),
);

/** `is`, `as` or `ofType`. Before R5, HL7's engine lets `as` filter a collection, and ignores the case of its type. */
export function typeOperation(
  operator: 'is' | 'as' | 'ofType',
  type: string,
): (input: Items, registry: Registry) => Items {
  const name = type.slice(type.indexOf('.') + 1);
  const lowerName = name.toLowerCase();

  function hasType(item: Item): boolean {
    if (!(item instanceof Node)) return !type.startsWith('FHIR.') && systemTypeOf(item) === name;
    if (type.startsWith('System.')) return false;
    const { plan } = item;
    if (operator === 'as' && plan.type.toLowerCase() === lowerName && !plan.registry.base.hasStrictCasts) return true;
    // A code `is` a string, but `as` and `ofType` keep one primitive type apart from another.
    return operator === 'is' || plan.kind !== 'primitive' ? plan.is(name) : plan.type === name;
  }

  if (operator === 'is') {
    return (input) => (input.length > 1 ? FALSE : input[0] === undefined ? NONE : fromTruth(hasType(input[0])));
  }
  let isKnown = SYSTEM_TYPES.has(name);
  return (input, registry) => {
    if (operator === 'as' && input.length > 1 && registry.base.hasStrictCasts) throw new Failure();
    const kept = input.filter(hasType);
    if (kept.length === 0 && input.length > 0 && !(isKnown ||= isFhirType(name, registry))) throw new Failure();
    return kept;
  };
}

function isFhirType(name: string, registry: Registry): boolean {
  const spellings = [
    name,
    name.replace(/^./, (first) => first.toLowerCase()),
    name.replace(/^./, (first) => first.toUpperCase()),
  ];
  return spellings.some((spelling) => registry.typeShape(spelling) !== undefined);
}

export function typeOf(item: Item): TypeInfo {
  return item instanceof Node ? new TypeInfo('FHIR', item.plan.type) : new TypeInfo('System', systemTypeOf(item));
}

function systemTypeOf(value: Value): string {
  if (value instanceof Moment) return value.type;
  if (value instanceof Decimal) return value instanceof Long ? 'Long' : 'Decimal';
  if (typeof value === 'object') return value instanceof Quantity ? 'Quantity' : 'SimpleTypeInfo';
  return typeof value === 'number' ? 'Integer' : typeof value === 'string' ? 'String' : 'Boolean';
}
