/** Computes a sheet again from its record alone. */
import { type Calculation, linesOn } from "../engine/calculation.ts";
import { rowIn } from "../engine/past.ts";
import { priceLine } from "../engine/price-line.ts";
import { parseDay } from "../values/day.ts";
import type { SheetRecord } from "./record.ts";
import { engineOf } from "./sources.ts";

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
