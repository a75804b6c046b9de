import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { outline, pdfOf, read, RED_SQUARE, spansOf } from "./read-support.js";

const pdf = async (draw) => read(await pdfOf(draw));
const lines = (put, x, y, texts) => texts.forEach((text, at) => put(text, x, y + 12 * at));
/** A label at `x`, and figures that end at the next columns. */
const row = (put, x, y, [label, ...figures]) => {
  put(label, x, y);
  figures.forEach((figure, at) => put(figure, x + 160 + 50 * at, y, { right: true }));
};

test("headings, clauses and lists come from sizes, gaps and numbers", async () => {
  const sheet = await pdf((put) => {
    put("Preisblatt Auental", 50, 150, { size: 18 });
    put("1. Preise", 50, 180, { bold: true, colour: "#005a8c" });
    put("1.1", 50, 200);
    lines(put, 80, 200, [
      "Der Kunde zahlt für die gelieferte Wärme einen Arbeits-",
      "preis und für den Zähler einen Messpreis.",
    ]);
    put("Beide sind fällig:", 80, 230);
    put("•", 80, 242);
    put("monatlich", 95, 242);
  });
  expect(outline(sheet)).toEqual([
    "h0 Preisblatt Auental",
    "h1 1. Preise",
    "p 1.1 Der Kunde zahlt für die gelieferte Wärme einen Arbeitspreis und für den Zähler einen Messpreis.",
    "p Beide sind fällig:",
    "i1 monatlich",
  ]);
  expect(sheet.accent).toBe("#005a8c");
});

test("columns of text are read one after the other", async () => {
  const column = (side) => [
    `Hier ${side} beginnt ein Satz, der`,
    "über mehr als eine Zeile läuft und",
    `ganz unten ${side} zu Ende geht.`,
  ];
  const sheet = await pdf((put) => {
    lines(put, 300, 200, column("rechts"));
    lines(put, 50, 200, column("links"));
  });
  expect(outline(sheet)).toEqual(["links", "rechts"].map((side) => `p ${column(side).join(" ")}`));
});

test("tables side by side stay apart, and a label may wrap", async () => {
  const sheet = await pdf((put) => {
    [
      ["Strom", "netto", "brutto"],
      ["Arbeitspreis", "30,00", "35,70"],
      ["Grundpreis für", "10,00", "11,90"],
      ["Haushalte"],
    ].forEach((cells, at) => row(put, 50, 200 + 12 * at, cells));
    [
      ["Gas", "netto", "brutto"],
      ["Arbeitspreis", "9,00", "10,71"],
      ["Grundpreis", "5,00", "5,95"],
    ].forEach((cells, at) => row(put, 320, 200 + 12 * at, cells));
  });
  expect(outline(sheet)).toEqual([
    ["Strom | netto | brutto", "Arbeitspreis | 30,00 | 35,70", "Grundpreis für Haushalte | 10,00 | 11,90"],
    ["Gas | netto | brutto", "Arbeitspreis | 9,00 | 10,71", "Grundpreis | 5,00 | 5,95"],
  ]);
});

test("neither leader dots nor a unit in the middle of a row cut a table", async () => {
  const sheet = await pdf((put) => {
    for (const [at, label] of ["Arbeitspreis", "Emissionspreis"].entries()) {
      put("1,00", put(`${label} ${".".repeat(40 - 4 * at)}`, 50, 200 + 12 * at), 200 + 12 * at);
      put("Cent je Kilowattstunde", 280, 200 + 12 * at);
      put("1,19", 420, 200 + 12 * at);
    }
  });
  expect(outline(sheet)).toEqual([
    ["Arbeitspreis", "Emissionspreis"].map((label) => `${label} | 1,00 | Cent je Kilowattstunde | 1,19`),
  ]);
});

