import { expect, test } from "vitest";
import { sheetOf, starter } from "../support/sectors.js";

const [WATER, WASTEWATER] = ["water", "wastewater"].map(starter);

test("water has meter sizes at the reduced rate, and fees in one column", async () => {
  const { rows, findings } = await sheetOf(WATER);
  expect(rows).toEqual(
    expect.arrayContaining([
      "Mengenpreis|€/m³|2,21|2,36",
      "Q₃ 10 (Qn 6)|€/Jahr|225,00|240,75",
      "Preis|Einheit|Betrag",
      "Mahnung|€|2,50",
      "Zwei Personen 90 m³, 4 m³/h Zählergröße|288,90 €|309,12 €",
    ]),
  );
  expect(findings).toEqual([]);
});

test.each(["sheet", "notice", "letter"])("the %s speaks of its own sector and law", async (template) => {
  const [water, fees] = [await sheetOf(WATER, { template }), await sheetOf(WASTEWATER, { template })];
  expect(water.words).toContain("AVBWasserV");
  expect(fees.words).toContain("Gebühren");
  expect(fees.words).not.toMatch(/AVBWasserV|netto|brutto/);
  expect(water.words + fees.words).not.toMatch(/Wärme|kWh|Mischpreis/);
  expect([...water.findings, ...fees.findings]).toEqual([]);
});

test("a clause is shown, with no market element or fuel share asked", async () => {
  const variables = 'variables:\n  L: { label: Lohn, role: cost, source: TV-V, value: "110,0" }\n  L0: 100,0\nprices:';
  const { words, findings } = await sheetOf(
    WATER.replace('net: "2,21"', "formula: 2 * L/L0").replace("prices:", variables),
  );
  expect(words).toContain("Berechnungsbeispiel");
  expect(words).not.toMatch(/Brennstoff|element/);
  expect(findings).toEqual([]);
});

test("a misspelt section is refused", async () => {
  const failing = sheetOf(WATER, { text: '{{sectionTable "Trinkwaser"}}' });
  await expect(failing).rejects.toMatchObject({ diagnostics: [{ code: "unknown-section" }] });
});

test.each([
  ["label: Schmutzwassergebühr", 1],
  ["label: Mengengebühr, section: Abwasser", 1],
  ["label: Schmutzwassergebühr, vat: none", 0],
  ["label: Bauwasser, section: Wasser und Abwasser", 0],
])("a price with %j on a water sheet has %i doubts about its VAT", async (keys, count) => {
  const { findings } = await sheetOf(
    WATER.replace("prices:", `prices:\n  X: { ${keys}, unit: €/m³, billed: m3, net: 3 }`),
  );
  expect(findings.filter((each) => each.startsWith("error fee-vat"))).toHaveLength(count);
});
