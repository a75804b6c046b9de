/**
 * The terms that are in force for one row: all that the contract fixes, and no value that merely moves with time.
 * They are read from what the price was computed with, since a PDF's record holds nothing else.
 */
import type { Calculation } from "../../engine/calculation.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { type Input, inputsBehind } from "../../engine/trace.ts";
import { operandOf, operandsBehind } from "../../engine/working.ts";
import { type Expression, referencesOf } from "../../formula/expression.ts";
import { normalForm } from "../../formula/normal-form.ts";
import { printFormula } from "../../formula/print.ts";
import { operandsAhead } from "../../sheet/blocks/entries.ts";
import { symbolicFormula } from "../../sheet/blocks/formula.ts";
import { clausesOf } from "../../sheet/clause.ts";
import type { Block } from "../../sheet/document.ts";
import { inForceRule, scheduleInWords, windowRule } from "../../sheet/wording/periods.ts";
import { roundingInWords } from "../../sheet/wording/rounding.ts";
import { resultSymbol, symbolOf } from "../../sheet/wording/symbols.ts";
import type { Billing } from "../../tariff/billing.ts";
import { entryOn } from "../../tariff/dated.ts";
import { defaultsOf, type Keys } from "../../tariff/key.ts";
import { isBlankCap, NOT_PRINTED } from "../../tariff/not-printed.ts";
import { roundingOf, type Row, type Weights } from "../../tariff/tariff.ts";
import { NONE, termsOn, undatedTerms } from "../../tariff/terms.ts";
import { SERIES_KEYS } from "../../tariff/variable.ts";
import { isRelative } from "../../tariff/window.ts";
import type { Amount } from "../../values/amount.ts";
import { monthName } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { type Aspect, OTHER_TERMS } from "./aspects.ts";

export interface Term {
  /** In German, as the sheet would say it. */
  readonly words: string;
  /** What is compared, if not the words. */
  readonly key?: string;
  readonly formula?: { readonly expression: Expression; readonly block: Block };
}

export type Terms = Partial<Record<Aspect, Term | undefined>>;

export interface VariableTerms {
  readonly input: Input;
  /** As the sheet prints it. */
  readonly amount: Amount;
  /** The formula also reads it at the adjustment before. */
  readonly isChained: boolean;
  /** A fixed value that the sheet prints while a starting price holds. Only its amount can be compared. */
  readonly isAhead: boolean;
  readonly terms: Terms;
}

const said = (words: string | undefined): Term | undefined => (words ? { words } : undefined);
const ROLES = { market: "Marktelement", fuel: "Brennstoffkosten", cost: "Kostenelement" };

export function rowTerms(calculation: Calculation, line: AmountLine): Terms {
  const { row, trace } = line;
  const expression = clausesOf(calculation, [line])[0]?.expression;
  const always = {
    billing: said(row.billing && billingInWords(row.billing)),
    ...asTyped(OTHER_TERMS.row, row, trace.adjustedOn),
    ...asTyped(OTHER_TERMS.billing, row.billing ?? {}, trace.day),
  };
  if (!expression) return always;
  // Not from the trace: a limit on each rise is agreed, but not computed, while a starting price holds.
  const cap = row.charged && entryOn(row.charged, trace.day)?.value;
  const gross = row.grossRounding ? roundingInWords(row.grossRounding) : "wie der Nettopreis gerundet";
  const from = row.grossFrom === "exact" ? "ungerundeten" : "gerundeten";
  return {
    formula: formulaTerm(calculation, row, expression),
    "base-price": row.start && {
      words: `Anfangspreis ${row.start.toGerman()} ${row.unit}`,
      key: String(row.start.value),
    },
    schedule: said(row.schedule ? scheduleInWords(row.schedule) : "täglich"),
    rounding: said(roundingInWords(roundingOf(row))),
    "gross-rounding": said(`aus dem ${from} Nettopreis, ${gross}`),
    basis: said(row.basis === "gross" ? "Bruttopreis" : "Nettopreis"),
    // A plain amount is this year's waiver, and stands beside the price.
    cap: isBlankCap(row, cap)
      ? { words: NOT_PRINTED }
      : cap && cap.kind !== "number"
        ? formulaTerm(calculation, row, cap)
        : undefined,
    chain: said(row.continuesFrom && `vom ${row.continuesFrom === "formula" ? "Formelpreis" : "verlangten Preis"} aus`),
    ...always,
  };
}

/** Terms for which we have no words of our own are quoted as the tariff spells them. */
function asTyped(keys: Keys, owner: object, day: Day): Terms {
  const stated = Object.entries({ ...termsOn(keys, owner, day), ...undatedTerms(keys, owner) });
  const terms = stated.flatMap(([name, term]) =>
    term && term.text !== NONE.text ? [[name, { words: term.text, key: term.meaning }]] : [],
  );
  return Object.fromEntries(terms) as Terms;
}

