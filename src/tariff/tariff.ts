/** A checked tariff: includes merged, rows complete with what they inherit, and each value with its place in the file. */
import type { Expression } from "../formula/expression.ts";
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Span } from "../values/diagnostic.ts";
import type { Period } from "../values/period.ts";
import type { Rounding } from "../values/rounding.ts";
import type { Billing, Customer } from "./billing.ts";
import type { Dated } from "./dated.ts";
import type { Schedule } from "./schedule.ts";
import type { Sector } from "./sector.ts";
import type { Vat } from "./vat.ts";
import type { RelativePeriod, Window } from "./window.ts";

export const FORMAT_VERSION = 1;

export interface Tariff {
  readonly file: string;
  /** This file and all that it includes. */
  readonly files: readonly string[];
  /** Safe as part of a file name. */
  readonly id: string;
  readonly title: string;
  readonly subtitle: string | undefined;
  readonly supplier: Supplier;
  /** Free texts for templates. */
  readonly fields: ReadonlyMap<string, string>;
  readonly audience: "consumer" | "business";
  /** What is sold, if the tariff says so. */
  readonly sector: Sector | undefined;
  /** What the rows that state no `vat` have from the sector, unless that is the class `heat`. */
  readonly sectorVat?: Dated<Vat>;
  /** The folder of its published sheets, if the tariff names one. */
  readonly archive: NamedPath | undefined;
  readonly indices: readonly NamedPath[];
  readonly template: NamedPath | undefined;
  /** Folders of text blocks. */
  readonly partials: readonly NamedPath[];
  readonly style: NamedPath | undefined;
  /** By canonical name. */
  readonly variables: ReadonlyMap<string, Variable>;
  readonly prices: readonly Price[];
  /** The rows of all prices, by canonical id. */
  readonly rows: ReadonlyMap<string, Row>;
  /** The tariff's own model customers for the yearly cost. */
  readonly customers: readonly Customer[];
}

export const SUPPLIER_KEYS = ["name", "short_name", "address", "phone", "email", "website"] as const;
export type Supplier = { readonly name: string } & Partial<Readonly<Record<(typeof SUPPLIER_KEYS)[number], string>>>;

/** A path, already resolved against the file that names it. */
export interface NamedPath {
  readonly path: string;
  readonly namedAt?: Span;
}

export const ROLES = ["market", "fuel", "cost"] as const;
export type Role = (typeof ROLES)[number];

/** Its value is `value` if it has one, else `formula`, else `series` read by `window` or `inForce`. */
export interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly label?: string | undefined;
  readonly unit?: string | undefined;
  readonly symbol?: TexSymbol | undefined;
  readonly role?: Role | undefined;
  readonly source?: Dated<string> | undefined;
  /** The name of its base value, which need not exist. */
  readonly base: string;
  readonly value?: Dated<Amount> | undefined;
  readonly formula?: Dated<Expression> | undefined;
  /** Codes or a heading, which may hold `{x}` and `{q}`. */
  readonly series?: Dated<readonly string[]> | undefined;
  readonly measure?: string | undefined;
  readonly indexBase?: Dated<string> | undefined;
  readonly window?: Dated<Window> | undefined;
  readonly inForce?: { readonly day: RelativePeriod; readonly span: Span } | undefined;
  readonly weights?: Weights | undefined;
  readonly minDays?: number | undefined;
  /** Doubtful values that a person has typed a second time, by period. They are no term of the contract. */
  readonly confirmed?: ReadonlyMap<Period, Amount> | undefined;
  readonly rounding?: Rounding | undefined;
  /** Where `fetch` finds the series. */
  readonly genesis?: { readonly table: string; readonly variable: string | undefined; readonly span: Span } | undefined;
}

/** False for a variable that is only described, and gets its value from each row or each contract. */
export const hasValue = (variable: Variable | undefined): boolean =>
  (variable?.value ?? variable?.formula ?? variable?.series) !== undefined;

export interface TexSymbol {
  readonly tex: string;
  readonly span: Span;
}

export type Weights =
  | { readonly kind: "months"; readonly byMonth: ReadonlyMap<number, Amount>; readonly span: Span }
  | { readonly kind: "list"; readonly inOrder: readonly Amount[]; readonly span: Span };

export interface Price {
  readonly id: string;
  readonly span: Span;
  readonly label: string;
  /** A footnote on the price as a whole; a price that is its own row has it there. */
  readonly note: string | undefined;
  /** False where the price is its own single row. */
  readonly hasRows: boolean;
  readonly rows: readonly Row[];
}

export type Definition =
  | { readonly kind: "formula"; readonly formula: Dated<Expression> }
  | { readonly kind: "net" | "gross"; readonly amount: Dated<Amount> }
  | { readonly kind: "text"; readonly text: string };

export interface Published {
  readonly net: Amount;
  readonly span: Span;
}

export interface Row {
  /** `AP.small`, or the price's id if it has no rows. */
  readonly id: string;
  readonly priceId: string;
  readonly span: Span;
  /** May hold `{net}`, `{gross}` and `{vat}`, as may `note`. */
  readonly label: string;
  readonly note?: string | undefined;
  /** Empty only for a text row. */
  readonly unit: string;
  /** Stands before the amount, such as `mind.` */
  readonly prefix?: string | undefined;
  /** Neighbouring rows with the same heading stand under it. */
  readonly heading?: string | undefined;
  readonly symbol?: TexSymbol | undefined;
  readonly kind?: "emission" | "levy" | undefined;
  readonly definition: Definition;
  /** From `with`. They hide the tariff's variables of the same name. */
  readonly own: ReadonlyMap<string, Variable>;
  /** The name of the base price, which need not exist. */
  readonly base: string;
  readonly schedule?: Schedule | undefined;
  readonly since?: Day | undefined;
  readonly until?: Day | undefined;
  readonly start?: Amount | undefined;
  readonly published: ReadonlyMap<Day, Published>;
  /** `null` ends a waiver. */
  readonly charged?: Dated<Expression | null> | undefined;
  readonly continuesFrom?: "formula" | "charged" | undefined;
  /** Which of the two prices the formula gives. */
  readonly basis: "net" | "gross";
  /** Absent unless the tariff states it; see `roundingOf`. */
  readonly rounding?: Rounding | undefined;
  readonly grossRounding?: Rounding | undefined;
  readonly grossFrom: "rounded" | "exact";
  /** Absent where the row relies on the class `heat`. */
  readonly vat?: Dated<Vat> | undefined;
  readonly billing?: Billing | undefined;
  /** It says `billed: none`, so its absence from the yearly cost is no oversight. */
  readonly isNeverBilled?: true;
}

export function roundingOf(row: Row): Rounding {
  return row.rounding ?? [{ mode: "half", places: 2 }];
}

export function isInForce({ since, until }: Row, day: Day): boolean {
  return (since === undefined || since <= day) && (until === undefined || day <= until);
}
