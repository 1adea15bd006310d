import { FALSE, fromTruth, NONE, singleOf, TRUE, truthOf, valueOf, type Item, type Items } from '../item.js';
import type { Scope } from '../scope.js';
import { Failure } from '../stop.js';
import { allChildrenIn, descendantsOf } from './children.js';
import { distinct, includes } from './equality.js';
import type { Operation, Operations } from './operation.js';
import { typeOf } from './types.js';

const union: Operation = (left, right, _, { host }) => distinct(left.concat(right), host);

export const collectionOperations: Operations = {
  'exists/0': (input) => (input.length > 0 ? TRUE : FALSE),
  'empty/0': (input) => (input.length > 0 ? FALSE : TRUE),
  'count/0': (input) => [input.length],
  'first/0': (input) => (input.length > 1 ? input.slice(0, 1) : input),
  'last/0': (input) => input.slice(-1),
  'tail/0': (input) => input.slice(1),
  'single/0': (input) => (singleOf(input) === undefined ? NONE : input),
  'skip/1': (input, count) => input.slice(Math.max(integerOf(count), 0)),
  'take/1': (input, count) => input.slice(0, Math.max(integerOf(count), 0)),
  '[]': (input, index) => {
    const item = index.length === 0 ? undefined : input[integerOf(index)];
    return item === undefined ? NONE : [item];
  },
  'type/0': (input) => input.map(typeOf),
  'children/0': allChildrenIn,
  'descendants/0': descendantsOf,
  '|': union,
  'union/1': union,
  'combine/1': (input, other) => input.concat(other),
  'distinct/0': (input, _, __, { host }) => distinct(input, host),
  'isDistinct/0': (input, _, __, { host }) => fromTruth(distinct(input, host).length === input.length),
  'intersect/1': (input, other, _, { host }) =>
    distinct(
      input.filter((item) => includes(other, item, host)),
      host,
    ),
  'exclude/1': (input, other, _, { host }) => input.filter((item) => !includes(other, item, host)),
  'subsetOf/1': (input, other, _, scope) => isSubset(input, other, scope),
  'supersetOf/1': (input, other, _, scope) => isSubset(other, input, scope),
  // Where the specification wants one item, HL7's engine takes several, and all must be members.
  in: (left, right, _, scope) => (left.length === 0 ? NONE : isSubset(left, right, scope)),
  contains: (left, right, _, scope) => (right.length === 0 ? NONE : isSubset(right, left, scope)),
  'allTrue/0': (input) => fromTruth(input.every((item) => booleanOf(item) === true)),
  'anyTrue/0': (input) => fromTruth(input.some((item) => booleanOf(item) === true)),
  'allFalse/0': (input) => fromTruth(input.every((item) => booleanOf(item) === false)),
  'anyFalse/0': (input) => fromTruth(input.some((item) => booleanOf(item) === false)),
  'not/0': (input) => {
    const truth = truthOf(input);
    return truth === undefined ? NONE : truth ? FALSE : TRUE;
  },
};

function isSubset(items: Items, others: Items, { host }: Scope): Items {
  for (const item of items) if (!includes(others, item, host)) return FALSE;
  return TRUE;
}

export function integerOf(items: Items): number {
  const item = singleOf(items);
  const value = item === undefined ? undefined : valueOf(item);
  if (typeof value !== 'number' || !Number.isInteger(value)) throw new Failure();
  return value;
}

function booleanOf(item: Item): boolean | undefined {
  const value = valueOf(item);
  if (value !== undefined && typeof value !== 'boolean') throw new Failure();
  return value;
}
