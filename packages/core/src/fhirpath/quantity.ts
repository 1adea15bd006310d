import { Decimal } from '../model/decimal.js';
import { UCUM } from '../terminology/built-in/ucum.js';
import type { Measure } from '../terminology/measure.js';

/** https://hl7.org/fhirpath/N1/#time-valued-quantities */
const CALENDAR_UNITS = new Map(
  Object.entries({
    year: 'a',
    month: 'mo',
    week: 'wk',
    day: 'd',
    hour: 'h',
    minute: 'min',
    second: 's',
    millisecond: 'ms',
  }),
);

const QUANTITY = /^([+-]?\d+(?:\.\d+)?)\s*(?:'([^']+)'|([a-zA-Z]+))?$/;

export class Quantity implements Measure {
  readonly value: Decimal;
  readonly system: string | undefined;
  readonly code: string | undefined;
  readonly unit: string | undefined;

  constructor(
    measure: Measure,
    /** Whether it was written with a word such as `days`, with a code in quotes, or as part of the instance. */
    readonly origin: 'calendar' | 'ucum' | 'element',
  ) {
    ({ value: this.value, system: this.system, code: this.code, unit: this.unit } = measure);
  }

  /** @param unit A UCUM code or a calendar word. */
  static of(value: Decimal, unit: string): Quantity {
    const code = CALENDAR_UNITS.get(unit.replace(/s$/, ''));
    return new Quantity({ value, system: UCUM, code: code ?? unit, unit }, code ? 'calendar' : 'ucum');
  }

  static parse(text: string): Quantity | undefined {
    const [, number, code, word] = QUANTITY.exec(text) ?? [];
    const quantity = number === undefined ? undefined : Quantity.of(decimalFrom(number), code ?? word ?? '1');
    return word === undefined || quantity?.origin === 'calendar' ? quantity : undefined;
  }

  get text(): string {
    const { value, origin, code, unit } = this;
    return origin === 'calendar' ? `${value.text} ${unit}` : `${value.text} '${code ?? unit ?? '1'}'`;
  }

  get isInMonths(): boolean {
    return this.code === 'a' || this.code === 'mo';
  }

  withValue(value: Decimal): Quantity {
    return new Quantity({ ...this, value }, this.origin);
  }
}

/** FHIRPath allows a plus sign and leading zeros. */
export function decimalFrom(text: string): Decimal {
  return new Decimal(text.replace(/^(?:\+|(-?))0*(?=\d)/, '$1'));
}
