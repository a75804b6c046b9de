import { expect, test } from "vitest";
import { buildSheet } from "../../src/app/build.ts";
import { checkTariff } from "../../src/app/check.ts";
import { calculateTariff } from "../../src/app/open.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { readPublished } from "../../src/record/read.ts";
import { sectorNamedBy } from "../../src/tariff/sector.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld, refusal } from "../support/memory.js";

const worldWith = (keys, price = "unit: €/Jahr, billed: year") =>
  memoryWorld({
    "t.yaml": `format: 1\n${keys}\nsupplier: { name: Werke GmbH }\nprices:\n  P: { label: Preis, net: 100, ${price} }\n`,
  });
const calculated = (world, day = "2023-01-01", report = new Report()) =>
  calculateTariff(world, "t.yaml", day, {}, report);
const grossOf = (calculation) => pricesOf(calculation).prices[0].gross;

test.each([
  ["sector: heat", "2023-01-01", "107.00"],
  ["sector: gas", "2022-09-30", "119.00"],
  ["sector: gas", "2022-10-01", "107.00"],
  ["sector: gas", "2024-04-01", "119.00"],
  ["sector: electricity", "2023-01-01", "119.00"],
  ["sector: electricity", "2020-07-01", "116.00"],
  ["sector: water", "2026-01-01", "107.00"],
  ["sector: water", "2020-07-01", "105.00"],
  ["sector: water\nvat: standard", "2026-01-01", "119.00"],
  ["sector: wastewater\nvat: none", "2026-01-01", "100.00"],
  ["vat: standard", "2023-01-01", "119.00"],
])("with %j, 100 € net on %s are %s gross, also from the PDF's record", async (keys, day, gross) => {
  const world = worldWith(`title: Preisblatt Strom\n${keys}`);
  const { composed, files } = await buildSheet(world, "t.yaml", day, {}, new Report());
  expect(grossOf(composed.calculation)).toBe(gross);
  expect(grossOf((await readPublished(files[0].bytes, "t.pdf")).calculation)).toBe(gross);
});

test("a tariff that names no supply stays heat, and so may one whose prices all state their rate", async () => {
  expect(grossOf(await calculated(worldWith("title: Preisblatt")))).toBe("107.00");
  expect(grossOf(await calculated(worldWith("title: Strom", "unit: €, vat: 19")))).toBe("119.00");
});

test.each([
  ["title: Preisblatt Strom", "sector-unclear", 2],
  ["title: Preisblatt\nsector: wastewater", "sector-needs-vat", 3],
])("%j is refused", async (keys, code, line) => {
  expect(await refusal(() => calculated(worldWith(keys)))).toMatchObject([{ code, span: { line } }]);
});

test("a misspelt sector is one fault, not two", async () => {
  expect(await refusal(() => calculated(worldWith("title: Strom\nsector: strom")))).toHaveLength(1);
});

test.each([
  ["water", "unit: €", ["fee-vat"]],
  ["water", "unit: €, vat: reduced", []],
  ["water", "unit: €/m³", []],
  ["water", "unit: €/Monat", []],
  ["gas", "unit: €", ["fee-vat"]],
  ["electricity", "unit: €", []],
])("a fee does not silently get the rate of the supply: %s, %s", async (sector, price, codes) => {
  const report = new Report();
  await calculated(worldWith(`title: Preisblatt\nsector: ${sector}`, price), "2023-01-01", report);
  expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each(
  Object.entries({
    electricity: [
      "Wärmepumpenstrom",
      "Wärmestrom",
      "Strompreise 2026",
      "Ökostrom-Basis",
      "StromPlus",
      "Wärme und Strom",
    ],
    gas: ["Grundversorgung Erdgas", "GASPREISE", "Netzentgelte Gas", "Biogas-Tarif"],
    water: ["Preisblatt Trinkwasser", "Wasserversorgung", "Wasser- und Abwasserpreise"],
    wastewater: ["Abwassergebühren", "Schmutzwasserentsorgung", "Entgelte der Stadtentwässerung"],
    none: [
      "Fernwärme aus Biogas",
      "Wärme aus Abwasser und Ökostrom",
      "Biogas-Nahwärme",
      "Abwasserwärme",
      "Heizwasser",
      "Warmwasser",
      "Wärme und Warmwasser",
      "Trinkwassererwärmung",
      "Preise nach Volumenstrom",
      "Nahwärme Stromberg",
      "Netz Wasserburg",
      "Quartier Gasteig",
      "Am Gaswerk",
      "Preise der Gas und Wasser GmbH",
    ],
  }).flatMap(([sector, titles]) => titles.map((title) => [title, sector])),
)("the title %j names %s", (title, sector) => {
  expect(sectorNamedBy({ title, supplier: { name: "Gas und Wasser GmbH" } }) ?? "none").toBe(sector);
});

test("the heat ordinance is cited for heat alone", async () => {
  const findings = (sector) => {
    const tariff = `format: 1\ntitle: Preisblatt\nsector: ${sector}\nsupplier: { name: Werke GmbH }
variables:\n  L: { label: Lohn, role: cost, value: { 2025: 100, 2026: 104 } }\n  L0: 100\n  AP0: 30
prices:\n  AP: { label: Arbeitspreis, unit: ct/kWh, adjust: yearly, formula: AP0 * L/L0 }\n`;
    return checkTariff(memoryWorld({ "t.yaml": tariff }), "t.yaml", "2026-01-01");
  };
  expect((await findings("heat")).map(({ code }) => code)).toContain("market-element");
  expect((await findings("electricity")).map(({ code, provision }) => [code, provision])).toEqual([
    ["source", undefined],
  ]);
});
