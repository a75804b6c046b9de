/**
 * Reads any table, from GENESIS or made by hand, by one rule: the labels in front of a value and above it give its
 * period and its series. A value whose labels cannot be read is kept as a fault, never dropped.
 */
import { looksLikeValue, splitValue } from "../cell-value.ts";
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { missingYear, STRAY_VALUE, unreadablePeriod } from "../problems.ts";
import type { Entry, Fault, RawSeries, Table } from "../raw-series.ts";
import { periodOfTime, readTime } from "../time.ts";
import { PROVISIONAL } from "../words.ts";
import { type Columns, columnsOf } from "./columns.ts";
import { identityOf, surroundingsOf } from "./identity.ts";
import { type Label, readLabels } from "./labels.ts";
import { isLone, type Layout, layoutsOf } from "./layout.ts";
import { basesIn, sectionsNameSeries, sectionsOf } from "./sections.ts";

/** A period and its values in one cell, as where a line was typed with another separator. */
const UNSPLIT_ROW = /^(?:\p{L}{3,9}\.? )?\d[\d./Q-]+[ ,;|]+-?\d[\d.,;| ]*$/u;

const YEAR = /^(19|20)\d\d$/;

export function readTables(grid: Grid, rows: readonly Row[]): Table[] {
  return layoutsOf(rows)
    .map((layout) => readTable(grid, layout))
    .filter(({ series }) => series.length > 0);
}

function readTable(grid: Grid, layout: Layout): Table {
  const { header, body, timeColumns, timeRows } = layout;
  const columns = columnsOf(layout);
  const isHeading = (row: Row): boolean => isLone(row) && !columns.values.includes(row.cells.length - 1);
  const stubs = [...timeColumns.map(({ index }) => index), ...columns.names].sort((one, other) => one - other);
  const front = readLabels(
    body.map((row) => stubCells(row, stubs, columns, isHeading(row) && timeColumns.length > 0)),
    stubs.map((column) => timeColumns.find(({ index }) => index === column)),
  );
  const above = readLabels(
    columns.values.map((column) => header.map((row) => cellAt(row, column))),
    header.map((_, level) => timeRows.find(({ index }) => index === level)),
  );
  const sections = sectionsOf(body, isHeading);
  const bySection = sectionsNameSeries(
    sections,
    body.map((row, position) => (isHeading(row) ? undefined : front[position])),
  );
  const surroundings = surroundingsOf(
    [
      ...layout.titles,
      ...(bySection
        ? []
        : (sections.find((each) => each.length > 0) ?? []).filter((text) => basesIn([text]).length === 0)),
    ],
    grid.name,
  );
  let year = [...layout.titles.toReversed(), grid.name].find((text) => YEAR.test(text));

  const series: RawSeries[] = [];
  const table: Table = { grid, isFlat: false, series };
  const byLabels = new Map<string, RawSeries>();
  const seriesOf = (labels: readonly string[]): RawSeries => {
    const known = byLabels.get(labels.join("\n"));
    if (known) return known;
    const created = { table, ...identityOf(labels, surroundings), entries: [] };
    byLabels.set(labels.join("\n"), created);
    series.push(created);
    return created;
  };

  const lastDated = front.findLastIndex((label, position) =>
    timeColumns.length > 0 ? label.time : body[position]?.cells.some(looksLikeValue),
  );
  for (const [position, row] of body.entries()) {
    const [label, section = []] = [front[position], sections[position]];
    if (isHeading(row)) year = row.cells.find((cell) => YEAR.test(cell)) ?? year;
    const isUnsplit = isHeading(row) && UNSPLIT_ROW.test(cellAt(row, 0)) && !readTime(cellAt(row, 0));
    if (!label || label.isAside || (isHeading(row) && !isUnsplit)) continue;
    const rowFault = isUnsplit
      ? { problem: unreadablePeriod(cellAt(row, 0)), line: row.line, column: 0 }
      : strayIn(grid, row, columns);
    for (const [index, column] of columns.values.entries()) {
      const [heading, text] = [above[index], isUnsplit ? cellAt(row, 0) : cellAt(row, column)];
      // Below the table, only a number can be a value that lacks its period.
      const isNote = position > lastDated && !isUnsplit && (!splitValue(text) || readTime(text)?.month !== undefined);
      if (!heading || heading.isAside || isNote) continue;
      const labels = [...(bySection ? section : basesIn(section)), ...label.names, ...heading.names];
      if (text === "" && !rowFault) {
        // A column that is still empty is a series without values, not an unknown one.
        if (timeRows.length === 0 && stubs.length === timeColumns.length && cellAt(header[0], column)) seriesOf(labels);
        continue;
      }
      const places = {
        front: { line: row.line, column: stubs[label.level] ?? column },
        above: { line: header[heading.level]?.line ?? row.line, column },
      };
      seriesOf(labels).entries.push({
        period: rowFault ?? periodAt(label, heading, places, year),
        text,
        number: row.numbers?.[column],
        provisional: !columns.values.includes(column + 1) && PROVISIONAL.test(cellAt(row, column + 1)),
        line: row.line,
        column,
      });
    }
  }
  return table;
}

/** Of a heading within the body, only a period counts here: a year above its months. */
function stubCells(row: Row, stubs: readonly number[], { bases, names }: Columns, isHeading: boolean): string[] {
  return stubs.map((column) => {
    const cell = cellAt(row, column);
    if (isHeading) return names.includes(column) || !readTime(cell) ? "" : cell;
    return bases.includes(column) && /^\d{4}$/.test(cell) ? `${cell}=100` : cell;
  });
}

/** In a workbook, numbers beside the table are side calculations; in text, they betray a separator too many. */
function strayIn(grid: Grid, row: Row, { strays }: Columns): Fault | undefined {
  const column = grid.isWorkbook ? undefined : strays.find((stray) => splitValue(cellAt(row, stray)));
  return column === undefined ? undefined : { problem: STRAY_VALUE, line: row.line, column };
}

type Place = Omit<Fault, "problem">;

function periodAt(
  front: Label,
  above: Label,
  places: { front: Place; above: Place },
  year: string | undefined,
): Entry["period"] {
  if (front.problem) return { problem: front.problem, ...places.front };
  if (above.problem) return { problem: above.problem, ...places.above };
  if (front.level >= 0 && !front.time) return { problem: unreadablePeriod(""), ...places.front };
  if (above.level >= 0 && !above.time) return { problem: unreadablePeriod(""), ...places.above };
  const time = { ...(year && { year: Number(year) }), ...front.time, ...above.time };
  const [{ timeText }, place] = front.time ? [front, places.front] : [above, places.above];
  return periodOfTime(time) ?? { problem: (time.year ? unreadablePeriod : missingYear)(timeText), ...place };
}
