/** One function for each command. Each reads from the disk, prints nothing, and rejects bad input with an `InputError`. */
import { lookUp, priceListOf } from "../app/look-up.ts";
import { pricesOf } from "../engine/price-list.ts";
import { diskWorld } from "../host/disk.ts";
import { today } from "../host/today.ts";
import { readDay } from "../values/day.ts";
import { InputError, Report } from "../values/diagnostic.ts";
import { type Arguments, checkArguments } from "./arguments.ts";
import type * as api from "./types.ts";

/** Checks the arguments, does the work, and adds its warnings to the result. */
async function run<T>(given: Arguments, work: (report: Report) => Promise<T>): Promise<T & api.WithWarnings> {
  checkArguments(given);
  const report = new Report();
  return { ...(await work(report)), warnings: report.diagnostics };
}

/** The prices of a tariff file on a day, given as `2026-01-01` or `01.01.2026`. */
export function calc(tariff: string, date: string, options: api.Options = {}): Promise<api.Prices> {
  return run({ tariff, date, options }, async (report) => {
    return priceListOf(await lookUp(diskWorld, tariff, readDay(date), options, report));
  });
}

/** The whole derivation of one price or row. */
export function explain(tariff: string, date: string, id: string, options: api.Options = {}): Promise<api.Explanation> {
  return run({ tariff, date, id, options }, async (report) => {
    const app = await import("../app/explain.ts");
    return app.explain(await lookUp(diskWorld, tariff, readDay(date), options, report), id, options.language ?? "en");
  });
}

/** One sheet, in memory. */
export function build(tariff: string, date: string, options: api.BuildOptions = {}): Promise<api.Sheet> {
  return run({ tariff, date, options }, async (report) => {
    const { buildSheet } = await import("../app/build.ts");
    const { composed, files } = await buildSheet(diskWorld, tariff, readDay(date), options, report);
    return { ...pricesOf(composed.calculation), files };
  });
}

/** Many sheets, on worker threads, into a folder. A sheet that fails does not stop the others. */
export function buildAll(
  tariffs: readonly string[],
  dates: readonly string[],
  options: api.BatchOptions,
): Promise<api.Batch> {
  return run({ tariffs, dates, batchOptions: options }, async (report) => {
    checkArguments({ out: options.out });
    const { runBatch } = await import("../host/batch.ts");
    const sheets: api.BatchSheet[] = [];
    await runBatch(
      { ...options, paths: tariffs, days: dates.map(readDay) },
      {
        onPlan: (_size, warnings) => report.add(...warnings),
        onSheet: ({ subject: { path, id, day, contractId }, files, diagnostics }) =>
          sheets.push({
            source: path,
            tariff: id ?? null,
            date: day ?? null,
            contract: contractId ?? null,
            files: files.map(({ name }) => name),
            diagnostics,
          }),
      },
    );
    return { ok: sheets.every(({ files }) => files.length > 0), sheets };
  });
}

/** The letters of a contracts file as one PDF for duplex printing. It is written only if every letter is in it. */
export function printLetters(
  tariffs: readonly string[],
  date: string,
  options: api.PrintOptions,
): Promise<api.PrintFile> {
  return run({ tariffs, date, printOptions: options }, async (report) => {
    const { printToFile } = await import("../host/print.ts");
    return printToFile(options.out, { ...options, paths: tariffs, day: readDay(date) }, report);
  });
}

/** Puts the final sheets of tariff files or folders into the archive: all of them, or none. */
export async function publish(
  tariffs: readonly string[],
  date: string,
  options: api.PublishOptions = {},
): Promise<api.Publication> {
  checkArguments({ tariffs, date, publishOptions: options });
  const day = readDay(date);
  const { publishRound, recoverArchives } = await import("../host/publish.ts");
  const { planRound } = await import("../app/publish/plan.ts");
  const { roundAsJson } = await import("../app/publish/json.ts");
  if (!options.dryRun) await recoverArchives(diskWorld.files, tariffs);
  const round = await planRound(diskWorld, { ...options, paths: tariffs, date: day });
  if (round.obstacles.length > 0) throw new InputError(round.obstacles);
  const kept = options.dryRun ? undefined : await publishRound(diskWorld.files, round, options);
  return { ...roundAsJson(round, kept, options.language ?? "en"), warnings: round.warnings };
}

/** Writes a tariff from an existing sheet. What else would stop its final sheet is among the warnings. */
export function importSheet(file: string, options: api.ImportOptions): Promise<api.Import> {
  return run({ file, importOptions: options }, async (report) => {
    checkArguments({ out: options.out });
    const [host, app] = await Promise.all([import("../host/import.ts"), import("../app/import.ts")]);
    const { imported, paths } = await host.importIntoFolder(file, options.out);
    report.add(...imported.obstacles);
    return app.importEntry(imported, paths, options.language ?? "en");
  });
}

