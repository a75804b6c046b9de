/** What a year costs the model customers: in one table, beside an earlier year, or line by line for one of them. */
import type { Calculation } from "../../engine/calculation.ts";
import type { Bill, BillLine, NoBill } from "../../engine/cost/bill.ts";
import { CAPPED, describingUnit, HOW_IT_IS_COMPUTED, quantityUnit } from "../../engine/cost/line-words.ts";
import { whyNoBill } from "../../engine/cost/no-bill.ts";
import type { Figure } from "../../engine/figure.ts";
import { titleParts } from "../../engine/labels.ts";
import type { CostChange, YearlyCost } from "../../engine/yearly-cost.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import type { Block, Row, Run } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, passingBesideNames, rowOf, table } from "../table.ts";
import {
  bold,
  caption,
  cell,
  dayText,
  figureText,
  joined,
  labelText,
  NO_BREAK,
  paragraph,
  passing,
  type Piece,
  remark,
  small,
  t,
  wideCell,
} from "../text.ts";
import { signed } from "./change-table.ts";

type Side = "net" | "gross";

export const euros = (figure: Figure): Run[] => figureText(figure, "€");

/** Only the customers are wording. The other columns and the remark depend on whether last year's prices are known. */
function customerTable(head: readonly string[], rows: readonly Row[], note: Piece): Block[] {
  const columns = [LABELS, ...head.map((_, at) => (at === Math.min(1, head.length - 1) ? HIGHLIGHTED : FIGURES))];
  return [passingBesideNames(table(columns, ["Musterkunde", ...head], rows)), remark(passing(note))];
}

export function costTable(day: Day, costs: readonly YearlyCost[], side: Side): Block[] {
  const hasMixed = side === "gross" && costs.some(({ result }) => result.kind === "bill" && result.mixed);
  const isTaxed = costs.some(
    ({ result }) => result.kind === "bill" && !result.gross.amount.value.equals(result.net.amount.value),
  );
  const totals =
    side === "net" ? ["netto im Jahr"] : isTaxed || hasMixed ? ["netto im Jahr", "brutto im Jahr"] : ["Betrag im Jahr"];
  const head = [...totals, ...(hasMixed ? ["Mischpreis brutto"] : [])];
  const rows = costs.map((cost) => {
    const { result } = cost;
    if (result.kind !== "bill") return { cells: [cell(customerText(cost)), wideCell(head.length, inShort(result))] };
    const figures = [euros(result.net), bold(euros(result.gross)), mixedPrice(result)];
    return rowOf(customerText(cost), ...figures.slice(0, head.length));
  });
  const mixed = hasMixed && " Für den Mischpreis sind die Jahreskosten durch den Verbrauch geteilt.";
  return customerTable(head, rows, t`Zwölf Monate zu den Preisen vom ${dayText(day)}.${mixed}`);
}

export function costChangeTable(earlier: Day, day: Day, changes: readonly CostChange[], side: Side): Block[] {
  const costOf = ({ result }: YearlyCost): Piece => (result.kind === "bill" ? euros(result[side]) : inShort(result));
  const rows = changes.map(({ before, after, change }) =>
    rowOf(
      customerText(after),
      costOf(before),
      after.result.kind === "bill" ? bold(costOf(after)) : costOf(after),
      change && signed(change[side], "€"),
      ...(side === "gross" ? [change?.percent && signed(change.percent, "%")] : []),
    ),
  );
  const head = [`Preise vom ${shortDay(earlier)}`, `Preise vom ${shortDay(day)}`, "Änderung"];
  const note = `Jeweils zwölf Monate bei gleichem Verbrauch, ${side === "gross" ? "mit" : "ohne"} Umsatzsteuer.`;
  // The percentage is that of the gross cost.
  return customerTable(side === "gross" ? [...head, "in Prozent"] : head, rows, note);
}

export function costBreakdown(calculation: Calculation, cost: YearlyCost): Block[] {
  const { customer, result } = cost;
  const heading = caption("Jahreskosten: ", joined([customer.label, describe(cost)], ", "));
  if (result.kind !== "bill") return [heading, paragraph(whyNoBill(result).de)];
  const lineRow = (line: BillLine<Figure>): Row => rowOf(lineLabel(calculation, line), product(line), euros(line.net));
  const taxRows = result.taxes.map(({ percent, net, tax }) =>
    rowOf("Umsatzsteuer", t`${figureText(percent, "%")} von ${euros(net)}`, euros(tax)),
  );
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
  return [
    heading,
    table([LABELS, LABELS, FIGURES], ["Preis", "Rechnung", "Betrag"], rows),
    remark(result.mixed && t`Das sind im Mittel ${mixedPrice(result)} brutto. `, HOW_IT_IS_COMPUTED),
  ];
}

export function lineLabel({ tariff, lines }: Calculation, { id, label }: BillLine<Figure>): Piece {
  const priced = lines.find(({ row }) => row.id === id);
  return priced ? labelText(titleParts(tariff, priced)) : label;
}

const mixedPrice = ({ mixed }: Bill<Figure>): Piece => mixed && figureText(mixed.gross, "ct/kWh");

export function product({ quantity, isMonthly, price, unit, isCapped }: BillLine<Figure>): Run[] {
  const amount = quantity && figureText(quantity.amount, quantityUnit(quantity));
  const factors = joined([amount, isMonthly && `12${NO_BREAK}Monate`, figureText(price, unit)], " × ");
  return t`${factors}${isCapped && CAPPED}`;
}

export function describe({ customer: { group, label }, quantities }: YearlyCost): Run[] {
  const amounts = quantities.map(({ of, amount }) => figureText(amount, describingUnit(of, amount.amount)));
  return joined([group !== label && group, ...amounts], ", ");
}

const customerText = (cost: YearlyCost): Run[] => joined([cost.customer.label, small(describe(cost))], "\n");

function inShort(reason: NoBill): string {
  if (reason.kind === "text") return reason.text;
  return reason.kind === "missing" ? "Angaben fehlen" : "kein Preis im Tarif";
}
