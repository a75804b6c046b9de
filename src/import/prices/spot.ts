/** An amount as it is printed, and the words that stand directly beside it. */
import { typedNumbers } from "../../check/typed-numbers.ts";
import type { Amount } from "../../values/amount.ts";
import { readNumeral } from "../../values/numerals.ts";
import type { OldTable, Passage, Range } from "../old-sheet.ts";
import * as words from "./words.ts";

/** A place where a price stands. */
export interface Spot extends Range {
  readonly passage: Passage;
  /** Counts the sentences with amounts, and the rows of tables. */
  readonly line: number;
  readonly table?: OldTable;
  readonly column?: number;
  /** Its whole row, or its sentence. */
  readonly text: string;
  readonly label: string;
  /** The heads of its column, without units, netto and brutto. */
  readonly head: string;
  /** The subheading within its table. */
  readonly group: string;
  /** The table's first head, the paragraph before, and the headings below the title, from near to far. */
  readonly above: readonly string[];
  /** Such as `€/kW/Jahr`; empty if none is printed. */
  readonly unit: string;
  readonly side: words.Side | undefined;
}

export interface Mention extends Spot {
  readonly amount: Amount;
}

const NO_AMOUNT =
  /(?:(?:nach|auf|gemäß|laut) (?:\p{Ll}+ )?(?:Vereinbarung|Anfrage|Aufwand|Angebot)|individuell\p{L}*(?: \p{Lu}\p{L}+)?|kostenlos|kostenfrei|unentgeltlich)$/u;

/** Words in place of an amount, such as "nach Vereinbarung". */
export function remarkIn({ text }: Passage): Range | undefined {
  const found = NO_AMOUNT.exec(text);
  return found ? { start: found.index, end: text.length } : undefined;
}

/** A minus, and thousands that a space sets apart. Behind a word such as "DN", those digits are a size. */
const IN_FRONT =
  /(?:(?<=^|[^\d€] )[-−–]|^(?:[-−–]|\.\/\.) )?(?:(?<=^|[-−–(]|(?:[:=€]|beträgt|von|netto|brutto) )\d{1,3}(?: \d{3})* )?$/;

export function amountsIn({ text, spans }: Passage): (Range & { amount: Amount })[] {
  return typedNumbers(text).flatMap(({ kind, offset, text: digits }) => {
    const [front = ""] = IN_FRONT.exec(text.slice(Math.max(0, offset - 40), offset)) ?? [];
    const end = offset + digits.length;
    const start = amountOf(text.slice(offset - front.length, end)) ? offset - front.length : offset;
    const amount = (kind === "amount" || kind === "value") && amountOf(text.slice(start, end));
    const isInEquation = spans.some((span) => span.kind === "equation" && span.start < end && start < span.end);
    return amount && !isInEquation ? [{ start, end, amount }] : [];
  });
}

export function amountOf(digits: string): Amount | undefined {
  const numeral = readNumeral(digits.replace(/,[-–—]+$/, ",00").replace("./.", "-"), "comma");
  return numeral.kind === "amount" ? numeral.amount : undefined;
}

/** In "netto 7,67 € brutto 9,13 €" each word belongs to the amount after it, which only the first amount shows. */
export function inlineOf(text: string, { start, end }: Range, all: readonly Range[]): Pick<Spot, "unit" | "side"> {
  const unit = words.unitAfter(text.slice(end));
  const [before, after] = [words.sideBefore(text.slice(0, start)), words.sideAfter(text.slice(end + unit.length))];
  const leads = words.sideBefore(text.slice(0, all[0]?.start)) !== undefined;
  const currency = /(?:€|EUR) ?$/.test(text.slice(0, start)) ? "€" : "";
  return { unit: unit || currency, side: leads ? (before ?? after) : (after ?? before) };
}
