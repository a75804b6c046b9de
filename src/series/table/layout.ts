/** Cuts a sheet into its tables, and each table into titles, header rows and body. */
import { looksLikeValue, splitValue } from "../cell-value.ts";
import { cellAt, type Row, textOf, withoutEmptyEnd } from "../grid/grid.ts";
import { isCode } from "../names.ts";
import { readTime } from "../time.ts";
import { ASIDE, timeHeadingOf } from "../words.ts";
import {
  chooseTimeColumns,
  hasBareNumbers,
  headedColumnOf,
  timeColumnsOf,
  type TimeLine,
  timeRowAt,
  timeRowsOf,
} from "./time-lines.ts";

export interface Layout {
  readonly titles: readonly string[];
  readonly header: readonly Row[];
  readonly body: readonly Row[];
  readonly timeColumns: readonly TimeLine[];
  /** Their `index` counts within `header`. */
  readonly timeRows: readonly TimeLine[];
}

type Axes = Pick<Layout, "timeColumns" | "timeRows">;

const isText = (cell: string): boolean => cell !== "" && !looksLikeValue(cell);

/** A single line of text: one cell, or a code and its label. */
export function isLone({ cells }: Row): boolean {
  const [first = "", second = ""] = cells;
  return (
    cells.filter(Boolean).length === 1 || (cells.length === 2 && isCode(first) && isText(second) && !readTime(second))
  );
}

/** Tables may stand below and beside one another. Read as one, they would give values to the wrong series or period. */
export function layoutsOf(sheet: readonly Row[]): Layout[] {
  // GENESIS draws a line above its footnotes.
  const footer = sheet.findLastIndex(({ cells }) => /^_{5,}$/.test(cells[0] ?? ""));
  const isFooter = footer > 0 && !sheet.slice(footer).some(({ cells }) => cells.slice(1).some(looksLikeValue));
  const layouts: Layout[] = [];
  const pending = [isFooter ? sheet.slice(0, footer) : sheet];
  for (let rows = pending.shift(); rows; rows = pending.shift()) {
    const blocks = inBlocks(rows);
    if (blocks) layouts.push(blocks);
    const axes = blocks ? undefined : axesOf(rows);
    if (!axes) continue;
    const { top, bottom } = axes.timeRows.length > 0 ? headerAcross(rows, axes) : headerDown(rows, axes);
    const end = endOf(rows, axes, bottom);
    const beside = axes.timeRows.length > 0 ? undefined : secondTableColumn(rows.slice(0, end));
    if (end < rows.length) pending.unshift(rows.slice(end));
    if (beside !== undefined) {
      const own = rows.slice(0, end);
      pending.unshift(sliceOf(own, 0, beside), sliceOf(own, beside, Infinity));
      continue;
    }
    const titles = rows.slice(0, top).map(textOf);
    layouts.push({
      titles: titles.length > 0 ? titles : (layouts.at(-1)?.titles ?? []),
      header: rows.slice(top, bottom),
      body: rows.slice(bottom, end),
      timeColumns: axes.timeColumns,
      timeRows: axes.timeRows.map((line) => ({ ...line, index: line.index - top })),
    });
  }
  return layouts;
}

/** Each period is a line of its own above the rows of its series, and stands nowhere else. */
function inBlocks(rows: readonly Row[]): Layout | undefined {
  const first = rows.findIndex((row) => isLone(row) && readTime(cellAt(row, 0)));
  if (first < 0 || rows.some((row) => !isLone(row) && row.cells.some(isPeriodOrItsHeading))) return undefined;
  const above = rows.slice(0, first).findIndex((row) => !isLone(row) || cellAt(row, 0) === "");
  const top = above < 0 ? first : above;
  const [titles, header, body] = [rows.slice(0, top).map(textOf), rows.slice(top, first), rows.slice(first)];
  const hasValues = body.some(({ cells }) => isText(cells[0] ?? "") && cells.some((cell) => splitValue(cell)));
  const isHeaded = !header.some(({ cells }) => cells.some((cell) => splitValue(cell)));
  return hasValues && isHeaded ? { titles, header, body, timeColumns: [], timeRows: [] } : undefined;
}

const isPeriodOrItsHeading = (cell: string): boolean => (readTime(cell) ?? timeHeadingOf(cell)) !== undefined;

function axesOf(rows: readonly Row[]): Axes | undefined {
  const down = chooseTimeColumns(timeColumnsOf(rows));
  const firstValues = rows.findIndex(
    ({ cells }) =>
      cells.some((cell) => looksLikeValue(cell) && !readTime(cell)) && cells.some((cell) => readTime(cell)),
  );
  const isDown = down.some(({ holds, heading, index }) => holds !== "parts of years" && (heading || index === 0));
  const above = firstValues < 0 ? rows.length : firstValues + 1;
  const several = timeRowsOf(rows, above, 2);
  const timeRows = several.length > 0 || isDown ? several : timeRowsOf(rows, above, 1);
  const last = timeRows.at(-1);
  if (last) {
    const stubs = Math.min(...timeRows.map(({ start }) => start));
    const timeColumns = chooseTimeColumns(timeColumnsOf(rows.slice(last.index), stubs));
    const holdings = [...timeColumns, ...timeRows].map(({ holds }) => holds);
    const isComplementary = new Set(holdings).size === holdings.length && !holdings.includes("periods");
    if (
      timeColumns.length === 0 ? !down.some(({ start, heading }) => heading && start > last.index) : isComplementary
    ) {
      return { timeColumns, timeRows };
    }
  }
  const timeColumns = down.length > 0 ? down : headedColumnOf(rows);
  return timeColumns.length > 0 ? { timeColumns, timeRows: [] } : undefined;
}

