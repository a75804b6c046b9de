import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { pixelsOf } from "../../src/pdf/raster.ts";
import { MissingGlyphs } from "../../src/pdf/render.ts";
import { readPdfLines } from "../../src/record/pdf-text.ts";
import { ROOT } from "../support/cli.js";
import {
  boldStyle,
  documentOf,
  formula,
  fullSheet,
  LABEL,
  letter,
  logoOf,
  paragraph,
  plainStyle,
  PROSE,
  row,
  table,
} from "../support/documents.js";
import { refusal } from "../support/memory.js";
import { REFUSED } from "./logos.js";
import { jpeg, linesOf, pagesOf, png, render, TRANSPARENT_PNGS } from "./support.js";

const fileId = (bytes) => /\/ID \[<(\w+)>/.exec(Buffer.from(bytes).toString("latin1"))[1];
const short = documentOf([paragraph("Text")]);

describe("equal input gives equal bytes", () => {
  test("in a fresh process in another time zone and locale as after other documents", async () => {
    await render(documentOf([paragraph("Öl \u03bc \u00b5 ﬁ 9876"), formula("Ä = 1", "Ä")], { draft: true }));
    await render(letter, boldStyle);
    await render(fullSheet, boldStyle);
    const here = await render(fullSheet, boldStyle);

    const contents = `
      import { render } from "./test/pdf/support.js";
      import { boldStyle, fullSheet } from "./test/support/documents.js";
      process.stdout.write(await render(fullSheet, boldStyle));`;
    // It lies two folders deep in the package, as our own bundle does, so that it finds the dependencies and the fonts.
    const outfile = join(ROOT, "node_modules/.fresh-render/render.js");
    onTestFinished(() => rmSync(outfile));
    const banner = { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' };
    const options = { bundle: true, format: "esm", platform: "node", packages: "external", banner };
    buildSync({ ...options, stdin: { contents, resolveDir: ROOT }, outfile });
    const env = { ...process.env, TZ: "Pacific/Auckland", LC_ALL: "tr_TR.UTF-8" };
    expect(execFileSync(process.execPath, [outfile], { env }).equals(here)).toBe(true);
  });

  test("and a text is broken anew for each width and alignment", () => {
    const styles = [{}, { justify: true }, { marginsMm: { ...plainStyle.marginsMm, left: 60 } }];
    const linesIn = (change) =>
      pagesOf([paragraph(PROSE.repeat(3))], {}, { ...plainStyle, ...change })
        .flatMap(linesOf)
        .join("|");
    const first = styles.map(linesIn);
    expect(new Set(first).size).toBe(3);
    expect(styles.toReversed().map(linesIn)).toEqual(first.toReversed());
  });

  test("and the file's ID follows its content, not only its title and date", async () => {
    const attachment = { name: "a.json", mimeType: "application/json", description: "Daten", bytes: Buffer.from("{}") };
    const files = [
      render(short),
      render(documentOf([paragraph("Test")])),
      render(short, boldStyle),
      render(short, plainStyle, [attachment]),
    ];
    expect(new Set((await Promise.all(files)).map(fileId)).size).toBe(4);
  });
});

test("a glyph is drawn whatever its number in the subset, also that of a bracket, a backslash or a line's end", async () => {
  const letters = Array.from({ length: 0x17e - 0xc0 }, (_, at) => String.fromCodePoint(0xc0 + at));
  const cyrillic = Array.from({ length: 64 }, (_, at) => String.fromCodePoint(0x410 + at));
  const all = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".split(""), ...letters, ...cyrillic];
  const lines = await readPdfLines(await render(documentOf([paragraph(all.join(" "))])), "a.pdf");
  const read = lines.map(({ text }) => text).join("");
  expect(read.replace(/\s/g, "")).toContain(all.join(""));
});

test("all characters that the fonts lack are reported in one run", async () => {
  const blocks = [
    paragraph("Preis für 暖 Räume, 暖"),
    table([LABEL], [], [row(["Kessel 🔥"])]),
    formula(String.raw`\text{房}`, "x"),
  ];
  const style = { ...plainStyle, footer: { columns: [["ก"]] } };
  const thrown = await render(documentOf(blocks), style).catch((failure) => failure);
  expect(thrown).toBeInstanceOf(MissingGlyphs);
  expect(thrown.characters).toEqual(["ก", "暖", "🔥", "房"]);
  expect(thrown.diagnostics.map(({ code }) => code)).toEqual(Array(4).fill("missing-glyph"));
  expect(thrown.diagnostics[1].message.en).toBe(
    'The font Source Sans 3 lacks the character "暖" (U+6696) in "Preis für 暖 Räume, 暖".',
  );
});

test("a missing character is found again in a text that was measured before", async () => {
  for (const _ of ["first", "second"])
    await expect(render(documentOf([paragraph("Wärme 暖")]))).rejects.toBeInstanceOf(MissingGlyphs);
});

describe("a font is refused where the style names it", () => {
  const { bytes } = plainStyle.body.bold;
  const altered = (name, change) => {
    const copy = Buffer.from(bytes);
    change(copy.subarray(copy.readUInt32BE(copy.indexOf(name) + 8)));
    return copy;
  };
  test.each([
    { why: "empty", font: Buffer.alloc(0), code: "broken-font" },
    { why: "a web page", font: Buffer.from("<html>Not found</html>"), code: "broken-font" },
    { why: "cut short", font: bytes.subarray(0, 100_000), code: "broken-font" },
    { why: "damaged inside", font: altered("cmap", (cmap) => cmap.fill(0xff, 0, 200)), code: "broken-font" },
    {
      why: "not to be embedded",
      font: altered("OS/2", (metrics) => metrics.writeUInt16BE(2, 8)),
      code: "font-not-embeddable",
    },
  ])("$why", async ({ font, code }) => {
    const span = { file: "style.yaml", line: 7 };
    const body = { ...plainStyle.body, bold: { bytes: font, span } };
    expect(await refusal(() => render(fullSheet, { ...plainStyle, body, headings: body }))).toMatchObject([
      { code, span },
    ]);
  });
});

describe("logos", () => {
  const svg = (content, size = 'viewBox="0 0 9 9"') =>
    logoOf("svg", `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`);
  const whole = TRANSPARENT_PNGS["an alpha channel"];
  const huge = png({ width: 8000, height: 4000, colorType: 0, row: [] });

  test.each([
    { why: "a PNG cut short", logo: logoOf("png", whole.subarray(0, 50)), code: "broken-logo" },
    { why: "a JPEG cut short", logo: logoOf("jpeg", jpeg().subarray(0, -2)), code: "broken-logo" },
    { why: "no picture", logo: logoOf("png", "Logo"), code: "broken-logo" },
    { why: "too many pixels", logo: logoOf("png", huge), code: "logo-too-large" },
    {
      why: "too many pixels inside an SVG",
      logo: svg(`<image href="data:image/png;base64,${huge.toString("base64")}"/>`),
      code: "logo-too-large",
    },
    { why: "print colours", logo: logoOf("jpeg", jpeg(4)), code: "cmyk-logo" },
    { why: "an SVG with an open tag", logo: svg("<g>"), code: "broken-logo" },
    { why: "an SVG without a size", logo: svg("", ""), code: "broken-logo" },
    { why: "a linked file", logo: svg('<image href="logo.png" width="9" height="9"/>'), code: "logo-loads-file" },
    { why: "a linked address", logo: svg('<use href="https://stadtwerke.example/a.svg#b"/>'), code: "logo-loads-file" },
  ])("refuses $why", async ({ logo, code }) => {
    expect(await refusal(() => render(short, { ...plainStyle, logo }))).toMatchObject([{ code, span: logo.span }]);
  });

  test.each(Object.entries(REFUSED))("names %s, which a browser would draw otherwise", async (effect, source) => {
    const [{ code, message }] = await refusal(() => render(short, { ...plainStyle, logo: logoOf("svg", source) }));
    expect([code, message.de]).toEqual(["logo-not-drawable", expect.stringContaining(effect)]);
  });

  test("the text of an SVG needs its glyphs too", async () => {
    const [{ code }] = await refusal(() => render(short, { ...plainStyle, logo: svg("<text>&#x6696;</text>") }));
    expect(code).toBe("missing-glyph");
  });

  test.each(Object.entries(TRANSPARENT_PNGS))("a PNG with %s keeps its transparency", (_, bytes) => {
    const { rgb, alpha } = pixelsOf(bytes);
    expect([...inflateSync(rgb).subarray(0, 3), ...inflateSync(alpha)]).toEqual([255, 0, 0, 255, 0]);
  });
});

test("margins that leave no room are refused", async () => {
  const marginsMm = { ...plainStyle.marginsMm, top: 140, bottom: 140 };
  expect(await refusal(() => render(short, { ...plainStyle, marginsMm }))).toMatchObject([{ code: "no-room-on-page" }]);
});
