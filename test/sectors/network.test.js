import { expect, test } from "vitest";
import { profileOf } from "../../src/tariff/sector.ts";
import { sheetOf, starter } from "../support/sectors.js";

const [POWER, GAS] = ["electricity-network", "gas-network"].map(starter);

test("electricity has the matrix, the monthly system, and the modules with their times", async () => {
  const { rows, findings } = await sheetOf(POWER);
  expect(rows).toEqual(
    expect.arrayContaining([
      "Mittelspannung|22,40|6,31|153,90|1,05",
      "Niederspannung|26,84|2,33",
      "Modul 1, pauschale Reduzierung2|€/Jahr|−128,35",
      "Modul 2, reduzierter Arbeitspreis3|ct/kWh|3,26",
      "Hochtarif|17:00 bis 20:00 Uhr|1. und 4. Quartal",
      "Standardtarif|alle übrigen Zeiten|ganzjährig",
      "Niedrigtarif|23:30 bis 05:00 Uhr 12:00 bis 14:00 Uhr|1. und 4. Quartal",
    ]),
  );
  // 72,00 + 46,40 + 334,15 + 36,75 − 128,35
  expect(rows.find((row) => row.includes("Modul 1 und 3"))).toContain("|360,95 €");
  expect(findings).toEqual([]);
  expect(rows.join()).not.toContain("brutto");
});

test("a list of the prices names the voltage level of each band", async () => {
  const { rows } = await sheetOf(POWER, { text: '{{priceTable "LP" "AP"}}' });
  expect(rows).toContain("Niederspannung, ab 2.500 h im Jahr|ct/kWh|2,33|2,77");
});

test("gas has steps, a Sockelbetrag and zones", async () => {
  const { rows, findings } = await sheetOf(GAS);
  expect(rows).toContain("4.001 bis 50.000 kWh|36,00|1,850");
  expect(rows).not.toContain("ohne Leistungsmessung");
  // 7.200 + 2.000.000 × 0,36 ct + 800 × 18,40 + 400 × 14,10
  expect(rows.at(-1)).toContain("|34.760,00 €");
  expect(findings).toEqual([]);
});

test.each([{ template: "sheet" }, { template: "notice" }, { template: "letter" }, { text: "{{priceTable}}" }])(
  "%j says whether it is provisional",
  async (options) => {
    expect((await sheetOf(GAS, options)).words).toContain("Vorläufige Fassung");
    const final = await sheetOf(GAS.replace("status: provisional", "status: final"), options);
    expect(final.words).not.toMatch(/Vorläufig|voraussichtlich|Kündigung/);
  },
);

const overlap = "error time-windows: The time windows of M3.NT and M3.HT overlap.";

test.each([
  ["5.00 – 12.00 Uhr", []],
  ["5 bis 12 Uhr", []],
  ["4 bis 12 Uhr", [overlap]],
  ["04:45-06:00", [overlap]],
  ["23:00 bis 00:00", [overlap]],
  ["{ 2025: 17:00-20:00 }", ["error time-windows: M3.HT has no time window on this day."]],
  ["04:45-06:00\n        quarters: [Q2, Q3]", []],
])("the high rate at %j gives %j", async (times, expected) => {
  expect((await sheetOf(POWER.replace("17:00-20:00", times))).findings).toEqual(expected);
});

test.each(["17", "17:00-25:00", "17:00-17:00"])("%s is no window", async (times) => {
  const failing = sheetOf(POWER.replace("17:00-20:00", times));
  await expect(failing).rejects.toMatchObject({ diagnostics: [{ code: "not-a-time-window" }] });
});

test.each([
  ["Preisblatt Netznutzung Strom", "electricity-network"],
  ["Stromtarif inkl. Netzentgelte", "electricity"],
])("the title %j has the starter %s", (title, expected) => {
  expect(profileOf({ sector: "electricity", title }).starter).toBe(expected);
});

test("quarters without brackets are refused", async () => {
  const failing = sheetOf(POWER.replace("[1, 4]", "1, 4"));
  await expect(failing).rejects.toMatchObject({ diagnostics: [{ code: "not-a-quarter" }] });
});

const seam = (place, percent) => `warning band-seam: At the limit ${place}, the yearly cost jumps by ${percent} %.`;

test.each([
  // 22,40 + 157,75 €/kW below the limit, and 135,90 + 26,25 above.
  ["153,90", "135,90", POWER, [seam("2.500 of LP.ms_low", "10,0")]],
  ["153,90", "154,10", POWER, []],
  ["7.200,00", "2.700,00", GAS, [seam("1.500.000 of AZ.s1", "62,3")]],
  ["1,650", "1,560", GAS, [seam("50.000 of AP.s2", "4,7")]],
  ["2,45", "24,5", POWER, ["warning register-order: M3.NT is dearer than M3.HT."]],
  ["11,60", "1,16", POWER, ["warning register-order: M3.ST is dearer than M3.HT."]],
])("%s typed as %s is judged by its neighbours", async (right, typed, tariff, expected) => {
  expect((await sheetOf(tariff.replace(`"${right}"`, `"${typed}"`))).findings).toEqual(expected);
});
