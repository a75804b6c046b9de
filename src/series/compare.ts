/** Tells which series in two files are the same one, and what a newer file adds to it or changes. */
import type { Period } from "../values/period.ts";
import { spellingsOf } from "./names.ts";
import { hasFacetLike, isRate, keyFacetsOf, mainFacetOf } from "./naming.ts";
import type { RawSeries } from "./raw-series.ts";
import { differInCode, type Parts } from "./select.ts";
import type { Observation } from "./series.ts";

export interface Revision {
  readonly before: Observation;
  readonly after: Observation;
}

export interface Difference {
  readonly added: readonly Observation[];
  readonly revised: readonly Revision[];
}

export function differenceOf(known: readonly Observation[], incoming: readonly Observation[]): Difference {
  const byPeriod = new Map<Period, Observation>(known.map((observation) => [observation.period, observation]));
  return {
    added: incoming.filter(({ period }) => !byPeriod.has(period)),
    revised: incoming.flatMap((after) => {
      const before = byPeriod.get(after.period);
      return before && !before.amount.value.equals(after.amount.value) ? { before, after } : [];
    }),
  };
}

function isSameSeries(one: RawSeries, other: RawSeries): boolean {
  return (
    one.table !== other.table &&
    (one.base === other.base || !one.base || !other.base) &&
    isRate(one) === isRate(other) &&
    !differInCode(one, other) &&
    keyFacetsOf(one).every((facet) => hasFacetLike(other, facet)) &&
    keyFacetsOf(other).every((facet) => hasFacetLike(one, facet))
  );
}

/** Puts the parts of each series together, in the order in which the series first appear. */
export function grouped(all: readonly RawSeries[]): Parts[] {
  type Group = [RawSeries, ...RawSeries[]];
  const groups: Group[] = [];
  const byName = new Map<string, Group[]>();
  for (const series of all) {
    const names = spellingsOf(mainFacetOf(series));
    const near = series.table === all[0]?.table ? [] : names.flatMap((name) => byName.get(name) ?? []);
    const group = near.find((parts) => parts.every((part) => isSameSeries(part, series)));
    if (group) {
      group.push(series);
      continue;
    }
    const created: Group = [series];
    groups.push(created);
    for (const name of new Set(names)) byName.set(name, [...(byName.get(name) ?? []), created]);
  }
  return groups;
}