/** By name. Of a variable that is also read at the adjustment before, today's reading counts. */
export function variableTerms(calculation: Calculation, line: AmountLine): Map<string, VariableTerms> {
  const ahead = operandsAhead(calculation, line).flatMap(([, operand]) => operand?.input ?? []);
  const inputs = [...inputsBehind(line.trace.evaluation, line.trace.charged), ...ahead].filter(
    ({ variable }) => variable,
  );
  const current = groupBy(inputs, ({ name }) => name).map(
    (group) => group.find(({ day }) => day === line.trace.adjustedOn) ?? group[0],
  );
  const printed = new Map(operandsBehind(line.working, line.waiver?.working).map((each) => [each.input, each.figure]));
  return new Map(
    current.map((input) => {
      const amount = (printed.get(input) ?? operandOf("", input).figure).amount;
      const aspect = valueAspect(input, current, line.row);
      const terms = {
        ...(aspect && {
          [aspect]: { words: `${amount.toGerman()} ${input.variable?.unit ?? ""}`.trim(), key: String(input.value) },
        }),
        ...definitionOf(calculation, line.row, input, aspect !== undefined),
      };
      const isChained = inputs.some(({ name, day }) => name === input.name && day < input.day);
      return [input.name, { input, amount, isChained, isAhead: ahead.includes(input), terms }];
    }),
  );
}

/** What a change of this value would be; `undefined` where it is just a new index value. */
function valueAspect(input: Input, all: readonly Input[], row: Row): Aspect | undefined {
  const { name, variable, origin } = input;
  if (origin.kind === "formula" && referencesOf(origin.evaluation.expression).length > 0) return undefined;
  const entry = origin.kind === "given" ? origin.entry : undefined;
  if (name === row.base) return "base-price";
  if (all.some((each) => each.variable?.base === name)) return "base-value";
  // Beside a typed value, a record keeps the period but not the series.
  const isRead = "series" in origin || hasRelativePeriod(input);
  const isIndex = isRead || variable?.role !== undefined || all.some((each) => each.name === variable?.base);
  const isQuantity = variable?.unit !== undefined && variable.unit !== "%";
  const movesByDesign = entry?.period ?? (entry?.from && (variable?.source ?? isQuantity));
  return isIndex || movesByDesign ? undefined : "constant";
}

function hasRelativePeriod({ variable, day }: Input): boolean {
  const period = (variable?.window && entryOn(variable.window, day)?.value.first) ?? variable?.inForce?.day;
  return period !== undefined && isRelative(period);
}

function definitionOf(calculation: Calculation, row: Row, input: Input, isFixed: boolean): Terms {
  const { name, variable, origin, day, rounding, source } = input;
  // Beside a typed value, a series only serves `check`.
  const read = "series" in origin ? variable : undefined;
  const series = read?.series && entryOn(read.series, day)?.value;
  const window = variable?.window && entryOn(variable.window, day)?.value;
  const rule = window ? windowRule(window, false) : variable?.inForce && inForceRule(variable.inForce.day);
  // Beside a typed index value, a typed period only says what this year's value stands for.
  const isRule = isFixed || origin.kind !== "given" || hasRelativePeriod(input);
  const base = origin.kind === "given" ? origin.base : "series" in origin ? origin.series.base : undefined;
  const expression = origin.kind === "formula" && !isFixed ? origin.evaluation.expression : undefined;
  return {
    formula:
      expression && referencesOf(expression).length > 0 ? formulaTerm(calculation, row, expression, name) : undefined,
    series: said(series && [...series, ...(read.measure ? [read.measure] : [])].join(", ")),
    "index-base": said(base?.replace(/\s*=\s*/, " = ")),
    window: said(isRule ? rule : undefined),
    weighting: said(read?.weights && weightsInWords(read.weights)),
    source: said(source?.replace(/\s+/g, " ")),
    role: said(variable?.role && ROLES[variable.role]),
    rounding: said(roundingInWords(rounding)),
    ...asTyped(OTHER_TERMS.variable, { ...variable, ...(!read && defaultsOf(SERIES_KEYS)) }, day),
  };
}

function formulaTerm({ tariff }: Calculation, row: Row, expression: Expression, name?: string): Term {
  const symbol = name === undefined ? resultSymbol(tariff, row) : symbolOf(tariff, row, { name, previous: false });
  return {
    words: printFormula(expression, (amount) => amount.toGerman()),
    key: normalForm(expression),
    formula: { expression, block: symbolicFormula(tariff, row, symbol, expression, false) },
  };
}

function weightsInWords(weights: Weights): string {
  if (weights.kind === "list") return weights.inOrder.map((each) => each.toGerman()).join("; ");
  const inOrder = [...weights.byMonth].sort(([a], [b]) => a - b);
  return inOrder.map(([month, weight]) => `${monthName(month)} ${weight.toGerman()}`).join("; ");
}

const BILLED: Readonly<Record<string, string>> = {
  month: "Monat",
  year: "Jahr",
  flats: "Wohnung",
  meters: "Zähler",
  hours: "Benutzungsstunden",
};
const TIERS = { zones: "in Zonen", bands: "in Stufen", best: "mit Bestabrechnung", all: undefined };

function billingInWords({ billed, tiers, by, upTo, below, groups, quantityMin, quantityRounding }: Billing): string {
  const unit = (quantity = ""): string => BILLED[quantity] ?? quantity.replace(/^kWh_/, "kWh ");
  const parts = [
    `je ${unit(billed)}`,
    tiers && TIERS[tiers],
    upTo && `bis ${upTo.toGerman()} ${unit(by ?? billed)}`,
    below && `unter ${below.toGerman()} ${unit(by ?? billed)}`,
    quantityMin && `mindestens ${quantityMin.toGerman()} ${unit(billed)}`,
    quantityRounding && `Menge ${roundingInWords(quantityRounding)}`,
    groups.length > 0 && `für ${groups.join(", ")}`,
  ];
  return parts.filter(Boolean).join(", ");
}
