/**
 * Results as plain data: what `--json` prints and the library returns. They are a promise to users, so a field may be
 * added but never changed or removed. Amounts are strings with a decimal point and the printed number of places.
 */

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

/** A text row has no amounts. */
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

/** A value that a what-if has set. Where rows have values of their own, `value` or `instead_of` can be `null`. */
export interface Assumed {
  readonly name: string;
  readonly label: string | null;
  /** Prices that were set before this day keep the real value. */
  readonly from: string;
  readonly percent: string | null;
  readonly value: string | null;
  /** Also `null` if the real value is not out yet. */
  readonly instead_of: string | null;
}

export interface WhatIf {
  /** Present only in a what-if. */
  readonly assumed?: readonly Assumed[] | undefined;
}

export interface Courses<T> {
  readonly low: T;
  readonly unchanged: T;
  readonly high: T;
}

export interface ForecastValue {
  readonly name: string;
  readonly label: string | null;
  /** `null` for a value that is typed in the tariff. */
  readonly window: { readonly first: string; readonly last: string } | null;
  /** So many `of` the window's periods are out. */
  readonly known: number;
  readonly of: number;
  readonly last_known: string | null;
  /** What is assumed for each open period; `null` if none is open. */
  readonly rest: Courses<string> | null;
  readonly value: Courses<string>;
}

type Outlook = Courses<string> & { readonly before: string | null };

export interface Forecast {
  readonly id: string;
  readonly title: string;
  /** The day of the adjustment. */
  readonly date: string;
  /** In percent. */
  readonly spread: string;
  readonly values: readonly ForecastValue[];
  /** Those that are set anew. */
  readonly prices: readonly (Pick<PriceEntry, "id" | "label" | "unit"> & {
    readonly net: Outlook;
    readonly gross: Outlook;
    readonly history: readonly { readonly date: string; readonly net: string; readonly provisional: boolean }[];
  })[];
  /** The model customers' euros a year, and the change against `before`. */
  readonly costs: readonly {
    readonly id: string;
    readonly label: string;
    readonly gross: Outlook;
    readonly percent: Courses<string | null>;
  }[];
}

export interface Prices extends WhatIf {
  readonly id: string;
  readonly title: string;
  readonly date: string;
  readonly next_adjustment: string | null;
  readonly prices: readonly PriceEntry[];
}

/** A published price for a stretch of days in which it stays the same. */
export interface PublishedPrice extends Pick<PriceEntry, "id" | "label" | "unit" | "net" | "vat" | "gross" | "text"> {
  readonly from: string;
  /** The last day; `null` while nothing ends the price. */
  readonly until: string | null;
  /** A word before the amount, such as `mind.` */
  readonly prefix: string | null;
  /** The name of the latest PDF that states it. */
  readonly sheet: string;
  /** The reason, if that sheet is a correction. */
  readonly correction: string | null;
  /** That sheet is marked as provisional. */
  readonly provisional: boolean;
}

export interface BillingEntry extends PublishedPrice {
  readonly tariff: string;
  /** The row's `billing_key` in today's tariff. */
  readonly key: string | null;
}

export interface CostLine {
  readonly id: string;
  readonly label: string;
  /** In what the price is per. A lump sum has none. */
  readonly quantity: string | null;
  readonly quantity_unit: string | null;
  /** The price counts twelve times. */
  readonly monthly: boolean;
  readonly price: string;
  readonly unit: string;
  readonly net: string;
  /** In percent. */
  readonly vat: string;
  /** A credit that is cut short, so that the bill does not fall below zero. */
  readonly capped: boolean;
}

/** In euros a year. */
export interface Cost {
  readonly lines: readonly CostLine[];
  readonly net: string;
  readonly taxes: readonly { readonly vat: string; readonly net: string; readonly tax: string }[];
  readonly gross: string;
  /** `null` where no heat is used. */
  readonly net_ct_per_kwh: string | null;
  readonly gross_ct_per_kwh: string | null;
  /** It rests on a value that a draft carried forward. */
  readonly provisional: boolean;
}

