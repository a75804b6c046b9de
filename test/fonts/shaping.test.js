/** fontkit shares no code with HarfBuzz, so it serves as a second opinion. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { create } from "fontkit";
import { expect, test } from "vitest";
import { Font } from "../../src/fonts/font.ts";
import { ROOT } from "../support/cli.js";

const CHARACTERS = Array.from("AFLTVWYPÄÖŁŞaefrtvwyzäößłż0147 .,-–/()„“€%₂³");
const PAIRS = CHARACTERS.flatMap((first) => CHARACTERS.map((second) => first + second));
const SANS = ["Regular", "Semibold", "It", "SemiboldIt"].map((weight) => `fonts/SourceSans3-${weight}.ttf`);
const SERIF = "examples/hafenstadt/fonts/SourceSerif4-Regular.otf";

const bytesOf = (path) => readFileSync(join(ROOT, path));

test.each([...SANS, SERIF])("%s kerns as in fontkit", (path) => {
  const bytes = bytesOf(path);
  const other = create(bytes);
  const glyphs = PAIRS.map((pair) => Font.of({ bytes }).shape(pair, false).glyphs);
  expect(glyphs.filter(([first]) => first.advance !== first.width).length).toBeGreaterThan(100);
  expect(glyphs.map((pair) => pair.map(({ advance }) => advance))).toEqual(
    PAIRS.map((pair) => other.layout(pair, { liga: false }, "latn").positions.map(({ xAdvance }) => xAdvance)),
  );
});

test.each(["Auflage", "Pfiff", "1/2", "a\u00a0b c", "q\u0308"])(
  "each character of %s has a glyph that names it",
  (word) => {
    const { glyphs } = Font.of({ bytes: bytesOf(SANS[0]) }).shape(word, false);
    expect(glyphs.map(({ codePoints }) => String.fromCodePoint(...codePoints))).toEqual(Array.from(word));
  },
);

test("a loose accent is placed on its letter", () => {
  const bytes = bytesOf(SANS[0]);
  const [, accent] = Font.of({ bytes }).shape("Q\u0308", false).glyphs;
  const { xOffset, yOffset } = create(bytes).layout("Q\u0308", { ccmp: false }, "latn").positions[1];
  expect(xOffset).toBeLessThan(0);
  expect(accent).toMatchObject({ advance: 0, xOffset, yOffset });
});
