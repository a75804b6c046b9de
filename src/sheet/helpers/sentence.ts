/** Helpers that give a figure or a few words within a sentence. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { labelParts } from "../../engine/labels.ts";
import { perPeriod } from "../../engine/per-period.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import type { Operand } from "../../engine/working.ts";
import { canonicalName } from "../../formula/names.ts";
import { PRICE_PERIODS } from "../../tariff/row.ts";
import { isScheduled } from "../../tariff/schedule.ts";
import type { Variable } from "../../tariff/tariff.ts";
import { longDay, periodInWords } from "../../values/calendar-words.ts";
import { fail, type Localized } from "../../values/diagnostic.ts";
import { basePriceOf, unitOf } from "../blocks/entries.ts";
import { operandText } from "../blocks/variable-table.ts";
import { clausesOf } from "../clause.ts";
import type { Run, Text } from "../document.ts";
import { type Helper, type HelperCall, type Helpers, inline } from "../template/helper.ts";
import { sourceOf } from "../sample.ts";
import { derived, figureText, labelText, NO_BREAK, type Piece, textOf } from "../text.ts";
import { baseYearOf, periodOfInput, scheduleInWords, shortPeriod, stretchOfInput } from "../wording/periods.ts";
import { adjustmentRule, roundingRule } from "../wording/rules.ts";
import { subscripted, symbolOf } from "../wording/symbols.ts";
import { words } from "./call.ts";
import * as problems from "./problems.ts";
import {
  amountLineOf,
  clausesFor,
  lineOf,
  linesInForce,
  isInForce,
  sharedBy,
  sharedVat,
  valueOf,
  valuesOf,
} from "./select.ts";

function amount(which: "net" | "gross"): Helper {
  return {
    parameters: ["price"],
    options: { unit: "flag", secondUnit: "flag", per: PRICE_PERIODS },
    run: ({ sheet, args: [id = ""], options }) => {
      const line = lineOf(sheet.calculation, id);
      if (line.kind === "text") return words(line.text);
      const period = PRICE_PERIODS.find((each) => each === options.get("per"));
      const shown = period
        ? (perPeriod(line, period) ?? fail(problems.lacks(id, problems.ANOTHER_PERIOD)))
        : options.get("secondUnit")
          ? (line.converted ?? fail(problems.lacks(id, problems.A_SECOND_UNIT)))
          : { ...line, unit: line.row.unit };
      return words(figureText(shown[which], options.get("unit") === false ? "" : shown.unit));
    },
  };
}

/** Something that is said of a variable, and needs a price named only where the prices disagree on it. */
function aboutVariable(
  read: (operand: Operand, call: HelperCall) => string | undefined,
  what: Localized,
  wrap: (text: string) => Piece = String,
): Helper {
  return {
    parameters: ["variable", "price?"],
    run: (call) => {
      const [name = "", id] = call.args;
      const [text, ...others] = new Set(valuesOf(call.sheet.calculation, name, id).map((each) => read(each, call)));
      return others.length > 0
        ? fail(problems.severalValues(name))
        : words(wrap(text ?? fail(problems.lacks(name, what))));
    },
  };
}

function periodBound(end: "first" | "last"): Helper {
  const read = ({ input }: Operand, { options }: HelperCall): string | undefined => {
    const period = stretchOfInput(input)?.[end];
    return period && (options.get("short") ? shortPeriod(period) : periodInWords(period));
  };
  return { ...aboutVariable(read, problems.A_PERIOD, derived), options: { short: "flag" } };
}

function variableCalled({ tariff }: Calculation, typed: string): Variable | undefined {
  const name = canonicalName(typed);
  return tariff.variables.get(name) ?? [...tariff.rows.values()].find(({ own }) => own.has(name))?.own.get(name);
}

