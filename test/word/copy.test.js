import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { numberer as wordsCounter } from "../../src/import/read/word/numbers.ts";
import { allOf, parseXml } from "../../src/import/read/word/xml.ts";
import { Numbering } from "../../src/sheet/markdown/numbering.ts";
import { plainText } from "../../src/sheet/text.ts";
import { equationsOf } from "../../src/word/equation.ts";
import { readCopy } from "../../src/word/read.ts";
import * as make from "../support/documents.js";
import { SHEET } from "./sheet.js";
import { partOf, wordOf } from "./support.js";

const { boldStyle, documentOf, heading, paragraph } = make;

test("headings, numbers, references, table heads, footnotes and equations are Word's own", async () => {
  const bytes = await wordOf(SHEET);
  const xml = partOf(bytes);
  for (const part of [
    '"Heading1"',
    "<w:numPr>",
    "REF _Ref1 \\n",
    "NOTEREF",
    "<w:tblHeader",
    "<w:vMerge",
    "<m:f>",
    "<m:d>",
  ])
    expect(xml).toContain(part);
  expect(xml).toContain('<w:gridSpan w:val="2"');
  expect(xml.match(/<w:footnoteReference /g)).toHaveLength(1);
  expect(partOf(bytes, "footnotes")).toContain("Bis 15 kW");
  expect(partOf(bytes, "styles")).toMatch(/Source Sans 3.*14507a.*de-DE/is);
});

test("each head says that it is a working copy, and a draft says that too", async () => {
  const bytes = await wordOf({ ...SHEET, draft: true });
  for (const name of ["header1", "header2"]) expect(partOf(bytes, name)).toMatch(/Arbeitskopie[^<]*Entwurf/);
});

test("equal input gives equal bytes, at any time and whatever was made between", async () => {
  const first = await wordOf(SHEET, boldStyle);
  await wordOf(make.letter);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2040, 5, 5) });
  const second = await wordOf(SHEET, boldStyle).finally(() => vi.useRealTimers());
  expect(Buffer.compare(first, second)).toBe(0);
});

test("ids of figures, names of anchors and notes in the logo's file stay out", async () => {
  const logo = make.logoOf("svg", make.SVG_LOGO.replace(">", "><!-- geheim --><desc>geheim</desc>"));
  const parts = unzipSync(await wordOf(SHEET, { ...make.plainStyle, logo }));
  expect(Object.keys(parts).filter((name) => /^word\/media\/./.test(name))).toEqual([expect.stringMatching(/png$/)]);
  for (const bytes of Object.values(parts)) expect(Buffer.from(bytes).toString()).not.toMatch(/geheim|figure-/);
});

test("text stays text, and a footnote on a footnote is kept", async () => {
  const words = 'A & B <w:p> "C" fontKey="{x} W3CDTF">y';
  const footnotes = [
    { id: "a", mark: "1", text: make.text("Außen", make.mark("b", "2")) },
    { id: "b", mark: "2", text: make.text("Innen") },
  ];
  const { wording } = readCopy(
    await wordOf(documentOf([paragraph([words, make.mark("a", "1")])], { footnotes })),
    "a.docx",
  );
  expect(plainText(wording.blocks.at(-1).text)).toBe(`${words}1 2`);
  expect(wording.footnotes.map(({ text }) => plainText(text).trim())).toEqual(["Außen2", "Innen"]);
});

test("Word counts the very numbers of the sheet, in any style and after a new start", async () => {
  const styles = fc.constantFrom(
    [],
    ["1."],
    ["§ 1", "(1)"],
    ["I.", "I.1", "a)"],
    ["A", "1.", "(i)"],
    ["Anlage 1", "1.1"],
  );
  const parts = fc.array(fc.tuple(styles, fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 14 })), {
    maxLength: 3,
  });
  const counts = fc.asyncProperty(parts, async (all) => {
    const numbering = new Numbering();
    const blocks = all.flatMap(([firsts, levels]) => {
      numbering.restart(firsts);
      return [1, ...levels].map((level) => heading(level, numbering.heading(level).label, "Text"));
    });
    const bytes = await wordOf(documentOf(blocks), { ...make.plainStyle });
    const [body, rules] = ["document", "numbering"].map((name) => parseXml(Buffer.from(partOf(bytes, name))));
    const count = wordsCounter(rules);
    const labels = allOf(body, "w:p").flatMap((each) => count([each])?.label ?? []);
    expect(labels).toEqual(blocks.map(({ number }) => number));
    expect(partOf(bytes, "numbering")).not.toMatch(/lvlText w:val="[^"%]*\d/);
  });
  await fc.assert(counts, { seed: 7, numRuns: 12 });
});

test("a long formula takes several lines, each with paired brackets", () => {
  const terms = Array.from({ length: 9 }, (_, at) => String.raw`0{,}1${at} \cdot \frac{Index}{Index_0}`);
  const lines = equationsOf(String.raw`P = P_0 \cdot \left(${terms.join(" + ")}\right)`);
  expect(lines).toHaveLength(2);
  expect(lines[0]).toMatch(/begChr m:val="\(".*endChr m:val=""/);
  expect(lines[1]).toMatch(/begChr m:val="".*endChr m:val="\)"/);
  expect(lines.join("").match(/<m:f>/g)).toHaveLength(9);
});

test("a footnote's mark in a filled table head has the head's colour, and a lead-in stays with what follows", async () => {
  const head = [make.text("Preis", make.mark("a", "1"))];
  const blocks = [paragraph("Es gilt:"), make.table([make.LABEL], head, [make.row(["Grundpreis"])])];
  const xml = partOf(await wordOf({ ...SHEET, blocks }, { ...make.plainStyle, tables: "filled" }));
  expect(xml).toMatch(/<w:color w:val="ffffff"\/><\/w:rPr><w:footnoteReference /i);
  expect(xml).toMatch(/"BodyText"\/><w:keepNext\/>/);
});
