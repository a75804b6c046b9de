/** What the parts of the report are built from. It is written once, as blocks, for the PDF, Markdown and the terminal. */
import type { Block, Run } from "../../sheet/document.ts";
import { NO_BREAK, type Piece, textOf } from "../../sheet/text.ts";
import { Amount } from "../../values/amount.ts";
import type { Changes } from "../changes.ts";
import type { Named } from "../clause/compare.ts";

/** Picks the reader's language. */
export type Say = <T>(german: T, english: T) => T;

export const heading = (level: number, ...pieces: Piece[]): Block => ({ kind: "heading", level, text: textOf(pieces) });

/** The report has no record and is never verified, so its figures share one id, which only aligns their commas. */
const figure = (text: string, unit: string): Run[] => textOf({ text, figure: "compared" }, unit && NO_BREAK + unit);

export function amountText(amount: Amount | string | null | undefined, unit = ""): Run[] {
  if (amount === null || amount === undefined) return [];
  return figure((typeof amount === "string" ? Amount.of(amount) : amount).toGerman(), unit);
}

export function signed(amount: Amount | undefined, unit = ""): Run[] {
  if (!amount) return [];
  return figure((amount.value.isNegative() || amount.value.isZero() ? "" : "+") + amount.toGerman(), unit);
}

export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export const variableName = ({ name, label }: Named): string => (label ? `${label} (${name})` : name);

/** Names these rows, or their price where they are all of its rows. */
export function rowNames({ old, new: now, prices }: Changes, ids: readonly string[]): string[] {
  const tariff = [now, old].flatMap((side) => (side.kind !== "text" && side.calculation) || [])[0]?.tariff;
  const byRow = new Map(tariff?.prices.flatMap((price) => price.rows.map(({ id }) => [id, price] as const)));
  const priceOf = ({ entry }: Changes["prices"][number]) => byRow.get(entry.id);
  const named = new Set(ids);
  const partial = new Set(prices.filter((change) => change.new && !named.has(change.entry.id)).map(priceOf));
  const names = prices
    .filter((change) => change.new && named.has(change.entry.id))
    .map((change) => {
      const price = priceOf(change);
      return price?.hasRows && !partial.has(price) ? price.label : change.entry.label;
    });
  return [...new Set(names)];
}
