import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { forecast } from "../../src/app/forecast/forecast.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { folderWith, preisblatt } from "../support/cli.js";
import { memoryWorld, refusal } from "../support/memory.js";
import { HEAD, monthly, wordsOf } from "../support/tariff.js";

const tariffWith = (variable) => `${HEAD}sector: heat
variables:
  G: ${variable}
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, adjust: yearly, formula: G / 10, round: 3 }
  MP: { label: Messpreis, unit: €/Jahr, billed: year, net: "50,00" }
`;
/** 100 for all of 2025, and until September 2026 eight times 110 and then 120. */
const MONTHS = [...Array(12).fill("100,0"), ...Array(8).fill("110,0"), "120,0"];
const FILES = { "t.yaml": tariffWith("{ series: Gas, window: x-1 }"), "g.csv": monthly("Gas", "2025-01", MONTHS) };
const made = (files, options = {}) =>
  forecast(memoryWorld({ ...FILES, ...files }), "t.yaml", "2026-10-15", options, new Report());

test("three open months move the mean by their share, and with it prices and costs", async () => {
  const { result, document } = await made();
  expect(result).toMatchObject({
    date: "2027-01-01",
    values: [{ name: "G", known: 9, of: 12, last_known: "2026-09", rest: { low: "108.0", high: "132.0" } }],
    prices: [{ id: "AP", net: { before: "10.000", low: "11.033", unchanged: "11.333", high: "11.633" } }],
  });
  // 27.000 kWh and the meter, with 19 % VAT.
  expect(result.costs[0]).toMatchObject({
    gross: { before: "3272.50", low: "3604.40", unchanged: "3700.79", high: "3797.18" },
    percent: { unchanged: "13.1" },
  });
  expect(wordsOf(document("de"))).toMatch(/Kein Preisblatt.*10 % unter.*zuletzt 120,0 \(September 2026\)\n9 von 12/s);
});

test("weights and the clause's rounding count", async () => {
  const variable = "{ series: Gas, window: 09/x-1 .. 10/x-1, weights: [1, 3], round: 0 }";
  const { result } = await made({ "t.yaml": tariffWith(variable) }, { spread: "2,5 %" });
  expect(result.values[0].value).toEqual({ low: "118", unchanged: "120", high: "122" });
});

test("an open month of a daily series weighs as much as a known one", async () => {
  const days = Array.from(
    { length: 30 },
    (_, at) => `2026-09-${String(at + 1).padStart(2, "0")};${at < 15 ? 99 : 101},0`,
  );
  const { result } = await made({
    "t.yaml": tariffWith("{ series: Gas, window: 09/x-1 .. 10/x-1 }"),
    "g.csv": `Tag;Gas\n${days.join("\n")}\n`,
  });
  expect(result.values).toMatchObject([
    { known: 1, of: 2, value: { low: "95.45", unchanged: "100.50", high: "105.55" } },
  ]);
});

test("a value that is typed year by year is open too", async () => {
  const { result } = await made({ "t.yaml": tariffWith('{ value: { 2025: "90,0", 2026: "100,0" } }') });
  expect(result.values).toMatchObject([{ known: 0, of: 1, last_known: "2026" }]);
  expect(result.prices[0].net).toEqual({ before: "10.000", low: "9.000", unchanged: "10.000", high: "11.000" });
});

test.each([
  ["doubtful-value", { "g.csv": FILES["g.csv"].replace("120,0", "1200,0") }],
  ["missing-period", { "g.csv": FILES["g.csv"].replace("2026-03;110,0\n", "") }],
  ["no-next-adjustment", { "t.yaml": FILES["t.yaml"].replace("adjust: yearly", "adjust: daily") }],
  [
    "weights",
    { "t.yaml": tariffWith("{ series: Gas, window: x-1 }\n  G0: 100").replace("G / 10", '"10 * (0,5 + 0,6 * G/G0)"') },
  ],
  ["bad-option", {}, { spread: "120" }],
])("it is refused with %s", async (code, files, options) => {
  expect((await refusal(() => made(files, options))).map((each) => each.code)).toContain(code);
});

test("the command writes a PDF that is no sheet, and replaces no other file", async () => {
  const folder = folderWith(FILES);
  const run = (...words) => preisblatt(folder, ["forecast", "t.yaml", "--date", "2026-10-15", ...words]);
  expect((await run("--pdf", "p.pdf")).stdout).toMatch(/Arbeitspreis ct\/kWh +10,000 +11,033 +11,333 +11,633/);
  expect(JSON.parse((await run("--pdf", "p.pdf", "--json")).stdout).spread).toBe("10");
  expect((await preisblatt(folder, ["verify", "p.pdf"])).exit).toBe(2);
  expect((await run("--pdf", "g.csv")).exit).toBe(2);
  expect(readFileSync(join(folder, "g.csv"), "utf8")).toBe(FILES["g.csv"]);
});
