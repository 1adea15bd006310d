import type { Numbers } from '../host.js';
import {
  decimalOf,
  FALSE,
  fromTruth,
  isComplex,
  isTemporal,
  isText,
  momentOf,
  NONE,
  systemValueOf,
  TRUE,
  valueOf,
  type Item,
  type Items,
} from '../item.js';
import { sortAsText } from '../moment.js';
import { Failure, Malformed } from '../stop.js';
import { areEqual } from './equality.js';
import { areEquivalent } from './equivalence.js';
import type { Operation, Operations } from './operation.js';
import { orderOfQuantities, quantitiesOf } from './quantities.js';

export const comparisonOperations: Operations = {
  '=': (left, right, _, { host }) => fromTruth(areAllEqual(left, right, host)),
  '!=': (left, right, _, { host }) => {
    const isEqual = areAllEqual(left, right, host);
    return isEqual === undefined ? NONE : isEqual ? FALSE : TRUE;
  },
  '~': (left, right, _, { host }) => fromTruth(areEquivalent(left, right, host)),
  '!~': (left, right, _, { host }) => fromTruth(!areEquivalent(left, right, host)),
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
};

function areAllEqual(left: Items, right: Items, numbers: Numbers): boolean | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
  if (left.length !== right.length) return false;
  let result: true | undefined = true;
  for (let index = 0; index < left.length; index++) {
    const isEqual = areEqual(left[index] as Item, right[index] as Item, numbers);
    if (isEqual === false) return false;
    result &&= isEqual;
  }
  return result;
}

function ordering(accepts: (order: number) => boolean): Operation {
  return (left, right, _, scope) => {
    if (left.length !== 1 || right.length !== 1) return NONE;
    const order = orderOf(left[0], right[0], scope.host);
    if (order !== undefined) return fromTruth(accepts(order));
    if ([...left, ...right].some((item) => systemValueOf(item, scope.host) === undefined))
      scope.incomparable = 'absent-value';
    else if (isTemporal(left[0])) scope.incomparable = 'precision';
    return NONE;
  };
}

export function orderOf(one: Item | undefined, other: Item | undefined, numbers: Numbers): number | undefined {
  if (one === undefined || other === undefined) return undefined;
  if (isMalformed(one) || isMalformed(other)) throw new Malformed();
  const quantities = quantitiesOf(one, other, numbers);
  if (quantities) return orderOfQuantities(...quantities);
  const left = valueOf(one);
  const right = valueOf(other);
  if (left === undefined || right === undefined) return undefined;
  if (isTemporal(one) && isTemporal(other)) {
    if (!sortAsText(left as string, right as string)) return orderOfMoments(one, other);
  } else if (
    !(isText(one) && isText(other)) &&
    !(typeof left === 'number' && typeof right === 'number' && left !== right)
  ) {
    return orderOfNumbers(one, other, numbers);
  }
  return left < right ? -1 : left > right ? 1 : 0;
}

function orderOfNumbers(one: Item, other: Item, numbers: Numbers): number {
  const [left, right] = [decimalOf(one, numbers), decimalOf(other, numbers)];
  if (!left || !right) throw new Failure();
  return left.compare(right);
}

function orderOfMoments(one: Item, other: Item): number | undefined {
  const left = momentOf(one);
  const right = momentOf(other);
  if (!left || !right) return undefined;
  if (left.isTimeOfDay !== right.isTimeOfDay) throw new Failure();
  return left.compare(right);
}

function isMalformed(item: Item): boolean {
  return isComplex(item) && !item.content;
}
