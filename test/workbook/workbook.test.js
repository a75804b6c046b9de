/** What the file holds. That its formulas compute rightly is for `test/external/workbook.test.js`. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { Office, TARIFF, VALUES } from "../archive/office.js";
import { BEST, FIRST_BLOCK, GROUPS, MINIMUM, NETWORK } from "../cost/tariffs.js";
import { folderWith, preisblatt } from "../support/cli.js";
import { memoryWorld, refusal } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";
import { DAY, randomTariff } from "./random-tariffs.js";
import { opened, workbookOf } from "./support.js";

const bookOf = async (world, path, day, options) => opened((await workbookOf(world, path, day, options)).bytes);
const worldOf = (body, files) =>
  memoryWorld({ "t.yaml": HEAD + body.replace(/^\n/, ""), "none.csv": "Zeitraum;Leer\n2000;1,0\n", ...files });
const ofBody = (body, files, day = "2026-01-01") => bookOf(worldOf(body, files), "t.yaml", day);

test("each input is typed once, and each step is a formula with the engine's result", async () => {
  const { inputs, cells, rows, verdict } = await bookOf(new Office().world, "netz.yaml", "2026-01-01");
  expect(inputs).toEqual({
    Wert_AP0: 8,
    Wert_G0: 80,
    Wert_M0: 100,
    Index_Gas_2025: 110,
    Index_Markt_2025: 120,
    Preis_Umlage_netto: 0.3,
    Preis_Messung_netto: 50,
    Umsatzsteuer: 19,
    ...Object.fromEntries(Object.entries(inputs).filter(([name]) => name.startsWith("Menge_"))),
  });
  expect(cells.Preis_AP_netto_ungerundet.formula).toBe("Wert_AP0*(0.5*Wert_G/Wert_G0+0.5*Wert_M/Wert_M0)");
  expect(cells.Preis_AP_netto.formula).toBe("ROUND(ROUND(Preis_AP_netto_ungerundet,10),2)");
  expect(rows.Preise[5]).toEqual(["Arbeitspreis", "ct/kWh", 10.3, 19, 12.26, "10,30", "12,26", "stimmt"]);
  // 27.000 kWh × (10,30 + 0,300) ct + 50 €
  expect([cells.Kosten_house_netto.value, verdict]).toEqual([2912, "stimmt"]);
});

test("the formulas' exact values are the engine's, for random tariffs and every shape of billing", async () => {
  const small = "customers: { small: { label: Klein, kW: 3, kWh: 4000, meter_size: 2 } }";
  for (const body of [BEST, FIRST_BLOCK, GROUPS, MINIMUM + small, NETWORK]) {
    const { verdict, cells } = await ofBody(body);
    expect([verdict, Object.keys(cells).some((name) => /^Kosten_.*_brutto$/.test(name))]).toEqual(["stimmt", true]);
  }
  for (const seed of [101, 102, 103])
    expect((await bookOf(randomTariff(seed, seed), "t.yaml", DAY)).verdict).toBe("stimmt");
});

test("no name is an address, and names that differ only in case stay apart", async () => {
  const { inputs } = await ofBody(`
variables: { G0: 1, g0: 2, CO2: 3, R: 4, Z1S1: 5, WAHR: 6 }
prices: { C: { label: C, unit: €, adjust: yearly, formula: G0 + g0 + CO2 + R + Z1S1 + WAHR, vat: none } }`);
  expect(inputs).toEqual({ Wert_G0: 1, Wert_g0_2: 2, Wert_CO2: 3, Wert_R: 4, Wert_Z1S1: 5, Wert_WAHR: 6 });
});

test.each(["=1+1", "#N/A", '@SUM(A1) & <b> "x"'])("the label %s stays text", async (label) => {
  const world = worldOf(`prices: { A: { label: '${label}', unit: '+1', net: 5 } }`);
  const { bytes } = await workbookOf(world, "t.yaml", "2026-01-01");
  expect((await opened(bytes)).rows.Preise[5].slice(0, 2)).toEqual([label, "+1"]);
  const xml = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
  expect(/<c r="A6"[^>]* t="(\w+)"/.exec(xml)[1]).toMatch(/^(s|inlineStr)$/);
});

test("a price that is held from the archive shows the published values, and shares its base values", async () => {
  const office = new Office();
  const quarterly = "  QP: { label: Q, unit: €, adjust: quarterly, formula: AP0 * 2, kind: levy }\n";
  office.edit("netz.yaml", /$/, quarterly);
  await office.archive("2026-01-01");
  office.edit("werte.csv", "110,0;120,0", "111,0;120,0");
  const { inputs, cells, verdict } = await bookOf(office.world, "netz.yaml", "2026-07-01");
  expect([inputs.Index_Gas_2025, verdict]).toEqual([110, "stimmt"]);
  expect(Object.keys(inputs).filter((name) => name.includes("AP0"))).toEqual(["Wert_AP0"]);
  expect(cells.Preis_AP_netto_ungerundet.note).toContain("veröffentlicht in netz-2026-01-01.pdf");
});

test("a chain begins at the published price, which says that it is fixed", async () => {
  const office = new Office();
  const chain =
    "since: 01.01.2025\n    start: 9,00\n    formula: previous(AP) * (0,5 * G/previous(G) + 0,5 * M/previous(M))";
  office.edit("netz.yaml", /formula: .*/, chain);
  office.edit("netz.yaml", / {2}(G0|M0|AP0): .*\n/g, "");
  await office.archive("2026-01-01");
  const { cells, verdict } = await bookOf(office.world, "netz.yaml", "2027-01-01");
  // 9,00 × (0,5 × 110/100 + 0,5 × 120/110)
  expect(cells.Preis_AP_netto_2026_01_01).toMatchObject({ value: 9.86, formula: undefined });
  expect(cells.Preis_AP_netto_2026_01_01.note).toContain("veröffentlicht: fester Wert");
  expect(cells.Preis_AP_netto_ungerundet.formula).toMatch(/^Preis_AP_netto_2026_01_01\*/);
  expect(verdict).toBe("stimmt");
});

