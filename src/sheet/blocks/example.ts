/** The Berechnungsbeispiel: the formula with the values in it, each rounding step, netto, VAT and brutto. */
import type { Calculation } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { titleParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { inputAt } from "../../engine/trace.ts";
import type { Operand, Result, Working } from "../../engine/working.ts";
import { referencesOf } from "../../formula/expression.ts";
import type { Scope } from "../../tariff/scope.ts";
import type { Day } from "../../values/day.ts";
import type { Block, Row as TableRow, Text } from "../document.ts";
import { FIGURES, LABELS, rowOf, table, UNITS } from "../table.ts";
import { caption, dayText, digitsOf, figureText, labelText, listed, paragraph, type Piece, small, t } from "../text.ts";
import {
  bracketed,
  figureNotation,
  formulaBlock,
  fraction,
  type Leaves,
  notationOf,
  operandNotation,
  PROVISIONAL_NOTATION,
  SIGNS,
} from "../wording/notation.ts";
import { roundingInWords, stepInWords } from "../wording/rounding.ts";
import { currentSymbol, type Notation, resultSymbol, subscripted, symbolOf } from "../wording/symbols.ts";
import { operandsAhead, unitOf } from "./entries.ts";

export const RESULTS = ["steps", "rounded", "none"] as const;

export interface ExampleOptions {
  readonly withCaption: boolean;
  /** The values in the formula stand with their units. */
  readonly withUnits: boolean;
  readonly subscript: Text | undefined;
  /** What follows the values: the exact result and a table of each step to brutto, the rounded result, or nothing. */
  readonly result: (typeof RESULTS)[number];
}

export function exampleBlocks(calculation: Calculation, line: AmountLine, asked: ExampleOptions): Block[] {
  const { tariff } = calculation;
  const { row, working, waiver } = line;
  // Where the formula's result is not what is charged, only the steps say so.
  const options: ExampleOptions = working && !waiver ? asked : { ...asked, result: "steps" };
  const heading = options.withCaption ? [caption(t`Berechnungsbeispiel: ${labelText(titleParts(tariff, line))}`)] : [];
  const start = line.trace.origin === "start" && row.since ? [startingPrice(calculation, line, row.since)] : [];
  const symbol = subscripted(resultSymbol(tariff, row), options.subscript);
  const capped = waiver?.working
    ? [
        paragraph("Statt dieses Ergebnisses wird Ihnen berechnet:"),
        formulaBlock(notationOf(waiver.working.expression, { reference: (node) => symbolOf(tariff, row, node) })),
        ...workingBlocks(tariff, line, waiver.working, undefined, options),
      ]
    : [];
  return [
    ...heading,
    ...start,
    ...(working ? workingBlocks(tariff, line, working, symbol, options) : []),
    ...capped,
    ...(options.result === "steps" ? [stepsTable(line)] : []),
  ];
}

/** With the row's own values, which a variable table may have left to the example. */
function startingPrice(calculation: Calculation, line: AmountLine, since: Day): Block {
  const { row } = line;
  const own = operandsAhead(calculation, line).flatMap(([name, operand]) => {
    const symbol = symbolOf(calculation.tariff, row, { name, previous: false }).text;
    return operand && row.own.has(name) ? [t`${symbol} = ${figureText(operand.figure, unitOf(operand, row))}`] : [];
  });
  return paragraph(
    t`Seit dem ${dayText(since)} gilt der vereinbarte Anfangspreis; die Formel greift ab der ersten Anpassung`,
    own.length > 0 && t`, mit ${listed(own)}`,
    ".",
  );
}

/** The variables that have a formula of their own, each after those that it uses. */
function derivedOperands({ operands }: Working, found = new Map<Operand, Working>()): Map<Operand, Working> {
  for (const operand of operands.values()) {
    const { derivation } = operand;
    if (derivation?.kind === "formula" && !found.has(operand))
      derivedOperands(derivation, found).set(operand, derivation);
  }
  return found;
}

/** The variables' own formulas, and then the price's. */
function workingBlocks(
  scope: Scope,
  { row, trace: { adjustedOn: day } }: AmountLine,
  working: Working,
  symbol: Notation | undefined,
  { withUnits, subscript, result }: ExampleOptions,
): Block[] {
  const valueOf = (operand: Operand): Notation => {
    const { figure, fraction: parts } = operand;
    if (parts) return bracketed(fraction(figureNotation(parts.above), figureNotation(parts.below)));
    const unit = withUnits ? unitOf(operand, row) : undefined;
    // On a calculator, 30 % is 0,3, where the formula takes 30.
    return operandNotation(figure, unit === "%" ? undefined : unit);
  };
  const variables = [...derivedOperands(working)].flatMap(([{ input, figure }, derivation]) => {
    const name = currentSymbol(scope, row, { name: input.name, previous: input.day < day }, subscript);
    const forPrint = figure.shortened ? [SIGNS["≈"], figureNotation(figure)] : [];
    return equations(derivation, valueOf, [name, SIGNS["="]], [...roundedChain(derivation), ...forPrint]);
  });
  const figure = (result === "rounded" && working.steps.at(-1)?.figure) || working.unrounded;
  const end = result === "none" ? [] : [SIGNS["="], figureNotation(figure, row.unit)];
  return [...variables, ...equations(working, valueOf, symbol ? [symbol, SIGNS["="]] : [], end)];
}

/** Each inner rounding on a line of its own, and then the whole with their results in it. */
function equations(
  working: Working,
  valueOf: (operand: Operand) => Notation,
  before: readonly Notation[],
  after: readonly Notation[],
): Block[] {
  const leaves: Leaves = {
    reference: (node) => valueOf(inputAt(working.operands, node)),
    rounded: (node) => {
      const figure = working.innerRoundings.get(node)?.steps.at(-1)?.figure;
      return figure && operandNotation(figure);
    },
  };
  const mark = working.unrounded.provisional ? [PROVISIONAL_NOTATION] : [];
  const inner = [...working.innerRoundings].map(([node, result]) =>
    formulaBlock(notationOf(node.inner, leaves), ...roundedChain(result), ...mark),
  );
  const isJustOneValue =
    ["reference", "number", "rounded"].includes(working.expression.kind) &&
    referencesOf(working.expression).every((each) => !inputAt(working.operands, each).fraction);
  const whole =
    isJustOneValue && after.length > 0 ? after.slice(1) : [notationOf(working.expression, leaves), ...after];
  return [...inner, formulaBlock(...before, ...whole, ...mark)];
}

function roundedChain({ unrounded, steps }: Result): Notation[] {
  const figures = [unrounded, ...steps.map(({ figure }) => figure)];
  return figures.flatMap((figure, index) => {
    const earlier = figures[index - 1];
    const isSame = earlier !== undefined && !earlier.shortened && earlier.amount.value.equals(figure.amount.value);
    return isSame ? [] : [earlier ? SIGNS["≈"] : SIGNS["="], figureNotation(figure)];
  });
}

function stepsTable(line: AmountLine): Block {
  const { row, working, waiver, vatStep, net, gross } = line;
  const step = (name: Piece, how: Piece, figure: Figure, role?: "total"): TableRow => ({
    ...(role && { role }),
    ...rowOf([name, how && small(" (", how, ")")], figure, row.unit),
  });
  const isFromGross = line.trace.origin === "gross" || (row.basis === "gross" && working !== undefined);
  const resultName = `${isFromGross ? "Bruttopreis" : "Nettopreis"}${waiver ? " nach der Formel" : ""}`;
  const roundings = (working?.steps ?? []).map(({ step: each, figure }, index, all) =>
    step(index === all.length - 1 ? resultName : "Zwischenergebnis", stepInWords(each), figure),
  );
  const operator = vatStep.direction === "add" ? " · " : " / ";
  const conversion = t`${digitsOf(vatStep.from)}${operator}${digitsOf(vatStep.factor)} = ${digitsOf(vatStep.unrounded)}, ${roundingInWords(vatStep.steps.map((each) => each.step))}`;
  // Where brutto has a rule of its own, the rate times netto can give another last digit.
  const hasOwnRule = vatStep.direction === "add" && (row.grossFrom === "exact" || row.grossRounding !== undefined);
  const tax = (name: string): TableRow =>
    step(t`${name} ${figureText(line.vat, "%")}`, hasOwnRule && "Bruttopreis minus Nettopreis", line.tax);

  const rows = [...roundings];
  if (waiver)
    rows.push(
      step(
        "Nettopreis, der Ihnen berechnet wird",
        waiver.working && roundingInWords(waiver.working.steps.map((each) => each.step)),
        net,
      ),
    );
  else if (!working) rows.push(step(resultName, undefined, isFromGross ? gross : net));
  if (!line.isVatDue) rows.push(step("Endpreis", "es fällt keine Umsatzsteuer an", gross, "total"));
  else if (vatStep.direction === "add") rows.push(tax("Umsatzsteuer"), step("Bruttopreis", conversion, gross, "total"));
  else rows.push(tax("darin Umsatzsteuer"), step("Nettopreis", conversion, net, "total"));
  return table([LABELS, FIGURES, UNITS], [], rows);
}
