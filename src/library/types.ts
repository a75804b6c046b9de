/**
 * The library's types. Of the core they name only the promised results, so the rest can change freely.
 * Amounts are strings with a decimal point and the printed number of places. Dates in results are `2026-01-01`.
 */
import type { Diagnostic } from "../values/diagnostic.ts";
import type { Format } from "../values/formats.ts";
import type * as results from "../values/results.ts";

export interface Options {
  /** Index files or folders in place of the tariff's own. */
  readonly indices?: readonly string[] | undefined;
  /** Carries values that are not out yet forward, and marks what rests on them. */
  readonly draft?: boolean | undefined;
  /** Makes it a what-if, such as `{ G: "150,0", W: "+10%" }`. It never gives a final sheet. */
  readonly set?: Readonly<Record<string, string>> | undefined;
  /** For the texts in a result. Diagnostics always have both. Default: `en`. */
  readonly language?: "de" | "en" | undefined;
}

export interface BuildOptions extends Options {
  /** A file, or `sheet`, `notice` or `letter`, in place of the tariff's own. */
  readonly template?: string | undefined;
  /** Default: PDF alone. */
  readonly formats?: readonly Format[] | undefined;
}

export interface BatchOptions extends BuildOptions {
  /** The folder that the files go to. */
  readonly out: string;
  /** A CSV or XLSX file with a line for each sheet. */
  readonly contracts?: string | undefined;
  /** The number of worker threads. Default: by the cores and the size of the batch. */
  readonly jobs?: number | undefined;
  /** Also writes `manifest.json` and `manifest.csv`. */
  readonly manifest?: boolean | undefined;
}

export interface PrintOptions extends Omit<BuildOptions, "formats"> {
  /** A CSV or XLSX file with a line for each letter. */
  readonly contracts: string;
  /** The PDF to write. */
  readonly out: string;
  /** A heading of the contracts. Default: their own order. */
  readonly sort?: string | undefined;
}

export interface PrintFile extends WithWarnings {
  readonly letters: number;
  /** With the blank backs, so twice the sheets of paper. */
  readonly pages: number;
}

export interface WithWarnings {
  readonly warnings: readonly Diagnostic[];
}

export type Price = results.PriceEntry;
export type Components = results.Breakdown<string>;
export interface Prices extends results.Prices, WithWarnings {}
export type CostLine = results.CostLine;
export interface Cost extends results.Cost, results.WhatIf, WithWarnings {}
export type Finding = results.FindingEntry;
export type PriceChange = results.PriceChange;
export type PublishedSheet = results.RoundSheet<Omit<Differences, "warnings" | "toMarkdown" | "toPdf">>;
export type SeriesSelection = results.SeriesSelection;
export type Series = results.SeriesValues;

