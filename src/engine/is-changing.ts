import { amountLinesOf, type Calculation } from "./calculation.ts";
import { lastChangeOf, previousPrice } from "./history.ts";

/** Whether a price is known to differ from that of the day before the sheet. */
export function isChanging(calculation: Calculation): boolean {
  if (lastChangeOf(calculation) !== calculation.day) return false;
  return amountLinesOf(calculation.lines).some(
    (line) => previousPrice(calculation, line)?.gross?.change.amount.value.isZero() === false,
  );
}
