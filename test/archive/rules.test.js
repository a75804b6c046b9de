import { beforeAll, describe, expect, test } from "vitest";
import { lookUp } from "../../src/app/look-up.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { Office } from "./office.js";

let published;
beforeAll(async () => {
  published = new Office();
  await published.archive("2025-01-01");
});
const officeWith = (path, from, to) => {
  const office = new Office(published.files);
  office.edit(path, from, to);
  return office;
};

describe("terms", () => {
  test.each([
    ["AP0: 8,00", "AP0: 8,50", '"value" of AP0', "8,00", "8,50"],
    ["AP0: 8,00", "AP0: { value: { 01.01.2020: '8,00', 01.01.2025: '8,50' } }", '"value" of AP0', "8,00", "8,50"],
    ["G0: 80,0", "G0: 81,0", '"value" of G0', "80,0", "81,0"],
    ["0,5 * G/G0 + 0,5", "0,6 * G/G0 + 0,4", '"formula" of AP', "0,5 * G", "0,6 * G"],
    ["series: Gas", "series: Markt", '"series" of G', "Gas", "Markt"],
    ["window: x-1", "window: x-2", '"window" of G', "x-1", "x-2"],
    ["window: x-1", "window: x-1\n    round: 0", '"round" of G', "none", "0"],
    ["adjust: yearly", "adjust: yearly\n    round: 3", '"round" of AP', "2", "3"],
    ["adjust: yearly", "adjust: half-yearly", '"adjust" of AP', "01.01.", "01.07."],
    ["adjust: yearly", "adjust: yearly\n    charged: min(AP; 10)", '"charged" of AP', "none", "min"],
    ["01.01.2025: 0,250", "01.01.2025: 0,260", '"net" of Umlage', "0,250", "0,260"],
  ])("%s changed to %s stops a final sheet, and no draft", async (from, to, ...said) => {
    const office = officeWith("netz.yaml", from, to);
    const found = (await refusal(() => office.build("2026-01-01"))).filter(({ code }) => code === "terms");
    expect(found).toMatchObject([{ span: { file: "netz.yaml", line: expect.any(Number) } }]);
    for (const words of [...said, "archive/netz-2025-01-01.pdf"]) expect(found[0].message.en).toContain(words);
    expect(found[0].hint.en).toContain("01.01.2026:");
    expect((await office.build("2026-01-01", { draft: true })).words).toContain("9,40");
  });

  test.each([
    ["AP0: 8,00", "AP0: { value: { 01.01.2020: '8,00', 01.01.2026: '8,50' } }"],
    ["AP0: 8,00", "AP0: { value: { 01.01.2026: '8,50' } }"],
    ["AP0: 8,00", "AP0: 8,0"],
    ["0,5 * G/G0 + 0,5 * M/M0", "50 % * M/M0 + 0,50 * G/G0"],
    [/formula: (.*)/, "round: 3\n    formula:\n      01.01.2025: $1\n      01.01.2026: $1"],
    ["net: 50,00", "net: 55,00"],
    ["      01.01.2025: 0,250\n", ""],
    ["label: Erdgas", "label: Gas"],
  ])("%s may become %s", async (from, to) => {
    expect((await officeWith("netz.yaml", from, to).build("2026-01-01")).words).toContain("9,40");
  });

  test("a sheet on which the price merely held keeps its terms and its cap", async () => {
    const office = new Office();
    office.edit("netz.yaml", "adjust: yearly", "adjust: yearly\n    charged: min(AP; 10)");
    for (const day of ["2025-01-01", "2025-07-01"]) await office.archive(day);
    expect(await office.findings("2026-01-01", "terms")).toEqual([]);
    office.edit("netz.yaml", "AP0: 8,00", "AP0: 8,50");
    expect(await office.findings("2026-01-01", "terms")).toHaveLength(1);
  });

  test("a renamed price stops the sheet, unless it is a new one", async () => {
    const office = officeWith("netz.yaml", "  AP:\n", "  WP:\n    base: AP0\n");
    expect(await refusal(() => office.build("2026-01-01"))).toMatchObject([{ code: "renamed", span: { line: 24 } }]);
    office.edit("netz.yaml", "base: AP0", "base: AP0\n    since: 01.01.2026");
    expect((await office.build("2026-01-01")).words).toContain("10,30");
  });

  test("calc answers all the same, and names the clash", async () => {
    const report = new Report();
    await lookUp(officeWith("netz.yaml", "AP0: 8,00", "AP0: 8,50").world, "netz.yaml", "2026-01-01", {}, report);
    expect(report.diagnostics).toMatchObject([{ code: "terms", severity: "warning" }]);
  });

  test("no comment allows an undated change", async () => {
    const office = officeWith("netz.yaml", "AP0: 8,00", "AP0: 8,50 # allow terms: so gewollt");
    expect((await refusal(() => office.build("2026-01-01"))).map(({ code }) => code)).toContain("terms");
  });

  test("the key published may not contradict the archive", async () => {
    const office = officeWith("netz.yaml", "adjust: yearly", "adjust: yearly\n    published: { 01.01.2025: '9,50' }");
    office.edit("werte.csv", "2024;100,0", "2024;102,0");
    const [{ code, message }] = await refusal(() => office.build("2026-01-01"));
    expect(code).toBe("published");
    expect(message.en).toContain("archive/netz-2025-01-01.pdf");
  });
});

describe("base year", () => {
  const REBASED = "2024;90,9;110,0\n2025;100,0;120,0\n";

  test("a shift of the published values leads to rebase", async () => {
    const office = new Office({ ...published.files, "werte.csv": `Jahr;Gas;Markt\n${REBASED}` });
    const found = (await refusal(() => office.build("2026-01-01"))).filter(({ code }) => code === "base-year");
    expect(found).toMatchObject([
      { span: { file: "netz.yaml", line: 8 }, hint: { en: expect.stringContaining("rebase") } },
    ]);
  });

  test("another base year in the heading needs no overlap", async () => {
    const office = new Office();
    office.edit("werte.csv", "Gas", "Gas (2021=100)");
    await office.archive("2025-01-01");
    office.files["werte.csv"] = "Jahr;Gas (2025=100);Markt\n2025;100,0;120,0\n";
    expect(await office.findings("2026-01-01", "base-year")).toMatchObject([{ severity: "error" }]);
  });

  test("a dated base value settles it, and a price that holds is not touched by it", async () => {
    const office = new Office({ ...published.files, "werte.csv": `Jahr;Gas;Markt\n${REBASED}` });
    expect((await office.build("2025-07-01")).words).toContain("9,40");
    office.edit("netz.yaml", "G0: 80,0", "G0: { value: { 01.01.2020: '80,0', 01.01.2026: '72,73' } }");
    expect((await office.build("2026-01-01")).words).toContain("10,30");
  });
});

test("check says which published figure a revised value would change", async () => {
  const office = officeWith("werte.csv", "2024;100,0", "2024;102,0");
  const found = await office.findings("2026-01-01", "revised");
  expect(found).toMatchObject([{ severity: "warning", span: { file: "werte.csv", line: 3 } }]);
  expect(found[0].message.en).toMatch(/102,0.*100,0 in archive\/netz-2025-01-01\.pdf.*AP 9,40 → 9,50/);
  expect(await new Office(published.files).findings("2026-01-01", "revised")).toEqual([]);
});
