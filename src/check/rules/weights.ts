/** With every index at its base value, a formula must give its base price. Formulas that are yet to come count too. */
import { balanceOf, type Imbalance } from "../../engine/balance.ts";
import { entryOn } from "../../tariff/dated.ts";
import { lastAdjustment } from "../../tariff/schedule.ts";
import type { Row } from "../../tariff/tariff.ts";
import type { Localized } from "../../values/diagnostic.ts";
import { allowing, type Flaw, spareEngine, type Subject } from "../rule.ts";

export function weights({ calculation }: Subject): Flaw[] {
  const engine = spareEngine(calculation);
  return [...calculation.tariff.rows.values()].flatMap((row) => {
    const { definition, since, until } = row;
    if (definition.kind !== "formula" || (until && until < calculation.day)) return [];
    const firstDay =
      since && since > calculation.day ? since : (lastAdjustment(row, calculation.day) ?? calculation.day);
    const current = entryOn(definition.formula, firstDay);
    return definition.formula.entries.flatMap((entry) => {
      const day = entry === current ? firstDay : entry.from;
      const imbalance = day && day >= firstDay && balanceOf(engine, row, entry.value, day);
      return typeof imbalance === "object" ? [{ span: entry.span, message: describe(row, imbalance), hint: HINT }] : [];
    });
  });
}

function describe({ priceId, base }: Row, { of, percent }: Imbalance): Localized {
  const share = `${percent.toGerman()} %`;
  switch (of) {
    case "basePrice":
      return {
        de: `Stehen alle Indizes auf ihrem Basiswert, ergibt die Formel von ${priceId} ${share} des Basispreises ${base} statt 100 %.`,
        en: `With every index at its base value, the formula of ${priceId} gives ${share} of the base price ${base}, not 100 %.`,
      };
    case "previousPrice":
      return {
        de: `Bleiben alle Indizes gleich, ergibt die Formel von ${priceId} ${share} des vorigen Preises statt 100 %.`,
        en: `With every index unchanged, the formula of ${priceId} gives ${share} of the price before, not 100 %.`,
      };
    case "bracket":
      return {
        de: `Die Gewichte in der Klammer von ${priceId} ergeben zusammen ${share} statt 100 %.`,
        en: `The weights in the bracket of ${priceId} add up to ${share}, not 100 %.`,
      };
  }
}

const HINT = allowing({
  lead: "Vergleichen Sie Gewichte, Klammern und Basiswerte mit dem Vertrag. Steht es dort so",
  comment: "„# allow weights: Grund“ an die Formel",
  en: 'Compare weights, brackets and base values with the contract. If it really says so, write "# allow weights: reason" beside the formula.',
});
