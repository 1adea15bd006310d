import { Node } from '../../plan/node.js';
import { FALSE, fromTruth, NONE, type Item, type Items } from '../item.js';
import { Moment } from '../moment.js';

/** `is`, `as` or `ofType`. Before R5, HL7's engine lets `as` filter a collection, and ignores the case of its type. */
export function typeOperation(operator: 'is' | 'as' | 'ofType', type: string): (input: Items) => Items {
  const name = type.slice(type.indexOf('.') + 1);
  const lowerName = name.toLowerCase();

  function hasType(item: Item): boolean {
    if (!(item instanceof Node)) return !type.startsWith('FHIR.') && systemTypeOf(item) === name;
    if (type.startsWith('System.')) return false;
    const { plan } = item;
    if (operator === 'as' && plan.type.toLowerCase() === lowerName) return true;
    // A code `is` a string, but `as` and `ofType` keep one primitive type apart from another.
    return operator === 'is' || plan.kind !== 'primitive' ? plan.is(name) : plan.type === name;
  }

  if (operator !== 'is') return (input) => input.filter(hasType);
  return (input) => (input.length > 1 ? FALSE : input[0] === undefined ? NONE : fromTruth(hasType(input[0])));
}

function systemTypeOf(value: Exclude<Item, Node>): string {
  if (value instanceof Moment) return value.isTimeOfDay ? 'Time' : value.text.includes('T') ? 'DateTime' : 'Date';
  if (typeof value === 'number') return Number.isInteger(value) ? 'Integer' : 'Decimal';
  return typeof value === 'string' ? 'String' : 'Boolean';
}
