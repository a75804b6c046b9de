import { describe, expect, test } from "vitest";
import { missingValues } from "../../src/engine/missing.ts";
import { totalsPerKwh } from "../../src/engine/total-per-kwh.ts";
import { unitFactor } from "../../src/engine/units.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { calculated, priced } from "../support/tariff.js";

const DAY = "2026-01-01";
const LEVIES = `
sector: electricity
variables:
  Steuer: { label: Stromsteuer, unit: ct/kWh, value: "2,050" }
  KWKG: { label: KWKG-Umlage, unit: €/MWh, value: { 2025: "2,77", 2026: "4,46" } }
  Netz: { label: Netzentgelt, unit: €/Jahr, value: "80,00" }
prices:
`;
const price = (keys) => `${LEVIES}  P: { label: Preis, ${keys} }\n`;
const amountsOf = ({ contains: { components, sum, rest } }) => [...components.map(({ amount }) => amount), sum, rest];

describe("components", () => {
  test.each([
    ['unit: ct/kWh, net: "35,60", contains: [Steuer, KWKG]', "2.050 0.446 2.496 33.104"],
    ['unit: ct/kWh, net: "35,60", contains: "Steuer, KWKG"', "2.050 0.446 2.496 33.104"],
    ['unit: €/MWh, net: "356,00", contains: [Steuer, KWKG]', "20.50 4.46 24.96 331.04"],
    ['unit: €/Monat, net: "12,50", contains: Netz', "6.67 6.67 5.83"],
    ['unit: ct/kWh, gross: "37,28", contains: Steuer', "2.050 2.050 29.280"],
    ['unit: ct/kWh, formula: "19,608 + Steuer", round: 3, contains: Steuer', "2.050 2.050 19.608"],
    ['unit: ct/kWh, net: "30,00", contains: Steuer, with: { Steuer: "0,05" }', "0.05 0.05 29.95"],
    ['unit: ct/kWh, net: "30,00", contains: { 2025: [Steuer, KWKG], 2026: Steuer }', "2.050 2.050 27.950"],
  ])("%s", async (keys, amounts) => {
    expect(amountsOf((await priced(price(keys), DAY)).P).join(" ")).toBe(amounts);
  });

  test.each([
    ["contains: [Steuer, Netz]", DAY, "component-unit"],
    ["contains: [Steuer, Steuer]", DAY, "contained-twice"],
    ["contains: [Stuer]", DAY, "unknown-name"],
    ["contains: [KWKG]", "2027-01-01", "missing-value"],
  ])("%s on %s is refused at its line", async (keys, day, code) => {
    await expect(priced(price(`unit: ct/kWh, net: 30, ${keys}`), day)).rejects.toMatchObject({
      diagnostics: [{ code, span: { line: expect.any(Number) } }],
    });
  });

  test("are listed as missing together with their price", async () => {
    const { engine } = await calculated(price("unit: ct/kWh, net: { 2026: 30 }, contains: KWKG"), DAY);
    expect(missingValues(engine, "2027-01-01").map(({ name }) => name)).toEqual(["P", "KWKG"]);
  });

  test("that exceed the price give a warning", async () => {
    const report = new Report();
    const { P } = await priced(price('unit: €/Jahr, net: "60,00", contains: Netz'), DAY, { report });
    expect(P.contains.rest).toBe("-20.00");
    expect(report.diagnostics.map(({ code }) => code)).toEqual(["components-exceed-price"]);
  });
});

test.each([
  ["€/GJ", "ct/kWh", DAY, "0.36"],
  ["EUR/a", "€/Tag", DAY, "1/365"],
  ["€/Jahr", "€/Tag", "2028-01-01", "1/366"],
  ["€/MW/Monat", "€ je kW und Jahr", DAY, "0.012"],
  ["€/kW/Jahr", "€/Jahr", DAY, undefined],
  ["kWh", "ct/kWh", DAY, undefined],
])("%s in %s on %s takes the factor %s", (from, to, day, factor) => {
  const found = unitFactor(from, to, day);
  expect(found && (found.placesInFull() ? found.digits(found.placesInFull()) : String(found))).toBe(factor);
});

describe("the total per kWh", () => {
  const totals = async (...prices) => {
    const body = `sector: heat\nprices:\n${prices.map((each) => `  ${each.replace("{", "{ label: Preis,")}\n`).join("")}`;
    return totalsPerKwh(await calculated(body, DAY)).map(({ parts, groups = [], net, gross }) =>
      [...groups, parts.map(({ row }) => row.id).join("+"), net, gross].join(" "),
    );
  };
  const AP = 'AP: { unit: ct/kWh, billed: kWh, net: "12,000" }';
  const EP = 'EP: { unit: €/MWh, kind: emission, net: "15,03" }';
  const tiered = (id, limit) =>
    `${id}: { unit: ct/kWh, billed: kWh, tiers: bands, rows: { a: { label: a, up_to: ${limit}, net: 12 }, b: { label: b, net: 10 } } }`;

  test("adds prices in different units, and then VAT", async () => {
    expect(await totals(AP, EP)).toEqual(["AP+EP 13.503 16.069"]);
    expect(await totals('AP: { unit: €/GJ, net: "30,00" }', EP)).toEqual(["AP+EP 12.3030 14.6406"]);
  });

  test("is given for each tier and each group", async () => {
    expect(await totals(tiered("AP", 100), EP)).toEqual(["AP.a+EP 13.503 16.069", "AP.b+EP 11.503 13.689"]);
    expect(await totals(tiered("AP", 100), tiered("U", 100))).toEqual(["AP.a+U.a 24.00 28.56", "AP.b+U.b 20.00 23.80"]);
    const levy = "U: { unit: ct/kWh, billed: kWh, group: Nord, net: 1 }";
    const base = "GP: { unit: €/Jahr, billed: year, group: Süd, net: 1 }";
    expect(await totals(AP, EP, levy, base)).toEqual(["Nord AP+EP+U 14.503 17.259", "Süd AP+EP 13.503 16.069"]);
  });

  test.each([
    ["one price", [AP]],
    ["different tiers", [tiered("AP", 100), tiered("U", 200)]],
    ["a work price that may be paid on top or instead", [AP, EP, "Bau: { unit: ct/kWh, net: 20 }"]],
    ["an emission price within the work price", ['AP: { unit: €/MWh, billed: kWh, formula: "100 + EP" }', EP]],
    ["an emission price that is contained", ["AP: { unit: ct/kWh, net: 12, contains: EP }", EP]],
    ["a levy in a unit that is not understood", [AP, EP, "U: { unit: ct/kWh Gas, kind: levy, net: 1 }"]],
    [
      "a price of which one row is billed",
      ["AP: { unit: ct/kWh, rows: { a: { label: a, billed: kWh, net: 1 }, b: { label: b, net: 2 } } }", EP],
    ],
    ["a lowest price", ["AP: { unit: ct/kWh, prefix: ab, net: 12 }", EP]],
    ["a text", [AP, EP, "U: { unit: ct/kWh, kind: levy, text: nach Aufwand }"]],
  ])("is absent for %s", async (_, prices) => {
    expect(await totals(...prices)).toEqual([]);
  });
});
