/**
 * Turns a Document into a PDF that is fit for the archive (PDF/A-3a) and for screen readers (PDF/UA-1).
 * Equal input gives equal bytes. The tagged text is the Document's, in this order: supplier, recipient, dateline,
 * title, subtitles, blocks, footnotes. Only the labels of lists are added, and a formula holds the glyphs of its drawing.
 */
import { Font } from "../fonts/font.ts";
import type { Block, Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import { textsIn } from "../sheet/walk.ts";
import type { Span } from "../values/diagnostic.ts";
import type { Assets } from "../values/files.ts";
import { PdfWriter, type Attachment } from "./draw/writer.ts";
import { addNavigation } from "./draw/navigation.ts";
import { TaggedRenderer } from "./draw/renderer.ts";
import { Structure } from "./draw/structure.ts";
import { layOut } from "./layout/document.ts";
import { pictureOf } from "./logo.ts";
import { PAGE } from "./marks.ts";
import { noteAnchor } from "./text/line-marks.ts";

export { MissingGlyphs } from "./missing-glyphs.ts";
export type { Attachment };

export interface PdfOptions {
  readonly style: HouseStyle;
  readonly assets: Assets;
  readonly attachments?: readonly Attachment[];
}

export async function pageCount(document: Document, { style, assets }: PdfOptions): Promise<number> {
  return layOut(document, style, assets, style.logo && (await pictureOf(style.logo))).pages.length;
}

/** The template's line behind a place on a page. `down` is a share of its height. A footnote leads to its mark. */
export async function originAt(
  document: Document,
  { style, assets }: PdfOptions,
  page: number,
  down: number,
): Promise<Span | undefined> {
  const { pages } = layOut(document, style, assets, style.logo && (await pictureOf(style.logo)));
  const above = pages
    .slice(0, page)
    .flatMap(({ targets }, at) => targets.filter(({ y }) => at < page - 1 || y <= down * PAGE.height));
  const { origin, anchor } = above.at(-1) ?? {};
  const hasMark = (block: Block) =>
    textsIn([block])
      .flat()
      .some(({ note }) => note && noteAnchor(note) === anchor);
  return origin ?? document.blocks.find(hasMark)?.origin?.span;
}

/** Throws an `InputError` for a damaged font or logo, and `MissingGlyphs` for characters that a font lacks. */
export async function renderPdf(
  document: Document,
  { style, assets, attachments = [] }: PdfOptions,
): Promise<Uint8Array> {
  const { pages, root } = layOut(document, style, assets, style.logo && (await pictureOf(style.logo)));
  const pdf = new PdfWriter(document);
  const structure = new Structure(pdf, root);
  new TaggedRenderer(pdf, structure, Font.of(style.body.regular)).draw(pages);
  addNavigation(pdf, structure, pages);
  for (const attachment of attachments) pdf.attach(attachment);
  return pdf.finish();
}
