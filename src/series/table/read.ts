/**
 * Reads any table, from GENESIS or made by hand, by one rule: the labels in front of a value and above it give its
 * period and its series. A value whose labels cannot be read is kept as a fault, never dropped.
 */
import { splitValue } from "../cell-value.ts";
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { missingYear, unreadablePeriod } from "../problems.ts";
import type { Entry, RawSeries, Table } from "../raw-series.ts";
import { periodOfTime, readTime } from "../time.ts";
import { PROVISIONAL, RATE_OF_CHANGE } from "../words.ts";
import { readBody, type ValueRow, YEAR } from "./body.ts";
import { columnsOf } from "./columns.ts";
import { identityOf, surroundingsOf } from "./identity.ts";
import { type Label, readLabels } from "./labels.ts";
import { type Layout, layoutsOf } from "./layout.ts";

interface ValueColumn {
  readonly index: number;
  readonly label: Label;
  /** The line of the cell that gives its period. */
  readonly timeLine: number | undefined;
  /** The next column that holds no values, where its flag would stand. */
  readonly flag: number;
}

export function readTables(grid: Grid, rows: readonly Row[]): Table[] {
  return layoutsOf(rows)
    .map((layout) => readTable(grid, layout))
    .filter(({ series }) => series.length > 0);
}

function readTable(grid: Grid, layout: Layout): Table {
  const columns = columnsOf(layout);
  const body = readBody(layout, columns, grid.isWorkbook);
  const valueColumns = valueColumnsOf(layout, columns.values);
  const headings = new Set(
    valueColumns.map(({ label }) => label.names.join()).filter((name) => !RATE_OF_CHANGE.test(name)),
  );
  const surroundings = surroundingsOf([...layout.titles, ...body.titles], grid.name, headings.size <= 1);
  const titleYear = [...layout.titles.toReversed(), grid.name].find((text) => YEAR.test(text));
  // There, a column that is still empty is a series without values, not an unknown one.
  const isColumnPerSeries = layout.timeRows.length === 0 && columns.names.length === 0;

  const series: RawSeries[] = [];
  const table: Table = { grid, isFlat: false, series };
  const byNames = new Map<string, RawSeries>();
  const seriesAt = ({ names, bases }: ValueRow, { label, index }: ValueColumn): RawSeries => {
    const all = [...names, ...label.names, bases.get(index) ?? ""];
    const known = byNames.get(all.join("\n"));
    if (known) return known;
    const created = { table, ...identityOf(all, surroundings), entries: [] };
    byNames.set(all.join("\n"), created);
    series.push(created);
    return created;
  };

  for (const valueRow of body.rows) {
    for (const column of valueColumns) {
      const entry = entryAt(valueRow, column, valueRow.year ?? titleYear);
      if (entry) seriesAt(valueRow, column).entries.push(entry);
      else if (isColumnPerSeries && !valueRow.isNote && cellAt(layout.header[0], column.index))
        seriesAt(valueRow, column);
    }
  }
  return table;
}

function valueColumnsOf({ header, timeRows }: Layout, indices: readonly number[]): ValueColumn[] {
  const labels = readLabels(
    indices.map((index) => header.map((row) => cellAt(row, index))),
    header.map((_, level) => timeRows.find(({ index }) => index === level)),
  );
  const taken = new Set(indices);
  const flags = indices.map((index) => index + 1).filter((index) => !taken.has(index));
  return indices.flatMap((index, position) => {
    const label = labels[position];
    if (!label || label.isAside) return [];
    return { index, label, timeLine: header[label.level]?.line, flag: flags.find((flag) => flag > index) ?? -1 };
  });
}

function entryAt(valueRow: ValueRow, column: ValueColumn, year: string | undefined): Entry | undefined {
  const { row, fault, isNote } = valueRow;
  const text = cellAt(row, column.index);
  if (isNote ? !splitValue(text) || readTime(text)?.month : text === "" && !fault) return undefined;
  return {
    period: fault ?? periodAt(valueRow, column, year),
    text,
    number: row.numbers?.[column.index],
    provisional: PROVISIONAL.test(cellAt(row, column.flag)),
    line: row.line,
    column: column.index,
  };
}

function periodAt(valueRow: ValueRow, column: ValueColumn, year: string | undefined): Entry["period"] {
  const { line } = valueRow.row;
  const edges = [
    { label: valueRow.label, line, column: valueRow.timeColumn ?? column.index },
    { label: column.label, line: column.timeLine ?? line, column: column.index },
  ].filter(({ label }) => label.level >= 0);
  const faulty = edges.find(({ label }) => label.problem ?? !label.time);
  if (faulty)
    return { problem: faulty.label.problem ?? unreadablePeriod(""), line: faulty.line, column: faulty.column };
  const time = { ...(year && { year: Number(year) }), ...valueRow.label.time, ...column.label.time };
  const { label, ...place } = edges[0] ?? { label: valueRow.label, line, column: column.index };
  return periodOfTime(time) ?? { problem: (time.year ? unreadablePeriod : missingYear)(label.timeText), ...place };
}
