/**
 * One price's whole derivation as plain data, down to the file and line of each value: the answer to a customer's letter.
 * The prices that it rests on follow it in a list, each once, so that a chain of twenty years stays readable.
 */
import type { Calculation } from "../engine/calculation.ts";
import { rowTitle } from "../engine/labels.ts";
import { type AmountLine, amountLine, type PriceLine } from "../engine/price-line.ts";
import { notInForce } from "../engine/problems.ts";
import { workOut } from "../engine/working.ts";
import { canonicalName } from "../formula/names.ts";
import { entryOn } from "../tariff/dated.ts";
import { roundingOf, type Row } from "../tariff/tariff.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import { fail, type Language, type Localized } from "../values/diagnostic.ts";
import { suggest } from "../values/nearest.ts";
import type { WhatIf } from "../values/results.ts";
import { FormulaExplainer } from "./explain-formula.ts";
import { digits, inLanguage, type Line, placeOn, resultSteps, type Step, step } from "./explain-step.ts";

export interface Explanation extends WhatIf {
  readonly id: string;
  readonly date: Day;
  /** The price asked for, or each of its rows; then the other prices and earlier adjustments that they use. */
  readonly prices: readonly Step[];
}

/** `id` names a price or one of its rows. */
export function explain(calculation: Calculation, id: string, language: Language): Explanation {
  const { engine, day } = calculation;
  const asked = linesNamed(calculation, id);
  const pending = new Map(asked.map((line) => [`${line.row.id}@${day}`, { line, day }]));
  const pointTo = (row: Row, on: Day): Localized => {
    const key = `${row.id}@${on}`;
    // Only its net price matters here, and a tariff need not state a VAT rate for days long past.
    const vatDay = engine.netPrice(row, on).givenGross ? on : day;
    if (!pending.has(key)) pending.set(key, { line: amountLine(engine, row, on, vatDay), day: on });
    return { de: `Rechenweg: siehe ${row.id} am ${shortDay(on)}`, en: `Derivation: see ${row.id} on ${shortDay(on)}` };
  };
  const prices: Step[] = [];
  for (const { line, day: on } of pending.values()) {
    const explained = priceStep(calculation, line, on, asked.includes(line), pointTo);
    prices.push(inLanguage(explained, language));
  }
  return { id, date: day, ...(engine.assumed.length > 0 && { assumed: engine.assumed }), prices };
}

function linesNamed({ tariff, lines, day }: Calculation, id: string): PriceLine[] {
  const isNamed = (row: Row): boolean => [row.id, row.priceId].map(canonicalName).includes(canonicalName(id));
  const named = lines.filter(({ row }) => isNamed(row));
  if (named.length > 0) return named;
  const rows = [...tariff.rows.values()];
  const absent = rows.find(isNamed);
  if (absent) fail(notInForce(absent, day), absent.span);
  const message = { de: `Einen Preis „${id}“ gibt es nicht.`, en: `There is no price "${id}".` };
  const known = rows.flatMap((row) => [row.priceId, row.id]);
  return fail({ code: "unknown-price", message, hint: suggest(id, known) }, { file: tariff.file });
}

function priceStep(
  { tariff }: Calculation,
  line: PriceLine,
  day: Day,
  withVat: boolean,
  pointTo: (row: Row, day: Day) => Localized,
): Line {
  const { row } = line;
  const [date, title] = [shortDay(day), rowTitle(tariff, line)];
  const headed = (de: string, en: string): Localized => ({
    de: `${row.id} am ${date} (${title}): ${de}`,
    en: `${row.id} on ${date} (${title}): ${en}`,
  });
  if (line.kind === "text") return step("price", headed(line.text, line.text), { span: row.span });

  const formulas = new FormulaExplainer((other, on) =>
    other === row && on === day ? BEFORE_CHARGED : pointTo(other, on),
  );
  const [net, gross] = [digits(line.net, row.unit), digits(line.gross, row.unit)];
  const text = withVat
    ? headed(`${net} netto, ${gross} brutto`, `${net} net, ${gross} gross`)
    : headed(`${net} netto`, `${net} net`);
  const isFromGross = line.vatStep.direction === "remove";
  const steps = [
    ...(line.net.provisional ? [step("note", PROVISIONAL)] : []),
    ...regularSteps(line, formulas),
    ...(isFromGross ? [vatStep(line)] : []),
    ...chargedSteps(line, formulas),
    ...(withVat && !isFromGross ? [vatStep(line)] : []),
  ];
  return step("price", text, { figure: line.net, span: row.span, steps });
}

