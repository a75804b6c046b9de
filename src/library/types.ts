/**
 * The library's own types. They name no type of the core, so the core can change while the compiler holds it to these.
 * Amounts are strings with a decimal point and the printed number of places. Dates in results are `2026-01-01`.
 */
import type { Diagnostic } from "../values/diagnostic.ts";
import type { Format } from "../values/formats.ts";

export interface Options {
  /** Index files or folders in place of the tariff's own. */
  readonly indices?: readonly string[] | undefined;
  /** Carries values that are not out yet forward, and marks what rests on them. */
  readonly draft?: boolean | undefined;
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

export interface WithWarnings {
  readonly warnings: readonly Diagnostic[];
}

/** A text row has no amounts. */
export interface Price {
  readonly id: string;
  readonly label: string;
  readonly unit: string;
  readonly net: string | null;
  readonly gross: string | null;
  /** In percent. */
  readonly vat: string | null;
  readonly text: string | null;
  readonly adjusted_on: string | null;
  /** The net price before a waiver or cap, if one changes it. */
  readonly regular_net: string | null;
  readonly provisional: boolean;
  readonly variables: Readonly<Record<string, string>>;
  /** Present where the price names its components. */
  readonly contains?: Components | undefined;
}

export interface Components {
  /** Each amount is in the price's unit. */
  readonly components: readonly { readonly name: string; readonly label: string; readonly amount: string }[];
  readonly sum: string;
  /** The net price less the sum. */
  readonly rest: string;
}

export interface Prices extends WithWarnings {
  readonly id: string;
  readonly title: string;
  readonly date: string;
  readonly next_adjustment: string | null;
  readonly prices: readonly Price[];
}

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

export interface Explanation extends WithWarnings {
  /** The price asked for, and then the prices that it uses. */
  readonly prices: readonly Step[];
}

export interface Finding {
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
export interface Cost extends WithWarnings {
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

interface OldAndNew<T = string> {
  readonly old: T | null;
  readonly new: T | null;
}

export interface PriceChange extends OldAndNew<Price> {
  readonly id: string;
  readonly label: string;
  readonly unit: string;
  readonly status: "changed" | "unchanged" | "added" | "removed";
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
  readonly contains?: Components | undefined;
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
  /** What a reader must know to trust the comparison. */
  readonly notices: readonly { readonly code: string; readonly message: string }[];
  toMarkdown(): string;
  /** The Änderungsübersicht. */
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

export interface PublishedSheet {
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
  readonly changes: Omit<Differences, "warnings" | "toMarkdown" | "toPdf"> | null;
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

export interface Publication extends WithWarnings {
  readonly date: string;
  /** False after a dry run. */
  readonly published: boolean;
  readonly sheets: readonly PublishedSheet[];
}

export interface Withdrawal {
  readonly reason: string;
  readonly approvedBy: string;
}

export interface Withdrawn extends WithWarnings {
  /** Where the PDF was. */
  readonly path: string;
  readonly withdrawn_as: string;
}

export interface Verification {
  readonly ok: boolean;
  readonly draft: boolean;
  readonly mismatches: readonly { readonly page: number | null; readonly message: string }[];
}

export interface SeriesSelection {
  /** Codes, labels or headings; all of them must fit. */
  readonly select?: readonly string[] | undefined;
  readonly measure?: string | undefined;
}

export interface Series {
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

export interface SeriesList extends WithWarnings {
  readonly series: readonly Series[];
}
