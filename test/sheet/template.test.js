import { describe, expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { blocksIn } from "../../src/sheet/walk.ts";
import { refusal } from "../support/memory.js";
import { composed, monthly, wordsOf } from "../support/tariff.js";

const TARIFF = `
decimal: comma
partials: [../common]
fields: {netz: Nord}
variables:
  ME: {label: Wärmepreisindex, role: market, source: Amt, series: ME, index_base: 2020, window: m-6 .. m-4, round: 2}
  ME0: 100,00
  G: {label: Gas, unit: ct/kWh, role: fuel, value: "11,38"}
  G0: 6,38
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: AP0 * (0,3 * ME/ME0 + 0,7 * G/G0)
    rows:
      small: {label: bis 6.000 kWh, with: {AP0: "6,83"}}
      large: {label: über 100 kW, text: nach Vereinbarung}
  Q: {label: Quartalspreis, unit: €/MWh, adjust: quarterly, formula: ME}
  fee: {label: "Prüfung, mindestens {net}", note: "Mit {vat} Steuer.", prefix: mind., unit: €, net: "430,40", vat: standard}
  levy: {label: Umlage, unit: ct/kWh, net: "0,289", until: 2025-12-31}
`;
const INDICES = { "me.csv": monthly("ME", "2025-07", ["165,8", "165,6", "165,3", "166,0", "166,0", "166,3"]) };

const documentOf = async (text, { day = "2026-01-01", files, ...options } = {}) =>
  (await composed(TARIFF, day, { text, files: { ...INDICES, ...files }, ...options })).document;
const said = async (text, options) => wordsOf({ ...(await documentOf(text, options)), subtitles: [] });
const cellsOf = ({ head, rows }) =>
  [head, ...rows.map(({ cells }) => cells)].map((cells) =>
    cells.map(({ text }) => plainText(text).replaceAll("\u00a0", " ")).join(" | "),
  );

test.each([
  ['{{net "AP.small"}} / {{gross "AP.small"}} / {{vat "AP"}}', "11,92 ct/kWh / 14,18 ct/kWh / 19 %"],
  [
    '{{net "AP.small" unit=false}} / {{net "Q" secondUnit=true}} / {{net "AP.large"}}',
    "11,92 / 16,557 ct/kWh / nach Vereinbarung",
  ],
  ['{{value "ME"}} / {{value "G" unit=true}} / {{basePrice "AP.small"}}', "165,57 / 11,38 ct/kWh / 6,83 ct/kWh"],
  ['{{period "ME"}} / {{source "ME"}} / {{baseYear "ME"}}', "Mittel Juli 2025 bis September 2025 / Amt / 2020 = 100"],
  [
    '{{label "AP"}} / {{label "ME"}} / {{unit "Q"}} / {{adjustedOn "AP"}}',
    "Arbeitspreis / Wärmepreisindex / €/MWh / 1. Januar 2026",
  ],
  ['{{adjustmentDays "Q"}}', "vierteljährlich zum 1. Januar, 1. April, 1. Juli und 1. Oktober"],
  [
    "{{date}} / {{shortDate}} / {{year}} / {{validUntil}} / {{fields.netz}}",
    "1. Januar 2026 / 01.01.2026 / 2026 / 31. März 2026 / Nord",
  ],
  ["{{month}} / {{shortMonth}}", "Januar 2026 / 01/2026"],
  ['{{basePriceTable "levy"}}\nEnde', "Ende"],
  ['{{#if (inForce "levy")}}{{net "levy"}}{{else}}entfällt{{/if}}', "entfällt"],
  ["{{#unless supplier.phone}}kein Telefon{{/unless}}", "kein Telefon"],
  [
    "{{#each clauses as |price|}}{{price.label}}{{#unless @last}} und {{/unless}}{{/each}}",
    "Arbeitspreis und Quartalspreis",
  ],
  [
    "{{#each prices}}{{#if @first}}{{#each rows}}{{../label}} {{label}}: {{net id}}. {{/each}}{{/if}}{{/each}}",
    "Arbeitspreis bis 6.000 kWh: 11,92 ct/kWh. Arbeitspreis über 100 kW: nach Vereinbarung.",
  ],
  ["{{net\u00a0„AP.small“}} {{ gross ‚AP.sm\u00adall‘ }}", "11,92 ct/kWh 14,18 ct/kWh"],
  ["Es gilt ab dem\n1. Januar ein Preis.<!-- intern {{x}} -->", "Es gilt ab dem 1. Januar ein Preis."],
  ["Kund*innen und Mieter*innen: AP0*(1+x)*2", "Kund*innen und Mieter*innen: AP0*(1+x)*2"],
  ["> 100 kW\n\n+ 19 % Steuer", "> 100 kW\n+ 19 % Steuer"],
  ["Er gilt\n– wie bisher – ab dem\n1. des Monats.", "Er gilt – wie bisher – ab dem 1. des Monats."],
  ["Es gilt:\n– eins\n\n\uf0b7\tzwei\no\tdrei", "Es gilt:\neins\nzwei\ndrei"],
  ["(1)\tEins.\n(2)\tZwei:\na) drei\vvier<br>fünf", "(1) Eins.\n(2) Zwei:\na) drei\nvier\nfünf"],
  ["# 1.\tPreise\n#Formeln\n# 1. Januar", "Preise\nFormeln\n1. Januar"],
  ["1.1 Er gilt.\n1.2 Er folgt Ziff.\n1.1 Satz 2.", "1.1 Er gilt.\n1.2 Er folgt Ziff. 1.1 Satz 2."],
  ["# Preise\n{{clause}} 1.1 Er gilt.\n{{clause}} 1. Januar", "Preise\nEr gilt.\n1. Januar"],
  ["{{!-- a <!-- b --}}Klausel<!-- c -->", "Klausel"],
  ['{{#if draft}}{{ref "e"}}[^a]\n# Entwurf {#e}\n{{/if}}Text\n\n[^a]: Nur im Entwurf.', "Text"],
  ['# Preise {#prices}\n## Formel {#formula -}\n{{ref "prices"}}', "Preise\nFormel\n1"],
  ["A[^a]\n\n[^a]: eins\n\nB[^a]\n\n[^a]: eins", "A1\nB1\neins"],
  ["<b>fett</b> & mehr", "<b>fett</b> & mehr"],
])("%s says %s", async (text, words) => expect(await said(text)).toBe(words));

test("where prices see different values of a variable, one must be named", async () => {
  expect((await refusal(() => said('{{value "ME"}}', { day: "2026-04-01" })))[0].code).toBe("ambiguous-value");
  expect(await said('{{value "ME" "AP"}} {{value "ME" "Q"}}', { day: "2026-04-01" })).toBe("165,57 166,10");
});

test.each([
  { line: "{{arbeitspreis}}", code: "unknown-field" },
  { line: "{{#if suplier}}Eine wichtige Klausel.{{/if}}", code: "unknown-field" },
  { line: "{{#if draft}}{{supplier.nam}}{{/if}}", code: "unknown-field" },
  { line: '{{#if draft}}{{net "XP"}}{{/if}}', code: "unknown-name" },
  { line: "{{#if draft}}{{#each prices}}{{lable}}{{/each}}{{/if}}", code: "unknown-field" },
  { line: "{{#if draft}}{{> fehlt}}{{/if}}", code: "unknown-partial" },
  { line: "{{constructor.name}}", code: "unknown-field" },
  { line: '{{lookup this "constructor"}}', code: "unknown-helper" },
  { line: "{{supplier.phone}}", code: "empty-field" },
  { line: "{{supplier}}", code: "not-printable" },
  { line: '{{net "AP"}}', code: "ambiguous-price" },
  { line: '{{net "levy"}}', code: "not-in-force" },
  { line: "{{net}}", code: "bad-argument" },
  { line: '{{priceTable frist="gross"}}', code: "unknown-option" },
  { line: '{{priceTable first="brutto"}}', code: "bad-argument" },
  { line: '{{formula "fee"}}', code: "nothing-to-print" },
  { line: '{{basePriceTable "AP" "Q"}}', code: "nothing-to-print" },
  { line: "Siehe {{priceTable}} hier.", code: "misplaced" },
  { line: '{{ref "wrok"}}', code: "unknown-reference" },
  { line: "Text[^a]", code: "unknown-footnote" },
  { line: "[x](javascript:alert(1))", code: "bad-link" },
  { line: "![Bild](https://beispiel.example/a.png)", code: "no-images" },
  { line: '{{> "../geheim"}}', code: "bad-partial" },
  { line: "{{#if draft}} offen", code: "template-syntax" },
  { line: '{{net "fee"} und {{date}}', code: "template-syntax" },
  { line: "## Nochmal {#work}", code: "repeated-anchor" },
  { line: '{{#if draft}}{{ref "wrok"}}{{/if}}', code: "unknown-reference" },
  { line: '{{#if draft}}{{indexTable price="XP"}}{{/if}}', code: "unknown-name" },
  { line: '{{#if "supplier.phone"}}Telefon{{/if}}', code: "template-syntax" },
  { line: "{{net fee}}", code: "bad-argument" },
  { line: "[^a]: Eine wichtige Klausel.", code: "unknown-footnote" },
  { line: "| - | - |", code: "uneven-table" },
  { line: '{net "fee"}', code: "template-syntax" },
  { line: "<!-- Marge prüfen", code: "template-syntax" },
  { line: "{{! Marge }} prüfen }}", code: "template-syntax" },
  { line: "&#xE000;0&#xE001;", code: "template-syntax" },
  { line: "Absatz {#name}", code: "bad-anchor" },
  { line: `{{net ${"(net ".repeat(5000)}${")".repeat(5000)}}}`, code: "template-syntax" },
  { line: `{{#if draft}}${"{{else if draft}}".repeat(5000)}{{/if}}`, code: "template-syntax" },
  { line: `## A {#${"-".repeat(60)}!}`, code: "bad-anchor" },
  { line: "{{!--".repeat(100_000), code: "template-syntax" },
  { line: "{#if draft}Entwurf", code: "template-syntax" },
  { line: "$$AP = AP_0$$", code: "unsupported-markdown" },
  { line: "~~alt~~ neu", code: "unsupported-markdown" },
  { line: "{{clause}} 2.4 Der Preis gilt.", code: "typed-number" },
  { line: "## ", code: "empty-heading" },
  { line: "## 2.4 Emissionspreis", code: "typed-number" },
  { line: `${">".repeat(200)} Klausel`, code: "template-syntax" },
  { line: "{{clause}} {{supplier.name}} {{priceTable}}", code: "misplaced" },
  { line: "{{clause}} Text[^x]", code: "unknown-footnote" },
  { line: '{{#documentTitle}}Ziffer {{ref "work"}}{{/documentTitle}}', code: "misplaced" },
])("$line is refused at its line", async ({ line, code }) => {
  const found = await refusal(() => said(`# Preise {#work}\n{{! zwei\nZeilen }}\n\nErste Zeile\n${line}\n\nEnde.\n`));
  expect(found.map((each) => [each.code, each.span.file, each.span.line])).toEqual([[code, "sheet.md.hbs", 6]]);
});

test.each([
  { text: "| A | B |\n| - | - |\n| 1 | 2 | weg |", code: "uneven-table", line: 3 },
  { text: "A[^a]\n\n[^a]: eins\n\n[^a]: zwei", code: "repeated-footnote", line: 5 },
  { text: "{{#recipient}}A{{/recipient}}\n{{#recipient}}B{{/recipient}}", code: "misplaced", line: 2 },
])("text that would be lost is refused: $code", async ({ text, code, line }) => {
  expect((await refusal(() => said(text))).map((each) => [each.code, each.span.line])).toEqual([[code, line]]);
});

test.each([
  ['{{value "AP"}}', '{{net "AP"}}'],
  ['{{net "ME"}}', '{{value "ME"}}'],
])("%s is pointed to %s, not to a like name", async (text, helper) => {
  expect((await refusal(() => said(text)))[0].hint.en).toContain(helper);
});

test("a missing month and a typo in the template come in one run", async () => {
  const found = await refusal(() => said('Text\n{{net "XP"}}', { day: "2027-01-01" }));
  expect(new Set(found.map(({ code }) => code))).toEqual(new Set(["missing-period", "unknown-name"]));
});

test("a flood of faults is cut short", async () => {
  expect(await refusal(() => said("{{x}}\n".repeat(5000)))).toHaveLength(100);
});

test("a list keeps the numbers that were typed", async () => {
  const { blocks } = await documentOf("5. fünf\n6. sechs\n8. acht\n\nText\n\n1. eins\n1. zwei");
  expect(blocks.map(({ start, items }) => items && [start, items.length])).toEqual([[5, 2], [8, 1], undefined, [1, 2]]);
});

test("no two headings get one number, whichever levels are left out", async () => {
  const { blocks } = await documentOf("## A\n### B\n# C\n### D\n## E");
  expect(blocks.map(({ number }) => number)).toEqual(["1", "1.1", "2", "2.1", "2.2"]);
});

test("a template that multiplies itself is stopped", async () => {
  const found = await refusal(() => said(`${"{{#each @root.prices}}".repeat(20)}x${"{{/each}}".repeat(20)}`));
  expect(found.map(({ code }) => code)).toEqual(["template-too-long"]);
});

describe("text blocks", () => {
  const files = {
    "../common/klausel.md.hbs": "{{supplier.name}} berechnet {{net preis}}.",
    "partials/kreis.md.hbs": "\n{{> kreis}}",
  };

  test("come from a shared folder and take arguments", async () => {
    expect(await said('{{> klausel preis="fee"}}', { files })).toBe("Wärme Beispielstadt GmbH berechnet 430,40 €.");
  });

  test("name their own file in a fault", async () => {
    const [{ code, span }] = await refusal(() => said("{{> kreis}}", { files }));
    expect([code, span.file, span.line]).toEqual(["bad-partial", "partials/kreis.md.hbs", 2]);
  });
});

test("headings and clauses share one numbering, and references follow it", async () => {
  const { blocks } = await documentOf(
    `# A\n{{clause}} Siehe {{ref "c"}}, {{ref "h"}} und {{ref "frei"}}.\n{{clause}} Zwei.\n## Frei {#frei -}\n# B\n## C {#h}\n{{clause level=2}} Eins.\n\n{{clause "c"}} Zwei.`,
  );
  expect(blocks.map(({ number }) => number)).toEqual(["1", "1.1", "1.2", undefined, "2", "2.1", "2.2", "2.3"]);
  expect(plainText(blocks[1].text)).toBe("Siehe 2.3, 2.1 und „Frei“.");
});

test("footnotes in text and on rows are numbered in reading order", async () => {
  const { footnotes } = await documentOf(
    'Eins[^a]\n\n{{priceTable "fee"}}\n\nDrei^[Kurz.] und wieder[^a]\n\n[^a]: Ab {{date}}.',
  );
  expect(footnotes.map(({ mark, text }) => `${mark} ${plainText(text).replaceAll("\u00a0", " ")}`)).toEqual([
    "1 Ab 1. Januar 2026.",
    "2 Mit 19 % Steuer.",
    "3 Kurz.",
  ]);
});

test("lists, boxes, plain tables, emphasis, links and symbols keep their structure", async () => {
  const text =
    '• eins\n• **{{symbol "AP0"}}** CO~2~\n\n{{#box}}\n[Netz](www.netz.example)\n{{/box}}\n{{pageBreak}}\n\n**Titel**\n\n| A | B |\n| - | -: |\n| x | {{net "fee"}} |';
  const [list, box, pageBreak, caption, table] = (await documentOf(text)).blocks;
  expect(list.items[1][0].text).toEqual([
    { text: "AP", bold: true },
    { text: "0", bold: true, script: "sub" },
    { text: " CO" },
    { text: "2", script: "sub" },
  ]);
  expect(box.blocks[0].text).toEqual([{ text: "Netz", link: "https://www.netz.example" }]);
  expect([pageBreak.kind, caption.role, table.columns[1].align]).toEqual(["pageBreak", "caption", "decimal"]);
});

test("a typed number and its unit never part", async () => {
  expect(plainText((await documentOf("bis 100 kW nach § 24 Abs. 4")).blocks[0].text)).toBe(
    "bis 100\u00a0kW nach §\u00a024 Abs.\u00a04",
  );
});

test("a price table has groups, text rows, prefixes, figures in labels, and ct/kWh beside €/MWh", async () => {
  const [table, note] = (await documentOf('{{priceTable first="gross"}}')).blocks;
  expect(cellsOf(table)).toEqual([
    "Preis | Einheit | brutto | netto",
    "Arbeitspreis",
    "bis 6.000 kWh | ct/kWh | 14,18 | 11,92",
    "über 100 kW | ct/kWh | nach Vereinbarung",
    "Quartalspreis | €/MWh | 197,03 | 165,57",
    "entspricht | ct/kWh | 19,703 | 16,557",
    "Prüfung, mindestens 430,40 €1 | € | mind. 512,18 | mind. 430,40",
  ]);
  expect(plainText(note.text)).toBe("Die Bruttopreise enthalten 19\u00a0% Umsatzsteuer.");
});

describe("whatever the template says", () => {
  const fixed = (keys) =>
    `prices:\n  A: {label: Wärme, unit: ct/kWh, ${keys}}\n  B: {label: Mahnung, unit: €, net: 1, vat: none}\n`;
  const sheet = async (keys, day, text, options) => (await composed(fixed(keys), day, { text, ...options })).document;

  test("the VAT note is true for each row", async () => {
    const [table] = (await sheet("net: 10", "2026-01-01", "{{priceTable}}")).blocks;
    expect(cellsOf(table).slice(1)).toEqual([
      "Wärme | ct/kWh | 10,00 | 11,90 | 19 %",
      "Mahnung | € | 1,00 | 1,00 | keine",
    ]);
  });

  test("a change of VAT before the next adjustment is noted, with the new gross price", async () => {
    expect(wordsOf(await sheet("formula: 10, adjust: yearly", "2024-01-01", '{{net "A"}}'))).toMatch(
      /Zum 1\. April 2024 ändert sich[^]*19 %\n11,90$/,
    );
    expect(wordsOf(await sheet("formula: 10, adjust: quarterly", "2024-01-01", '{{net "A"}}'))).not.toContain(
      "ändert sich",
    );
  });

  test.each([
    { text: '{{priceTable "A.list"}}', tables: [["Liste"]], why: "a row that the template omits stays private" },
    { text: '{{gross "A.own"}}{{#if (vatChange)}}!{{/if}}', tables: [["Sonder"]], why: "asking is not printing" },
    { text: "Text", tables: [], why: "so do all, where it prints none" },
    { text: "{{priceTable}}\n{{vatChange}}", tables: [["Liste", "Sonder"]], why: "it is said once" },
    { text: '{{priceTable}}\n{{vatChange "A.own"}}', tables: [["Sonder"], ["Liste"]], why: "the rest follows" },
  ])("the change of VAT lists $tables: $why", async ({ text, tables }) => {
    const { blocks } = await sheet(
      "rows: {list: {label: Liste, net: 10}, own: {label: Sonder, net: 8}}",
      "2024-01-01",
      text,
    );
    const found = blocks.filter(({ head }) => head && plainText(head[2].text) === "USt.");
    expect(found.map(({ rows }) => rows.map(({ cells }) => plainText(cells[0].text).replace("Wärme, ", "")))).toEqual(
      tables,
    );
  });

  test("a price that ends while the sheet holds says so", async () => {
    const table = async (until) =>
      wordsOf(await sheet(`formula: 10, adjust: yearly, until: ${until}`, "2026-01-01", "{{priceTable}}"));
    expect(await table("2026-03-31")).toContain("Wärme (bis 31. März 2026)");
    expect(await table("2027-03-31")).not.toContain("bis");
  });

  test("a figure in a note that belongs to no single row is refused", async () => {
    const found = await refusal(() => sheet('note: "Mit {vat}", rows: {a: {label: A, net: 1}}', "2026-01-01", "Text"));
    expect(found.map(({ code }) => code)).toEqual(["nothing-to-print"]);
  });

  test("a waiver stands openly beside the formula's result", async () => {
    const [table] = (await sheet("formula: 12, charged: 11", "2026-01-01", '{{priceTable "A"}}')).blocks;
    expect(cellsOf(table).slice(1)).toEqual([
      "Wärme | ct/kWh | 11,00 | 13,09",
      "Preis nach der Formel; wird nicht berechnet | ct/kWh | 12,00 | ",
    ]);
  });

  test("a figure that rests on a carried value is marked", async () => {
    const words = wordsOf(await sheet("net: {2025: 10}", "2026-01-01", '{{net "A"}}, {{net "B"}}', { draft: true }));
    expect(words).toMatch(/Vorläufige Preise[^]*\n10,00 ct\/kWh \(vorläufig\), 1,00 €$/);
  });
});

test("a price table can have its unit and footnotes in the heads", async () => {
  const { blocks, footnotes } = await documentOf(
    '{{priceTable "AP" unitInHead=true netNote="Ohne Steuer." grossNote="Mit {vat}."}}',
  );
  expect(cellsOf(blocks[0])).toEqual([
    "Arbeitspreis | ct/kWh netto1 | ct/kWh brutto2",
    "bis 6.000 kWh | 11,92 | 14,18",
    "über 100 kW | nach Vereinbarung",
  ]);
  expect(footnotes.map(({ text }) => plainText(text))).toEqual(["Ohne Steuer.", "Mit 19\u00a0%."]);
  expect(cellsOf((await documentOf("{{priceTable unitInHead=true}}")).blocks[0])[0]).toBe(
    "Preis | Einheit | netto | brutto",
  );
});

test("a head's footnote cannot name a rate that only some rows have", async () => {
  const body = "prices:\n  A: {label: A, unit: €, net: 1}\n  B: {label: B, unit: €, net: 1, vat: none}\n";
  const [{ code }] = await refusal(() =>
    composed(body, "2026-01-01", { text: '{{priceTable grossNote="Mit {vat}."}}' }),
  );
  expect(code).toBe("ambiguous-price");
});

test("a base price keeps a unit of its own", async () => {
  const body = "variables:\n  A0: {value: 90, unit: €/MWh}\nprices:\n  A: {label: A, unit: ct/kWh, formula: A0 / 10}\n";
  const { document } = await composed(body, "2026-01-01", { text: "{{basePriceTable}}" });
  expect(cellsOf(document.blocks[0])[1]).toBe("A | €/MWh | 90");
});

test("an example can show the values with their units", async () => {
  expect(await said('{{example "AP.small" units=true}}')).toContain(
    "AP = 6,83 ct/kWh · (0,3 · 165,57 / 100,00 + 0,7 · 11,38 ct/kWh / 6,38) = ",
  );
});

test("each block knows its line in the template or text block, and the helper that made it", async () => {
  const text = `{{!-- Ein
Kommentar --}}
# Preise

{{#with (priceTable)}}{{this}}{{/with}}

{{clause}} Eins,
noch eins.
{{clause}} Zwei.

{{#box}}
- Punkt
- {{net "Q"}}
{{/box}}

{{> baustein}}
`;
  const { blocks } = await documentOf(text, { files: { "baustein.md.hbs": '| a |\n|-|\n| b |\n\n{{formula "Q"}}\n' } });
  const origins = blocksIn(blocks).map(({ kind, origin: { span, helper = "" } }) =>
    `${kind} ${span.file}:${span.line} ${helper}`.trim(),
  );
  expect(origins).toEqual([
    "heading sheet.md.hbs:3",
    "table sheet.md.hbs:5 priceTable",
    "paragraph sheet.md.hbs:5 priceTable",
    "paragraph sheet.md.hbs:7",
    "paragraph sheet.md.hbs:9",
    "box sheet.md.hbs:11",
    "list sheet.md.hbs:12",
    "paragraph sheet.md.hbs:12",
    "paragraph sheet.md.hbs:13",
    "table baustein.md.hbs:1",
    "formula baustein.md.hbs:5 formula",
  ]);
});
