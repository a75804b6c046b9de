/** Works out what a series of a table is called, from the labels of its cells and the titles above them. */
import { baseIn, type Facet, isCode, isRateOfChange, readHeading } from "../names.ts";
import type { RawSeries } from "../raw-series.ts";
import { ASIDE, GENERIC_HEADING, RATE_AS_TITLE } from "../words.ts";

export type Identity = Pick<RawSeries, "facets" | "context" | "base" | "unit">;

/** What a table says of all its series. */
export interface Surroundings {
  readonly context: readonly Facet[];
  /** Only then can a title name the series: above several columns, it is about all of them. */
  readonly hasOneHeading: boolean;
  readonly base: string | undefined;
  /** Where the title says that the values are rates of change. */
  readonly rate: Facet | undefined;
}

export function surroundingsOf(titles: readonly string[], sheetName: string, hasOneHeading: boolean): Surroundings {
  const headings = titles.map(readHeading);
  const bases = new Set(titles.flatMap((title) => baseIn(title) ?? []));
  const named = headings.flatMap(({ facet }) =>
    facet && !ASIDE.test(facet.heading ?? "") && !/Tabelle:/.test(facet.heading ?? "") ? facet : [],
  );
  const sheet = readHeading(sheetName);
  const rate = headings.find(
    ({ facet, unit }) => facet && isRateOfChange(facet) && (unit ?? RATE_AS_TITLE.test(facet.label ?? "")),
  )?.facet;
  return {
    context: [...named, ...(sheet.facet ? [sheet.facet] : [])],
    hasOneHeading,
    base: bases.size > 1 ? undefined : ([...bases][0] ?? sheet.base),
    // The facet is copied so that it counts as the series' own. As a mere title, it would not tell the rate from its index.
    rate: rate && (bases.size === 0 || RATE_AS_TITLE.test(titles.at(-1) ?? "")) ? { ...rate } : undefined,
  };
}

export function identityOf(labels: readonly string[], { context, hasOneHeading, base, rate }: Surroundings): Identity {
  const headings = [...new Set(labels)].map(readHeading);
  const own = paired(headings.flatMap(({ facet }) => facet ?? []));
  const unit = headings.findLast((heading) => heading.unit)?.unit;
  const ownBase = headings.findLast((heading) => heading.base)?.base;
  const isUnnamed = hasOneHeading && own.every(({ code, label = "" }) => !code && GENERIC_HEADING.test(label));
  const codeInTitle = hasOneHeading && own.every(({ code }) => !code) ? context.filter(({ code }) => code) : [];
  const facets = [...own, ...(isUnnamed ? context : codeInTitle), ...(rate && !ownBase && !isUnnamed ? [rate] : [])];
  return {
    facets,
    context,
    unit,
    base: unit || facets.some((facet) => own.includes(facet) && isRateOfChange(facet)) ? ownBase : (ownBase ?? base),
  };
}

/** A code and its label often stand in two cells. */
function paired(facets: readonly Facet[]): Facet[] {
  const result: Facet[] = [];
  for (const facet of facets) {
    const before = result.at(-1);
    const bare = before && !(before.code && before.label) ? (before.code ?? before.label ?? "") : "";
    const isPlain = !facet.code && !isRateOfChange(facet) && !GENERIC_HEADING.test(facet.label ?? "");
    if (isPlain && (isCode(bare) || /^(\d+|DG)$/.test(bare))) result.splice(-1, 1, { ...facet, code: bare });
    else result.push(facet);
  }
  return result;
}
