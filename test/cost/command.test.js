import { expect, test } from "vitest";
import { folderWith, preisblatt } from "../support/cli.js";
import { HEAD } from "../support/tariff.js";
import { MINIMUM } from "./tariffs.js";

const run = (...words) =>
  preisblatt(folderWith({ "t.yaml": HEAD.replace("indices: [.]\n", "") + MINIMUM }), [
    ...words,
    "t.yaml",
    "--date",
    "01.01.2026",
  ]);

test("cost prints the lines, the sums and the mixed price", async () => {
  const { exit, stdout } = await run("cost", "--kw", "12,5", "--kwh", "20000", "--meter-size", "1,5", "--lang", "de");
  expect(exit).toBe(0);
  expect(stdout).toMatch(/Grundpreis +12,5 kW × 36,13 €\/kW\/Jahr +451,63 €/);
  expect(stdout).toMatch(/Jahreskosten brutto +2\.310,10 €/);
  expect(stdout).toContain("Mischpreis: 11,55 ct/kWh brutto");
});

test("without quantities, cost lists the model customers", async () => {
  const { customers } = JSON.parse((await run("cost", "--json")).stdout);
  expect(customers.map(({ id }) => id)).toEqual(["house", "flats", "business"]);
  expect(customers[0]).toMatchObject({ cost: null, reason: { en: "The yearly cost needs the meter size." } });
});

test("a missing quantity is an error at the price that needs it", async () => {
  const { exit, stdout, stderr } = await run("cost", "--kwh", "20000", "--meter-size", "1");
  expect([exit, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^t\.yaml:8.*connected load/);
});

test("calc --explain prints an outline, or the tree as JSON", async () => {
  expect((await run("calc", "--explain", "least")).stdout).toContain("\n  Formula: least = 10 * GP  [t.yaml:9]\n");
  const { prices } = JSON.parse((await run("calc", "--explain", "least", "--json")).stdout);
  expect(prices.map(({ amount }) => amount)).toEqual(["361.30", "36.13"]);
});

test("verify computes the cost tables again, though the record lacks rows that are not in force", async () => {
  const folder = folderWith({
    "t.yaml": `${HEAD.replace("indices: [.]", "template: t.md.hbs")}
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, adjust: yearly, formula: "B", with: { B: { value: { 2026: "12,0" } } }, published: { 01.01.2025: "10,00" } }
  old: { label: Alte Umlage, unit: ct/kWh, billed: kWh, until: 31.12.2025, net: "0,30" }
  new: { label: Neue Umlage, unit: ct/kWh, billed: kWh, since: 01.01.2027, net: "1,00" }
  least: { label: Mindestens, unit: €/Jahr, billed: year, net: "4000,00", minimum_for: [AP, new] }
`,
    "t.md.hbs": "{{costTable}}\n\n{{costTable lastYear=true}}\n\n{{costBreakdown}}\n",
  });
  expect((await preisblatt(folder, ["build", "t.yaml", "--date", "2026-01-01"])).exit).toBe(0);
  expect(await preisblatt(folder, ["verify", "out/t-2026-01-01.pdf"])).toMatchObject({ exit: 0 });
});
