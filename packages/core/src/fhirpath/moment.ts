const CLOCK = String.raw`(\d\d)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?)?`;
const DATE_TIME = new RegExp(String.raw`^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?(?:T(?:${CLOCK}(Z|[+-]\d\d:\d\d)?)?)?$`);
const TIME = new RegExp(`^${CLOCK}$`);

export type MomentType = 'Date' | 'DateTime' | 'Time';

/** The widest that time zones lie from UTC. */
const MAX_OFFSET = '14:00';

/** A date, a date and time, or a time of day. One with a clock time is held in UTC, as HL7's validator compares it. */
export class Moment {
  private constructor(
    readonly text: string,
    readonly type: MomentType,
    /** From the year or the hour down to the precision written. The seconds carry their fraction. */
    readonly parts: readonly number[],
    /** Empty where none is written. */
    readonly zone: string,
  ) {}

  static parse(text: string, type: MomentType = text.includes('T') ? 'DateTime' : 'Date'): Moment | undefined {
    const match = (type === 'Time' ? TIME : DATE_TIME).exec(text);
    if (!match) return undefined;
    const parts: number[] = [];
    for (let index = 1; index <= 6 && match[index] !== undefined; index++) parts.push(Number(match[index]));
    if (!isOnCalendar(type === 'Time' ? [1, 1, 1, ...parts] : parts)) return undefined;
    const zone = match[7] ?? '';
    if (zone.length > 1) moveToUtc(parts, zone);
    return new Moment(text.endsWith('T') ? text.slice(0, -1) : text, type, parts, zone);
  }

  get isTimeOfDay(): boolean {
    return this.type === 'Time';
  }

  /** The text without its zone. */
  get local(): string {
    return this.text.slice(0, this.text.length - this.zone.length);
  }

  /** Negative if this is earlier. Nothing if that depends on a part or a zone that only one of them has. */
  compare(other: Moment): number | undefined {
    if (!this.zone === !other.zone || this.parts.length < 4 || other.parts.length < 4) return this.compareParts(other);
    const [east, west] = ['+', '-'].map((sign) => this.inZone(sign).compareParts(other.inZone(sign)) ?? 0);
    return east && west && east * west > 0 ? east : undefined;
  }

  private inZone(sign: string): Moment {
    return this.zone ? this : (Moment.parse(this.text + sign + MAX_OFFSET) ?? this);
  }

  private compareParts(other: Moment): number | undefined {
    const shared = Math.min(this.parts.length, other.parts.length);
    for (let index = 0; index < shared; index++) {
      const difference = (this.parts[index] ?? 0) - (other.parts[index] ?? 0);
      if (difference !== 0) return difference;
    }
    return this.parts.length === other.parts.length ? 0 : undefined;
  }
}

/** Valid without a look at the calendar. */
const PLAIN_INSTANT =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

/** Whether two values are instants with one layout and one zone, as most Periods' are, and so need no parsing. */
export function sortAsText(one: string, other: string): boolean {
  if (one.length !== other.length || !PLAIN_INSTANT.test(one) || !PLAIN_INSTANT.test(other)) return false;
  return other.endsWith(one.endsWith('Z') ? 'Z' : one.slice(-6));
}

function isOnCalendar([year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0]: number[]): boolean {
  if (month < 1 || month > 12 || day < 1 || hour > 23 || minute > 59 || second >= 61) return false;
  return day <= 28 || day <= utcDate(year, month + 1, 0, 0, 0).getUTCDate();
}

function moveToUtc(parts: number[], zone: string): void {
  const offset = (zone.startsWith('-') ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)));
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = parts;
  const date = utcDate(year, month, day, hour, minute - offset);
  parts[0] = date.getUTCFullYear();
  parts[1] = date.getUTCMonth() + 1;
  parts[2] = date.getUTCDate();
  parts[3] = date.getUTCHours();
  if (parts.length > 4) parts[4] = date.getUTCMinutes();
}

/** `Date.UTC` would read the years below 100 as 19xx. */
export function utcDate(year: number, month: number, day: number, hour: number, minute: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute);
  return date;
}
