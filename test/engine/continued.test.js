import { expect, test } from "vitest";
import { calculated } from "../support/tariff.js";

const DAY = "2026-01-01";

test("a continued engine has the results of the first, and a ledger of its own", async () => {
  const { engine, lines } = await calculated("prices:\n  P: {label: Preis, unit: €, formula: 2 * 3}\n", DAY);
  const [{ row, trace }] = lines;
  const continued = engine.continued();
  expect(continued.netPrice(row, DAY)).toBe(trace);
  expect(engine.ledger.definitions.size).toBeGreaterThan(0);
  expect(continued.ledger.definitions.size).toBe(0);
  expect(engine.fresh().netPrice(row, DAY)).not.toBe(trace);
});
