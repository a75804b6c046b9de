/** Opens a record's tariff and index values, ready to compute. */
import { Engine } from "../engine/engine.ts";
import { pastOfAnswers, type PublishedSheet } from "../engine/past.ts";
import { canonicalName } from "../formula/names.ts";
import { queryKey, type Series, type SeriesSource } from "../series/series.ts";
import { readCustomer } from "../tariff/billing.ts";
import { Fields } from "../tariff/fields.ts";
import { readWithIncludes } from "../tariff/include.ts";
import { type Entry, entriesOf } from "../tariff/node.ts";
import { Numbers } from "../tariff/numbers.ts";
import { readPrice } from "../tariff/read-price.ts";
import { readVariable } from "../tariff/read-variable.ts";
import type { TariffKey } from "../tariff/schema.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { fail, mapAll, Report } from "../values/diagnostic.ts";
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

/**
 * Reads as any tariff is read, but without the checks that look for an author's typos across all dates: a record lacks
 * on purpose what was never computed, and must keep opening when a later release checks more.
 */
function tariffOf(text: string, pdf: string): Tariff {
  const file = `${pdf}#tariff`;
  const files: Files = {
    read: (path) => (path === file ? Buffer.from(text) : undefined),
    list: () => undefined,
    locate: (path) => path,
  };
  const report = new Report();
  const numbers = new Numbers(report);
  const fields = new Fields<TariffKey>(readWithIncludes(files, file, numbers, report).root, report);
  const each = <T>(key: TariffKey, read: (entry: Entry) => T): T[] => mapAll(fields.read(key, entriesOf) ?? [], read);
  const variables = new Map(each("variables", (entry) => [entry.key, readVariable(entry, numbers, report)] as const));
  const prices = each("prices", (entry) => readPrice(entry, { numbers, report, variables, vat: undefined }));
  const tariff: Tariff = {
    file,
    files: [],
    id: fields.text("id") ?? "",
    title: fields.text("title") ?? "",
    subtitle: undefined,
    sector: undefined,
    archive: undefined,
    supplier: { name: fields.read("supplier", (node) => new Fields<"name">(node, report).text("name")) ?? "" },
    fields: new Map(),
    audience: fields.choice("audience", ["consumer", "business"]) ?? "consumer",
    indices: [],
    template: undefined,
    partials: [],
    style: undefined,
    variables,
    prices,
    rows: new Map(prices.flatMap(({ rows }) => rows.map((row) => [canonicalName(row.id), row] as const))),
    customers: each("customers", (entry) => readCustomer(entry, numbers, report)),
  };
  report.throwIfErrors();
  return tariff;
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
