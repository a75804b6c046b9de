/** A customer must be able to look up each index. Base values and agreed constants need no source. */
import { isIndex } from "../../engine/indices.ts";
import { entryOn } from "../../tariff/dated.ts";
import { clausesInForce } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

/** Each of these publishes thousands of series. */
const STATISTICS_OFFICE = /destatis|genesis|eurostat|bundesbank|(?:bundes|landes)amt|stba/i;
const EXCHANGE_ALONE = /^\W*(?:www\.)?(?:eex|epex(?: spot)?|european energy exchange)(?: ag|\.com)?\W*$/i;
/** A date or a base year says nothing of where a series stands. */
const DATES = /(?<![\w-])(?:\d\d?[./]){0,2}(?:19|20)\d\d(?:\s*=\s*100)?(?![\w-])/g;
const NUMBER_OR_PAGE = /\d|\.\w+\/\w/;

const isVague = (text: string): boolean =>
  EXCHANGE_ALONE.test(text) || (STATISTICS_OFFICE.test(text) && !NUMBER_OR_PAGE.test(text.replace(DATES, "")));

export function source({ calculation }: Subject): Flaw[] {
  return clausesInForce(calculation).flatMap(({ row, day, variables }) =>
    variables
      .filter((variable) => !variable.formula && isIndex(calculation.tariff, row, variable))
      .map((variable) => ({ variable, entry: variable.source && entryOn(variable.source, day) }))
      .filter(({ entry }) => !entry || isVague(entry.value))
      .map(({ variable: { name, span }, entry }) => ({
        span: entry?.span ?? span,
        message: entry
          ? {
              de: `Mit „${entry.value}“ lässt sich ${name} nicht eindeutig finden.`,
              en: `"${entry.value}" does not say where to find ${name}.`,
            }
          : { de: `Für ${name} ist keine Quelle genannt.`, en: `${name} has no source.` },
        hint: {
          de: "Nennen Sie mit „source“ Herausgeber und Fundstelle, etwa „Statistisches Bundesamt, Tabelle 61111-0006, CC13-77“.",
          en: 'Name the publisher and the place with "source", such as "Statistisches Bundesamt, Tabelle 61111-0006, CC13-77".',
        },
      })),
  );
}
