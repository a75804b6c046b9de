/** What the engine knows of index data, whichever file it came from. */
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";

export interface Observation {
  readonly period: Period;
  /** With the places that the file gives it. */
  readonly amount: Amount;
  /** The publisher flags it as provisional or estimated. */
  readonly provisional?: boolean;
  /** It is one of the made-up values of a new project. */
  readonly invented?: true;
  /** The day in the file, where a month was written as its last day: `in_force` must not start it earlier. */
  readonly datedAt?: Day;
  /** Present for a day of prices by the hour. `amount` is then their total, until the engine takes the mean. */
  readonly hours?: number | undefined;
  /** The exact total of such a day, once `amount` is its mean. */
  readonly total?: Amount;
  readonly span: Span;
}

/** A period whose cell says that its value is still to come, as `...` does. */
export interface Announced {
  readonly period: Period;
  readonly place: () => Span;
}

export interface Series {
  readonly name: string;
  /** What the file calls a series that goes by its code. */
  readonly label?: string | undefined;
  /** Such as `ct/kWh`, if the file states it. */
  readonly unit?: string | undefined;
  /** Such as `2020=100`, if the file states it. */
  readonly base: string | undefined;
  /** Ordered by first day, each period once. Units can be mixed, as where yearly means stand between the months. */
  readonly observations: readonly Observation[];
  readonly announced?: readonly Announced[];
}

/** How a tariff names a series. */
export interface SeriesQuery {
  /** A column heading or a code; all of them must fit. */
  readonly names: readonly string[];
  readonly measure?: string | undefined;
  /** The base year that the data must be on, such as `2021`. */
  readonly indexBase?: string | undefined;
}

export interface SeriesSource {
  /**
   * The one series that fits, merged over all files. Throws an `InputError` if none or several fit, if files disagree,
   * if one of its cells is faulty, or if it is on another base. `namedAt` is where the tariff names it.
   */
  find(query: SeriesQuery, namedAt: Span): Series;
}

export const queryKey = ({ names, measure, indexBase }: SeriesQuery): string =>
  JSON.stringify([names, measure, indexBase]);
