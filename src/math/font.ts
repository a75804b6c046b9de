/** Parses each font once and measures text in it. Shaping is the main cost of a formula, so results are kept. */
import { create, type Font, type Glyph, type GlyphRun } from "fontkit";
import { BoundedCache, oncePer } from "../values/cache.ts";
import { tablesOf } from "./font-tables.ts";
import { kerningOf } from "./kerning.ts";

const MAX_REMEMBERED_WORDS = 5000;

/** How far ink reaches above and below the baseline, and how far the pen moves. */
export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

/** The font in these bytes, cached by their identity. Of a collection, it is the first. */
export const parsedFont = oncePer((bytes: Uint8Array): Font => {
  const parsed = create(withoutGlyphNames(bytes));
  const font = "fonts" in parsed ? parsed.fonts[0] : parsed;
  if (!font) throw new Error("The font collection is empty.");
  return font;
});

/** fontkit would decode the names of all glyphs to learn the font's ascent. Version 3 of the `post` table has none. */
function withoutGlyphNames(bytes: Uint8Array): Buffer {
  const copy = Buffer.from(bytes);
  const post = tablesOf(copy)?.get("post");
  if (post && post.length >= 4) post.writeUInt32BE(0x0003_0000);
  return copy;
}

const glyphsOf = oncePer((_font: Uint8Array) => new BoundedCache<Glyph>(MAX_REMEMBERED_WORDS));

export function glyphFor(bytes: Uint8Array, character: string): Glyph {
  return glyphsOf(bytes).get(character, () => parsedFont(bytes).glyphForCodePoint(character.codePointAt(0) ?? 0));
}

/** One glyph for each character keeps text searchable. German also forbids ligatures across the parts of a compound. */
export const NO_SUBSTITUTIONS: Readonly<Record<string, boolean>> = Object.fromEntries(
  ["liga", "clig", "calt", "rclt", "rlig", "ccmp", "locl", "frac", "numr", "dnom"].map((feature) => [feature, false]),
);

/** With kerning. The tables that place loose accents take long to read. */
export function shaped(font: Font, text: string): GlyphRun {
  return font.layout(text, { ...NO_SUBSTITUTIONS, mark: false, mkmk: false }, "latn");
}

/** How far the pen moves after each glyph, in the font's units. `undefined` if only fontkit can kern this font. */
export function kernedAdvances(bytes: Uint8Array, glyphs: readonly Glyph[]): number[] | undefined {
  const kerning = kerningOf(bytes);
  if (!kerning) return undefined;
  return glyphs.map(({ id, advanceWidth }, at) => {
    const next = glyphs[at + 1];
    return advanceWidth + (next ? kerning(id, next.id) : 0);
  });
}

const extentsOf = oncePer((_font: Uint8Array) => new BoundedCache<Extent>(MAX_REMEMBERED_WORDS));

/** In em, as a PDF will set it. */
export function measure(bytes: Uint8Array, text: string): Extent {
  return extentsOf(bytes).get(text, () => {
    const font = parsedFont(bytes);
    const glyphs = Array.from(text, (character) => glyphFor(bytes, character));
    const advances = text.length === 1 ? glyphs.map((glyph) => glyph.advanceWidth) : kernedAdvances(bytes, glyphs);
    const advanceWidth = advances?.reduce((sum, advance) => sum + advance, 0) ?? shaped(font, text).advanceWidth;
    const inked = text.trim() === "" ? [] : glyphs.map(({ bbox }) => bbox).filter(({ minY, maxY }) => minY < maxY);
    const reach = (values: number[]): number => (values.length > 0 ? Math.max(...values) / font.unitsPerEm : 0);
    return {
      width: advanceWidth / font.unitsPerEm,
      height: reach(inked.map(({ maxY }) => maxY)),
      depth: reach(inked.map(({ minY }) => -minY)),
    };
  });
}

export function hasGlyph(bytes: Uint8Array, character: string): boolean {
  return parsedFont(bytes).hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}
