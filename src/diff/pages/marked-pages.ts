/** The pages of two sheets as pictures, with what was taken out marked on the old one and what was put in on the new. */
import { drawPage, type Picture } from "../../record/pdfium/draw.ts";
import { mapPages, withPdf } from "../../record/pdfium/file.ts";
import type { Box } from "../../record/pdfium/glyphs.ts";
import { areasOf, changedPixels, changedWords, displaced } from "./changed-areas.ts";
import { type PageWord, wordsOn } from "./page-words.ts";

/** Later pages are in the Änderungsübersicht, but get no picture. */
export const MAX_PICTURED_PAGES = 30;
const DPI = 110;
/** In pixels. */
const PADDING = 2;
const BAR = { left: 14, right: 20 };

type Color = readonly [red: number, green: number, blue: number];
const PENS = {
  old: { line: [179, 38, 30], tint: [255, 222, 218] },
  new: { line: [17, 110, 62], tint: [205, 245, 214] },
} as const;

export interface Pdf {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface MarkedPage {
  readonly picture: Picture;
  /** In pixels. */
  readonly areas: readonly Box[];
}

export interface MarkedPair {
  readonly number: number;
  readonly old: MarkedPage | undefined;
  readonly new: MarkedPage | undefined;
}

interface Page {
  readonly words: readonly PageWord[];
  readonly picture: Picture | undefined;
  readonly pixelsPerPoint: number;
}

/** Pixels, which show a new logo or colour, can be compared only between two drafts, because of the watermark. */
export async function markPages(
  oldPdf: Pdf,
  newPdf: Pdf,
  by: "words" | "words-and-pixels",
): Promise<{ pairs: MarkedPair[]; isCut: boolean }> {
  const [old, now] = [await pagesOf(oldPdf), await pagesOf(newPdf)];
  const [oldWords, newWords] = [old.flatMap(({ words }) => words), now.flatMap(({ words }) => words)];
  // Lines that stayed in place are left out first, or a footer would seem to move through the text that flows past it.
  const moved = [displaced(oldWords, newWords), displaced(newWords, oldWords)] as const;
  const [removed, added] = changedWords(...moved);
  const count = Math.max(old.length, now.length);
  const pairs = Array.from({ length: Math.min(count, MAX_PICTURED_PAGES) }, (_, index): MarkedPair => {
    const onPage = (words: readonly PageWord[]): PageWord[] => words.filter(({ page }) => page === index + 1);
    const repainted = by === "words" ? [] : repaintedAreas(old[index], now[index], moved.flatMap(onPage));
    const marked = (page: Page | undefined, words: readonly PageWord[], side: keyof typeof PENS) => {
      if (!page?.picture) return undefined;
      const areas = areasOf(onPage(words)).map((box) => scaled(box, page.pixelsPerPoint));
      return { picture: withMarks(page.picture, areas, repainted, PENS[side]), areas: [...repainted, ...areas] };
    };
    return { number: index + 1, old: marked(old[index], removed, "old"), new: marked(now[index], added, "new") };
  });
  const hasMarks = (pair: MarkedPair): boolean => [pair.old, pair.new].some((page) => page?.areas.length !== 0);
  return { pairs: pairs.filter(hasMarks), isCut: count > MAX_PICTURED_PAGES };
}

function pagesOf({ bytes, file }: Pdf): Promise<Page[]> {
  return withPdf(bytes, file, (pdf) =>
    mapPages(pdf, (page) => {
      const picture = page.number <= MAX_PICTURED_PAGES ? drawPage(page, DPI) : undefined;
      return { words: wordsOn(page), picture, pixelsPerPoint: (picture?.width ?? 0) / page.width };
    }),
  );
}

/** Pixels are compared only above the first line that has moved, because below it they differ anyway. */
function repaintedAreas(old: Page | undefined, now: Page | undefined, moved: readonly PageWord[]): Box[] {
  if (!old?.picture || !now?.picture) return [];
  const firstMoved = moved.reduce((top, { box }) => Math.min(top, box.top), Infinity);
  const lastStill = now.words.reduce((end, { box }) => (box.bottom < firstMoved ? Math.max(end, box.bottom) : end), 0);
  return changedPixels(old.picture, now.picture, moved.length > 0 ? lastStill * now.pixelsPerPoint : Infinity);
}

const scaled = ({ left, top, right, bottom }: Box, scale: number): Box => ({
  left: Math.floor(left * scale),
  top: Math.floor(top * scale),
  right: Math.ceil(right * scale),
  bottom: Math.ceil(bottom * scale),
});

const padded = ({ left, top, right, bottom }: Box): Box => ({
  left: left - PADDING,
  top: top - PADDING,
  right: right + PADDING,
  bottom: bottom + PADDING,
});

const edgesOf = (box: Box): Box[] => [
  { ...box, bottom: box.top + 1 },
  { ...box, top: box.bottom - 1 },
  { ...box, right: box.left + 1 },
  { ...box, left: box.right - 1 },
];

/**
 * Words get a tint that leaves them black. Other areas get a frame, so that their own colours can be judged. A bar in the
 * margin shows both in a small picture too.
 */
function withMarks(
  picture: Picture,
  words: readonly Box[],
  others: readonly Box[],
  pen: { line: Color; tint: Color },
): Picture {
  const { width, height, rgba: plain } = picture;
  const rgba = plain.slice();
  const fill = ({ left, top, right, bottom }: Box, color: Color, isOpaque: boolean): void => {
    for (let y = Math.max(0, top); y < Math.min(height, bottom); y++)
      for (let x = Math.max(0, left); x < Math.min(width, right); x++)
        color.forEach((value, channel) => {
          const at = (y * width + x) * 4 + channel;
          rgba[at] = isOpaque ? value : (value * (plain[at] ?? 0)) / 255;
        });
  };
  for (const box of words.map(padded)) fill(box, pen.tint, false);
  for (const edge of others.map(padded).flatMap(edgesOf)) fill(edge, pen.line, true);
  for (const box of [...words, ...others].map(padded)) fill({ ...box, ...BAR }, pen.line, true);
  return { width, height, rgba };
}
