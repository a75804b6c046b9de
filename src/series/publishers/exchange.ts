/** Files with several rows a day: reports of auctions, which their names tell apart, and prices by the hour. */
import { groupBy } from "../../values/group.ts";
import { looksLikeValue } from "../cell-value.ts";
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { FEWEST_HOURS } from "../hours.ts";
import { readHeading } from "../names.ts";
import { SHORT_ROW, STRAY_VALUE } from "../problems.ts";
import { type Entry, entryAt, periodIn, type RawSeries, type Table } from "../raw-series.ts";
import { REMARK_HEADING } from "../words.ts";

const DATE =
  /^(datum|date|(liefer|handels)?tag|(delivery |trading )?da(y|te)|zeit(stempel|punkt)?|time(stamp)?|start)\b/i;
const CLOCK = /^((uhr)?zeit|time|stunde|hour|anfang|beginn|start|ende?|von|bis|from|to|datum|date)\b/i;
const AUCTION = /^(auction(?: name)?|auktion(?:sname)?)$/i;
const IN_UTC = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d[:.\d]*(Z|\+00:?00)$/;
const ROWS_ABOVE_HEADER = 20;

export function readExchange(grid: Grid, rows: readonly Row[]): Table | undefined {
  const header = rows
    .slice(0, ROWS_ABOVE_HEADER)
    .find(({ cells }) => cells.filter(Boolean).length > 1 && cells.some((cell) => DATE.test(cell)));
  if (!header) return undefined;
  const date = header.cells.findIndex((cell) => DATE.test(cell));
  const auction = header.cells.findIndex((cell) => AUCTION.test(cell));
  const body = rows.filter((row) => row.line > header.line && /\d/.test(cellAt(row, date)));
  const others = header.cells.flatMap((cell, column) =>
    cell && column !== date && column !== auction && !CLOCK.test(cell) && !REMARK_HEADING.test(cell) ? column : [],
  );
  const days = groupBy(body, (row) => withoutClock(cellAt(row, date)));
  if (auction < 0 && days.every((day) => day.length < FEWEST_HOURS)) return undefined;

  const values = others.filter((column) => body.some((row) => looksLikeValue(cellAt(row, column))));
  const names = auction < 0 ? others.filter((column) => !values.includes(column)) : [auction];
  const nameOf = (row: Row): string => names.map((column) => cellAt(row, column)).join("\n");
  // Many series in a long table also make many rows a day, but their clock stands still.
  const clocks = header.cells.flatMap((cell, column) => (column === date || CLOCK.test(cell) ? column : []));
  const clockOf = (row: Row): string => clocks.map((column) => row.serials?.[column] ?? cellAt(row, column)).join();
  if (auction < 0 && days.every((day) => new Set(day.map(clockOf)).size < FEWEST_HOURS)) return undefined;

  const series: RawSeries[] = [];
  const table: Table = { grid, isFlat: false, isByHour: auction < 0, series };
  const periodOf = (row: Row): Entry["period"] => {
    const { line, cells, width = Infinity } = row;
    if (!grid.isWorkbook && cells.length > header.cells.length)
      return { problem: STRAY_VALUE, line, column: header.cells.length };
    if (width <= (values.at(-1) ?? 0)) return { problem: SHORT_ROW, line, column: width - 1 };
    return periodIn(row, date, germanDay(cellAt(row, date)));
  };
  for (const own of groupBy(body, nameOf)) {
    const dated = own.map((row) => ({ row, period: periodOf(row) }));
    for (const column of values) {
      // The grid agency adds the resolution to each heading.
      const { facet, base, unit } = readHeading(cellAt(header, column).replace(/(?<=\]) \D*auflösung(en)?$/i, ""));
      series.push({
        table,
        facets: [
          ...nameOf(own[0])
            .split("\n")
            .flatMap((label) => (label ? { label } : [])),
          ...(facet ? [facet] : []),
        ],
        context: [{ label: grid.name }],
        base,
        unit,
        entries: dated.flatMap(({ row, period }) => (cellAt(row, column) ? entryAt(row, column, period, false) : [])),
      });
    }
  }
  return table;
}

const withoutClock = (cell: string): string => cell.replace(/(?:T|,? )\d\d?:\d\d.*/, "");

let germanCalendar: Intl.DateTimeFormat | undefined;

/** Power is delivered by the German day, which starts an hour or two before that of UTC. */
function germanDay(cell: string): string {
  const instant = IN_UTC.test(cell) ? Date.parse(cell) : NaN;
  if (Number.isNaN(instant)) return withoutClock(cell);
  germanCalendar ??= new Intl.DateTimeFormat("de-DE", { timeZone: "Europe/Berlin" });
  return germanCalendar.format(instant);
}
