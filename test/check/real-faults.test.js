/** Faults found in price sheets that suppliers really published. Each is impossible here, or reported. */
import { expect, test } from "vitest";
import { composed, priced, wordsOf } from "../support/tariff.js";
import { found, SOUND } from "./support.js";

const sheetText = async (body, options) => wordsOf((await composed(body, "2026-01-01", options)).document);

test("an example left over from an earlier year, with base values that no longer hold", async () => {
  const text = "Beispiel von 2021: 6,00 ct/kWh · 71,4 / 81,3 = 5,27 ct/kWh";
  expect(await found("typed-figure", SOUND, { text })).toHaveLength(4);
  const rebased = await sheetText(SOUND.replace("101,12", "96,40"), { text: '{{example "AP"}}' });
  expect(rebased).toContain("96,40");
  expect(rebased).not.toContain("101,12");
});

test("a reference to 2.4 for clause 2.3", async () => {
  const text = (number) => `# A\n\nSiehe Ziffer ${number}.\n\n# B\n\n## C\n\n## D\n\n## Emissionspreis {#co2}\n`;
  expect(await found("typed-figure", SOUND, { text: text("2.4") })).toEqual([expect.stringContaining('"Ziffer 2.4"')]);
  expect(await sheetText(SOUND, { text: text('{{ref "co2"}}') })).toContain("Siehe Ziffer 2.3.");
});

test("a base value taken from the general consumer price index", async () => {
  const body = SOUND.replace("M0: 101,12", 'M0: { value: "116,7", series: Wärme, window: 2023 }');
  const files = { "i.csv": "Zeitraum;Wärme;Verbraucher\n2023;166,4;116,7\n" };
  expect(await found("base-value", body, { files })).toEqual([
    "error t.yaml:7 M0 is stated as 116,7, but series Wärme gives 166,4 for the stated period.",
  ]);
});

test("no current index values, so that no customer can check the price", async () => {
  const lines = await found("value-not-shown", SOUND, { text: '{{priceTable}}\n\n{{formula "AP"}}' });
  expect(lines).toContain("warning t.yaml:6 The value of M is not on the sheet, so nobody can check AP.");
  expect(await sheetText(SOUND)).toContain("167,18");
});

test("a minimum that is ten times a rounded price, though its stated base price gives another", async () => {
  const body = (formula) => `
variables:
  L: 101,3
  L0: 99,7
  I: 106,8
  I0: 105,5
  F:
    formula: 0,5 * L/L0 + 0,5 * I/I0
prices:
  GP: { label: Grundpreis je kW, unit: €/Jahr, formula: "35,620 * F" }
  minimum:
    label: mindestens
    unit: €/Jahr
    adjust: yearly
    formula: ${formula}
    published: { 2022-01-01: "361,30" }
`;
  const day = "2022-01-01";
  expect(await found("published", body("356,20 * F"), { day })).toEqual([
    "error t.yaml:19 For 2022-01-01, minimum was published as 361,30 €/Jahr, but the tariff gives 361,25 €/Jahr.",
  ]);
  expect(await found("published", body("10 * GP"), { day })).toEqual([]);
  expect((await priced(body("10 * GP"), day)).minimum.net).toBe("361.30");
});

test("no fuel share of a price change", async () => {
  const body = `${SOUND.replace('value: "11,38"', "value: { 2025: 10, 2026: 12 }")}    adjust: yearly\n`;
  expect(await found("fuel-share", body, { text: "{{priceTable}}" })).toEqual([
    "warning t.yaml:15 The sheet does not state the share of the fuel costs in the change of AP.",
  ]);
  expect(await found("fuel-share", body, { text: '{{priceTable}}\n\n{{fuelShare "AP"}}' })).toEqual([]);
  expect(await found("fuel-share", body)).toEqual([]);
  expect(await found("fuel-share", body.replace("2026: 12", "2026: 10"), { text: "{{priceTable}}" })).toEqual([]);
});
