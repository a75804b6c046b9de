import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { packageAssets } from "../../src/host/disk.ts";
import { patternOf, withOtherNumbers } from "../../src/math/other-numbers.ts";
import { ROOT } from "../support/cli.js";
import { face, layout, wordsOf } from "./formulas.js";

const tex = String.raw;
const serif = readFileSync(join(ROOT, "examples/hafenstadt/fonts/SourceSerif4-Regular.otf"));

/** Drawings are remembered for each source of assets, so a new one has seen no formula yet. */
const anew = (source, options) => layout(source, { assets: (path) => packageAssets(path), ...options });
const reused = (earlier, source) => withOtherNumbers({ tex: earlier, drawing: anew(earlier) }, source);
/** Fonts are compared by their size, since their bytes take long. */
const comparable = (drawing) => ({
  ...drawing,
  operations: drawing.operations.map((each) => ({ ...each, font: each.font?.length })),
});

const EXAMPLE = tex`\text{P} = #{,}## \cdot \left( 0{,}# + 0{,}7 \cdot \frac{#.###{,}#}{##{,}##} \right) \approx \mathbf{##{,}#}`;
const SCRIPTS = tex`x_{#{,}#}^{#{,}#} + (#{,}#)^2 - \frac{\frac{#{,}#}{#{,}#}}{-#{,}#}`;

test.each([
  { why: "a worked example", pattern: EXAMPLE, options: {} },
  { why: "one that breaks", pattern: EXAMPLE, options: { maxWidthPt: 90 } },
  { why: "scripts and nested fractions", pattern: SCRIPTS, options: {} },
  { why: "another font", pattern: EXAMPLE, options: { face: { ...face, regular: serif } } },
])("$why is drawn the same whichever numbers came before", ({ pattern, options }) => {
  // Few digits make equal numbers likely, and these differ in height.
  const digits = fc.array(fc.constantFrom("1", "7", "0", "8"), { minLength: 17, maxLength: 17 });
  const filled = (some) => pattern.replace(/#/g, () => some.pop());
  fc.assert(
    fc.property(digits, (some) => {
      const source = filled([...some]);
      expect(comparable(layout(source, options))).toEqual(comparable(anew(source, options)));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("each number takes the place of its predecessor, in whatever order they are drawn", () => {
  const [earlier, source] = [tex`x_{2{,}3}^{6{,}8} + 9{,}0`, tex`x_{6{,}8}^{9{,}0} + 2{,}3`];
  expect(patternOf(earlier)).toBe(patternOf(source));
  expect(wordsOf(reused(earlier, source))).toEqual(wordsOf(anew(source)));
  expect(wordsOf(reused(earlier, source))).not.toEqual(wordsOf(anew(earlier)));
});

test.each([
  { why: "equal numbers have become different", earlier: "2{,}3 + 2{,}3", source: "2{,}3 + 6{,}8" },
  { why: "a text holds the same digits", earlier: tex`2{,}3\,\text{je 2,3}`, source: tex`6{,}8\,\text{je 2,3}` },
  { why: "a number is drawn in parts", earlier: "x^2{,}3", source: "x^6{,}8" },
  { why: "the digits are lower", earlier: "8{,}8", source: "1{,}1" },
])("a drawing is not reused where $why", ({ earlier, source }) => {
  expect(reused(earlier, source)).toBeUndefined();
});
