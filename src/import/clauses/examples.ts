/** Reads a Berechnungsbeispiel: a formula with figures in place of its symbols, and what it comes to. */
import { amountOf } from "../prices/spot.ts";
import type { Example, Stated } from "./clause.ts";
import type { Equation, Formula } from "./formulas.ts";
import { joined, type Line, wordsAt } from "./lines.ts";
import type { Symbols } from "./symbols.ts";
import { assignedIn, figuresIn } from "./values.ts";

export interface Worked extends Omit<Example, "isCurrent"> {
  /** From the list of its values to its result. */
  readonly lines: readonly Line[];
  /** The lines that only calculate. */
  readonly steps: readonly Line[];
  readonly equation: Equation;
  /** The values that stand in a list above it. */
  readonly listed: readonly (readonly [string, Stated])[];
  /** Where the net result ends, in the steps as one text. */
  readonly end: number;
  readonly figures: readonly Stated[];
  /** False if its weights, or the number of its figures, are not those of the formula. */
  readonly fits: boolean;
}

const ANNOUNCES = /^(?:\S+ ){0,3}\S*[bB]eispiel|^Musterrechnung/;
const MOST_LINES_ABOVE = 12;

/** `equations` are the steps with figures, in the order of the sheet. */
export function readExample(
  formula: Formula,
  [equation, ...later]: readonly [Equation, ...Equation[]],
  lines: readonly Line[],
  symbols: Symbols,
): Worked {
  const [first] = equation.lines;
  const above = lines.slice(Math.max(first.section, first.index - MOST_LINES_ABOVE), first.index);
  const title = above.findLast(({ text }) => ANNOUNCES.test(text));
  const listed = title && title.index > formula.lines[0].index ? lines.slice(title.index + 1, first.index) : [];
  const steps = lines.slice(first.index, (equation.lines.at(-1) ?? first).index + 1);
  for (const line of lines.slice(first.index + steps.length)) {
    const [, left] = /^([^=]{0,30})[=≈] ?[\d(]/.exec(line.text) ?? [];
    const isStep = left === "" || symbols.find(left ?? "") === formula.symbol;
    const startsAnew = later.some((each) => each.lines[0] === line && each.tokens.length >= equation.tokens.length);
    if (!isStep || startsAnew) break;
    steps.push(line);
  }

  const aligned = align(formula, equation);
  const assigned = listed.flatMap((line) =>
    figuresIn(line).flatMap(({ stated, from }) => {
      const name = assignedIn(line.text.slice(0, from), symbols);
      return name !== undefined && formula.tokens.some(({ text }) => text === name) ? [[name, stated] as const] : [];
    }),
  );
  const whole = joined(steps);
  const results = figuresIn(whole, Math.max(whole.text.lastIndexOf("="), whole.text.lastIndexOf("≈"), equation.end));
  const isResult = /^\s*[=≈]/.test(whole.text.slice(equation.end)) || steps.length > equation.lines.length;
  const [net, gross] = [false, true].map(
    (isGross) => results.find((each) => isResult && each.isGross === isGross)?.stated,
  );
  const own = [
    ...listed.filter((line) =>
      assigned.some(([, { passage }]) => line.pieces.some((piece) => piece.passage === passage)),
    ),
    ...steps,
  ];
  return {
    values: new Map([...assigned, ...(aligned ?? [])]),
    net,
    gross,
    at: wordsAt(equation.source, equation.start, equation.end),
    lines: own,
    steps,
    equation,
    listed: assigned,
    end: results.find(({ stated }) => stated === net)?.to ?? equation.end,
    figures: own.flatMap((line) => figuresIn(line).map(({ stated }) => stated)),
    fits: aligned !== undefined,
  };
}

/** Each figure stands where the formula has a symbol, or the same number. Brackets may differ. */
function align(formula: Formula, { tokens, source }: Equation): Map<string, Stated> | undefined {
  const [wanted, given] = [formula.tokens, tokens].map((all) => all.filter(({ text }) => !"()[]".includes(text)));
  const values = new Map<string, Stated>();
  const figures = figuresIn(source);
  const fits = wanted?.every(({ kind, text }, at) => {
    const token = given?.[at];
    const amount = token && amountOf(token.text);
    if (!token || !amount) return token?.text === text;
    if (kind !== "name") return amountOf(text)?.value.equals(amount.value);
    const stated = figures.find(({ from }) => from === token.offset)?.stated;
    return values.set(text, stated ?? { ...wordsAt(source, token.offset, token.offset + token.text.length), amount });
  });
  return fits && wanted?.length === given?.length ? values : undefined;
}
