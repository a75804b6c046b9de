/** What the engine knows of a sheet that went out. */
import type { Day } from "../values/day.ts";

export interface Component<T> {
  readonly name: string;
  readonly label: string;
  /** In the price's unit. */
  readonly amount: T;
}

export interface Breakdown<T> {
  readonly components: readonly Component<T>[];
  readonly sum: T;
  /** The net price less the sum. */
  readonly rest: T;
}

/** Amounts are strings with a decimal point and the printed number of places. A text row has none. */
export interface PriceEntry {
  readonly id: string;
  readonly label: string;
  readonly unit: string;
  readonly net: string | null;
  readonly gross: string | null;
  /** In percent; `0` where none is due. */
  readonly vat: string | null;
  readonly text: string | null;
  /** The adjustment day that the price was computed for, if it has a schedule. */
  readonly adjusted_on: string | null;
  /** The net price before a waiver or cap, if one changes it. */
  readonly regular_net: string | null;
  /** It rests on a value that a draft carried forward. */
  readonly provisional: boolean;
  /** As the sheet prints them. */
  readonly variables: Readonly<Record<string, string>>;
  /** Present where the price names its components. */
  readonly contains?: Breakdown<string> | undefined;
}

export interface SheetWith<Engine> {
  readonly file: string;
  readonly date: Day;
  readonly prices: readonly PriceEntry[];
  /** A new engine on the sheet's own tariff and index values; `undefined` if it has none that can be read. */
  open(): Engine | undefined;
}
