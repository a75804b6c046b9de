/** Opens a record's tariff and index values, ready to compute. */
import { type Calculation, linesOn } from "../engine/calculation.ts";
import { Engine } from "../engine/engine.ts";
import { pastOfAnswers, type PublishedSheet, rowIn } from "../engine/past.ts";
import { priceLine } from "../engine/price-line.ts";
import { queryKey, type Series, type SeriesSource } from "../series/series.ts";
import { readRecordedTariff } from "../tariff/read.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { oncePer } from "../values/cache.ts";
import { parseDay } from "../values/day.ts";
import { fail, Report } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { seriesNotRecorded } from "./problems.ts";
import type { RecordedSeries, SheetRecord, Sources } from "./record.ts";

/** Throws an `InputError` if the tariff cannot be read. `file` is the PDF. */
export function engineOf(record: SheetRecord, file: string): Engine {
  return engineOn(record, file, record.document.draft);
}

/** Computes a sheet again from its record alone. */
export function calculationOf(record: SheetRecord, file: string): Calculation {
  // The next adjustment can come from a future formula or row, which the record does not give away.
  const nextAdjustment = parseDay(record.prices.next_adjustment ?? "");
  const [engine, day] = [engineOf(record, file), record.document.date];
  // A row may be there only for a value of its own or an earlier price.
  const lines = record.stated
    ? record.prices.prices.flatMap((entry) => rowIn(engine, entry) ?? []).map((row) => priceLine(engine, row, day))
    : linesOn(engine, day);
  return { engine, tariff: engine.tariff, day, lines, nextAdjustment };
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
  const opened = oncePer((own: Sources) => new Report().attempt(() => engineOn(own, sheet.file)));
  return { ...sheet, open: () => sources && opened(sources)?.fresh() };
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
