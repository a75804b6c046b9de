import { expect, test } from "vitest";
import { amountLine } from "../../src/engine/price-line.ts";
import { calculated, monthly } from "../support/tariff.js";

const DAY = "2026-01-01";

test("a continued engine has the results of the first, and a ledger of its own", async () => {
  const { engine, lines } = await calculated("prices:\n  P: {label: Preis, unit: €, formula: 2 * 3}\n", DAY);
  const [{ row, trace }] = lines;
  const continued = engine.continued();
  expect(continued.netPrice(row, DAY)).toBe(trace);
  expect(amountLine(continued, row, DAY)).toBe(lines[0]);
  expect(engine.ledger.definitions.size).toBeGreaterThan(0);
  expect(continued.ledger.definitions.size).toBe(0);
  expect(engine.fresh().netPrice(row, DAY)).not.toBe(trace);
});

test("each engine notes the values of a mean that another has found, and warns again of a carried one", async () => {
  const tariff = `variables:
  A: {label: A, series: I, window: 09/x-1 .. 10/x-1}
  B: {label: B, series: I, window: 10/x-1 .. 11/x-1}
prices:
  P: {label: Preis, unit: €, adjust: yearly, formula: A + B}
`;
  const files = { "i.csv": monthly("I", "2025-09", ["100,0", "101,0"]) };
  const { engine, lines } = await calculated(tariff, DAY, { files, draft: true });
  const second = engine.fresh();
  expect(second.netPrice(lines[0].row, DAY).net.toString()).toBe("201.50");
  expect([...second.ledger.series.values()].map(({ observations }) => observations.size)).toEqual([2]);
  expect(second.report.diagnostics.map(({ code }) => code)).toEqual(["carried-forward"]);
  expect(second.ledger.gaps.map(({ period }) => period)).toEqual(["2025-11"]);
});
