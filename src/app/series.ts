/** What index files hold, and what a new one would add to them or change. */
import { withDailyMeans } from "../engine/hourly.ts";
import { type Difference, differenceOf, grouped } from "../series/compare.ts";
import { gapsIn, type PeriodRange } from "../series/gaps.ts";
import { MAX_FILE_BYTES } from "../series/limits.ts";
import { readIndexFiles } from "../series/index-files.ts";
import { merge } from "../series/merge.ts";
import { isRate, queryFor } from "../series/naming.ts";
import { NO_TABLE, ONLY_RATES } from "../series/problems.ts";
import type { Table } from "../series/raw-series.ts";
import { tablesIn } from "../series/read-file.ts";
import { unknownSeries } from "../series/select-problems.ts";
import { fitting, type Parts } from "../series/select.ts";
import type { Series, SeriesQuery } from "../series/series.ts";
import { type Diagnostic, fail, Report } from "../values/diagnostic.ts";
import { type Files, fileTooLarge } from "../values/files.ts";
import type { SeriesSelection, SeriesValues } from "../values/results.ts";

export interface ListedSeries extends Series {
  /** How a tariff names it. */
  readonly query: SeriesQuery;
  readonly gaps: readonly PeriodRange[];
}

export interface SeriesListing {
  /** A series with a faulty cell is left out, and has an error in `diagnostics`. */
  readonly series: readonly ListedSeries[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Rates of change are listed only if they are selected by name. Throws if a file cannot be read or nothing fits. */
export async function listSeries(
  files: Files,
  paths: readonly string[],
  selection: SeriesSelection = {},
): Promise<SeriesListing> {
  const report = new Report();
  const tables = await tablesAt(files, paths, report);
  report.throwIfErrors();
  const query = { names: selection.select ?? [], measure: selection.measure };
  const found = fitting(tables, query);
  if (found.length === 0) {
    const isSelected = query.names.length > 0 || query.measure !== undefined;
    fail(isSelected ? unknownSeries(query, tables) : tables.length > 0 ? ONLY_RATES : NO_TABLE, {
      file: paths.join(", "),
    });
  }
  const series = grouped(found).flatMap((parts) => report.attempt(() => listed(parts, report)) ?? []);
  return { series, diagnostics: report.diagnostics };
}

/** A series as `series --json` prints it. */
export interface SeriesEntry extends SeriesValues {
  readonly select: readonly string[];
  readonly measure: string | null;
  readonly gaps: readonly PeriodRange[];
}

export function seriesEntry({ name, label, base, unit, query, gaps, observations }: ListedSeries): SeriesEntry {
  return {
    name,
    label: label ?? null,
    base: base ?? null,
    unit: unit ?? null,
    select: query.names,
    measure: query.measure ?? null,
    gaps,
    provisional: observations.filter(({ provisional }) => provisional).map(({ period }) => period),
    values: Object.fromEntries(observations.map(({ period, amount }) => [period, amount.toString()])),
  };
}

export interface SeriesChange extends Difference {
  /** As the new file has it. */
  readonly series: ListedSeries;
}

export interface SeriesComparison {
  readonly changes: readonly SeriesChange[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Holds a file that is not stored yet against the files and folders at `paths`. Each revised value says where the old one
 * stands: unless the new file replaces that one, the two would contradict each other. Throws if it cannot be read.
 */
export async function compareSeries(
  files: Files,
  paths: readonly string[],
  incoming: { readonly path: string; readonly bytes: Uint8Array },
): Promise<SeriesComparison> {
  const { path, bytes } = incoming;
  if (bytes.length > MAX_FILE_BYTES) fail(fileTooLarge(path, MAX_FILE_BYTES), { file: path });
  // A copy, so that its tables are its own even if the same bytes are stored already.
  const fresh = await tablesIn(path, new Uint8Array(bytes));
  if (fresh.length === 0) fail(NO_TABLE, { file: path, line: 1 });
  const report = new Report();
  const all = [...fresh, ...(await tablesAt(files, paths, report))].flatMap(({ series }) => series);
  const changes = grouped(all.filter((series) => !isRate(series))).flatMap((parts) => {
    const [own, ...moreOwn] = parts.filter(({ table }) => fresh.includes(table));
    const [known, ...moreKnown] = parts.filter(({ table }) => !fresh.includes(table));
    const series = own && report.attempt(() => listed([own, ...moreOwn], report));
    if (!series) return [];
    const before = known && report.attempt(() => listed([known, ...moreKnown], report));
    return { series, ...differenceOf(before?.observations ?? [], series.observations) };
  });
  return { changes, diagnostics: report.diagnostics };
}

async function tablesAt(files: Files, paths: readonly string[], report: Report): Promise<Table[]> {
  const named = paths.map((path) => ({ path }));
  const read = await readIndexFiles(files, named, report);
  return read.flatMap(({ tables }) => tables);
}

function listed(parts: Parts, report: Report): ListedSeries {
  const series = withDailyMeans(merge(parts, report));
  return { ...series, query: { ...queryFor(parts[0]), indexBase: series.base?.slice(0, 4) }, gaps: gapsIn(series) };
}
