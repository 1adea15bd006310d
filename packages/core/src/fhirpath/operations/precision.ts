// https://hl7.org/fhirpath/2025Jan/#utility-functions
import { Decimal } from '../../model/decimal.js';
import type { Value } from '../item.js';
import { Moment, utcDate, type MomentType } from '../moment.js';
import { Quantity } from '../quantity.js';
import { Failure } from '../stop.js';
import { asDecimal } from './arithmetic.js';
import { onValue, onValues, type Operations } from './operation.js';

const DEFAULT_PLACES = 8;
const MAX_PLACES = 28;

/** The precisions that a type has, in digits. */
const PRECISIONS: Readonly<Record<MomentType, number[]>> = {
  Date: [4, 6, 8],
  DateTime: [4, 6, 8, 10, 12, 14, 17],
  Time: [2, 4, 6, 9],
};

export const precisionOperations: Operations = {
  'precision/0': onValue((value) => {
    if (value instanceof Moment) return value.local.replace(/\D/g, '').length;
    return Math.max((value instanceof Quantity ? value.value : asDecimal(value)).places, 0);
  }),
  'lowBoundary/0': onValue((value) => boundary(value, false)),
  'lowBoundary/1': onValues((value, precision) => boundary(value, false, precision)),
  'highBoundary/0': onValue((value) => boundary(value, true)),
  'highBoundary/1': onValues((value, precision) => boundary(value, true, precision)),
};

function boundary(value: Value, isHigh: boolean, precision?: Value): Value | undefined {
  if (precision !== undefined && typeof precision !== 'number') throw new Failure();
  if (value instanceof Moment) return momentBoundary(value, isHigh, precision);
  if (!(value instanceof Quantity)) return numberBoundary(asDecimal(value), isHigh, precision);
  const number = numberBoundary(value.value, isHigh, precision);
  return number && value.withValue(number);
}

/** Given fewer places than it needs, HL7's engine rounds the boundary that is further from zero, and truncates the other. */
function numberBoundary(value: Decimal, isHigh: boolean, precision?: number): Decimal | undefined {
  if (precision !== undefined && (precision < 0 || precision > MAX_PLACES)) return undefined;
  const half = new Decimal(`${isHigh ? '' : '-'}5e${-value.places - 1}`);
  const exact = value.plus(half);
  const places = precision ?? Math.max(exact.places, DEFAULT_PLACES);
  return exact.rounded(places, isHigh === exact.isNegative ? 'truncate' : 'nearest');
}

function momentBoundary({ local, zone, type, parts }: Moment, isHigh: boolean, precision?: number): Moment | undefined {
  const digits = precision ?? PRECISIONS[type].at(-1) ?? 0;
  if (!PRECISIONS[type].includes(digits)) return undefined;
  const [year = 0, month = 12] = parts;
  const lastDay = utcDate(year, month + 1, 0, 0, 0).getUTCDate();
  const date = type === 'Time' ? '' : isHigh ? `0000-12-${lastDay}T` : '0000-01-01T';
  // FHIR has no hour without minutes, and HL7's engine reads one as the full hour.
  const start = /T\d\d$/.test(local) ? `${local}:00` : local;
  const full = start + (date + (isHigh ? '23:59:59.999' : '00:00:00.000')).slice(start.length);
  const [text = ''] = new RegExp(`^(?:\\D?\\d){${digits}}`).exec(full) ?? [];
  return Moment.parse(text.includes('T') ? text + (zone || (isHigh ? '-12:00' : '+14:00')) : text, type);
}
