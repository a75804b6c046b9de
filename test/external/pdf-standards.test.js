/** Needs veraPDF, poppler and qpdf on the PATH. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { jpeg, render, TRANSPARENT_PNGS, wordingOf } from "../pdf/support.js";
import {
  boldStyle,
  documentOf,
  figure,
  fullSheet,
  heading,
  LABEL,
  letter,
  logoOf,
  mark,
  NET,
  paragraph,
  plainStyle,
  PROSE,
  row,
  table,
  tablesSheet,
  text,
} from "../support/documents.js";

const RECORD = {
  name: "record.json",
  mimeType: "application/json",
  description: "Daten",
  bytes: Buffer.from('{"ä":1}'),
};

const awkward = documentOf(
  [
    heading(4, undefined, [{ text: "Tief", link: "#nowhere" }, mark("long", "*")]),
    heading(6, "1.2.3.4.5.6", []),
    paragraph([{ text: PROSE, link: "https://stadtwerke.example/ä?b=(c)", change: "inserted" }]),
    table(
      [LABEL, NET],
      [["Kopf", mark("long", "*")], ""],
      [
        row([PROSE.repeat(25), figure("1,00")]),
        row([]),
        row(["zu", "viele", "Zellen"]),
        ...Array.from({ length: 50 }, (_, at) => row([`Zeile ${at}`, figure(`${at},50`)])),
      ],
    ),
    table([LABEL], ["nur Kopf"], []),
    table([], [], []),
    { kind: "list", items: [] },
    {
      kind: "list",
      start: 9,
      items: [[], [table([LABEL], [], [row(["in der Liste"])])], [{ kind: "box", blocks: [paragraph("im Kasten")] }]],
    },
  ],
  { title: "Preise <&> (ä) \\", footnotes: [{ id: "long", mark: "*", text: text(PROSE.repeat(30)) }] },
);

/** An installed OpenType font with PostScript outlines, such as those that come with Ghostscript. */
function openTypeFace() {
  const files = run("fc-list", [":fontformat=CFF:charset=20-7e e4 df b7 20ac 2212", "--format=%{file}\n"]).split("\n");
  const file = files.filter((each) => each.endsWith(".otf")).sort()[0];
  if (!file) throw new Error("Install an OpenType font with CFF outlines, such as fonts-urw-base35.");
  const font = { bytes: readFileSync(file), span: { file } };
  return { regular: font, bold: font, italic: font, boldItalic: font };
}

const withLogo = (logo) => ({ ...plainStyle, logo, letterhead: ["Am Markt 1"] });
const embedded = `<svg width="20mm" height="10mm"><image width="70" height="35" href="data:image/png;base64,${TRANSPARENT_PNGS["a key colour"].toString("base64")}"/></svg>`;
/** Each is red on the left and empty on the right. */
const SVGS = {
  illustrator: `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns_ai "urn:example">]>
    <svg xmlns:i="&ns_ai;" viewBox="0 0 20 10"><style>.st0{fill:#F00;}</style>
    <switch><foreignObject/><g><rect class="st0" width="10" height="10"/></g></switch></svg>`,
  millimetres: '\ufeff<svg width="100mm" height="50mm"><rect width="189" height="189" fill="red"/></svg>',
  masked: `<svg width="100%" height="100%" viewBox=" 0, 0, 20, 10 "><mask id="m"><rect width="10" height="10" fill="white"/></mask>
    <rect width="20" height="10" fill="red" mask="url(#m)"/></svg>`,
};
const halfRed = (type, content) => [documentOf([]), () => withLogo(logoOf(type, content, { align: "left" }))];

const SAMPLES = {
  ...Object.fromEntries(Object.entries(SVGS).map(([name, svg]) => [name, halfRed("svg", svg)])),
  plain: [fullSheet, () => plainStyle],
  draft: [{ ...fullSheet, draft: true }, () => boldStyle],
  opentype: [fullSheet, () => ({ ...boldStyle, body: openTypeFace() })],
  letter: [letter, () => boldStyle],
  awkward: [awkward, () => boldStyle],
  tables: [tablesSheet, () => plainStyle],
  empty: [documentOf([]), () => plainStyle],
  png: halfRed("png", TRANSPARENT_PNGS["a small palette"]),
  jpeg: [letter, () => withLogo(logoOf("jpeg", jpeg()))],
  embedded: [letter, () => withLogo(logoOf("svg", embedded))],
};

const folder = mkdtempSync(join(tmpdir(), "preisblatt-"));
const run = (program, words, encoding = "utf8") =>
  execFileSync(program, words, { cwd: folder, encoding, maxBuffer: 2 ** 26 });

