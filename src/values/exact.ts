/**
 * Exact rational numbers on decimal.js.
 * No precision is enough for prices: 0,455 * (55/35) is exactly 0,715, and any cut-off quotient rounds it to 0,71.
 * So a number stays a reduced fraction of two integers until the tariff rounds it.
 */
import { Decimal } from "decimal.js";

// decimal.js rounds products too. At its highest precision, integer arithmetic is exact.
const Integer = Decimal.clone({ precision: 1e9, rounding: Decimal.ROUND_DOWN });
/** The denominator of every whole number is this very object, which makes the commonest test a comparison of identity. */
const UNIT = new Integer(1);

const POWERS_OF_TEN: Decimal[] = [UNIT];
const tenToThe = (exponent: number): Decimal => (POWERS_OF_TEN[exponent] ??= new Integer(`1e${exponent}`));

export class Exact {
  static readonly ZERO: Exact = Exact.of("0");
  static readonly ONE: Exact = Exact.of("1");
  static readonly HUNDRED: Exact = Exact.of("100");

  #placesInFull: number | undefined | null = null;

  private constructor(
    private readonly numerator: Decimal,
    /** Always positive, and shares no factor with the numerator. */
    private readonly denominator: Decimal,
  ) {}

  /** Reads the plain spelling that `toString` writes: `-12.5` or `1/3`. Users' numbers go through `numerals.ts`. */
  static of(text: string): Exact {
    const [, whole, fraction = "", below] = /^(-?\d+)(?:\.(\d+)|\/(\d*[1-9]\d*))?$/.exec(text) ?? [];
    if (whole === undefined) throw new RangeError(`Not a plain number: ${text}`);
    return Exact.reduced(new Integer(whole + fraction), below ? new Integer(below) : tenToThe(fraction.length));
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
    if (denominator === UNIT) return new Exact(numerator, UNIT);
    const [above, below] = [asBigInt(numerator), asBigInt(denominator)];
    const divisor = greatestCommonDivisor(above, below) * (below < 0n ? -1n : 1n);
    const over = (whole: bigint, same: Decimal): Decimal =>
      divisor === 1n ? same : new Integer(String(whole / divisor));
    return new Exact(over(above, numerator), below === divisor ? UNIT : over(below, denominator));
  }

  plus(other: Exact): Exact {
    return Exact.reduced(
      product(this.numerator, other.denominator).plus(product(other.numerator, this.denominator)),
      product(this.denominator, other.denominator),
    );
  }

  minus(other: Exact): Exact {
    return this.plus(other.negated());
  }

  times(other: Exact): Exact {
    return Exact.reduced(this.numerator.times(other.numerator), product(this.denominator, other.denominator));
  }

  dividedBy(other: Exact): Exact {
    if (other.isZero()) throw new RangeError("Division by zero");
    return Exact.reduced(product(this.numerator, other.denominator), product(this.denominator, other.numerator));
  }

  negated(): Exact {
    return this.isZero() ? this : new Exact(this.numerator.neg(), this.denominator);
  }

  abs(): Exact {
    return this.isNegative() ? this.negated() : this;
  }

  /** Times ten to the power of `places`, which may be negative. */
  shifted(places: number): Exact {
    const power = tenToThe(Math.abs(places));
    return places < 0
      ? Exact.reduced(this.numerator, product(this.denominator, power))
      : Exact.reduced(product(this.numerator, power), this.denominator);
  }

  /** The size of this number in whole units of the last of `places`, and how the rest compares with half a unit. */
  inUnitsOf(places: number): { readonly units: Exact; readonly againstHalf: number } {
    const scaled = product(this.numerator.abs(), tenToThe(places));
    const units = scaled.divToInt(this.denominator);
    const rest = scaled.minus(units.times(this.denominator));
    return { units: new Exact(units, UNIT), againstHalf: rest.plus(rest).cmp(this.denominator) };
  }

  /** Negative, zero or positive, as for `Array.sort`. */
  compare(other: Exact): number {
    return product(this.numerator, other.denominator).cmp(product(other.numerator, this.denominator));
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
    return this.denominator === UNIT;
  }

  /** How many digits numerator and denominator have together: the measure of what arithmetic on it costs. */
  size(): number {
    return this.numerator.e + this.denominator.e + 2;
  }

  /** The places that write this number in full, or `undefined` if its digits never end. */
  placesInFull(): number | undefined {
    if (this.#placesInFull === null) this.#placesInFull = placesToClear(asBigInt(this.denominator));
    return this.#placesInFull;
  }

  fitsIn(places: number): boolean {
    return (this.placesInFull() ?? Infinity) <= places;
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
    return product(this.numerator, tenToThe(places)).divToInt(this.denominator).times(`1e-${places}`).toFixed(places);
  }
}

function product(first: Decimal, second: Decimal): Decimal {
  return second === UNIT ? first : first === UNIT ? second : first.times(second);
}

/** Factoring takes many remainders, which are far quicker on the language's own integers, and just as exact. */
function asBigInt(whole: Decimal): bigint {
  return BigInt(whole.toFixed());
}

/** The least power of ten that the denominator divides, if there is one. */
function placesToClear(denominator: bigint): number | undefined {
  let rest = denominator;
  const multiplicity = (prime: bigint): number => {
    let count = 0;
    for (; rest % prime === 0n; count++) rest /= prime;
    return count;
  };
  const places = Math.max(multiplicity(2n), multiplicity(5n));
  return rest === 1n ? places : undefined;
}

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [larger, smaller] = [first, second];
  while (smaller !== 0n) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
  }
  return larger < 0n ? -larger : larger;
}
