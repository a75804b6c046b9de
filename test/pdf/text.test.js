import { describe, expect, test } from "vitest";
import { MM, PAGE } from "../../src/pdf/marks.ts";
import { syllableEnds, wordEnds } from "../../src/pdf/text/breaks.ts";
import {
  boldStyle,
  documentOf,
  figure,
  heading,
  mark,
  paragraph,
  plainStyle,
  PROSE,
  text,
} from "../support/documents.js";
import { layoutOf, linesOf, pagesOf, rightOf, textsOf } from "./support.js";

const cut = (word, ends, sign) =>
  [0, ...ends]
    .map((start, at) => word.slice(start, ends[at]))
    .filter(Boolean)
    .join(sign);
const bodyOf = (blocks, style) => pagesOf(blocks, { subtitles: [] }, style).flatMap(linesOf).slice(2);

test.each([
  { words: "11,92\u00a0ct/kWh |netto", why: "a number keeps its unit, and the unit stays whole" },
  { words: "in |EUR/Jahr |und |€/Monat", why: "no unit parts at its slash" },
  { words: "19 % |und |5 kW |nach |§ 24", why: "a plain space ties too where it plainly should" },
  { words: "CC13-77 |61111-0006 |TV-V |E-Mail", why: "codes stay whole" },
  { words: "Basis-|Arbeitspreis |Arbeits-/|Mengenpreis", why: "compounds part at their own signs" },
  { words: "Basis\u2011Arbeitspreis |lang\u200b|kurz", why: "Word's no-break hyphen and optional break are obeyed" },
  { words: "eins\n|\n|zwei", why: "an empty line stays" },
])("a line may end at $words: $why", ({ words }) => {
  const whole = words.replaceAll("|", "");
  expect(cut(whole, wordEnds(whole), "|")).toBe(words);
});

test.each([
  { word: "Fern|wär|me|ver|sor|gung", why: "German patterns" },
  { word: "(Abrech|nung),", why: "two letters are not left at the end of a line" },
  { word: "Preis|liste", why: "nor carried to the next" },

  { word: "AVBFernwärmeV", why: "an abbreviation" },
  { word: "Erdgaspreis0", why: "a symbol" },
  { word: "Fernwärme\u00ad|versorgung", why: "the author's soft hyphen rules" },
])("hyphenates $word: $why", ({ word }) => {
  const whole = word.replaceAll("|", "");
  expect(cut(whole, syllableEnds(whole, 3), "|")).toBe(word);
});

describe("lines", () => {
  const long = "Wärmeversorgungsanlagenbereitstellungsentgelt ".repeat(12);

  test("running text is hyphenated, and a heading is not", () => {
    expect(bodyOf([paragraph(long)]).some((line) => line.endsWith("-"))).toBe(true);
    expect(bodyOf([heading(1, "1", long)]).join()).not.toContain("-");
  });

  test("the hyphen is an artifact, so that the tagged word is whole", () => {
    const tagged = textsOf(pagesOf([paragraph(long)])[0].marks).filter(({ tag }) => tag);
    expect(tagged.map((each) => each.text).join("")).toContain(long);
  });

  test("invisible characters from Word vanish, and special spaces and hyphens become plain", () => {
    const pasted = "\ufeffFern\u00adwa\u0308rme\u200b\u2060 19\u202f%\tE\u2011Mail\u200e\u2009x\u00a0y\vneu";
    expect(bodyOf([paragraph(pasted)])).toEqual(["Fernwärme 19 % E-Mail x y", "neu"]);
  });

  test("an address longer than a line is cut after a slash, without a hyphen", () => {
    const address = `https://stadtwerke.example/${"preisblaetter/".repeat(30)}ende`;
    const lines = bodyOf([paragraph(address)]);
    expect(lines.join("")).toBe(address);
    expect(lines.slice(0, -1).map((line) => line.at(-1))).toEqual(Array(lines.length - 1).fill("/"));
  });

  test.each([
    "https://www-genesis.amt.example/datenbank/statistikangebote/61241",
    "kundenzentrum-fernwaermeversorgung@stadtwerke",
  ])("%s gets no hyphen, wherever the line ends", (address) => {
    for (let count = 60; count < 120; count++) {
      const lines = bodyOf([paragraph(`${"i ".repeat(count)}${address}`)], { ...plainStyle, justify: true });
      expect(lines.join("")).toContain(address);
    }
  });

  test("justified lines end at the margin, except for the last", () => {
    const style = { ...plainStyle, justify: true };
    const lines = textsOf(pagesOf([paragraph(`${PROSE} ${PROSE}`)], { subtitles: [] }, style)[0].marks).slice(2);
    const ends = [...new Map(lines.map((each) => [each.y, rightOf(each)])).values()];
    const margin = PAGE.width - style.marginsMm.right * MM;
    expect(ends.length).toBeGreaterThan(4);
    for (const end of ends.slice(0, -1)) expect(end).toBeCloseTo(margin, 1);
    expect(ends.at(-1)).toBeLessThan(margin - 1);
  });

  test("a footnote's mark stands apart from a figure, so that it is not read as a digit", () => {
    const footnotes = [{ id: "a", mark: "2", text: text("Hinweis") }];
    const marks = textsOf(pagesOf([paragraph([figure("1,50"), mark("a", "2")])], { footnotes })[0].marks);
    const at = marks.findIndex((each) => each.text === "1,50");
    expect(marks[at + 1].x - rightOf(marks[at])).toBeGreaterThan(1.5);
    expect(marks[at + 1].y).toBeLessThan(marks[at].y);
  });
});

test("heading tags skip no level, whatever the document does", () => {
  const blocks = [3, 5, 1, 4, 2, 3, 4, 5, 6, 1].map((level) => heading(level, undefined, "Titel"));
  const types = layoutOf(documentOf(blocks), boldStyle).root.blocks.map(({ type }) => type);
  expect(types.filter((type) => type.startsWith("H")).join(" ")).toBe("H1 H2 H3 H2 H3 H3 H4 H5 H6 H6 H2");
});

test("a redline tells screen readers what was deleted and what was inserted", () => {
  const [{ marks }] = pagesOf([
    paragraph([
      { text: "alt", change: "deleted" },
      { text: "neu", change: "inserted" },
    ]),
  ]);
  const [deleted, strike, inserted, underline] = marks.slice(-4);
  expect([deleted.tag.options.alt, inserted.tag.options.alt]).toEqual(["Gestrichen: alt", "Eingefügt: neu"]);
  expect(strike.y).toBeLessThan(deleted.y);
  expect(underline.y).toBeGreaterThan(inserted.y);
});
