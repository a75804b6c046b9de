import { expect, test } from "vitest";
import { changesAsJson, changesAsPdf, compare } from "../../src/app/diff.ts";
import { memoryWorld } from "../support/memory.js";
import { byId, editsOf, side } from "./support.js";

const BODY = `
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    rows:
      small: { label: bis 6.000 kWh, net: "13,49" }
      large: { label: über 6.000 kWh, net: "12,89" }
  GP: { label: Grundpreis, unit: €/Jahr, net: "1.420,00" }
  special: { label: Sondervertrag, text: nach Vereinbarung }
`;

/** A PDF's lines from pages of text. A tab starts the right-hand column. */
function pdfOf(...pages) {
  const lines = pages.flatMap((page, index) =>
    page.split("\n").flatMap((text, row) => {
      const cells = text.split("\t").map((each, at) => ({ text: each, x: 50 + at * 260, end: 290 + at * 260 }));
      const place = { page: index + 1, y: 100 + row * 12, pageHeight: 842, size: 10, bold: false };
      return text ? [{ ...place, text: text.replace("\t", " "), x: 50, end: cells.at(-1).end, cells }] : [];
    }),
  );
  return { kind: "text", file: "word.pdf", lines };
}

const against = async (pdf, text = "{{priceTable vatNote=false}}") => compare(pdf, await side({ body: BODY, text }));
const read = async (page) => {
  const { prices } = changesAsJson(await against(pdfOf(page)));
  return prices.flatMap(({ id, old }) => (old ? `${id} ${old.text ?? `${old.net} ${old.gross}`}` : []));
};

test.each([
  ["netto first", "Preis netto brutto\nGrundpreis €/Jahr 1.400,00 1.666,00", ["GP 1400.00 1666.00"]],
  ["brutto first", "Brutto Netto\nGrundpreis 1.666,00 € pro Jahr 1.400,00 € pro Jahr", ["GP 1400.00 1666.00"]],
  [
    "the unit in the head",
    "Arbeitspreise Ct/kWh netto Ct/kWh brutto\nbis 6.000 kWh 13,00 15,47",
    ["AP.small 13.00 15.47"],
  ],
  [
    "a subheading",
    "netto brutto\nMesspreis\nbis 6.000 kWh 1,00 1,19\nArbeitspreis\nbis 6.000 kWh 2,00 2,38",
    ["AP.small 2.00 2.38"],
  ],
  [
    "tiers down and prices across",
    "Messpreis Arbeitspreis\nin €/Jahr in ct/kWh\nnetto brutto netto brutto\nbis 6.000 kWh 1,00 1,19 13,00 15,47",
    ["AP.small 13.00 15.47"],
  ],
  ["no pair of columns that has no name", "netto brutto netto brutto\nbis 6.000 kWh 1,00 1,19 13,00 15,47", []],
  ["a column of tax", "netto USt. brutto\nGrundpreis 100,00 19,00 119,00", ["GP 100.00 119.00"]],
  ["whole euros", "netto brutto\nGrundpreis 100,– 119,–", ["GP 100.00 119.00"]],
  ["a text", "netto brutto\nSondervertrag nach Vereinbarung", ["special nach Vereinbarung"]],
  ["a sentence", "Der Grundpreis beträgt 119,00 €/Jahr brutto (100,00 €/Jahr netto).", ["GP 100.00 119.00"]],
  [
    "a sentence that wraps",
    "Der Grundpreis beträgt 100,00 €/Jahr\nnetto und 119,00 €/Jahr brutto.",
    ["GP 100.00 119.00"],
  ],
  ["a label with its symbol", "netto brutto\nGrundpreis GP1 €/Jahr 1,00 1,19", ["GP 1.00 1.19"]],
  ["no amount for a row that is only named alike", "netto brutto\nSondervertrag alt € 1,00 1,19", []],
  [
    "three places beside a reference",
    "Es gilt Ziffer 2.4\nnetto brutto\nGrundpreis 1,435 1,708\nSperrung 1,00 1,19",
    ["GP 1.435 1.708"],
  ],
  ["one row printed twice", "netto brutto\nGrundpreis 1,00 1,19\nGrundpreis 1,00 1,19", ["GP 1.00 1.19"]],
  ["neither of two candidates", "netto brutto\nGrundpreis A 1,00 1,19\nGrundpreis B 2,00 2,38", []],
  ["no other tier", "Arbeitspreis ct/kWh netto brutto\nbis 5.000 kWh 13,00 15,47", []],
  ["no base price", "Basispreise netto\nGrundpreis 90,00", []],
  ["nothing without a head", "Grundpreis 100,00 119,00", []],
  ["nothing where netto is above brutto", "netto brutto\nGrundpreis 119,00 100,00", []],
  ["no single amount under two columns", "netto brutto\nGrundpreis 100,00", []],
])("reads %s", async (_, page, rows) => {
  expect(await read(page)).toEqual(rows);
});

test("says what was read and what was not matched", async () => {
  const json = changesAsJson(await against(pdfOf("netto brutto\nGrundpreis 1.400,00 1.666,00\nSperrung 50,00 59,50")));
  expect(byId(json).GP).toMatchObject({ status: "changed", change: "20.00", gross_change: "23.80", causes: {} });
  expect(json).toMatchObject({ clauses_compared: false, notices: [{ code: "from-text" }] });
  expect(json.from_text).toMatchObject({
    unmatched_prices: ["AP.small", "AP.large", "special"],
    unmatched_lines: [{ page: 1, line: "Sperrung 50,00 59,50" }],
  });
});

const TITLE = "Preisblatt\n\ngültig ab 1. Juli 2025\n\n";

test("running heads, page numbers, hyphens, numbering and new figures are no wording", async () => {
  const pdf = pdfOf(
    `Stadtwerke Seite 1 von 2\n\n${TITLE}3.1 Der Mess- und Verrechnungs-\npreis gilt für die öffentlich-\nrechtliche Wärme-`,
    "Stadtwerke Seite 2 von 2\nlieferung stets. Wir nehmen 1.400,00 €/Jahr.",
  );
  const text =
    '{{clause}} Der Mess- und Verrechnungspreis gilt für die öffentlich-rechtliche Wärmelieferung nie. Wir nehmen {{net "GP"}}.';
  expect(editsOf(await against(pdf, text))).toEqual([
    expect.stringMatching(/Wärmelieferung \[-stets-\] \{\+nie\+\}\.$/),
  ]);
});

test("two columns are read one after the other", async () => {
  const left = ["Jeder Kunde zahlt seine", "Rechnung binnen zweier", "Wochen nach Zugang."];
  const right = ["Dieser Vertrag läuft", "zehn Jahre lang ohne", "jede weitere Frist."];
  const pdf = pdfOf(TITLE + left.map((line, index) => `${line}\t${right[index]}`).join("\n"));
  expect(editsOf(await against(pdf, [...left, ...right].join(" ")))).toEqual([]);
});

test("a character of the old sheet that the font lacks does not stop the PDF", async () => {
  const bytes = await changesAsPdf(memoryWorld({}), await against(pdfOf("Rufen Sie \u{1F4DE} uns an.")));
  expect(Buffer.from(bytes.subarray(0, 5)).toString()).toBe("%PDF-");
});
