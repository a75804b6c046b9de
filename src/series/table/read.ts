/**
 * Reads any table, from GENESIS or made by hand, by one rule: the labels in front of a value and above it give its
 * period and its series. A value whose labels cannot be read is kept as a fault, never dropped.
 */
import { cached } from "../../values/cache.ts";
import { splitValue } from "../cell-value.ts";
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { ambiguousDate, HEADING_TWICE, missingYear, unreadablePeriod } from "../problems.ts";
import type { Entry, RawSeries, Table } from "../raw-series.ts";
import { periodOfTime, readTime } from "../time.ts";
import { RATE_OF_CHANGE } from "../words.ts";
import { YEAR } from "./bases.ts";
import { readBody, type ValueRow } from "./body.ts";
import { type Columns, columnsOf } from "./columns.ts";
import { identityOf, surroundingsOf } from "./identity.ts";
import { type Label, readLabels } from "./labels.ts";
import { type Layout, layoutsOf } from "./layout.ts";
import { provisionalIn } from "./provisional.ts";
import type { HeadingTime } from "./sections.ts";

interface ValueColumn {
  readonly index: number;
  readonly label: Label;
  /** The line of the cell that gives its period. */
  readonly timeLine: number | undefined;
  /** The columns whose flags and remarks concern it: those in front of all values, and the next ones after it. */
  readonly remarks: readonly number[];
}

export function readTables(grid: Grid, rows: readonly Row[]): Table[] {
  return layoutsOf(rows)
    .map((layout) => readTable(grid, layout))
    .filter(({ series }) => series.length > 0);
}

function readTable(grid: Grid, layout: Layout): Table {
  const columns = columnsOf(layout);
  const body = readBody(layout, columns, grid);
  const valueColumns = valueColumnsOf(layout, columns);
  const headings = new Set(
    valueColumns.map(({ label }) => label.names.join()).filter((name) => !RATE_OF_CHANGE.test(name)),
  );
  const surroundings = surroundingsOf([...layout.titles, ...body.titles], grid.name, headings.size <= 1);
  const titleYear = [...layout.titles.toReversed(), grid.name]
    .filter((text) => YEAR.test(text))
    .map((year) => ({ year: Number(year), text: year }))[0];
  // There, a column that is still empty is a series without values, not an unknown one.
  const isColumnPerSeries = layout.timeRows.length === 0 && columns.names.length === 0;

  const series: RawSeries[] = [];
  const table: Table = { grid, isFlat: false, series };
  const byNames = new Map<string, RawSeries>();
  const seriesAt = ({ names, bases }: ValueRow, { label, index }: ValueColumn): RawSeries => {
    const all = [...names, ...label.names, bases.get(index) ?? ""];
    return cached(byNames, all.join("\n"), () => ({ table, ...identityOf(all, surroundings), entries: [] }));
  };

  const isProvisional = provisionalIn(layout);
  const entryAt = (valueRow: ValueRow, column: ValueColumn): Entry | undefined => {
    const { row, fault, isNote, label } = valueRow;
    const text = cellAt(row, column.index);
    if (isNote ? !splitValue(text) || readTime(text)?.month : text === "" && !fault) return undefined;
    const remarks = column.remarks.map((remark) => cellAt(row, remark));
    return {
      period: fault ?? periodAt(valueRow, column, valueRow.above ?? titleYear),
      text,
      number: row.numbers?.[column.index],
      provisional: isProvisional([text, label.timeText, column.label.timeText], remarks),
      line: row.line,
      column: column.index,
    };
  };

  for (const valueRow of body.rows) {
    for (const column of valueColumns) {
      const entry = entryAt(valueRow, column);
      if (entry) seriesAt(valueRow, column).entries.push(entry);
      else if (isColumnPerSeries && !valueRow.isNote && cellAt(layout.header[0], column.index))
        seriesAt(valueRow, column);
    }
  }
  for (const each of byNames.values()) series.push(each);
  if (layout.timeRows.length === 0) for (const each of series) blameSecondColumn(each, layout);
  return table;
}

/** Two columns under one heading are most often two base years, or a heading that was copied and not changed. */
function blameSecondColumn({ entries }: RawSeries, { header }: Layout): void {
  const values = entries.filter(({ text }) => splitValue(text));
  const [first, second] = [...new Set(values.map(({ column }) => column))].sort((one, other) => one - other);
  const entry = values.find(({ column }) => column === second && column !== first);
  const line = header[0]?.line;
  if (entry && line) entries.unshift({ ...entry, period: { problem: HEADING_TWICE, line, column: entry.column } });
}

function valueColumnsOf({ header, timeRows }: Layout, { values, remarks }: Columns): ValueColumn[] {
  const labels = readLabels(
    values.map((index) => header.map((row) => cellAt(row, index))),
    header.map((_, level) => timeRows.find(({ index }) => index === level)),
  );
  const inFront = remarks.filter((remark) => remark < (values[0] ?? 0));
  return values.flatMap((index, position) => {
    const label = labels[position];
    if (!label || label.isAside) return [];
    const from = remarks.find((remark) => remark > index) ?? Infinity;
    const to = values.find((value) => value > from) ?? Infinity;
    const beside = remarks.filter((remark) => remark >= from && remark < to);
    return { index, label, timeLine: header[label.level]?.line, remarks: [...inFront, ...beside] };
  });
}

function periodAt(valueRow: ValueRow, column: ValueColumn, above: HeadingTime | undefined): Entry["period"] {
  const { line } = valueRow.row;
  const edges = [
    { label: valueRow.label, line, column: valueRow.timeColumn ?? column.index },
    { label: column.label, line: column.timeLine ?? line, column: column.index },
  ].filter(({ label }) => label.level >= 0);
  const faulty = edges.find(({ label }) => label.problem ?? !label.time);
  if (faulty)
    return { problem: faulty.label.problem ?? unreadablePeriod(""), line: faulty.line, column: faulty.column };
  const time = {
    ...(!edges.some(({ label }) => label.turnsYear) && above),
    ...valueRow.label.time,
    ...column.label.time,
  };
  const { label, ...place } = edges[0] ?? { label: { timeText: above?.text ?? "" }, line, column: column.index };
  const period = time.maySwap ? undefined : periodOfTime(time);
  const problem = time.maySwap ? ambiguousDate : time.year ? unreadablePeriod : missingYear;
  return period ?? { problem: problem(label.timeText), ...place };
}
