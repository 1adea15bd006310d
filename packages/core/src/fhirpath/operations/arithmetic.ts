// https://hl7.org/fhirpath/N1/#math-2
import { Decimal } from '../../model/decimal.js';
import { UCUM } from '../../terminology/built-in/ucum.js';
import { valueIn } from '../../terminology/measure.js';
import { isInteger, Long, wholeNumber, type Value } from '../item.js';
import { Moment } from '../moment.js';
import { Quantity } from '../quantity.js';
import { Failure } from '../stop.js';
import { onValue, onValues, type Operations } from './operation.js';
import { asQuantity } from './quantities.js';
import { shift } from './shift.js';

export const arithmeticOperations: Operations = {
  '+': onValues(add),
  '-': onValues((left, right) => add(left, negate(right))),
  '-/0': onValue(negate),
  '*': onValues(multiply),
  '/': onValues(divide),
  div: onValues((left, right) => {
    const quotient = asDecimal(left).div(asDecimal(right));
    return quotient && wholeNumber(quotient);
  }),
  mod: onValues((left, right) => {
    if (typeof left === 'number' && typeof right === 'number') return right === 0 ? undefined : (left % right) | 0;
    return typedLike(asDecimal(left).mod(asDecimal(right)), left, right);
  }),
};

export function asDecimal(value: Value): Decimal {
  if (typeof value === 'number') return new Decimal(String(value));
  if (value instanceof Decimal) return value;
  throw new Failure();
}

/** A whole result of whole operands is no Decimal. */
export function typedLike(result: Decimal | undefined, ...operands: Value[]): Value | undefined {
  if (!result || result.places > 0) return result;
  if (operands.every((one) => typeof one === 'number')) return wholeNumber(result);
  return operands.every((one) => typeof one === 'number' || one instanceof Long) ? new Long(result.text) : result;
}

function negate(value: Value): Value {
  if (typeof value === 'number') return 0 - value;
  if (value instanceof Quantity) return value.withValue(value.value.negated());
  return typedLike(asDecimal(value).negated(), value) as Value;
}

export function add(left: Value, right: Value): Value | undefined {
  if (typeof left === 'number' && typeof right === 'number' && isInteger(left + right)) return left + right;
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  if (left instanceof Moment && right instanceof Quantity) return shift(left, right);
  const [one, other] = asQuantities(left, right) ?? [];
  if (!one || !other) return typedLike(asDecimal(left).plus(asDecimal(right)), left, right);
  // In the smaller of the two units.
  const converted = valueIn(other, one);
  if (!converted || converted.abs().compare(other.value.abs()) >= 0)
    return converted && one.withValue(one.value.plus(converted));
  const first = valueIn(one, other);
  return first && other.withValue(first.plus(other.value));
}

function multiply(left: Value, right: Value): Value | undefined {
  if (typeof left === 'number' && typeof right === 'number' && isInteger(left * right)) return (left * right) | 0;
  const [one, other] = asQuantities(left, right) ?? [];
  if (!one || !other) return typedLike(asDecimal(left).times(asDecimal(right)), left, right);
  const product = one.value.times(other.value);
  return one.code === '1' ? other.withValue(product) : combined(product, one, '.', other);
}

export function divide(left: Value, right: Value): Value | undefined {
  const [one, other] = asQuantities(left, right) ?? [];
  if (!one || !other) return asDecimal(left).over(asDecimal(right));
  const ratio = valueIn(one, other)?.over(other.value);
  if (ratio) return Quantity.of(ratio, '1');
  const quotient = one.value.over(other.value);
  return quotient && combined(quotient, one, '/', other);
}

/** Nothing unless one of them is a quantity. */
function asQuantities(left: Value, right: Value): (Quantity | undefined)[] | undefined {
  return left instanceof Quantity || right instanceof Quantity ? [asQuantity(left), asQuantity(right)] : undefined;
}

function combined(value: Decimal, one: Quantity, sign: '.' | '/', other: Quantity): Quantity | undefined {
  if (other.code === '1') return one.withValue(value);
  if (one.system !== UCUM || other.system !== UCUM || !one.code || !other.code) return undefined;
  if (sign === '.' && one.code === other.code && /^[a-zA-Z]+$/.test(one.code))
    return Quantity.of(value, `${one.code}2`);
  return Quantity.of(
    value,
    one.code + sign + (/[./]/.test(other.code) ? `(${other.code.replace(/^\//, '1/')})` : other.code),
  );
}
