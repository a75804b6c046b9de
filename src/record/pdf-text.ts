/**
 * The text of any PDF as lines, from the places of its glyphs alone: programs differ too much in the order in which
 * they draw. Lines run from top to bottom across the whole page, so columns of text become cells of one line.
 */
import { fail } from "../values/diagnostic.ts";
import { mapPages, withPdf } from "./pdfium/file.ts";
import { type Glyph, glyphsOf } from "./pdfium/glyphs.ts";
import { noText } from "./problems.ts";

/** Text between wide gaps. `x` and `end` are in points from the page's left edge. */
export interface PdfCell {
  readonly text: string;
  readonly x: number;
  readonly end: number;
}

export interface PdfLine extends PdfCell {
  /** From 1. */
  readonly page: number;
  /** The baseline, in points from the page's top edge. */
  readonly y: number;
  readonly pageHeight: number;
  /** The font size of most of its characters, in points. */
  readonly size: number;
  /** Most of its characters are bold. */
  readonly bold: boolean;
  /** From left to right. `text` is theirs, joined by spaces. */
  readonly cells: readonly PdfCell[];
}

/** All in ems. A superscript or subscript stands within `SAME_LINE` of its baseline. */
const SAME_LINE = 0.5;
const WORD_GAP = 0.19;
/** A space of a justified line can be wide. */
const CELL_GAP = { withSpace: 1, without: 0.6 };
/** A raised mark after a number is set off by a space, so that 12,50¹ is not read as 12,501. */
const RAISED = 0.2;

export async function readPdfLines(bytes: Uint8Array, file: string): Promise<PdfLine[]> {
  const pages = await withPdf(bytes, file, (pdf) =>
    mapPages(pdf, (page) => {
      const glyphs = glyphsOf(page).filter(({ isLevel, size }) => isLevel && size > 0);
      return rowsOf(glyphs).flatMap((row) => lineOf(row, page.number, page.height) ?? []);
    }),
  );
  const lines = pages.flat();
  return lines.some(({ text }) => /[\p{L}\d]/u.test(text)) ? lines : fail(noText(file), { file });
}

export interface Row<Own extends Glyph = Glyph> {
  readonly y: number;
  readonly size: number;
  readonly glyphs: Own[];
}

/** The baselines with the most ink become rows. Each other baseline, such as a superscript's, joins the nearest row. */
export function rowsOf<Own extends Glyph>(glyphs: readonly Own[]): Row<Own>[] {
  const baselines = new Map<string, Row<Own>>();
  for (const glyph of glyphs) {
    const key = `${glyph.y.toFixed(1)} ${glyph.size.toFixed(1)}`;
    if (!baselines.get(key)?.glyphs.push(glyph)) baselines.set(key, { y: glyph.y, size: glyph.size, glyphs: [glyph] });
  }
  const weight = (row: Row): number => row.glyphs.length * row.size ** 2;
  const rows: Row<Own>[] = [];
  for (const next of [...baselines.values()].sort((a, b) => weight(b) - weight(a))) {
    const distance = (row: Row): number => Math.abs(row.y - next.y);
    const near = rows.filter((row) => distance(row) < SAME_LINE * Math.min(row.size, 2 * next.size));
    const [nearest] = near.sort((a, b) => distance(a) - distance(b));
    if (nearest) for (const glyph of next.glyphs) nearest.glyphs.push(glyph);
    else rows.push(next);
  }
  return rows.sort((a, b) => a.y - b.y);
}

const isSpace = ({ text }: Glyph): boolean => /^[\s\p{Cc}]$/u.test(text);

function lineOf({ y, size, glyphs }: Row, page: number, pageHeight: number): PdfLine | undefined {
  const cells: { text: string; x: number; end: number }[] = [];
  let last: Glyph | undefined;
  let hasSpace = false;
  for (const glyph of glyphs.toSorted((a, b) => a.x - b.x)) {
    if (isSpace(glyph)) {
      hasSpace = true;
      continue;
    }
    const cell = cells.at(-1);
    const gap = cell ? (glyph.x - cell.end) / size : Infinity;
    if (cell && last && gap < (hasSpace ? CELL_GAP.withSpace : CELL_GAP.without)) {
      const isMark = /\d/.test(last.text) && Math.min(y, last.y) - glyph.y > RAISED * size;
      cell.text += (hasSpace || gap > WORD_GAP || isMark ? " " : "") + glyph.text;
      cell.end = Math.max(cell.end, glyph.end);
    } else cells.push({ text: glyph.text, x: glyph.x, end: glyph.end });
    [last, hasSpace] = [glyph, false];
  }
  const [first] = cells;
  if (!first) return undefined;
  for (const cell of cells) cell.text = cell.text.replace(/[ﬀ-ﬆ]/g, (each) => each.normalize("NFKC")).normalize("NFC");
  return {
    page,
    text: cells.map(({ text }) => text).join(" "),
    x: first.x,
    end: cells.at(-1)?.end ?? first.end,
    y,
    pageHeight,
    size: Math.round(size * 10) / 10,
    bold: glyphs.filter(({ bold }) => bold).length > glyphs.length / 2,
    cells,
  };
}
