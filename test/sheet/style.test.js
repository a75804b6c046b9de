import { expect, test } from "vitest";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { composed } from "../support/tariff.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
const styleOf = async (text, report) =>
  (
    await composed("style: haus/stil.yaml\nprices:\n  P: {label: P, unit: €, net: 1}\n", "2026-01-01", {
      files: { "haus/stil.yaml": text, "haus/logo.svg": SVG, "haus/brief.txt": "Text" },
      report,
    })
  ).style;

test("a house style keeps the defaults for what it leaves out", async () => {
  const style = await styleOf(
    'logo: logo.svg\ncolors: {accent: "#C00"}\nfonts: {size: "9,5"}\nmargins: {left: 25 mm}\nfooter:\n  columns: [[A, B], C]\n',
  );
  expect(style).toMatchObject({
    logo: { type: "svg", align: "right", alt: "Logo Wärme Beispielstadt GmbH" },
    colors: { accent: "#cc0000", tint: "#fae8e8" },
    fontSizePt: 9.5,
    marginsMm: { left: 25, right: 20 },
    footer: { columns: [["A", "B"], ["C"]] },
  });
});

test("a line may hold a colon", async () => {
  const style = await styleOf(
    "letterhead:\n  - Werke\n  - Tel.: 0123 45\nfooter:\n  columns:\n    - - Bank:\n      - IBAN: DE00 1\n",
  );
  expect([style.letterhead, style.footer.columns]).toEqual([["Werke", "Tel.: 0123 45"], [["Bank:", "IBAN: DE00 1"]]]);
});

test("the supplier's name comes from the tariff", async () => {
  const style = await styleOf(
    "letterhead: [$name, 5 US$ oder 5 $]\nfooter:\n  columns:\n    - - $name: Kasse\n  line: $Name, HRB 1\n",
  );
  expect([style.letterhead, style.footer]).toEqual([
    ["Wärme Beispielstadt GmbH", "5 US$ oder 5 $"],
    { columns: [["Wärme Beispielstadt GmbH: Kasse"]], line: "Wärme Beispielstadt GmbH, HRB 1" },
  ]);
});

test.each([
  { accent: "#ffcc00", codes: ["faint-color"] },
  { accent: "#e30613", codes: [] },
])("the accent $accent gives the warnings $codes", async ({ accent, codes }) => {
  const report = new Report();
  await styleOf(`colors: {accent: "${accent}"}`, report);
  expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([
  { text: "letterhead:\n  - $nmae\n", code: "unknown-supplier-key", line: 2 },
  { text: 'colors:\n  accent: "#fff"\n', code: "faint-color", line: 2 },
  { text: 'colors:\n  muted: "#f5f5f5"\n', code: "faint-color", line: 2 },
  { text: 'colors:\n  tint: "#222"\n', code: "faint-color", line: 2 },
  { text: "margins:\n  left: 20 pt\n", code: "out-of-range", line: 2 },
  { text: "colors:\n  accent: #14507a\n", code: "not-a-color", line: 2 },
  { text: "colors:\n  acent: red\n", code: "unknown-key", line: 2 },
  { text: "margins:\n  left: 200\n", code: "out-of-range", line: 2 },
  { text: "logo: brief.txt\n", code: "bad-logo", line: 1 },
  { text: "fonts:\n  body:\n    regular: fehlt.ttf\n", code: "file-not-found", line: 3 },
  { text: "format: 2\n", code: "unknown-format", line: 1 },
])("$code is reported at its line", async ({ text, code, line }) => {
  expect((await refusal(() => styleOf(text))).map((each) => [each.code, each.span.file, each.span.line])).toEqual([
    [code, "haus/stil.yaml", line],
  ]);
});
