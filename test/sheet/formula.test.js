import { expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { composed, monthly, wordsOf } from "../support/tariff.js";

const VARIABLES = `
decimal: comma
variables:
  G: {role: fuel, value: 2}
  L: {role: cost, value: 3}
  M: {role: market, series: M, window: 10/x-2 .. 09/x-1, round: [down 2, 1], label: Markt, source: Amt}
  M0: {value: "100,0", window: 2023}
  CO2: -4
  CO2_0: 5
  eta: {value: 6, symbol: "\\\\eta_{Netz}"}
  eta0: 7
`;
const files = { "m.csv": monthly("M", "2024-10", Array(12).fill("110,0")) };
const sheet = async (formula, text) =>
  (
    await composed(
      `${VARIABLES}prices:\n  P: {label: Preis, unit: €, adjust: yearly, formula: "${formula}"}\n`,
      "2026-01-01",
      { files, text },
    )
  ).document;
const compact = (tex) => tex.replace(/\\text\{([^}]*)\}/g, "$1").replace(/\\left|\\right|\s/g, "");

test.each([
  { formula: "0,3 * G/L", tex: "0{,}3\\cdot\\frac{G}{L}", why: "a weight stands before its ratio" },
  { formula: "(G + L)/(L - 1)", tex: "\\frac{G+L}{L-1}", why: "a fraction bar replaces brackets" },
  { formula: "G / L / 2", tex: "\\frac{\\frac{G}{L}}{2}", why: "division binds to the left" },
  { formula: "2 * round(G + L; 2)", tex: "2\\cdot(G+L)", why: "a rounding that is not drawn leaves its brackets" },
  { formula: "2 - trunc(G - L; 2)", tex: "2-(G-L)", why: "after a minus too" },
  { formula: "G * -L", tex: "G\\cdot(-L)", why: "two signs never meet" },
  { formula: "CO₂/CO2_0", tex: "\\frac{CO_{2}}{CO_{2,0}}", why: "a base value keeps its index's subscript" },
  { formula: "eta/eta0", tex: "\\frac{{\\eta_{Netz}}}{{\\eta_{{Netz},0}}}", why: "and its index's own symbol" },
  {
    formula: "2 * [1 + G + L + M/M0]",
    tex: "2\\cdot[1+\\underbrace{G+L}_{Kostenelement}+\\underbrace{\\frac{M}{M_{0}}}_{Marktelement}]",
    why: "braces name the two elements",
  },
  {
    formula: "M - G + L",
    tex: "\\underbrace{M}_{Marktelement}-\\underbrace{G}_{Kostenelement}+\\underbrace{L}_{Kostenelement}",
    why: "one brace after a minus would read as a bracket",
  },
])("$formula is drawn as $tex: $why", async ({ formula, tex }) => {
  expect(compact((await sheet(formula, '{{formula "P"}}')).blocks[0].tex)).toBe(`P=${tex}`);
});

test("a formula is read out in German", async () => {
  const [{ spoken }] = (await sheet("2 * (30 % + M/M0)", '{{formula "P"}}')).blocks;
  expect(spoken).toBe("P gleich 2 mal Klammer auf 30 Prozent plus M geteilt durch M null Klammer zu");
});

test("an inner rounding is said in words, and the example shows its step", async () => {
  const { blocks } = await sheet("10 * round(G/L; 2) - CO2", '{{formula "P"}}\n{{example "P" caption=false}}');
  expect(blocks.slice(1, 4).map(({ text }) => plainText(text))).toEqual([
    "Das Zwischenergebnis G / L wird kaufmännisch auf zwei Nachkommastellen gerundet.",
    "2 / 3 = 0,66666… ≈ 0,67",
    "P = 10 · 0,67 − (−4) = 10,70\u00a0€",
  ]);
});

test("the rules are made from the tariff", async () => {
  const words = wordsOf(
    await sheet("10 * M/M0", '{{adjustmentRule "P"}} {{roundingRule "P"}}\n\n{{variableTable "P"}}'),
  );
  expect(words).toContain(
    "Der Preis wird jährlich zum 1. Januar angepasst, das nächste Mal zum 1. Januar 2027. Für M zählt das Mittel von Oktober des vorletzten Jahres bis September des Vorjahres.",
  );
  expect(words).toContain(
    "M wird auf zwei Nachkommastellen abgeschnitten und dann kaufmännisch auf eine Nachkommastelle gerundet.",
  );
  expect(words).toContain(
    "M, M0\nMarkt\nMittel Oktober 2024 bis September 2025\nBasiswert: Jahresmittel 2023\nQuelle: Amt\n110,0\n100,0",
  );
});

test("users' text stays text, in Markdown and in TeX", async () => {
  const label = "Müller & Söhne <b>*Netz*</b> {{title}} 100% $x_1$ \\frac | [x](y)";
  const { document } = await composed(
    `prices:\n  P: {label: '${label}', unit: '€/m² & 5% {a}', formula: 2 * 3}\n`,
    "2026-01-01",
  );
  expect(document.blocks.filter(({ kind }) => kind === "heading").map(({ text }) => text)).toContainEqual([
    { text: label },
  ]);
  expect(document.blocks.findLast(({ kind }) => kind === "formula").tex).toContain("\\text{€/m² \\& 5\\% \\{a\\}}");
});
