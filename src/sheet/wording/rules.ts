/** A clause's adjustment days, periods and rounding as German sentences, made from the tariff. */
import type { Calculation } from "../../engine/calculation.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { type Expression, nodesOf } from "../../formula/expression.ts";
import { entryOn } from "../../tariff/dated.ts";
import { nextAdjustment } from "../../tariff/schedule.ts";
import type { Scope } from "../../tariff/scope.ts";
import { roundingOf, type Row } from "../../tariff/tariff.ts";
import { isRelative } from "../../tariff/window.ts";
import { groupBy } from "../../values/group.ts";
import type { Clause } from "../clause.ts";
import type { Run, Text } from "../document.ts";
import { dayText, joined, listed, t } from "../text.ts";
import { notationOf } from "./notation.ts";
import { inForceRule, scheduleInWords, windowRule } from "./periods.ts";
import { roundingInWords, stepInWords } from "./rounding.ts";
import { symbolOf } from "./symbols.ts";

const sentences = (all: readonly (Text | false | undefined)[]): Run[] => joined(all, " ");

/** The clause's variables, each once, with those that have the same wording together. */
function bySameWords(
  scope: Scope,
  { lines }: Clause,
  wordsFor: (operand: Operand) => string | undefined,
): { symbols: Text; count: number; words: string }[] {
  const operands = groupBy(operandsBehind(...lines.map(({ working }) => working)), ({ input }) => input.name).map(
    ([first]) => first,
  );
  return groupBy(operands, wordsFor).flatMap((group) => {
    const words = wordsFor(group[0]);
    const symbols = listed(
      group.map(({ input: { name } }) => symbolOf(scope, lines[0].row, { name, previous: false }).text),
    );
    return words ? [{ symbols, count: group.length, words }] : [];
  });
}

export function adjustmentRule({ tariff, day }: Calculation, clause: Clause): Run[] {
  const { row, adjustedOn, trace } = clause.lines[0];
  if (!row.schedule) return t`Der Preis ändert sich, sobald sich einer dieser Werte ändert.`;
  const next = nextAdjustment(row, day);
  const periods = bySameWords(tariff, clause, ({ input: { variable, origin, day: readOn } }) => {
    const window = variable?.window && entryOn(variable.window, readOn)?.value;
    if (window && (isRelative(window.first) || isRelative(window.last)))
      return windowRule(window, origin.kind === "mean" && origin.samples.length > 1);
    return variable?.inForce && isRelative(variable.inForce.day) ? inForceRule(variable.inForce.day) : undefined;
  });
  return sentences([
    t`Der Preis wird ${scheduleInWords(row.schedule)} angepasst.`,
    ...periods.map(({ symbols, words }) => t`Für ${symbols} zählt ${words}.`),
    adjustedOn && trace.origin === "formula" && t`Der genannte Preis ist zum ${dayText(adjustedOn)} berechnet.`,
    next && t`Die nächste Anpassung erfolgt zum ${dayText(next)}.`,
  ]);
}

export function roundingRule({ tariff }: Calculation, clause: Clause): Run[] {
  const { row, vatStep, isVatDue } = clause.lines[0];
  const rounded = bySameWords(tariff, clause, ({ input }) =>
    input.rounding.length > 0 ? roundingInWords(input.rounding) : undefined,
  );
  const shortened = bySameWords(tariff, clause, ({ figure }) => figure.shortened);
  const other = roundingInWords(vatStep.steps.map(({ step }) => step));
  const own = roundingInWords(roundingOf(row));
  return sentences([
    ...rounded.map(({ symbols, count, words }) => t`${symbols} ${count > 1 ? "werden" : "wird"} ${words}.`),
    ...shortened.map(
      ({ symbols, count }) =>
        t`${symbols} ${count > 1 ? "gehen" : "geht"} ungerundet ein; abgedruckt sind so viele Stellen, wie das Nachrechnen braucht.`,
    ),
    t`Der ${row.basis === "gross" ? "Bruttopreis" : "Nettopreis"} wird ${own}.`,
    isVatDue && row.basis === "gross" && t`Der Nettopreis wird daraus berechnet und ${other}.`,
    isVatDue &&
      row.basis === "net" &&
      t`Der Bruttopreis wird aus dem ${row.grossFrom === "exact" ? "ungerundeten" : "gerundeten"} Nettopreis berechnet und ${other === own ? "ebenso gerundet" : other}.`,
  ]);
}

/** `round` and `trunc` are not drawn in a formula, so they are said. */
export function innerRoundingRule(scope: Scope, row: Row, expression: Expression): Run[] {
  const leaves = { reference: (node: Parameters<typeof symbolOf>[2]) => symbolOf(scope, row, node) };
  const groups = groupBy(
    nodesOf(expression).filter((node) => node.kind === "rounded"),
    ({ step }) => stepInWords(step),
  );
  return sentences(
    groups.map((nodes) => {
      const terms = listed(nodes.map(({ inner }) => notationOf(inner, leaves).text));
      return nodes.length > 1
        ? t`Die Zwischenergebnisse ${terms} werden ${stepInWords(nodes[0].step)}.`
        : t`Das Zwischenergebnis ${terms} wird ${stepInWords(nodes[0].step)}.`;
    }),
  );
}
