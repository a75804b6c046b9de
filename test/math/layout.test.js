import { describe, expect, test } from "vitest";
import { packageAssets } from "../../src/host/disk.ts";
import { checkTex } from "../../src/math/check.ts";
import { Font } from "../../src/fonts/font.ts";
import { refusal } from "../support/memory.js";
import { CLAUSE, CONSTRUCTS, face, inkOf, layout, textsOf, wordsOf } from "./formulas.js";

const tex = String.raw;
/** An accent may be a little wider than its letter. */
const OVERHANG_PT = 0.5;
const find = (drawing, word) => textsOf(drawing).find(({ text }) => text === word);

describe("text", () => {
  test("a clause is read in order: numerator, denominator, subscript, then the brace's label", () => {
    expect(wordsOf(layout(CLAUSE)).join(" ")).toBe(
      "AP = AP 0 · ( 0,3 · ME ME 0 Marktelement + 0,7 · G G 0 Kostenelement )",
    );
  });

  test.each([
    { source: "3.462{,}31", word: "3.462,31", why: "a number is one word" },
    { source: "1,5", word: "1,5", why: "a bare decimal comma gets no space" },
    { source: "-2{,}5", word: "−2,5", why: "a sign stays with its number" },
    { source: tex`\text{Investitionsgüter}`, word: "Investitionsgüter", why: "an umlaut is one letter" },
    { source: "\\text{Wa\u0308rme}", word: "Wärme", why: "also as macOS writes it" },
    { source: tex`\text{ß € m² CO₂ ł í η · µ}`, word: "ß € m² CO₂ ł í η · µ", why: "letters that KaTeX lacks" },
    { source: "\\text{a--b---c ''d'' `e`}", word: "a--b---c ''d'' `e`", why: "no ligatures of TeX" },
    {
      source: tex`\text{\_\%\&\#\$\{\}\textbackslash{}\textasciitilde{}\textasciicircum{}}`,
      word: "_%&#${}\\~^",
      why: "escapes",
    },
  ])("$word: $why", ({ source, word }) => {
    expect(wordsOf(layout(source))).toEqual([word]);
    expect(textsOf(layout(source))[0].font === face.regular).toBe(true);
  });

  test("bold and italic come from the face, and a sign that it lacks from KaTeX", () => {
    const drawing = layout(tex`\mathbf{11{,}92} + x \in \textbf{ct}`);
    expect(find(drawing, "11,92").font).toBe(face.bold);
    expect(find(drawing, "ct").font).toBe(face.bold);
    expect(find(drawing, "x").font).toBe(face.italic);
    expect(Font.of({ bytes: find(drawing, "∈").font }).file.familyName).toBe("KaTeX_Main");
  });

  test("KaTeX's fonts are read only when needed", () => {
    const read = [];
    const assets = (path) => (read.push(path), packageAssets(path));
    layout(tex`1 + \left( 2 \cdot 3 \right)`, { assets });
    expect(read).toEqual([]);
    layout(tex`\left( \dfrac{7}{8} \right)`, { assets });
    expect(read).toEqual(["fonts/KaTeX_Size3-Regular.ttf"]);
  });
});

