/** From a path to a tariff with its index values and its archive, ready to compute. Every use starts here. */
import { PastInArchive, type ArchiveOptions } from "../engine/archive.ts";
import { type Calculation, calculate } from "../engine/calculation.ts";
import { Engine } from "../engine/engine.ts";
import { NO_PAST } from "../engine/past.ts";
import { type TypedValues, whatIf } from "../engine/what-if.ts";
import { loadSeries } from "../series/load.ts";
import { readSoundPart } from "../tariff/read.ts";
import { giveUp } from "../tariff/node.ts";
import type { Tariff } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import type { Report } from "../values/diagnostic.ts";
import { archivedSheets } from "./archive.ts";
import { screeningFor } from "./lookalikes.ts";
import type { World } from "./world.ts";

export interface OpenOptions {
  /** Index files or folders in place of the tariff's own. */
  readonly indices?: readonly string[] | undefined;
  readonly draft?: boolean | undefined;
  /** Makes it a what-if. */
  readonly set?: TypedValues | undefined;
  /** The day is computed from today's files, as if its sheet and the later ones had not been published. */
  readonly correcting?: boolean | undefined;
  /** No value is doubted. Only for work that gives no price to publish, such as converting a series with a break. */
  readonly trusting?: boolean;
}

/** Throws an `InputError` with all faults and warnings so far. Otherwise the warnings are in `report`. */
export async function openTariff(world: World, path: string, options: OpenOptions, report: Report): Promise<Engine> {
  const engine = await openDespiteFaults(world, path, options, report);
  report.throwIfErrors();
  return engine ?? giveUp();
}

/** Like `openTariff` and then `calculate`, but a fault in one price does not hide a missing month in another. */
export async function calculateTariff(
  world: World,
  path: string,
  day: Day,
  options: OpenOptions,
  report: Report,
): Promise<Calculation> {
  const engine = await openDespiteFaults(world, path, options, report, day);
  const hasPrices = engine !== undefined && engine.tariff.prices.length > 0;
  const calculation = hasPrices ? report.attempt(() => calculate(engine, day)) : undefined;
  report.throwIfErrors();
  return calculation ?? giveUp();
}

export async function openDespiteFaults(
  world: World,
  path: string,
  options: OpenOptions,
  report: Report,
  day?: Day,
): Promise<Engine | undefined> {
  const tariff = report.attempt(() => readSoundPart(world.files, path, report));
  if (tariff) return engineFor(world, tariff, { ...options, day }, report).catch(report.absorb);
  await loadSeries(world.files, options.indices?.map((each) => ({ path: each })) ?? [], report).catch(report.absorb);
  return undefined;
}

export async function engineFor(
  { files }: World,
  tariff: Tariff,
  { indices, draft = false, correcting, trusting, set, day, ownValues }: OpenOptions & ArchiveOptions,
  report: Report,
): Promise<Engine> {
  const paths = indices?.map((path) => ({ path })) ?? tariff.indices;
  const series = await loadSeries(files, paths, report);
  const screening = trusting ? undefined : await screeningFor(files, paths, tariff);
  const sheets = archivedSheets(files, tariff).filter(({ date }) => !(correcting && day && date >= day));
  const read = sheets.length > 0 && (await (await import("./read-archive.ts")).readArchive(files, sheets, report));
  // A provisional sheet is the past of later sheets only. Today's files still decide its own day.
  const binding = (read || []).map((file) =>
    day && file.date < day ? file : { ...file, read: () => (file.read()?.isProvisional ? undefined : file.read()) },
  );
  const past = read ? new PastInArchive(tariff, series, binding, { day, ownValues }) : NO_PAST;
  const engine = new Engine(tariff, series, { past, draft, report, screening });
  return day ? whatIf(engine, day, set) : engine;
}
