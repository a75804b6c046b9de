/** What a year costs one contract: in a few sentences, and line by line so that the customer can follow it. */
import type { Calculation } from "../../engine/calculation.ts";
import type { Bill } from "../../engine/cost/bill.ts";
import { HOW_IT_IS_COMPUTED } from "../../engine/cost/line-words.ts";
import type { Figure } from "../../engine/figure.ts";
import type { OwnCost } from "../../engine/own-cost.ts";
import { groupBy } from "../../values/group.ts";
import type { Block, Row } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table } from "../table.ts";
import { bold, caption, figureText, paragraph, remark, small, t } from "../text.ts";
import { signed } from "./change-table.ts";
import { describe, euros, lineLabel, product } from "./cost.ts";

export function ownCostSummary(cost: OwnCost): Block[] {
  const { result, previous, instalment } = cost;
  const isSame = previous?.gross.amount.value.isZero();
  const before = isSame
    ? ", so viel wie bisher"
    : previous && t` statt bisher ${euros(previous.bill.gross)} (${signed(previous.gross, "€")})`;
  const proposal =
    instalment &&
    t` Dafür schlagen wir Ihnen ${instalment.count} Abschläge von je ${bold(euros(instalment.amount))} vor, auf ganze Euro gerundet.`;
  const total = t`Mit Ihren Werten (${describe(cost)}) kostet ein Jahr ${bold(euros(result.gross))} brutto${before}.`;
  return [paragraph(bold("Was das für Sie bedeutet. "), total, proposal)];
}

export function ownCostTable(calculation: Calculation, cost: OwnCost): Block[] {
  const bills = [...(cost.previous ? [cost.previous.bill] : []), cost.result];
  const entries = bills.map((bill) => ({
    lines: bill.lines.map((line) => ({
      key: line.id,
      label: lineLabel(calculation, line),
      cells: [small(product(line)), euros(line.net)],
    })),
    taxes: bill.taxes.map(({ percent, net, tax }, at) => ({
      key: String(at),
      label: "Umsatzsteuer",
      cells: [small(t`${figureText(percent, "%")} von ${euros(net)}`), euros(tax)],
    })),
  }));
  // A line that only one of the bills has, as after a change of tier, leaves a gap in the other.
  const sideBySide = (kind: "lines" | "taxes"): Row[] =>
    groupBy(entries.map((each) => [...each[kind]]).flat(), ({ key }) => key).map(([{ key, label }]) =>
      rowOf(label, ...entries.flatMap((each) => each[kind].find((entry) => entry.key === key)?.cells ?? [[], t`–`])),
    );
  const total = (label: string, of: (bill: Bill<Figure>) => Figure): Row => ({
    ...rowOf(label, ...bills.flatMap((bill) => ["", euros(of(bill))])),
    role: "total",
  });
  const rows = [
    ...sideBySide("lines"),
    total("Summe netto", ({ net }) => net),
    ...sideBySide("taxes"),
    total("Summe brutto", ({ gross }) => gross),
  ];
  const head = cost.previous ? ["Rechnung bisher", "bisher", "Rechnung neu", "neu"] : ["Rechnung", "Betrag"];
  const columns = [LABELS, ...bills.flatMap((bill) => [LABELS, bill === cost.result ? HIGHLIGHTED : FIGURES])];
  return [
    caption("Ihre Jahreskosten: ", describe(cost)),
    table(columns, ["Preis", ...head], rows),
    remark(HOW_IT_IS_COMPUTED),
  ];
}
