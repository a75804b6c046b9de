/** Explains a formula and each value in it, with the digits of the sheet's Berechnungsbeispiel. */
import { roundInSteps } from "../engine/evaluate.ts";
import { Figure } from "../engine/figure.ts";
import { type Input, isCarried, type Mean, type Sample, type SeriesName } from "../engine/trace.ts";
import type { MeanWorking, Operand, Working } from "../engine/working.ts";
import type { Expression } from "../formula/expression.ts";
import { NAME_PATTERN } from "../formula/names.ts";
import { printFormula } from "../formula/print.ts";
import type { Row } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import { periodInWords, shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import type { Language, Localized, Span } from "../values/diagnostic.ts";
import { digits, type Line, placeOn, resultSteps, roundingSteps, step } from "./explain-step.ts";

const REFERENCE = new RegExp(String.raw`previous\(${NAME_PATTERN}\)|${NAME_PATTERN}`, "gu");

const both = (say: (language: Language) => string): Localized => ({ de: say("de"), en: say("en") });
const printed = (expression: Expression): string => printFormula(expression, (amount) => amount.toGerman());

/** Serves one price. A variable that several of its formulas use is derived once. */
export class FormulaExplainer {
  private readonly derived = new Set<Input>();

  /** `pointTo` says where another price is explained. */
  constructor(private readonly pointTo: (row: Row, day: Day) => Localized) {}

  formula(name: string, working: Working, span: Span | undefined, unit = ""): Line {
    const { expression, operands, innerRoundings, steps, unrounded } = working;
    const formula = `${name} = ${printed(expression)}`;
    const text = { de: `Formel: ${formula}`, en: `Formula: ${formula}` };
    return step("formula", text, {
      figure: steps.at(-1)?.figure ?? unrounded,
      span,
      steps: [
        ...[...operands].map(([key, operand]) => this.operand(key, operand)),
        ...[...innerRoundings].flatMap(([{ inner }, result]) => resultSteps(withValues(inner, working), result)),
        ...resultSteps(withValues(expression, working), working, unit),
      ],
    });
  }

  private operand(key: string, operand: Operand): Line {
    const { input, figure } = operand;
    const { origin, variable } = input;
    const { unit, label, span } = origin.kind === "price" ? origin.row : (variable ?? {});
    const head = `${key} ${figure.shortened ? "≈" : "="} ${digits(figure, unit)}${label ? ` (${label})` : ""}`;
    const text = input.provisional ? { de: `${head}, vorläufig`, en: `${head}, provisional` } : head;
    const isRepeated = this.derived.has(input) && operand.derivation;
    this.derived.add(input);
    return step("variable", text, {
      figure,
      span: origin.kind === "given" ? origin.entry.span : span,
      steps: isRepeated
        ? [step("note", { de: "wie oben", en: "as above" })]
        : [...sourceOf(input), ...this.originOf(operand)],
    });
  }

  private originOf({ input, derivation, figure }: Operand): Line[] {
    const { origin, name, day, variable, unrounded, rounding } = input;
    if (derivation?.kind === "formula") return [this.formula(name, derivation, placeOn(variable?.formula, day))];
    // A single value has no working of its own, but the tariff may still round it.
    const steps = roundInSteps(unrounded, rounding).map(({ step: rule, amount }) => ({
      step: rule,
      figure: new Figure("", amount),
    }));
    const rest = derivation ? [] : roundingSteps({ steps });
    switch (origin.kind) {
      case "mean":
        return [meanStep(origin, derivation), ...rest];
      case "inForce": {
        const [series, asOf] = [seriesName(origin.series), shortDay(origin.asOf)];
        const text = { de: `Reihe ${series}, Stand am ${asOf}`, en: `Series ${series}, as in force on ${asOf}` };
        return [step("note", text, { steps: [sampleStep(origin.sample)] }), ...rest];
      }
      case "given": {
        const { period, from } = origin.entry;
        if (period)
          return [step("note", { de: `für ${periodInWords(period)}`, en: `for ${periodInWords(period, "en")}` })];
        return from ? [step("note", { de: `gilt ab ${shortDay(from)}`, en: `holds from ${shortDay(from)}` })] : [];
      }
      case "price": {
        if (!origin.published) return [step("note", this.pointTo(origin.row, day))];
        const text = {
          de: `veröffentlichter Preis am ${shortDay(day)}`,
          en: `the published price on ${shortDay(day)}`,
        };
        return [step("value", text, { figure, span: origin.published.span })];
      }
      case "formula":
        return rest;
    }
  }
}

function withValues(expression: Expression, { operands }: Working): string {
  return printed(expression).replace(REFERENCE, (key) => {
    const operand = operands.get(key);
    if (!operand) return key;
    const { figure, fraction } = operand;
    if (fraction) return `(${digits(fraction.above)}/${digits(fraction.below)})`;
    return figure.amount.value.isNegative() ? `(${digits(figure)})` : digits(figure);
  });
}

const sourceOf = ({ source }: Input): Line[] =>
  source === undefined ? [] : [step("note", { de: `Quelle: ${source}`, en: `Source: ${source}` })];

const seriesName = ({ name, base }: SeriesName): string => (base ? `${name} (${base})` : name);

function meanStep({ series, samples }: Mean, working: MeanWorking | undefined): Line {
  const name = seriesName(series);
  const values = samples.map(sampleStep);
  if (!working) return step("note", { de: `Reihe ${name}`, en: `Series ${name}` }, { steps: values });
  const isWeighted = samples.some(({ weight }) => weight);
  const text = {
    de: `${isWeighted ? "Gewichtetes Mittel" : "Mittel"} aus ${samples.length} Werten der Reihe ${name}`,
    en: `${isWeighted ? "Weighted mean" : "Mean"} of ${samples.length} values of series ${name}`,
  };
  const quotient = `${digits(working.sum)}/${digits(working.divisor)}`;
  return step("note", text, { steps: [...values, ...resultSteps(quotient, working)] });
}

function sampleStep(sample: Sample): Line {
  const { period, observation, weight } = sample;
  const times = (amount: Amount | undefined): string => (amount ? ` * ${amount.toGerman()}` : "");
  const carried = {
    de: `, fortgeschrieben aus ${periodInWords(observation.period)}`,
    en: `, carried forward from ${periodInWords(observation.period, "en")}`,
  };
  const value = observation.amount.toGerman() + times(weight);
  const text = both(
    (language) => `${periodInWords(period, language)}: ${value}${isCarried(sample) ? carried[language] : ""}`,
  );
  return { ...step("value", text, { span: observation.span }), amount: observation.amount.toString() };
}
