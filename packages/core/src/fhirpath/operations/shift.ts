// https://hl7.org/fhirpath/N1/#datetime-arithmetic
import { Moment, utcDate } from '../moment.js';
import type { Quantity } from '../quantity.js';
import { Failure } from '../stop.js';

const DAY = 86_400_000;
const MONTHS = new Map(Object.entries({ a: 12, mo: 1 }));
const MILLISECONDS = new Map(Object.entries({ wk: 7 * DAY, d: DAY, h: 3_600_000, min: 60_000, s: 1000, ms: 1 }));
/** By the number of parts in a date: the length of its last one. */
const PART_LENGTHS = [0, 365 * DAY, 30 * DAY, DAY, 3_600_000, 60_000];
const ANY_DAY = '2000-01-01T';

/** The result keeps the precision and the zone. What is less than a whole unit, of either side, is dropped. */
export function shift(moment: Moment, { value, code = '', origin, isInMonths }: Quantity): Moment | undefined {
  // UCUM's years and months are averages, which no calendar has.
  if (isInMonths ? origin === 'ucum' : !MILLISECONDS.has(code)) throw new Failure();
  if (moment.isTimeOfDay && (MILLISECONDS.get(code) ?? DAY) >= DAY) throw new Failure();
  const local = moment.isTimeOfDay ? ANY_DAY + moment.local : moment.local;
  const parts = Moment.parse(local)?.parts ?? [];
  const amount = Math.trunc(value.toNumber());
  let months = amount * (MONTHS.get(code) ?? 0);
  let span = amount * (MILLISECONDS.get(code) ?? 0);
  const partLength = PART_LENGTHS[parts.length] ?? (local.includes('.') ? 1 : 1000);
  const wholeParts = Math.trunc(span / partLength);
  if (parts.length === 1) months = (Math.trunc(months / 12) + wholeParts) * 12;
  if (parts.length === 2) months += wholeParts;
  span = parts.length > 2 ? wholeParts * partLength : 0;

  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = parts;
  const lastDay = utcDate(year, month + months + 1, 0, 0, 0).getUTCDate();
  const start = utcDate(year, month + months, Math.min(day, lastDay), hour, minute).getTime();
  const date = new Date(start + Math.round(second * 1000) + span);
  if (Number.isNaN(date.getTime())) return undefined;
  const text = date
    .toISOString()
    .slice(0, -1)
    .slice(moment.isTimeOfDay ? ANY_DAY.length : 0, local.length);
  return Moment.parse(text + moment.zone, moment.type);
}
