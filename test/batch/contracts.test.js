import { expect, test } from "vitest";
import { Builder } from "../../src/app/batch/builder.ts";
import { planBatch } from "../../src/app/batch/plan.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { stored, workbook } from "../series/support.js";
import { memoryWorld, refusal } from "../support/memory.js";
import { DAY, HEAD, planned, TARIFF } from "./support.js";

const sheetsOf = (contracts, { tariff = TARIFF, text } = {}) =>
  planned(
    { "t.yaml": tariff, c: contracts, ...(text && { "own.md.hbs": text }) },
    { contracts: "c" },
    text && { template: "own.md.hbs" },
  );
const outcomes = async (...given) =>
  (await sheetsOf(...given)).map(({ contractId, net, faults }) => [contractId, net ?? [], faults].flat().join(" "));

test.each([
  {
    why: "an empty cell keeps the value, an id its zeros",
    file: "id;AP0\n007;7,10\n08;\n",
    is: ["007 14.20", "08 13.66"],
  },
  { why: "commas and decimal points", file: "ID,AP_0\r\na,7.10\r\n", is: ["a 14.20"] },
  { why: "headings in another letter case", file: "ID;ap_0;f\na;7,10;3\n", is: ["a 21.30"] },
  { why: "UTF-16 with tabs", file: Buffer.from("\ufeffAP₀\tid\n7,10\tü\n", "utf16le"), is: ["ü 14.20"] },
  { why: "titles and rules", file: "sep=;\nVerträge 2026\n\nid;AP0\n--;--\na;7,10\n# Ende\n", is: ["a 14.20"] },
  { why: "a note below", file: "id;AP0\na;7,10\n\nStand 1. Mai\n", is: ["a 14.20"] },
  { why: "the price's own unit", file: "id;AP0\na;7,10 ct/kWh\n", is: ["a 14.20"] },
  { why: "another unit", file: "id;AP0\na;71,00 €/MWh\nb;5 %\n", is: ["a other-unit 2", "b other-unit 3"] },
  {
    why: "clear numbers settle unclear ones",
    file: "id;AP0\na;3.600\nb;7,10\n",
    is: ["a 7200.00 far-from-tariff 2 5", "b 14.20"],
  },
  { why: "a large number that is clear", file: "id;AP0;confirmed\na;3600;3600\n", is: ["a 7200.00"] },
  { why: "nothing settles it, not even an id", file: "id;AP0\n1.5;3.600\n", is: ["1.5 ambiguous-number 2"] },
  { why: "a lone decimal comma", file: "id;AP0\na;1,435\n", is: ["a 2.87 assumed-decimal-comma 2"] },
  {
    why: "a typo is not the default, and stops no other",
    file: "id;AP0\na;7,1O\nb;-\nc;7\n",
    is: ["a not-a-number 2", "b not-a-number 3", "c 14.00"],
  },
  { why: "a number split at its comma", file: "id,AP0\na,7,10\n", is: ["a cell-without-heading 2"] },
  {
    why: "a split number whose second half fills an empty cell",
    file: 'id,AP0,F\na,7,10,\nb,7,10\nc,"7,10",\nd,7.10,3,\n',
    is: ["a split-number 2", "b 70.00 maybe-shifted 3", "c 14.20", "d 21.30"],
  },
  {
    why: "a split number behind a cell of two lines",
    file: 'id,AP0,F\n"a\nb",7,10,\nc,"7,10",\n',
    is: ["a b split-number 2", "c 14.20"],
  },
  {
    why: "a line with another separator is not an id that keeps the tariff's values",
    file: 'id;AP0\na,7.10\nb\t7,10\nc 7,10\n"d,1"\nHaus 3\nHof, 2;7,10\n',
    is: [
      "a,7.10 other-separator 2",
      "b 7,10 other-separator 3",
      "c 7,10 other-separator 4",
      "d,1 13.66",
      "Haus 3 13.66",
      "Hof, 2 14.20",
    ],
  },
  { why: "a semicolon among commas", file: "id,AP0\na;7,10\n", is: ["a;7 other-separator 2"] },
  {
    why: "a short line is doubted only if its value does not fit",
    file: "id;AP0;F\na;3\nb;7,10\nc;3;\n",
    is: ["a 6.00 maybe-shifted 2", "b 14.20", "c 6.00"],
  },
  {
    why: "ids that differ by case",
    file: "id;F\nk-1;1\nb;1\nK-1;2\n",
    is: ["k-1 repeated-contract 4 2", "b 6.83", "K-1 repeated-contract 4 2"],
  },
  {
    why: "ids that cannot name a file",
    file: "id;F\n../a;1\n;1\n1,2E+11;1\n",
    is: ["../a bad-contract-id 2", " bad-contract-id 3", "1,2E+11 bad-contract-id 4"],
  },
  {
    why: "a workbook's stored numbers have a decimal point",
    file: workbook({
      Hinweise: [["Bitte lesen"]],
      Liste: [
        ["id", "AP0"],
        ["a", stored("3.125")],
        ["b", "7,10"],
      ],
    }),
    is: ["a 6.25", "b 14.20"],
  },
])("$why", async ({ file, is }) => {
  expect(await outcomes(file)).toEqual(is);
});

