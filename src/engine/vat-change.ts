/** Changes of the VAT rate while a sheet holds: until its next adjustment, or for a year if it has none. */
import { isInForce, type Row } from "../tariff/tariff.ts";
import { addDays, type Day } from "../values/day.ts";
import { amountLinesOf, type Calculation } from "./calculation.ts";
import { type AmountLine, amountLine } from "./price-line.ts";
import { vatDays, vatOn } from "./vat.ts";

export interface VatChange {
  readonly day: Day;
  /** The rows whose rate changes, each with today's net price under the new rate. */
  readonly lines: readonly AmountLine[];
}

const DAYS_IN_YEAR = 365;

export function vatChanges({ engine, day, lines, nextAdjustment }: Calculation): VatChange[] {
  const end = nextAdjustment ?? addDays(day, DAYS_IN_YEAR);
  const rows = amountLinesOf(lines).map(({ row }) => row);
  const days = [...new Set(rows.flatMap(vatDays))].filter((each) => day < each && each < end).sort();
  const rateOn = (row: Row, each: Day): string => vatOn(engine, row, each).percent.value.toString();
  return days.flatMap((changeDay) => {
    const changed = rows.filter(
      (row) => isInForce(row, changeDay) && rateOn(row, changeDay) !== rateOn(row, addDays(changeDay, -1)),
    );
    return changed.length > 0
      ? [{ day: changeDay, lines: changed.map((row) => amountLine(engine, row, day, changeDay)) }]
      : [];
  });
}
