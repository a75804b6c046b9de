import { describe, expect, test } from "vitest";
import { MAX_SHEET_CHARACTERS } from "../../src/import/read/problems.ts";
import { refusal } from "../support/memory.js";
import { docxOf, outline, p, pdfOf, read, spansOf, zipOf } from "./read-support.js";

describe("plain text", () => {
  test("lines become paragraphs, and only a clause's number begins a clause", async () => {
    const sheet = await read(`Preisblatt Auental
gültig ab 1. Januar 2026
1. Preise
1.1 Der Kunde zahlt für die Wärme, die er bezieht, einen Arbeits-
preis. Hinzu kommen, auch ohne jeden Bezug von Wärme, der Mess-
und Verrechnungspreis und der Grundpreis nach Maßgabe der Ziffer
2.1 Satz 2. Alle Preise ändern sich in jedem Jahr neu mit Wirkung
1. Januar, wie es die Verordnung des Bundes vorsieht, vergleiche
§ 24 AVBFernwärmeV.
1.2 Dabei gilt:
a) Wir runden.
- Wir rechnen jährlich ab.`);
    expect(outline(sheet)).toEqual([
      "h0 Preisblatt Auental",
      "p gültig ab 1. Januar 2026",
      "h1 1. Preise",
      "p 1.1 Der Kunde zahlt für die Wärme, die er bezieht, einen Arbeitspreis. Hinzu kommen, auch ohne jeden Bezug von " +
        "Wärme, der Mess- und Verrechnungspreis und der Grundpreis nach Maßgabe der Ziffer 2.1 Satz 2. Alle Preise " +
        "ändern sich in jedem Jahr neu mit Wirkung 1. Januar, wie es die Verordnung des Bundes vorsieht, vergleiche § 24 AVBFernwärmeV.",
      "p 1.2 Dabei gilt:",
      "i1 a) Wir runden.",
      "i1 Wir rechnen jährlich ab.",
    ]);
    expect(sheet.blocks[4].passage.place).toEqual({ line: 10 });
  });

  test.each([
    ["tabs", "\t\tnetto\tbrutto\nArbeit\tct/kWh\t10,00\t11,90\nZähler groß\t€\t5,00\t5,95"],
    ["single spaces", "netto brutto\nArbeit ct/kWh 10,00 11,90\nZähler groß € 5,00 5,95"],
    ["slashes", "netto / brutto\nArbeit   ct/kWh  10,00 / 11,90\nZähler groß\n€ 5,00 / 5,95"],
    [
      "bars",
      "| | | netto | brutto |\n|-|-|-|-|\n| Arbeit | ct/kWh | 10,00 | 11,90 |\n| Zähler groß | € | 5,00 | 5,95 |",
    ],
  ])("a table typed with %s", async (_, text) => {
    expect(outline(await read(text))).toEqual([
      [" |  | netto | brutto", "Arbeit | ct/kWh | 10,00 | 11,90", "Zähler groß | € | 5,00 | 5,95"],
    ]);
  });

  test("formulas and the lines of their legend stay apart", async () => {
    const sheet = await read(
      "Es gilt:\n$$AP = AP_0\n\\cdot G$$\n𝐺𝑃 = GP₀ * L/L_0\nL\t=\tLohnindex\t116,8\nL0\t=\tBasis\t100,0",
    );
    expect(outline(sheet).slice(1)).toEqual([
      "equation AP = AP_0 \\cdot G",
      "p GP = GP0 * L/L0",
      "p L = Lohnindex 116,8",
      "p L0 = Basis 100,0",
    ]);
    expect(spansOf(sheet.blocks[2].passage)).toEqual(["sub 0", "sub 0"]);
  });

  test("a mark is tied to its footnote, and neither an exponent nor a product is a mark", async () => {
    const sheet = await read(
      "Wasser kostet 2,10² € je m² und Wärme* mehr.\n\nAP = A* B\n\n² Mit Steuer.\n\n* Ohne Steuer.",
    );
    expect(outline(sheet)).toEqual(["p Wasser kostet 2,10 € je m² und Wärme mehr.", "p AP = A* B"]);
    expect(spansOf(sheet.blocks[0].passage)).toEqual([
      "note after Wasser kostet 2,10",
      "note after Wasser kostet 2,10 € je m² und Wärme",
    ]);
    expect(sheet.footnotes.map(({ mark, passage }) => `${mark} ${passage.text}`)).toEqual([
      "2 Mit Steuer.",
      "* Ohne Steuer.",
    ]);
  });

  test("text that Windows saved reads like any other", async () => {
    const text = "Preise für Wärme\r\n\r\nDer Zähler ist frei.\r\n";
    const expected = ["h0 Preise für Wärme", "p Der Zähler ist frei."];
    expect(outline(await read(Buffer.from(text, "latin1")))).toEqual(expected);
    expect(outline(await read(Buffer.from(`\ufeff${text}`, "utf16le")))).toEqual(expected);
  });
});

const OLD_OFFICE = Buffer.from("d0cf11e0a1b11ae1", "hex");
const withText = (put) => put("Preisblatt", 50, 50);

test.each([
  ["an empty file", "file-without-text", () => ""],
  ["a Word file without words", "file-without-text", () => docxOf([p("")])],
  ["a PDF of shapes", "file-without-text", () => pdfOf((_, pdf) => pdf.circle(99, 99, 9).fill())],
  ["an old Word file", "old-word-file", () => OLD_OFFICE],
  [
    "a protected Word file",
    "protected-file",
    () => Buffer.concat([OLD_OFFICE, Buffer.from("EncryptedPackage", "utf16le")]),
  ],
  ["a protected PDF", "encrypted-pdf", () => pdfOf(withText, { userPassword: "geheim" })],
  ["a PDF that is cut off", "broken-pdf", async () => (await pdfOf(withText)).subarray(0, 500)],
  ["a Word file that is cut off", "damaged-file", () => docxOf([p("Preisblatt")]).subarray(0, 900)],
  ["a Word file with broken XML", "damaged-file", () => docxOf(["<w:p><w:r>"])],
  ["a workbook", "unknown-format", () => zipOf({ "xl/workbook.xml": "<workbook/>" })],
  ["a picture", "unknown-format", () => Buffer.from("89504e470d0a1a0a0000000d", "hex")],
  [
    "a Word file that swells when unpacked",
    "sheet-too-long",
    () => zipOf({ "word/document.xml": Buffer.alloc(9 * 2 ** 20) }),
  ],
  ["too much text", "sheet-too-long", () => "x".repeat(MAX_SHEET_CHARACTERS + 1)],
  ["too many pages", "sheet-too-long", () => pdfOf((_, pdf) => Array.from({ length: 50 }, () => pdf.addPage()))],
])("%s is refused", async (_, code, make) => {
  const content = await make();
  expect(await refusal(() => read(content, "alt.x"))).toMatchObject([{ code, span: { file: "alt.x" } }]);
});
