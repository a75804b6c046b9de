/** Builds tables, and works out for every renderer which columns a cell covers and how a table is folded. */
import { extended } from "../values/extended.ts";
import type { Cell, Column, Head, Row, Table } from "./document.ts";
import { cell, joined, passing, type Piece, wideCell } from "./text.ts";

export const LABELS: Column = { align: "left", width: "grow" };
export const UNITS: Column = { align: "left", width: "fit" };
export const FIGURES: Column = { align: "decimal", width: "fit" };
export const HIGHLIGHTED: Column = { ...FIGURES, highlight: true };

export const rowOf = (...cells: Piece[]): Row => ({ cells: cells.map((each) => cell(each)) });

export function table(columns: readonly Column[], head: readonly Piece[], rows: readonly Row[]): Table {
  return { kind: "table", columns, head: rowOf(...head).cells, rows };
}

/** For a table whose columns differ from sheet to sheet, so that only the names in its first are wording. */
export function passingBesideNames(whole: Table): Table {
  const marked = (cells: readonly Cell[]): Cell[] =>
    cells.map((each, at) => (at > 0 ? { ...each, text: passing(each.text) } : each));
  return { ...whole, head: marked(whole.head), rows: whole.rows.map((row) => ({ ...row, cells: marked(row.cells) })) };
}

export interface PlacedCell extends Head {
  /** The first one that it covers, from 0. */
  readonly column: number;
  readonly span: number;
  /** How many heads stand above it. */
  readonly level: number;
}

const spanOf = ({ span = 1, parts }: Head): number => (parts ? columnsCovered(parts) : span);

export const columnsCovered = (cells: readonly Head[]): number => cells.reduce((sum, each) => sum + spanOf(each), 0);

/** The cells of a row or of a head, from left to right. A head comes before its parts. */
export function placed(cells: readonly Head[], first = 0, level = 0): PlacedCell[] {
  const all: PlacedCell[] = [];
  let column = first;
  for (const cell of cells) {
    const { text, parts } = cell;
    const span = spanOf(cell);
    all.push({ text, parts, column, span, level });
    if (parts) all.push(...placed(parts, column, level + 1));
    column += span;
  }
  return all;
}

/** Keeps some of the columns. A cell across several shrinks with them. */
export function withColumns(whole: Table, isKept: (column: number) => boolean): Table {
  const kept = (cells: readonly Head[], first = 0): Head[] =>
    placed(cells, first).flatMap(({ text, parts, column, span, level }) => {
      const left = whole.columns.filter((_, at) => at >= column && at < column + span && isKept(at)).length;
      return level > 0 || left === 0 ? [] : parts ? { text, parts: kept(parts, column) } : wideCell(left, text);
    });
  const rows = whole.rows.map((row) => ({ ...row, cells: kept(row.cells) }));
  return { ...whole, columns: whole.columns.filter((_, at) => isKept(at)), head: kept(whole.head), rows };
}

/** The head as HTML and a PDF's tags have it: a cell without parts reaches down through the rows below its own. */
export function headRows(head: readonly Head[]): (PlacedCell & { readonly rowSpan: number })[][] {
  const cells = placed(head);
  const length = cells.reduce((most, { level }) => Math.max(most, level + 1), 0);
  return Array.from({ length }, (_, level) =>
    cells
      .filter((each) => each.level === level)
      .map((each) => extended(each, { rowSpan: each.parts ? 1 : length - level })),
  );
}

/** The head as it is drawn: the cells without parts all stand in its last line, right above their columns. */
export function headLines(head: readonly Head[]): PlacedCell[][] {
  const upper = headRows(head).map((row) => row.filter(({ parts }) => parts));
  return [...upper, placed(head).filter(({ parts }) => !parts)].filter((line) => line.length > 0);
}

/** The table as plain text has it: one head for each column, with the names above it, and one cell for each column. */
export function flattened(whole: Table): Table {
  const heads = placed(whole.head);
  const over = (at: number): Piece[] =>
    heads
      .filter(({ column, span, parts }) => (parts ? column <= at && at < column + span : column === at))
      .map(({ text }) => text);
  const spread = (cells: readonly Cell[]): Cell[] =>
    cells.flatMap(({ text, span = 1 }) => Array.from({ length: span }, (_, at) => cell(at === 0 && text)));
  return {
    ...whole,
    head: whole.columns.map((_, at) => cell(joined(over(at), "\n"))),
    rows: whole.rows.map((row) => ({ ...row, cells: spread(row.cells) })),
  };
}

/** The table as paper has it. The first cell of each row below the folds, such as a sum's name, grows across them. */
export function folded({ folds, ...whole }: Table): Table {
  if (!folds) return whole;
  const { columns, head, rows } = whole;
  const across = <T>(make: (fold: number) => readonly T[]): T[] =>
    Array.from({ length: folds.count }, (_, fold) => make(fold)).flat();
  const entries = rows.slice(0, folds.rows);
  const height = Math.ceil(entries.length / folds.count);
  const lines = Array.from({ length: height }, (_, line) => ({
    cells: across((fold) => entries[fold * height + line]?.cells ?? columns.map(() => cell())),
  }));
  const widened = (each: Cell, at: number): Cell =>
    at > 0 ? each : { ...each, span: spanOf(each) + columns.length * (folds.count - 1) };
  const below = rows.slice(folds.rows).map((row) => ({ ...row, cells: row.cells.map(widened) }));
  return { ...whole, columns: across(() => columns), head: across(() => head), rows: [...lines, ...below] };
}
