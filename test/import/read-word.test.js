import { expect, test } from "vitest";
import {
  cell,
  docxOf,
  numbered,
  outline,
  p,
  PICTURE,
  read,
  RED_SQUARE,
  run,
  spansOf,
  styled,
  table,
} from "./read-support.js";

const word = (...given) => read(docxOf(...given));

test("automatic numbers are counted as Word shows them", async () => {
  const sheet = await word([
    styled("Titel", "Preisblatt Auental"),
    styled("Kapitel", "Preise"),
    numbered(1, 1, "Wir berechnen:"),
    numbered(2, 0, "die Arbeit,"),
    numbered(2, 0, "den Zähler."),
    numbered(1, 1, "Wir erlassen:"),
    numbered(4, 0, "die Mahnung."),
    styled("Kapitel", "Sonstiges"),
    numbered(1, 1, "Es gilt:"),
    numbered(3, 0, "außen"),
    numbered(3, 1, "innen"),
  ]);
  expect(outline(sheet)).toEqual([
    "h0 Preisblatt Auental",
    "h1 1. Preise",
    "p 1.1 Wir berechnen:",
    "i1 a) die Arbeit,",
    "i1 b) den Zähler.",
    "p 1.2 Wir erlassen:",
    "i1 a) die Mahnung.",
    "h1 2. Sonstiges",
    "p 2.1 Es gilt:",
    "i1 außen",
    "i2 innen",
  ]);
});

test("merged cells keep their columns, and stacked lines become rows", async () => {
  const { blocks } = await word([
    table([
      [cell("Preis", '<w:vMerge w:val="restart"/>'), cell("ab 2026", '<w:gridSpan w:val="2"/>')],
      [cell("", "<w:vMerge/>"), "netto", "brutto"],
      ["klein\ngroß", "1,00\n2,00", "1,19\n2,38"],
    ]),
  ]);
  expect(outline({ blocks })).toEqual([
    ["Preis | ab 2026 | ", " | netto | brutto", "klein | 1,00 | 1,19", "groß | 2,00 | 2,38"],
  ]);
  expect(blocks[0].rows[0]).toMatchObject([{ rows: 2 }, { columns: 2 }, {}]);
});

test("netto above brutto in one cell are two rows under one label", async () => {
  const { blocks } = await word([table([["Arbeit", "netto\nbrutto", "1,00\n1,19"]])]);
  expect(outline({ blocks })).toEqual([["Arbeit | netto | 1,00", " | brutto | 1,19"]]);
  expect(blocks[0].rows[0][0].rows).toBe(2);
});

test("a table that only arranges clauses or a legend is read as paragraphs", async () => {
  const sheet = await word([
    table([
      ["1.1", "Wir rechnen ab.\nDas geschieht jährlich."],
      ["1.2", "Es gilt:"],
    ]),
    p(""),
    table([
      ["G", "=", "Gaspreis"],
      ["L", "=", "Lohn"],
    ]),
  ]);
  expect(outline(sheet)).toEqual([
    "p 1.1 Wir rechnen ab.",
    "p Das geschieht jährlich.",
    "p 1.2 Es gilt:",
    "p G = Gaspreis",
    "p L = Lohn",
  ]);
});

test("rows that are set with tabs are a table", async () => {
  const sheet = await word([p("\tnetto\tbrutto"), p("Mahnung\t\t2,00\t2,38"), p("Sperrung\t10,00\t11,90")]);
  expect(outline(sheet)).toEqual([[" | netto | brutto", "Mahnung | 2,00 | 2,38", "Sperrung | 10,00 | 11,90"]]);
});

test("changes count as accepted, and fields and text boxes are read", async () => {
  const sheet = await word([
    p([
      "Der Preis ",
      "<w:del><w:r><w:delText>sinkt</w:delText></w:r></w:del>",
      `<w:ins>${run("steigt")}</w:ins>`,
      run(" heimlich", "<w:vanish/>"),
      `<w:fldSimple w:instr="REF tag">${run(" morgen.")}</w:fldSimple>`,
      `<w:r><w:pict><v:shape><v:textbox><w:txbxContent>${p("Rufen Sie an.")}</w:txbxContent></v:textbox></v:shape></w:pict></w:r>`,
    ]),
  ]);
  expect(outline(sheet)).toEqual(["p Der Preis steigt morgen.", "p Rufen Sie an."]);
});

test("emphasis, footnotes and pages are kept", async () => {
  const { blocks, footnotes } = await word(
    [
      p([
        run("Fett", "<w:b/>"),
        " ist CO",
        run("2", '<w:vertAlign w:val="subscript"/>'),
        '<w:r><w:footnoteReference w:id="7"/></w:r>',
        ".",
      ]),
      p(["<w:r><w:lastRenderedPageBreak/></w:r>", "Weiter geht es."]),
    ],
    { footnotes: `<w:footnote w:id="7">${p("Kohlendioxid.")}</w:footnote>` },
  );
  expect(spansOf(blocks[0].passage)).toEqual(["bold Fett", "sub 2", "note after Fett ist CO2"]);
  expect(footnotes).toMatchObject([{ mark: "1", passage: { text: "Kohlendioxid." } }]);
  expect(blocks[1].passage.place).toEqual({ page: 2 });
});

test("an equation becomes TeX, and a picture is noted", async () => {
  const m = (text) => `<m:r><m:t>${text}</m:t></m:r>`;
  const base = `<m:sSub><m:e>${m("L")}</m:e><m:sub>${m("0")}</m:sub></m:sSub>`;
  const sum = `<m:d><m:e>${m("0,5+")}<m:f><m:num>${m("L")}</m:num><m:den>${base}</m:den></m:f></m:e></m:d>`;
  const sheet = await word([
    p("Es gilt:"),
    p(`<m:oMathPara><m:oMath>${m("P=2⋅")}${sum}</m:oMath></m:oMathPara>`),
    p(PICTURE),
  ]);
  expect(outline(sheet)).toEqual(["p Es gilt:", String.raw`equation P=2\cdot (0,5+\frac{L}{L_{0}})`, "picture"]);
});

test("head, foot, logo and colour are found", async () => {
  const sheet = await word([styled("Kapitel", "Preise")], {
    header: p([PICTURE, "Werke Auental"]),
    footer: p("Werkstraße 1\tMusterbank\tSeite 1 von 2") + p("12345 Auental\tIBAN DE00"),
  });
  expect(sheet.letterhead.map(({ text }) => text)).toEqual(["Werke Auental"]);
  expect(sheet.footer.map(({ text }) => text)).toEqual(["Werkstraße 1\n12345 Auental", "Musterbank\nIBAN DE00"]);
  expect(sheet).toMatchObject({ accent: "#005a8c", logo: { extension: "png", bytes: RED_SQUARE } });
});