test.each([
  { why: "a misspelt column", file: "id;APO\na;7\n", code: "unused-column", line: 1 },
  { why: "a variable that nothing uses", file: "id;Spare\na;7\n", code: "unused-column", line: 1 },
  { why: "one variable twice", file: "id;AP0;AP_0\na;7;8\n", code: "repeated-column", line: 1 },
  { why: "one variable in two letter cases", file: "id;AP0;ap0\na;7;8\n", code: "repeated-column", line: 1 },
  { why: "no id", file: "Nr;AP0\na;7\n", code: "no-id-column", line: 1 },
  { why: "no contract", file: "id;AP0\n", code: "no-contracts", line: 1 },
  { why: "an open quotation mark", file: 'id;AP0\na;7\nb;"8\n', code: "broken-csv", line: 3 },
  { why: "contracts between stray quotation marks", file: 'id;F\na;"1\nb;2\nc;3"\n', code: "broken-csv", line: 2 },
  {
    why: "a column that `with` hides",
    file: "id;F\na;7\n",
    tariff: `${TARIFF}    with: { F: 3 }\n`,
    code: "hidden-column",
    line: 1,
  },
])("the whole file is refused for $why", async ({ file, tariff, code, line }) => {
  expect(await refusal(() => sheetsOf(file, { tariff }))).toMatchObject([{ code, span: { file: "c", line } }]);
});

test("a column is printed as text with its line breaks, and a gap fails that contract alone", async () => {
  const file = 'id,name\na,\nb,"*Erika*\r\nAm Hang 3, links"\nc,Max\nc,Max\n';
  const [gap, full, repeated] = await sheetsOf(file, { text: "{{contract.id}}: {{contract.name}}" });
  expect(gap.net).toBeUndefined();
  expect(full.words).toContain("b: *Erika*\nAm Hang 3, links");
  expect(repeated.faults).toEqual(["repeated-contract 6 5"]);
});

test.each([
  { why: "line breaks", cell: "Erika\n Am Hang 3\n", printed: "Erika\nAm Hang 3" },
  { why: "zeros that only the format shows", cell: stored("1067", "postcode"), printed: "01067" },
  { why: "a decimal comma, since 1.234 would read as a thousand", cell: stored("1.234"), printed: "1,234" },
  { why: "the format's places", cell: stored("7.1", "euro"), printed: "7,10" },
  { why: "digits that the format hides", cell: stored("-7.125", "tenths"), printed: "-7,125" },
  { why: "a percentage", cell: stored("0.035", "percent"), printed: "3,5" },
  { why: "a German date", cell: stored("46054", "date"), printed: "01.02.2026" },
])("a workbook's cell is printed with $why", async ({ cell, printed }) => {
  const rows = [
    ["id", "note"],
    [stored("42", "postcode"), cell],
  ];
  const [{ stem, words }] = await sheetsOf(workbook({ Liste: rows }), { text: "Notiz: {{contract.note}}" });
  expect(stem).toContain("-00042-");
  expect(words).toContain(`Notiz: ${printed}`);
});

