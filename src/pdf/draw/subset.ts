/** The glyphs of one font that one PDF uses. */
import type { Font } from "../../fonts/font.ts";
import type { Glyph } from "../../fonts/shaper.ts";
import type { EmbeddedFont } from "../pdfmake.ts";

/** They go into each subset first, so that sheets which differ only in their figures have the same one. */
const FIGURE_CHARACTERS = "0123456789,.";

const inOctal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;

export class Subset {
  /** By the glyph's number in the whole font. */
  private readonly codes = new Map<number, string>();

  constructor(
    readonly embedded: EmbeddedFont,
    font: Font,
  ) {
    for (const character of FIGURE_CHARACTERS)
      if (font.has(character)) for (const glyph of font.shape(character, false).glyphs) this.codeOf(glyph);
  }

  /** Adds the glyph, and gives its number in the subset as two bytes of a PDF string. */
  codeOf(glyph: Glyph): string {
    const known = this.codes.get(glyph.id);
    if (known !== undefined) return known;
    const { subset, widths, unicode } = this.embedded;
    const number = subset.includeGlyph(glyph.id);
    widths[number] ??= glyph.width;
    unicode[number] ??= glyph.codePoints;
    const code = String.fromCharCode(number >> 8, number & 0xff).replace(/[()\\\n\r]/g, inOctal);
    this.codes.set(glyph.id, code);
    return code;
  }
}
