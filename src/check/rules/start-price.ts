/** While a starting price holds, nothing is computed. The sheet prints the clause all the same, so it is tried in advance. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { GAPS } from "../../engine/problems.ts";
import { seriesNameOn } from "../../engine/variable.ts";
import { nextAdjustment } from "../../tariff/schedule.ts";
import type { Row } from "../../tariff/tariff.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { type Flaw, spareEngine, type Subject } from "../rule.ts";

export function startPrice({ calculation }: Subject): Flaw[] {
  const engine = spareEngine(calculation, { draft: true });
  return amountLinesOf(calculation.lines).flatMap(({ row, trace }) => {
    const next = trace.origin === "start" && nextAdjustment(row, calculation.day);
    if (!next) return [];
    const report = new Report();
    report.attempt(() => engine.netPrice(row, next));
    return report.diagnostics
      .filter((fault) => !GAPS.has(fault.code) && !isNextProduct(calculation, row, fault))
      .map(({ span = row.span, message, hint }) => ({
        span,
        related: [row.span],
        message: {
          de: `${row.priceId} wird sich zum ${shortDay(next)} nicht berechnen lassen. ${message.de}`,
          en: `${row.priceId} cannot be computed for ${next}. ${message.en}`,
        },
        hint,
      }));
  });
}

/** Next year's exchange product need not be in the files yet, if this year's is. */
function isNextProduct({ tariff, engine, day }: Calculation, row: Row, { span }: Diagnostic): boolean {
  return [...tariff.variables.values(), ...row.own.values()].some(({ series, measure }) =>
    series?.entries.some(({ value, span: namedAt }) => {
      if (namedAt !== span || !value.join().includes("{")) return false;
      const names = value.map((pattern) => seriesNameOn(pattern, day));
      return new Report().attempt(() => engine.series.find({ names, measure }, namedAt)) !== undefined;
    }),
  );
}
