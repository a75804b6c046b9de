/** From a tariff file to finished files, in memory. */
import type { Day } from "../values/day.ts";
import { InputError, Report } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import { checkSheet, type Composed, type ComposeOptions, composeSheet } from "./compose.ts";
import { calculateTariff, type OpenOptions, openTariff } from "./open.ts";
import { type Format, render } from "./render.ts";
import type { World } from "./world.ts";

export interface BuildOptions extends OpenOptions, ComposeOptions {
  /** Default: PDF alone. */
  readonly formats?: readonly Format[] | undefined;
}

export interface BuiltFile {
  /** Such as `netz-2026-01-01.pdf`. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export async function composeTariff(
  world: World,
  path: string,
  day: Day,
  options: BuildOptions,
  report: Report,
): Promise<Composed> {
  const calculation = await calculateTariff(world, path, day, options, report).catch(report.absorb);
  if (calculation) return composeSheet(world, calculation, options, report);
  // A missing month must not hide a typo in the template.
  const again = new Report();
  const engine = await openTariff(world, path, options, again).catch(again.absorb);
  if (engine) checkSheet(world, engine, day, options, report);
  throw new InputError(report.diagnostics);
}

export async function buildSheet(
  world: World,
  path: string,
  day: Day,
  options: BuildOptions,
  report: Report,
): Promise<{ composed: Composed; files: BuiltFile[] }> {
  const composed = await composeTariff(world, path, day, options, report);
  const stem = fileStem(composed.calculation.tariff.id, day, options.template);
  const files: BuiltFile[] = [];
  for (const format of options.formats ?? ["pdf"])
    files.push({ name: `${stem}.${format}`, bytes: await render(world, composed, format) });
  return { composed, files };
}

/** A further document has its template's name in it, so that it never replaces the sheet. */
export function fileStem(id: string, day: Day, template?: string): string {
  return [id, ...(template === undefined ? [] : [nameOf(template).replace(/(\.md)?(\.hbs)?$/i, "")]), day].join("-");
}
