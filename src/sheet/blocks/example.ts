/** The Berechnungsbeispiel: the formula with the values in it, each rounding step, netto, VAT and brutto. */
import type { Calculation } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { titleParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { inputAt } from "../../engine/trace.ts";
import { operandsBehind, type Result, type Working } from "../../engine/working.ts";
import { referencesOf } from "../../formula/expression.ts";
import type { Scope } from "../../tariff/scope.ts";
import type { Block, Row as TableRow } from "../document.ts";
import { caption, cell, dayText, digitsOf, figureText, labelText, paragraph, type Piece, small, t } from "../text.ts";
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
import { type Notation, resultSymbol, symbolOf } from "../wording/symbols.ts";
import { FIGURES, LABELS, UNITS } from "./price-table.ts";

export function exampleBlocks({ tariff }: Calculation, line: AmountLine, withCaption: boolean): Block[] {
  const { row, working, waiver } = line;
  const heading = withCaption ? [caption(t`Berechnungsbeispiel: ${labelText(titleParts(tariff, line))}`)] : [];
  const start =
    line.trace.origin === "start" && row.since
      ? [
          paragraph(
            t`Seit dem ${dayText(row.since)} gilt der vereinbarte Anfangspreis; die Formel greift ab der ersten Anpassung.`,
          ),
        ]
      : [];
  const symbol = resultSymbol(tariff, row);
  const capped = waiver?.working
    ? [
        paragraph("Statt dieses Ergebnisses wird Ihnen berechnet:"),
        formulaBlock(notationOf(waiver.working.expression, { reference: (node) => symbolOf(tariff, row, node) })),
        ...workingBlocks(tariff, line, waiver.working, undefined),
      ]
    : [];
  return [
    ...heading,
    ...start,
    ...(working ? workingBlocks(tariff, line, working, symbol) : []),
    ...capped,
    stepsTable(line),
  ];
}

/** The variables' own formulas, the deepest first, and then the price's. */
function workingBlocks(
  scope: Scope,
  { row, trace: { adjustedOn: day } }: AmountLine,
  working: Working,
  symbol: Notation | undefined,
): Block[] {
  const variables = operandsBehind(working)
    .toReversed()
    .flatMap(({ input, figure, derivation }) => {
      if (derivation?.kind !== "formula") return [];
      const name = symbolOf(scope, row, {
        name: input.name,
        previous: input.day < day,
      });
      const forPrint = figure.shortened ? [SIGNS["≈"], figureNotation(figure)] : [];
      return equations(derivation, [name, SIGNS["="]], [...roundedChain(derivation), ...forPrint]);
    });
  return [
    ...variables,
    ...equations(working, symbol ? [symbol, SIGNS["="]] : [], [
      SIGNS["="],
      figureNotation(working.unrounded, row.unit),
    ]),
  ];
}

/** Each inner rounding on a line of its own, and then the whole with their results in it. */
function equations(working: Working, before: readonly Notation[], after: readonly Notation[]): Block[] {
  const leaves: Leaves = {
    reference: (node) => {
      const { figure, fraction: parts } = inputAt(working.operands, node);
      return parts
        ? bracketed(fraction(figureNotation(parts.above), figureNotation(parts.below)))
        : operandNotation(figure);
    },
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
  const whole = isJustOneValue ? after.slice(1) : [notationOf(working.expression, leaves), ...after];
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
    cells: [cell(name, how && small(" (", how, ")")), cell(figure), cell(row.unit)],
  });
  const isFromGross = line.trace.origin === "gross" || (row.basis === "gross" && working !== undefined);
  const resultName = waiver ? "Preis nach der Formel" : isFromGross ? "Bruttopreis" : "Nettopreis";
  const roundings = (working?.steps ?? []).map(({ step: each, figure }, index, all) =>
    step(index === all.length - 1 ? resultName : "Zwischenergebnis", stepInWords(each), figure),
  );
  const operator = vatStep.direction === "add" ? " · " : " / ";
  const conversion = t`${digitsOf(vatStep.from)}${operator}${digitsOf(vatStep.factor)} = ${digitsOf(vatStep.unrounded)}, ${roundingInWords(vatStep.steps.map((each) => each.step))}`;
  const tax = (name: string): TableRow => step(t`${name} ${figureText(line.vat, "%")}`, undefined, line.tax);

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
  return { kind: "table", columns: [LABELS, FIGURES, UNITS], head: [], rows };
}
