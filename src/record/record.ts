/** What a PDF carries about itself. Published files hold this, so a field may be added but never change its meaning. */
import type { Prices } from "../engine/price-list.ts";
import type { SeriesQuery } from "../series/series.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import type { Day } from "../values/day.ts";
import type { Period } from "../values/period.ts";

export const RECORD_NAME = "preisblatt.json";
export const RECORD_FORMAT = 1;

export interface SheetRecord {
  readonly format: typeof RECORD_FORMAT;
  readonly prices: Prices;
  /** A tariff file with just the definitions that made the figures. */
  readonly tariff: string;
  readonly series: readonly RecordedSeries[];
  readonly document: Document;
  /** The house style's letterhead and footer: all that the pages say besides the Document. */
  readonly margins: readonly string[];
}

export function marginsOf({ letterhead, footer: { columns, line } }: HouseStyle): string[] {
  return [...letterhead, ...columns.flat(), ...(line ? [line] : [])];
}

/** The values that were read from one series, under the name by which the tariff asks for it. */
export interface RecordedSeries {
  readonly query: SeriesQuery;
  readonly name: string;
  readonly base?: string | undefined;
  readonly values: readonly RecordedValue[];
}

export interface RecordedValue {
  readonly period: Period;
  readonly value: string;
  readonly provisional?: boolean | undefined;
  readonly datedAt?: Day | undefined;
}
