/** A bill as elements. Nothing is parsed as HTML, so a label stays text. */
import type { Bill, BillLine } from "../../engine/cost/bill.ts";
import { CAPPED, quantityUnit } from "../../engine/cost/line-words.ts";
import type { Amount } from "../../values/amount.ts";

type Content = Node | string;

function make(name: string, attributes: Readonly<Record<string, string>>, ...content: readonly Content[]): HTMLElement {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...content);
  return element;
}

const spelt = (amount: Amount, unit: string): string => amount.toGerman() + (unit && `\u00a0${unit}`);

export function summaryOf({ gross, mixed }: Bill): Content[] {
  const perKwh = mixed ? ` Das sind im Mittel ${spelt(mixed.gross, "ct/kWh")}.` : "";
  return [make("strong", {}, spelt(gross, "€")), ` im Jahr, mit Umsatzsteuer.${perKwh}`];
}

export function linesTable({ lines, net, taxes, gross }: Bill): HTMLElement {
  const head = make(
    "tr",
    {},
    make("th", { scope: "col" }, "Preis"),
    make("th", { scope: "col", class: "right" }, "Betrag"),
  );
  const rows = [
    ...lines.map((line) => row(line.label, product(line), line.net)),
    row("Summe netto", undefined, net),
    ...taxes.map((each) => row("Umsatzsteuer", `${spelt(each.percent, "%")} von ${spelt(each.net, "€")}`, each.tax)),
    row("Jahreskosten brutto", undefined, gross),
  ];
  return make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows));
}

/** A row without a working is a total. */
function row(label: string, working: string | undefined, amount: Amount): HTMLElement {
  const name = make("th", { scope: "row" }, label, ...(working ? [" ", make("small", {}, working)] : []));
  return make("tr", working ? {} : { class: "total" }, name, make("td", { class: "right" }, spelt(amount, "€")));
}

function product({ quantity, isMonthly, price, unit, isCapped }: BillLine): string {
  const factors = [quantity && spelt(quantity.amount, quantityUnit(quantity)), isMonthly && "12\u00a0Monate"];
  return [...factors, spelt(price, unit)].filter(Boolean).join(" × ") + (isCapped ? CAPPED : "");
}
