import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFormula } from "../../src/formula/parse.ts";
import { printFormula } from "../../src/formula/print.ts";
import { fail, InputError } from "../../src/values/diagnostic.ts";
import { notANumber, readNumeral } from "../../src/values/numerals.ts";
import { refusal } from "../support/memory.js";

const parse = (text, sign = "comma") =>
  parseFormula(text, {
    locate: (offset) => ({ file: "t.yaml", line: 1, column: offset + 1 }),
    readAmount: (digits, span) => readNumeral(digits, sign).amount ?? fail(notANumber(digits), span),
  });

test.each([
  ["AP = AP₀ × [30 % + 0,7 · G ÷ G_0]", "AP0 * [30 % + 0.7 * G/G0]"],
  ["0,224 × (1 − Z) × CO₂", "0.224 * (1 - Z) * CO2"],
  ["GP0 x (0,6 x I/I0 + 0,4 X L/L0) x[2]", "GP0 * (0.6 * I/I0 + 0.4 * L/L0) * [2]"],
  ["x x x + 2 * x", "x * x + 2 * x"],
  ["MIN(Größe;1.944,37)", "min(Größe; 1944.37)"],
  ["previous(AP.small)*trunc(I/I0;4)", "previous(AP.small) * trunc(I/I0; 4)"],
])("%s is read as %s", (text, plain) => expect(printFormula(parse(text))).toBe(plain));

test.each([
  { text: "2 * (1 + [3 - 1)", column: 10, says: /"\[" is never closed/ },
  { text: "(1 + 2))", column: 8, says: /never opened/ },
  { text: "AP0 (0,3 + X)", column: 1, says: /not a function/ },
  { text: "0,3 G/G0", column: 5, says: /operator is missing/ },
  { text: "2x - 1", column: 2, says: /operator is missing/ },
  { text: "min(1,5)", column: 1, says: /two or more/ },
  { text: "min(A, B)", column: 6, says: /"," does not fit/ },
  { text: "round(I/105,2)", column: 1, says: /number of places/ },
  { text: "previous(I/I0)", column: 1, says: /exactly one name/ },
  { text: "2 ^ 3", column: 3, says: /"\^" does not fit/ },
  { text: "2 *", column: 3, says: /ends where/ },
  { text: `${"(".repeat(31)}1${")".repeat(31)}`, column: 31, says: /nests more than 30/ },
  { text: "1 + ".repeat(600), column: 1, says: /more than 2000 characters/ },
])("$says is reported at column $column", async ({ text, column, says }) => {
  const [{ span, message }] = await refusal(() => parse(text));
  expect(message.en).toMatch(says);
  expect(span.column).toBe(column);
});

test("any text is either refused or printed in a form that parses to the same", () => {
  const words = [
    "1",
    "0,5",
    "3.600",
    "A",
    "B_0",
    "A.b",
    "+",
    "-",
    "*",
    "/",
    "(",
    ")",
    "[",
    "]",
    ";",
    "%",
    "min(",
    "round(",
    "previous(",
    " ",
    "=",
    "ä",
  ];
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 7 }), (parts) => {
      let printed;
      try {
        printed = printFormula(parse(parts.join("")));
      } catch (thrown) {
        if (thrown instanceof InputError) return;
        throw thrown;
      }
      accepted++;
      expect(printFormula(parse(printed, "point"))).toBe(printed);
    }),
    { seed: 24, numRuns: 3000 },
  );
  expect(accepted).toBeGreaterThan(100);
});
