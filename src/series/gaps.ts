import { firstDay, type Period, PERIOD_UNITS, periodOf, shiftPeriod, unitOf } from "../values/period.ts";
import type { Series } from "./series.ts";

/** Both ends included. */
export interface PeriodRange {
  readonly from: Period;
  readonly to: Period;
}

/** What is missing between the first and the last value, in the finest unit. Of days, only whole months can be missing. */
export function gapsIn({ observations }: Series): PeriodRange[] {
  const unit = PERIOD_UNITS.find((each) => observations.some(({ period }) => unitOf(period) === each));
  const periods = observations
    .filter(({ period }) => unitOf(period) === unit)
    .map(({ period }) => (unit === "day" ? periodOf(firstDay(period), "month") : period));
  return periods.flatMap((period, index) => {
    const [next, from] = [periods[index + 1], shiftPeriod(period, 1)];
    return next !== undefined && from < next ? { from, to: shiftPeriod(next, -1) } : [];
  });
}