/** Takes a sheet out of the archive. Its file is kept. */
export function withdraw(tariff: string, date: string, withdrawal: api.Withdrawal): Promise<api.Withdrawn> {
  return run({ tariff, date, withdrawal }, async (report) => {
    const { withdrawSheet } = await import("../host/publish.ts");
    const request = { ...withdrawal, tariff, date: readDay(date) };
    const { path, keptAs } = await withdrawSheet(diskWorld.files, request, report);
    return { path, withdrawn_as: keptAs };
  });
}

/** Each published price of a folder's tariffs with its days, for the billing system. */
export function billing(folder: string, options: api.BillingOptions = {}): Promise<api.BillingList> {
  return run({ folder, billingOptions: options }, async (report) => {
    const { billingList } = await import("../app/outlets/billing-list.ts");
    const from = options.date === undefined ? undefined : readDay(options.date);
    const { prices, csv, json } = await billingList(diskWorld.files, folder, report, from);
    return { prices, files: [csv, json] };
  });
}

/** The website of all that is published for a folder. */
export function site(folder: string, options: api.SiteOptions = {}): Promise<api.Site> {
  return run({ folder, siteOptions: options }, async (report) => {
    const [app, host] = await Promise.all([import("../app/outlets/site.ts"), import("../host/site-folder.ts")]);
    const files = await app.siteFiles(diskWorld, folder, readDay(options.date ?? today()), report);
    if (options.out) host.writeSite(options.out, files);
    return { files };
  });
}

export async function check(tariff: string, date: string, options: api.Options = {}): Promise<api.Findings> {
  checkArguments({ tariff, date, options });
  const { checkTariff, findingEntry } = await import("../app/check.ts");
  const findings = await checkTariff(diskWorld, tariff, readDay(date), options);
  return { findings: findings.map((finding) => findingEntry(finding, options.language ?? "en")) };
}

/** Twelve months at that day's prices. */
export function cost(
  tariff: string,
  date: string,
  customer: api.Customer,
  options: api.Options = {},
): Promise<api.Cost> {
  return run({ tariff, date, customer, options }, async (report) => {
    const { customerCost } = await import("../app/cost.ts");
    return customerCost(diskWorld, tariff, readDay(date), customer, options, report);
  });
}

/** For the first adjustment on or after `date`. */
export function forecast(tariff: string, date: string, options: api.ForecastOptions = {}): Promise<api.Forecast> {
  return run({ tariff, date, forecastOptions: options }, async (report) => {
    const app = await import("../app/forecast/forecast.ts");
    const made = await app.forecast(diskWorld, tariff, readDay(date), options, report);
    return { ...made.result, toPdf: async () => (await made.pdf()).bytes };
  });
}

/** Each side is the path of a PDF or a Word copy, or `tariff.yaml@2026-01-01`. */
export function diff(before: string, after: string, options: api.Options = {}): Promise<api.Differences> {
  return run({ sides: [before, after], options }, async (report) => {
    const [app, { openSides }] = await Promise.all([import("../app/diff.ts"), import("../app/diff-sides.ts")]);
    const { language = "en" } = options;
    const changes = await app.compareFiles(diskWorld, await openSides(diskWorld, [before, after], options, report));
    return {
      ...app.changesAsJson(changes, language),
      toMarkdown: () => app.changesAsMarkdown(changes, { language }),
      toPdf: () => app.changesAsPdf(diskWorld, changes),
    };
  });
}

/** Whether the pages of a PDF, given by its path or its bytes, show what its embedded sources compute. */
export async function verify(
  pdf: string | Uint8Array,
  options: Pick<api.Options, "language"> = {},
): Promise<api.Verification> {
  checkArguments({ pdf, options });
  const { verifyFile, verifyPdf } = await import("../app/verify.ts");
  const { ok, draft, mismatches } = await (typeof pdf === "string"
    ? verifyFile(diskWorld, pdf)
    : verifyPdf(pdf, "PDF"));
  return {
    ok,
    draft,
    mismatches: mismatches.map(({ page, message }) => ({
      page: page ?? null,
      message: message[options.language ?? "en"],
    })),
  };
}

/** The series in index files or folders. */
export function series(paths: readonly string[], selection: api.SeriesSelection = {}): Promise<api.SeriesList> {
  return run({ paths, selection }, async (report) => {
    const { listSeries, seriesEntry } = await import("../app/series.ts");
    const listing = await listSeries(diskWorld.files, paths, selection);
    report.add(...listing.diagnostics);
    report.throwIfErrors();
    return { series: listing.series.map(seriesEntry) };
  });
}
