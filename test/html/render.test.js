import { create } from "fontkit";
import { describe, expect, test } from "vitest";
import { webFont } from "../../src/html/fonts.ts";
import { renderHtml } from "../../src/html/render.ts";
import {
  boldStyle,
  documentOf,
  figure,
  formula,
  fullSheet,
  heading,
  letter,
  paragraph,
  plainStyle,
  text,
} from "../support/documents.js";

const render = (document, options) => renderHtml(document, { style: plainStyle, ...options });
const mainOf = (html) => /<main.*<\/main>/s.exec(html)[0];
const all = (html, pattern) => Array.from(html.matchAll(pattern), ([, found]) => found);

test("equal input gives equal bytes, whatever was rendered between", async () => {
  const first = await render(fullSheet);
  await render(letter, { style: boldStyle });
  expect(await render(fullSheet)).toBe(first);
});

test("a sheet with all four cuts of the font stays under 250 KB, and unused cuts are left out", async () => {
  expect((await render(fullSheet)).length).toBeLessThan(250_000);
  expect(all(await render(fullSheet), /(@font-face)/g)).toHaveLength(4);
  expect(all(await render(letter), /(@font-face)/g)).toHaveLength(2);
});

test("markup in any text of the document or the style stays text", async () => {
  const MARKUP = '"><b>Netz</b>&amp;';
  const KEPT = new Set(["kind", "tex", "align", "width", "role", "shape", "script", "change", "date"]);
  const spoil = (value) =>
    JSON.parse(JSON.stringify(value), (key, each) =>
      typeof each === "string" && !KEPT.has(key) ? each + MARKUP : each,
    );
  const { letterhead, footer, logo } = boldStyle;
  const style = { ...boldStyle, ...spoil({ letterhead, footer }), logo: { ...logo, alt: MARKUP } };
  const html = await render(spoil({ ...fullSheet, recipient: letter.recipient }), { style });
  expect(html).not.toContain("<b>");
  expect(html).toContain("<h1>Preisblatt Fernwärme&quot;&gt;&lt;b&gt;Netz&lt;/b&gt;&amp;amp;</h1>");
});

test.each([
  { link: "https://stadtwerke.example/?a=1&b=2", hrefs: ["https://stadtwerke.example/?a=1&amp;b=2"] },
  { link: "tel:+49123", hrefs: ["tel:+49123"] },
  { link: "javascript:void(0)", hrefs: [] },
  { link: "data:text/html,x", hrefs: [] },
  { link: "//stadtwerke.example", hrefs: [] },
])("the link $link", async ({ link, hrefs }) => {
  const main = mainOf(await render(documentOf([paragraph({ text: "hier", link })])));
  expect(all(main, /href="([^"]*)"/g)).toEqual(hrefs);
  expect(main).toContain("hier");
});

test("ids are unique, and each link within the page has a target", async () => {
  const html = await render({ ...fullSheet, blocks: [...fullSheet.blocks, ...letter.blocks] });
  const ids = all(html, / id="([^"]*)"/g);
  const targets = all(html, /href="#([^"]*)"/g);
  expect(ids).toEqual([...new Set(ids)]);
  expect(targets).toEqual(expect.arrayContaining(["work", "fussnote:vat", "verweis:vat"]));
  expect(ids).toEqual(expect.arrayContaining(targets));
});

test("figures keep their ids, in a formula too, where a constant with the same digits gets none", async () => {
  const line = text("2,5 · ", figure("2,5", { figure: "G" }), " = ", figure("6,25", { figure: "P" }));
  const html = await render(
    documentOf([paragraph(figure("11,92")), formula(String.raw`2{,}5 \cdot 2{,}5 = 6{,}25`, "x", { text: line })]),
  );
  expect(html).toContain('<span data-figure="figure-11,92">11,92</span>');
  expect(html.match(/<mn.*?<\/mn>/g)).toEqual([
    "<mn>2,5</mn>",
    '<mn data-figure="G">2,5</mn>',
    '<mn data-figure="P">6,25</mn>',
  ]);
});

test("headings skip no rank", async () => {
  const blocks = [2, 4, 4, 3, 2].map((level) => heading(level, undefined, "Titel"));
  expect(all(mainOf(await render(documentOf(blocks))), /<h(\d)/g)).toEqual(["1", "2", "3", "3", "3", "2"]);
});

test("a draft says so, and search engines are told to leave drafts and letters out", async () => {
  const draft = await render({ ...fullSheet, draft: true });
  expect(draft).toContain("<title>Entwurf: Preisblatt");
  expect(mainOf(draft)).toContain("Entwurf");
  expect(draft).toContain("noindex");
  expect(await render(letter)).toMatch(/noindex.*Erika Beispiel<br>Lindenweg 12.*1\.\sJanuar\s2026<\/p>/s);
  expect(await render(fullSheet)).not.toMatch(/Entwurf|noindex|<script/);
});

test("the widget follows the section with the first table, and its notes", async () => {
  const html = await render(fullSheet, { widget: { html: "<h2>Rechner</h2>", script: "" } });
  expect(html).toMatch(
    /Nettopreise\.<\/p>\n<section id="widget" class="widget" hidden><h2>Rechner<\/h2><\/section>\n<h2/,
  );
});

describe("a cut-down font", async () => {
  const { bytes } = plainStyle.body.regular;
  const [whole, cut] = [create(bytes), create(await webFont({ bytes }, "Tarif ä€"))];
  const outline = (font, character) => font.glyphForCodePoint(character.codePointAt(0)).path.toSVG();

  test("has the text's outlines, composed ones too, and no others", () => {
    for (const character of "Tarifä€") expect(outline(cut, character)).toBe(outline(whole, character));
    expect(cut.hasGlyphForCodePoint("Z".codePointAt(0))).toBe(false);
    expect(cut.numGlyphs).toBeLessThan(15);
  });

  test("keeps its kerning", () => {
    expect(cut.layout("Ta").advanceWidth).toBe(whole.layout("Ta").advanceWidth);
    expect(cut.layout("Ta").advanceWidth).toBeLessThan(cut.layout("T").advanceWidth + cut.layout("a").advanceWidth);
  });
});

test("a damaged font is refused at the line that names it", async () => {
  const span = { file: "style.yaml", line: 7 };
  const body = { ...plainStyle.body, bold: { bytes: plainStyle.body.bold.bytes.subarray(0, 100_000), span } };
  await expect(render(letter, { style: { ...plainStyle, body, headings: body } })).rejects.toMatchObject({
    diagnostics: [{ code: "broken-font", span }],
  });
});

test("each step of an indent is as wide as the number above it", async () => {
  const blocks = [
    paragraph("Satz", { number: "1.2.1" }),
    paragraph("erstens", { number: "a)", indent: 1 }),
    paragraph("dazu", { indent: 2 }),
    paragraph("weiter", { indent: 1 }),
  ];
  const html = mainOf(await render(documentOf(blocks)));
  expect(all(html, /class="indented" data-number="(.*?)"/g)).toEqual(["1.2.1", "1.2.1", "a)", "1.2.1"]);
});
