/** Gathers prices by the hour, or by a part of it, into days. Nothing is lost: the engine takes the mean. */
import { Amount } from "../values/amount.ts";
import { type Diagnostic, error } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";
import type { Period } from "../values/period.ts";
import { brokenDay } from "./problems.ts";
import type { Observation } from "./series.ts";

/** On the day when summer time starts. */
export const FEWEST_HOURS = 23;
const PRICES_PER_HOUR = [1, 2, 4];

/** A download may start or end within a day, which then has no price. Any other day must be whole. */
export function wholeDays(prices: readonly Observation[], errors: Diagnostic[]): Observation[] {
  const days = groupBy(
    prices.toSorted((one, other) => one.period.localeCompare(other.period)),
    ({ period }) => period,
  );
  return days.flatMap((own, index) => {
    const [{ period, amount, span }] = own;
    const hours = [24, hoursOf(period)].find((count) => PRICES_PER_HOUR.includes(own.length / count));
    if (hours === undefined) {
      const isCut =
        (index === 0 || index === days.length - 1) && own.length < (days[index === 0 ? 1 : index - 1]?.length ?? 0);
      if (!isCut) errors.push(error(brokenDay(period, own.length), span));
      return [];
    }
    const total = Exact.sum(own.map((each) => each.amount.value)).dividedBy(Exact.count(own.length / hours));
    return { period, amount: Amount.inFull(total, amount.places), hours, span };
  });
}

/** The clocks change on the last Sundays of March and October. */
function hoursOf(day: Period): number {
  if (!/-(03|10)-(2[5-9]|3)/.test(day) || new Date(day).getUTCDay() !== 0) return 24;
  return day.includes("-03-") ? 23 : 25;
}
