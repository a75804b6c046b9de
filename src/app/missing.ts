/** What a tariff still needs before its sheet can be built. */
import { nextAdjustmentOf } from "../engine/calculation.ts";
import { type MissingValues, missingValues } from "../engine/missing.ts";
import type { Day } from "../values/day.ts";
import type { Report } from "../values/diagnostic.ts";
import { type OpenOptions, openTariff } from "./open.ts";
import type { World } from "./world.ts";

export interface Missing {
  readonly id: string;
  readonly file: string;
  readonly date: Day;
  readonly missing: readonly MissingValues[];
}

/** `after` means the first adjustment after that day, or the day itself if there is none. */
export async function findMissing(
  world: World,
  path: string,
  when: Day | { readonly after: Day },
  { indices }: Pick<OpenOptions, "indices">,
  report: Report,
): Promise<Missing> {
  const engine = await openTariff(world, path, { indices }, report);
  const date = typeof when === "string" ? when : (nextAdjustmentOf(engine.tariff, when.after) ?? when.after);
  return { id: engine.tariff.id, file: path, date, missing: missingValues(engine, date) };
}
