/** Picks the series that a tariff means. If there is any doubt which one that is, it is an error. */
import { fail, type Span } from "../values/diagnostic.ts";
import { type Facet, fold, foldUnit, isMemberOf, isRateOfChange, spellingsOf } from "./names.ts";
import { hasFacetLike } from "./naming.ts";
import type { RawSeries, Table } from "./raw-series.ts";
import { notAnIndex, severalBases, severalFit, unknownSeries, unstatedBase, wrongBase } from "./select-problems.ts";
import type { SeriesQuery } from "./series.ts";

export type Parts = readonly [RawSeries, ...RawSeries[]];

/** Each series that fits the names. A rate of change fits only if it is named as such. */
export function fitting(tables: readonly Table[], { names, measure }: SeriesQuery): RawSeries[] {
  const [own, all] = [names.map(fold), [...names, ...(measure === undefined ? [] : [measure])].map(fold)];
  const isNamed = (facet: Facet, by: readonly string[]): boolean =>
    spellingsOf(facet).some((name) => by.includes(name));
  const fits = ({ facets, context }: RawSeries): boolean =>
    (own.length === 0 || facets.some((facet) => isNamed(facet, own))) &&
    all.every((name) => [...facets, ...context].some((facet) => isNamed(facet, [name]))) &&
    // The name of a group does not mean a member that stands under it.
    !facets.some(
      (group) => isNamed(group, own) && facets.some((each) => isMemberOf(each, group) && !isNamed(each, own)),
    ) &&
    facets.every(
      (facet) =>
        !isRateOfChange(facet) ||
        context.includes(facet) ||
        isNamed({ ...facet, code: undefined }, all) ||
        isHeadedBy(facet, all),
    );
  const found = tables.flatMap((table) => {
    const inTable = table.series.filter(fits);
    // A title such as "Verbraucherpreisindex" stands over all columns, but means the one that bears it.
    return preferring(inTable, ({ facets }) => all.every((name) => facets.some((facet) => isNamed(facet, [name]))));
  });
  return all.length === 0 ? found : preferring(found, (series) => !isPercentage(series));
}

const isPercentage = ({ unit = "" }: RawSeries): boolean => foldUnit(unit) === "%";

const isHeadedBy = ({ heading }: Facet, names: readonly string[]): boolean =>
  heading !== undefined && names.includes(fold(heading));

function preferring(series: readonly RawSeries[], isPreferred: (series: RawSeries) => boolean): RawSeries[] {
  const preferred = series.filter(isPreferred);
  return preferred.length > 0 ? preferred : [...series];
}

/** The parts of the one series that fits, at most one from each table. */
export function select(tables: readonly Table[], query: SeriesQuery, namedAt?: Span): Parts {
  const found = fitting(tables, query);
  const base = query.indexBase === undefined ? undefined : `${query.indexBase.slice(0, 4)}=100`;
  const names = query.names.map(fold);
  const best = tables.flatMap((table) => {
    const onBase = preferring(
      found.filter((series) => series.table === table),
      (series) => base !== undefined && series.base === base,
    );
    const hasOneBase = new Set(onBase.map((series) => series.base)).size === 1;
    if (!hasOneBase) return onBase;
    const headed = preferring(onBase, ({ facets }) => facets.some((facet) => isHeadedBy(facet, names)));
    return preferring(headed, (group) => headed.every((other) => other === group || standsUnder(other, group)));
  });
  const [first, ...others] = onOneBase(best, query, base, namedAt);
  if (!first) fail(unknownSeries(query, tables), namedAt);
  const parts: Parts = [first, ...others];
  const isOne = parts.every((one, index) =>
    parts
      .slice(0, index)
      .every((other) => one.table !== other.table && !differInCode(one, other) && !areTwins(one, other)),
  );
  return isOne ? parts : fail(severalFit(query, parts), namedAt);
}

/** In a nested head, a member's column has all the headings of its group's own column, and more. */
function standsUnder(member: RawSeries, group: RawSeries): boolean {
  const isBeside =
    member.entries[0]?.column !== group.entries[0]?.column && member.entries[0]?.line === group.entries[0]?.line;
  return (
    isBeside && member.facets.length > group.facets.length && group.facets.every((facet) => hasFacetLike(member, facet))
  );
}

const areTwins = (one: RawSeries, other: RawSeries): boolean =>
  other.apartBy !== undefined && (one.apartBy ?? []).some((title) => !hasFacetLike(other, title));

/** A file that states no base year is taken at the tariff's word, unless the other files show that there are two. */
function onOneBase(
  found: readonly RawSeries[],
  query: SeriesQuery,
  base: string | undefined,
  namedAt?: Span,
): readonly RawSeries[] {
  const stated = [...new Set(found.flatMap((series) => series.base ?? []))].sort();
  const places = (series: readonly RawSeries[]): Span[] => series.slice(0, 3).flatMap(placeOfSeries);
  if (base && stated.length > 0 && !stated.includes(base))
    fail(wrongBase(query, stated), namedAt, ...places(found.filter((series) => series.base)));
  const percentages = found.filter(isPercentage);
  if (base && percentages.length > 0) fail(notAnIndex(query), namedAt, ...places(percentages));
  if (stated.length < 2) return found;
  if (!base) fail(severalBases(query, stated), namedAt, ...places(found));
  const unstated = found.filter((series) => !series.base);
  if (unstated.length > 0) fail(unstatedBase(query, stated), namedAt, ...places(unstated));
  return found.filter((series) => series.base === base);
}

function placeOfSeries({ table, entries: [entry] }: RawSeries): Span[] {
  return entry ? [table.grid.spanOf(entry.line, entry.column)] : [];
}

/** A file may say less of a series than another, but not something else. */
export function differInCode(one: RawSeries, other: RawSeries): boolean {
  const codesOf = ({ facets }: RawSeries): string[] => facets.flatMap(({ code }) => (code ? fold(code) : []));
  const [ones, others] = [codesOf(one), codesOf(other)];
  return ones.some((code) => !others.includes(code)) && others.some((code) => !ones.includes(code));
}
