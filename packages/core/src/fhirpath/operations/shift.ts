// https://hl7.org/fhirpath/N1/#datetime-arithmetic. `fhirpath` does this in the machine's time zone.
import { momentOf, NONE, singleOf, type Items } from '../item.js';
import { Moment, utcDate } from '../moment.js';
import { Failure, Uncovered } from '../stop.js';

const MONTHS = new Map([
  ['year', 12],
  ['month', 1],
]);

const MILLISECONDS = new Map(
  Object.entries({
    'week wk': 604_800_000,
    'day d': 86_400_000,
    'hour h': 3_600_000,
    'minute min': 60_000,
    'second s': 1000,
    'millisecond ms': 1,
  }).flatMap(([names, length]) => names.split(' ').map((name) => [name, length] as const)),
);

const DURATION = /^(-?\d+)(?:\.\d+)? (?:'(\w+)'|(\w+?)s?)$/;

/** Adds or subtracts a quantity, written as `18 years` or `2 'wk'`. The date keeps its precision and its zone. */
export function shift(input: Items, symbol: string, quantity: string): Items {
  const item = singleOf(input);
  if (item === undefined) return NONE;
  const moment = momentOf(item);
  if (!moment || moment.isTimeOfDay) throw new Uncovered();
  const [, count, code, word] = DURATION.exec(quantity) ?? [];
  const unit = code ?? word ?? '';
  if (!MONTHS.has(unit) && !MILLISECONDS.has(unit)) throw new Failure();
  const amount = symbol === '-' ? -Number(count) : Number(count);

  const [, local = '', zone = ''] = /^(.*?)(Z|[+-]\d\d:\d\d)?$/.exec(moment.text) ?? [];
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = Moment.parse(local)?.parts ?? [];
  const newMonth = month + amount * (MONTHS.get(unit) ?? 0);
  const lastDay = utcDate(year, newMonth + 1, 0, 0, 0).getUTCDate();
  const start = utcDate(year, newMonth, Math.min(day, lastDay), hour, minute).getTime();
  const date = new Date(start + Math.round(second * 1000) + amount * (MILLISECONDS.get(unit) ?? 0));
  const text = Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, -1);
  const shifted = Moment.parse(text.slice(0, local.length) + zone);
  return shifted ? [shifted] : NONE;
}