beforeAll(async () => {
  for (const [name, [document, style]] of Object.entries(SAMPLES)) {
    writeFileSync(join(folder, `${name}.pdf`), await render(document, style(), [RECORD]));
  }
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(["3a", "ua1"])("veraPDF passes every sample as %s", (flavour) => {
  const files = Object.keys(SAMPLES).map((name) => `${name}.pdf`);
  const { stdout, error } = spawnSync("verapdf", ["--flavour", flavour, "--format", "text", "-v", ...files], {
    cwd: folder,
    encoding: "utf8",
  });
  if (error) throw error;
  const verdicts = stdout
    .trim()
    .split("\n")
    .map((line) => line.replace(/^PASS .*/, "PASS"));
  expect(verdicts).toEqual(files.map(() => "PASS"));
});

/** The text of the tag tree as poppler reads it, without formulas, the logo and the labels of lists. */
function taggedText(file) {
  const open = [];
  let said = "";
  for (const line of run("pdfinfo", ["-struct-text", file]).split("\n")) {
    const [, indent, content, type] = /^( *)(?:"(.*)"$|(?!Object)(\w+))/.exec(line) ?? [];
    if (indent === undefined) continue;
    const isInline = (each) => ["Link", "Span", "Reference"].includes(each);
    const closed = open.splice(indent.length / 2);
    if (!closed.every(isInline)) said += " ";
    if (type) open.push(type);
    else if (!/Formula|LI Lbl/.test(open.join(" ")) && !(open[1] === "Figure" && said.trim() === "")) said += content;
  }
  return said.replace(/\s+/g, " ").trim();
}

test.each(Object.keys(SAMPLES))("the tagged text of %s is the document's, in its order", (name) => {
  expect(taggedText(`${name}.pdf`)).toBe(wordingOf(SAMPLES[name][0]));
});

test("a formula can be searched, and is read out", () => {
  expect(run("pdftotext", ["-raw", "plain.pdf", "-"]).replace(/\s/g, "")).toContain("0,3·167,18101,12");
  expect(run("pdfinfo", ["-struct", "plain.pdf"])).toContain("Formula");
  expect(run("qpdf", ["--json", "plain.pdf"])).toContain('"/Alt": "u:Die Formel mit ihren Werten"');
});

test("extracted text has plain spaces and hyphens", () => {
  const extracted = run("pdftotext", ["-raw", "plain.pdf", "-"]);
  expect(extracted).toContain("bis 6.000 kWh im Jahr");
  expect(extracted).not.toMatch(/[\u00a0\u00ad\u2011\ufb00-\ufb04]/);
});

test("a draft says so on each page, and no other document does", () => {
  const marked = (file) =>
    run("pdftotext", ["-raw", file, "-"])
      .split("\f")
      .slice(0, -1)
      .map((page) => /entwurf/i.test(page));
  expect(new Set(marked("draft.pdf"))).toEqual(new Set([true]));
  expect(new Set(marked("plain.pdf"))).toEqual(new Set([false]));
});

test("bookmarks follow the headings, and links lead to their places", () => {
  const titles = (items) => items.flatMap(({ title, kids }) => (kids.length > 0 ? [title, titles(kids)] : [title]));
  const { outlines } = JSON.parse(run("qpdf", ["--json", "--json-key=outlines", "plain.pdf"]));
  expect(titles(outlines)).toEqual([
    "Preisblatt Fernwärme",
    "1 Preise",
    "2 Preisänderung",
    ["2.1 Arbeitspreis", "2.2 Entwicklung"],
    "3 Allgemeine Bestimmungen",
    ["Hinweise", "Sie haben Fragen?"],
  ]);
  expect(run("pdfinfo", ["-url", "plain.pdf"])).toContain("https://stadtwerke.example/w%C3%A4rme");
  const jumps = [...run("qpdf", ["--json", "plain.pdf"]).matchAll(/"\/D": "u:(.*)"/g)].map(([, name]) => name);
  expect(jumps).toHaveLength(3);
  for (const name of jumps) expect(run("pdfinfo", ["-dests", "plain.pdf"])).toContain(`"${name}"`);
});

test("an attachment comes out as it went in", () => {
  expect(run("qpdf", ["--show-attachment=record.json", "plain.pdf"])).toBe('{"ä":1}');
});

test.each(["png", ...Object.keys(SVGS)])("the %s logo shows its colour, and the paper beside it", (name) => {
  const pixel = (x) => [
    ...run("pdftoppm", ["-r", "25.4", "-x", x, "-y", "25", "-W", "1", "-H", "1", `${name}.pdf`], "buffer").subarray(-3),
  ];
  expect([pixel("24"), pixel("58")]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});
