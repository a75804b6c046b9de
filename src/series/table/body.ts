/** Goes down a table's body, and gives each row of values what the rows above it have said. */
import { looksLikeValue, splitValue } from "../cell-value.ts";
import { cellAt, type Row } from "../grid/grid.ts";
import { baseIn } from "../names.ts";
import { STRAY_VALUE, unreadablePeriod } from "../problems.ts";
import type { Fault } from "../raw-series.ts";
import { readTime } from "../time.ts";
import type { Columns } from "./columns.ts";
import { type Label, readLabels } from "./labels.ts";
import { isLone, type Layout } from "./layout.ts";
import { basesIn, sectionsNameSeries, sectionsOf } from "./sections.ts";

export interface Body {
  readonly rows: readonly ValueRow[];
  /** Headings in the body that stand over all of it, like titles. */
  readonly titles: readonly string[];
}

export interface ValueRow {
  readonly row: Row;
  readonly label: Label;
  /** The column of the cell that gives its period. */
  readonly timeColumn: number | undefined;
  /** From headings above it and cells in front of it. */
  readonly names: readonly string[];
  /** By column, where a base year was announced further up. */
  readonly bases: ReadonlyMap<number, string>;
  /** From a line that holds nothing but a year. */
  readonly year: string | undefined;
  /** Makes every value of the row faulty. */
  readonly fault: Fault | undefined;
  /** Below the last period and not like one, so that only a clear number in it counts as a value. */
  readonly isNote: boolean;
}

export const YEAR = /^(19|20)\d\d$/;

export function readBody({ body, timeColumns }: Layout, columns: Columns, isWorkbook: boolean): Body {
  const isHeading = (row: Row): boolean => isLone(row) && !columns.values.includes(row.cells.length - 1);
  const stubs = [...timeColumns.map(({ index }) => index), ...columns.names].sort((one, other) => one - other);
  const labels = readLabels(
    body.map((row) => stubCells(row, stubs, columns, isHeading(row) && timeColumns.length > 0)),
    stubs.map((column) => timeColumns.find(({ index }) => index === column)),
  );
  const sections = sectionsOf(body, isHeading);
  const bySection = sectionsNameSeries(
    sections,
    body.map((row, position) => (isHeading(row) ? undefined : labels[position])),
  );
  const last = labels.findLastIndex(({ time }, position) =>
    timeColumns.length > 0 ? time : body[position]?.cells.some(looksLikeValue),
  );

  const rows: ValueRow[] = [];
  let year: string | undefined;
  let bases: ReadonlyMap<number, string> = new Map();
  for (const [position, row] of body.entries()) {
    const [label, section = []] = [labels[position], sections[position]];
    const announced = label?.time || timeColumns.length === 0 ? [] : basesAnnouncedIn(row, columns);
    if (announced.length > 0) bases = new Map([...bases, ...announced]);
    if (isHeading(row)) year = row.cells.find((cell) => YEAR.test(cell)) ?? year;
    const fault = isHeading(row) ? unsplitIn(row) : isWorkbook ? undefined : strayIn(row, columns);
    if (!label || label.isAside || announced.length > 0 || (isHeading(row) && !fault)) continue;
    const names = [...(bySection ? section : basesIn(section)), ...label.names];
    const isNote = position > last && !isHeading(row) && !/^\d/.test(label.timeText);
    rows.push({ row, label, timeColumn: stubs[label.level], names, bases, year, fault, isNote });
  }
  const first = bySection ? [] : (sections.find((section) => section.length > 0) ?? []);
  return { rows, titles: first.filter((text) => !baseIn(text)) };
}

/** Of a heading within the body, only a period counts here: a year above its months. */
function stubCells(row: Row, stubs: readonly number[], { bases, names }: Columns, isHeading: boolean): string[] {
  return stubs.map((column) => {
    const cell = cellAt(row, column);
    if (isHeading) return names.includes(column) || !readTime(cell) ? "" : cell;
    return bases.includes(column) && YEAR.test(cell) ? `${cell}=100` : (bases.includes(column) && baseIn(cell)) || cell;
  });
}

function basesAnnouncedIn(row: Row, { values }: Columns): [number, string][] {
  if (values.some((column) => splitValue(cellAt(row, column)))) return [];
  return values.flatMap((column) => {
    const base = baseIn(cellAt(row, column));
    return base ? [[column, base]] : [];
  });
}

/** A period and its values in one cell, as where a line was typed with another separator. */
function unsplitIn(row: Row): Fault | undefined {
  const column = row.cells.length - 1;
  const cell = cellAt(row, column);
  const [, period = "", values = ""] = /^((?:\p{L}{3,9}\.? )?\d[\d./Q-]+)[ ,;|]+(.+)$/u.exec(cell) ?? [];
  const isUnsplit = !readTime(cell) && readTime(period) && (/^-?\d[\d.,;| ]*$/.test(values) || splitValue(values));
  return isUnsplit ? { problem: unreadablePeriod(cell), line: row.line, column } : undefined;
}

/** In text, a number beside the table betrays a separator too many. In a workbook it is a side calculation. */
function strayIn(row: Row, { strays }: Columns): Fault | undefined {
  const column = strays.find((stray) => splitValue(cellAt(row, stray)));
  return column === undefined ? undefined : { problem: STRAY_VALUE, line: row.line, column };
}