/** For these prices, or for all that have a formula. Those that are not in force are left out, unless all are. */
function rule(write: (calculation: Calculation, lines: readonly AmountLine[]) => Run[]): Helper {
  return {
    parameters: ["price*"],
    run: ({ sheet: { calculation }, args }) => {
      const inForce = args.filter((id) => isInForce(calculation, id));
      const clauses =
        args.length === 0
          ? clausesOf(calculation, calculation.lines)
          : (inForce.length > 0 ? inForce : args).flatMap((id) => clausesFor(calculation, id));
      return words(write(calculation, [...new Set(clauses.flatMap(({ lines }) => lines))]));
    },
  };
}

/** Something that is said of a price's adjustment, and that all of its adjusted rows agree on. */
function aboutSchedule(read: (line: AmountLine) => string | undefined, wrap: (text: string) => Piece = String): Helper {
  return {
    parameters: ["price"],
    run: ({ sheet, args: [id = ""] }) => {
      const lines = amountLinesOf(linesInForce(sheet.calculation, id)).filter(({ row }) => isScheduled(row));
      return words(wrap(sharedBy(lines, id, read) ?? fail(problems.lacks(id, problems.A_SCHEDULE))));
    },
  };
}

export function valueText({ sheet, args: [name = "", id], options }: HelperCall): Text {
  const operand = valueOf(sheet.calculation, name, id);
  const unit = options.get("unit") ? (operand.input.variable?.unit ?? fail(problems.lacks(name, problems.A_UNIT))) : "";
  return operand.fraction ? textOf(operandText(operand), unit && NO_BREAK + unit) : figureText(operand.figure, unit);
}

export function symbolText({ sheet: { calculation }, args: [typed = ""], texts }: HelperCall): Text {
  const name = canonicalName(typed);
  const row = [...calculation.tariff.rows.values()].find(
    ({ own, priceId }) => own.has(name) || canonicalName(priceId) === name,
  );
  return subscripted(symbolOf(calculation.tariff, row, { name, previous: false }), texts.get("sub")).text;
}

