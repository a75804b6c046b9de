import { describe, expect, test } from "vitest";
import { MM } from "../../src/pdf/marks.ts";
import {
  boldStyle,
  figure,
  formula,
  fullSheet,
  heading,
  LABEL,
  letter,
  mark,
  NET,
  paragraph,
  PROSE,
  row,
  table,
  text,
} from "../support/documents.js";
import { layoutOf, linesOf, pagesOf, pagesWith, rightOf, textsOf } from "./support.js";

const numbered = (word, count) => Array.from({ length: count }, (_, at) => `${word} ${at}.`);
const priceRows = (count) => numbered("Zeile", count).map((label) => row([label, figure("1,00")]));
const prices = (rows) => table([LABEL, NET], ["Kopf", "netto"], rows);

/** The pages for each number of lines before the blocks, so that the page's end passes through all of them. */
function sweep(blocks, more) {
  return Array.from({ length: 36 }, (_, at) =>
    pagesOf([paragraph(numbered("Füllung", 15 + at).join("\n")), ...blocks], more),
  );
}

describe("stays on one page, wherever the page ends", () => {
  const equation = formula(String.raw`\text{Formel} = \frac{1}{2}`, "Formel");
  const group = [...priceRows(15), row(["Gruppe"], "group"), row(["Mitglied", ""], "member"), ...priceRows(15)];
  test.each([
    {
      what: "headings and their text",
      blocks: [heading(1, "1", "Oben"), heading(2, "1.1", "Mitte"), paragraph("Unten")],
      together: ["Oben", "Unten"],
    },
    {
      what: "a caption and its formula",
      blocks: [paragraph("Oben", { role: "caption" }), equation],
      together: ["Oben", "Formel"],
    },
    {
      what: "a letter's last sentence, greeting and name",
      blocks: ["Rufen Sie an.", "Mit freundlichen Grüßen", "Wärme GmbH"].map((each) => paragraph(each)),
      together: ["Rufen Sie an.", "Wärme GmbH"],
    },
    { what: "a colon and its formula", blocks: [paragraph("Es gilt:"), equation], together: ["Es gilt", "Formel"] },
    { what: "a formula and its legend", blocks: [equation, prices(priceRows(2))], together: ["Formel", "Zeile 1."] },
    { what: "a short table", blocks: [prices(priceRows(9))], together: ["Zeile 0.", "Zeile 8."] },
    { what: "a long table's head and first rows", blocks: [prices(priceRows(30))], together: ["Kopf", "Zeile 1."] },
    { what: "a group and its first member", blocks: [prices(group)], together: ["Gruppe", "Mitglied"] },
    {
      what: "a box",
      blocks: [{ kind: "box", blocks: numbered("Satz", 8).map((each) => paragraph(each)) }],
      together: ["Satz 0.", "Satz 7."],
    },
    {
      what: "a paragraph's first two lines",
      blocks: [paragraph(numbered("Satz", 6).join("\n"))],
      together: ["Satz 0.", "Satz 1."],
    },
    {
      what: "a paragraph's last two lines",
      blocks: [paragraph(numbered("Satz", 6).join("\n"))],
      together: ["Satz 4.", "Satz 5."],
    },
  ])("$what", ({ blocks, together }) => {
    const places = sweep(blocks).map((pages) => together.map((words) => pagesWith(pages, words)[0]));
    expect(new Set(places.map(String))).toEqual(new Set(["0,0", "1,1"]));
  });
});

