import { expect, test } from "vitest";
import { compareSeries, listSeries } from "../../src/app/series.ts";
import { folderWith, preisblatt } from "../support/cli.js";
import { memoryFiles } from "../support/memory.js";
import { flatFile, spelt, valuesOf } from "./support.js";

const DOWNLOAD = flatFile([
  { period: "2024-01", value: "170,0" },
  { period: "2024-04", value: "171,5", flag: "p" },
  { period: "2024-01", value: "99,0", code: "CC13-76", label: "Strom" },
]);

test("`series --json` gives names, base and values", async () => {
  const { stdout } = await preisblatt(folderWith({ "a.csv": DOWNLOAD }), [
    "series",
    "a.csv",
    "--select",
    "CC13-77",
    "--json",
  ]);
  expect(JSON.parse(stdout).series).toMatchObject([
    { name: "CC13-77", base: "2020=100", values: { "2024-01": "170.0", "2024-04": "171.5" }, provisional: ["2024-04"] },
  ]);
});

test("`series` shows range and gaps, and how a tariff names a series", async () => {
  const { stdout } = await preisblatt(folderWith({ "a.csv": DOWNLOAD }), ["series", "a.csv"]);
  expect(stdout).toMatch(/CC13-77 +Wärmepreisindex +2020=100 +2024-01 +2024-04 +2 +2024-02 \.\. 2024-03/);
  expect(stdout).toMatch(/series: CC13-76\n +index_base: 2020/);
});

test("a faulty series fails the command but does not hide the others", async () => {
  const result = await preisblatt(folderWith({ "a.csv": "Jahr;Gas;Strom\n2024;1,,5;2,5" }), ["series", "a.csv"]);
  expect(result).toMatchObject({
    exit: 2,
    stdout: expect.stringContaining("Strom"),
    stderr: expect.stringMatching(/^a\.csv:2/),
  });
});

test.each([
  DOWNLOAD,
  flatFile(
    ["A;Stunden", "B;Monate"].flatMap((measure, one) =>
      ["WZ08-C", "WZ08-D"].map((code, other) => ({ period: "2024-Q1", value: `1${one}${other},0`, code, measure })),
    ),
  ),
  "Jahr;Gas (ct/kWh);Gas (€/MWh);Zins (%)\n2024;5,0;50,0;3,5",
  "Gas\nJahr;Wert\n2024;1,0\n\nÖl\nJahr;Wert\n2024;2,0",
  "Jahr;Preis;Menge\n2024;1,0;2,0",
  "Jahr;Reihe;netto;brutto\n2024;Gas;1,0;1,2\n2024;Öl;2,0;2,4",
])("the name that the listing offers finds exactly that series (%#)", async (file) => {
  const { series } = await listSeries(memoryFiles({ "a.csv": file }), ["a.csv"]);
  expect(series.length).toBeGreaterThan(1);
  for (const each of series) expect(await valuesOf(file, each.query)).toBe(spelt(each));
});

test("a new file is compared with those already there", async () => {
  const files = memoryFiles({
    "in/a.csv": "Monat;CC13-77\n2024-01;169,9",
    "in/b.csv": "Monat;CC13-76 (2015=100)\n2024-01;1,0",
  });
  const { changes } = await compareSeries(files, ["in"], { path: "new.csv", bytes: Buffer.from(DOWNLOAD) });
  expect(JSON.parse(JSON.stringify(changes))).toMatchObject([
    { series: { name: "CC13-76" }, added: [{ period: "2024-01" }], revised: [] },
    {
      series: { name: "CC13-77" },
      added: [{ period: "2024-04" }],
      revised: [{ before: { amount: "169.9", span: { file: "in/a.csv" } }, after: { amount: "170.0" } }],
    },
  ]);
});
