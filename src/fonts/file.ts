/** Opens a font file with fontkit, and refuses one that cannot go into an archive PDF. */
import type { Subset } from "fontkit";
import { TTFFont } from "fontkit/formats/TTFFont";
import { DecodeStream } from "restructure";
import { BoundedCache } from "../values/cache.ts";
import { fail, type Problem, type Span } from "../values/diagnostic.ts";

const NEEDED_TABLES = ["cmap", "head", "hhea", "hmtx", "maxp", "name", "post"];
const MAX_REMEMBERED_SUBSETS = 32;

/** What fontkit's types leave out. */
interface Internals {
  readonly directory: { readonly tables: Readonly<Record<string, { offset: number; length: number }>> };
  readonly "OS/2"?: { readonly fsType: Readonly<Record<"noEmbedding" | "viewOnly" | "editable", boolean>> };
  createSubset(): Subset & { readonly cff: unknown; readonly glyphs: readonly number[] };
}

export class FontFile extends (TTFFont as unknown as new (stream: object) => Internals & TTFFont) {
  private readonly subsets = new BoundedCache<Uint8Array>(MAX_REMEMBERED_SUBSETS);

  constructor(bytes: Uint8Array, span: Span | undefined) {
    if (!TTFFont.probe(bytes)) fail(brokenFont, span);
    super(new DecodeStream(bytes));
    const { tables } = this.directory;
    const hasOutlines = "CFF " in tables || ("glyf" in tables && "loca" in tables);
    const isWhole = Object.values(tables).every(({ offset, length }) => offset + length <= bytes.length);
    if (!hasOutlines || !isWhole || !NEEDED_TABLES.every((name) => name in tables)) fail(brokenFont, span);
    // fontkit throws here if the table of characters is damaged, where HarfBuzz would only find none.
    this.hasGlyphForCodePoint(0);
    const rights = this["OS/2"]?.fsType;
    if (rights?.noEmbedding && !rights.viewOnly && !rights.editable) fail(notEmbeddable, span);
  }

  /** pdfkit asks for one in each PDF. The sheets of a batch mostly use the same glyphs, so each is written only once. */
  override createSubset(): ReturnType<Internals["createSubset"]> {
    const subset = super.createSubset();
    return {
      cff: subset.cff,
      glyphs: subset.glyphs,
      includeGlyph: (glyph) => subset.includeGlyph(glyph),
      encode: () => this.subsets.get(subset.glyphs.join(), () => subset.encode()),
    };
  }
}

export const brokenFont: Problem = {
  code: "broken-font",
  message: {
    de: "Die Schriftdatei ist beschädigt oder keine einzelne TrueType- oder OpenType-Schrift.",
    en: "The font file is damaged, or is not a single TrueType or OpenType font.",
  },
  hint: {
    de: "Nennen Sie je Schnitt eine vollständige .ttf- oder .otf-Datei, keine Web-Schrift (.woff) und keine Sammlung (.ttc).",
    en: "Name one complete .ttf or .otf file for each weight, not a web font (.woff) or a collection (.ttc).",
  },
};

const notEmbeddable: Problem = {
  code: "font-not-embeddable",
  message: {
    de: "Diese Schrift erlaubt nicht, dass sie in ein PDF eingebettet wird.",
    en: "This font does not allow itself to be embedded in a PDF.",
  },
  hint: {
    de: "PDF/A verlangt eingebettete Schriften. Bitten Sie den Hersteller um eine einbettbare Fassung, oder wählen Sie eine andere.",
    en: "PDF/A needs embedded fonts. Ask its maker for a version that may be embedded, or choose another.",
  },
};
