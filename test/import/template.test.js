import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeHouseStyle } from "../../src/import/write/house-style.ts";
import { writeTemplate } from "../../src/import/write/template.ts";
import { plainText } from "../../src/sheet/text.ts";
import { composed } from "../support/tariff.js";
import { read, RED_SQUARE } from "./read-support.js";

const TARIFF = "prices:\n  AP: { label: Arbeitspreis, unit: ct/kWh, net: '10,00' }\n";
const passage = (text, spans = []) => ({ text, spans, place: { line: 1 } });
const sheetOf = (blocks, more) => ({ file: "alt", blocks, footnotes: [], letterhead: [], footer: [], ...more });
const written = async (text, replace = () => []) => {
  const sheet = await read(text);
  return writeTemplate(sheet, replace(sheet));
};
const documentOf = async (text) => (await composed(TARIFF, "2026-01-01", { text, draft: true })).document;
const wordsIn = ({ number, text }) => [number, plainText(text)].filter(Boolean).join(" ").replaceAll("\u00a0", " ");
const printed = async ({ text }) => (await documentOf(text)).blocks.filter((block) => block.text).map(wordsIn);

test("a sheet becomes a template that a person would write", async () => {
  const old = `Preisblatt Auental
gültig ab 2026

1. Preise

1.1 Der Arbeitspreis beträgt 10,00 ct/kWh¹ und folgt der Ziffer 2.

Er gilt **für CO₂-arme Wärme**:

\tnetto\tbrutto
Arbeit\t10,00\t11,90

2. Preisänderung

- jährlich
- gerundet

¹ Ohne Steuer.`;
  const { text, questions } = await written(old, ({ blocks }) => [
    { passage: blocks[3].passage, start: 25, end: 37, source: '{{net "AP"}}' },
  ]);
  expect(questions).toEqual([]);
  expect(text).toBe(`{{#documentTitle}}
Preisblatt Auental

gültig ab 2026
{{/documentTitle}}

{{numbering "1."}}

# Preise

{{clause}} Der Arbeitspreis beträgt {{net "AP"}}[^1] und folgt der Ziffer {{ref "preisänderung"}}.

{{#indent}}
Er gilt **für CO~2~-arme Wärme**:

|  | netto | brutto |
| --- | --: | --: |
| Arbeit | 10,00 | 11,90 |
{{/indent}}

# Preisänderung {#preisänderung}

- jährlich
- gerundet

[^1]: Ohne Steuer.
`);
  expect((await documentOf(text)).title).toBe("Preisblatt Auental");
});

describe("numbers", () => {
  test.each([
    [
      "paragraphs of a contract",
      ["§ 1 Preise", "(1) Es gilt § 2, nicht § 2 BEHG.", "(2) Mehr nicht.", "§ 2 Ende", "(1) Schluss."],
    ],
    ["a gap", ["1 Preise", "1.1 Eins gilt.", "1.3 Drei gilt.", "3 Ende"]],
    ["an annex", ["I. Preise", "1. Eins gilt.", "2. Zwei gilt.", "II. Ende", "I. Anlage"]],
  ])("stay as they were printed, with %s", async (_, lines) => {
    expect(await printed(await written(lines.join("\n\n")))).toEqual(lines);
  });

  test("put text that was copied in the wrong order right", async () => {
    const lines = ["1 Preise", "Dazu mehr.", "3 Ende", "2 Mitte", "2.1 Eins gilt."];
    expect(await printed(await written(lines.join("\n\n")))).toEqual([0, 1, 3, 4, 2].map((at) => lines[at]));
  });
});

describe("references", () => {
  const citing = (sentence) =>
    written(
      `1. ${sentence}\n\n2. Formeln\n\n2.1 Der Grundpreis folgt dem Lohn.\n\n2.2 Der Arbeitspreis folgt dem Gas.`,
    );

  test("follow their clauses, but not into another document", async () => {
    const { text, questions } = await citing(
      "Es gelten Ziff. 2.1 und 2.2, Ziffer 2 der Ergänzenden Bedingungen und Nr. 2.",
    );
    expect(text).toContain(
      'Ziff. {{ref "grundpreis"}} und {{ref "arbeitspreis"}}, Ziffer 2 der Ergänzenden Bedingungen und Nr. 2.',
    );
    expect(questions).toEqual([]);
  });

  test.each([
    ["Es gilt Ziffer 2.7.", "reference-to-nowhere", "2.7"],
    ["Der Arbeitspreis folgt aus Ziffer 2.1.", "reference-to-wrong-clause", "clause 2.2"],
  ])("%s is a question", async (words, code, named) => {
    expect((await citing(words)).questions).toMatchObject([
      { code, words, place: { line: 1 }, message: { en: expect.stringContaining(named) } },
    ]);
  });
});

