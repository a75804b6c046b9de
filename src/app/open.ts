/** From a path to a tariff with its index values, ready to compute. Every use starts here. */
import { type Calculation, calculate } from "../engine/calculation.ts";
import { Engine } from "../engine/engine.ts";
import { loadSeries } from "../series/load.ts";
import { readSoundPart } from "../tariff/read.ts";
import { giveUp } from "../tariff/node.ts";
import type { Day } from "../values/day.ts";
import type { Report } from "../values/diagnostic.ts";
import type { World } from "./world.ts";

export interface OpenOptions {
  /** Index files or folders in place of the tariff's own. */
  readonly indices?: readonly string[] | undefined;
  readonly draft?: boolean | undefined;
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
  const engine = await openDespiteFaults(world, path, options, report);
  const hasPrices = engine !== undefined && engine.tariff.prices.length > 0;
  const calculation = hasPrices ? report.attempt(() => calculate(engine, day)) : undefined;
  report.throwIfErrors();
  return calculation ?? giveUp();
}

async function openDespiteFaults(
  { files }: World,
  path: string,
  { indices, draft = false }: OpenOptions,
  report: Report,
): Promise<Engine | undefined> {
  const tariff = report.attempt(() => readSoundPart(files, path, report));
  const paths = indices?.map((each) => ({ path: each })) ?? tariff?.indices ?? [];
  const series = await loadSeries(files, paths, report).catch(report.absorb);
  return tariff && series && new Engine(tariff, series, { draft, report });
}
