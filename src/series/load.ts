/** Finds the series that a tariff names in its index files. */
import { BoundedCache } from "../values/cache.ts";
import { type Diagnostic, fail, Report, type Span } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { type IndexPath, readIndexFiles } from "./index-files.ts";
import { merge } from "./merge.ts";
import { fold, spellingsOf } from "./names.ts";
import type { Table } from "./raw-series.ts";
import { type Parts, select } from "./select.ts";
import { noIndices } from "./select-problems.ts";
import { queryKey, type Series, type SeriesQuery, type SeriesSource } from "./series.ts";

const MAX_REMEMBERED_ANSWERS = 1000;

type Answers = BoundedCache<{ readonly series: Series; readonly warnings: readonly Diagnostic[] }>;

const lastAnswers = new WeakMap<Table, { readonly tables: readonly Table[]; readonly answers: Answers }>();

/** A file that cannot be read is an error in `report`. A faulty cell is one only when its series is asked for. */
export async function loadSeries(files: Files, paths: readonly IndexPath[], report: Report): Promise<SeriesSource> {
  const reading = new Report();
  const tables = (await readIndexFiles(files, paths, reading)).flatMap((file) => file.tables);
  report.add(...reading.diagnostics);
  const answers = answersFrom(tables);
  return {
    find(query, namedAt) {
      if (paths.length === 0) fail(noIndices(query), namedAt);
      // The series may be in the file that could not be read, so any other answer could mislead.
      reading.throwIfErrors();
      const { series, warnings } = answers.get(queryKey(query), () => {
        const finding = new Report();
        try {
          return { series: findSeries(tables, query, finding, namedAt), warnings: finding.diagnostics };
        } finally {
          report.add(...finding.diagnostics);
        }
      });
      report.add(...warnings);
      return series;
    },
  };
}

/** Each sheet of a batch asks the same of the same tables, in which there can be thousands of series to look through. */
function answersFrom(tables: readonly Table[]): Answers {
  const [first] = tables;
  const last = first && lastAnswers.get(first);
  if (last?.tables.length === tables.length && last.tables.every((table, at) => table === tables[at]))
    return last.answers;
  const answers: Answers = new BoundedCache(MAX_REMEMBERED_ANSWERS);
  if (first) lastAnswers.set(first, { tables, answers });
  return answers;
}

export function findSeries(tables: readonly Table[], query: SeriesQuery, report: Report, namedAt?: Span): Series {
  const parts = select(tables, query, namedAt);
  return merge(parts, report, { name: nameAsInFile(parts, query), indexBase: query.indexBase });
}

/** The tariff's first name for the series, spelt as the file does. */
function nameAsInFile([{ facets }]: Parts, { names: [typed] }: SeriesQuery): string | undefined {
  if (typed === undefined) return undefined;
  const facet = facets.find((each) => spellingsOf(each).includes(fold(typed)));
  return [facet?.code, facet?.label].find((name) => name && fold(name) === fold(typed)) ?? typed;
}
