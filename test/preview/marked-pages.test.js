import { expect, test } from "vitest";
import { markPages } from "../../src/diff/pages/marked-pages.ts";
import { packageAssets } from "../../src/host/disk.ts";
import { renderPdf } from "../../src/pdf/render.ts";
import { documentOf, heading, paragraph, plainStyle, PROSE } from "../support/documents.js";

async function pdfOf(blocks, { style = plainStyle, draft = true } = {}) {
  return { file: "x.pdf", bytes: await renderPdf(documentOf(blocks, { draft }), { style, assets: packageAssets }) };
}

const LONG = Array.from({ length: 30 }, (_, index) => paragraph(`Absatz ${index}. ${PROSE}`));
const counts = ({ pairs }) => pairs.map((pair) => [pair.number, pair.old?.areas.length, pair.new?.areas.length]);

test("a new line is the only mark, though it moves every page and breaks words anew", async () => {
  const longer = [paragraph("Ganz neuer Satz."), paragraph(`Absatz 0. Eingefügtes Wort ${PROSE}`), ...LONG.slice(1)];
  expect(counts(await markPages(await pdfOf(LONG), await pdfOf(longer), "words-and-pixels"))).toEqual([[1, 0, 2]]);
});

test("one digit is marked on both sides, and nothing beside it is tinted", async () => {
  const sheet = (price) => pdfOf([paragraph(`Der Preis beträgt ${price} Euro im Jahr.`)]);
  const marked = await markPages(await sheet("11,92"), await sheet("11,93"), "words-and-pixels");
  expect(counts(marked)).toEqual([[1, 1, 1]]);
  const { picture, areas } = marked.pairs[0].new;
  const [{ left, right, top }] = areas;
  const colorAt = (x) => [...picture.rgba.subarray((top * picture.width + x) * 4).subarray(0, 3)];
  expect(right - left).toBeLessThan(50);
  expect([colorAt(left - 1), colorAt(right + 4)]).toEqual([
    [205, 245, 214],
    [255, 255, 255],
  ]);
});

test("a new colour is found by its pixels", async () => {
  const blocks = [heading(1, "1", "Preise"), paragraph(PROSE)];
  const style = { ...plainStyle, colors: { ...plainStyle.colors, accent: "#9c2b1f" } };
  const [old, now] = [await pdfOf(blocks), await pdfOf(blocks, { style })];
  expect((await markPages(old, now, "words-and-pixels")).pairs).toHaveLength(1);
  expect((await markPages(old, now, "words")).pairs).toEqual([]);
});

test("the marks of a draft are no change from a published sheet", async () => {
  expect((await markPages(await pdfOf(LONG, { draft: false }), await pdfOf(LONG), "words")).pairs).toEqual([]);
});

test("a further page has no old side", async () => {
  const first = [paragraph(PROSE)];
  const { pairs } = await markPages(
    await pdfOf(first),
    await pdfOf([...first, { kind: "pageBreak" }, paragraph("Anlage")]),
    "words",
  );
  expect(pairs.at(-1)).toMatchObject({ number: 2, old: undefined, new: { picture: { width: 909 } } });
});