export interface Sheet extends Prices {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

/** Its names are those of the manifest. */
export interface BatchSheet {
  /** The tariff's path. */
  readonly source: string;
  /** The tariff's id. Like `date`, it is unknown where a tariff gives no sheet at all. */
  readonly tariff: string | null;
  readonly contract: string | null;
  readonly date: string | null;
  /** Names within `out`; none if the sheet failed. */
  readonly files: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Batch extends WithWarnings {
  /** False if any sheet failed. */
  readonly ok: boolean;
  readonly sheets: readonly BatchSheet[];
}

export interface Step {
  /** Such as `formula`, `variable`, `rounding` or `vat`. */
  readonly kind: string;
  readonly text: string;
  readonly amount: string | null;
  /** Where the value or rule is written. */
  readonly place: { readonly file: string; readonly line?: number } | null;
  readonly steps: readonly Step[];
}

export interface Explanation extends results.WhatIf, WithWarnings {
  /** The price asked for, and then the prices that it uses. */
  readonly prices: readonly Step[];
}

export interface Findings {
  readonly findings: readonly Finding[];
}

/** Quantities are strings, since they are multiplied with prices. `27.000` can be read two ways, and is refused. */
export interface Customer {
  readonly kW?: string | undefined;
  readonly kWh?: string | undefined;
  /** The registers of a meter, in place of `kWh`. */
  readonly kWh_HT?: string | undefined;
  readonly kWh_ST?: string | undefined;
  readonly kWh_NT?: string | undefined;
  readonly m2?: string | undefined;
  readonly m3?: string | undefined;
  readonly flow?: string | undefined;
  readonly flats?: string | undefined;
  readonly meters?: string | undefined;
  readonly meter_size?: string | undefined;
  readonly group?: string | undefined;
}

interface OldAndNew {
  readonly old: string | null;
  readonly new: string | null;
}

export interface Differences extends WithWarnings {
  /** Whether anything differs, wording included. */
  readonly differs: boolean;
  /** False where a side is a PDF without a record, so that an empty `clauses` proves nothing. */
  readonly clauses_compared: boolean;
  readonly clauses: readonly (OldAndNew & {
    readonly aspect: string;
    readonly variable: string | null;
    readonly prices: readonly string[];
  })[];
  readonly prices: readonly PriceChange[];
  readonly wording: readonly { readonly section: string; readonly edits: readonly OldAndNew[] }[];
  /** Present where a side is a Word file. Then `prices` and `clauses` are empty. */
  readonly word_copy?: results.WordChanges;
  /** What a reader must know to trust the comparison. */
  readonly notices: readonly { readonly code: string; readonly message: string }[];
  toMarkdown(): string;
  /** The Änderungsübersicht. */
  toPdf(): Promise<Uint8Array>;
}

export interface ForecastOptions extends Pick<Options, "indices" | "language"> {
  /** By how many percent the open values lie below and above the last known ones. Default: `"10"`. */
  readonly spread?: string | undefined;
}

export interface Forecast extends results.Forecast, WithWarnings {
  toPdf(): Promise<Uint8Array>;
}

export interface PublishOptions extends Pick<Options, "indices" | "language"> {
  /** Needed for a first sheet, a correction, and whenever more than index values has changed. */
  readonly approvedBy?: string | undefined;
  /** Replaces that day's sheets. The reason is printed on them. */
  readonly correct?: string | undefined;
  /** Also a sheet on which nothing changes. */
  readonly unchanged?: boolean | undefined;
  /** Also a day before the latest published one. */
  readonly backdate?: boolean | undefined;
  /** Writes nothing, and needs neither approval nor answers. */
  readonly dryRun?: boolean | undefined;
}

export interface Publication extends WithWarnings {
  readonly date: string;
  /** False after a dry run. */
  readonly published: boolean;
  readonly sheets: readonly PublishedSheet[];
}

export interface Withdrawal {
  readonly reason: string;
  readonly approvedBy: string;
  /** Under `four-eyes.txt` it is needed, and must be another person. */
  readonly requestedBy?: string | undefined;
}

export interface Withdrawn extends WithWarnings {
  /** Where the PDF was. */
  readonly path: string;
  readonly withdrawn_as: string;
}

export interface BillingOptions {
  /** Leaves out the prices that ended before this day. */
  readonly date?: string | undefined;
}

/** `files` are the CSV and the JSON. */
export interface BillingList extends WithWarnings, Pick<Sheet, "files"> {
  readonly prices: readonly results.BillingEntry[];
}

export interface SiteOptions {
  /** Decides which sheet is in force. Default: today. */
  readonly date?: string | undefined;
  /** Writes the files into this folder, in place of those of the last run. */
  readonly out?: string | undefined;
}

export interface Site extends WithWarnings, Pick<Sheet, "files"> {}

export interface ImportOptions extends Pick<Options, "language"> {
  /** The folder that the files go to. */
  readonly out: string;
}

export interface Import extends results.ImportEntry, WithWarnings {}

export interface Verification {
  readonly ok: boolean;
  readonly draft: boolean;
  readonly mismatches: readonly { readonly page: number | null; readonly message: string }[];
}

export interface SeriesList extends WithWarnings {
  readonly series: readonly Series[];
}
