/** Holds what the engine computes from the new files against each figure of the old sheet. */
import { amountLinesOf, type Calculation } from "../engine/calculation.ts";
import { roundBy } from "../engine/evaluate.ts";
import { variableOperand } from "../engine/figure-lookup.ts";
import { canonicalName } from "../formula/names.ts";
import type { Amount } from "../values/amount.ts";
import type { Problem } from "../values/diagnostic.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Clause } from "./clauses/clause.ts";
import { printedFigures } from "./figures.ts";
import type { Model } from "./model.ts";
import { withVat } from "./prices/derived.ts";
import type { Figure } from "./prices/entries.ts";
import * as problems from "./problems.ts";
import { ask, type Question } from "./question.ts";
import { rowWith } from "./rows.ts";
import { resultOf, roundingFor, type TiedRow } from "./tie.ts";

export interface Proof {
  /** The printed figures that were held against the draft. */
  readonly checked: number;
  readonly agreeing: number;
  /** Of those that agree, the ones that follow from other figures. The rest are copied. */
  readonly computed: number;
}

interface Comparison {
  readonly figure: Figure;
  readonly result: Amount;
  readonly isComputed: boolean;
  readonly ifNot: (printed: string, computed: string) => Problem;
}

export function prove(model: Model, calculation: Calculation | undefined): { proof: Proof; questions: Question[] } {
  if (!calculation) return { proof: { checked: 0, agreeing: 0, computed: 0 }, questions: [] };
  const lines = new Map(amountLinesOf(calculation.lines).map((line) => [line.row.id, line]));
  // Where formula and printed price differ, the draft keeps the printed one, so it is the formula that is compared.
  const byFormula = new Map([...model.ties.values()].flat().map(({ entry, result }) => [entry.net[0], result]));
  const ofTariff = printedFigures(model).flatMap(({ figure, helper, id, isComputed, isInSecondUnit }): Comparison[] => {
    const result = byFormula.get(figure);
    if (result && lines.get(id)?.trace.origin === "start")
      return [{ figure, result, isComputed, ifNot: problems.formulaDiffers.bind(undefined, id) }];
    const own =
      helper === "value"
        ? variableOperand(calculation.engine, canonicalName(id), calculation.day)?.figure
        : isInSecondUnit
          ? lines.get(id)?.converted?.[helper === "net" ? "net" : "gross"]
          : lines.get(id)?.[helper];
    return own ? [{ figure, result: own.amount, isComputed, ifNot: problems.differs.bind(undefined, id) }] : [];
  });
  const all = [...ofTariff, ...[...model.ties].flatMap(([clause, rows]) => ofExample(clause, rows))];
  const agreeing = new Set(all.filter(({ figure, result }) => figure.amount.value.equals(result.value)));
  // The VAT amount can only differ where a price does, and that is asked about.
  const taxes = new Set(model.entries.flatMap(({ tax }) => tax));
  return {
    proof: {
      checked: all.length,
      agreeing: agreeing.size,
      computed: [...agreeing].filter(({ isComputed }) => isComputed).length,
    },
    questions: all
      .filter((each) => !agreeing.has(each) && !taxes.has(each.figure))
      .map(({ figure, result, ifNot }) =>
        askAbout(model, figure, ifNot(figure.amount.toGerman(), result.toGerman()), result),
      ),
  };
}

/** A cell's own words say little, so its question quotes the whole row. */
export function askAbout({ sheet }: Model, figure: Figure, problem: Problem, computed?: Amount): Question {
  const words = rowWith(sheet, figure.passage)
    ?.flatMap(({ text }) => text.replaceAll("\n", " ") || [])
    .join(" | ");
  return {
    ...ask(problem, figure.passage, figure),
    ...(words && { words }),
    ...(computed && { printed: figure.amount, computed }),
  };
}

/** An example must follow from its own values, whichever day it is for. */
function ofExample(clause: Clause, [row]: readonly TiedRow[]): Comparison[] {
  const { net, gross, values } = clause.example ?? {};
  const exact = resultOf(clause, row?.base, values);
  if (!net || !exact || !row || row.entry.net.includes(net)) return [];
  const result = roundBy(exact, roundingFor(clause, net.amount));
  const taxed = gross && roundHalf(withVat(result.value, row.entry), gross.amount.places);
  // The draft prints an example with the row's own VAT rate, so one of a year with another rate is asked about too.
  const compared = [{ figure: net, result }, ...(gross && taxed ? [{ figure: gross, result: taxed }] : [])];
  return compared.map((each) => ({ ...each, isComputed: true, ifNot: problems.exampleDiffers }));
}
