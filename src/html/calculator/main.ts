/** Runs in the reader's browser. It only reads the fields and shows the result: `billFor` computes, as it does for `cost`. */
import { billFor } from "../../engine/cost/bill.ts";
import { type QuantityNames, whyNoBill } from "../../engine/cost/no-bill.ts";
import { quantitiesOf, type RateCard } from "../../engine/cost/rate-card.ts";
import { QUANTITIES, type Quantity, readQuantity } from "../../tariff/billing-quantities.ts";
import type { Amount } from "../../values/amount.ts";
import { Report } from "../../values/diagnostic.ts";
import { IDS } from "./ids.ts";
import { linesTable, summaryOf } from "./result.ts";

const byId = (id: string): HTMLElement | null => document.getElementById(id);

function update(card: RateCard, names: QuantityNames): void {
  const group = (byId(IDS.field("group")) as HTMLSelectElement | null)?.value;
  const needed = card.plans.filter((plan) => plan.group === group).flatMap(quantitiesOf);
  const quantities: Partial<Record<Quantity, Amount>> = {};
  let isReadable = true;
  for (const quantity of QUANTITIES) {
    const input = byId(IDS.field(quantity)) as HTMLInputElement | null;
    input?.parentElement?.toggleAttribute("hidden", !needed.includes(quantity));
    if (!input || !needed.includes(quantity)) continue;
    const { amount, fault } = read(quantity, input);
    input.setAttribute("aria-invalid", String(fault !== ""));
    byId(IDS.fault(quantity))?.replaceChildren(fault);
    if (amount) quantities[quantity] = amount;
    if (fault) isReadable = false;
  }
  if (!isReadable) return show(["Bitte prüfen Sie die markierte Angabe."]);
  const bill = billFor(card, { group, quantities });
  if (bill.kind === "bill") show(summaryOf(bill), linesTable(bill));
  else show([whyNoBill(bill, names).de]);
}

/**
 * The page is German, so 27.000 is twenty-seven thousand, as everywhere else on it. But a phone's keypad may offer
 * only the comma, so whoever types 14,000 is asked what is meant.
 */
function read(
  quantity: Quantity,
  { value, defaultValue }: HTMLInputElement,
): { amount: Amount | undefined; fault: string } {
  const report = new Report();
  // "12," is on its way to "12,5".
  const typed = value.trim().replace(/(\d),$/, "$1");
  const convention = typed.includes(",") && value !== defaultValue ? "mixed" : "comma";
  const amount = typed ? report.attempt(() => readQuantity(quantity, typed, convention)) : undefined;
  return { amount, fault: report.diagnostics.map(({ hint }) => hint.de).join(" ") };
}

function show(summary: readonly (Node | string)[], ...lines: readonly Node[]): void {
  byId(IDS.summary)?.replaceChildren(...summary);
  byId(IDS.lines)?.replaceChildren(...lines);
}

const form = byId(IDS.form);
if (form?.dataset.card) {
  const card = JSON.parse(form.dataset.card) as RateCard;
  const names = JSON.parse(form.dataset.names ?? "{}") as QuantityNames;
  form.addEventListener("input", () => update(card, names));
  form.addEventListener("submit", (event) => event.preventDefault());
  update(card, names);
}