describe("geometry", () => {
  test.each(CONSTRUCTS)("all of %s lies within the drawing, in glyphs that PDF/A allows", (source) => {
    const drawing = layout(source);
    for (const { x, y, width, height } of drawing.operations.map(inkOf)) {
      expect(Math.min(x, y, drawing.width - x - width, drawing.height - y - height)).toBeGreaterThan(-OVERHANG_PT);
    }
    for (const { text, font } of textsOf(drawing)) {
      expect(text).not.toMatch(/\p{Co}/u);
      expect(
        Font.of({ bytes: font })
          .file.glyphsForString(text)
          .map(({ id }) => id),
      ).not.toContain(0);
    }
  });

  test("a fraction's bar lies level with the minus, clear of both halves and wider than they", () => {
    const drawing = layout(tex`1 - \dfrac{167{,}18}{101}`);
    const bar = drawing.operations.find(({ kind }) => kind === "rule");
    const [minus, above, below] = ["−", "167,18", "101"].map((word) => inkOf(find(drawing, word)));
    expect(bar.y + bar.height / 2).toBeCloseTo(minus.y + minus.height / 2, 1);
    expect(above.y + above.height).toBeLessThan(bar.y - 1);
    expect(below.y).toBeGreaterThan(bar.y + 1);
    expect(bar.width).toBeGreaterThan(above.width);
    expect(below.x + below.width / 2).toBeCloseTo(bar.x + bar.width / 2, 2);
  });

  test("brackets grow with a fraction, but not with a brace's label", () => {
    const drawing = layout(CLAUSE);
    const bracket = inkOf(find(drawing, "("));
    expect(bracket.height).toBeGreaterThan(20);
    expect(bracket.y + bracket.height).toBeLessThan(inkOf(find(drawing, "Marktelement")).y);
  });

  test("labels line up and do not touch, even under short terms", () => {
    const drawing = layout(
      tex`\underbrace{1}_{\text{fester Anteil}} + \underbrace{\dfrac{a}{b}}_{\text{Kostenelement}}`,
    );
    const [first, second] = ["fester Anteil", "Kostenelement"].map((word) => find(drawing, word));
    expect(first.y).toBeCloseTo(second.y, 5);
    expect(first.x + inkOf(first).width).toBeLessThan(second.x);
  });

  test("a layout does not depend on the face that was used before", () => {
    const copy = () => ({ ...face, regular: Uint8Array.from(face.regular) });
    const places = (drawing) => drawing.operations.map(inkOf);
    const before = places(layout(CLAUSE, { face: copy() }));
    const serif = packageAssets("fonts/KaTeX_Main-Regular.ttf");
    const other = places(layout(CLAUSE, { face: { regular: serif, bold: serif, italic: serif } }));
    expect(other).not.toEqual(before);
    expect(places(layout(CLAUSE, { face: copy() }))).toEqual(before);
  });
});

describe("bad input", () => {
  test.each([
    { source: tex`\etta`, cause: "there is no command \\etta" },
    { source: tex`\frac{a`, cause: "unmatched" },
    { source: tex`\left( a`, cause: "unmatched" },
    { source: "19 % x", cause: "write \\% for %" },
    { source: "a_1_2", cause: "Double subscript" },
    { source: " ", cause: "empty" },
    { source: tex`\color{red} x`, cause: "not supported" },
    { source: tex`\phantom{1}2`, cause: "not supported" },
    { source: tex`\frac{\cancel{1}}{2}`, cause: "\\cancel is not supported" },
    { source: tex`\mathcal{L}`, cause: "\\mathcal is not supported" },
    { source: tex`\href{https://example.org}{x}`, cause: "not supported" },
    { source: tex`a \\ b`, cause: "not supported" },
    { source: tex`\def\a{\a}\a`, cause: "Too many expansions" },
    { source: "{".repeat(20_000), cause: "nested too deeply" },
  ])("$cause", async ({ source, cause }) => {
    const [diagnostic] = await refusal(() => layout(source));
    expect(diagnostic).toMatchObject({ code: "bad-tex", message: { en: expect.stringContaining(cause) } });
    expect(diagnostic.span).toBeUndefined();
    expect(checkTex(source)?.message).toEqual(diagnostic.message);
  });

  test.each(CONSTRUCTS)("%s passes the check", (source) => expect(checkTex(source)).toBeUndefined());

  test.each(["漢", "😀"])("%s is in no font", async (character) => {
    for (const source of [`\\text{a${character}}`, `x_{${character}}`]) {
      expect(await refusal(() => layout(source))).toMatchObject([
        { code: "missing-glyph", message: { en: expect.stringContaining(`"${character}"`) } },
      ]);
    }
  });
});
