/** Prices by the hour or quarter of an hour count as one price a day: their mean, which exchanges call the base price. */
import { Amount } from "../values/amount.ts";
import { type Diagnostic, error } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";
import type { Period } from "../values/period.ts";
import { roundHalf } from "../values/rounding.ts";
import { brokenDay } from "./problems.ts";
import type { Observation } from "./series.ts";

/** On the day when summer time starts. */
export const FEWEST_HOURS = 23;
/** A mean of 24 seldom ends. This is far finer than any price. */
const PLACES_OF_MEAN = 10;

/** A download may start or end within a day, which then has no price. Any other day must be whole. */
export function dailyMeans(hours: readonly Observation[], errors: Diagnostic[]): Observation[] {
  const days = groupBy(
    hours.toSorted((one, other) => one.period.localeCompare(other.period)),
    ({ period }) => period,
  );
  return days.flatMap((own, index) => {
    const [
      {
        period,
        amount: { places },
        span,
      },
    ] = own;
    if (![24, hoursOf(period)].some((count) => [count, 2 * count, 4 * count].includes(own.length))) {
      const isCut =
        (index === 0 || index === days.length - 1) && own.length < (days[index === 0 ? 1 : index - 1]?.length ?? 0);
      if (!isCut) errors.push(error(brokenDay(period, own.length), span));
      return [];
    }
    const mean = Exact.sum(own.map(({ amount }) => amount.value)).dividedBy(Exact.count(own.length));
    const amount = Amount.inFull(roundHalf(mean, PLACES_OF_MEAN).value, places);
    return { period, amount, span };
  });
}

/** The clocks change on the last Sundays of March and October. */
function hoursOf(day: Period): number {
  if (!/-(03|10)-(2[5-9]|3)/.test(day) || new Date(day).getUTCDay() !== 0) return 24;
  return day.includes("-03-") ? 23 : 25;
}
