import { loadDecimal } from '#libraries';
import type { Decimal as Exact } from 'decimal.js';

/** Arithmetic takes numbers of up to this many digits on each side of the point, so that it always ends soon. */
const MAX_DIGITS = 1000;
/** For results that may have no end. FHIRPath asks for 28. */
const INEXACT_DIGITS = 34;

const NUMBER = /^-?\d+(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

export type Rounding = 'nearest' | 'truncate' | 'floor' | 'ceiling';
const ROUNDING: Readonly<Record<Rounding, Exact.Rounding>> = { truncate: 1, ceiling: 2, floor: 3, nearest: 4 };

let constructors: { Wide: Exact.Constructor; Narrow: Exact.Constructor } | undefined;

function library(): NonNullable<typeof constructors> {
  const configured = (precision: number): Exact.Constructor => loadDecimal().clone({ defaults: true, precision });
  return (constructors ??= { Wide: configured(4 * MAX_DIGITS + 2), Narrow: configured(INEXACT_DIGITS) });
}

/** An exact number that keeps its precision: https://hl7.org/fhir/R4/datatypes.html#decimal */
export class Decimal {
  /** @param text In JSON's form. */
  constructor(readonly text: string) {}

  /** Negative where an exponent takes it left of the point. */
  get places(): number {
    const [, fraction = '', exponent = '0'] = NUMBER.exec(this.text) ?? [];
    return fraction.length - Number(exponent);
  }

  get isNegative(): boolean {
    return this.text.startsWith('-');
  }

  /** The same text for equal numbers. */
  get canonical(): string {
    return String(this.toNumber()) === this.text ? this.text : new (library().Wide)(this.text).toString();
  }

  toNumber(): number {
    return Number(this.text);
  }

  /** Rounding to a double keeps the order, so only a tie needs the digits. */
  compare(other: Decimal): number {
    if (this.text === other.text) return 0;
    return Math.sign(this.toNumber() - other.toNumber()) || new (library().Wide)(this.text).comparedTo(other.text);
  }

  negated(): Decimal {
    return this.isNegative ? this.abs() : /^[0.]+$/.test(this.text) ? this : new Decimal(`-${this.text}`);
  }

  abs(): Decimal {
    return new Decimal(this.text.replace('-', ''));
  }

  plus(other: Decimal): Decimal {
    return fixed(this.exact().plus(other.exact()), Math.max(this.places, other.places));
  }

  times(other: Decimal): Decimal {
    return fixed(this.exact().times(other.exact()), Math.max(this.places, 0) + Math.max(other.places, 0));
  }

  /** Nothing for a division by zero, as with `mod` and `over`. */
  div(other: Decimal): Decimal | undefined {
    return finite(this.exact().dividedToIntegerBy(other.exact()), 0);
  }

  mod(other: Decimal): Decimal | undefined {
    return finite(this.exact().mod(other.exact()), Math.max(this.places, other.places));
  }

  over(other: Decimal): Decimal | undefined {
    const quotient = this.exact().dividedBy(other.exact());
    return finite(quotient.precision() > MAX_DIGITS ? quotient.toSignificantDigits(INEXACT_DIGITS) : quotient);
  }

  /** Nothing where the result is no real number. */
  apply(name: 'sqrt' | 'exp' | 'ln' | 'log' | 'pow', parameter?: Decimal): Decimal | undefined {
    // A whole power is exact as long as it fits.
    if (name === 'pow' && /^\d{1,4}$/.test(parameter?.text ?? '')) {
      const power = this.exact().pow(Number(parameter?.text));
      if (power.decimalPlaces() <= MAX_DIGITS) return finite(power);
    }
    const [value, other] = [this, parameter ?? this].map((one) => one.exact().toSignificantDigits(2 * INEXACT_DIGITS));
    const narrow = new (library().Narrow)(value as Exact);
    return finite(name === 'log' || name === 'pow' ? narrow[name](other as Exact) : narrow[name]());
  }

  rounded(places: number, rounding: Rounding = 'nearest'): Decimal {
    return fixed(this.exact().toDecimalPlaces(Math.min(places, MAX_DIGITS), ROUNDING[rounding]), places);
  }

  withoutTrailingZeros(): Decimal {
    return fixed(this.exact());
  }

  private exact(): Exact {
    return withinRange(new (library().Wide)(this.text), this.places);
  }
}

function withinRange(value: Exact, places: number): Exact {
  if (Math.abs(value.e) <= MAX_DIGITS && places <= MAX_DIGITS) return value;
  throw new RangeError(`a number has more than ${MAX_DIGITS} digits`);
}

function fixed(value: Exact, places = value.decimalPlaces()): Decimal {
  return new Decimal(withinRange(value, places).toFixed(Math.max(places, 0)));
}

function finite(value: Exact, places?: number): Decimal | undefined {
  return value.isFinite() ? fixed(value, places) : undefined;
}
