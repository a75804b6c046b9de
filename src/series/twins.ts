/** One file may repeat its headings on several sheets, or under several titles, for different things. */
import { groupBy } from "../values/group.ts";
import { type Facet, fold, nameOfFacet } from "./names.ts";
import type { RawSeries, Table } from "./raw-series.ts";

const keyOf = (facet: Facet): string => fold(nameOfFacet(facet));

/** Gives each such series the titles that set it apart. Tables that only continue one another stay one series. */
export function setTwinsApart(tables: readonly Table[]): void {
  if (tables.length < 2) return;
  const all = tables.filter(({ isFlat }) => !isFlat).flatMap(({ series }) => series);
  for (const alike of groupBy(all, ({ facets, base }) => [base, ...facets.map(keyOf)].join("\n"))) {
    for (const series of alike) {
      const own = new Map(series.entries.map(({ period, text }) => [period, text]));
      let twins = alike.filter((other) => other.table !== series.table && mostlyContradicts(other, own));
      // From the end, because the sheet's name is the shortest.
      for (const title of series.context.toReversed()) {
        const remaining = twins.filter(({ context }) => context.some((other) => keyOf(other) === keyOf(title)));
        if (remaining.length < twins.length) series.apartBy = [...(series.apartBy ?? []), title];
        twins = remaining;
      }
    }
  }
}

function mostlyContradicts({ entries }: RawSeries, texts: ReadonlyMap<unknown, string>): boolean {
  const differing = entries.filter(({ period, text }) => (texts.get(period) ?? text) !== text);
  return differing.length * 2 > Math.min(entries.length, texts.size);
}
