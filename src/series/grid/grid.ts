/** Rows of text, whether they come from CSV or from a sheet of a workbook. All layouts are read from this. */
import type { Span } from "../../values/diagnostic.ts";

export interface Grid {
  /** The sheet's name, or the file's without its ending. */
  readonly name: string;
  readonly isWorkbook: boolean;
  /** Of a text file. */
  readonly separator?: string;
  /** Hands out the rows that are not empty one by one, so that a large flat file is never held as cells. */
  eachRow(visit: (row: Row) => void): void;
  /** `column` counts cells, from 0. */
  spanOf(line: number, column: number): Span;
}

export interface Row {
  readonly line: number;
  /** Trimmed, and without empty cells at the end. */
  readonly cells: readonly string[];
  readonly afterBlank: boolean;
  /** How many cells a line of text has, the empty ones at its end included. */
  readonly width?: number;
  /** By column, the cells that a workbook stores as numbers. Their text has a decimal point. */
  readonly numbers?: readonly (StoredNumber | undefined)[];
  /** By column, what a workbook stores for a date. Unlike the text, it has the time of day. */
  readonly serials?: readonly (string | undefined)[];
  /** By column, where a cell is printed otherwise: with its line breaks, or as a German spreadsheet shows a number. */
  readonly shown?: readonly (string | undefined)[] | undefined;
}

export interface StoredNumber {
  /** The places that the cell's format shows, if it fixes them. */
  readonly places: number | undefined;
}

export const cellAt = (row: Row | undefined, column: number): string => row?.cells[column] ?? "";

export const shownAt = (row: Row | undefined, column: number): string => row?.shown?.[column] ?? cellAt(row, column);

export const textOf = ({ cells }: Row): string => cells.filter(Boolean).join(" ");

/** Removes what nobody sees in a spreadsheet: line breaks, invisible characters, and the marks that force text. */
export function tidy(cell: string): string {
  if (!/^[\s'="]|\s$|\s\s|[^\S ]|[\p{Cf}\p{M}]/u.test(cell)) return cell;
  const spaced = cell.replace(/\p{Cf}/gu, "").replace(/\s+/g, " ");
  return spaced
    .normalize("NFC")
    .trim()
    .replace(/^="(.*)"$|^'(.*?)'?$/, "$1$2");
}

/** Like `tidy`, but it keeps the lines, as of an address. `undefined` for a cell of one line. */
export function tidyLines(cell: string): string | undefined {
  return cell.includes("\n") ? cell.split("\n").map(tidy).filter(Boolean).join("\n") : undefined;
}

export function withoutEmptyEnd(cells: readonly string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
}
