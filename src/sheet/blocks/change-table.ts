/** Previous prices beside the new ones, and one price over the years. */
import type { Figure } from "../../engine/figure.ts";
import type { HistoryEntry, PriceStep } from "../../engine/history.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { Exact } from "../../values/exact.ts";
import type { Chart, Run, Table } from "../document.ts";
import type { Sheet } from "../template/helper.ts";
import { bold, cell, derived, figureText, textOf } from "../text.ts";
import { groupedRows, type Layout, titleOf, withoutMarks } from "./grouped-rows.ts";
import { FIGURES, HIGHLIGHTED, LABELS, prefixed, UNITS } from "./price-table.ts";

const UNKNOWN = "–";

export function signed(figure: Figure, unit = ""): Run[] {
  const isRise = !figure.amount.value.isNegative() && !figure.amount.value.isZero();
  return textOf(isRise && derived("+"), figureText(figure, unit));
}

/** `which` is the price whose change is shown. */
export function changeTable(
  sheet: Sheet,
  steps: ReadonlyMap<PriceLine, PriceStep | undefined>,
  layout: Layout,
  which: "net" | "gross",
): Table {
  const lines = [...steps.keys()];
  const word = which === "net" ? "netto" : "brutto";
  const columns = [LABELS, UNITS, FIGURES, HIGHLIGHTED, FIGURES, FIGURES];
  const rows = groupedRows(sheet, lines, layout, columns.length, (line, label) => {
    const step = steps.get(line);
    const { change, percent } = step?.[which] ?? {};
    const cells = [
      step?.before[which] ?? UNKNOWN,
      line.kind === "amount" && bold(prefixed(line, line[which])),
      change ? signed(change) : UNKNOWN,
      percent ? signed(percent, "%") : UNKNOWN,
    ];
    return [{ cells: [cell(withoutMarks(label)), cell(line.row.unit), ...cells.map((each) => cell(each))] }];
  });
  const head = ["Einheit", `bisher ${word}`, `neu ${word}`, "Änderung", "in Prozent"].map((each) => cell(each));
  return { kind: "table", columns, head: [cell(titleOf(sheet, lines, layout)), ...head], rows };
}

export function historyTable(history: readonly HistoryEntry[], unit: string): Table {
  return {
    kind: "table",
    columns: [LABELS, FIGURES, HIGHLIGHTED, FIGURES],
    head: ["gültig ab", `netto in ${unit}`, `brutto in ${unit}`, "Änderung netto"].map((each) => cell(each)),
    rows: history.map(({ day, net, gross, change }) => ({
      cells: [
        cell(derived(shortDay(day))),
        cell(net),
        cell(gross ? bold(gross) : UNKNOWN),
        cell(change?.percent && signed(change.percent, "%")),
      ],
    })),
  };
}

const AXIS_LENGTH = Exact.count(1000);

/** The axis includes zero, so that no step looks larger than it is. */
export function historyChart(history: readonly HistoryEntry[], title: string, which: "net" | "gross"): Chart {
  const shown = history.slice(history.findLastIndex((entry) => !entry[which]) + 1);
  const points = shown.flatMap(({ day, [which]: figure }, index) => {
    const isStep = figure && !shown[index - 1]?.[which]?.amount.value.equals(figure.amount.value);
    return isStep ? { day: shortDay(day), figure } : [];
  });
  const values = [Exact.ZERO, ...points.map(({ figure }) => figure.amount.value)].sort((a, b) => a.compare(b));
  const [low = Exact.ZERO, high = Exact.ZERO] = [values[0], values.at(-1)];
  const positionOf = (value: Exact): number =>
    low.equals(high) ? 0 : Number(value.minus(low).times(AXIS_LENGTH).dividedBy(high.minus(low)).digits(0));
  return {
    kind: "chart",
    shape: "steps",
    spoken: `${title}: ${points.map(({ day, figure }) => `ab ${day} ${figure.amount.toGerman()}`).join("; ")}`,
    zero: positionOf(Exact.ZERO),
    points: points.map(({ day, figure }) => ({
      label: [derived(day)],
      value: figureText(figure),
      position: positionOf(figure.amount.value),
    })),
  };
}
