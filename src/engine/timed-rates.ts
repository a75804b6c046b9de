/** Which rate holds at which time of day. */
import { isRegister } from "../tariff/billing-quantities.ts";
import { entryOn } from "../tariff/dated.ts";
import type { TimeWindow } from "../tariff/times.ts";
import type { Day } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import type { PriceLine } from "./price-line.ts";

const ALL_QUARTERS = [1, 2, 3, 4];

export interface TimedRate {
  readonly line: PriceLine;
  /** Empty for the rate that holds at all other times. */
  readonly windows: readonly TimeWindow[];
  readonly quarters: readonly number[];
}

/** Each set shares a day: the registers of one customer group, or else the rows of one price. */
export function timedRates(lines: readonly PriceLine[], day: Day): TimedRate[][] {
  const sets = groupBy(lines, ({ row: { billing, priceId } }) =>
    isRegister(billing?.billed) ? JSON.stringify(billing?.groups ?? []) : priceId,
  ).filter((set) => set.some(({ row }) => row.times ?? row.billing?.billed === "kWh_ST"));
  return sets.map((set) =>
    set.map((line) => {
      const { times, quarters } = line.row;
      const named = quarters && entryOn(quarters, day)?.value;
      return {
        line,
        windows: (times && entryOn(times, day)?.value) ?? [],
        quarters: ALL_QUARTERS.filter((each) => !named?.length || named.includes(each)),
      };
    }),
  );
}
