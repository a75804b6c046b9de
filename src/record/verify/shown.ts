/** The words that a page shows, from its glyphs. Tags only say where to look for a word, never what it is. */
import type { PdfPage } from "../pdfium/file.ts";
import { type Glyph, glyphsOf } from "../pdfium/glyphs.ts";
import { isAnnotated, objectsOf } from "../pdfium/objects.ts";
import { visibilityOn } from "./visibility.ts";

/** Glyphs drawn in one go with no space between them, or a whole formula. */
export interface Word {
  readonly page: number;
  /** An `artifact` claims to be no part of the document's text, as a running head is not. */
  readonly kind: "text" | "formula" | "picture" | "artifact";
  readonly glyphs: readonly [Glyph, ...Glyph[]];
  readonly text: string;
  readonly key: string;
  readonly isVisible: boolean;
}

export interface ShownPage {
  readonly number: number;
  /** In the order of drawing. */
  readonly words: readonly Word[];
  readonly isAnnotated: boolean;
}

/** What is left of a text whatever the typesetting: no spaces, no ligatures, one dash. ² stays apart from 2. */
export function keyOf(text: string): string {
  return text
    .replace(/[^ -~\p{No}]/gu, (character) => character.normalize("NFKD"))
    .replace(/[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, "")
    .replace(/[‐-—−]/g, "-");
}

export function shownOn(page: PdfPage): ShownPage {
  const objects = objectsOf(page);
  const byHandle = new Map(objects.map((object, order) => [object.handle, { ...object, order }]));
  const orderOf = ({ object }: Glyph): number => byHandle.get(object)?.order ?? objects.length;
  const runs: { kind: Word["kind"]; unit: number; glyphs: [Glyph, ...Glyph[]] }[] = [];
  let isAfterSpace = false;
  for (const glyph of glyphsOf(page).sort((a, b) => orderOf(a) - orderOf(b))) {
    if (keyOf(glyph.text) === "") {
      isAfterSpace = true;
      continue;
    }
    const { marks = [], piece = -1 } = byHandle.get(glyph.object) ?? {};
    const kind = kindOf(marks);
    const unit = kind === "formula" ? piece : glyph.object;
    const last = runs.at(-1);
    if (last?.kind === kind && last.unit === unit && (kind === "formula" || !isAfterSpace)) last.glyphs.push(glyph);
    else runs.push({ kind, unit, glyphs: [glyph] });
    isAfterSpace = false;
  }

  const isVisible = visibilityOn(page, objects);
  const words = runs.map(({ kind, glyphs }): Word => {
    const text = glyphs.map((glyph) => glyph.text).join("");
    return { page: page.number, kind, glyphs, text, key: keyOf(text), isVisible: glyphs.every(isVisible) };
  });
  return { number: page.number, words, isAnnotated: isAnnotated(page) };
}

function kindOf(marks: readonly string[]): Word["kind"] {
  if (marks.includes("Artifact")) return "artifact";
  return marks.includes("Formula") ? "formula" : marks.includes("Figure") ? "picture" : "text";
}
