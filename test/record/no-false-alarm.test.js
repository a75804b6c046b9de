import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { attachmentsOf } from "../../src/app/record.ts";
import { mapTexts } from "../../src/sheet/walk.ts";
import { render } from "../pdf/support.js";
import { ROOT } from "../support/cli.js";
import * as made from "../support/documents.js";
import { composed } from "../support/tariff.js";
import { DAY, mismatchesOf, pdfOf, sheet } from "./support.js";

const { boldStyle, documentOf, fullSheet, LABEL, letter, mark, NET, paragraph, plainStyle, PROSE, row, table } = made;
const sound = await sheet();

const fonts = join(ROOT, "examples/hafenstadt/fonts");
const regular = readdirSync(fonts).find((name) => /regular.*\.[ot]tf$/i.test(name));
const font = { bytes: readFileSync(join(fonts, regular)), span: { file: regular } };
const oneFace = { regular: font, bold: font, italic: font, boldItalic: font };
const STYLES = {
  plain: plainStyle,
  bold: boldStyle,
  "one font for all": { ...boldStyle, body: oneFace, headings: oneFace },
  narrow: { ...plainStyle, fontSizePt: 12, justify: true, marginsMm: { top: 50, right: 60, bottom: 50, left: 60 } },
};

/** Hand-made documents have no engine behind their figures, and no line of text for their formulas. */
function alarmsFor(document, style) {
  const blocks = mapTexts(
    document.blocks.filter(({ kind }) => kind !== "formula"),
    (text) => text.flatMap((run) => (run.change === "deleted" ? [] : { ...run, figure: undefined })),
  );
  const handMade = { ...document, blocks };
  return mismatchesOf(render(handMade, style, attachmentsOf({ ...sound, document: handMade, style })));
}

const footnote = (number, words) => ({ id: `n${number}`, mark: String(number), text: made.text(words) });
const DOCUMENTS = {
  "every kind of block": fullSheet,
  "heads of several rows": made.tablesSheet,
  "a draft of a letter": { ...letter, draft: true },
  "a long table whose head repeats": documentOf([
    table(
      [LABEL, NET, NET],
      ["Verbrauchsabhängigkeit", "netto 1", "brutto"],
      Array.from({ length: 90 }, (_, at) => row([`Stufe ${at}`, "1", "1,00"])),
    ),
  ]),
  "a row that a page break cuts": documentOf([
    table([LABEL, LABEL, NET], ["A", "B", "C"], [row([PROSE.repeat(14), PROSE.repeat(11), "1"]), row(["1", "", "1"])]),
  ]),
  "footnotes within a paragraph of their own marks": documentOf(
    [paragraph(["1", mark("n1", "1"), " 1 2".repeat(1500), mark("n2", "2"), " 2 1".repeat(1500)], { number: "1" })],
    { footnotes: [footnote(1, "1 2 1"), footnote(2, `2 ${PROSE}`)] },
  ),
  "a long title that starts like the supplier": documentOf([paragraph("A"), { kind: "pageBreak" }, paragraph("B")], {
    title: `Stadtwerke Musterstadt GmbH: ${PROSE}`,
  }),
  "characters from Word": documentOf([
    paragraph(
      "Ab\u00adschlags\u00adzahlung fi fl ffi 10\u202fm² 5\u00a0m³ CO₂ E\u2011Mail „so“ – a\u200b/b u\u0308 µ ½ …",
    ),
    paragraph([{ text: "https://stadtwerke.example/a_b,gjpq?x=1234567890".repeat(4), link: "https://x.example" }]),
  ]),
};

test.each(Object.keys(DOCUMENTS).flatMap((name) => Object.keys(STYLES).map((style) => [name, style])))(
  "%s, style %s",
  async (name, style) => expect(await alarmsFor(DOCUMENTS[name], STYLES[style])).toEqual([]),
);

test.each(Object.keys(STYLES))("long formulas with symbols of their own, style %s", async (style) => {
  const names = Array.from({ length: 7 }, (_, at) => `Größe${"abcdefg"[at]}`);
  const body = `
variables:
${names.map((name, at) => `  ${name}: { value: "-1${at}1,25", role: ${at < 3 ? "fuel" : "market"} }`).join("\n")}
  E: { symbol: '\\bar{\\varepsilon}_{CO_2,t-1}^{2}', formula: 1/3 }
  D: { symbol: '\\Delta\\mathrm{T}\\cdot\\eta''', value: "1.234,5" }
prices:
  AP:
    label: Arbeitspreis
    unit: €/m²
    formula: max(1; E) * [${names.map((name) => `10 % * ${name}/D`).join(" + ")}] - (${names.join(" + ")}) / round(E; 3)
`;
  expect(await mismatchesOf(pdfOf({ ...(await composed(body, DAY)), style: STYLES[style] }))).toEqual([]);
});

test("a record fits the pages however they are laid out", async () => {
  const record = attachmentsOf(sound);
  const looks = fc.record({
    fontSizePt: fc.integer({ min: 7, max: 13 }),
    justify: fc.boolean(),
    tables: fc.constantFrom("lines", "filled"),
    margin: fc.integer({ min: 10, max: 60 }),
  });
  await fc.assert(
    fc.asyncProperty(looks, async ({ margin, ...look }) => {
      const marginsMm = { top: margin, right: margin, bottom: margin, left: margin };
      expect(await mismatchesOf(render(sound.document, { ...plainStyle, ...look, marginsMm }, record))).toEqual([]);
    }),
    { seed: 7, numRuns: 8 },
  );
});
