/** A price per year, month or day, restated for another of these from its printed digits. */
import type { PricePeriod } from "../tariff/row.ts";
import { roundHalf } from "../values/rounding.ts";
import { Figure } from "./figure.ts";
import type { AmountLine } from "./price-line.ts";
import { unitFactor, unitPer } from "./units.ts";

/** The same price in another unit. */
export interface Restated {
  readonly unit: string;
  readonly net: Figure;
  readonly gross: Figure;
}

/** The price lists that network operators send to suppliers (PRICAT) have this many places. */
const DAILY_PLACES = 8;

/** `undefined` for a price that is not per time, or is per that period already. */
export function perPeriod({ row, trace, net, gross }: AmountLine, period: PricePeriod): Restated | undefined {
  const unit = unitPer(row.unit, period);
  const factor = unit && unitFactor(row.unit, unit, trace.day);
  if (!unit || !factor) return undefined;
  const restated = ({ id, amount, provisional }: Figure): Figure => {
    const places = period === "day" ? DAILY_PLACES : amount.places;
    const value = roundHalf(amount.value.times(factor), places);
    return new Figure(id.replace("price:", `per:${period}:`), value, provisional);
  };
  return { unit, net: restated(net), gross: restated(gross) };
}

/** For the periods under the row's `also_per`. */
export const alsoPer = (line: AmountLine): Restated[] =>
  line.row.alsoPer.flatMap((period) => perPeriod(line, period) ?? []);
