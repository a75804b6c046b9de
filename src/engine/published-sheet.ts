/** What the engine knows of a sheet that went out. */
import type { Day } from "../values/day.ts";
import type { Breakdown, Component, PriceEntry } from "../values/results.ts";

export type { Breakdown, Component, PriceEntry };

export interface SheetWith<Engine> {
  readonly file: string;
  readonly date: Day;
  readonly prices: readonly PriceEntry[];
  /** The final sheet for the same day is still to come. */
  readonly isProvisional?: boolean;
  /** A new engine on the sheet's own tariff and index values; `undefined` if it has none that can be read. */
  open(): Engine | undefined;
}
