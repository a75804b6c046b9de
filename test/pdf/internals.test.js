/** What `src/pdf/pdfmake.ts` says about pdfmake and pdfkit. If an upgrade fails here, read their changes first. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { Font } from "../../src/fonts/font.ts";
import { PdfWriter } from "../../src/pdf/draw/writer.ts";
import { PdfDocument, Renderer, SvgMeasure, TextBreaker } from "../../src/pdf/pdfmake.ts";
import { ROOT } from "../support/cli.js";
import { documentOf, plainStyle } from "../support/documents.js";

function emptyDocument() {
  const fonts = { body: { normal: Font.of(plainStyle.body.regular).file } };
  return new PdfDocument(fonts, {}, {}, {}, { font: null, autoFirstPage: false }, null, () => false);
}

test("pdfmake builds on the pdfkit that we declare", () => {
  const { PDFDocument } = createRequire(import.meta.url)("pdfkit");
  expect(emptyDocument()).toBeInstanceOf(PDFDocument);
});

test("a subset is written once for the same glyphs, and anew for others", () => {
  const written = (...glyphs) => {
    const subset = Font.of(plainStyle.body.regular).file.createSubset();
    for (const glyph of glyphs) subset.includeGlyph(glyph);
    return subset.encode();
  };
  expect(written(5, 6)).toBe(written(5, 6));
  expect(written(5, 6)).not.toEqual(written(6, 5));
});

test.each([
  { what: "lines", chunks: ["a", "ä"], content: "a\nä\n" },
  { what: "bytes", chunks: [Buffer.from("b")], content: "b" },
  { what: "lines and bytes", chunks: ["a", Buffer.from("b"), "c"], content: "a\nbc\n" },
])("a stream holds its $what in order, deflated once", ({ chunks, content }) => {
  const pdf = new PdfWriter(documentOf([]), "print");
  const stream = pdf.ref({ Type: "Mine" });
  for (const chunk of chunks) stream.write(chunk);
  stream.end();
  const [, length, data] = /\/Mine\n\/Length (\d+)\n\/Filter \/FlateDecode\n>>\nstream\n(.*?)\nendstream/s.exec(
    pdf.finish().toString("latin1"),
  );
  expect(data).toHaveLength(Number(length));
  expect(inflateSync(Buffer.from(data, "latin1")).toString("latin1")).toBe(content);
});

test("each method that the typings declare exists", () => {
  const typings = readFileSync(join(ROOT, "src/pdf/pdfmake.ts"), "utf8");
  for (const [name, { prototype }] of Object.entries({ PdfDocument, Renderer, SvgMeasure, TextBreaker })) {
    const [declaration] = new RegExp(`declare class ${name}Type \\{[^]*?\\n\\}`).exec(typings);
    const methods = [...declaration.matchAll(/^ {2}(\w+)\(/gm)].map(([, method]) => method);
    expect(methods).not.toEqual([]);
    expect(methods.filter((method) => typeof prototype[method] !== "function")).toEqual([]);
  }
});

test.each(Object.entries({ line: "renderLine", vector: "renderVector", image: "renderImage", svg: "renderSVG" }))(
  "the renderer hands a %s to %s untouched",
  (type, method) => {
    const renderer = new Renderer(emptyDocument());
    const draw = vi.spyOn(renderer, method).mockImplementation(() => {});
    const item = {};
    renderer.renderPages([{ pageSize: { width: 9, height: 9 }, items: [{ type, item }] }]);
    expect(draw.mock.calls[0][0]).toBe(item);
  },
);

test("a font writes our subset through encode, once", () => {
  const font = emptyDocument().provideFont("body", false, false);
  const encode = vi.spyOn(font.subset, "encode");
  expect(font.encode("aba", ["tnum"])[0]).toEqual(["0001", "0002", "0001"]);
  expect(font.subset.glyphs).toHaveLength(3);
  font.ref();
  font.finalize();
  font.finalize();
  expect(encode).toHaveBeenCalledOnce();
});

test("a font notes each glyph's width and characters under its number in the subset", () => {
  const font = emptyDocument().provideFont("body", false, false);
  const [glyph] = font.layoutRun("a").glyphs;
  font.encode("a", []);
  expect(font.subset.includeGlyph(glyph.id)).toBe(1);
  expect([font.widths[1], font.unicode[1]]).toEqual([glyph.advanceWidth * font.scale, [0x61]]);
});

test("the file is complete when end returns, with the ID that was set in _finalize", () => {
  const document = emptyDocument();
  document._finalize = () => {
    document._id = Buffer.from("cafe", "hex");
    PdfDocument.prototype._finalize.call(document);
  };
  document.end();
  let file = "";
  for (let chunk = document.read(); chunk; chunk = document.read()) file += Buffer.from(chunk).toString("latin1");
  expect(file).toMatch(/\/ID \[<cafe> <cafe>\][^]*%%EOF\n$/);
});

test("pictures are read through openImage, and never from a path", () => {
  const document = emptyDocument();
  const image = { obj: {} };
  vi.spyOn(document, "openImage").mockReturnValue(image);
  expect(document.provideImage(Buffer.from("bytes"))).toBe(image);
  expect(() => document.provideImage("logo.png")).toThrow("denied");
});
