/** The shortest way to name a series so that nothing else in its table fits. */
import { cached, oncePer } from "../values/cache.ts";
import { type Facet, fold, isCode, isMemberOf, isRateOfChange, nameOfFacet, spellingsOf } from "./names.ts";
import type { RawSeries, Table } from "./raw-series.ts";
import type { SeriesQuery } from "./series.ts";
import { GENERIC_HEADING } from "./words.ts";

/** Nearly every table of the federal office has it, so it names nothing. */
export const GERMANY = "DG";

/** Names of sheets and files that say nothing. */
const DEFAULT_NAME = /^(tabelle|sheet|blatt|mappe|indi[cz]es|daten|data)\W*\d*$/i;

const identify = (facet: Facet): string => fold(facet.code ?? "") + fold(facet.label ?? "");

export const isRate = ({ facets }: RawSeries): boolean => facets.some(isRateOfChange);

/** What the series is about: its product or branch if it has one. */
export function mainFacetOf({ facets, context, table }: RawSeries): Facet {
  const specific = facets.filter(({ code, label = "" }) => code !== GERMANY && (code || !GENERIC_HEADING.test(label)));
  const own = specific.filter((facet) => !context.includes(facet));
  return (
    specific.find((facet) => isCode(facet.code ?? "") && !facets.some((other) => isMemberOf(other, facet))) ??
    own.findLast((facet) => !facet.isMeasure && isTelling(facet, table)) ??
    own.at(-1) ??
    specific.find(({ label = "" }) => !DEFAULT_NAME.test(label)) ??
    facets[0] ?? { label: table.grid.name }
  );
}

export function nameOfSeries(series: RawSeries): string {
  return shortNameOf(mainFacetOf(series));
}

/** An index and its rates of change share a measure's code, so its label says more. */
const shortNameOf = (facet: Facet): string => (facet.isMeasure && facet.label ? facet.label : nameOfFacet(facet));

/** The main facet, and the others that set the series apart from the rest of its table. */
export function keyFacetsOf(series: RawSeries): Facet[] {
  const keys = [mainFacetOf(series)];
  let rivals = rivalsOf(series.table).get(identify(keys[0] ?? {})) ?? [];
  rivals = rivals.filter((other) => other !== series && (isRate(series) || !isRate(other)));
  for (const facet of series.facets) {
    const remaining = rivals.filter(({ facets }) => facets.some((other) => identify(other) === identify(facet)));
    if (!keys.includes(facet) && (remaining.length < rivals.length || isRateOfChange(facet))) keys.push(facet);
    rivals = remaining;
  }
  return [...keys, ...(series.apartBy ?? []).filter((title) => !keys.includes(title))];
}

export function queryFor(series: RawSeries): SeriesQuery {
  const [main = {}, ...others] = keyFacetsOf(series);
  const measure = others.find(({ isMeasure }) => isMeasure);
  const hasTwin = (rivalsOf(series.table).get(identify(main)) ?? []).some(
    (other) => other.unit !== series.unit && !isRate(other),
  );
  return {
    names: [
      hasTwin && main.heading ? main.heading : shortNameOf(main),
      ...others.filter((facet) => facet !== measure).map(shortNameOf),
    ],
    measure: measure && shortNameOf(measure),
    indexBase: series.base?.slice(0, 4),
  };
}

export function hasFacetLike({ facets, context }: RawSeries, wanted: Facet): boolean {
  return [...facets, ...context].some((facet) =>
    facet.code && wanted.code
      ? fold(facet.code) === fold(wanted.code)
      : spellingsOf(facet).some((spelling) => spellingsOf(wanted).includes(spelling)),
  );
}

/** For each facet, the series of the table that have it. */
const rivalsOf = oncePer((table: Table): ReadonlyMap<string, readonly RawSeries[]> => {
  const byFacet = new Map<string, RawSeries[]>();
  for (const series of table.series)
    for (const key of new Set(series.facets.map(identify))) cached(byFacet, key, () => []).push(series);
  return byFacet;
});

function isTelling(facet: Facet, table: Table): boolean {
  return (rivalsOf(table).get(identify(facet))?.length ?? 0) < table.series.length;
}
