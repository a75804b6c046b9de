import { Exact } from "./exact.ts";

/** A number as it is printed: 1,10 and 1,1 are one value, but two amounts. */
export class Amount {
  #spelling: string | undefined;

  private constructor(
    readonly value: Exact,
    readonly places: number,
  ) {}

  /** Reads the plain spelling that `toString` writes, such as `1944.30`. */
  static of(text: string): Amount {
    return Amount.withPlaces(Exact.of(text), text.split(".")[1]?.length ?? 0);
  }

  /** Never drops a digit: shortening a value is the job of `rounding.ts`. */
  static withPlaces(value: Exact, places: number): Amount {
    if (!value.fitsIn(places)) throw new RangeError(`${value.toString()} has more than ${places} places`);
    return new Amount(value, places);
  }

  /** For sums and products of amounts, whose digits always end. */
  static inFull(value: Exact, leastPlaces = 0): Amount {
    return Amount.withPlaces(value, Math.max(value.placesInFull() ?? 0, leastPlaces));
  }

  padded(leastPlaces: number): Amount {
    return this.places >= leastPlaces ? this : new Amount(this.value, leastPlaces);
  }

  minus(other: Amount): Amount {
    return new Amount(this.value.minus(other.value), Math.max(this.places, other.places));
  }

  /** `-1944.30`, as in JSON. */
  toString(): string {
    return (this.#spelling ??= this.value.digits(this.places));
  }

  toJSON(): string {
    return this.toString();
  }

  /** `−1.944,30`, as on a sheet. */
  toGerman(): string {
    const [whole = "", fraction] = this.toString().replace("-", "").split(".");
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ".");
    return (this.value.isNegative() ? "−" : "") + grouped + (fraction === undefined ? "" : `,${fraction}`);
  }
}
