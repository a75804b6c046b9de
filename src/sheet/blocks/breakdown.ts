/** The table of § 2 Abs. 3 StromGVV and GasGVV: a column for each price, from brutto down to the supplier's own share. */
import { breakdownOf, breakdownSince } from "../../engine/breakdown.ts";
import type { Calculation } from "../../engine/calculation.ts";
import type { Figure } from "../../engine/figure.ts";
import { previousPrice } from "../../engine/history.ts";
import { alsoPer } from "../../engine/per-period.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import type { Breakdown } from "../../engine/published-sheet.ts";
import { groupBy } from "../../values/group.ts";
import type { Row, Table, Text } from "../document.ts";
import { FIGURES, LABELS, rowOf } from "../table.ts";
import { bold, cell, figureText, joined, type Piece, plainText, textOf, wideCell } from "../text.ts";
import { signed } from "./change-table.ts";
import { vatKey } from "./price-table.ts";
import { type HeadPath, nestedHeads, variantsOf } from "./variants.ts";

export interface BreakdownOptions {
  readonly withGross: boolean;
  readonly withPrevious: boolean;
  readonly title: Text | undefined;
  readonly sumLabel: Piece;
  /** Without it, the rest is not printed. */
  readonly restLabel: Piece;
}

interface Column {
  readonly heads: HeadPath;
  readonly breakdown: Breakdown<Figure>;
  readonly net: Figure;
  readonly gross: Figure | undefined;
  /** Absent in a column of changes. */
  readonly line?: AmountLine;
}

/** More figures do not fit beside the names of the levies. */
const MOST_COLUMNS = 6;

export function breakdownTables(
  calculation: Calculation,
  lines: readonly AmountLine[],
  options: BreakdownOptions,
): Table[] {
  const variants = groupBy(variantsOf(calculation.tariff, lines), ({ name }) => plainText(name));
  const stretches = variants.flatMap((same) => {
    const prices = same.map(({ line, price, name, detail }) => {
      const head = joined([price.label, detail, line.row.unit], "\n");
      return columnsOf(calculation, line, [name, head], options.withPrevious);
    });
    return prices.flat().length > MOST_COLUMNS ? prices : [prices.flat()];
  });
  const tables: Column[][] = [];
  for (const stretch of stretches.filter(({ length }) => length > 0)) {
    const last = tables.at(-1);
    if (last && last.length + stretch.length <= MOST_COLUMNS) last.push(...stretch);
    else tables.push(stretch);
  }
  return tables.map((columns) => tableOf(columns, options));
}

function columnsOf(calculation: Calculation, line: AmountLine, heads: HeadPath, withPrevious: boolean): Column[] {
  const breakdown = breakdownOf(calculation.engine, line);
  if (!breakdown) return [];
  const now = { heads, breakdown, net: line.net, gross: line.gross, line };
  const step = withPrevious && previousPrice(calculation, line);
  const since = step && breakdownSince(calculation.engine, line, step.before.day);
  // The old components must add up to the price that was published, which today's files may no longer give.
  if (!step || !since || !since.line.net.amount.value.equals(step.before.net.amount.value)) return [now];
  const under = (name: string): HeadPath => [...heads, textOf(name)];
  return [
    { ...step.before, heads: under("bisher"), breakdown: since.before, line: since.line },
    { ...now, heads: under("neu") },
    { heads: under("Änderung"), breakdown: since.change, net: step.net.change, gross: step.gross?.change },
  ];
}

function tableOf(all: readonly Column[], { withGross, title, sumLabel, restLabel }: BreakdownOptions): Table {
  const { heads, columns } = nestedHeads(all, (column) => column.heads);
  const row = (name: Piece, figureOf: (column: Column) => Figure | undefined, style = textOf): Row =>
    rowOf(
      style(name),
      ...columns.map((column) => {
        const figure = figureOf(column);
        return figure && style(column.line ? figure : signed(figure));
      }),
    );
  const lines = columns.flatMap(({ line }) => line ?? []);
  const restated = [...new Set(lines.flatMap(alsoPer).map(({ unit }) => unit))].map((unit) =>
    row(
      `entspricht in ${unit}`,
      ({ line }) => line && alsoPer(line).find((each) => each.unit === unit)?.[withGross ? "gross" : "net"],
    ),
  );
  const taxes = groupBy(
    lines.filter(({ isVatDue }) => isVatDue),
    vatKey,
  ).map(([first]) =>
    row(["Umsatzsteuer ", figureText(first.vat, "%")], ({ line }) =>
      line && vatKey(line) === vatKey(first) ? line.tax : undefined,
    ),
  );
  const net = row("Nettopreis", (column) => column.net, bold);
  const members = (rows: readonly Row[]): Row[] => rows.map((each) => ({ ...each, role: "member" }));
  return {
    kind: "table",
    columns: [LABELS, ...columns.map(() => FIGURES)],
    head: [cell(title ?? "Bestandteil"), ...heads],
    rows: [
      ...(withGross
        ? [row("Bruttopreis", ({ gross }) => gross, bold), ...members([...restated, ...taxes]), net]
        : [net, ...members(restated)]),
      { role: "group", cells: [wideCell(columns.length + 1, "Im Nettopreis enthalten")] },
      ...members(componentLines(columns).map(({ label, figures }) => row(label, (column) => figures.get(column)))),
      { ...row(sumLabel, ({ breakdown }) => breakdown.sum), role: "total" },
      ...(restLabel ? [{ ...row(restLabel, ({ breakdown }) => breakdown.rest), role: "total" as const }] : []),
    ],
  };
}

/** Components with one label share a line, as the network charges per kWh and per year may. */
function componentLines(columns: readonly Column[]): { label: string; figures: Map<Column, Figure> }[] {
  const lines: ReturnType<typeof componentLines> = [];
  for (const column of columns) {
    for (const { label, amount } of column.breakdown.components) {
      const line = lines.find((each) => each.label === label && !each.figures.has(column));
      if (line) line.figures.set(column, amount);
      else lines.push({ label, figures: new Map([[column, amount]]) });
    }
  }
  return lines;
}
