/** Small Word files and PDFs of made-up suppliers, and a short form of what is read from them. */
import AdmZip from "adm-zip";
import PDFDocument from "pdfkit";
import { readOldSheet } from "../../src/import/read/read.ts";
import { pngOf } from "../../src/record/pictures.ts";

export const read = (content, file = "alt") => readOldSheet(Buffer.from(content), file);

/** One line for each block, and a list of rows for a table. */
export const outline = ({ blocks }) =>
  blocks.map((block) => {
    if (block.kind === "table") return block.rows.map((row) => row.map(({ passage }) => passage.text).join(" | "));
    const sign = { heading: `h${block.depth}`, item: `i${block.depth}`, paragraph: "p" }[block.kind] ?? block.kind;
    return [sign, block.number ?? block.marker, block.passage?.text].filter(Boolean).join(" ");
  });

export const spansOf = ({ text, spans }) =>
  spans.map(({ kind, start, end, note }) => `${kind} ${note ? `after ${text.slice(0, end)}` : text.slice(start, end)}`);

export const RED_SQUARE = pngOf({ width: 8, height: 8, rgba: Buffer.alloc(256, "c01020ff", "hex") });

const OFFICE = "http://schemas.openxmlformats.org";
const RELATIONS = `${OFFICE}/officeDocument/2006/relationships`;
const NAMESPACES = Object.entries({
  w: `${OFFICE}/wordprocessingml/2006/main`,
  m: `${OFFICE}/officeDocument/2006/math`,
  r: RELATIONS,
  v: "urn:schemas-microsoft-com:vml",
})
  .map(([prefix, name]) => `xmlns:${prefix}="${name}"`)
  .join(" ");

export const run = (text, look = "") =>
  `<w:r><w:rPr>${look}</w:rPr><w:t xml:space="preserve">${text.replaceAll("\t", '</w:t><w:tab/><w:t xml:space="preserve">')}</w:t></w:r>`;
const content = (parts) =>
  [parts]
    .flat()
    .map((part) => (part.startsWith("<") ? part : run(part)))
    .join("");
export const p = (parts, look = "") => `<w:p><w:pPr>${look}</w:pPr>${content(parts)}</w:p>`;
export const styled = (style, parts) => p(parts, `<w:pStyle w:val="${style}"/>`);
export const numbered = (list, level, parts) =>
  p(parts, `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`);
export const cell = (text, look = "") =>
  `<w:tc><w:tcPr>${look}</w:tcPr>${text
    .split("\n")
    .map((line) => p(line))
    .join("")}</w:tc>`;
export const table = (rows, look = "") =>
  `<w:tbl><w:tblPr>${look}</w:tblPr>${rows.map((row) => `<w:tr>${row.map((each) => (each.startsWith("<") ? each : cell(each))).join("")}</w:tr>`).join("")}</w:tbl>`;
export const PICTURE =
  '<w:r><w:pict><v:shape style="width:60pt;height:30pt"><v:imagedata r:id="picture"/></v:shape></w:pict></w:r>';

const level = (depth, format, text) =>
  `<w:lvl w:ilvl="${depth}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/><w:pPr><w:ind w:left="567" w:hanging="567"/></w:pPr></w:lvl>`;
const SCHEMES = [
  level(0, "decimal", "%1.") + level(1, "decimal", "%1.%2"),
  level(0, "lowerLetter", "%1)"),
  level(0, "bullet", "•") + level(1, "bullet", "o"),
];
/** List 1 numbers clauses, 2 has letters, 3 bullets, and 4 begins the letters anew. */
const NUMBERING =
  SCHEMES.map((levels, at) => `<w:abstractNum w:abstractNumId="${at}">${levels}</w:abstractNum>`).join("") +
  SCHEMES.map((_, at) => `<w:num w:numId="${at + 1}"><w:abstractNumId w:val="${at}"/></w:num>`).join("") +
  '<w:num w:numId="4"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>';
const STYLES = `<w:style w:type="paragraph" w:styleId="Titel"><w:name w:val="Title"/><w:rPr><w:sz w:val="36"/></w:rPr></w:style>
  <w:style w:type="paragraph" w:styleId="Kapitel"><w:name w:val="heading 1"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>
  <w:rPr><w:b/><w:color w:val="005A8C"/></w:rPr></w:style>`;

export function docxOf(body, { header = p(""), footer = p(""), footnotes = "" } = {}) {
  const parts = { styles: STYLES, numbering: NUMBERING, footnotes, header, footer };
  const roots = { header: "hdr", footer: "ftr" };
  const links = (...each) =>
    `<Relationships xmlns="${OFFICE}/package/2006/relationships">${each.map(([id, type, target]) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const typeOf = (name, type = name) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
  const picture = ["picture", "image", "media/logo.png"];
  const section =
    '<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/></w:sectPr>';
  const files = {
    "[Content_Types].xml": `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="png" ContentType="image/png"/><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${typeOf("document", "document.main")}${Object.keys(
      parts,
    )
      .map((name) => typeOf(name))
      .join("")}</Types>`,
    "_rels/.rels": links(["main", "officeDocument", "word/document.xml"]),
    "word/document.xml": `<w:document ${NAMESPACES}><w:body>${body.join("")}${section}</w:body></w:document>`,
    "word/_rels/document.xml.rels": links(picture, ...Object.keys(parts).map((name) => [name, name, `${name}.xml`])),
    "word/_rels/header.xml.rels": links(picture),
    "word/media/logo.png": RED_SQUARE,
  };
  for (const [name, xml] of Object.entries(parts))
    files[`word/${name}.xml`] = `<w:${roots[name] ?? name} ${NAMESPACES}>${xml}</w:${roots[name] ?? name}>`;
  return zipOf(files);
}

export function zipOf(files) {
  const zip = new AdmZip();
  for (const [name, bytes] of Object.entries(files)) zip.addFile(name, Buffer.from(bytes));
  return zip.toBuffer();
}

/** `draw` gets `put(text, x, y, look)`, which sets text on the baseline `y` and returns where it ends, and the document. */
export async function pdfOf(draw, options) {
  const pdf = new PDFDocument({ size: "A4", margin: 0, ...options });
  const put = (text, x, y, { size = 10, bold, right, colour = "black" } = {}) => {
    const width = pdf
      .font(bold ? "Helvetica-Bold" : "Helvetica")
      .fontSize(size)
      .widthOfString(text);
    pdf.fillColor(colour).text(text, right ? x - width : x, y, { baseline: "alphabetic", lineBreak: false });
    return right ? x : x + width;
  };
  draw(put, pdf);
  pdf.end();
  return Buffer.concat(await pdf.toArray());
}
