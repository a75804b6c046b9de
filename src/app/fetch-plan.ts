/** What `fetch` has to get for a tariff, and the folder where it goes. */
import { isDataFile } from "../series/grid/open.ts";
import type { SeriesQuery } from "../series/series.ts";
import { allVariables } from "../tariff/scope.ts";
import type { Tariff, Variable } from "../tariff/tariff.ts";
import { fail, type Problem, type Span } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";

export interface Wanted {
  readonly table: string;
  readonly variable: string | undefined;
  readonly query: SeriesQuery;
  readonly span: Span;
}

const NOTHING_TO_FETCH: Problem = {
  code: "nothing-to-fetch",
  message: {
    de: "Keine Variable des Tarifs nennt eine GENESIS-Tabelle.",
    en: "No variable of the tariff names a GENESIS table.",
  },
  hint: {
    de: "Schreiben Sie neben „series“ etwa „genesis: { table: 61111-0006, variable: CC13B1 }“.",
    en: 'Beside "series", write for example "genesis: { table: 61111-0006, variable: CC13B1 }".',
  },
};

const NO_FOLDER: Problem = {
  code: "no-index-folder",
  message: {
    de: "Der Tarif nennt unter „indices“ keinen Ordner für die Downloads.",
    en: 'The tariff names no folder for the downloads under "indices".',
  },
  hint: {
    de: "Ergänzen Sie einen, etwa „indices: [indices.csv, genesis]“. Er wird angelegt; Ihre eigenen Dateien bleiben unberührt.",
    en: 'Add one, as in "indices: [indices.csv, genesis]". It will be created, and your own files stay untouched.',
  },
};

/** Of a dated `series`, only the latest entry: the office does not continue the ones before it. */
export function wantedBy(tariff: Tariff): Wanted[] {
  const wanted = allVariables(tariff).flatMap(wantedFor);
  const distinct = new Map(
    wanted.toReversed().map((each) => [JSON.stringify([each.table, each.variable, each.query]), each]),
  );
  return wanted.length > 0 ? [...distinct.values()].toReversed() : fail(NOTHING_TO_FETCH, { file: tariff.file });
}

function wantedFor({ genesis, series, measure, indexBase }: Variable): Wanted[] {
  const names = series?.entries.at(-1)?.value;
  return genesis && names
    ? [{ ...genesis, query: { names, measure, indexBase: indexBase?.entries.at(-1)?.value } }]
    : [];
}

/** The first of the tariff's index paths that is a folder, or can become one. */
export function downloadFolderOf(files: Files, { indices, file }: Tariff): string {
  const folder = indices.find(({ path }) => files.list(path) ?? (!isDataFile(path) && !files.read(path)));
  return folder?.path ?? fail(NO_FOLDER, indices[0]?.namedAt ?? { file });
}
