// https://hl7.org/fhirpath/N1/#math
import type { Decimal, Rounding } from '../../model/decimal.js';
import { valueIn } from '../../terminology/measure.js';
import { fromItem, NONE, systemValueOf, wholeNumber, type Value } from '../item.js';
import { Quantity } from '../quantity.js';
import { Failure } from '../stop.js';
import { add, asDecimal, divide, typedLike } from './arithmetic.js';
import { orderOf } from './comparison.js';
import { onValue, onValues, type Operation, type Operations } from './operation.js';

const sum: Operation = (input, _, __, { host }) => {
  const [first, ...others] = input.map((item) => systemValueOf(item, host));
  return fromItem(
    others.reduce(
      (total, value) => (total === undefined || value === undefined ? undefined : add(total, value)),
      first,
    ),
  );
};

export const mathOperations: Operations = {
  'abs/0': onValue((value) => mapNumber(value, (number) => number.abs())),
  'ceiling/0': toWhole('ceiling'),
  'floor/0': toWhole('floor'),
  'truncate/0': toWhole('truncate'),
  'round/0': onValue((value) => round(value, 0)),
  'round/1': onValues(round),
  'sqrt/0': onValue((value) => asDecimal(value).apply('sqrt')),
  'exp/0': onValue((value) => asDecimal(value).apply('exp')),
  'ln/0': onValue((value) => asDecimal(value).apply('ln')),
  'log/1': onValues((value, base) => asDecimal(value).apply('log', asDecimal(base))),
  'power/1': onValues((value, power) => typedLike(asDecimal(value).apply('pow', asDecimal(power)), value, power)),
  'comparable/1': onValues(
    (one, other) => one instanceof Quantity && other instanceof Quantity && valueIn(one, other) !== undefined,
  ),
  'sum/0': sum,
  'avg/0': (input, _, __, scope) => {
    const total = systemValueOf(sum(input, NONE, NONE, scope)[0], scope.host);
    return total === undefined ? NONE : fromItem(divide(total, input.length));
  },
  'min/0': extreme(-1),
  'max/0': extreme(1),
};

function mapNumber(value: Value, map: (number: Decimal) => Decimal): Value | undefined {
  return value instanceof Quantity ? value.withValue(map(value.value)) : typedLike(map(asDecimal(value)), value);
}

function round(value: Value, places: Value): Value | undefined {
  if (typeof places !== 'number' || places < 0) throw new Failure();
  return mapNumber(value, (number) => number.rounded(places));
}

function toWhole(rounding: Rounding): Operation {
  return onValue((value) =>
    value instanceof Quantity
      ? value.withValue(value.value.rounded(0, rounding))
      : wholeNumber(asDecimal(value).rounded(0, rounding)),
  );
}

function extreme(side: -1 | 1): Operation {
  return (input, _, __, { host }) => {
    let [best] = input;
    for (const item of input.slice(1)) {
      const order = orderOf(item, best, host);
      if (order === undefined) return NONE;
      if (order * side > 0) best = item;
    }
    return fromItem(best);
  };
}
