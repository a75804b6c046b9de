/** What the parts of the engine know of one another. `Engine` ties them together. */
import type { Expression } from "../formula/expression.ts";
import type { SeriesSource } from "../series/series.ts";
import type { Row, Tariff, Variable } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Report } from "../values/diagnostic.ts";
import type { Ledger } from "./ledger.ts";
import type { SheetWith } from "./published-sheet.ts";
import type { Evaluation, Input, NetPrice } from "./trace.ts";

/** For whom and when a name is read. */
export interface Moment {
  /** Its `with` hides variables, and its schedule says what `previous` means. */
  readonly row: Row | undefined;
  readonly day: Day;
  /** The day whose `series` counts. Within `previous` it is later than `day`, so that a chain survives a rebasing. */
  readonly seriesDay: Day;
}

export type PublishedSheet = SheetWith<Context>;

export type Question =
  /** `price` includes the waiver. `regular` is the price before it, for a day on which another waiver holds. */
  | { readonly kind: "price" | "regular" | "vat"; readonly row: Row; readonly day: Day }
  /** The components of a price. */
  | { readonly kind: "contains"; readonly row: Row; readonly day: Day }
  | { readonly kind: "variable"; readonly variable: Variable; readonly moment: Moment }
  /** All billed prices together, with the billing rules of that time. */
  | { readonly kind: "bill"; readonly day: Day };

export interface Answer {
  readonly sheet: PublishedSheet;
  /** The day for which that sheet has it. */
  readonly day: Day;
}

export interface Past {
  answer(question: Question): Answer | undefined;
  /** The sheets up to `day`, the newest first. Each is read only when it is reached. */
  sheetsUntil(day: Day): Iterable<PublishedSheet>;
  /** The variables to which a contract gives values of its own. */
  readonly ownValues?: ReadonlySet<string> | undefined;
  /** False for a row that rests on a contract's own values: what was published for the tariff was never its price. */
  binds(row: Row): boolean;
}

export interface Context {
  readonly tariff: Tariff;
  readonly series: SeriesSource;
  readonly past: Past;
  /** Values that are not out yet are carried forward instead of refused. */
  readonly draft: boolean;
  /** Takes warnings. Errors are thrown. */
  readonly report: Report;
  readonly ledger: Ledger<Context>;
  /** Present in an example with stated values. It shows the formula, so no starting price or waived amount holds. */
  readonly assumptions?: ReadonlyMap<string, Amount>;
  /** Stands before each figure's id, so that the figures of such an example are never taken for real ones. */
  readonly idPrefix: string;
  /** Asks the past, and notes its answer in the ledger. */
  ask(question: Question): Answer | undefined;
  /** An engine on the same inputs that has computed nothing yet, with a report and a ledger of its own. */
  fresh(): this;
  /** The result of `work`, which runs once for each key. The key must determine the result and its type. */
  once<T>(key: string, work: () => T): T;
  netPrice(row: Row, day: Day): NetPrice;
  variable(variable: Variable, moment: Moment): Input;
  /** `known` settles names in advance, as a price's own result within its `charged`. */
  formula(expression: Expression, moment: Moment, known?: (name: string) => Input | undefined): Evaluation;
}
