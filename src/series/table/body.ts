/** Goes down a table's body, and gives each row of values what the rows above it have said. */
import { looksLikeValue } from "../cell-value.ts";
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { baseIn } from "../names.ts";
import type { Fault } from "../raw-series.ts";
import { readTime } from "../time.ts";
import { asBase, basesAnnouncedIn, basesNotedIn, basesRemarkedIn, knownBases, otherBaseIn } from "./bases.ts";
import type { Columns } from "./columns.ts";
import { type Label, readLabels } from "./labels.ts";
import { isLone, type Layout } from "./layout.ts";
import { basesIn, type HeadingTime, namesSeries, sectionsNameSeries, sectionsOf, timesOfHeadings } from "./sections.ts";
import { separatorCheck, unsplitIn } from "./separators.ts";

export interface Body {
  readonly rows: readonly ValueRow[];
  /** What the body says of all its rows, like titles. */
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
  /** From lines above it that hold nothing but a year or another period. */
  readonly above: HeadingTime | undefined;
  /** Makes every value of the row faulty. */
  readonly fault: Fault | undefined;
  /** The row stands below the last period and does not look like one. Only a clear number in it counts as a value. */
  readonly isNote: boolean;
}

export function readBody(layout: Layout, columns: Columns, { separator }: Grid): Body {
  const { body, timeColumns, timeRows } = layout;
  const isDown = timeColumns.length > 0;
  const isHeading = (row: Row): boolean => isLone(row) && !columns.values.includes(row.cells.length - 1);
  const stubs = [...timeColumns.map(({ index }) => index), ...columns.names].sort((one, other) => one - other);
  const sections = sectionsOf(body, isHeading);
  const labels = readLabels(
    body.map((row) => stubCells(row, stubs, columns, isHeading(row) && isDown)),
    stubs.map((column) => timeColumns.find(({ index }) => index === column)),
    sections.map((section) => section.filter(namesSeries)),
  );
  const timesAbove = timesOfHeadings(body, isHeading, !isDown && timeRows.every(({ holds }) => holds === "years"));
  const bySection = sectionsNameSeries(
    sections,
    labels.map(({ names, time }, position) => {
      const row = body[position];
      return row && !isHeading(row) ? { names, time: { ...timesAbove[position], ...time } } : undefined;
    }),
  );
  const last = labels.findLastIndex(({ time }, position) =>
    isDown ? time : body[position]?.cells.some(looksLikeValue),
  );
  const known = knownBases(layout, body[labels.findIndex(({ time }) => time)], columns);
  const misplacedIn = separatorCheck(layout, columns, separator);

  const rows: ValueRow[] = [];
  let bases: ReadonlyMap<number, string> = new Map();
  for (const [position, row] of body.entries()) {
    const [label, section = []] = [labels[position], sections[position]];
    const announced = label?.time || !isDown ? [] : basesAnnouncedIn(row, columns);
    if (announced.length > 0) bases = new Map([...bases, ...announced]);
    const slip = isHeading(row) ? unsplitIn(row) : misplacedIn(row);
    if (!label || label.isAside || announced.length > 0 || (isHeading(row) && !slip)) continue;
    const fault = slip ?? (isDown ? otherBaseIn(row, columns, [...known, ...bases.values()]) : undefined);
    const remarked = isDown ? [] : basesRemarkedIn(row, columns);
    const names = [...(bySection ? section : basesIn(section)), ...label.names, ...remarked];
    const isNote = position > last && !isHeading(row) && !/^\d/.test(label.timeText);
    const [timeColumn, above] = [stubs[label.level], timesAbove[position]];
    rows.push({ row, label, timeColumn, names, bases, above, fault, isNote });
  }
  const first = bySection ? [] : (sections.find((section) => section.length > 0) ?? []);
  const noted = known.length > 0 ? [] : basesNotedIn(body.slice(last + 1));
  const unstated = [...noted, ...(isDown ? basesRemarkedIn(rows[0]?.row, columns) : [])];
  return { rows, titles: [...first.filter((text) => !baseIn(text)), ...unstated] };
}

/** Of a heading within the body, only a period counts here: a year above its months. */
function stubCells(row: Row, stubs: readonly number[], { bases, names }: Columns, isHeading: boolean): string[] {
  return stubs.map((column) => {
    const cell = cellAt(row, column);
    if (isHeading) return names.includes(column) || !readTime(cell) ? "" : cell;
    return (bases.includes(column) && asBase(cell)) || cell;
  });
}
