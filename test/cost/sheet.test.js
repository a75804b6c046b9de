import { expect, test } from "vitest";
import { figureFinder } from "../../src/engine/figure-lookup.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { compareCosts } from "../../src/engine/yearly-cost.ts";
import { textsOf } from "../../src/sheet/walk.ts";
import { refusal } from "../support/memory.js";
import { calculated, composed, wordsOf } from "../support/tariff.js";
import { FIRST_BLOCK, GROUPS, MINIMUM, NETWORK } from "./tariffs.js";

const DAY = "2026-01-01";
const words = async (body, text, options) => wordsOf((await composed(body, DAY, { text, ...options })).document);

test("the table shows the standard customers, and says where one has no price", async () => {
  const shown = await words(FIRST_BLOCK, "{{costTable}}");
  expect(shown).toContain("Einfamilienhaus\n15 kW, 27.000 kWh\n3.651,35 €\n4.345,11 €\n16,09 ct/kWh");
  expect(shown).toContain("Gewerbe\n600 kW, 1.080.000 kWh\nnach Vereinbarung");
});

test("water has households of its own, and no mixed price", async () => {
  const body = 'sector: water\nprices:\n  MP: { label: Mengenpreis, unit: €/m³, net: "2,16", billed: m3 }\n';
  const shown = await words(body, "{{costTable}}");
  expect(shown).toContain("brutto im Jahr\nEine Person\n45 m³\n97,20 €\n104,00 €\nZwei Personen");
  expect(shown).not.toMatch(/Mischpreis|kWh/);
  expect(await words(body, undefined, { template: "letter" })).toMatch(
    /^(?![^]*Wärme(?! Beispiel))[^]*Ihre Wasserversorgung/,
  );
});

test("the sheet names a customer's registers, and says where a credit is cut short", async () => {
  const shown = await words(NETWORK, '{{costTable "timed"}}\n\n{{costBreakdown "box"}}');
  expect(shown).toContain("Modul 3, 500 kWh HT, 3.000 kWh ST, 2.500 kWh NT\n232,25 €\n276,38 €\n4,61 ct/kWh");
  expect(shown).toContain("110,28 €/Jahr, begrenzt auf die Kosten\n−93,55 €");
});

test("last year's cost stands beside this year's", async () => {
  const shown = await words(FIRST_BLOCK, '{{costTable "house" lastYear=true}}');
  expect(shown).toContain("Preise vom 01.01.2025\nPreise vom 01.01.2026");
  expect(shown).toContain("4.022,20 €\n4.345,11 €\n+322,91 €\n+8,0 %");
  expect(shown).not.toContain("Gewerbe");
});

test("last year's price is the published one, and needs no index value", async () => {
  const body = `
variables:
  G: { value: { 2026: "12,0" } }
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, adjust: yearly, formula: G, published: { 01.01.2025: "10,00" } }
`;
  expect(await words(body, "{{costTable lastYear=true}}")).toContain("3.213,00 €\n3.855,60 €\n+642,60 €\n+20,0 %");
});

test("without last year's values the cost stands alone, and the build warns", async () => {
  const body = 'prices:\n  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, net: { 2026: "10,00" } }\n';
  const report = new Report();
  expect(await words(body, "{{costTable lastYear=true}}", { report })).toContain("3.213,00 €");
  expect(report.diagnostics.map(({ code }) => code)).toEqual(["no-previous-price"]);
});

test("a breakdown shows each line so that it can be checked by hand", async () => {
  const shown = await words(FIRST_BLOCK, '{{costBreakdown "house"}}');
  expect(shown).toContain("Arbeitspreis\n27 MWh × 110,05 €/MWh\n2.971,35 €");
  expect(shown).toContain("Grundpreis, jedes weitere kW\n5 kW × 12 Monate × 3,00 €/kW/Monat\n180,00 €");
  expect(shown).toContain("19 % von 3.651,35 €\n693,76 €");
  expect(await words(FIRST_BLOCK, '{{costBreakdown "business"}}')).toContain("kein fester Preis: nach Vereinbarung");
});

test.each([
  { why: "nothing is billed", body: "prices:\n  P: { label: Preis, unit: €, net: 1 }\n" },
  { why: "no standard customer has a meter size", body: MINIMUM },
])("there is no table where $why", async ({ body }) => {
  expect(await words(body, "{{#if (costTable)}}Tabelle{{else}}Nichts{{/if}}")).toContain("Nichts");
});

test.each([
  { body: GROUPS, text: '{{costTable "hause"}}', code: "unknown-customer" },
  { body: GROUPS, text: '{{#if draft}}{{costBreakdown "hause"}}{{/if}} Text', code: "unknown-customer" },
  { body: GROUPS.replace(", m2: 450", ""), text: "{{costTable}}", code: "missing-quantity" },
])("a mistake fails the sheet: $code", async ({ body, text, code }) => {
  expect((await refusal(() => words(body, text))).map((fault) => fault.code)).toEqual([code]);
});

test.each([GROUPS, FIRST_BLOCK])("each figure is computed again from its id: %#", async (body) => {
  const text = '{{costTable}}\n\n{{costTable lastYear=true}}\n\n{{costBreakdown "flats"}}';
  const { document } = await composed(body, DAY, { text });
  const runs = textsOf(document)
    .flat()
    .filter(({ figure }) => figure);
  const find = figureFinder((await calculated(body, DAY)).engine);
  expect(runs.length).toBeGreaterThan(30);
  expect(runs.map(({ figure }) => find(figure)?.amount.toGerman())).toEqual(runs.map((run) => run.text));
});

test("a cost that rests on a value carried forward is marked", async () => {
  const body = 'prices:\n  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, net: { 2025: "10,00" } }\n';
  expect(await words(body, "{{costTable}}", { draft: true })).toContain("3.213,00 € (vorläufig)");
});

test("two tariffs are compared for the later one's customers", async () => {
  const cheaper = await calculated(GROUPS.replace("420,00", "400,00"), DAY);
  const changes = compareCosts(await calculated(GROUPS, DAY), cheaper);
  expect(JSON.parse(JSON.stringify(changes.map(({ change }) => change)))).toEqual([
    { net: "-20.00", gross: "-23.80", percent: "-1.6" },
    { net: "0.00", gross: "0.00", percent: "0.0" },
  ]);
});
