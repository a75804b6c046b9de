/** Tells which columns of a table hold values and which name the series. The others hold periods, flags or remarks. */
import { looksLikeValue } from "../cell-value.ts";
import { cellAt } from "../grid/grid.ts";
import { baseIn } from "../names.ts";
import { readTime } from "../time.ts";
import {
  BASE_HEADING,
  CODE_HEADING,
  COUNTER_HEADING,
  FLAG,
  NAME_HEADING,
  REMARK_HEADING,
  type Words,
} from "../words.ts";
import { isLone, type Layout } from "./layout.ts";

export interface Columns {
  readonly values: readonly number[];
  readonly names: readonly number[];
  /** Those of `names` that give the base year of each row. */
  readonly bases: readonly number[];
  /** Flags and free text. */
  readonly remarks: readonly number[];
  /** Free text right after values, where a separator too many pushes their digits. */
  readonly overflows: readonly number[];
  /** Numbers without a heading. */
  readonly strays: readonly number[];
}

export function columnsOf({ header, body, timeColumns, timeRows }: Layout): Columns {
  const rows = body.filter((row) => !isLone(row));
  const width = [...header, ...rows].reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const all = Array.from({ length: width }, (_, column) => column);
  const free = all.filter((column) => !timeColumns.some(({ index }) => index === column));
  const contents = all.map((column) => rows.map((row) => cellAt(row, column)).filter(Boolean));
  const cellsOf = (column: number): readonly string[] => contents[column] ?? [];
  const isHeaded = (column: number, pattern: Words = /./): boolean =>
    header.some((row) => pattern.test(cellAt(row, column)));
  const firstPeriod = timeRows.length > 0 ? Math.min(...timeRows.map(({ start }) => start)) : undefined;

  const bases = free.filter((column) => {
    const cells = cellsOf(column);
    if (isHeaded(column, BASE_HEADING)) return cells.length > 0 && cells.every((cell) => /^(19|20)\d\d/.test(cell));
    return isHeaded(column, REMARK_HEADING) && cells.length === rows.length && cells.every(baseIn);
  });
  const holdsValues = (column: number): boolean => {
    const cells = cellsOf(column);
    if (bases.includes(column) || (cells.length > 0 && cells.every((cell) => FLAG.test(cell)))) return false;
    if (firstPeriod !== undefined && column < firstPeriod) {
      return (
        isHeaded(column, /\d/) &&
        cells.length > 0 &&
        cells.every((cell) => looksLikeValue(cell) && /\d[.,]\d/.test(cell))
      );
    }
    const isUnderPeriod = timeRows.some(({ index, heading }) => readTime(cellAt(header[index], column), heading));
    if (isUnderPeriod) return true;
    if (header.length > 0 && [REMARK_HEADING, CODE_HEADING].some((words) => words.test(cellAt(header[0], column))))
      return false;
    // A list price that is entered once, as `11,38 netto`, is a faulty value and not a series that nobody can find.
    if (isHeaded(column) && cells.length > 0 && cells.every((cell) => /^\d[\d.]*,\d+ [a-z€]/i.test(cell))) return true;
    // Names start in the first row. Words further down stand in for values.
    if (
      isHeaded(column) &&
      !isHeaded(column, NAME_HEADING) &&
      cellAt(rows[0], column) === "" &&
      cells.some(looksLikeValue)
    )
      return true;
    return cells.filter(looksLikeValue).length * 2 >= cells.length && (cells.length > 0 || isHeaded(column));
  };
  const numeric = free.filter(holdsValues);
  const headed = numeric.filter((column) => isHeaded(column));
  const values = headed.length > 0 ? headed : numeric.slice(0, 1);
  const firstValue = values[0] ?? width;
  const afterPeriods = timeColumns.at(-1)?.index ?? width;
  const strays = free.filter((column) => {
    if (!numeric.includes(column) || values.includes(column)) return false;
    return column > firstValue || (column > afterPeriods && cellsOf(column).some((cell) => /\d[.,]\d/.test(cell)));
  });

  const holdsNames = (column: number): boolean => {
    if (bases.includes(column)) return true;
    if (
      values.includes(column) ||
      strays.includes(column) ||
      cellsOf(column).length === 0 ||
      isHeaded(column, REMARK_HEADING)
    )
      return false;
    if (isHeaded(column, NAME_HEADING) || isHeaded(column, CODE_HEADING)) return true;
    // A counter in front, as programs write it, has a different number in each row.
    const isCounter =
      firstPeriod === undefined && numeric.includes(column) && new Set(cellsOf(column)).size === rows.length;
    return (
      column < firstValue &&
      !isCounter &&
      (firstPeriod !== undefined || !isHeaded(column) || cellAt(rows[0], column) !== "")
    );
  };
  const names = free.filter(holdsNames);
  const remarks = free.filter((column) => !values.includes(column) && !names.includes(column));
  const overflows = remarks.filter((column) => values.includes(column - 1) && !isHeaded(column, COUNTER_HEADING));
  return { values, names, bases, remarks, overflows, strays };
}
