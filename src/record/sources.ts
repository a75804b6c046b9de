/** Opens a record's tariff and index values, ready to compute. */
import { Engine } from "../engine/engine.ts";
import { pastOfAnswers, type PublishedSheet } from "../engine/past.ts";
import { queryKey, type Series, type SeriesSource } from "../series/series.ts";
import { readRecordedTariff } from "../tariff/read.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { fail, Report } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { seriesNotRecorded } from "./problems.ts";
import type { RecordedSeries, SheetRecord, Sources } from "./record.ts";

/** Throws an `InputError` if the tariff cannot be read. `file` is the PDF. */
export function engineOf(record: SheetRecord, file: string): Engine {
  return engineOn(record, file, record.document.draft);
}

function engineOn({ tariff, series, past = [] }: Sources, file: string, draft = false): Engine {
  const answers = past.flatMap(({ answers: given, sources, ...rest }) => {
    const sheet = publishedSheet({ file, ...rest }, sources);
    return Object.entries(given).map(([key, day]) => [key, { sheet, day }] as const);
  });
  return new Engine(tariffOf(tariff, file), seriesOf(series, file), { draft, past: pastOfAnswers(new Map(answers)) });
}

/** Its tariff is read once, when it is first needed. */
export function publishedSheet(sheet: Omit<PublishedSheet, "open">, sources: Sources | undefined): PublishedSheet {
  let opened: { readonly engine: Engine | undefined } | undefined;
  const open = (): Engine | undefined => sources && new Report().attempt(() => engineOn(sources, sheet.file));
  return { ...sheet, open: () => (opened ??= { engine: open() }).engine?.fresh() };
}

function tariffOf(text: string, pdf: string): Tariff {
  const file = `${pdf}#tariff`;
  const files: Files = {
    read: (path) => (path === file ? Buffer.from(text) : undefined),
    list: () => undefined,
    locate: (path) => path,
  };
  return readRecordedTariff(files, file);
}

function seriesOf(recorded: readonly RecordedSeries[], file: string): SeriesSource {
  const opened = ({ name, base, values }: RecordedSeries): Series => ({
    name,
    base,
    observations: values.map(({ value, ...when }) => ({ ...when, amount: Amount.of(value), span: { file } })),
  });
  const byQuery = new Map(recorded.map((series) => [queryKey(series.query), opened(series)]));
  return {
    find: (query, namedAt) => byQuery.get(queryKey(query)) ?? fail(seriesNotRecorded(query.names.join(", ")), namedAt),
  };
}
