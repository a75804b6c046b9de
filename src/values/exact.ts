/**
 * Exact rational numbers on decimal.js.
 * No precision is enough for prices: 0,455 * (55/35) is exactly 0,715, and any cut-off quotient rounds it to 0,71.
 * So a number stays a reduced fraction of two integers until the tariff rounds it.
 */
import { Decimal } from "decimal.js";

// decimal.js rounds products too. At its highest precision, integer arithmetic is exact.
const Integer = Decimal.clone({ precision: 1e9, rounding: Decimal.ROUND_DOWN });
const UNIT = new Integer(1);

export class Exact {
  static readonly ZERO: Exact = Exact.of("0");
  static readonly ONE: Exact = Exact.of("1");
  static readonly HUNDRED: Exact = Exact.of("100");

  private constructor(
    private readonly numerator: Decimal,
    /** Always positive, and shares no factor with the numerator. */
    private readonly denominator: Decimal,
  ) {}

  /** Reads the plain spelling that `toString` writes: `-12.5` or `1/3`. Users' numbers go through `numerals.ts`. */
  static of(text: string): Exact {
    const [, whole, fraction = "", below] = /^(-?\d+)(?:\.(\d+)|\/(\d*[1-9]\d*))?$/.exec(text) ?? [];
    if (whole === undefined) throw new RangeError(`Not a plain number: ${text}`);
    return Exact.reduced(new Integer(whole + fraction), new Integer(below ?? `1e${fraction.length}`));
  }

  /** For counts, such as the number of months in a mean. */
  static count(count: number): Exact {
    return Exact.of(String(count));
  }

  static sum(terms: readonly Exact[]): Exact {
    return terms.reduce((sum, term) => sum.plus(term), Exact.ZERO);
  }

  private static reduced(numerator: Decimal, denominator: Decimal): Exact {
    if (numerator.isZero()) return new Exact(numerator.abs(), UNIT);
    if (denominator.eq(UNIT)) return new Exact(numerator, UNIT);
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator.isNeg() ? -1n : 1n);
    if (divisor === 1n) return new Exact(numerator, denominator);
    const common = new Integer(divisor.toString());
    return new Exact(numerator.divToInt(common), denominator.divToInt(common));
  }

  plus(other: Exact): Exact {
    return Exact.reduced(
      this.numerator.times(other.denominator).plus(other.numerator.times(this.denominator)),
      this.denominator.times(other.denominator),
    );
  }

  minus(other: Exact): Exact {
    return this.plus(other.negated());
  }

  times(other: Exact): Exact {
    return Exact.reduced(this.numerator.times(other.numerator), this.denominator.times(other.denominator));
  }

  dividedBy(other: Exact): Exact {
    if (other.isZero()) throw new RangeError("Division by zero");
    return Exact.reduced(this.numerator.times(other.denominator), this.denominator.times(other.numerator));
  }

  negated(): Exact {
    return this.isZero() ? this : new Exact(this.numerator.neg(), this.denominator);
  }

  abs(): Exact {
    return this.isNegative() ? this.negated() : this;
  }

  /** Times ten to the power of `places`, which may be negative. */
  shifted(places: number): Exact {
    const power = new Integer(`1e${Math.abs(places)}`);
    return places < 0
      ? Exact.reduced(this.numerator, this.denominator.times(power))
      : Exact.reduced(this.numerator.times(power), this.denominator);
  }

  /** The whole part, cut towards zero. */
  truncated(): Exact {
    return Exact.reduced(this.numerator.divToInt(this.denominator), UNIT);
  }

  /** Negative, zero or positive, as for `Array.sort`. */
  compare(other: Exact): number {
    return this.numerator.times(other.denominator).cmp(other.numerator.times(this.denominator));
  }

  equals(other: Exact): boolean {
    return this.numerator.eq(other.numerator) && this.denominator.eq(other.denominator);
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  isNegative(): boolean {
    return this.numerator.isNeg();
  }

  isWhole(): boolean {
    return this.denominator.eq(UNIT);
  }

  /** How many digits numerator and denominator have together: the measure of what arithmetic on it costs. */
  size(): number {
    return this.numerator.e + this.denominator.e + 2;
  }

  /** The places that write this number in full, or `undefined` if its digits never end. */
  placesInFull(): number | undefined {
    let rest = this.denominator;
    const multiplicity = (prime: number): number => {
      let count = 0;
      for (; rest.mod(prime).isZero(); count++) rest = rest.divToInt(prime);
      return count;
    };
    const places = Math.max(multiplicity(2), multiplicity(5));
    return rest.eq(UNIT) ? places : undefined;
  }

  /** `-12.5` if the digits end, `1/3` otherwise. */
  toString(): string {
    const places = this.placesInFull();
    return places === undefined ? `${this.numerator.toFixed()}/${this.denominator.toFixed()}` : this.digits(places);
  }

  toJSON(): string {
    return this.toString();
  }

  /** The first `places` decimal places, cut and not rounded. */
  digits(places: number): string {
    return this.numerator.times(`1e${places}`).divToInt(this.denominator).times(`1e-${places}`).toFixed(places);
  }
}

/** Euclid takes many steps, and a remainder is far quicker on the language's own integers, which are just as exact. */
function greatestCommonDivisor(first: Decimal, second: Decimal): bigint {
  let [larger, smaller] = [BigInt(first.toFixed()), BigInt(second.toFixed())];
  while (smaller !== 0n) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
  }
  return larger < 0n ? -larger : larger;
}
