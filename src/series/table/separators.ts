/**
 * A separator too many or too few hands values to the wrong series or period. Each line is held against its header alone:
 * if it can be read in two ways, it is refused, however plausible one of them looks.
 */
import { splitValue } from "../cell-value.ts";
import { cellAt, type Row } from "../grid/grid.ts";
import { SHORT_ROW, splitNumber, STRAY_VALUE, SURPLUS_SEPARATOR, unreadablePeriod } from "../problems.ts";
import type { Fault } from "../raw-series.ts";
import { readTime } from "../time.ts";
import type { Columns } from "./columns.ts";
import type { Layout } from "./layout.ts";

/** A workbook has no separators to get wrong, and a number beside its table is a side calculation. */
export function separatorCheck(
  { header, body }: Layout,
  { values, strays, overflows }: Columns,
  separator: string | undefined,
): (row: Row) => Fault | undefined {
  if (separator === undefined) return () => undefined;
  const afterAnother = values.filter((column, at) => values[at - 1] === column - 1);
  // Some programs end every line but the header with a separator.
  const filled = body.filter((row) => values.some((column) => cellAt(row, column)));
  const isAlwaysWide = filled.length > 1 && filled.every((row) => isWiderThan(header, row));
  return (row) => {
    const { line, width = 0 } = row;
    const stray =
      strays.find((column) => splitValue(cellAt(row, column))) ?? overflows.find((column) => mayBeShifted(row, column));
    if (stray !== undefined) return { problem: STRAY_VALUE, line, column: stray };

    const mayHaveCommas = separator === "," && !values.some((column) => /\d[.,]\d/.test(cellAt(row, column)));
    const split = mayHaveCommas ? afterAnother.find((column) => isPair(row, column)) : undefined;
    if (split) return { problem: splitNumber(cellAt(row, split - 1), cellAt(row, split)), line, column: split - 1 };

    const isWide = !isAlwaysWide && isWiderThan(header, row);
    const shifted = isWide ? afterAnother.find((column) => mayBeShifted(row, column)) : undefined;
    if (shifted) return { problem: SURPLUS_SEPARATOR, line, column: shifted };

    const isShort = width <= (values.at(-1) ?? 0);
    const last = isShort ? values.findLast((column) => splitValue(cellAt(row, column))) : undefined;
    return last === undefined ? undefined : { problem: SHORT_ROW, line, column: last };
  };
}

/** A period and its values in one cell, as where a line was typed with another separator. */
export function unsplitIn(row: Row): Fault | undefined {
  const column = row.cells.length - 1;
  const cell = cellAt(row, column);
  const [, period = "", values = ""] = /^((?:[A-Za-zÄä]{3,9}\.? )?\d[\d./Q-]+)[ ,;|:=]+(.+)$/u.exec(cell) ?? [];
  const isUnsplit = !readTime(cell) && readTime(period) && (/^-?\d[\d.,;| ]*$/.test(values) || splitValue(values));
  return isUnsplit ? { problem: unreadablePeriod(cell), line: row.line, column } : undefined;
}

export const isWiderThan = (rows: readonly Row[], row: Row): boolean =>
  rows.every(({ width = 0 }) => width < (row.width ?? 0));

/** The cell and the one before it could be the two halves of one number. */
export const isPair = (row: Row, column: number): boolean =>
  /^-?\d+;\d{1,3}$/.test(`${cellAt(row, column - 1)};${cellAt(row, column)}`);

/** `169;9` for 169,9, or `;169,9` after an empty cell. */
const mayBeShifted = (row: Row, column: number): boolean =>
  isPair(row, column) || (cellAt(row, column - 1) === "" && /^\d[\d.]*[.,]\d{1,3}$/.test(cellAt(row, column)));