test.each([1, 12])("%i contracts that divide by zero stop no other", async (count) => {
  const ids = Array.from({ length: count }, (_, index) => `k${index}`);
  const file = `id;F\n${ids.map((id) => `${id};0\n`).join("")}last;\n`;
  const sheets = await sheetsOf(file, { tariff: TARIFF.replace("AP0 * F", "2 * AP0 / F") });
  expect(sheets.map(({ contractId, net }) => [contractId, net])).toEqual([
    ...ids.map((id) => [id, undefined]),
    ["last", "6.83"],
  ]);
});

test("a column counts as printed where only some contracts print it", async () => {
  const text = "{{#if contract.vip}}{{contract.greeting}}{{/if}} Hallo";
  expect(await outcomes("id;vip;greeting\na;;Moin\n", { text })).toEqual(["a 13.66"]);
});

test("a contract's own value keeps the label, but not the tariff's period or source", async () => {
  const [own, kept] = await sheetsOf("id;AP0\na;7,10\nb;\n");
  expect(kept.words).toMatch(/Preisblatt von 2020/);
  expect(own.words).toContain("Basispreis");
  expect(own.words).not.toContain("2020");
});

test("a chain does not continue from a price that was published for other values", async () => {
  const tariff = `${HEAD}variables: { F: 2 }
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    since: 2024-01-01
    start: 1,00
    formula: previous(AP) * F
    published:
      2025-01-01: 2,10
`;
  expect(await outcomes("id;F\na;3\nb;\nc;2\n", { tariff })).toEqual(["a 9.00", "b 4.20", "c 4.20"]);
});

test("letter case tells two variables apart where the tariff has both", async () => {
  const tariff = TARIFF.replace("Spare: 1", "f: 1").replace("AP0 * F", "AP0 * F + f");
  expect(await outcomes("id;f\na;4\n", { tariff })).toEqual(["a 17.66"]);
});

test("a template finds a column by its heading, in lower case, and by its variable's name", async () => {
  const text = "{{contract.Name}}, {{contract.address}}, {{contract.AP0}}";
  const [{ words }] = await sheetsOf("id;Name;ADDRESS;ap0\na;Erika;Am Hang 3;7,10\n", { text });
  expect(words).toContain("Erika, Am Hang 3, 7,10");
});

test("a variable without a value takes it from each contract, and an empty cell is an error", async () => {
  const tariff = TARIFF.replace("F: 2", "F: { label: Faktor }");
  expect(await outcomes("id;F\na;\nb;3\n", { tariff })).toEqual(["a no-value 2 10", "b 20.49"]);
  const [{ faults }] = await sheetsOf("id;AP0\na;7\n", { tariff });
  expect(faults).toEqual(["no-value 10"]);
});

test.each(["value", "formula"])("a column that replaces a dated %s gets a warning", async (key) => {
  const tariff = TARIFF.replace("F: 2", `F: { ${key}: { 2020-01-01: 2, 2025-01-01: 3 } }`);
  const report = new Report();
  const builder = new Builder(memoryWorld({ "t.yaml": tariff, c: "id;F\na;4\n" }), {});
  await planBatch(builder, { paths: ["t.yaml"], days: [DAY], contracts: "c" }, report);
  expect(report.diagnostics).toMatchObject([{ code: "replaces-dated-value", severity: "warning" }]);
});

test.each([
  { window: "x-1", warnings: ["replaces-dated-value"] },
  { window: "2025", warnings: [] },
])("a column that replaces a series in $window gets the warnings $warnings", async ({ window, warnings }) => {
  const variable = `F: { series: X, window: ${window} }`;
  const tariff = `${TARIFF.replace("F: 2", variable)}    adjust: yearly\nindices: [i.csv]\n`;
  const report = new Report();
  const builder = new Builder(memoryWorld({ "t.yaml": tariff, "i.csv": "Jahr;X\n2025;2", c: "id;F\na;4\n" }), {});
  await planBatch(builder, { paths: ["t.yaml"], days: [DAY], contracts: "c" }, report);
  expect(report.diagnostics.map(({ code }) => code)).toEqual(warnings);
});
