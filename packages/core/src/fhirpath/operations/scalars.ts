import { Node } from '../../plan/node.js';
import { isText, NONE, singleOf, valueOf, type Item, type Items } from '../item.js';
import { Moment } from '../moment.js';
import { Uncovered } from '../stop.js';
import type { Operation, Operations } from './operation.js';

export const scalarOperations: Operations = {
  '+': (left, right, _, scope) => {
    const [one, other] = [singleOf(left), singleOf(right)];
    if (!isText(one) || !isText(other)) return sum(left, right, NONE, scope);
    const [start, end] = [valueOf(one), valueOf(other)];
    return start === undefined || end === undefined ? NONE : [`${start}${end}`];
  },
  '-': arithmetic((left, right) => left - right),
  '*': arithmetic((left, right) => left * right),
  mod: arithmetic((left, right) => left % right),
  div: arithmetic((left, right) => Math.trunc(left / right)),
  'toString/0': (input, _, __, { host }) => {
    const value = primitiveOf(input);
    if (value === undefined) return NONE;
    return [typeof value === 'number' && input[0] instanceof Node ? host.numberText(input[0]) : String(value)];
  },
  'toInteger/0': (input) => {
    const value = primitiveOf(input);
    return typeof value === 'boolean' || /^[+-]?\d+$/.test(String(value)) ? [Number(value)] : NONE;
  },
  // In UTC, so that a verdict is the same on every machine.
  'today/0': () => [Moment.parse(new Date().toISOString().slice(0, 10)) as Moment],
  'now/0': () => [Moment.parse(new Date().toISOString()) as Moment],
};

const sum = arithmetic((left, right) => left + right);

/** On integers. Decimals, dates and quantities are left to `fhirpath`. */
function arithmetic(calculate: (left: number, right: number) => number): Operation {
  return (left, right) => {
    const one = singleOf(left);
    const other = singleOf(right);
    if (one === undefined || other === undefined) return NONE;
    const result = calculate(integerFrom(one), integerFrom(other));
    return Number.isFinite(result) ? [result] : NONE;
  };
}

function integerFrom(item: Item): number {
  const value = valueOf(item);
  if (typeof value !== 'number' || !Number.isInteger(value)) throw new Uncovered();
  return value;
}

function primitiveOf(input: Items): string | number | boolean | undefined {
  const item = input[0];
  if (input.length > 1 || (item instanceof Node && item.plan.kind !== 'primitive')) throw new Uncovered();
  return item === undefined ? undefined : valueOf(item);
}
