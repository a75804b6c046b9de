import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recordOf } from "../../src/record/write.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { render } from "../../src/app/render.ts";
import { ROOT } from "../support/cli.js";
import { sheetOf } from "../support/sectors.js";

const TARIFF = readFileSync(join(ROOT, "test/record/all-keys/heat-network.yaml"), "utf8");
const day = "2024-01-01";

test("the built-in sheet shows the latest figures, and the CO₂ cost with the work price's VAT", async () => {
  const { rows, findings, world, composed } = await sheetOf(TARIFF, { day });
  // 0,153 × 45 / 10 is 0,6885, and heat bore 7 % on that day.
  expect(rows.slice(-7)).toEqual([
    "Netzverluste|2022|MWh/Jahr|1.240",
    "Primärenergiefaktor|2023||0,45",
    "Anteil erneuerbarer Energien|2022|%|38,5",
    "Emissionsfaktor, heizwertbezogen|2022|kg CO₂/kWh|0,153",
    "Preis der Emissionszertifikate|2024|€/t|45",
    "CO₂-Kosten, netto|2024|ct/kWh|0,689",
    "CO₂-Kosten, brutto|2024|ct/kWh|0,737",
  ]);
  expect(rows).toContain("entspricht|ct/kWh|11,9412|12,7764|");
  expect(findings).toEqual([]);
  expect(await verifyPdf(await render(world, composed, "pdf"), "t.pdf")).toMatchObject({ mismatches: [] });
});

test("the record has only the printed years", async () => {
  const recordFor = async (options) => {
    const { calculation, document, style } = (await sheetOf(TARIFF, { day, ...options })).composed;
    return recordOf(calculation, document, style);
  };
  const { tariff, stated } = await recordFor();
  expect(stated).toBeUndefined();
  expect(tariff).toContain("1240");
  expect(tariff).not.toMatch(/1310|1177/);
  expect((await recordFor({ text: "{{priceTable}}" })).tariff).not.toMatch(/losses|co2/);
});

test("old figures are reported, and last year's CO₂ price does not live on", async () => {
  expect((await sheetOf(TARIFF, { day: "2024-07-01" })).findings).toHaveLength(3);
  const { rows, findings } = await sheetOf(TARIFF, { day: "2025-01-01" });
  expect(findings).toEqual([
    'warning network-facts: The last "renewable_share" is of 2022.',
    'warning network-facts: The last "emission_factor" is of 2022.',
    'warning network-facts: "co2_price" has no value for 2025, so the sheet leaves it out.',
  ]);
  expect(rows.join()).not.toMatch(/Zertifikate|CO₂-Kosten/);
});

test.each([
  ['{ 2022: "0,153" }', '"0,153"', "needs-year"],
  ['2022: "0,153"', '01.01.2022: "0,153"', "needs-year"],
  ['"0,153"', "153", "out-of-range"],
  ['"38,5"', "385", "out-of-range"],
])("%s as %s is refused", async (from, to, code) => {
  await expect(sheetOf(TARIFF.replace(from, to), { day })).rejects.toMatchObject({ diagnostics: [{ code }] });
});
