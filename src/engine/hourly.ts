/** A day of prices by the hour is shown as their mean. A window adds up the exact totals, so no price rests on that rounding. */
import type { Observation, Series } from "../series/series.ts";
import { Amount } from "../values/amount.ts";
import { cached } from "../values/cache.ts";
import { Exact } from "../values/exact.ts";
import { roundHalf } from "../values/rounding.ts";

const PLACES_SHOWN = 10;

/** Every sheet of a batch reads the same series. */
const known = new WeakMap<Series, Series>();

export function withDailyMeans(series: Series): Series {
  const result = cached(known, series, () => ({ ...series, observations: series.observations.map(asMean) }));
  known.set(result, result);
  return result;
}

function asMean(day: Observation): Observation {
  const { amount: total, hours } = day;
  if (hours === undefined) return day;
  const mean = roundHalf(total.value.dividedBy(Exact.count(hours)), PLACES_SHOWN).value;
  return { ...day, total, amount: Amount.inFull(mean, total.places) };
}
