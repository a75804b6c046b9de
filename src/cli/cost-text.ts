/** The yearly cost in the terminal. */
import type { Consumption, CustomerCost, ModelCosts } from "../app/cost.ts";
import { CAPPED } from "../engine/cost/line-words.ts";
import { isRegister, QUANTITIES, QUANTITY_FACTS } from "../tariff/billing-quantities.ts";
import { Amount } from "../values/amount.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Cost, CostLine } from "../values/results.ts";
import type { Terminal } from "./terminal.ts";
import { textTable } from "./text-table.ts";

const german = (amount: string, unit: string | null): string => `${Amount.of(amount).toGerman()} ${unit ?? ""}`.trim();

export function customerCostText(cost: CustomerCost, terminal: Terminal): string {
  const total = (de: string, en: string, amount: string): string[] => [
    terminal.say({ de, en }),
    "",
    german(amount, "€"),
  ];
  const taxes = cost.taxes.map(({ vat, net, tax }) => {
    const [rate, base] = [german(vat, "%"), german(net, "€")];
    return total(`Umsatzsteuer, ${rate} auf ${base}`, `VAT, ${rate} of ${base}`, tax);
  });
  const rows = [
    ...cost.lines.map((line) => [line.label, product(line, terminal), german(line.net, "€")]),
    [],
    total("Summe netto", "Net", cost.net),
    ...taxes,
    total("Jahreskosten brutto", "Gross for the year", cost.gross),
  ];
  const heading = `${headingOf(cost, terminal)}\n${described(cost, terminal)}`;
  return [heading, textTable(rows, "llr"), mixedPrice(cost, terminal), provisionalNote(cost, terminal)]
    .filter(Boolean)
    .join("\n\n");
}

export function modelCostsText(costs: ModelCosts, terminal: Terminal): string {
  const hasMixed = costs.customers.some(({ cost }) => cost?.gross_ct_per_kwh);
  const head = terminal.say({
    de: `Musterkunde||netto|brutto|${hasMixed ? "ct/kWh brutto" : ""}`,
    en: `model customer||net|gross|${hasMixed ? "ct/kWh gross" : ""}`,
  });
  const rows = costs.customers.map(({ cost, reason, ...customer }) => [
    customer.label,
    described(customer, terminal),
    ...(cost
      ? [
          german(cost.net, "€"),
          german(cost.gross, "€"),
          cost.gross_ct_per_kwh === null ? "" : german(cost.gross_ct_per_kwh, ""),
          provisionalNote(cost, terminal),
        ]
      : ["–", "–", hasMixed ? "–" : "", terminal.say(reason)]),
  ]);
  return `${headingOf(costs, terminal)}\n\n${textTable([head.split("|"), ...rows], "llrrrl")}`;
}

function headingOf({ title, date }: CustomerCost | ModelCosts, terminal: Terminal): string {
  return terminal.say({
    de: `${title}: zwölf Monate zu den Preisen vom ${shortDay(date)}`,
    en: `${title}: twelve months at the prices of ${shortDay(date)}`,
  });
}

function described({ group, quantities }: Consumption, terminal: Terminal): string {
  const parts = QUANTITIES.flatMap((quantity) => {
    const [amount, { unit, name }] = [quantities[quantity], QUANTITY_FACTS[quantity]];
    if (amount === undefined) return [];
    if (isRegister(quantity)) return german(amount, quantity.replace("_", " "));
    return unit && quantity !== "meter_size" ? german(amount, unit) : `${terminal.say(name)} ${german(amount, unit)}`;
  });
  return [...(group === null ? [] : [group]), ...parts].join(", ");
}

function product({ quantity, quantity_unit, monthly, price, unit, capped }: CostLine, terminal: Terminal): string {
  const factors = [
    ...(quantity === null ? [] : [german(quantity, quantity_unit)]),
    ...(monthly ? [terminal.say({ de: "12 Monate", en: "12 months" })] : []),
    german(price, unit),
  ];
  return factors.join(" × ") + (capped ? terminal.say({ de: CAPPED, en: ", limited to the cost" }) : "");
}

function mixedPrice({ net_ct_per_kwh: net, gross_ct_per_kwh: gross }: Cost, terminal: Terminal): string {
  if (net === null || gross === null) return "";
  return terminal.say({
    de: `Mischpreis: ${german(gross, "ct/kWh")} brutto, ${german(net, "ct/kWh")} netto`,
    en: `Mixed price: ${german(gross, "ct/kWh")} gross, ${german(net, "ct/kWh")} net`,
  });
}

const provisionalNote = ({ provisional }: Cost, terminal: Terminal): string =>
  provisional
    ? terminal.say({ de: "Vorläufig: Es fehlen noch Werte.", en: "Provisional: values are still missing." })
    : "";
