import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { found } from "./support.js";

const FILES = { "i.csv": "Zeitraum;M;G;X\n2024;150,0;9,10;104,0\n2025;167,2;11,38;107,5\n" };

const tariff = (formula, { variables = "", keys = "" } = {}) => `
variables:
  M: { series: M, window: x-1 }
  M0: 101,12
  G: { series: G, window: x-1 }
  G0: 6,38
  X: { series: X, window: x-1 }
  Plain: 120,5
  Lohn: { value: "107,3", base: Lohnbasis }
  Lohnbasis: 99,7
  CO2: { unit: €/t, value: { 2025: 55, 2026: 60 } }
  Z: 0,25
  w: 30
  AP0: 6,83
  P0: 6,83
  ${variables}
prices:
  EP: { label: Emissionspreis, unit: ct/kWh, net: "1,40" }
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: ${formula}
    ${keys}
`;

/** The percentages that the rule reports. */
const shares = async (...parts) =>
  (await found("weights", tariff(...parts), { files: FILES })).map((line) => /(\S+) %/.exec(line)[1]);

const CHAIN = { keys: "since: 2025-01-01\n    start: 12,00" };

// `@` is a weight: with 0,7 the clause is sound, and with 0,6 it gives the percentage.
describe.each([
  ["AP0 * (0,3 * M/M0 + @ * G/G0)", "90"],
  ["AP0 * [0,5 * (0,3 + @ * G/G0) + 0,5 * M/M0]", "95"],
  ["0,3 * AP0 + @ * AP0 * G/G0", "90"],
  ["AP0 * (30 % + G * @ / G0)", "90"],
  ["AP0 * (1 + 0,3 * (M/M0 - 1) + @ * G/G0 - 0,7)", "90"],
  ["round(AP0 * (round(0,3 * M/M0; 4) + trunc(@ * G/G0; 4)); 1)", "90"],
  ["max(AP0; AP0 * (0,3 + @ * G/G0))", "90"],
  ["min(max(AP0 * (0,3 + @ * G/G0); 8,00); 20)", "90"],
  ["AP0 * max(1; 0,3 + @ * min(G/G0; 2))", "90"],
  ["AP0 * (0,3 + @ * G/G0 + 0,1 * max(0; M/M0 - 1,2))", "90"],
  ["AP0 * (0,3 + @ * Lohn/Lohnbasis)", "90"],
  ["AP0 * (0,3 + @ * X/100)", "90"],
  ["AP0 * (0,3 * M/M0 + @ * Plain/100)", "90"],
  ["AP0 * (0,3 + @ * G/7,15)", "90"],
  ["AP0 * (0,3 + @ * G/G0) + EP", "90"],
  ["AP0 * (0,3 + @ * G/G0) + 0,02 * CO2", "90"],
  ["AP0 * (0,3 + @ * G/G0) + 0,2 * CO2/10 - 0,005", "90"],
  ["AP0 * (0,3 + @ * G/G0) + 2 * M/M0", "90"],
  ["AP0 * (0,3 + @ * G/G0) / 10", "90"],
  ["15 * AP0 * (0,3 + @ * G/G0)", "90"],
  ["AP0 * (0,3 + @ * G/G0) * (1 - Z)", "90"],
  ["(AP0 - 1,50) * (0,3 + @ * G/G0)", "90"],
  ["10,00 * (0,3 + @ * G/G0)", "90"],
  ["10,00 * (0,3 + @ * X/100) + EP", "90"],
  ["P0 * (0,3 + @ * G/G0)", "90"],
  ["AP0 * G/G0 + 0,5 * (0,3 + @ * M/M0)", "90"],
  ["AP0 * F", "90", { variables: "F:\n    formula: 0,3 + @ * G/G0\n    round: 4" }],
  ["AP0 * (0,5 * K + 0,5 * M/M0)", "95", { variables: "K:\n    role: cost\n    formula: 0,3 + @ * G/G0" }],
  ["AP0 * (0,3 + @ * S/S0)", "90", { variables: "S: { formula: G + Z }\n  S0: 7,00" }],
  ["AP0 * (a + b * G/G0)", "90", { variables: "a: 0,3\n  b: @" }],
  ["previous(AP) * (0,3 + @ * G/previous(G))", "90", CHAIN],
  ["previous(AP) * (0,3 * X/previous(X) + @ * G/previous(G)) + 0 * EP", "90", CHAIN],
])("%s", (formula, percent, { variables = "", keys } = {}) => {
  const withWeight = (weight) =>
    shares(formula.replace("@", weight), { variables: variables.replace("@", weight), keys });
  test("is sound", async () => expect(await withWeight("0,7")).toEqual([]));
  test(`with a wrong weight gives ${percent} %`, async () => expect(await withWeight("0,6")).toEqual([percent]));
});

