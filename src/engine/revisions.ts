/** What the supplier, and no index, changed in a price with the sheet's last change. */
import { printFormula } from "../formula/print.ts";
import { type Dated, entryOn } from "../tariff/dated.ts";
import { lastAdjustment } from "../tariff/schedule.ts";
import { referencesBehind, variableNamed } from "../tariff/scope.ts";
import { spellWindow } from "../tariff/window.ts";
import { addDays } from "../values/day.ts";
import type { Calculation } from "./calculation.ts";
import { hadPrice, lastChangeOf } from "./history.ts";
import { lookBack } from "./look-back.ts";
import type { AmountLine } from "./price-line.ts";

export type Revision = "formula" | "base" | "index" | "waiverEnded";

/** A published term changes only with a date, so the dates tell even where the old price cannot be computed. */
export function revisionsOf(calculation: Calculation, { row, trace, waiver }: AmountLine): Revision[] {
  const { engine, tariff } = calculation;
  const changedOn = lastChangeOf(calculation);
  const eve = changedOn && addDays(changedOn, -1);
  if (!eve || !hadPrice(engine, row, eve)) return [];
  const old = lookBack(engine, (each) => each.netPrice(row, eve));
  const isNew = <T>(dated: Dated<T> | undefined, spell: (value: T) => string): boolean => {
    const [before, now] = [lastAdjustment(row, eve) ?? eve, trace.adjustedOn].map(
      (day) => dated && entryOn(dated, day),
    );
    return before !== undefined && now !== undefined && !now.period && spell(before.value) !== spell(now.value);
  };
  const formulas = trace.evaluation ? [trace.evaluation.expression] : [];
  const variables = referencesBehind(tariff, row, formulas).flatMap(
    ({ name }) => variableNamed(tariff, row, name) ?? [],
  );
  const bases = variables.filter(({ name }) => [row, ...variables].some(({ base }) => base === name));
  const spelt = [old?.evaluation, trace.evaluation].flatMap((each) => (each ? printFormula(each.expression) : []));
  const found: Record<Revision, boolean> = {
    formula:
      new Set(spelt).size > 1 ||
      [
        row.definition.kind === "formula" ? row.definition.formula : undefined,
        ...variables.map(({ formula }) => formula),
      ].some((each) => isNew(each, printFormula)),
    base: bases.some(({ value }) => isNew(value, (amount) => amount.value.toString())),
    index: variables.some(({ series, window }) => isNew(series, String) || isNew(window, spellWindow)),
    waiverEnded: !waiver && old !== undefined && !old.net.value.equals(old.regular.value),
  };
  return (Object.keys(found) as Revision[]).filter((key) => found[key]);
}
