import { expect, test } from "vitest";
import { mathmlOf, plainMathmlOf } from "../../src/math/mathml.ts";
import { refusal } from "../support/memory.js";
import { CLAUSE, CONSTRUCTS, layout, TWENTY_TERMS, wordsOf } from "./formulas.js";

const tex = String.raw;
const mathml = (source) => mathmlOf(source, { label: "gesprochen" });
const shape = (source) =>
  plainMathmlOf(source)
    .replace(/<\/?(mrow|math)\b[^>]*>/g, "")
    .replace(/<(\w+) [^>]*>/g, "<$1>");

test.each([
  { source: "3.462{,}31", markup: "<mn>3.462,31</mn>" },
  { source: "1{,}02^n", markup: "<msup><mn>1,02</mn><mi>n</mi></msup>" },
  { source: tex`\frac{1}{2}`, markup: "<mfrac><mn>1</mn><mn>2</mn></mfrac>" },
  { source: tex`\eta_{\text{Netz}}`, markup: "<msub><mi>η</mi><mtext>Netz</mtext></msub>" },
  { source: tex`\underbrace{1}_{\text{fest}}`, markup: "<munder><mn>1</mn><mtext>fest</mtext></munder>" },
  { source: tex`\text{<b>\&--"}`, markup: "<mtext>&lt;b&gt;&amp;--&quot;</mtext>" },
  { source: tex`a < \min`, markup: "<mi>a</mi><mo>&lt;</mo><mo>min</mo>" },
])("$source", ({ source, markup }) => expect(shape(source)).toBe(markup));

test("the spoken text is its label", () => {
  expect(mathmlOf("x", { label: 'x "neu"' })).toMatch(
    /^<span class="math" role="math" aria-label="x &quot;neu&quot;">/,
  );
});

test("a minus is an operator only after an operand", () => {
  expect(mathml(tex`\max\left(1;\ -2\right) - 3`).match(/class="sum"/g)).toHaveLength(1);
});

test.each([...CONSTRUCTS, TWENTY_TERMS])("has the same letters and digits as the drawing: %s", (source) => {
  const characters = (text) => text.match(/[\p{Ll}\p{Lu}\d]/gu).toSorted();
  const drawn = wordsOf(layout(source, { maxWidthPt: 5000 })).join("");
  expect(characters(mathml(source).replace(/<[^>]*>/g, ""))).toEqual(characters(drawn));
});

test("brackets know how many fractions they hold", () => {
  expect(mathml(CLAUSE).match(/--levels:\d/g)).toEqual(["--levels:1", "--levels:1"]);
  expect(mathml(tex`\left( \frac{\frac{1}{2}}{3} \right)`)).toContain("--levels:2");
  expect(mathml(tex`\left( 1 \right)`)).not.toContain("--levels");
});

test("bad TeX is an input error", async () => {
  expect(await refusal(() => mathml(tex`\etta`))).toMatchObject([{ code: "bad-tex" }]);
});
