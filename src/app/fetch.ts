/**
 * Brings a tariff's GENESIS series up to date, each in a file of its own.
 * No value is ever lost or changed unasked, the user's own files are never written, and the folder never contradicts itself.
 */
import { differenceOf, type Revision } from "../series/compare.ts";
import { type IndexFile, readIndexFiles } from "../series/index-files.ts";
import { findSeries } from "../series/load.ts";
import { inOrder } from "../series/merge.ts";
import { nameOfFacet } from "../series/names.ts";
import { GERMANY } from "../series/naming.ts";
import type { RawSeries, Table } from "../series/raw-series.ts";
import { tablesIn } from "../series/read-file.ts";
import { fitting } from "../series/select.ts";
import type { Observation, Series } from "../series/series.ts";
import { flatFileOf } from "../series/write-flat.ts";
import { readTariff } from "../tariff/read.ts";
import { Report } from "../values/diagnostic.ts";
import { type Files, joinPath } from "../values/files.ts";
import type { Period } from "../values/period.ts";
import { download, type GenesisService } from "./fetch-download.ts";
import { downloadFolderOf, type Wanted, wantedBy } from "./fetch-plan.ts";

const LONGEST_FILE_NAME = 150;

export interface FetchOptions {
  readonly firstYear: number;
  readonly lastYear: number;
  readonly acceptRevisions: boolean;
}

export interface Outside {
  readonly files: Files;
  readonly service: GenesisService;
  /** Whole or not at all. */
  readonly write: (path: string, content: string) => void;
}

export interface Fetched {
  readonly series: Series;
  readonly path: string;
  /** Periods that no index file had. */
  readonly added: readonly Observation[];
  readonly revisions: readonly FetchedRevision[];
}

export interface FetchedRevision extends Revision {
  /** `foreign` means that the old value stands in a file that `fetch` did not write. */
  readonly outcome: "accepted" | "kept" | "foreign";
}

/** A series that fails is an error in `report`, and the others go on. Throws if the tariff cannot be used at all. */
export async function fetchSeries(
  outside: Outside,
  tariffPath: string,
  options: FetchOptions,
  report: Report,
): Promise<Fetched[]> {
  const tariff = readTariff(outside.files, tariffPath, new Report());
  const wanted = wantedBy(tariff);
  const folder = downloadFolderOf(outside.files, tariff);
  const results: Fetched[] = [];
  for (const each of wanted) {
    const reading = new Report();
    const paths = tariff.indices.filter(({ path }) => path !== folder || outside.files.list(folder));
    const stored = await readIndexFiles(outside.files, paths, reading);
    reading.throwIfErrors();
    const result = await update(outside, each, { folder, stored }, options, report).catch(report.absorb);
    if (result) results.push(result);
  }
  return results;
}

async function update(
  { files, service, write }: Outside,
  wanted: Wanted,
  { folder, stored }: { folder: string; stored: readonly IndexFile[] },
  options: FetchOptions,
  report: Report,
): Promise<Fetched> {
  const { series, raw } = await download(service, wanted, options, report);
  const path = joinPath(folder, fileNameFor(wanted.table, raw));
  const isOwn = (file: IndexFile): boolean => files.locate(file.path) === files.locate(path);
  const otherTables = stored.filter((file) => !isOwn(file)).flatMap(({ tables }) => tables);
  const own = storedValues(stored.find(isOwn)?.tables ?? [], wanted, report);
  const foreign = storedValues(otherTables, wanted, report);

  const inForeign = differenceOf(foreign, series.observations).revised;
  const isForeign = (period: Period): boolean => inForeign.some(({ after }) => after.period === period);
  const inOwn = differenceOf(own, series.observations).revised.filter(({ after }) => !isForeign(after.period));
  const heldBack = new Set([...inForeign, ...(options.acceptRevisions ? [] : inOwn)].map(({ after }) => after.period));
  const taken = series.observations.filter(({ period }) => !heldBack.has(period));
  const values = inOrder([...new Map([...own, ...taken].map((each) => [each.period, each])).values()]);

  if (values.length > 0) {
    const content = flatFileOf(wanted.table.slice(0, 5), raw, values);
    const bytes = new TextEncoder().encode(content);
    // The tariff must still find its series with the new file in place: not so after a rebasing that it does not know of.
    findSeries([...otherTables, ...(await tablesIn(path, bytes))], wanted.query, report, wanted.span);
    if (Buffer.compare(bytes, files.read(path) ?? new Uint8Array()) !== 0) write(path, content);
  }
  const outcome = options.acceptRevisions ? "accepted" : "kept";
  return {
    series,
    path,
    added: differenceOf([...own, ...foreign], series.observations).added,
    revisions: [
      ...inOwn.map((revision): FetchedRevision => ({ ...revision, outcome })),
      ...inForeign.map((revision): FetchedRevision => ({ ...revision, outcome: "foreign" })),
    ],
  };
}

/** Values on another base year than the one that the tariff asks for are another series, and stay as they are. */
function storedValues(tables: readonly Table[], { query, span }: Wanted, report: Report): readonly Observation[] {
  const onBase = (series: RawSeries): boolean =>
    !query.indexBase || !series.base || series.base.startsWith(query.indexBase);
  return fitting(tables, query).some(onBase) ? findSeries(tables, query, report, span).observations : [];
}

/** From the series' own codes, so that tariffs that name it differently share the file, and a new base gets a new one. */
function fileNameFor(table: string, { facets, base, unit }: RawSeries): string {
  const codes = facets.filter(({ code }) => code !== GERMANY).map(nameOfFacet);
  const parts = [table, ...codes, base?.slice(0, 4) ?? unit].filter(Boolean);
  return `${parts
    .join("_")
    .replace(/[^A-Za-z\d_-]+/g, "-")
    .slice(0, LONGEST_FILE_NAME)}.csv`;
}
