/** Previous prices beside the new ones, and one price over the years. */
import type { Figure } from "../../engine/figure.ts";
import type { HistoryEntry, PriceStep } from "../../engine/history.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { chart } from "../chart.ts";
import type { Chart, Run, Table } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS } from "../table.ts";
import type { Sheet } from "../template/helper.ts";
import { bold, derived, figureText, textOf } from "../text.ts";
import { groupedRows, type Layout, titleOf, withoutMarks } from "./grouped-rows.ts";
import { prefixed } from "./price-table.ts";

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
    return [rowOf(withoutMarks(label), line.row.unit, ...cells)];
  });
  const head = [titleOf(sheet, lines, layout), "Einheit", `bisher ${word}`, `neu ${word}`, "Änderung", "in Prozent"];
  return table(columns, head, rows);
}

export function historyTable(history: readonly HistoryEntry[], unit: string): Table {
  return table(
    [LABELS, FIGURES, HIGHLIGHTED, FIGURES],
    ["gültig ab", `netto in ${unit}`, `brutto in ${unit}`, "Änderung netto"],
    history.map(({ day, net, gross, change }) =>
      rowOf(derived(shortDay(day)), net, gross ? bold(gross) : UNKNOWN, change?.percent && signed(change.percent, "%")),
    ),
  );
}

export function historyChart(history: readonly HistoryEntry[], title: string, which: "net" | "gross"): Chart {
  const shown = history.slice(history.findLastIndex((entry) => !entry[which]) + 1);
  const points = shown.flatMap(({ day, [which]: figure }, index) => {
    const isStep = figure && !shown[index - 1]?.[which]?.amount.value.equals(figure.amount.value);
    return isStep ? { day: shortDay(day), figure } : [];
  });
  return chart(
    "steps",
    `${title}: ${points.map(({ day, figure }) => `ab ${day} ${figure.amount.toGerman()}`).join("; ")}`,
    points.map(({ day, figure }) => ({ label: [derived(day)], value: figureText(figure), at: figure.amount.value })),
  );
}
