/** A calculation for `calc` and `cost`. Nothing that stops a final sheet stops them, but a clash with the archive is said. */
import type { Calculation } from "../engine/calculation.ts";
import { entryOf, NO_PAST, rowIn } from "../engine/past.ts";
import { type Prices, pricesOf } from "../engine/price-list.ts";
import type { Day } from "../values/day.ts";
import type { Report } from "../values/diagnostic.ts";
import { calculateTariff, type OpenOptions } from "./open.ts";
import type { World } from "./world.ts";

export async function lookUp(
  world: World,
  path: string,
  day: Day,
  options: OpenOptions,
  report: Report,
): Promise<Calculation> {
  const calculation = await calculateTariff(world, path, day, options, report);
  if (calculation.engine.past === NO_PAST || calculation.engine.assumed.length > 0) return calculation;
  const { archiveClashes } = await import("../check/archive-clashes.ts");
  report.add(...archiveClashes(calculation));
  report.throwIfErrors();
  return calculation;
}

/** On a published day the list is that sheet's, even if the tariff has lost or renamed a price since. */
export function priceListOf(calculation: Calculation): Prices {
  const { engine, day } = calculation;
  const today = pricesOf(calculation);
  const [sheet] = engine.past.sheetsUntil(day);
  const gone = sheet?.date === day ? sheet.prices.filter((entry) => !rowIn(engine, entry)) : [];
  if (!sheet || gone.length === 0) return today;
  return { ...today, prices: [...today.prices.filter((each) => each.net === null || entryOf(sheet, each)), ...gone] };
}
