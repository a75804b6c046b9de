/** The Bundesbank's CSV: a row of keys, a row of titles, rows that describe each series, then a row per period. */
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { baseIn } from "../names.ts";
import { entryAt, periodIn, type RawSeries, type Table } from "../raw-series.ts";
import { SAYS_PROVISIONAL } from "../words.ts";

const KEY = /^BB[A-Z\d]+\.[\w.]+$/;

export function readBundesbank(grid: Grid, [keys, ...rows]: readonly Row[]): Table | undefined {
  if (!keys || cellAt(keys, 0) !== "" || !KEY.test(cellAt(keys, 1))) return undefined;
  const titles = cellAt(rows[0], 0) === "" ? rows[0] : undefined;
  const units = rows.find((row) => /^(einheit|unit)$/i.test(cellAt(row, 0)));
  const dated = rows.filter((row) => /^\d/.test(cellAt(row, 0)));
  const series: RawSeries[] = [];
  const table: Table = { grid, isFlat: true, series };
  for (const [column, code] of keys.cells.entries()) {
    if (!KEY.test(code) || code.endsWith("_FLAGS")) continue;
    const [unit, flags] = [cellAt(units, column), keys.cells.indexOf(`${code}_FLAGS`)];
    const base = baseIn(unit);
    series.push({
      table,
      facets: [{ code, label: cellAt(titles, column) || undefined, heading: code }],
      context: [],
      base,
      unit: base ? undefined : unit || undefined,
      entries: dated
        .filter((row) => cellAt(row, column) !== "")
        .map((row) => entryAt(row, column, periodIn(row, 0), SAYS_PROVISIONAL.test(cellAt(row, flags)))),
    });
  }
  return table;
}
