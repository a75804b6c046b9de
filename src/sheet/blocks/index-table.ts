/** The values behind a mean, with their sum and each rounding step. Indices with the same periods share one table. */
import type { Figure } from "../../engine/figure.ts";
import type { MeanWorking, Operand } from "../../engine/working.ts";
import type { Scope } from "../../tariff/scope.ts";
import { periodInWords, shortDay } from "../../values/calendar-words.ts";
import { groupBy } from "../../values/group.ts";
import { firstDay, type Period, unitOf } from "../../values/period.ts";
import type { Block, Cell, Row, Run } from "../document.ts";
import { caption, cell, derived, joined, type Piece, PROVISIONAL, small, t, textOf, wideCell } from "../text.ts";
import { baseYearOf, periodOfInput } from "../wording/periods.ts";
import { stepInWords } from "../wording/rounding.ts";
import { symbolOf } from "../wording/symbols.ts";
import { FIGURES, LABELS, UNITS } from "./price-table.ts";

interface Averaged {
  readonly operand: Operand;
  readonly mean: MeanWorking;
}

const MOST_SIDE_BY_SIDE = 4;
const FOLDS_BY_WIDTH: Readonly<Record<number, number>> = { 2: 3, 3: 2, 4: 2 };
const PERIOD_HEADS = { day: "Tag", month: "Monat", quarter: "Quartal", year: "Jahr" };

export function indexTables(scope: Scope, operands: readonly Operand[]): Block[] {
  const averaged = operands.flatMap((operand) =>
    operand.derivation?.kind === "mean" ? [{ operand, mean: operand.derivation }] : [],
  );
  const layoutOf = ({ mean }: Averaged): string =>
    JSON.stringify([
      mean.samples.map(({ sample, weight }) => [sample.period, weight]),
      mean.steps.map(({ step }) => step),
    ]);
  const tables = groupBy(averaged, layoutOf).flatMap((group) =>
    groupBy(group, (each) => Math.floor(group.indexOf(each) / MOST_SIDE_BY_SIDE)),
  );
  const isRepeated = (one: Averaged): boolean =>
    averaged.some((other) => other !== one && other.operand.input.name === one.operand.input.name);
  const single = operands.filter(({ derivation }) => derivation?.kind !== "mean");
  return [
    ...tables.flatMap((group) => meanTable(scope, group, group.some(isRepeated))),
    ...(single.length > 0 ? [singleValues(scope, single)] : []),
  ];
}

function nameOf(scope: Scope, { input: { name, variable } }: Operand): Run[] {
  const symbol = symbolOf(scope, undefined, { name, previous: false }).text;
  return variable?.label ? t`${variable.label} (${symbol})` : textOf(symbol);
}

const unitOfOperand = ({ input }: Operand): string | undefined => input.variable?.unit ?? baseYearOf(input);

function periodCell(period: Period): Cell {
  return cell(derived(unitOf(period) === "day" ? shortDay(firstDay(period)) : periodInWords(period)));
}

function meanTable(scope: Scope, group: readonly [Averaged, ...Averaged[]], namesPeriod: boolean): Block[] {
  const [{ mean, operand }] = group;
  const isWeighted = mean.samples.some(({ weight }) => weight);
  const valueHead = ({ operand: each }: Averaged): Cell =>
    cell(
      group.length > 1 ? symbolOf(scope, undefined, { name: each.input.name, previous: false }).text : "Wert",
      small(unitOfOperand(each) && `\n${unitOfOperand(each)}`),
    );
  const head = [
    cell(PERIOD_HEADS[unitOf(mean.samples[0]?.sample.period ?? operand.input.day)]),
    ...(isWeighted ? [cell("Gewicht")] : []),
    ...group.map(valueHead),
  ];
  const entries = mean.samples.map(({ sample, weight }, index) => [
    periodCell(sample.period),
    ...(isWeighted ? [cell(weight)] : []),
    ...group.map((each) => {
      const own = each.mean.samples[index];
      return cell(own?.value, own?.sample.observation.provisional && !own.value.provisional && PROVISIONAL);
    }),
  ]);

  // A long, narrow list is folded into columns side by side.
  const folds = entries.length <= 4 ? 1 : (FOLDS_BY_WIDTH[head.length] ?? 1);
  const height = Math.ceil(entries.length / folds);
  const blank = head.map(() => cell());
  const across = <T>(make: (fold: number) => readonly T[]): T[] =>
    Array.from({ length: folds }, (_, fold) => make(fold)).flat();
  const rows = Array.from({ length: height }, (_, line): Row => ({
    cells: across((fold) => entries[fold * height + line] ?? blank),
  }));

  const summary = (label: Piece, figureOf: (each: MeanWorking) => Figure | undefined, role?: "total"): Row => ({
    ...(role && { role }),
    cells: [wideCell(head.length * folds - group.length, label), ...group.map((each) => cell(figureOf(each.mean)))],
  });
  const steps = mean.steps.map(({ step }, index) =>
    summary(
      stepInWords(step),
      (each) => each.steps[index]?.figure,
      index === mean.steps.length - 1 ? "total" : undefined,
    ),
  );
  return [
    caption(
      joined(
        group.map((each) => nameOf(scope, each.operand)),
        "; ",
      ),
      namesPeriod && derived(`: ${periodOfInput(operand.input)}`),
    ),
    {
      kind: "table",
      columns: across(() => head.map((_, index) => (index === 0 ? LABELS : FIGURES))),
      head: across(() => head),
      rows: [
        ...rows,
        summary(isWeighted ? "Summe aus Wert mal Gewicht" : "Summe", (each) => each.sum),
        summary(
          t`Mittelwert (Summe geteilt durch ${mean.divisor})`,
          (each) => each.unrounded,
          steps.length === 0 ? "total" : undefined,
        ),
        ...steps,
      ],
    },
  ];
}

function singleValues(scope: Scope, operands: readonly Operand[]): Block {
  return {
    kind: "table",
    columns: [LABELS, LABELS, FIGURES, UNITS],
    head: ["Index", "Zeitraum", "Wert", "Einheit"].map((each) => cell(each)),
    rows: operands.map((operand) => ({
      cells: [
        cell(nameOf(scope, operand)),
        cell(derived(periodOfInput(operand.input) ?? "")),
        cell(operand.figure),
        cell(unitOfOperand(operand)),
      ],
    })),
  };
}
