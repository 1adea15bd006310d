import { phrase, type Phrase } from '../../issues/finding.js';

const DATE = String.raw`(?!0000)\d{4}-\d\d-\d\d`;
const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?`;
const ZONE = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;

const PARTIAL_DATE = /^(?!0000)\d{4}(?:-\d\d(?:-\d\d)?)?$/;
const TIME_OF_DAY = new RegExp(`^${TIME}$`);
const INSTANT = new RegExp(`^${DATE}T${TIME}${ZONE}$`);
const WITHOUT_ZONE = new RegExp(`^${DATE}T${TIME}$`);
const DAY_AND_MONTH_FIRST = /^(\d\d?)[./-](\d\d?)[./-](\d{4})$/;
const YEAR_FIRST = /^(\d{4})[./-]?(\d\d?)[./-]?(\d\d?)$/;

export function dateFault(text: string): Phrase | undefined {
  return PARTIAL_DATE.test(text) ? calendarFault(text) : (rewritten(text) ?? phrase('phrase/form-date', {}));
}

export function dateTimeFault(text: string): Phrase | undefined {
  if (text.length > 10 ? INSTANT.test(text) : PARTIAL_DATE.test(text)) return calendarFault(text);
  return zoneFault(text) ?? rewritten(text) ?? phrase('phrase/form-date-time', {});
}

export function instantFault(text: string): Phrase | undefined {
  return INSTANT.test(text) ? calendarFault(text) : (zoneFault(text) ?? phrase('phrase/form-instant', {}));
}

export function timeFault(text: string): Phrase | undefined {
  return TIME_OF_DAY.test(text) ? undefined : phrase('phrase/form-time', {});
}

function zoneFault(text: string): Phrase | undefined {
  return WITHOUT_ZONE.test(text) ? phrase('phrase/form-zone', { text }) : undefined;
}

function calendarFault(text: string): Phrase | undefined {
  return isInCalendar(text) ? undefined : phrase('phrase/form-calendar', {});
}

function isInCalendar(text: string): boolean {
  if (text.length < 7) return true;
  const month = twoDigits(text, 5);
  const day = text.length < 10 ? 1 : twoDigits(text, 8);
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || day <= daysIn(Number(text.slice(0, 4)), month);
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** Shows a date that was written as people write it in FHIR's form, both ways where day and month could be swapped. */
function rewritten(text: string): Phrase | undefined {
  const [, first = '', second = '', year = ''] = DAY_AND_MONTH_FIRST.exec(text) ?? [];
  const readings = year
    ? [
        [year, second, first],
        [year, first, second],
      ]
    : [YEAR_FIRST.exec(text)?.slice(1) ?? []];
  const dates = readings.map((parts) => parts.map((part) => part.padStart(2, '0')).join('-'));
  const [date, otherDate] = new Set(dates.filter((one) => PARTIAL_DATE.test(one) && isInCalendar(one)));
  if (date === undefined) return undefined;
  if (otherDate === undefined) return phrase('phrase/form-date-as', { date });
  return phrase('phrase/form-date-either', { date, otherDate });
}

/** The first and last millisecond that a well-formed date, dateTime or instant covers. A date counts as UTC. */
export function spanOf(text: string): [number, number] {
  if (text.length > 10) {
    const moment = Date.parse(text.replace(/:60(?=[.Z+-])/, ':59'));
    return [moment, moment];
  }
  const start = new Date(`${text}${'-01-01'.slice(text.length - 4)}T00:00:00Z`);
  const end = new Date(start);
  if (text.length === 4) end.setUTCFullYear(end.getUTCFullYear() + 1);
  else if (text.length === 7) end.setUTCMonth(end.getUTCMonth() + 1);
  else end.setUTCDate(end.getUTCDate() + 1);
  return [start.getTime(), end.getTime() - 1];
}