export interface FindingEntry {
  readonly rule: string;
  readonly severity: "error" | "warning";
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly message: string;
  readonly hint: string;
  /** The statute that the rule rests on. */
  readonly provision: string | null;
}

export interface SeriesSelection {
  /** Codes, labels or headings; all of them must fit. */
  readonly select?: readonly string[] | undefined;
  readonly measure?: string | undefined;
}

export interface SeriesValues {
  readonly name: string;
  readonly label: string | null;
  /** Such as `2021=100`. */
  readonly base: string | null;
  readonly unit: string | null;
  /** By period: `2024`, `2024-Q4`, `2024-10` or `2024-10-01`. */
  readonly values: Readonly<Record<string, string>>;
  /** The periods whose values the file flags as provisional. */
  readonly provisional: readonly string[];
}

export interface PriceChange {
  readonly id: string;
  readonly label: string;
  readonly unit: string;
  readonly status: "changed" | "unchanged" | "added" | "removed";
  readonly old: PriceEntry | null;
  readonly new: PriceEntry | null;
  /** New net minus old net. */
  readonly change: string | null;
  readonly percent: string | null;
  readonly gross_change: string | null;
  readonly gross_percent: string | null;
  readonly fuel_share: string | null;
  readonly causes: Readonly<Record<string, string>>;
  /** With the causes, it adds up to `change`. */
  readonly rounding: string | null;
  /** The components that moved, and the change of their sum and of the rest. */
  readonly contains?: Breakdown<string> | undefined;
}

/** One sheet of a round of publishing. */
export interface RoundSheet<Changes> {
  /** The tariff's path. */
  readonly source: string;
  /** The tariff's id. */
  readonly tariff: string;
  /** The PDF in the archive. */
  readonly path: string;
  readonly sha256: string;
  /** `keep`: the archive has this very sheet already. */
  readonly action: "publish" | "correct" | "keep";
  readonly needs_approval: boolean;
  /** The options that must be set for it to go out. */
  readonly questions: readonly ("unchanged" | "backdate")[];
  /** The last sheet, or the one that is corrected. */
  readonly compared_with: string | null;
  readonly changes: Changes | null;
  /** Values that hold only because no new one was entered. */
  readonly stayed_in_force: readonly {
    readonly name: string;
    readonly label: string;
    readonly value: string;
    readonly unit: string;
    readonly since: string | null;
  }[];
  /** Where the file that it replaced is kept. */
  readonly replaced_as: string | null;
  /** After a correction: the later sheets that still carry the old figures. */
  readonly outdated: readonly string[];
}

/** What an import could not read or prove. A Word file or PDF gives the `page`, and plain text the `line`. */
export interface QuestionEntry {
  readonly code: string;
  readonly page: number | null;
  readonly line: number | null;
  /** Of the old sheet. */
  readonly words: string | null;
  readonly message: string;
  readonly hint: string;
  readonly printed: string | null;
  readonly computed: string | null;
}

export interface ImportEntry {
  /** The paths that were written: the tariff's, and all of them. */
  readonly tariff: string;
  readonly files: readonly string[];
  readonly date: string;
  readonly supplier: string;
  readonly sector: string;
  readonly rows: number;
  readonly clauses: number;
  /** The printed figures that were held against the draft, those that agree, and those of them that it computes. */
  readonly figures: Readonly<Record<"checked" | "agreeing" | "computed", number>>;
  readonly questions: readonly QuestionEntry[];
}

/** What was found in a Word file. `lead` is the words before a figure, and `on` the paragraph of a comment. */
export interface WordChanges {
  readonly figures: readonly Readonly<Record<"section" | "lead" | "old" | "new", string>>[];
  readonly comments: readonly Readonly<Record<"author" | "text" | "on", string>>[];
}
