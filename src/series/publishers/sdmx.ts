/** Files of Eurostat and the ECB, in which a list of codes names each series: SDMX-CSV, and Eurostat's TSV. */
import { cellAt, type Grid, type Row } from "../grid/grid.ts";
import { baseIn, type Facet } from "../names.ts";
import { CUT_OFF_ROW, STRAY_VALUE } from "../problems.ts";
import { entryAt, periodIn, type RawSeries, type Table } from "../raw-series.ts";

const ABOUT_THE_FILE = /^(DATAFLOW|LAST UPDATE|STRUCTURE(_ID|_NAME)?|ACTION|KEY)$/;
/** Provisional, estimated or forecast. In GENESIS, `e` means final. */
const NOT_FINAL = /^[a-z]{0,2}[pef][a-z]{0,2}(:|$)|^(provisional|estimated|forecast)/i;
const RATE_CODE = /^(RCH_\w+|PCH_\w+|PCCH|ANR|AVR)$/;

/** One row per value. */
export function readSdmxCsv(grid: Grid, [header, ...rows]: readonly Row[]): Table | undefined {
  const headings = header?.cells.map((cell) => cell.replace(/:.*/, "")) ?? [];
  const [time, value] = [headings.indexOf("TIME_PERIOD"), headings.indexOf("OBS_VALUE")];
  const named = headings.flatMap((heading, column) => (column < time && !ABOUT_THE_FILE.test(heading) ? column : []));
  const key = headings.indexOf("KEY");
  if (value < time || (named.length === 0 && key < 0)) return undefined;
  // With labels, each column of codes is followed by one of words.
  const hasLabels = headings[0] === "STRUCTURE" && value === time + 2;
  const dimensions = named.filter((_, index) => !hasLabels || index % 2 === 0);
  const flag = headings.findIndex((heading) => /^OBS_(FLAG|STATUS)$/.test(heading));
  const base = headings.indexOf("UNIT_INDEX_BASE");
  const collector = new Collector(grid);
  for (const row of rows) {
    const facets = dimensions.map((column) =>
      hasLabels ? { code: cellAt(row, column), label: cellAt(row, column + 1) } : facetOf(cellAt(row, column)),
    );
    const { entries } = collector.seriesOf(facets, cellAt(row, key), cellAt(row, base));
    const { line, width = headings.length } = row;
    const problem = width > (header?.width ?? width) ? STRAY_VALUE : width <= value ? CUT_OFF_ROW : undefined;
    const period = problem ? { problem, line, column: value } : periodIn(row, time);
    if (problem ?? cellAt(row, value)) entries.push(entryAt(row, value, period, NOT_FINAL.test(cellAt(row, flag))));
  }
  return collector.table;
}

/** One row per series. Its flags follow each value after a space. */
export function readEurostatTsv(grid: Grid, [header, ...rows]: readonly Row[]): Table | undefined {
  if (!header || !/^\w+(,\w+)*\\time(_period)?$/i.test(cellAt(header, 0))) return undefined;
  const periods = header.cells.map((_, column) => periodIn(header, column));
  const collector = new Collector(grid);
  for (const row of rows) {
    const { entries } = collector.seriesOf(cellAt(row, 0).split(",").map(facetOf));
    const problem = row.cells.length > periods.length ? STRAY_VALUE : CUT_OFF_ROW;
    const fault = row.cells.length === periods.length ? undefined : { problem, line: row.line, column: 0 };
    for (const [column, period] of periods.entries()) {
      const [, text = "", flags = ""] = /^(.*?)(?: (@?[a-zA-Z@]{1,4}))?$/.exec(cellAt(row, column)) ?? [];
      if (column > 0 && text) entries.push({ ...entryAt(row, column, fault ?? period, NOT_FINAL.test(flags)), text });
    }
  }
  return collector.table;
}

/** `CP0455`, `CP0455:Heat energy` or `Heat energy`, as was chosen for the download. */
function facetOf(cell: string): Facet {
  const [, code, label] = /^([A-Z\d_-]+)(?:: ?(.+))?$/.exec(cell) ?? [];
  return code ? { code, label } : { label: cell };
}

class Collector {
  readonly table: Table;
  private readonly series: RawSeries[] = [];
  private readonly byKey = new Map<string, RawSeries>();

  constructor(grid: Grid) {
    this.table = { grid, isFlat: true, series: this.series };
  }

  seriesOf(dimensions: readonly Facet[], statedKey = "", statedBase = ""): RawSeries {
    const codes = dimensions.map(({ code, label = "" }) => code ?? label);
    const key = statedKey || codes.join();
    const known = this.byKey.get(key);
    if (known) return known;
    const bases = [statedBase, ...dimensions.map(({ label = "" }) => label), ...codes.map(baseOfUnitCode)];
    const isRate = codes.some((code) => RATE_CODE.test(code));
    const series = {
      table: this.table,
      facets: [...dimensions, { label: key }],
      context: [],
      base: isRate ? undefined : bases.map(baseIn).find(Boolean),
      unit: isRate ? "%" : undefined,
      entries: [],
    };
    this.byKey.set(key, series);
    this.series.push(series);
    return series;
  }
}

/** Eurostat's unit `I15` is an index with 2015=100. */
function baseOfUnitCode(code: string): string {
  const year = /^I([0-39]\d)$/.exec(code)?.[1];
  return year ? `${year.startsWith("9") ? 19 : 20}${year}=100` : "";
}