const BEFORE_CHARGED = { de: "der reguläre Preis, siehe oben", en: "the regular price, see above" };
const PROVISIONAL = {
  de: "Vorläufig: Fehlende Werte sind fortgeschrieben.",
  en: "Provisional: missing values are carried forward.",
};

function regularSteps(
  { row, trace, working, adjustedOn, net, gross, waiver }: AmountLine,
  formulas: FormulaExplainer,
): Line[] {
  const { definition, unit } = row;
  if (working && definition.kind === "formula") {
    const on = adjustedOn && shortDay(adjustedOn);
    const adjusted = { de: `Berechnet zum Anpassungstag ${on}`, en: `Computed for the adjustment on ${on}` };
    const basis = { de: "Die Formel ergibt den Bruttopreis.", en: "The formula gives the gross price." };
    return [
      ...(on ? [step("note", adjusted)] : []),
      ...(row.basis === "gross" ? [step("note", basis)] : []),
      formulas.formula(row.id, working, placeOn(definition.formula, trace.adjustedOn), unit),
    ];
  }
  const figure = trace.givenGross ? gross : (waiver?.regular ?? net);
  const amount = digits(figure, unit);
  const since = shortDay(trace.adjustedOn);
  const text = trace.givenGross
    ? { de: `Fester Bruttopreis: ${amount}`, en: `Fixed gross price: ${amount}` }
    : trace.origin === "start"
      ? { de: `Anfangspreis ab ${since}: ${amount}`, en: `Starting price from ${since}: ${amount}` }
      : { de: `Fester Nettopreis: ${amount}`, en: `Fixed net price: ${amount}` };
  const span = "amount" in definition ? placeOn(definition.amount, trace.day) : row.span;
  return [step("value", text, { figure, span })];
}

function chargedSteps({ row, trace: { charged, day }, net, waiver }: AmountLine, formulas: FormulaExplainer): Line[] {
  if (!charged) return [];
  const [now, regular] = [digits(net, row.unit), digits(waiver?.regular ?? net, row.unit)];
  const text = waiver
    ? {
        de: `Verzicht oder Obergrenze: Berechnet werden ${now} statt ${regular} netto`,
        en: `Waiver or cap: ${now} net is charged in place of ${regular}`,
      }
    : { de: "Verzicht oder Obergrenze: ändert den Preis nicht", en: "Waiver or cap: does not change the price" };
  const working = waiver?.working ?? (charged.inputs.size > 0 ? workOut("", charged, roundingOf(row)) : undefined);
  const span = placeOn(row.charged, day);
  const steps = working ? [formulas.formula("charged", working, span, row.unit)] : [];
  return [step("charged", text, { figure: net, span, steps })];
}

function vatStep({ row, trace, vat, isVatDue, vatStep: working, net, gross }: AmountLine): Line {
  const entry = row.vat && entryOn(row.vat, trace.day);
  const span = entry?.span;
  if (!isVatDue)
    return step("vat", { de: "Umsatzsteuer fällt nicht an.", en: "No VAT is due." }, { figure: gross, span });
  const { direction, from, factor } = working;
  const isStatutory = !entry || typeof entry.value === "string";
  const text = {
    de: `${direction === "add" ? "Zuzüglich" : "Ohne"} ${digits(vat, "%")} Umsatzsteuer${isStatutory ? " (gesetzlicher Satz)" : ""}`,
    en: `${direction === "add" ? "Plus" : "Without"} ${digits(vat, "%")} VAT${isStatutory ? " (the statutory rate)" : ""}`,
  };
  const steps = resultSteps(`${digits(from)}${direction === "add" ? " * " : "/"}${digits(factor)}`, working, row.unit);
  return step("vat", text, { figure: direction === "add" ? gross : net, span, steps });
}