test.each([
  ["AP0 + 1,2 * (G - G0)", "a difference"],
  ["AP0 + 1,2 * (G - 6,00) + 0,01 * (X - 100)", "differences to literals"],
  ["AP0 + 2 * (G/G0 - 1)", "a change"],
  ["0,224 * (1 - Z) * CO2 / 10", "an emission price with no base"],
  ["AP0 * (1 - Z) * CO2/25", "free allowances"],
  ["AP0 * (1 + X/100)", "a rate of inflation"],
  ["AP0 * (w/100 + (1 - w/100) * G/G0)", "a weight in percent"],
  ["AP0 * (30 + 70 * G/G0) / 100", "weights in percent"],
  ["AP0 * (0,4 * G + 0,6 * M) / (0,4 * G0 + 0,6 * M0)", "a basket"],
  ["AP0 * (G + X) / 250", "a basket over a literal"],
  ["(AP0 * (0,3 + 0,7 * G/G0) + EP) * 1,05", "a surcharge on everything"],
  ["(AP0 * (0,3 + 0,7 * G/G0) + 0,50) / 10", "a levy within a conversion"],
  ["1,1 * (2,5 + 4,3 * G/G0)", "amounts in place of weights"],
  ["1,05 * (G/0,9 + 0,8)", "a cost over an efficiency"],
  ["10 * (0,3 + 0,2 * G/G0) + 10 * 0,5 * M/M0", "weights in two terms"],
  ["10 * EP", "a multiple of another price"],
  ["AP0 * 1,02", "no index"],
  ["AP0 * (1/3 + 1/3 * M/M0 + 1/3 * G/G0)", "thirds"],
  ["(previous(AP) - 9,71) * G/previous(G) + 9,71", "a chain with a fixed part", CHAIN],
  ["previous(AP) + 0,5 * (G - previous(G))", "a chain of differences", CHAIN],
])("%s raises no alarm: %s", async (formula, _, options) => expect(await shares(formula, options)).toEqual([]));

test.each([
  ["AP0 * 0,3 + 0,7 * G/G0", "forgotten brackets"],
  ["AP0 * (0,3 * M/M0 + 0,7 * G/M0)", "the base value of another index"],
  ["AP0 * (0,3 * M/M0 + 0,7 * G)", "a forgotten base value"],
  ["AP0 + (0,3 * M/M0 + 0,7 * G/G0)", "a plus for a times"],
  ["AP0 * (3 + 0,7 * G/G0)", "a slipped comma"],
  ["AP0 * (30 + 70 * G/G0)", "percentages without their sign"],
  ["AP0 * (0,333 + 0,333 * M/M0 + 0,333 * G/G0)", "thirds cut short"],
  ["AP0 * (0,5 + 0,5 * G/G0 + 0,2 * X/100)", "an index added without taking its weight from the others"],
  ["AP0 * 1,05 * (0,3 + 0,7 * G/G0)", "a hidden surcharge"],
  ["AP0 + 0,01 * (G - M0)", "a difference to the wrong base value"],
  ["10,00 * (30 + 60 * G/G0) / 100", "percentages after a literal"],
  ["(previous(AP) - 9,71) * G/previous(G) + 9,17", "swapped digits in a chain", CHAIN],
])("%s is reported: %s", async (formula, _, options) => expect(await shares(formula, options)).toHaveLength(1));

test("rows with their own base prices share one finding, at the formula", async () => {
  const keys = "rows:\n      a: { label: A, with: { AP0: 7 } }\n      b: { label: B, with: { AP0: 8 } }";
  expect(await found("weights", tariff("AP0 * (0,3 + 0,65 * G/G0)", { keys }), { files: FILES })).toEqual([
    "error t.yaml:26 With every index at its base value, the formula of AP gives 95 % of the base price AP0, not 100 %.",
  ]);
});

test("one row's own weight counts", async () => {
  const keys = 'rows:\n      a: { label: A, with: { k: "0,7" } }\n      b: { label: B, with: { k: "0,8" } }';
  expect(await shares("AP0 * (0,3 + k * G/G0)", { keys })).toEqual(["110"]);
});

test("a formula is checked while a starting price still holds", async () => {
  expect(await shares("AP0 * (0,3 + 0,6 * G/G0)", { keys: "since: 2026-01-01\n    start: 9,00" })).toEqual(["90"]);
});

test("of dated formulas, those in force and to come count", async () => {
  const dated = Object.entries({ 2020: "0,4", 2025: "0,5", 2027: "0,6" })
    .map(([year, weight]) => `\n      ${year}-01-01: AP0 * (0,3 + ${weight} * G/G0)`)
    .join("");
  expect(await shares(dated)).toEqual(["80", "90"]);
});

test("however brackets nest, a clause is reported just if a weight is off", async () => {
  const { clause } = fc.letrec((tie) => ({
    part: fc.oneof({ maxDepth: 3 }, fc.constantFrom("1", "M/M0", "G/G0", "X/100", "Lohn/Lohnbasis"), tie("clause")),
    clause: fc
      .tuple(fc.integer({ min: 1, max: 9 }), tie("part"), tie("part"))
      .map(([tenths, a, b]) => `(0,${tenths} * ${a} + 0,${10 - tenths} * ${b})`),
  }));
  const property = fc.asyncProperty(clause, fc.nat(), async (inner, pick) => {
    const sound = `AP0 * (0,5 * G/G0 + 0,5 * ${inner})`;
    const weights = [...sound.matchAll(/0,\d/g)];
    const end = weights[pick % weights.length].index + 3;
    expect(await shares(sound)).toEqual([]);
    expect(await shares(`${sound.slice(0, end)}1${sound.slice(end)}`)).toHaveLength(1);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});