test("a footnote outlives the table that a helper replaces", async () => {
  const { text } = await written("Arbeit¹\t10,00\t11,90\n\n¹ Nur im Winter.", ({ blocks }) => [
    { blocks, source: "{{priceTable}}" },
    { after: blocks[0], source: "{{contactBox}}" },
  ]);
  expect(text).toBe("{{priceTable}}\n\n{{contactBox}}\n\n> Nur im Winter.\n");
});

test("a formula in a sentence gets a line of its own", async () => {
  const { text } = await written("Es gilt AP = 2 x G, wie immer.", ({ blocks: [{ passage }] }) => [
    { passage, start: 8, end: 18, source: '{{formula "AP"}}' },
  ]);
  expect(text).toBe('Es gilt\n\n{{formula "AP"}}\n\nwie immer.\n');
});

test("rows without a figure are no head, and a table under an earlier head repeats it", async () => {
  const { text } = await written(
    "\tA\tB\tC\nGroß\tauf Anfrage\t\t\nKlein\t1,0\t2,0\t3,0\nDarin steckt dies.\nNetz\t0,1\t0,2\t0,3",
  );
  const head = "|  | A | B | C |\n| --- | --: | --: | --: |";
  expect(text).toBe(
    `${head}\n| Groß | auf Anfrage |  |  |\n| Klein | 1,0 | 2,0 | 3,0 |\n\nDarin steckt dies.\n\n${head}\n| Netz | 0,1 | 0,2 | 0,3 |\n`,
  );
});

test("an equation that no helper replaces is typed on its line", async () => {
  const template = await written(String.raw`$$P = P_0 \cdot \left(0,5 + \frac{\text{Lohn}}{L_0 + 1}\right)$$`);
  expect(template.text).toBe("P = P~0~ · (0,5 + Lohn/(L~0~ + 1))\n");
});

test("any text stays text, in a paragraph, a list and a cell, however it is emphasised", async () => {
  const pieces = [
    ..."*_{}|\\~^`#>-+$&<[]()!:".split(""),
    "{{",
    "}}",
    "{{net}}",
    "<br>",
    "<!--",
    "&amp;",
    "](",
    "1.",
    "2)",
    "Wort",
    "A",
    " ",
    " ",
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 })
    .map((each) => each.join("").replace(/ +/g, " ").trim());
  const spans = fc.array(fc.tuple(fc.constantFrom("bold", "italic"), fc.nat(6), fc.nat(12)), { maxLength: 1 });
  const property = fc.asyncProperty(
    texts.filter((text) => text && !text.includes("[^")),
    spans,
    async (text, ranges) => {
      const old = passage(
        text,
        ranges.map(([kind, start, length]) => ({ kind, start, end: start + length })),
      );
      const rows = [[{ passage: passage("Kopf") }], [{ passage: old }]];
      const sheet = sheetOf([
        { kind: "paragraph", passage: old },
        { kind: "item", depth: 1, passage: old },
        { kind: "table", rows },
      ]);
      const [paragraph, list, table] = (await documentOf(writeTemplate(sheet, []).text)).blocks;
      expect([paragraph, list.items[0][0], table.rows[0].cells[0]].map(wordsIn)).toEqual([text, text, text]);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 100 });
});

test("the house style holds what the old file gives, and there is none if it gives nothing", () => {
  const footer = ["Werkstraße 1\n12345 Auental", "Bank: Musterbank\nIBAN DE00"].map((text) => passage(text));
  const files = writeHouseStyle(
    sheetOf([], { accent: "#005a8c", logo: { bytes: RED_SQUARE, extension: "png" }, footer }),
  );
  expect([...files.keys()]).toEqual(["style.yaml", "logo.png"]);
  expect(files.get("style.yaml")).toBe(`format: 1
logo: logo.png
colors:
  accent: "#005a8c"
footer:
  columns:
    - - Werkstraße 1
      - 12345 Auental
    - - "Bank: Musterbank"
      - IBAN DE00
`);
  expect(writeHouseStyle(sheetOf([])).size).toBe(0);
});
