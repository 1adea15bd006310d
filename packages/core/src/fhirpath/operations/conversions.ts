// https://hl7.org/fhirpath/N1/#conversion
import { Decimal } from '../../model/decimal.js';
import { valueIn } from '../../terminology/measure.js';
import { fromTruth, isInteger, Long, NONE, textOfValue, TypeInfo, type Value } from '../item.js';
import { Moment } from '../moment.js';
import { decimalFrom, Quantity } from '../quantity.js';
import { onValue, type Operation, type Operations } from './operation.js';
import { asQuantity } from './quantities.js';

const WHOLE = /^[+-]?\d+$/;

/** Each gives nothing for a value that does not convert. */
const CONVERSIONS: Readonly<Record<string, (value: Value, parameter: Value | undefined) => Value | undefined>> = {
  'Boolean/0': (value) => {
    const text = value instanceof Decimal ? value.canonical : textOfValue(value);
    return /^(true|t|yes|y|1|1\.0)$/i.test(text) || (/^(false|f|no|n|0|0\.0)$/i.test(text) ? false : undefined);
  },
  'Integer/0': (value) => {
    const number = toLong(value)?.toNumber();
    return number !== undefined && isInteger(number) ? number | 0 : undefined;
  },
  'Long/0': toLong,
  'Decimal/0': toDecimal,
  'String/0': (value) => (value instanceof TypeInfo ? undefined : textOfValue(value)),
  'Date/0': (value) => Moment.parse(toDateTime(value)?.text.slice(0, 10) ?? '', 'Date'),
  'DateTime/0': toDateTime,
  'Time/0': (value) => {
    if (typeof value === 'string') return Moment.parse(value, 'Time');
    return value instanceof Moment && value.isTimeOfDay ? value : undefined;
  },
  'Quantity/0': toQuantity,
  'Quantity/1': (value, unit) => {
    const quantity = toQuantity(value);
    const target = quantity && typeof unit === 'string' ? Quantity.of(quantity.value, unit) : undefined;
    const converted = quantity && target && valueIn(quantity, target);
    return converted && target?.withValue(converted);
  },
};

export const conversionOperations: Operations = Object.fromEntries(
  Object.entries(CONVERSIONS).flatMap(([signature, convert]) => {
    const to = onValue(convert);
    const convertsTo: Operation = (input, ...rest) =>
      input.length === 0 ? NONE : fromTruth(to(input, ...rest).length > 0);
    return [
      [`to${signature}`, to],
      [`convertsTo${signature}`, convertsTo],
    ];
  }),
);

function toLong(value: Value): Long | undefined {
  const text = typeof value === 'boolean' ? String(Number(value)) : textOfValue(value);
  return value instanceof Moment || !WHOLE.test(text) ? undefined : new Long(decimalFrom(text).text);
}

function toDecimal(value: Value): Decimal | undefined {
  if (typeof value === 'boolean') return new Decimal(value ? '1.0' : '0.0');
  if (typeof value === 'object') return value instanceof Decimal ? new Decimal(value.text) : undefined;
  return /^[+-]?\d+(\.\d+)?$/.test(String(value)) ? decimalFrom(String(value)) : undefined;
}

function toDateTime(value: Value): Moment | undefined {
  const text = value instanceof Moment && !value.isTimeOfDay ? value.text : value;
  return typeof text === 'string' ? Moment.parse(text, 'DateTime') : undefined;
}

function toQuantity(value: Value): Quantity | undefined {
  return typeof value === 'string' ? Quantity.parse(value) : asQuantity(toDecimal(value) ?? value);
}
