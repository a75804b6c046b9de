/** With each price change, the share of the fuel costs in it must be shown. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { fuelStatement } from "../../engine/fuel-share.ts";
import { isIndex } from "../../engine/indices.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { Report } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { clausesInForce } from "../inputs.ts";
import { allowing, type Flaw, spareEngine, type Subject } from "../rule.ts";
import { Shown } from "../shown.ts";
import { isPriceOfHeat, workPrices } from "./elements.ts";

/** Such a price is no work price, even where the tariff leaves out its `kind`. */
const PASSED_ON = /emission|co[2₂]|umlage|abgabe|steuer/i;

export function fuelShare(subject: Subject): Flaw[] {
  return [...withoutFuel(subject.calculation), ...notStated(subject)];
}

function notStated({ calculation, document }: Subject): Flaw[] {
  const shown = new Shown(document);
  const engine = spareEngine(calculation, { draft: calculation.engine.draft });
  const lines = amountLinesOf(calculation.lines);
  const isStated = (line: AmountLine): boolean =>
    shown.some((id) => ["fuel", "base"].some((kind) => id.startsWith(`change:${kind}:${line.row.id}@`)));
  const hasChanged = (line: AmountLine): boolean => {
    const statement = new Report().attempt(() => fuelStatement({ engine, line }));
    return statement?.changedOn !== undefined && statement.share?.hasChanged === true;
  };
  return groupBy(workPrices(calculation), ({ row }) => row.priceId).flatMap(([{ row, formula }]) => {
    const own = lines.filter((line) => line.row.priceId === row.priceId);
    if (own.some(isStated) || !own.some(hasChanged)) return [];
    return {
      span: formula.span,
      message: {
        de: `Das Blatt nennt den Anteil der Brennstoffkosten an der Änderung von ${row.priceId} nicht.`,
        en: `The sheet does not state the share of the fuel costs in the change of ${row.priceId}.`,
      },
      hint: {
        de: `Ergänzen Sie {{fuelShare "${row.priceId}"}} in der Vorlage.`,
        en: `Add {{fuelShare "${row.priceId}"}} to the template.`,
      },
    };
  });
}

function withoutFuel(calculation: Calculation): Flaw[] {
  const labelOf = (id: string): string => calculation.tariff.prices.find((price) => price.id === id)?.label ?? "";
  const withoutRoles = clausesInForce(calculation).filter(
    (clause) =>
      isPriceOfHeat(clause) &&
      !PASSED_ON.test(labelOf(clause.row.priceId)) &&
      clause.variables.every(({ role }) => !role) &&
      clause.variables.some((variable) => isIndex(calculation.tariff, clause.row, variable)),
  );
  // Where the cost element is missing altogether, that rule says so.
  const withOtherCosts = workPrices(calculation).filter(({ roles }) => roles.has("cost") && !roles.has("fuel"));
  return [...withoutRoles, ...withOtherCosts].map(({ row, formula }) => ({
    span: formula.span,
    message: {
      de: `Keine Größe von ${row.priceId} ist als Brennstoff gekennzeichnet; der Brennstoffanteil an einer Preisänderung lässt sich nicht ausweisen.`,
      en: `No variable of ${row.priceId} is marked as fuel, so the fuel share of a price change cannot be shown.`,
    },
    hint: allowing({
      lead: "Geben Sie jedem Index „role: fuel“, „cost“ oder „market“. Braucht das Netz keinen Brennstoff",
      comment: "„# allow fuel-share: Grund“ an die Formel",
      en: 'Give each index "role: fuel", "cost" or "market". If the network burns no fuel, write "# allow fuel-share: reason" beside the formula.',
    }),
  }));
}
