/** The words of a page with their places, in the order in which they are drawn. */
import type { PdfPage } from "../../record/pdfium/file.ts";
import { type Box, type Glyph, glyphsOf } from "../../record/pdfium/glyphs.ts";
import { groupBy } from "../../values/group.ts";

export interface PageWord {
  readonly text: string;
  readonly page: number;
  /** In points from the page's top left corner. */
  readonly box: Box;
  /** Equal for the words of two lines that read the same and stand in the same place. */
  readonly line: string;
}

/** In ems. */
const WORD_GAP = 0.15;
const ASCENT = 0.8;
const DESCENT = 0.22;
const DRAFT_MARK = "Entwurf";

type Word = Pick<Glyph, "text" | "x" | "end" | "y" | "size" | "bold">;

export function wordsOn(page: PdfPage): PageWord[] {
  const words = withoutDraftMark(joined(glyphsOf(page).filter(({ isLevel }) => isLevel)));
  const lines = new Map<Word, string>();
  for (const line of groupBy(words, ({ y }) => Math.round(y))) {
    const key = JSON.stringify([page.number, Math.round(line[0].y), line.map(({ text, x }) => [text, Math.round(x)])]);
    for (const word of line) lines.set(word, key);
  }
  return words.map((word) => ({
    text: word.text,
    page: page.number,
    box: { left: word.x, right: word.end, top: word.y - ASCENT * word.size, bottom: word.y + DESCENT * word.size },
    line: lines.get(word) ?? "",
  }));
}

function joined(glyphs: readonly Glyph[]): Word[] {
  const words: Word[] = [];
  let isOpen = false;
  for (const glyph of glyphs) {
    const last = words.at(-1);
    const isInk = /\S/.test(glyph.text);
    const follows =
      last && Math.abs(glyph.y - last.y) < 1 && glyph.x > last.x && glyph.x - last.end < WORD_GAP * last.size;
    if (isInk && isOpen && follows) words[words.length - 1] = { ...last, text: last.text + glyph.text, end: glyph.end };
    else if (isInk) words.push(glyph);
    isOpen = isInk;
  }
  return words;
}

/** The word beside a draft's page number is no difference from a published sheet. */
function withoutDraftMark(words: readonly Word[]): Word[] {
  const lowest = words.reduce((y, word) => Math.max(y, word.y), 0);
  return words.filter(({ text, y, bold }) => !(text === DRAFT_MARK && bold && lowest - y < 1));
}
