/** GENESIS flat files (ffcsv), old and new, German and English: one row per period and combination of codes. */
import { cached } from "../values/cache.ts";
import { fail } from "../values/diagnostic.ts";
import { cellAt, type Grid, type Row } from "./grid/grid.ts";
import { MAX_CELLS, TOO_MANY_CELLS } from "./limits.ts";
import { baseIn, type Facet, foldUnit } from "./names.ts";
import { CUT_OFF_ROW, STRAY_VALUE, unreadablePeriod } from "./problems.ts";
import type { Entry, RawSeries, Table } from "./raw-series.ts";
import { periodOfTime, readTime, type Time } from "./time.ts";
import { PROVISIONAL } from "./words.ts";

interface Columns {
  readonly time: number;
  readonly variables: readonly { readonly code: number; readonly label: number }[];
  readonly values: readonly ValueColumn[];
  readonly count: number;
  /** A whole row reaches at least this far; only flags may be missing after it. */
  readonly least: number;
}

interface ValueColumn {
  readonly column: number;
  readonly flag: number;
  measureOf(row: Row): Measure;
}

type Measure = Facet & { readonly unit: string };

const PART_OF_YEAR = /^(?:MONAT(\d\d)|QUART(\d))$/;

export function isFlatHeader({ cells }: Row): boolean {
  return (
    cells.some((cell) => /^statisti(cs|k)[_ ]code$/i.test(cell)) && cells.some((cell) => /^(time|zeit)$/i.test(cell))
  );
}

export class FlatReader {
  private readonly byKey = new Map<string, RawSeries>();
  private readonly series: RawSeries[] = [];
  private readonly times = new Map<string, Time | undefined>();
  private readonly table: Table;
  private columns: Columns;
  private values = 0;

  constructor(
    grid: Grid,
    private readonly header: Row,
  ) {
    this.columns = columnsOf(header);
    this.table = { grid, isFlat: true, series: this.series };
  }

  add(row: Row): void {
    if (row.cells[0] === this.header.cells[0] && isFlatHeader(row)) {
      this.columns = columnsOf(row);
    } else if (row.cells.length >= this.columns.least) {
      this.addValues(row);
    } else if (/^\d+$/.test(cellAt(row, 0))) {
      fail(CUT_OFF_ROW, this.table.grid.spanOf(row.line, row.cells.length - 1));
    }
  }

  /** Sorted by code, because the new layout comes in no order. */
  finish(): Table {
    for (const [, series] of [...this.byKey].sort(([one], [other]) => (one < other ? -1 : 1))) this.series.push(series);
    return this.table;
  }

  private addValues(row: Row): void {
    const facets: Facet[] = [];
    let part: Time = {};
    for (const variable of this.columns.variables) {
      const [code, label] = [cellAt(row, variable.code), cellAt(row, variable.label)];
      const [, month, quarter] = PART_OF_YEAR.exec(code) ?? [];
      if (month || quarter) part = { ...part, ...(month ? { month: Number(month) } : { quarter: Number(quarter) }) };
      else if (code || label) facets.push({ code: code || undefined, label });
    }
    const period = this.periodOf(row, part);
    for (const value of this.columns.values) {
      const [measure, { column }] = [value.measureOf(row), value];
      // The new layout labels every rate of change `in` and gives it the code of its index, so nothing can name one.
      if (measure.label === "in" || (measure.unit === "%" && !measure.label)) continue;
      if (++this.values > MAX_CELLS) fail(TOO_MANY_CELLS, { file: this.table.grid.spanOf(row.line, 0).file });
      const [text, provisional] = [cellAt(row, column), PROVISIONAL.test(cellAt(row, value.flag))];
      const { entries } = this.seriesOf(facets, measure);
      if (text) entries.push({ period, text, number: row.numbers?.[column], provisional, line: row.line, column });
    }
  }

  private periodOf(row: Row, part: Time): Entry["period"] {
    const { time: column, count } = this.columns;
    if (row.cells.length > count) return { problem: STRAY_VALUE, line: row.line, column: count };
    const text = cellAt(row, column);
    const time = cached(this.times, text, () => readTime(text, "any"));
    const period = time && !time.maySwap ? periodOfTime({ ...time, ...part }) : undefined;
    return period ?? { problem: unreadablePeriod(text), line: row.line, column };
  }

  private seriesOf(facets: readonly Facet[], { unit, ...measure }: Measure): RawSeries {
    const key = [...facets.map(({ code, label }) => code ?? label), measure.code, measure.label, unit].join("\n");
    return cached(this.byKey, key, () => {
      // Some tables leave the unit to a variable, as in `Kettenindex (2020=100)`.
      const labels = foldUnit(unit) === "%" ? [] : [measure, ...facets].map(({ label = "" }) => label);
      const base = [unit, ...labels].map(baseIn).find(Boolean);
      return {
        table: this.table,
        facets: [...facets, { ...measure, isMeasure: true }],
        context: [],
        base,
        unit: base ? undefined : unit || undefined,
        entries: [],
      };
    });
  }
}

function columnsOf({ cells }: Row): Columns {
  const headings = cells.map((cell) => cell.toLowerCase().replaceAll(" ", "_"));
  const at = (...names: string[]): number => headings.findIndex((heading) => names.includes(heading));
  const numbers = new Set(
    headings.flatMap((heading) => /^(\d+)_(?:variable|merkmal|auspraegung)_/.exec(heading)?.[1] ?? []),
  );
  const variables = [...numbers].sort().map((number) => {
    const code = at(`${number}_variable_attribute_code`, `${number}_auspraegung_code`);
    const label = at(`${number}_variable_attribute_label`, `${number}_auspraegung_label`);
    // The old English layout heads three of a variable's four columns alike.
    const first = at(`${number}_variable_code`);
    return code >= 0 ? { code, label } : { code: first + 2, label: first + 3 };
  });
  const [code, label, unit] = [at("value_variable_code"), at("value_variable_label"), at("value_unit")];
  const measureOf = (row: Row): Measure => ({
    code: cellAt(row, code) || undefined,
    label: cellAt(row, label),
    unit: cellAt(row, unit),
  });
  const values = at("value") >= 0 ? [{ column: at("value"), flag: at("value_q"), measureOf }] : oldValueColumns(cells);
  const time = at("time", "zeit");
  const least = Math.max(time, code, label, unit, ...variables.map((variable) => variable.label)) + 1;
  return { time, variables, values, count: cells.length, least };
}

/** An index is headed `PREIS1__Verbraucherpreisindex__2020=100`, a rate `PREIS1__CH0004`, and their flags `…__q`. */
function oldValueColumns(headings: readonly string[]): ValueColumn[] {
  return headings.flatMap((heading, column) => {
    if (!heading.includes("__") || heading.endsWith("__q")) return [];
    const parts = heading.split("__");
    const rate = parts.find((part) => /^CH\d{4}$/.test(part));
    const [code, label = "", unit = ""] = rate ? [undefined, rate, "%"] : parts;
    const measure = { code, label: label.replaceAll("_", " "), heading, unit };
    return { column, flag: headings[column + 1]?.endsWith("__q") ? column + 1 : -1, measureOf: () => measure };
  });
}
