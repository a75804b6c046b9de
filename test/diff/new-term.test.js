/** Declares keys that no other code knows, to show that the declaration is all that they need. */
import { expect, test, vi } from "vitest";
import { Office } from "../archive/office.js";
import { edited, jsonOf, TARIFF } from "./support.js";

vi.mock("../../src/tariff/row.ts", async (original) => {
  const [row, { term }, { amount }] = await Promise.all([
    original(),
    import("../../src/tariff/key.ts"),
    import("../../src/tariff/key-types.ts"),
  ]);
  const floor = term("public", amount, { de: "Untergrenze.", en: "The floor." });
  const margin = term("if printed", amount, { de: "Marge.", en: "The margin." });
  return { ...row, ROW_KEYS: { ...row.ROW_KEYS, floor, margin } };
});

const withLine = (line) => ({ body: edited(TARIFF, ["adjust: yearly", `adjust: yearly\n    ${line}`]) });

test("diff reports a new term when it changes, comes or goes, but not another spelling", async () => {
  const clausesOf = async (before, after) => (await jsonOf(before, after)).clauses;
  expect(await clausesOf(withLine("floor: 5,0"), withLine("floor: 6,5"))).toMatchObject([
    { aspect: "floor", prices: ["AP"], old: "5,0", new: "6,5" },
  ]);
  expect(await clausesOf({}, withLine("floor: 6,5"))).toMatchObject([{ aspect: "floor", old: null, new: "6,5" }]);
  expect(await clausesOf(withLine("floor: 6,5"), {})).toMatchObject([{ aspect: "floor", old: "6,5", new: null }]);
  expect(await clausesOf(withLine("floor: 5,0"), withLine("floor: 5,00"))).toEqual([]);
});

test("a PDF records a new term, and the archive refuses its change without a date", async () => {
  const office = new Office();
  office.edit("netz.yaml", "adjust: yearly", "adjust: yearly\n    floor: 5,0");
  await office.archive("2025-01-01", { byHand: true });
  expect(await office.findings("2026-01-01", "terms")).toEqual([]);
  office.edit("netz.yaml", "floor: 5,0", "floor: 6,5");
  const [{ message }] = await office.findings("2026-01-01", "terms");
  expect(message.en).toMatch(/"floor" of AP was published .* as "5,0", but is now "6,5"/);
});

test.each([
  { margin: "1,234", isRecorded: false },
  { margin: "9,40", isRecorded: true },
])("a PDF records a key that is not public only if it prints the value: $margin", async ({ margin, isRecorded }) => {
  const office = new Office();
  office.edit("netz.yaml", "adjust: yearly", `adjust: yearly\n    margin: ${margin}`);
  await office.archive("2025-01-01", { byHand: true });
  office.edit("netz.yaml", `margin: ${margin}`, "margin: 2,5");
  expect(await office.findings("2026-01-01", "terms")).toHaveLength(isRecorded ? 1 : 0);
});

test("a minimum charge that covers other prices is a changed clause", async () => {
  const least = (covered) => ({
    body: `${TARIFF}  GP: { label: Grundpreis, unit: €/Jahr, net: 90, billed: year }
  least: { label: Mindestpreis, unit: €/Jahr, net: 200, billed: year, minimum_for: ${covered} }\n`,
  });
  expect((await jsonOf(least("AP"), least("[AP, GP]"))).clauses).toMatchObject([
    { aspect: "minimum_for", prices: ["least"], old: "AP", new: "AP, GP" },
  ]);
  expect((await jsonOf(least("[GP, AP]"), least("[AP, GP]"))).clauses).toEqual([]);
});

test("diff reports another least number of days in a month", async () => {
  const withDays = (days) => ({ body: edited(TARIFF, ["series: Gas", `series: Gas\n    min_days: ${days}`]) });
  expect((await jsonOf(withDays(15), withDays(10))).clauses).toMatchObject([
    { aspect: "min_days", variable: "G", old: "15", new: "10" },
  ]);
});
