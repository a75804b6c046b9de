import { nextAdjustmentOf } from "../../engine/calculation.ts";
import { isInForce, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import type { SheetDay } from "../../preview/model.ts";

/** The day to preview. With no adjustment ahead it is today, or else the nearest day on which the tariff has a price. */
export function sheetDayOf(tariff: Tariff | undefined, given: Day | undefined, today: Day): SheetDay {
  if (given) return { day: given, reason: "given" };
  const next = tariff && nextAdjustmentOf(tariff, today);
  if (next) return { day: next, reason: "next-adjustment" };
  const rows = [...(tariff?.rows.values() ?? [])];
  const starts = rows.flatMap(({ since }) => (since && since > today ? since : [])).sort();
  const ends = rows.flatMap(({ until }) => until ?? []).sort();
  const day = rows.some((row) => isInForce(row, today)) ? today : (starts[0] ?? ends.at(-1) ?? today);
  return { day, reason: "no-adjustment" };
}