export const SENTENCE_HELPERS: Helpers = {
  net: inline("Nettopreis", {
    de: "Der Preis ohne Umsatzsteuer.",
    en: "The net price: 11,92 ct/kWh.",
    ...amount("net"),
  }),
  gross: inline("Bruttopreis", { de: "Der Preis mit Umsatzsteuer.", en: "The gross price.", ...amount("gross") }),
  tax: inline("Steuerbetrag", {
    de: "Brutto weniger netto.",
    en: "Brutto less netto: 2,26 ct/kWh.",
    parameters: ["price"],
    options: { unit: "flag" },
    run: ({ sheet, args: [id = ""], options }) => {
      const { tax, row } = amountLineOf(sheet.calculation, id);
      return words(figureText(tax, options.get("unit") === false ? "" : row.unit));
    },
  }),
  vat: inline("Steuersatz", {
    de: "Der Satz der Umsatzsteuer auf diesen Preis.",
    en: "The price's VAT rate: 19 %.",
    parameters: ["price"],
    run: ({ sheet, args: [id = ""] }) => words(figureText(sharedVat(linesInForce(sheet.calculation, id), id), "%")),
  }),
  basePrice: inline("Basispreis", {
    de: "Der Preis, von dem die Formel ausgeht.",
    en: "The price that the formula starts from: 6,83 ct/kWh.",
    parameters: ["price"],
    options: { unit: "flag" },
    run: ({ sheet, args: [id = ""], options }) => {
      const line = amountLineOf(sheet.calculation, id);
      const base = basePriceOf(sheet.calculation, line) ?? fail(problems.lacks(id, problems.A_BASE_PRICE));
      return words(figureText(base.figure, options.get("unit") === false ? "" : unitOf(base, line.row)));
    },
  }),
  value: inline("Wert", {
    de: "Der Wert eines Index oder einer anderen Variablen. Nennen Sie auch den Preis, wenn er je nach Preis verschieden ist.",
    en: "A variable's value: 167,18. Name the price too where prices see different values. A variable that no price uses is read for the sheet's date.",
    parameters: ["variable", "price?"],
    options: { unit: "flag" },
    run: (call) => words(valueText(call)),
  }),
  period: inline("Zeitraum", {
    de: "Der Zeitraum, aus dem ein Wert stammt.",
    en: "A value's period: Mittel Oktober 2024 bis September 2025.",
    ...aboutVariable(({ input }) => periodOfInput(input), problems.A_PERIOD, derived),
  }),
  periodStart: inline("Beginn des Zeitraums", {
    de: "Der erste Monat oder der Stichtag eines Werts.",
    en: "The start of a value's period: Oktober 2024. For a value in force, its day.",
    ...periodBound("first"),
  }),
  periodEnd: inline("Ende des Zeitraums", {
    de: "Der letzte Monat oder der Stichtag eines Werts.",
    en: "The end of a value's period: September 2025. For a value in force, its day.",
    ...periodBound("last"),
  }),
  source: inline("Quelle", {
    de: "Woher ein Wert stammt.",
    en: "Where a value comes from.",
    ...aboutVariable(({ input }) => sourceOf(input), problems.A_SOURCE),
  }),
  baseYear: inline("Basisjahr", {
    de: "Das Basisjahr eines Index.",
    en: "The base year of an index: 2020 = 100.",
    ...aboutVariable(({ input }) => baseYearOf(input), problems.A_BASE_YEAR),
  }),
  symbol: inline("Formelzeichen", {
    de: "Das Zeichen, wie es in der Formel steht.",
    en: "The symbol as the formula has it: AP₀.",
    parameters: ["name"],
    options: { sub: "text" },
    run: (call) => words(symbolText(call)),
  }),
  label: inline("Bezeichnung", {
    de: "Der Name eines Preises, einer Zeile oder einer Variablen.",
    en: "The label of a price, row or variable.",
    parameters: ["name"],
    run: ({ sheet: { calculation }, args: [id = ""] }) => {
      const variable = variableCalled(calculation, id);
      if (variable) return words(variable.label ?? fail(problems.lacks(id, problems.A_LABEL)));
      const price = calculation.tariff.prices.find(
        (each) => each.hasRows && canonicalName(each.id) === canonicalName(id),
      );
      if (price) return words(price.label);
      const line = lineOf(calculation, id);
      return words(labelText(labelParts(line.row.label, line)));
    },
  }),
  unit: inline("Einheit", {
    de: "Die Einheit eines Preises, einer Zeile oder einer Variablen.",
    en: "The unit of a price, row or variable.",
    parameters: ["name"],
    run: ({ sheet: { calculation }, args: [id = ""] }) => {
      const variable = variableCalled(calculation, id);
      const unit = variable ? variable.unit : sharedBy(linesInForce(calculation, id), id, ({ row }) => row.unit);
      return words(unit || fail(problems.lacks(id, problems.A_UNIT)));
    },
  }),
  adjustedOn: inline("Letzte Anpassung", {
    de: "Der Tag, an dem der Preis zuletzt angepasst wurde.",
    en: "The day of the last adjustment: 1. Januar 2026.",
    ...aboutSchedule(({ trace }) => longDay(trace.adjustedOn), derived),
  }),
  adjustmentDays: inline("Anpassungstermine", {
    de: "Wann der Preis angepasst wird.",
    en: "When the price is adjusted: jährlich zum 1. Januar.",
    ...aboutSchedule(({ row }) => row.schedule && scheduleInWords(row.schedule)),
  }),
  adjustmentRule: inline("Anpassungsregel", {
    de: "Ganze Sätze zu Terminen und Zeiträumen. Was für mehrere Preise gilt, steht nur einmal da.",
    en: "Whole sentences on the adjustment days and periods. What several prices share is said once.",
    ...rule(adjustmentRule),
  }),
  roundingRule: inline("Rundungsregel", {
    de: "Ganze Sätze zur Rundung. Was für mehrere Preise gilt, steht nur einmal da.",
    en: "Whole sentences on rounding. What several prices share is said once.",
    ...rule(roundingRule),
  }),
};
