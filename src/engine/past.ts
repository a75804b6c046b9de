/**
 * What was published, as an input of the engine. Before the engine computes anything for a day, it asks whether a
 * published sheet has the answer. The answers are noted, so that a record can give the same ones without the archive.
 */
import { canonicalName } from "../formula/names.ts";
import type { Row } from "../tariff/tariff.ts";
import type { Answer, Context, Past, PublishedSheet, Question } from "./context.ts";
import type { PriceEntry } from "./published-sheet.ts";

export type { Answer, Past, PublishedSheet, Question };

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
