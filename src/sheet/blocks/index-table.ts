/** The values behind a mean, with their sum and each rounding step. Indices with the same periods share one table. */
import type { Figure } from "../../engine/figure.ts";
import type { MeanWorking, Operand } from "../../engine/working.ts";
import type { Scope } from "../../tariff/scope.ts";
import { monthName, periodInWords, shortDay } from "../../values/calendar-words.ts";
import { monthOf } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { firstDay, type Period, unitOf } from "../../values/period.ts";
import type { Block, Row, Run, Text } from "../document.ts";
import { FIGURES, LABELS, rowOf, table, UNITS } from "../table.ts";
import { caption, cell, derived, joined, type Piece, PROVISIONAL, small, t, textOf, wideCell } from "../text.ts";
import { baseYearOf, periodOfInput } from "../wording/periods.ts";
import { stepInWords } from "../wording/rounding.ts";
import { symbolOf } from "../wording/symbols.ts";

interface Averaged {
  readonly operand: Operand;
  readonly mean: MeanWorking;
}

const MOST_SIDE_BY_SIDE = 4;
const MOST_IN_A_ROW = 12;
const FOLDS_BY_WIDTH: Readonly<Record<number, number>> = { 2: 3, 3: 2, 4: 2 };
const PERIOD_HEADS = { day: "Tag", month: "Monat", quarter: "Quartal", year: "Jahr" };

/** With `across`, the periods stand in one row. It has the template's own words for `title`, `label` and `meanLabel`. */
export function indexTables(scope: Scope, operands: readonly Operand[], across?: ReadonlyMap<string, Text>): Block[] {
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
    ...(across
      ? averaged.flatMap((each) => rowTables(scope, each, across))
      : tables.flatMap((group) => meanTable(scope, group, group.some(isRepeated)))),
    ...(single.length > 0 ? [singleValues(scope, single)] : []),
  ];
}

function nameOf(scope: Scope, { input: { name, variable } }: Operand): Run[] {
  const symbol = symbolOf(scope, undefined, { name, previous: false }).text;
  return variable?.label ? t`${variable.label} (${symbol})` : textOf(symbol);
}

const unitOfOperand = ({ input }: Operand): string | undefined => input.variable?.unit ?? baseYearOf(input);

const periodText = (period: Period): Run =>
  derived(unitOf(period) === "day" ? shortDay(firstDay(period)) : periodInWords(period));

/** `Okt 24`, as a spreadsheet heads its columns. */
function periodHead(period: Period): Run {
  if (unitOf(period) !== "month") return periodText(period);
  const month = monthName(monthOf(firstDay(period))).replace("März", "Mrz");
  return derived(`${month.slice(0, 3)} ${period.slice(2, 4)}`);
}

function sampleText(own: MeanWorking["samples"][number] | undefined): Piece {
  return [own?.value, own?.sample.observation.provisional && !own.value.provisional && PROVISIONAL];
}

function rowTables(scope: Scope, { operand, mean }: Averaged, words: ReadonlyMap<string, Text>): Block[] {
  const lines = groupBy(mean.samples, (each) => Math.floor(mean.samples.indexOf(each) / MOST_IN_A_ROW));
  const meanLabel =
    words.get("meanLabel") ?? joined(["Mittelwert", ...mean.steps.map(({ step }) => stepInWords(step))], ", ");
  const result = mean.steps.at(-1)?.figure ?? mean.unrounded;
  return lines.map((samples, at) => {
    const title = words.get("title") ?? PERIOD_HEADS[unitOf(samples[0].sample.period)];
    const total: Row = { role: "total", cells: [cell(meanLabel), wideCell(samples.length, result)] };
    return table(
      [LABELS, ...samples.map(() => FIGURES)],
      [title, ...samples.map(({ sample }) => periodHead(sample.period))],
      [
        rowOf(words.get("label") ?? nameOf(scope, operand), ...samples.map(sampleText)),
        ...(samples[0].weight ? [rowOf("Gewicht", ...samples.map(({ weight }) => weight))] : []),
        ...(at === lines.length - 1 ? [total] : []),
      ],
    );
  });
}

function meanTable(scope: Scope, group: readonly [Averaged, ...Averaged[]], namesPeriod: boolean): Block[] {
  const [{ mean, operand }] = group;
  const isWeighted = mean.samples.some(({ weight }) => weight);
  const valueHead = ({ operand: each }: Averaged): Piece => [
    group.length > 1 ? symbolOf(scope, undefined, { name: each.input.name, previous: false }).text : "Wert",
    small(unitOfOperand(each) && `\n${unitOfOperand(each)}`),
  ];
  const head = [
    PERIOD_HEADS[unitOf(mean.samples[0]?.sample.period ?? operand.input.day)],
    ...(isWeighted ? ["Gewicht"] : []),
    ...group.map(valueHead),
  ];
  const entries = mean.samples.map(({ sample, weight }, index) => {
    const values = group.map((each) => sampleText(each.mean.samples[index]));
    return rowOf(periodText(sample.period), ...(isWeighted ? [weight] : []), ...values);
  });
  // A long, narrow list is folded into columns side by side.
  const count = entries.length > 4 && FOLDS_BY_WIDTH[head.length];

  const summary = (label: Piece, figureOf: (each: MeanWorking) => Figure | undefined, role?: "total"): Row => ({
    ...(role && { role }),
    cells: [wideCell(head.length - group.length, label), ...group.map((each) => cell(figureOf(each.mean)))],
  });
  const steps = mean.steps.map(({ step }, index) =>
    summary(
      stepInWords(step),
      (each) => each.steps[index]?.figure,
      index === mean.steps.length - 1 ? "total" : undefined,
    ),
  );
  const rows = [
    ...entries,
    summary(isWeighted ? "Summe aus Wert mal Gewicht" : "Summe", (each) => each.sum),
    summary(
      t`Mittelwert (Summe geteilt durch ${mean.divisor})`,
      (each) => each.unrounded,
      steps.length === 0 ? "total" : undefined,
    ),
    ...steps,
  ];
  const columns = head.map((_, index) => (index === 0 ? LABELS : FIGURES));
  const names = group.map((each) => nameOf(scope, each.operand));
  return [
    caption(joined(names, "; "), namesPeriod && derived(`: ${periodOfInput(operand.input)}`)),
    { ...table(columns, head, rows), ...(count && { folds: { count, rows: entries.length } }) },
  ];
}

function singleValues(scope: Scope, operands: readonly Operand[]): Block {
  const rows = operands.map((each) =>
    rowOf(nameOf(scope, each), derived(periodOfInput(each.input) ?? ""), each.figure, unitOfOperand(each)),
  );
  return table([LABELS, LABELS, FIGURES, UNITS], ["Index", "Zeitraum", "Wert", "Einheit"], rows);
}
