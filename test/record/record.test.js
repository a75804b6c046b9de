import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { internalRecordOf } from "../../src/app/record.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { calculationOf } from "../../src/record/sources.ts";
import { parseRecord } from "../../src/record/schema.ts";
import { checkFigures } from "../../src/record/verify/figures.ts";
import { InputError } from "../../src/values/diagnostic.ts";
import { withoutOrigins } from "../support/documents.js";
import { composed } from "../support/tariff.js";
import { DAY, recordText, sheet } from "./support.js";
import { cases, INDEX_FILES } from "./tariffs.js";

const amountsOf = ({ id, net, gross, vat, text, adjusted_on }) => ({ id, net, gross, vat, text, adjusted_on });

/** Gives the public record. The archive's must give every price with its working, and the public one its amounts. */
function expectToComputeAgain(of) {
  const [whole, record] = [internalRecordOf(of), recordText(of)].map((each) =>
    parseRecord(Buffer.from(each), "sheet.pdf"),
  );
  for (const each of [whole, record]) {
    expect(each.document).toEqual(withoutOrigins(of.document));
    expect(checkFigures(each, "sheet.pdf", new Map())).toEqual([]);
  }
  const all = pricesOf(of.calculation);
  expect(whole.stated).toBeUndefined();
  expect(pricesOf(calculationOf(whole, "sheet.pdf"))).toEqual(all);
  const prices = all.prices.filter(({ id }) => record.prices.prices.some((each) => each.id === id));
  expect(pricesOf(calculationOf(record, "sheet.pdf")).prices.map(amountsOf)).toEqual(prices.map(amountsOf));
  return record;
}

test("every record computes its own figures again", async () => {
  const RUNS = 100;
  let built = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ({ body, day, ...options }) => {
      const of = await composed(body, day, { files: INDEX_FILES, ...options }).catch((thrown) => {
        if (!(thrown instanceof InputError)) throw thrown;
      });
      if (!of) return;
      const { stated } = expectToComputeAgain(of);
      // The built-in sheet shows the working of each price.
      if (!options.text)
        expect([stated?.prices ?? [], stated?.figures.filter((id) => !id.startsWith("change:")) ?? []]).toEqual([
          [],
          [],
        ]);
      built++;
    }),
    { seed: 2026, numRuns: RUNS },
  );
  expect(built).toBeGreaterThan(RUNS / 2);
}, 240_000);

test("a yearly cost is computed again, also where only one group's is printed", async () => {
  const body = `
customers:
  house: { label: Haus, group: Häuser, kW: "12", kWh: "20000" }
  flat: { label: Wohnung, group: Wohnungen, kWh: "6000" }
prices:
  AP: { label: Arbeit, unit: ct/kWh, billed: kWh, net: { 2024-01-01: "9,00", 2026-01-01: "10,00" } }
  GP: { label: Leistung, unit: €/kW/Jahr, billed: kW, group: Häuser, net: "30,00", quantity_min: "15" }
  WP: { label: Wohnung, unit: €/Monat, billed: month, group: Wohnungen, net: "20,00" }
  old: { label: Umlage, unit: ct/kWh, billed: kWh, net: "0,50", until: 2025-06-30 }
`;
  const text = '{{costBreakdown "house"}}\n\n{{costTable "house" lastYear=true}}';
  const { document } = expectToComputeAgain(await composed(body, DAY, { text }));
  // 20.000 kWh at 10 ct and 15 kW at 30 €.
  expect(JSON.stringify(document)).toContain('{"text":"2.450,00","figure":"cost:house@2026-01-01#net"}');
});

test("the tariff in a record has the format of any tariff file", async () => {
  expect(JSON.parse(recordText(await sheet({ text: undefined }))).tariff).toMatchInlineSnapshot(`
    "format: 1
    decimal: point
    id: t
    title: Preisblatt
    supplier:
      name: Wärme Beispielstadt GmbH
    variables:
      G:
        label: Erdgas
        role: fuel
        series: Gas
        window: 10/x-1 .. 12/x-1
      G0:
        value: 90.0
    prices:
      AP:
        label: Arbeitspreis
        unit: ct/kWh
        formula: 10.00 * (0.4 + 0.6 * G/G0)
        adjust:
          - 01.01.
      fee:
        label: Mahnung
        unit: €
        net: 2.50
        vat: none
    "
  `);
});

