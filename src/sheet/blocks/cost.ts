/** What a year costs the model customers: in one table, beside an earlier year, or line by line for one of them. */
import type { Calculation } from "../../engine/calculation.ts";
import type { Bill, BillLine, NoBill } from "../../engine/cost/bill.ts";
import { describingUnit, HOW_IT_IS_COMPUTED, quantityUnit } from "../../engine/cost/line-words.ts";
import { whyNoBill } from "../../engine/cost/no-bill.ts";
import type { Figure } from "../../engine/figure.ts";
import { titleParts } from "../../engine/labels.ts";
import type { CostChange, YearlyCost } from "../../engine/yearly-cost.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import type { Block, Cell, Row, Run } from "../document.ts";
import {
  bold,
  caption,
  cell,
  dayText,
  derived,
  figureText,
  joined,
  labelText,
  NO_BREAK,
  paragraph,
  type Piece,
  remark,
  small,
  t,
  wideCell,
} from "../text.ts";
import { signed } from "./change-table.ts";
import { FIGURES, HIGHLIGHTED, LABELS } from "./price-table.ts";

const euros = (figure: Figure): Run[] => figureText(figure, "€");

export function costTable(day: Day, costs: readonly YearlyCost[]): Block[] {
  const rows = costs.map((cost) => {
    const { result } = cost;
    const figures =
      result.kind === "bill"
        ? [cell(euros(result.net)), cell(bold(euros(result.gross))), cell(mixedPrice(result))]
        : [wideCell(3, inShort(result))];
    return { cells: [customerCell(cost), ...figures] };
  });
  const head = ["Musterkunde", "netto im Jahr", "brutto im Jahr", "Mischpreis brutto"].map((each) => cell(each));
  return [
    { kind: "table", columns: [LABELS, FIGURES, HIGHLIGHTED, FIGURES], head, rows },
    remark(
      t`Zwölf Monate zu den Preisen vom ${dayText(day)}. Für den Mischpreis sind die Jahreskosten durch den Verbrauch geteilt.`,
    ),
  ];
}

export function costChangeTable(earlier: Day, day: Day, changes: readonly CostChange[]): Block[] {
  const grossOf = ({ result }: YearlyCost): Piece => (result.kind === "bill" ? euros(result.gross) : inShort(result));
  const rows = changes.map(({ before, after, change }) => ({
    cells: [
      customerCell(after),
      cell(grossOf(before)),
      cell(after.result.kind === "bill" ? bold(grossOf(after)) : grossOf(after)),
      cell(change && signed(change.gross, "€")),
      cell(change?.percent && signed(change.percent, "%")),
    ],
  }));
  const pricesOf = (each: Day): Cell => cell("Preise vom ", derived(shortDay(each)));
  const head = [cell("Musterkunde"), pricesOf(earlier), pricesOf(day), cell("Änderung"), cell("in Prozent")];
  return [
    { kind: "table", columns: [LABELS, FIGURES, HIGHLIGHTED, FIGURES, FIGURES], head, rows },
    remark("Jeweils zwölf Monate bei gleichem Verbrauch, mit Umsatzsteuer."),
  ];
}

export function costBreakdown(calculation: Calculation, cost: YearlyCost): Block[] {
  const { customer, result } = cost;
  const heading = caption("Jahreskosten: ", joined([customer.label, describe(cost)], ", "));
  if (result.kind !== "bill") return [heading, paragraph(whyNoBill(result).de)];
  const lineRow = (line: BillLine<Figure>): Row => {
    const priced = calculation.lines.find(({ row }) => row.id === line.id);
    const label = priced ? labelText(titleParts(calculation.tariff, priced)) : line.label;
    return { cells: [cell(label), cell(product(line)), cell(euros(line.net))] };
  };
  const taxRows = result.taxes.map(({ percent, net, tax }) => ({
    cells: [cell("Umsatzsteuer"), cell(figureText(percent, "%"), " von ", euros(net)), cell(euros(tax))],
  }));
  const total = (label: string, figure: Figure): Row => ({
    role: "total",
    cells: [wideCell(2, label), cell(euros(figure))],
  });
  const rows = [
    ...result.lines.map(lineRow),
    total("Summe netto", result.net),
    ...taxRows,
    total("Jahreskosten brutto", result.gross),
  ];
  const head = ["Preis", "Rechnung", "Betrag"].map((each) => cell(each));
  return [
    heading,
    { kind: "table", columns: [LABELS, LABELS, FIGURES], head, rows },
    remark(result.mixed && t`Das sind im Mittel ${mixedPrice(result)} brutto. `, HOW_IT_IS_COMPUTED),
  ];
}

const mixedPrice = ({ mixed }: Bill<Figure>): Piece => mixed && figureText(mixed.gross, "ct/kWh");

function product({ quantity, isMonthly, price, unit }: BillLine<Figure>): Run[] {
  const amount = quantity && figureText(quantity.amount, quantityUnit(quantity));
  return joined([amount, isMonthly && `12${NO_BREAK}Monate`, figureText(price, unit)], " × ");
}

function describe({ customer: { group, label }, quantities }: YearlyCost): Run[] {
  const amounts = quantities.map(({ of, amount }) => figureText(amount, describingUnit(of, amount.amount)));
  return joined([group !== label && group, ...amounts], ", ");
}

function customerCell(cost: YearlyCost): Cell {
  return cell(joined([cost.customer.label, small(describe(cost))], "\n"));
}

function inShort(reason: NoBill): string {
  if (reason.kind === "text") return reason.text;
  return reason.kind === "missing" ? "Angaben fehlen" : "kein Preis im Tarif";
}
