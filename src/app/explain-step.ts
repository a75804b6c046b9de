/** The nodes of a price's derivation. Their texts spell amounts as the sheet does, in either language. */
import type { Figure } from "../engine/figure.ts";
import type { Result } from "../engine/working.ts";
import { stepInWords } from "../sheet/wording/rounding.ts";
import { type Dated, entryOn } from "../tariff/dated.ts";
import type { Day } from "../values/day.ts";
import type { Language, Localized, Span } from "../values/diagnostic.ts";
import type { RoundingMode } from "../values/rounding.ts";

export type StepKind = "price" | "formula" | "variable" | "value" | "result" | "rounding" | "charged" | "vat" | "note";

export interface Step<Text = string> {
  readonly kind: StepKind;
  /** A whole line, with the amount in it. */
  readonly text: Text;
  /** What the step gives, with a decimal point. */
  readonly amount: string | null;
  /** Where the value or rule is written. */
  readonly place: Pick<Span, "file" | "line"> | null;
  readonly steps: readonly Step<Text>[];
}

/** A step in both languages. */
export type Line = Step<Localized>;

interface Details {
  readonly figure?: Figure | undefined;
  readonly span?: Span | undefined;
  readonly steps?: readonly Line[];
}

export function step(kind: StepKind, text: Localized | string, { figure, span, steps = [] }: Details = {}): Line {
  return {
    kind,
    text: typeof text === "string" ? { de: text, en: text } : text,
    amount: figure?.toString() ?? null,
    place: span ? { file: span.file, ...(span.line !== undefined && { line: span.line }) } : null,
    steps,
  };
}

/** Where the entry that holds on `day` is written. */
export const placeOn = (dated: Dated<unknown> | undefined, day: Day): Span | undefined =>
  dated && (entryOn(dated, day) ?? dated).span;

export function inLanguage(line: Line, language: Language): Step {
  return { ...line, text: line.text[language], steps: line.steps.map((each) => inLanguage(each, language)) };
}

export function digits({ amount, shortened }: Figure, unit = ""): string {
  return amount.toGerman() + (shortened === "cut" ? "…" : "") + (unit && ` ${unit}`);
}

const MODES: Readonly<Record<RoundingMode, string>> = {
  half: "rounded half away from zero",
  down: "cut off",
  up: "rounded up",
  even: "rounded half to even",
};

export function roundingSteps({ steps }: Pick<Result, "steps">, unit = ""): Line[] {
  return steps.map(({ step: rule, figure }) => {
    const english = `${MODES[rule.mode]} to ${rule.places} ${rule.places === 1 ? "place" : "places"}`;
    const amount = digits(figure, unit);
    return step("rounding", { de: `${stepInWords(rule)}: ${amount}`, en: `${english}: ${amount}` }, { figure });
  });
}

/** `left = unrounded`, and then each rounding. */
export function resultSteps(left: string, result: Result, unit = ""): Line[] {
  const { unrounded } = result;
  const equation = `${left} ${unrounded.shortened === "rounded" ? "≈" : "="} ${digits(unrounded)}`;
  return [step("result", equation, { figure: unrounded }), ...roundingSteps(result, unit)];
}
