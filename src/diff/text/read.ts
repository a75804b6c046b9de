/** The first year: last year's sheet came from a word processor, and its text is all there is to compare with. */
import type { PriceEntry } from "../../engine/price-list.ts";
import type { Block } from "../../sheet/document.ts";
import type { SheetSide, TextSide } from "../side.ts";
import { bodyLines, type Line } from "./lines.ts";
import { type Match, matchRows, type OwnRow } from "./match-rows.ts";
import { priceRowsIn } from "./price-rows.ts";
import { proseBlocks } from "./prose.ts";

export interface TextReading {
  readonly file: string;
  /** Each of our rows that was found, with the line that it was read from. */
  readonly matched: readonly { readonly entry: PriceEntry; readonly line: Line }[];
  readonly unmatchedPrices: readonly PriceEntry[];
  /** Lines that look like price rows. */
  readonly unmatchedLines: readonly Line[];
}

export interface ReadText {
  readonly reading: TextReading;
  /** Under the ids of the rows that they match. */
  readonly prices: readonly PriceEntry[];
  /** All but the price tables. */
  readonly blocks: readonly Block[];
}

/** Without a sheet of our own to match them to, price rows stay part of the wording. */
export function readText({ file, lines: all }: TextSide, other: SheetSide | undefined): ReadText {
  const lines = bodyLines(all);
  const prices = other?.prices ?? [];
  const texts = prices.flatMap(({ text }) => text ?? []);
  const rows = other ? priceRowsIn(lines, texts) : [];
  const matches = other ? matchRows(ownRows(other), rows) : [];
  const tableRows = rows.filter(({ isSentence }) => !isSentence);
  const inTables = new Set([
    ...tableRows.flatMap(({ line, headings, upperHead = [] }) => [line, ...headings, ...upperHead]),
    ...matches.flatMap(({ labelLines }) => labelLines),
  ]);
  return {
    reading: {
      file,
      matched: matches.map(({ own, row }) => ({ entry: own.entry, line: row.line })),
      unmatchedPrices: prices.filter((entry) => !matches.some(({ own }) => own.entry === entry)),
      unmatchedLines: tableRows.filter((each) => !matches.some(({ row }) => row === each)).map(({ line }) => line),
    },
    prices: matches.map(entryOf),
    blocks: proseBlocks(lines.filter((line) => !inTables.has(line))),
  };
}

function ownRows({ prices, calculation }: SheetSide): OwnRow[] {
  const labels = new Map(calculation?.lines.map(({ row }) => [row.id, row.label]));
  return prices.map((entry) => ({ entry, label: labels.get(entry.id) ?? entry.label }));
}

/** What the text does not show stays empty. */
function entryOf({ own: { entry }, row, isSameUnit }: Match): PriceEntry {
  return {
    ...entry,
    unit: isSameUnit ? entry.unit : (row.unit ?? entry.unit),
    net: row.net?.toString() ?? null,
    gross: row.gross?.toString() ?? null,
    vat: null,
    text: row.text ?? null,
    adjusted_on: null,
    regular_net: null,
    provisional: false,
    variables: {},
    contains: undefined,
  };
}
