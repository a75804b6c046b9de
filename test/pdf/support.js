import { crc32, deflateSync } from "node:zlib";
import { packageAssets } from "../../src/host/disk.ts";
import { layOut } from "../../src/pdf/layout/document.ts";
import { pictureOf } from "../../src/pdf/logo.ts";
import { renderPdf } from "../../src/pdf/render.ts";
import { headRows } from "../../src/sheet/table.ts";
import { boldStyle, documentOf, plainStyle } from "../support/documents.js";

export const render = (document, style = plainStyle, attachments = []) =>
  renderPdf(document, { style, assets: packageAssets, attachments });

const boldLogo = await pictureOf(boldStyle.logo);
export const layoutOf = (document, style = plainStyle) =>
  layOut(document, style, packageAssets, style.logo && boldLogo);
export const pagesOf = (blocks, more, style) => layoutOf(documentOf(blocks, more), style).pages;

export const textsOf = (marks) => marks.filter(({ kind }) => kind === "text");
export const widthOf = ({ font, size, tabular, wordSpacing = 0 }, text) =>
  font.width(text, size, tabular) + wordSpacing * (text.split(" ").length - 1);
export const rightOf = (mark) => mark.x + widthOf(mark, mark.text.trimEnd());

/** The lines of a page's own text, from top to bottom. */
export function linesOf({ marks }) {
  const lines = new Map();
  for (const { y, text } of textsOf(marks)) lines.set(y.toFixed(1), (lines.get(y.toFixed(1)) ?? "") + text);
  return [...lines].sort(([upper], [lower]) => upper - lower).map(([, text]) => text.trim());
}

/** The index of each page whose own text has these words. */
export const pagesWith = (pages, words) =>
  pages.flatMap((page, at) => (linesOf(page).some((line) => line.includes(words)) ? [at] : []));

/** All that a Document says, in the order of its tags, without its formulas and the labels of its lists. */
export function wordingOf({ supplier, recipient = [], dateline = [], title, subtitles, blocks, footnotes }) {
  const said = (text) => text.map((run) => run.text).join("");
  const ofBlock = (block) => {
    if (block.kind === "list") return block.items.flat().flatMap(ofBlock);
    if (block.kind === "box") return block.blocks.flatMap(ofBlock);
    if (block.kind === "table")
      return [...headRows(block.head).flat(), ...block.rows.flatMap(({ cells }) => cells)].map(({ text }) =>
        said(text),
      );
    if (block.kind === "chart") return block.points.flatMap(({ label, value }) => [said(label), said(value)]);
    return block.kind === "formula" || block.kind === "pageBreak" ? [] : [block.number ?? "", said(block.text)];
  };
  const notes = footnotes.flatMap(({ mark, text }) => [mark, said(text)]);
  return [
    supplier,
    said(recipient),
    said(dateline),
    title,
    ...subtitles.map(said),
    ...blocks.flatMap(ofBlock),
    ...notes,
  ]
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
}

/** A PNG of equal rows. `chunks` are further ones, such as `{ PLTE, tRNS }`. */
export function png({ width, height, depth = 8, colorType, row, chunks = {} }) {
  const number = (value) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);
  const chunk = ([name, data]) => {
    const body = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
    return Buffer.concat([number(data.length), body, number(crc32(body))]);
  };
  const IHDR = Buffer.concat([number(width), number(height), Buffer.from([depth, colorType, 0, 0, 0])]);
  const IDAT = deflateSync(Buffer.concat(Array.from({ length: height }, () => Buffer.from([0, ...row]))));
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    ...Object.entries({ IHDR, ...chunks, IDAT, IEND: [] }).map(chunk),
  ]);
}

/** Each has a red pixel on the left and a transparent one on the right. */
export const TRANSPARENT_PNGS = {
  "an alpha channel": png({ width: 2, height: 1, colorType: 6, row: [255, 0, 0, 255, 0, 0, 0, 0] }),
  "16 bits": png({
    width: 2,
    height: 1,
    depth: 16,
    colorType: 6,
    row: [255, 255, 0, 0, 0, 0, 255, 255, ...Array(8).fill(0)],
  }),
  "a small palette": png({
    width: 2,
    height: 1,
    depth: 4,
    colorType: 3,
    row: [0x10],
    chunks: { PLTE: [0, 0, 0, 255, 0, 0], tRNS: [0] },
  }),
  "a key colour": png({
    width: 2,
    height: 1,
    colorType: 2,
    row: [255, 0, 0, 0, 0, 9],
    chunks: { tRNS: [0, 0, 0, 0, 0, 9] },
  }),
};

/** A grey JPEG of 8 × 8 pixels. With four channels it is CMYK. */
export function jpeg(channels = 3) {
  const segment = (marker, data) => [0xff, marker, 0, data.length + 2, ...data];
  const each = (entry) => Array.from({ length: channels }, (_, at) => [at + 1, ...entry]).flat();
  const oneCode = [1, ...Array(15).fill(0), 0];
  return Buffer.from(
    [
      [0xff, 0xd8],
      segment(0xdb, [0, ...Array(64).fill(1)]),
      segment(0xc0, [8, 0, 8, 0, 8, channels, ...each([0x11, 0])]),
      segment(0xc4, [0x00, ...oneCode, 0x10, ...oneCode]),
      segment(0xda, [channels, ...each([0]), 0, 63, 0]),
      [0xff >> (2 * channels), 0xff, 0xd9],
    ].flat(),
  );
}
