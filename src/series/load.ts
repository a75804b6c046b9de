/** Reads a tariff's index files and folders, and finds the series that it names. */
import { fail, Report, type Span } from "../values/diagnostic.ts";
import { type Files, joinPath, readFile } from "../values/files.ts";
import { isDataFile } from "./grid/open.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import { merge } from "./merge.ts";
import { fold, spellingsOf } from "./names.ts";
import { NO_TABLE } from "./problems.ts";
import type { Table } from "./raw-series.ts";
import { tablesIn } from "./read-file.ts";
import { noIndices } from "./select-problems.ts";
import { type Parts, select } from "./select.ts";
import type { Series, SeriesQuery, SeriesSource } from "./series.ts";

export interface IndexPath {
  /** A file, or a folder with all the data files in and below it. */
  readonly path: string;
  readonly namedAt?: Span;
}

export interface IndexFile {
  readonly path: string;
  readonly tables: readonly Table[];
}

/** A file that cannot be read is an error in `report`. A faulty cell is one only when its series is asked for. */
export async function loadSeries(files: Files, paths: readonly IndexPath[], report: Report): Promise<SeriesSource> {
  const reading = new Report();
  const tables = (await readIndexFiles(files, paths, reading)).flatMap((file) => file.tables);
  report.add(...reading.diagnostics);
  const found = new Map<string, Series>();
  return {
    find(query, namedAt) {
      if (paths.length === 0) fail(noIndices(query), namedAt);
      // The series may be in the file that could not be read, so any other answer could mislead.
      reading.throwIfErrors();
      const key = JSON.stringify([query.names, query.measure, query.indexBase]);
      const series = found.get(key) ?? findSeries(tables, query, report, namedAt);
      found.set(key, series);
      return series;
    },
  };
}

export function findSeries(tables: readonly Table[], query: SeriesQuery, report: Report, namedAt?: Span): Series {
  const parts = select(tables, query, namedAt);
  return merge(parts, report, nameAsInFile(parts, query));
}

/** The tariff's first name for the series, spelt as the file does. */
function nameAsInFile([{ facets }]: Parts, { names: [typed] }: SeriesQuery): string | undefined {
  if (typed === undefined) return undefined;
  const facet = facets.find((each) => spellingsOf(each).includes(fold(typed)));
  return [facet?.code, facet?.label].find((name) => name && fold(name) === fold(typed)) ?? typed;
}

export async function readIndexFiles(files: Files, paths: readonly IndexPath[], report: Report): Promise<IndexFile[]> {
  const read: IndexFile[] = [];
  const seen = new Set<string>();
  const visit = async ({ path, namedAt }: IndexPath, isNamed: boolean): Promise<void> => {
    const names = files.list(path);
    if ((!names && !isNamed && !isDataFile(path)) || seen.has(files.locate(path))) return;
    seen.add(files.locate(path));
    if (names) {
      for (const name of names.filter((each) => !/^(\.|__MACOSX$|node_modules$)/.test(each))) {
        await visit({ path: joinPath(path, name) }, false).catch(report.absorb);
      }
      return;
    }
    const tables = await tablesIn(path, readFile(files, path, MAX_FILE_BYTES, namedAt));
    // Text files in a folder are often notes.
    if (tables.length === 0 && (isNamed || !/\.txt$/i.test(path))) fail(NO_TABLE, { file: path, line: 1 });
    read.push({ path, tables });
  };
  for (const path of paths) await visit(path, true).catch(report.absorb);
  return read;
}
