import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parsedFont, shaped } from "../../src/math/font.ts";
import { kerningOf } from "../../src/math/kerning.ts";
import { ROOT } from "../support/cli.js";

const CHARACTERS = Array.from("AFLTVWYPÄÖŁŞaefrtvwyzäößłż0147 .,-–/()„“€%₂³");
const ALL_PAIRS = CHARACTERS.flatMap((first) => CHARACTERS.map((second) => first + second)).join("");

test.each(["Regular", "Semibold", "It", "SemiboldIt"])("Source Sans %s kerns as in fontkit", (weight) => {
  const bytes = readFileSync(join(ROOT, `fonts/SourceSans3-${weight}.ttf`));
  const { glyphs, positions } = shaped(parsedFont(bytes), ALL_PAIRS);
  const expected = glyphs.slice(0, -1).map(({ advanceWidth }, at) => positions[at].xAdvance - advanceWidth);
  expect(expected.filter(Boolean).length).toBeGreaterThan(100);
  expect(glyphs.slice(1).map(({ id }, at) => kerningOf(bytes)(glyphs[at].id, id))).toEqual(expected);
});

test.each(["fonts/KaTeX_Size1-Regular.ttf", "examples/hafenstadt/fonts/SourceSerif4-Regular.otf"])(
  "%s, which does not kern by plain pairs alone, is left to fontkit",
  (path) => expect(kerningOf(readFileSync(join(ROOT, path)))).toBeNull(),
);