describe("footnotes", () => {
  const note = (id, content) => ({ id, mark: "*", text: text(content) });

  test("stand once, below the text of the page with their first mark", () => {
    const marked = row([["Marke", mark("a", "*")], ""]);
    const blocks = [prices([...priceRows(8), marked, ...priceRows(50), marked])];
    for (const pages of sweep(blocks, { footnotes: [note("a", `Anmerkung ${PROSE}`)] })) {
      const [first] = pagesWith(pages, "Marke");
      expect(pagesWith(pages, "Anmerkung")).toEqual([first]);
      const marks = textsOf(pages[first].marks);
      const lowestText = Math.max(...marks.filter(({ tag }) => tag?.type === "TH").map(({ y }) => y));
      expect(marks.find(({ tag }) => tag?.type === "Note").y).toBeGreaterThan(lowestText + 12);
    }
  });

  test("run on if they are longer than a page", () => {
    const lines = numbered("Satz", 150);
    const pages = pagesOf([paragraph(["Marke", mark("a", "*")])], { footnotes: [note("a", lines.join("\n"))] });
    expect(pagesWith(pages, "Satz")).toEqual([0, 1, 2]);
    expect(pages.flatMap(linesOf).filter((line) => line.includes("Satz"))).toHaveLength(lines.length);
  });

  test("are not lost without a mark", () => {
    expect(pagesWith(pagesOf([], { footnotes: [note("a", "Anmerkung")] }), "Anmerkung")).toEqual([0]);
  });
});

describe("a page break", () => {
  const pageBreak = { kind: "pageBreak" };
  const empty = paragraph([]);

  test("starts a page, but never an empty one", () => {
    const pages = pagesOf([paragraph("eins"), pageBreak, pageBreak, empty, paragraph("zwei"), pageBreak]);
    expect(pages.map((page) => linesOf(page).at(-1))).toEqual(["eins", "zwei"]);
  });

  test("works at the edge of a box or list", () => {
    const box = { kind: "box", blocks: [pageBreak, paragraph("zwei")] };
    const list = { kind: "list", items: [[paragraph("drei"), pageBreak]] };
    const pages = pagesOf([paragraph("eins"), box, list, paragraph("vier")]);
    expect(pages.map((page) => linesOf(page).at(-1))).toEqual(["eins", "• drei", "vier"]);
    expect(pages[0].grounds).toEqual([]);
  });
});

test("each page has the footer and its number, and later pages a running head, all as artifacts", () => {
  const { pages } = layoutOf(fullSheet, boldStyle);
  pages.forEach(({ before, after }, at) => {
    expect(textsOf(before).map((each) => each.text)).toEqual(at === 0 ? [] : [fullSheet.title, fullSheet.supplier]);
    const { columns, line } = boldStyle.footer;
    expect(textsOf(after).map((each) => each.text.trim())).toEqual([
      ...columns.flat(),
      line,
      `Seite ${at + 1} von ${pages.length}`,
    ]);
    expect([...before, ...after].filter(({ tag }) => tag)).toEqual([]);
  });
});

test.each([
  { why: "an ordinary one", recipient: letter.recipient, letterhead: boldStyle.letterhead },
  {
    why: "a long one beside a tall letterhead",
    recipient: text(numbered("Zeile", 8).join("\n")),
    letterhead: numbered("Kopf", 12),
  },
])("only sender and address show in the envelope's window: $why", ({ recipient, letterhead }) => {
  const [{ marks }] = layoutOf({ ...letter, recipient }, { ...boldStyle, letterhead }).pages;
  const inWindow = textsOf(marks).filter(
    (each) => each.x >= 20 * MM && rightOf(each) <= 105 * MM && each.y > 45 * MM && each.y < 90 * MM,
  );
  expect(inWindow.map((each) => each.text.trim())).toEqual([letter.supplier, ...recipient[0].text.split("\n")]);
});

test("an indented block stands under the text of its clause, and a legend has no rules", () => {
  const legend = { ...table([LABEL, NET], [], [row(["Zeichen", figure("1,00")])]), role: "legend" };
  const blocks = [paragraph("Satz", { number: "§ 12" }), paragraph("weiter", { indent: 1 }), paragraph("danach")];
  const [{ marks }] = pagesOf(blocks);
  const leftOf = (word) => textsOf(marks).find((each) => each.text.includes(word)).x;
  expect(leftOf("weiter")).toBe(leftOf("Satz"));
  expect(leftOf("danach")).toBe(leftOf("§"));
  const shapesIn = (page) => page.marks.filter(({ kind }) => kind !== "text").length;
  expect(shapesIn(pagesOf([...blocks, legend])[0])).toBe(shapesIn({ marks }));
});
