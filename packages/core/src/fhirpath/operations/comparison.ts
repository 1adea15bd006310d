import { stringAt } from '../../model/json.js';
import { childOf, Node } from '../../plan/node.js';
import { compareQuantities } from '../../terminology/index.js';
import { FALSE, fromTruth, isTemporal, momentOf, NONE, TRUE, valueOf, type Item, type Items } from '../item.js';
import { sortAsText } from '../moment.js';
import { Failure, Malformed } from '../stop.js';
import { areEqual } from './equality.js';
import type { Operation, Operations } from './operation.js';

export const comparisonOperations: Operations = {
  '=': (left, right) => fromTruth(areAllEqual(left, right)),
  '!=': (left, right) => {
    const isEqual = areAllEqual(left, right);
    return isEqual === undefined ? NONE : isEqual ? FALSE : TRUE;
  },
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
};

function areAllEqual(left: Items, right: Items): boolean | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
  if (left.length !== right.length) return false;
  let result: true | undefined = true;
  for (let index = 0; index < left.length; index++) {
    const isEqual = areEqual(left[index] as Item, right[index] as Item);
    if (isEqual === false) return false;
    result &&= isEqual;
  }
  return result;
}

function ordering(accepts: (order: number) => boolean): Operation {
  return (left, right) => {
    const order = left.length === 1 && right.length === 1 ? orderOf(left[0], right[0]) : undefined;
    return order === undefined ? NONE : fromTruth(accepts(order));
  };
}

function orderOf(one: Item | undefined, other: Item | undefined): number | undefined {
  if (one === undefined || other === undefined) return undefined;
  if (isMalformed(one) || isMalformed(other)) throw new Malformed();
  if (isQuantity(one) && isQuantity(other)) return orderOfQuantities(one, other);
  const left = valueOf(one);
  const right = valueOf(other);
  if (left === undefined || right === undefined) return undefined;
  if (typeof left !== typeof right || typeof left === 'boolean' || isTemporal(one) !== isTemporal(other)) {
    throw new Failure();
  }
  if (isTemporal(one) && !sortAsText(left as string, right as string)) return orderOfMoments(one, other);
  return left < right ? -1 : left > right ? 1 : 0;
}

function orderOfMoments(one: Item, other: Item): number | undefined {
  const left = momentOf(one);
  const right = momentOf(other);
  if (!left || !right) return undefined;
  if (left.isTimeOfDay !== right.isTimeOfDay) throw new Failure();
  return left.compare(right);
}

function isMalformed(item: Item): boolean {
  return item instanceof Node && item.plan.kind !== 'primitive' && !item.content;
}

function isQuantity(item: Item): item is Node {
  return item instanceof Node && item.plan.is('Quantity');
}

/** HL7's engine goes by the unit's text, so two numbers with the same text compare even where their codes do not. */
function orderOfQuantities(one: Node, other: Node): number | undefined {
  const order = orderOf(childOf(one, 'value'), childOf(other, 'value'));
  if (order === undefined || !one.content || !other.content) return undefined;
  const isSameUnit = stringAt(one.value, 'unit') === stringAt(other.value, 'unit');
  return compareQuantities(one.content, other.content) ?? (isSameUnit ? order : undefined);
}
