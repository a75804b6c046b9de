/** Tariffs from two seeds. `shape` decides formulas and rules, and `values` decides all that is an input of the workbook. */
import { memoryWorld } from "../support/memory.js";
import { HEAD, monthly } from "../support/tariff.js";

function dice(seed) {
  let state = seed * 7919 + 1;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const pick = (...choices) => choices[below(choices.length)];
  const amount = (from, to, places) => (from + below((to - from) * 10 ** places) / 10 ** places).toFixed(places);
  return { below, pick, amount };
}

export const DAY = "2026-04-01";

export function randomTariff(shapeSeed, valueSeed) {
  const [shape, { pick, amount }] = [dice(shapeSeed), dice(valueSeed)];
  const step = (places) => shape.pick("", "", "up ", "down ", "even ") + places;
  const rounding = (places) => shape.pick(`[${step(places)}]`, `[${step(places + 1)}, ${step(places)}]`);
  const maybe = (words) => shape.pick("", words);
  const ratio = () => shape.pick("G/G0", "L/L0", "CO2/R", "round(G/G0; 3)", "trunc(L/L0; 2)", "max(G; L)/100", "Z1S1");
  const clause = (base) =>
    shape.pick(
      `${base} * (0.25 + 0.5 * ${ratio()} + 25 % * ${ratio()})`,
      `${base} + 0.05 * (G - G0) - -0.5 * [L - (L0 - 1)] / 10`,
      `min(${base} * ${ratio()}; ${base} * 1.15)`,
    );
  const price = (id, keys) => `  ${id}: { label: ${id}, ${keys} }\n`;
  const rows = (limits, from, to, first = "") =>
    [...limits, undefined]
      .map((limit, at) => {
        const end = limit ? `, ${shape.pick("up_to", "below")}: ${limit}` : "";
        return `s${at}: { label: Stufe ${at}, net: ${amount(from, to, 2)}${end}${at === 0 ? first : ""} }`;
      })
      .join(", ");
  const tiers = (nets) => nets.map((net, at) => `s${at}: { label: Tarif ${at}, net: ${net} }`).join(", ");
  // Such a product ends in 5 or in 0 just behind the place that is rounded to, and its binary value misses that.
  const ties = ["2", "up 2", "down 2", "even 2", "[3, 2]", "[down 3, even 2]"].flatMap((round, at) =>
    ["0.455 * (T/35)", "-0.455 * (T/35)", "(T + 1000.005) - 1000", "(T * 0.01 + 1000.07) - 1000"].map((formula, each) =>
      price(`T${at}x${each}`, `unit: €, formula: "${formula}", round: ${round}`),
    ),
  );
  const customer = (id) =>
    `  ${id}: { label: Kunde ${id}, kW: ${pick("3", "10", "10.2", "15", "50", "80.5")}, ` +
    `kWh_HT: ${pick(10, 1500, 5000, 25000, 120000)}, kWh_NT: ${pick(0, 0, 500, 12500)} }\n`;

  const body = `decimal: point
vat: ${pick(19, 7, 16)}
variables:
  G: { series: Gas, window: m-8 .. m-5${maybe(`, round: ${rounding(1)}`)} }
  L: { series: Lohn, window: m-6 .. m-4${maybe(`, weights: [${pick(1, 2)}, ${pick(3, 5)}, 4]`)}, round: ${rounding(2)} }
  CO2: { 2024-01-01: ${amount(40, 50, 0)}, 2026-01-01: ${amount(50, 60, 0)} }
  Z1S1: { formula: G / L, round: ${rounding(3)} }
  G0: ${pick("100.0", "80.0", "96.3")}
  L0: ${pick("100.0", "125.0", "104.7")}
  R: ${pick(25, 35, 40)}
  T: ${pick(5, 15, 25, 45, 55, 65, 75, 85, 95)}
  AP0: ${amount(8, 12, 2)}
  Steuer: { label: Steuer, unit: €/MWh, value: ${amount(5, 20, 2)} }
  Netz: { label: Netz, unit: €/Jahr, value: ${amount(20, 90, 2)} }
prices:
${[
  price(
    "AP",
    `unit: ct/kWh, adjust: quarterly, formula: "${clause("AP0")}", round: ${rounding(2)}, billed: kWh, contains: [Steuer]${maybe(", gross_from: exact")}${maybe(', charged: "min(AP; AP0 * 1.055)"')}`,
  ),
  price(
    "BP",
    `unit: €/Monat, adjust: yearly, with: { B0: ${amount(9, 40, 2)} }, formula: "${clause("B0")}", billed: month, contains: [Netz]${maybe(", basis: gross")}${maybe(', charged: "min(BP; 21)"')}`,
  ),
  price(
    "Aufschlag",
    `unit: €/MWh, adjust: quarterly, since: 2025-04-01, start: ${amount(5, 9, 2)}, formula: "previous(Aufschlag) * (0.5 + 0.5 * G/previous(G))", round: ${rounding(2)}, billed: kWh_HT${maybe(`, charged: "min(Aufschlag; previous(Aufschlag) * 1.02)", continues_from: ${shape.pick("formula", "charged")}`)}`,
  ),
  price(
    "Umlage",
    `unit: ct/kWh, adjust: quarterly, formula: { 2025-01-01: AP, 2026-03-01: "AP * 0.15" }, round: 3, gross_round: ${rounding(2)}, billed: kWh_NT`,
  ),
  price("Fest", `unit: €, gross: ${amount(10, 99, 2)}`),
  price("Frei", `unit: €, net: ${amount(1, 9, 2)}, vat: none`),
  price(
    "LP",
    `unit: €/kW/Jahr, billed: kW, tiers: ${shape.pick("zones", "bands")}${maybe(", quantity_round: up 0")}${maybe(`, quantity_min: ${pick(5, 8)}`)}, rows: { ${rows([pick(10, 15), 50], 20, 60, maybe(", unit: €/Jahr, billed: year"))} }`,
  ),
  price("Mindest", `unit: €/Jahr, net: ${amount(100, 700, 2)}, billed: year, minimum_for: LP`),
  price(
    "HP",
    `unit: ct/kWh, billed: kWh, tiers: bands, by: hours${maybe(`, quantity_above: ${pick(100, 2000)}`)}, rows: { ${rows([pick(500, 2500)], 1, 5)} }`,
  ),
  price(
    "BA",
    `unit: ct/kWh, billed: kWh, tiers: best, rows: { ${tiers([amount(8, 9, 2), amount(6, 7, 2), amount(5, 6, 2)])}${maybe(`, floor: { label: Boden, net: ${amount(6, 7, 2)}, minimum_for: [BA, BG] }`)} }`,
  ),
  price(
    "BG",
    `unit: €/Jahr, billed: year, tiers: best, rows: { ${tiers([amount(10, 30, 2), amount(60, 90, 2), amount(200, 300, 2)])} }`,
  ),
  price("Bonus", `unit: €/Jahr, billed: year, net: ${amount(50, 400, 2)}, credit_for: [HP, BP]`),
  price("Rabatt", `unit: €/Jahr, billed: year, net: ${amount(50, 400, 2)}, credit_for: [BP, BG], vat: none`),
  ...ties,
].join("")}customers:
${["a", "b", "c"].map(customer).join("")}`;
  const series = (name) =>
    monthly(
      name,
      "2024-01",
      Array.from({ length: 26 }, (_, month) => amount(100 + month, 103 + month, 1).replace(".", ",")),
    );
  return memoryWorld({ "t.yaml": HEAD + body, "gas.csv": series("Gas"), "lohn.csv": series("Lohn") });
}