function headerDown(rows: readonly Row[], { timeColumns }: Axes): { top: number; bottom: number } {
  const first = Math.min(...timeColumns.map(({ start }) => start));
  const stubs = timeColumns[0]?.index ?? 0;
  const namesTime = (row: Row): boolean => timeColumns.some(({ index }) => timeHeadingOf(cellAt(row, index)));
  const isHeader = (row: Row, position: number): boolean => {
    if (namesTime(row)) return true;
    if (timeColumns.some(({ index, heading }) => readTime(cellAt(row, index), heading))) return false;
    if (row.cells.some(looksLikeValue)) return position === 0 && !/\d/.test(cellAt(row, stubs));
    return !isLone(row) || row.cells.findIndex(Boolean) > stubs;
  };
  const above = rows.slice(0, first);
  const last = above.findLastIndex(isHeader);
  if (last < 0) {
    const titles = rows.findIndex((row) => !isLone(row));
    return { top: titles, bottom: titles };
  }
  const named = above.findLastIndex((row) => namesTime(row) && !isLone(row));
  return { top: extendedUp(rows, named < 0 ? last : named, stubs + 1), bottom: last + 1 };
}

function headerAcross(rows: readonly Row[], { timeRows }: Axes): { top: number; bottom: number } {
  const stubs = Math.min(...timeRows.map(({ start }) => start));
  const isHeader = (row: Row | undefined): boolean => {
    const cells = row?.cells.slice(stubs) ?? [];
    return cells.some(isText) && !cells.some(looksLikeValue);
  };
  let bottom = Math.max(...timeRows.map(({ index }) => index)) + 1;
  while (isHeader(rows[bottom])) bottom++;
  return { top: extendedUp(rows, timeRows[0]?.index ?? 0, Math.max(1, stubs)), bottom };
}

/** Takes in the rows right above that have headings over the values. Titles and lines like `Stand:;…` have none. */
function extendedUp(rows: readonly Row[], from: number, firstValueColumn: number): number {
  for (let top = from; ; top--) {
    const above = rows[top - 1];
    if (!above || rows[top]?.afterBlank || !above.cells.slice(firstValueColumn).some(isText)) return top;
    if (above.cells.length <= 2 && (cellAt(above, 0).endsWith(":") || ASIDE.test(cellAt(above, 0)))) return top;
  }
}

/** Where the next table starts, its titles included. */
function endOf(rows: readonly Row[], { timeColumns, timeRows }: Axes, bodyStart: number): number {
  const startsTable = (row: Row, index: number): boolean => {
    if (index <= bodyStart) return false;
    if (timeRows.length > 0) {
      const corner = cellAt(row, 0);
      const isHeader =
        ["", cellAt(rows[timeRows[0]?.index ?? 0], 0)].includes(corner) || timeHeadingOf(corner) !== undefined;
      const line = timeRowAt(rows, index, isHeader || row.afterBlank ? 1 : 2);
      return line !== undefined && line.start > 0 && (isHeader || !hasBareNumbers(row));
    }
    if (isLone(row) && row.cells.length === 1) return false;
    const stubs = timeColumns.map(({ index: column }) => cellAt(row, column));
    if (stubs.some(timeHeadingOf)) return true;
    return (
      row.afterBlank &&
      !isLone(row) &&
      !stubs.some((cell) => /\d/.test(cell) || ASIDE.test(cell) || readTime(cell)) &&
      !row.cells.some(looksLikeValue)
    );
  };
  let end = rows.findIndex(startsTable);
  if (end < 0) return rows.length;
  const isTitle = (row: Row | undefined): boolean => row !== undefined && isLone(row) && !readTime(cellAt(row, 0));
  while (end > bodyStart + 1 && isTitle(rows[end - 1])) end--;
  return end;
}

/** The first column of a table to the right that has periods of its own. */
function secondTableColumn(rows: readonly Row[]): number | undefined {
  const columns = timeColumnsOf(rows).filter(({ holds }) => holds === "periods" || holds === "years");
  const isTime = (column: number): boolean =>
    columns.some(({ index, heading }) => index === column && (heading || index === columns[0]?.index));
  const hasValues = (from: number, to: number): boolean =>
    rows.some(({ cells }) =>
      cells.some((cell, column) => column >= from && column < to && !isTime(column) && looksLikeValue(cell)),
    );
  return columns.slice(1).find(({ index, heading, holds, start }) => {
    const isSetOff = rows.every((row) => cellAt(row, index - 1) === "");
    const isDates = holds === "periods" && !/^\d+\.\d+$/.test(cellAt(rows[start], index));
    return (heading || isSetOff || isDates) && hasValues(0, index) && hasValues(index + 1, Infinity);
  })?.index;
}

/** Cells keep their column, so that messages point at the right one. */
function sliceOf(rows: readonly Row[], from: number, to: number): Row[] {
  return rows
    .map((row) => ({
      ...row,
      cells: withoutEmptyEnd(row.cells.map((cell, column) => (column >= from && column < to ? cell : ""))),
    }))
    .filter(({ cells }) => cells.length > 0);
}
