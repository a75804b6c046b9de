/**
 * A program: `node pdfmake.js DOCUMENT.json OUT.pdf COUNT` sets a sheet's Document with stock pdfmake, so many times.
 * It has less to do than the others: it cannot tag or hyphenate, and gets each formula as a line of text.
 */
import { readFileSync } from "node:fs";
import pdfmake from "pdfmake";
import { inPackage } from "../../src/tooling/paths.js";

const [source, out, count] = process.argv.slice(2);
const { title, subtitles, supplier, blocks } = JSON.parse(readFileSync(source, "utf8"));

const font = (weight) => inPackage(`fonts/SourceSans3-${weight}.ttf`);
pdfmake.setFonts({
  body: { normal: font("Regular"), bold: font("Semibold"), italics: font("It"), bolditalics: font("SemiboldIt") },
});
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy(() => true);

const textOf = (runs) => ({
  text: runs.map(({ text, bold, italic, script }) => ({ text, bold, italics: italic, sub: script === "sub" })),
});

const cellsOf = (cells) =>
  cells.flatMap(({ text, span = 1 }) => [{ ...textOf(text), colSpan: span }, ...Array(span - 1).fill("")]);

function blockOf(block) {
  const margin = [0, 0, 0, 8];
  if (block.kind === "box") return { stack: block.blocks.map(blockOf) };
  if (block.kind === "heading") return { ...textOf(block.text), margin, bold: true, fontSize: 13 };
  if (block.kind !== "table") return { ...textOf(block.text), margin };
  const head = block.head.length > 0 ? [block.head] : [];
  const body = [...head, ...block.rows.map(({ cells }) => cells)].map(cellsOf);
  const widths = block.columns.map(({ width }) => (width === "grow" ? "*" : "auto"));
  return { table: { headerRows: head.length, widths, body }, layout: "lightHorizontalLines", fontSize: 9, margin };
}

for (let made = 0; made < Number(count); made++) {
  const definition = {
    defaultStyle: { font: "body", fontSize: 10 },
    pageMargins: 60,
    header: { text: supplier, margin: [60, 30] },
    footer: (page, pages) => ({ text: `Seite ${page} von ${pages}`, margin: [60, 10] }),
    content: [{ text: title, fontSize: 20, bold: true }, ...subtitles.map(textOf), ...blocks.map(blockOf)],
  };
  await pdfmake.createPdf(definition).write(out);
}
