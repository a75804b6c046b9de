/** The product's promise: a customer with a calculator gets each price from the printed digits. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { figureFinder } from "../../src/engine/figure-lookup.ts";
import { plainText } from "../../src/sheet/text.ts";
import { textsOf } from "../../src/sheet/walk.ts";
import { composed, monthly, wordsOf } from "../support/tariff.js";

/** The customer's calculator: fractions of big integers, sharing no code with the engine. */
function calculate(line) {
  const tokens = line.match(/\d[\d.]*(,\d+)?|min|max|[^\s]/g);
  const operations = {
    "+": ([a, b], [c, d]) => [a * d + c * b, b * d],
    "−": ([a, b], [c, d]) => [a * d - c * b, b * d],
    "·": ([a, b], [c, d]) => [a * c, b * d],
    "/": ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]),
  };
  const chain = (signs, operand) => {
    let value = operand();
    while (signs.includes(tokens[0])) value = operations[tokens.shift()](value, operand());
    return value;
  };
  const sum = () => chain(["+", "−"], () => chain(["·", "/"], atom));
  const atom = () => {
    const token = tokens.shift();
    if (token === "−") return operations["−"]([0n, 1n], atom());
    if (token === "(" || token === "[") return [sum(), tokens.shift()][0];
    const [whole, places = ""] = token.replaceAll(".", "").split(",");
    return [BigInt(whole + places), 10n ** BigInt(places.length)];
  };
  const value = sum();
  expect(tokens).toEqual([]);
  return value;
}

/** As a customer would write the result down. */
function rounded([above, below], mode, places) {
  const scaled = (above < 0n ? -above : above) * 10n ** BigInt(places);
  const [whole, rest] = [scaled / below, scaled % below];
  const isUp = {
    half: 2n * rest >= below,
    down: false,
    up: rest > 0n,
    even: 2n * rest > below || (2n * rest === below && whole % 2n === 1n),
  }[mode];
  const digits = String(whole + (isUp ? 1n : 0n)).padStart(places + 1, "0");
  const text = places === 0 ? digits : `${digits.slice(0, -places)},${digits.slice(-places)}`;
  return (above < 0n && /[1-9]/.test(digits) ? "−" : "") + text;
}

const ungrouped = (text) => text.replaceAll(".", "");
const placesOf = (text) => text.split(",")[1]?.length ?? 0;
const decimal = (most, places) =>
  fc
    .integer({ min: 10 ** places, max: most * 10 ** places })
    .map((value) => String(value).replace(new RegExp(`(\\d{${places}})$`), ",$1"));

const tariffs = fc.record({
  formula: fc.constantFrom(
    "P0 * X",
    "P0 * (0,3 + 0,45 * X/X0 + 0,25 * Y/X0)",
    "P0 * X/Y",
    "P0 * [0,2 + 0,8 * round(X/X0; 3)] - Y/7",
    "P0 * F",
    "P0 - (X - Y)/(F + 1) * 3",
    "P0 / (X/Y) / 3",
    "P0 * trunc(F + Y/X0; 2)",
  ),
  base: fc.oneof(decimal(5000, 2), fc.constantFrom("1,50", "4,50", "30,00")),
  xs: fc.array(decimal(300, 2), { minLength: 3, maxLength: 3 }),
  ys: fc.array(decimal(300, 1), { minLength: 7, maxLength: 7 }),
  meanRound: fc.constantFrom("", ", round: 1", ", round: [down 3, 2]"),
  factorRound: fc.constantFrom("", ", round: 4"),
  mode: fc.constantFrom("half", "down", "up", "even"),
  places: fc.integer({ min: 0, max: 4 }),
  grossFrom: fc.constantFrom("rounded", "exact"),
});

async function sheetOf({ formula, base, xs, ys, meanRound, factorRound, mode, places, grossFrom }) {
  const body = `
decimal: comma
variables:
  X: {series: X, window: Q3/x-1${meanRound}}
  Y: {series: Y, window: 03/x-1 .. 09/x-1}
  X0: 101,3
  P0: ${base}
  F: {formula: "0,4 + 0,6 * X/X0"${factorRound}}
prices:
  P: {label: Preis, unit: €, adjust: yearly, formula: "${formula}", round: ${mode === "half" ? "" : mode} ${places}, gross_from: ${grossFrom}}
`;
  const files = { "x.csv": monthly("X", "2025-07", xs), "y.csv": monthly("Y", "2025-03", ys) };
  // Random values are as doubtful as can be, and only the arithmetic matters here.
  return composed(body, "2026-01-01", {
    files,
    trusting: true,
    text: '{{priceTable}}\n\n{{example "P"}}\n\n{{indexTable}}',
  });
}

test("every equation on the sheet is true, and the printed digits give the printed prices", async () => {
  await fc.assert(
    fc.asyncProperty(tariffs, async (tariff) => {
      const { document } = await sheetOf(tariff);
      const [, , net, gross] = document.blocks[0].rows[0].cells.map(({ text }) => ungrouped(plainText(text)));
      const equations = document.blocks
        .filter(({ kind }) => kind === "formula")
        .map(({ text }) => plainText(text).replace(/^[PF] = |\u00a0€$/g, ""));
      for (const equation of equations) {
        const [left, right = left] = equation.split(" ≈ ")[0].split(" = ");
        expect(rounded(calculate(left), "down", placesOf(right.replace("…", ""))), equation).toBe(
          ungrouped(right.replace("…", "")),
        );
      }
      const [values, result = values] = equations.at(-1).split(" = ");
      expect(rounded(calculate(values), tariff.mode, tariff.places)).toBe(net);
      expect(rounded(calculate(result.replace("…", "")), tariff.mode, tariff.places)).toBe(net);
      const [, taxed] = /Bruttopreis \((.*) = /.exec(wordsOf(document));
      expect(rounded(calculate(taxed.replace("…", "")), "half", tariff.places)).toBe(gross);
    }),
    { seed: 24, numRuns: 300 },
  );
});

test("every figure on the sheet can be computed again from its id", async () => {
  await fc.assert(
    fc.asyncProperty(tariffs, async (tariff) => {
      const { document, calculation } = await sheetOf(tariff);
      const find = figureFinder(calculation.engine);
      const figures = textsOf(document)
        .flat()
        .filter((run) => run.figure);
      expect(figures.map(({ figure }) => find(figure)?.amount.toGerman())).toEqual(figures.map(({ text }) => text));
    }),
    { seed: 24, numRuns: 50 },
  );
});

const usual = {
  ys: Array(7).fill("1,0"),
  meanRound: "",
  factorRound: "",
  mode: "half",
  places: 2,
  grossFrom: "rounded",
  formula: "P0 * X",
};

test("a mean gets more places where a large price needs them", async () => {
  const { document } = await sheetOf({ ...usual, base: "3000,00", xs: ["100,00", "100,00", "100,01"] });
  expect(wordsOf(document)).toContain("P = 3.000,00 · 100,003333 = 300.009,999 €");
});

test("on a tie, where no number of places is enough, a mean is printed as sum over count", async () => {
  const { document } = await sheetOf({ ...usual, base: "1,50", xs: ["100,00", "100,00", "100,01"] });
  expect(wordsOf(document)).toContain("P = 1,50 · (300,01 / 3) = 150,005 €");
});
