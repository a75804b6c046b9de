/** Refuses a font file that cannot go into an archive PDF, before any of it is used. */
import { fail, type Problem, type Span } from "../../values/diagnostic.ts";

const SIGNATURES = ["\0\x01\0\0", "true", "OTTO"];
const NEEDED_TABLES = ["cmap", "head", "hhea", "hmtx", "maxp", "name", "post"];
const RESTRICTED_LICENCE = 2;

export function checkFontFile(bytes: Uint8Array, span: Span | undefined): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const tables = tableOffsets(file) ?? fail(brokenFont, span);
  const hasOutlines = tables.has("CFF ") || (tables.has("glyf") && tables.has("loca"));
  if (!hasOutlines || !NEEDED_TABLES.every((name) => tables.has(name))) fail(brokenFont, span);

  const metrics = tables.get("OS/2");
  const embeddingRights = metrics === undefined ? 0 : (file[metrics + 9] ?? 0) & 0x0f;
  if (embeddingRights === RESTRICTED_LICENCE) fail(notEmbeddable, span);
}

/** `undefined` if the file is no single font, or is cut short. */
function tableOffsets(file: Buffer): Map<string, number> | undefined {
  if (file.length < 12 || !SIGNATURES.includes(file.toString("latin1", 0, 4))) return undefined;
  const end = 12 + 16 * file.readUInt16BE(4);
  if (end > file.length) return undefined;
  const tables = new Map<string, number>();
  for (let entry = 12; entry < end; entry += 16) {
    const offset = file.readUInt32BE(entry + 8);
    if (offset + file.readUInt32BE(entry + 12) > file.length) return undefined;
    tables.set(file.toString("latin1", entry, entry + 4), offset);
  }
  return tables;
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
