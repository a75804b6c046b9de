/**
 * Ties a font's subset in one file to what is remembered of the font from earlier files.
 * The sheets of a batch mostly use the same glyphs, and writing a subset is a third of a sheet's work.
 */
import { BoundedCache, oncePer } from "../../values/cache.ts";
import type { EmbeddedFont } from "../pdfmake.ts";
import type { Font, Glyph } from "../text/font.ts";

const MAX_REMEMBERED_SUBSETS = 32;

/** They go into each subset first, so that sheets which differ only in their figures share it. */
const FIGURE_CHARACTERS = "0123456789,.";

const subsetsOf = oncePer((_font: Font) => new BoundedCache<Uint8Array>(MAX_REMEMBERED_SUBSETS));

export class Subset {
  /** By the glyph's number in the whole font. */
  private readonly codes = new Map<number, string>();

  constructor(
    readonly embedded: EmbeddedFont,
    font: Font,
  ) {
    // The text of an SVG logo is drawn by pdfkit.
    embedded.layoutRun = (word) => font.shape(word, false);

    const { subset } = embedded;
    const write = subset.encode.bind(subset);
    subset.encode = () => subsetsOf(font).get(subset.glyphs.join(), write);

    for (const character of FIGURE_CHARACTERS) if (font.has(character)) embedded.encode(character, []);
  }

  /** Adds the glyph, and gives its number in the subset in hexadecimal. */
  codeOf(glyph: Glyph): string {
    const known = this.codes.get(glyph.id);
    if (known !== undefined) return known;
    const { subset, widths, unicode, scale } = this.embedded;
    const number = subset.includeGlyph(glyph.id);
    widths[number] ??= glyph.advanceWidth * scale;
    unicode[number] ??= glyph.codePoints;
    const code = number.toString(16).padStart(4, "0");
    this.codes.set(glyph.id, code);
    return code;
  }
}
