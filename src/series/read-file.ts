/** The tables in one index file. */
import { cached, oncePer } from "../values/cache.ts";
import { fail } from "../values/diagnostic.ts";
import { FlatReader, isFlatHeader } from "./flat.ts";
import type { Grid, Row } from "./grid/grid.ts";
import { openGrids } from "./grid/open.ts";
import { LONGEST_CELL, MAX_CELLS, TOO_MANY_CELLS } from "./limits.ts";
import { ONLY_RATES } from "./problems.ts";
import { readBundesbank } from "./publishers/bundesbank.ts";
import { readExchange } from "./publishers/exchange.ts";
import { withoutPrintLayout } from "./publishers/print.ts";
import { readEurostatTsv, readSdmxCsv } from "./publishers/sdmx.ts";
import type { Table } from "./raw-series.ts";
import { readTables } from "./table/read.ts";
import { setTwinsApart } from "./twins.ts";

const ROWS_ABOVE_FLAT_HEADER = 20;
/** Each gives `undefined` for a file that is not in its format. */
const PUBLISHERS = [readBundesbank, readSdmxCsv, readEurostatTsv, readExchange];

/** By the identity of the bytes, so that a batch of tariffs parses each file once. The path is part of each place. */
const tablesByPath = oncePer((_bytes: Uint8Array) => new Map<string, Promise<Table[]>>());

export function tablesIn(file: string, bytes: Uint8Array): Promise<Table[]> {
  return cached(tablesByPath(bytes), file, () => readAnew(file, bytes));
}

async function readAnew(file: string, bytes: Uint8Array): Promise<Table[]> {
  const tables = (await openGrids(file, bytes)).flatMap((grid) => readGrid(file, grid));
  setTwinsApart(tables);
  return tables;
}

function readGrid(file: string, grid: Grid): Table[] {
  const rows: Row[] = [];
  let flat: FlatReader | undefined;
  let widest = 0;
  grid.eachRow((row) => {
    if (flat) flat.add(row);
    else if (rows.length < ROWS_ABOVE_FLAT_HEADER && isFlatHeader(row)) flat = new FlatReader(grid, row);
    else rows.push({ ...row, cells: row.cells.map((cell) => cell.slice(0, LONGEST_CELL)) });
    widest = Math.max(widest, row.cells.length);
    if (rows.length * widest > MAX_CELLS) fail(TOO_MANY_CELLS, { file });
  });
  const table = flat?.finish();
  if (table?.series.length === 0) fail(ONLY_RATES, { file });
  if (table) return [table];
  for (const read of PUBLISHERS) {
    const published = read(grid, rows);
    if (published?.series.length) return [published];
  }
  return readTables(grid, withoutPrintLayout(rows));
}
