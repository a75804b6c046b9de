/**
 * What was published, as an input of the engine. Before the engine computes anything for a day, it asks whether a
 * published sheet has the answer. The answers are noted, so that a record can give the same ones without the archive.
 */
import { canonicalName } from "../formula/names.ts";
import type { Row, Variable } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import type { Context, Moment } from "./context.ts";
import type { PriceEntry } from "./price-list.ts";

export interface PublishedSheet {
  readonly file: string;
  readonly date: Day;
  readonly prices: readonly PriceEntry[];
  /** A new engine on the sheet's own tariff and index values; `undefined` if it has none that can be read. */
  open(): Context | undefined;
}

export type Question =
  /** `price` includes the waiver. `regular` is the price before it, for a day on which another waiver holds. */
  | { readonly kind: "price" | "regular" | "vat"; readonly row: Row; readonly day: Day }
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

/** Records hold these keys, so none may change its meaning. */
export function questionKey(question: Question): string {
  if (question.kind === "bill") return `bill@${question.day}`;
  if (question.kind !== "variable") return `${question.kind}:${question.row.id}@${question.day}`;
  const { variable, moment } = question;
  const owner = moment.row?.own.has(variable.name) ? `@${moment.row.id}` : "";
  return `variable:${variable.name}${owner}@${moment.day}@${moment.seriesDay}`;
}

/** A past that repeats the answers which were once given. */
export function pastOfAnswers(answers: ReadonlyMap<string, Answer>): Past {
  return { answer: (question) => answers.get(questionKey(question)), sheetsUntil: () => [], binds: () => true };
}

export const NO_PAST: Past = pastOfAnswers(new Map());

export const entryOf = ({ prices }: PublishedSheet, { id }: Pick<Row, "id">): PriceEntry | undefined =>
  prices.find((entry) => entry.net !== null && canonicalName(entry.id) === canonicalName(id));

export const rowIn = ({ tariff }: Context, { id }: Pick<Row, "id">): Row | undefined =>
  tariff.rows.get(canonicalName(id));
