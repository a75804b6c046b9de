/** Refuses a font file that cannot go into an archive PDF, before any of it is used. */
import { tablesOf } from "../../math/font-tables.ts";
import { fail, type Problem, type Span } from "../../values/diagnostic.ts";

const NEEDED_TABLES = ["cmap", "head", "hhea", "hmtx", "maxp", "name", "post"];
const RESTRICTED_LICENCE = 2;

export function checkFontFile(bytes: Uint8Array, span: Span | undefined): void {
  const tables = tablesOf(bytes) ?? fail(brokenFont, span);
  const hasOutlines = tables.has("CFF ") || (tables.has("glyf") && tables.has("loca"));
  if (!hasOutlines || !NEEDED_TABLES.every((name) => tables.has(name))) fail(brokenFont, span);

  const embeddingRights = (tables.get("OS/2")?.[9] ?? 0) & 0x0f;
  if (embeddingRights === RESTRICTED_LICENCE) fail(notEmbeddable, span);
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
