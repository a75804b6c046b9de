/** The rows that are computed like the one in the example, with what sets them apart, so that each can be checked. */
import type { Calculation } from "../../engine/calculation.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { groupBy } from "../../values/group.ts";
import type { Clause } from "../clause.ts";
import type { Block } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS } from "../table.ts";
import { bold, NO_BREAK, paragraph, type Piece } from "../text.ts";
import { symbolOf } from "../wording/symbols.ts";
import { distinctValues, entriesOf } from "./entries.ts";
import { exampleBlocks, type ExampleOptions } from "./example.ts";
import { rowLabel } from "./grouped-rows.ts";
import { vatKey } from "./price-table.ts";
import { operandText } from "./variable-table.ts";

/** One example serves the rows that take the same steps from the formula to brutto. A waived row has its own. */
function bySameSteps({ expression, lines }: Clause): Clause[] {
  const stepsOf = (line: AmountLine): string => {
    const { row, working, waiver, vatStep } = line;
    const grossRounding = vatStep.steps.map(({ step }) => step);
    return working && !waiver ? JSON.stringify([vatKey(line), row.grossFrom, grossRounding]) : row.id;
  };
  return groupBy(lines, stepsOf).map((same) => ({ expression, lines: same }));
}

export function clauseExamples(calculation: Calculation, clause: Clause, options: ExampleOptions): Block[] {
  return bySameSteps(clause).flatMap((same) => [
    ...exampleBlocks(calculation, same.lines[0], options),
    ...(same.lines.length > 1
      ? [paragraph("Auf demselben Weg ergibt sich:"), resultsTable(calculation, same, clause)]
      : []),
  ]);
}

function resultsTable(calculation: Calculation, clause: Clause, whole: Clause): Block {
  const { tariff } = calculation;
  const symbols = [...entriesOf(calculation, whole).values()].flatMap((entry) => {
    const own = entry.uses.filter(({ line }) => clause.lines.includes(line));
    // A large base price can need more places of an unrounded mean than the example shows.
    const spellings = new Set(
      own.map(({ operand: { figure, fraction } }) => !fraction && figure.shortened && figure.amount.places),
    );
    if (own.length === 0 || (spellings.size === 1 && distinctValues(entry).length === 1)) return [];
    const operands = new Map(own.map(({ line, operand }) => [line, operand]));
    return { head: symbolOf(tariff, entry.row, entry.reference).text, operands };
  });
  const valuesOf = (line: AmountLine): Piece[] =>
    symbols.map(({ operands }) => operands.get(line)).map((operand) => operand && operandText(operand));
  return table(
    [LABELS, UNITS, ...symbols.map(() => FIGURES), FIGURES, FIGURES, HIGHLIGHTED],
    ["Preis", "Einheit", ...symbols.map(({ head }) => head), `Ergebnis der${NO_BREAK}Formel`, "netto", "brutto"],
    clause.lines.map((line) =>
      rowOf(rowLabel(line), line.row.unit, ...valuesOf(line), line.working?.unrounded, line.net, bold(line.gross)),
    ),
  );
}
