/**
 * Notices a separator too many or too few in a line of text, which hands values to the wrong series or period.
 * People and Excel also leave out the separators at a line's end, so a line passes if the rows nearby leave one way to read it.
 */
import type { Amount } from "../../values/amount.ts";
import { readNumeral } from "../../values/numerals.ts";
import { splitValue } from "../cell-value.ts";
import { cellAt, type Row } from "../grid/grid.ts";
import { isLeap } from "../leap.ts";
import { SHORT_ROW, splitNumber, STRAY_VALUE, SURPLUS_SEPARATOR, unreadablePeriod } from "../problems.ts";
import type { Fault } from "../raw-series.ts";
import { readTime } from "../time.ts";
import type { Columns } from "./columns.ts";
import type { Layout } from "./layout.ts";

interface TextTable {
  readonly layout: Layout;
  readonly columns: Columns;
  readonly separator: string | undefined;
}

const ROWS_NEARBY = 12;

/** A workbook has no separators to get wrong, and a number beside its table is a side calculation. */
export function slipIn(row: Row, position: number, table: TextTable): Fault | undefined {
  if (table.separator === undefined) return undefined;
  const { layout, columns } = table;
  const nearby = (): Row[] =>
    layout.body
      .slice(Math.max(0, position - ROWS_NEARBY), position + ROWS_NEARBY)
      .filter((other) => columns.names.every((column) => cellAt(other, column) === cellAt(row, column)));
  return (
    strayIn(row, columns) ??
    splitIn(row, nearby, table) ??
    surplusIn(row, nearby, table) ??
    shortfallIn(row, nearby, columns)
  );
}

/** A period and its values in one cell, as where a line was typed with another separator. */
export function unsplitIn(row: Row): Fault | undefined {
  const column = row.cells.length - 1;
  const cell = cellAt(row, column);
  const [, period = "", values = ""] = /^((?:[A-Za-zÄä]{3,9}\.? )?\d[\d./Q-]+)[ ,;|:=]+(.+)$/u.exec(cell) ?? [];
  const isUnsplit = !readTime(cell) && readTime(period) && (/^-?\d[\d.,;| ]*$/.test(values) || splitValue(values));
  return isUnsplit ? { problem: unreadablePeriod(cell), line: row.line, column } : undefined;
}

function strayIn(row: Row, { strays, overflows }: Columns): Fault | undefined {
  // `169;9` for 169,9, and `;169,9` after an empty cell.
  const hasOverflown = (column: number): boolean =>
    /^(\d+;\d{1,3}|;\d+[.,]\d{1,3})$/.test(`${cellAt(row, column - 1)};${cellAt(row, column)}`);
  const column = strays.find((stray) => splitValue(cellAt(row, stray))) ?? overflows.find(hasOverflown);
  return column === undefined ? undefined : { problem: STRAY_VALUE, line: row.line, column };
}

export const isWiderThan = (rows: readonly Row[], row: Row): boolean =>
  rows.every(({ width = 0 }) => width < (row.width ?? 0));

/** The cell and the one before it could be the two halves of one number. */
export const isPair = (row: Row, column: number): boolean =>
  /^-?\d+;\d{1,3}$/.test(`${cellAt(row, column - 1)};${cellAt(row, column)}`);

/** `171,1` without quotation marks, across two columns of values. */
function splitIn(row: Row, nearby: () => Row[], { layout, columns, separator }: TextTable): Fault | undefined {
  if (separator !== ",") return undefined;
  const isTooWide = isWiderThan(layout.header, row);
  const column = columns.values.find((each, index) => {
    if (columns.values[index - 1] !== each - 1 || !isPair(row, each)) return false;
    const clear = nearby().filter((other) => !isPair(other, each));
    const [lefts, usual] = [amountsIn(clear, each - 1), amountsIn(clear, each)];
    const before = layout.timeRows.length > 0 ? amountsIn([row], each - 1) : [];
    const isAlwaysWhole = !isTooWide && lefts.length > 0 && !lefts.some(hasPlaces);
    return /^0\d/.test(cellAt(row, each)) || !(isAlwaysWhole || isNear(row, each, [...before, ...usual]));
  });
  if (column === undefined) return undefined;
  return { problem: splitNumber(cellAt(row, column - 1), cellAt(row, column)), line: row.line, column: column - 1 };
}

/** The same faults as in `strayIn`, where empty cells at the line's end take up the shift. */
function surplusIn(row: Row, nearby: () => Row[], { layout, columns: { values } }: TextTable): Fault | undefined {
  if (!isWiderThan(layout.header, row)) return undefined;
  const regular = nearby().filter((other) => !isWiderThan(layout.header, other));
  const column = values.find((each, index) => {
    if (values[index - 1] !== each - 1 || isNear(row, each, amountsIn(regular, each))) return false;
    const before = amountsIn(regular, each - 1);
    return cellAt(row, each - 1) === "" ? isNear(row, each, before) : isPair(row, each) && before.some(hasPlaces);
  });
  return column === undefined ? undefined : { problem: SURPLUS_SEPARATOR, line: row.line, column };
}

/** The line ends before the last column of values, and its last value may belong further right. */
function shortfallIn(row: Row, nearby: () => Row[], { values }: Columns): Fault | undefined {
  const isShort = ({ width = 0 }: Row): boolean => width <= (values.at(-1) ?? 0);
  const column = isShort(row) ? values.findLast((each) => splitValue(cellAt(row, each))) : undefined;
  if (column === undefined) return undefined;
  const others = nearby().filter((other) => other !== row);
  const fitsLater = values.some((later) => later > column && isNear(row, column, amountsIn(others, later)));
  const own = amountsIn(others, column);
  const fitsOnlyHere = own.length > 0 && own.every((each) => isNear(row, column, [each])) && !fitsLater;
  return fitsOnlyHere ? undefined : { problem: SHORT_ROW, line: row.line, column };
}

function amountsIn(rows: readonly Row[], column: number): Amount[] {
  const numerals = rows.map((row) => readNumeral(splitValue(cellAt(row, column))?.digits ?? "", "mixed"));
  return numerals.flatMap((numeral) => (numeral.kind === "amount" ? numeral.amount : []));
}

const hasPlaces = ({ places }: Amount): boolean => places > 0;

const isNear = (row: Row, column: number, usual: readonly Amount[]): boolean =>
  amountsIn([row], column).some((amount) => usual.some((each) => !isLeap(each, amount)));
