import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../support/memory.js";
import { CLAUSE, inkOf, layout, LONG_MEAN, ratios, textsOf, TWENTY_TERMS, wordsOf } from "./formulas.js";

const tex = String.raw;

/** For formulas without fractions and scripts, where each baseline is a line. */
function linesOf(drawing) {
  const lines = new Map();
  for (const { y, text } of textsOf(drawing)) lines.set(y.toFixed(1), (lines.get(y.toFixed(1)) ?? "") + text);
  return [...lines.values()];
}

test.each([
  {
    why: "before the next step of a chain",
    source: "P = 1000 + 2000 + 3000 = 3000 + 3000 + 0",
    lines: ["P=1000+2000+3000", "=3000+3000+0"],
  },
  {
    why: "before the shallowest plus",
    source: tex`P = 100 \cdot \left( 200 + 300 \right) + 400 \cdot \left( 500 + 600 \right)`,
    lines: ["P=100·(200+300)", "+400·(500+600)"],
  },
  {
    why: "inside brackets, and evenly",
    source: tex`P = \left( 100 + 200 + 300 + 400 + 500 + 600 + 700 + 800 \right)`,
    lines: ["P=(100+200+300+400", "+500+600+700+800)"],
  },
  {
    why: "never before the sign of a negative number",
    source: tex`P = 1000000000000000 \cdot -2000000000000000000`,
    lines: ["P=1000000000000000", "·−2000000000000000000"],
  },
])("breaks $why", ({ source, lines }) => {
  expect(linesOf(layout(source, { maxWidthPt: 150 }))).toEqual(lines);
});

test("steps stand below the first equals sign, and other lines further in", () => {
  const drawing = layout(`P = ${Array(9).fill("1000").join(" + ")} = 9000 + 0 + 0 + 0 + 0`, { maxWidthPt: 180 });
  const [first, second] = textsOf(drawing).filter(({ text }) => text === "=");
  expect(second.y).toBeGreaterThan(first.y);
  expect(second.x).toBeCloseTo(first.x, 5);
  expect(textsOf(drawing).find(({ y }) => y > first.y + 1).x).toBeGreaterThan(first.x + 5);
});

test("a formula that almost fits shrinks a little and stays on one line", () => {
  const whole = layout(CLAUSE);
  const tight = layout(CLAUSE, { maxWidthPt: whole.width * 0.97 });
  expect(tight.height).toBeCloseTo(whole.height * 0.95, 5);
});

test("a brace that is broken is drawn on each line, with its label", () => {
  const drawing = layout(TWENTY_TERMS);
  const braces = drawing.operations.filter(({ kind }) => kind === "path");
  expect(new Set(braces.map(({ y }) => y)).size).toBeGreaterThan(1);
  expect(wordsOf(drawing).filter((word) => word === "Kostenelement")).toHaveLength(braces.length);
});

const SUM = Array(24).fill("171,10").join("+");
const TEX_SUM = SUM.replaceAll(",", "{,}");

test.each([
  { why: "both halves keep together", source: LONG_MEAN, text: `M=(${SUM})/(20+4)` },
  { why: "a number needs no brackets", source: tex`2 \cdot \frac{${TEX_SUM}}{2{,}4}`, text: `2·(${SUM})/2,4` },
  { why: "a product below needs them", source: tex`\frac{${TEX_SUM}}{2 \cdot 12}`, text: `(${SUM})/(2·12)` },
  { why: "a divisor stays a divisor", source: tex`1 / \frac{${TEX_SUM}}{24}`, text: `1/((${SUM})/24)` },
  { why: "also in a double fraction", source: tex`\dfrac{1}{\dfrac{${TEX_SUM}}{24}}`, text: `1/((${SUM})/24)` },
])("a fraction wider than the line gets a slash: $why", ({ source, text }) => {
  expect(wordsOf(layout(source)).join("")).toBe(text);
});

test("what cannot be broken is an error that names it", async () => {
  expect(await refusal(() => layout(`1 + \\text{${"Wärme".repeat(40)}}`))).toMatchObject([
    { code: "formula-too-wide", message: { en: expect.stringContaining("WärmeWärme") } },
  ]);
});

test("at any width nothing is lost, cut off or smaller than 85 %", () => {
  const sizes = fc.tuple(
    fc.integer({ min: 1, max: 8 }),
    fc.integer({ min: 1, max: 8 }),
    fc.integer({ min: 110, max: 500 }),
  );
  const property = fc.property(sizes, ([costs, markets, maxWidthPt]) => {
    const source = tex`P = 6{,}83 \cdot \left[ \underbrace{${ratios(costs)}}_{\text{Kosten}} + 2 \cdot \left( ${ratios(markets)} \right) \right] = 11{,}92`;
    const drawing = layout(source, { maxWidthPt });
    const content = (each) =>
      wordsOf(each)
        .filter((word) => word !== "Kosten")
        .join("");
    expect(content(drawing)).toBe(content(layout(source, { maxWidthPt: 5000 })));
    expect(Math.max(...drawing.operations.map(inkOf).map(({ x, width }) => x + width))).toBeLessThan(maxWidthPt + 0.01);
    expect(textsOf(drawing)[0].size).toBeGreaterThanOrEqual(8.5);
  });
  fc.assert(property, { seed: 2, numRuns: 25 });
});