describe("a record is public", () => {
  const body = `
# Marge laut Einkauf
fields: { intern: Geheimsache }
variables:
  G: { series: Gas, window: x-1, source: { 2020-01-01: Amt, 2027-01-01: Geheimquelle } }
  G0: { 2010-01-01: "71,71", 2020-01-01: "90,0", 2027-01-01: "72,72" }
  margin: "73,73"
  hidden: "74,74"
  P0: "75,75"
customers:
  big: { label: Geheimkunde, kW: "7676" }
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: { 2020-01-01: P0 * G/G0, 2026-07-01: "77,77 * margin" }
    with: { P0: "10,00" }
    published: { 2027-01-01: "78,78" }
    charged: { 2027-01-01: "79,79" }
  old: { label: Geheim alt, unit: €, net: "81,81", until: 2025-12-31 }
  planned: { label: Geheim neu, unit: €, net: "82,82", since: 2026-02-01 }
  special: { label: Geheimvertrag, unit: €, formula: hidden * 2 }
  talks: { label: Geheim, text: nach Vereinbarung }
`;
  const files = { "daten/gas.csv": "Zeitraum;Gas;Geheimreihe\n2024;83,83;1,0\n2025;99,0;84,84\n2026;85,85;1,0\n" };
  const text = '{{net "AP"}}{{!-- Geheimnotiz --}}{{#unless (net "AP")}}Geheim {{value "hidden"}}{{/unless}}';
  const options = { files, text, indices: ["daten"] };

  test("it holds nothing that made no figure", async () => {
    const of = await composed(body, DAY, options);
    expect(recordText(of)).not.toMatch(/geheim|marge|margin:|([78]\d)[.,]?\1|\.csv|\.yaml|\.hbs|daten|project/i);
    expect(expectToComputeAgain(of).series).toEqual([]);
    expect(JSON.parse(Buffer.from(internalRecordOf(of))).series).toEqual([
      { query: { names: ["Gas"] }, name: "Gas", values: [{ period: "2025", value: "99.0" }] },
    ]);
  });

  test("nor what the same engine computed for another purpose", async () => {
    const of = await composed(body, DAY, options);
    const before = recordText(of);
    const { engine, tariff } = of.calculation;
    engine.netPrice(tariff.rows.get("AP"), "2027-01-01");
    expect(recordText(of)).toBe(before);
  });
});

test.each([
  { text: "Nur Worte.", ids: [] },
  { text: '{{priceTable "AP.b"}}', ids: ["AP.b"] },
  { text: '{{priceTable "AP.c"}}', ids: ["AP.c"] },
  { text: '{{net "sum"}}', ids: ["sum"] },
  { text: "{{costTable}}", ids: [] },
  { text: '{{priceTable "AP"}}\n\n{{costTable}}', ids: ["AP.a", "AP.b", "AP.c"], isBilled: true },
])("a record holds the prices that are printed: $text", async ({ text, ids, isBilled = false }) => {
  const body = `prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    billed: kWh
    tiers: zones
    rows:
      a: { label: A, net: "1,00", up_to: "10" }
      b: { label: B, net: "2,00", up_to: "9000000" }
      c: { label: C, text: nach Vereinbarung }
  sum: { label: Summe, unit: ct/kWh, formula: AP.a * 2 }`;
  const { prices, tariff } = expectToComputeAgain(await composed(body, DAY, { text }));
  expect([prices.prices.map(({ id }) => id), tariff.includes("billed")]).toEqual([ids, isBilled]);
});

test.each([
  {
    why: "a starting price, whose formula has no values yet",
    body: `variables: { L: "1,5" }
prices: { GP: { label: G, unit: €, adjust: yearly, since: 2026-01-01, start: "5,00", formula: previous(GP) * L } }`,
  },
  {
    why: "a starting price, whose formula begins later",
    body: `prices:
  GP: { label: G, unit: €, adjust: yearly, since: 2026-01-01, start: "5,00", formula: { 2027-01-01: "6,00" } }`,
  },
  {
    why: "a price that has ended, of which only the published amount is read",
    body: `prices:
  old: { label: A, unit: €, adjust: yearly, formula: { 2024-05-05: "1,00" }, until: 2025-12-31, published: { 2025-01-01: "3,00" } }
  GP: { label: G, unit: €, adjust: yearly, formula: previous(old) * 2 }`,
  },
  {
    why: "a published price on a day that only a formula's date makes an adjustment day",
    body: `prices:
  A:
    { label: A, unit: €, adjust: [01.10.], published: { 2024-12-01: "3,00" },
      formula: { 2020-01-01: "1,00", 2024-12-01: "2,00", 2025-06-01: "4,00" } }
  GP: { label: G, unit: €, adjust: yearly, formula: previous(A) * 2 }`,
  },
  {
    why: "a base value that follows the rebasing of an index that nothing else reads",
    body: `variables:
  I: { series: { 2020-01-01: Alt, 2026-01-01: Neu }, window: x-1 }
  I0: { 2020-01-01: "100,0", 2026-01-01: "80,0" }
prices: { GP: { label: G, unit: €, adjust: yearly, formula: previous(I0) } }`,
  },
  {
    why: "ids that are numbers, and texts that look like YAML",
    body: `prices:
  "9": { label: "a: b # c", unit: "- €", rows: { "2": { label: "null", net: "1,00" }, "1": { label: "x\\ny", text: "*" } } }
  "1": { label: "[1,2]", unit: "%", net: "1.234,567" }`,
  },
])("$why", async ({ body }) => {
  expectToComputeAgain(await composed(body, DAY, { text: "{{priceTable}}" }));
});