test("rules give a table its rows and spans", async () => {
  const { blocks } = await pdf((put, page) => {
    const box = (x, y, width, height) => page.rect(x, y, width, height).stroke();
    [
      [50, 200, 115, 15],
      [165, 200, 100, 15],
      [50, 215, 115, 30],
      [165, 215, 50, 30],
      [215, 215, 50, 30],
      [50, 245, 115, 15],
      [165, 245, 50, 15],
      [215, 245, 50, 15],
    ].forEach((each) => box(...each));
    put("Zähler", 52, 211);
    put("Preis", 168, 211);
    lines(put, 52, 226, ["Klein", "Qn 2,5"]);
    row(put, 52, 232, ["", "1,00", "1,19"]);
    row(put, 52, 256, ["Groß", "2,00", "2,38"]);
  });
  expect(outline({ blocks })).toEqual([["Zähler | Preis | ", "Klein Qn 2,5 | 1,00 | 1,19", "Groß | 2,00 | 2,38"]]);
  expect(blocks[0].rows[0][1].columns).toBe(2);
});

test("the last row of a table reaches down to its closing rule", async () => {
  const sheet = await pdf((put, page) => {
    put("L", 50, 200);
    put("Lohnindex", 100, 200);
    put("116,8", 300, 200);
    put("Quelle: Bundesamt", 100, 216);
    page.moveTo(50, 222).lineTo(330, 222).stroke();
    put("Weiter geht es.", 50, 232);
  });
  expect(outline(sheet)).toEqual([["L | Lohnindex Quelle: Bundesamt | 116,8"], "p Weiter geht es."]);
});

test("a raised mark leads to its footnote, and never lengthens a figure", async () => {
  const { blocks, footnotes } = await pdf((put) => {
    let x = put("Das CO", 50, 200);
    x = put(" kostet 12,50", put("2", x, 202, { size: 6 }), 200);
    put(" Euro.", put("1", x, 196, { size: 6 }), 200);
    put("Je Tonne.", put("1", 50, 597, { size: 5 }) + 3, 600, { size: 8 });
  });
  expect(outline({ blocks })).toEqual(["p Das CO2 kostet 12,50 Euro."]);
  expect(spansOf(blocks[0].passage)).toEqual(["sub 2", "note after Das CO2 kostet 12,50"]);
  expect(footnotes[0].passage.text).toBe("Je Tonne.");
});

test("a fraction is read onto its line", async () => {
  const sheet = await pdf((put, page) => {
    const x = put("Preis = 2 · ", 50, 200);
    page
      .moveTo(x, 197)
      .lineTo(x + 24, 197)
      .lineWidth(0.5)
      .stroke();
    put("L + 1", x, 194);
    put("0", put("L", x + 7, 207), 209, { size: 7 });
    put(" + 3", x + 24, 200);
  });
  expect(outline(sheet)).toEqual(["p Preis = 2 · (L+1)/L0 + 3"]);
});

test("heads and feet leave the text, and a table goes on over the page", async () => {
  const sheet = await pdf((put, page) => {
    for (const [number, label] of ["Klein", "Groß"].entries()) {
      if (number > 0) page.addPage();
      page.image(RED_SQUARE, 480, 30, { width: 40 });
      put("Werke Auental", 50, 40);
      row(put, 50, 300, ["Zähler", "netto", "brutto"]);
      row(put, 50, 312, [label, "1,00", "1,19"]);
      put("Musterbank", 50, 810);
      put(`Seite ${number + 1}`, 500, 810);
    }
    page.image(RED_SQUARE, 50, 400, { width: 40 });
  });
  expect(outline(sheet)).toEqual([["Zähler | netto | brutto", "Klein | 1,00 | 1,19", "Groß | 1,00 | 1,19"], "picture"]);
  expect(sheet).toMatchObject({ letterhead: [{ text: "Werke Auental" }], footer: [{ text: "Musterbank" }] });
  const { width, height, data } = PNG.sync.read(sheet.logo.bytes);
  expect([Math.round(width / 3), Math.round(height / 3), ...data.subarray(-4)]).toEqual([
    40, 40, 0xc0, 0x10, 0x20, 0xff,
  ]);
});
