/** Each printed figure that the tariff now gives, and the helper that takes its place in the text. */
import { Amount } from "../values/amount.ts";
import { type Day, yearOf } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { at } from "./clauses/replacements.ts";
import type { PrintedSeries } from "./index-values.ts";
import type { Model } from "./model.ts";
import { passagesOf, type Replacement } from "./old-sheet.ts";
import { rowWith, wordsAround } from "./rows.ts";
import type { Figure } from "./prices/entries.ts";

export interface Printed {
  readonly figure: Figure;
  readonly helper: "net" | "gross" | "tax" | "vat" | "value";
  readonly id: string;
  readonly isInSecondUnit?: boolean;
  /** The engine works it out from other figures. Any other is merely copied, and proves nothing. */
  readonly isComputed: boolean;
}

export function printedFigures(model: Model): Printed[] {
  const { entries, parts, names, ties } = model;
  const computed = new Set([...ties.values()].flat().flatMap(({ entry, result }) => (result ? [entry] : [])));
  const ofPrices = entries.flatMap((entry) =>
    (["net", "gross", "tax"] as const).flatMap((helper): Printed[] => {
      const isCopied = entry.given === helper || (entry.given === "clause" && helper === "net" && !computed.has(entry));
      const [id, converted = []] = [names.idOf(entry), entry.inSecondUnit?.[helper]];
      return [
        ...entry[helper].map((figure) => ({ figure, helper, id, isComputed: !isCopied })),
        ...converted.map((figure) => ({ figure, helper, id, isComputed: true, isInSecondUnit: true })),
      ];
    }),
  );
  const ofParts = parts.flatMap((part) => {
    const [id, isComputed] = [names.idOf(part), !!(part.sumOf ?? part.restOf)];
    return part.figures.map((figure): Printed => ({ figure, helper: "value", id, isComputed }));
  });
  const rates = ratesIn(model).flatMap((figure): Printed[] => {
    const bearing = entries.filter(({ rate, given }) => given !== "text" && rate?.value.equals(figure.amount.value));
    const row = rowWith(model.sheet, figure.passage) ?? [];
    const entry = bearing.find(({ spot }) => row.includes(spot.passage)) ?? bearing[0];
    return entry ? [{ figure, helper: "vat", id: names.idOf(entry), isComputed: false }] : [];
  });
  const means = model.series.flatMap(({ variable: { name, value } }): Printed[] =>
    value ? [{ figure: value, helper: "value", id: name, isComputed: true }] : [],
  );
  return [...ofPrices, ...ofParts, ...means, ...rates];
}

const RATE = /(?<![\d,.]|\bum )(19|16|7|5)(?:,0+)?\s?(?:%|Prozent\b)(?! (?:über|unter|pro|im|p\.))/g;
const ABOUT_VAT = /USt|MwSt|(?:umsatz|mehrwert)steuer|brutto|\bin[ck]l/i;
const RATE_CONTEXT = 160;

/** The VAT rates that the text names, each with its percent sign. */
export function ratesIn({ sheet }: Model): Figure[] {
  return [...sheet.blocks.flatMap(passagesOf), ...sheet.footnotes.map(({ passage }) => passage)].flatMap((passage) =>
    Array.from(passage.text.matchAll(RATE))
      .filter(({ 0: all, index }) => {
        const around =
          all === passage.text
            ? wordsAround(sheet, passage)
            : passage.text.slice(Math.max(0, index - RATE_CONTEXT), index + 40);
        return ABOUT_VAT.test(around);
      })
      .map(({ 0: all, 1: rate = "", index: start }) => ({
        passage,
        start,
        end: start + all.length,
        amount: Amount.of(rate),
      })),
  );
}

export function replacementsOf(model: Model): Replacement[] {
  const { read, ties, names, entries, facts } = model;
  const tied = Array.from(ties, ([clause, rows]) => {
    // Without base prices, nothing else tells an example which of the price's rows it is for.
    const [price = ""] = rows.map(({ entry, base }) =>
      base ? names.idOf(entry).replace(/\..*/, "") : names.idOf(entry),
    );
    return [
      clause,
      { price, rows: new Map(rows.flatMap(({ base, entry }) => (base ? [[base, names.idOf(entry)]] : []))) },
    ] as const;
  });
  return [
    ...groupBy(model.series, ({ table }) => table).map((same) => ({
      blocks: [same[0].table],
      source: indexTableOf(same, facts.day),
    })),
    ...read.replacements(new Map(tied)),
    ...printedFigures(model).map((printed) => at(printed.figure, helperFor(printed))),
    ...entries.filter(({ given }) => given === "text").map((entry) => at(entry.spot, `{{net "${names.idOf(entry)}"}}`)),
    ...facts.replacements,
  ];
}

/** The old wording keeps its own spelling of each unit, so a helper gives the digits alone. */
function helperFor({ helper, id, isInSecondUnit }: Printed): string {
  const options =
    helper === "vat" || helper === "value" ? "" : ` unit=false${isInSecondUnit ? " secondUnit=true" : ""}`;
  return `{{${helper} "${id}"${options}}}`;
}

function indexTableOf(series: readonly [PrintedSeries, ...PrintedSeries[]], day: Day): string {
  const [{ isAcross, title, label, meanLabel }] = series;
  const option = ([key, text]: [string, string]): string[] =>
    text ? [`${key}="${text.replace(/["\\{}]/g, "").replaceAll(String(yearOf(day)), "{{year}}")}"`] : [];
  const options =
    isAcross && series.length === 1
      ? ["across=true", ...Object.entries({ title, label, meanLabel }).flatMap(option)]
      : [];
  return `{{indexTable ${[...series.map(({ variable }) => `"${variable.name}"`), ...options].join(" ")}}}`;
}
