import fc from "fast-check";
import { expect, test } from "vitest";
import { lastAdjustment, nextAdjustment } from "../../src/tariff/schedule.ts";
import { addDays } from "../../src/values/day.ts";

const day = fc.integer({ min: 0, max: 1500 }).map((days) => addDays("2023-01-01", days));
const dayOfYear = fc.integer({ min: 0, max: 364 }).map((days) => addDays("2001-01-01", days).slice(5));

test("the last and the next adjustment are those that a walk through the calendar finds", () => {
  const property = fc.property(fc.uniqueArray(dayOfYear, { minLength: 1, maxLength: 5 }), day, (yearly, today) => {
    const recurring = yearly.sort().map((each) => ({ month: Number(each.slice(0, 2)), day: Number(each.slice(3)) }));
    const row = { schedule: { recurring, once: [] }, definition: { kind: "formula", formula: { entries: [] } } };
    const walk = (from, step) => (yearly.includes(from.slice(5)) ? from : walk(addDays(from, step), step));
    expect([lastAdjustment(row, today), nextAdjustment(row, today)]).toEqual([
      walk(today, -1),
      walk(addDays(today, 1), 1),
    ]);
  });
  fc.assert(property, {
    seed: 7,
    examples: [
      [["01-01"], "2024-01-01"],
      [["12-31"], "2024-12-31"],
    ],
  });
});
