/** A customer must be able to look up each index. Base values and agreed constants need no source. */
import { isIndex } from "../../engine/indices.ts";
import { entryOn } from "../../tariff/dated.ts";
import { clausesInForce } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

export function source({ calculation }: Subject): Flaw[] {
  return clausesInForce(calculation).flatMap(({ row, day, variables }) =>
    variables
      .filter((variable) => !variable.formula && isIndex(calculation.tariff, row, variable))
      .filter((variable) => !(variable.source && entryOn(variable.source, day)))
      .map(({ name, span }) => ({
        span,
        message: { de: `Für ${name} ist keine Quelle genannt.`, en: `${name} has no source.` },
        hint: {
          de: "Nennen Sie mit „source“ Herausgeber und Fundstelle, etwa „Statistisches Bundesamt, Tabelle 61111-0006, CC13-77“.",
          en: 'Name the publisher and the place with "source", such as "Statistisches Bundesamt, Tabelle 61111-0006, CC13-77".',
        },
      })),
  );
}
