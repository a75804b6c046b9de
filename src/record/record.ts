/** What a PDF carries about itself. Published files hold this, so a field may be added but never change its meaning. */
import type { PriceEntry, Prices } from "../engine/price-list.ts";
import { inventedAmong } from "../series/invented.ts";
import type { SeriesQuery } from "../series/series.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import type { Sector } from "../tariff/sector.ts";
import { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Period } from "../values/period.ts";

export const RECORD_NAME = "preisblatt.json";
/** What this release writes. `migrate.ts` brings a record of format 1 up to it. */
export const RECORD_FORMAT = 2;

/** What an engine needs to give the figures again. */
export interface Sources {
  /** A tariff file with just the definitions that made the figures. */
  readonly tariff: string;
  readonly series: readonly RecordedSeries[];
  readonly past?: readonly RecordedSheet[] | undefined;
}

/** What was taken from an earlier published sheet. */
export interface RecordedSheet {
  readonly date: Day;
  /** By `questionKey`, the day for which that sheet has the answer. */
  readonly answers: Readonly<Record<string, Day>>;
  readonly prices: readonly PriceEntry[];
  /** Absent where nothing but its prices was needed. */
  readonly sources?: Sources | undefined;
}

export interface SheetRecord extends Sources {
  readonly format: typeof RECORD_FORMAT;
  readonly prices: Prices;
  readonly document: Document;
  /** The house style's letterhead and footer: all that the pages say besides the Document. */
  readonly margins: readonly string[];
  /** For the website. A record of release 1.0 has neither. */
  readonly sector?: Sector | undefined;
  readonly accent?: string | undefined;
  /** Present where the record leaves out something that made a figure. */
  readonly stated?: Stated | undefined;
}

/** What the pages print without its working. */
export interface Stated {
  /** The ids of the prices that the record has as bare amounts. */
  readonly prices: readonly string[];
  /** The ids of the figures that its sources do not give. */
  readonly figures: readonly string[];
}

/** Neither a draft nor a sample. Release 1.0 did not mark samples, so its records are known by their values. */
export function isFinal({ document, series }: SheetRecord): boolean {
  const isInvented = ({ values }: RecordedSeries): boolean =>
    inventedAmong(values.map(({ period, value }) => ({ period, amount: Amount.of(value) }))).length > 0;
  return !document.draft && !document.sample && !series.some(isInvented);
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
  /** Present where `value` is the total of so many prices by the hour. */
  readonly hours?: number | undefined;
  readonly provisional?: boolean | undefined;
  readonly datedAt?: Day | undefined;
}
