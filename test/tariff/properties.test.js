import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRelativePeriod, spellRelativePeriod } from "../../src/tariff/window.ts";
import { InputError } from "../../src/values/diagnostic.ts";
import { priced } from "../support/tariff.js";

const LINES = `variables:
  I:
    series: I
    window: 11/x-1 .. 12/x-1
    weights:
      Nov: 1
      Dez: 3
    round: [3, 2]
  I0:
    2020-01-01: 100,0
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: [01.01., 01.07.]
    formula: AP0 * I/I0
    rows:
      small:
        label: klein
        with:
          AP0: 10,00
        published:
          2025-01-01: 10,50
      fixed:
        label: fest
        net:
          2025: 8,00
          2026: 9,00`.split("\n");
const FILES = { "i.csv": "Zeitraum;I\n2025-11;110,0\n2025-12;114,0\n" };
const SLIPS = ["", "[]", "{}", "[[1]]", "{a: 1}", "{2026: }", "eins", "1 €", "(", "*a", "-1"];

test("a slip in any value gives all prices or a diagnostic with a place, and never drops a row", async () => {
  expect((await priced(LINES.join("\n"), "2026-01-01", { files: FILES }))["AP.small"].net).toBe("11.30");
  const slip = fc.tuple(fc.nat(LINES.length - 1), fc.constantFrom(...SLIPS));
  await fc.assert(
    fc.asyncProperty(slip, async ([index, value]) => {
      const body = LINES.with(index, LINES[index].replace(/:.*/, `: ${value}`)).join("\n");
      const outcome = await priced(body, "2026-01-01", { files: FILES }).catch((thrown) => thrown);
      if (outcome instanceof InputError)
        return outcome.diagnostics.some(({ severity, span }) => severity === "error" && span?.line !== undefined);
      return Object.keys(outcome).join() === "AP.small,AP.fixed";
    }),
    { seed: 1, numRuns: 120 },
  );
});

test("a period is spelt in a form that reads as the same period", () => {
  const typed = fc.tuple(
    fc.constantFrom("", "Q2/", "q4/", "1/", "10/", "29.02.", "1.7."),
    fc.constantFrom("x", "X", "q", "m", "d", "2024"),
    fc.constantFrom("", "-1", " − 2", "+12", "-10", "-Q3"),
  );
  fc.assert(
    fc.property(typed, (parts) => {
      const period = parseRelativePeriod(parts.join(""));
      fc.pre(period !== undefined);
      expect(parseRelativePeriod(spellRelativePeriod(period))).toEqual(period);
    }),
    { seed: 1 },
  );
});