test("a chain of a hundred years has a cell for each link", async () => {
  const { cells } = await ofBody(
    "prices: { A: { label: A, unit: €, vat: none, adjust: monthly, since: 2000-01-01, start: 1, formula: previous(A) + 1 } }",
    {},
    "2100-01-01",
  );
  expect([cells.Preis_A_netto_2050_01_01.value, cells.Preis_A_netto.value]).toEqual([601, 1201]);
});

test("a mean of more days than a function takes arguments is one range", async () => {
  const days = Array.from(
    { length: 365 },
    (_, at) => `${new Date(Date.UTC(2025, 0, at + 1)).toISOString().slice(0, 10)};30,5`,
  );
  const { cells } = await ofBody(
    "variables: { G: { series: Gas, window: x-1 } }\nprices: { A: { label: A, unit: €, adjust: yearly, formula: G } }",
    { "gas.csv": `Tag;Gas\n${days.join("\n")}\n` },
  );
  expect(cells.Wert_G.formula).toBe("IF(COUNT(Eingaben!$B$7:$B$371)=365,AVERAGE(Eingaben!$B$7:$B$371),NA())");
});

test("a formula that Excel would not open is refused", async () => {
  const formula = Array.from({ length: 300 }, () => "X").join("+");
  const body = `prices: { ${"P".repeat(40)}: { label: A, unit: €, adjust: yearly, with: { X: 1 }, formula: ${formula} } }`;
  expect((await refusal(() => ofBody(body))).map(({ code }) => code)).toEqual(["formula-too-long"]);
});

test("equal input gives equal bytes, whenever it is built", async () => {
  const build = async () => (await workbookOf(new Office().world, "netz.yaml", "2026-01-01")).bytes;
  const first = await build();
  vi.setSystemTime("2040-05-06");
  expect(await build().finally(() => vi.useRealTimers())).toEqual(first);
});

test("the gate stops a workbook, and a draft is marked on each worksheet", async () => {
  const folder = folderWith({
    "netz.yaml": TARIFF,
    "werte.csv": VALUES,
    "falsch.yaml": TARIFF.replace("0,5 * M", "0,6 * M"),
  });
  const build = (...words) => preisblatt(folder, ["build", ...words, "--format", "xlsx"]);
  const [stopped, draft] = await Promise.all([
    build("falsch.yaml", "--date", "2026-01-01"),
    build("netz.yaml", "--date", "2028-01-01", "--draft"),
  ]);
  expect([stopped.exit, draft.exit]).toEqual([2, 0]);
  const { rows, cells } = await opened(readFileSync(join(folder, "out/netz-2028-01-01-entwurf.xlsx")));
  expect(Object.values(rows).map(([[title]]) => title.split(":")[0])).toEqual(Array(4).fill("Entwurf"));
  expect(cells.Index_Gas_2027).toMatchObject({ formula: "Index_Gas_2026", note: expect.stringContaining("vorläufig") });
});

test("a mean has the engine's figure beside it, also where its digits do not end", async () => {
  const { rows } = await ofBody(
    "variables: { G: { series: Gas, window: m-3 .. m-1 } }\nprices: { A: { label: A, unit: €, adjust: yearly, formula: G } }",
    { "gas.csv": "Monat;Gas\n2025-10;100,0\n2025-11;101,0\n2025-12;101,0\n" },
  );
  expect(rows.Rechenweg.find(([label]) => label === "G").slice(5)).toEqual(["100,666667", "stimmt"]);
});

test("a what-if says on top what it assumes", async () => {
  const folder = folderWith({ "netz.yaml": TARIFF, "werte.csv": VALUES });
  await preisblatt(folder, "build netz.yaml --date 2026-01-01 --format xlsx --draft --set G=120,0".split(" "));
  const { rows, cells } = await opened(readFileSync(join(folder, "out/netz-2026-01-01-entwurf.xlsx")));
  expect(rows.Preise[3][0]).toMatch(/^Was wäre, wenn.* = 120,0 statt 110,0/);
  expect(cells.Preis_AP_netto.value).toBe(10.8);
});

test.each(["xlsx", "docx"])("build replaces its own %s file, but none that was saved again", async (format) => {
  const folder = folderWith({ "netz.yaml": TARIFF, "werte.csv": VALUES });
  const build = () => preisblatt(folder, ["build", "netz.yaml", "--date", "2026-01-01", "--format", format]);
  const file = join(folder, `out/netz-2026-01-01.${format}`);
  expect([(await build()).exit, (await build()).exit]).toEqual([0, 0]);
  // Microsoft Office gives each part this day.
  const saved = Buffer.from(zipSync(unzipSync(readFileSync(file)), { mtime: new Date(1980, 0, 1) }));
  writeFileSync(file, saved);
  expect(await build()).toMatchObject({ exit: 2, stderr: expect.stringContaining("saved-again") });
  expect(saved.equals(readFileSync(file))).toBe(true);
});
