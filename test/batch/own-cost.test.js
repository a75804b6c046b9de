import { expect, test } from "vitest";
import { Builder } from "../../src/app/batch/builder.ts";
import { planBatch } from "../../src/app/batch/plan.ts";
import { quantityHeading } from "../../src/app/batch/quantity-headings.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { figureFinder } from "../../src/engine/figure-lookup.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "../support/memory.js";
import { calculated } from "../support/tariff.js";
import { COLUMNS, HEAT, lineOf } from "./letters-support.js";
import { DAY, HEAD, planned } from "./support.js";

async function letters(csv, tariff = HEAT, template = "letter", files = {}) {
  const sheets = await planned({ "t.yaml": tariff, "c.csv": csv, ...files }, { contracts: "c.csv" }, { template });
  return sheets.map(({ words, faults }) => ({ words: words?.replace(/\s+/g, " "), faults }));
}
const uses = (headings, ...lines) =>
  [`id;address;${headings}`, ...lines.map((cells, at) => `K${at};Am Hang;${cells}`)].join("\n");

const TWO_RATES = `${HEAD}sector: electricity
instalments: 11
prices:
  ET: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, net: "30,00", group: Eintarif }
  HT: { label: Arbeitspreis HT, unit: ct/kWh, billed: kWh_HT, net: "32,00", group: Tag & Nacht }
  NT: { label: Arbeitspreis NT, unit: ct/kWh, billed: kWh_NT, net: "25,00", group: Tag & Nacht }
customers:
  one: { label: Eins, group: Eintarif, kWh: 2500 }
  two: { label: Zwei, group: Tag & Nacht, kWh_HT: 1500, kWh_NT: 1000 }
`;
const WATER = `${HEAD}sector: water
prices:
  AP: { label: Mengenpreis, unit: €/m³, billed: m3, net: "2,10" }
  GP:
    label: Grundpreis
    unit: €/Jahr
    billed: year
    tiers: bands
    by: meter_size
    rows:
      small: { label: klein, net: "120,00", up_to: 4 }
      large: { label: groß, text: nach Vereinbarung }
`;

test("a letter has the old and the new cost with their working, and an instalment", async () => {
  // 2.713,50 + 600,00 and 3.218,40 + 620,55, each with 19 %.
  const [{ words, faults }] = await letters(`${COLUMNS}\n${lineOf("K1")}`);
  expect(faults).toEqual([]);
  expect(words).toContain("(15 kW, 27.000 kWh) kostet ein Jahr 4.568,35 € brutto statt bisher 3.943,07 € (+625,28 €).");
  expect(words).toContain("12 Abschläge von je 381 €");
  for (const working of ["27.000 kWh × 10,05 ct/kWh", "2.713,50 €", "15 kW × 41,37", "19 % von 3.838,95 €"])
    expect(words).toContain(working);
});

test("registers, groups, cubic metres and the number of instalments", async () => {
  const power = await letters(
    uses("Kundengruppe;Verbrauch;HT;NT", "eintarif;2500;;", "Tag & Nacht;;1800;900", ";2500;;"),
    TWO_RATES,
  );
  expect(power[0].words).toContain("892,50 € brutto. Dafür schlagen wir Ihnen 11 Abschläge von je 81 €");
  expect(power[1].words).toContain("953,19 € brutto.");
  expect(power[2].faults).toEqual(["unknown-group 4"]);
  const water = await letters(uses("Verbrauch;Zählergröße", "90 m³;4", "90;16"), WATER);
  expect(water[0].words).toContain("330,63 € brutto.");
  expect(water[1].faults).toEqual(["no-fixed-price 3"]);
});

test("the letters for gas and for basic supply have the contract's cost too", async () => {
  const terms = ["sector: gas\n", "sector: gas\noffer: basic-supply\n"];
  for (const each of terms) {
    const [{ words }] = await letters(`${COLUMNS}\n${lineOf("K1")}`, HEAT + each);
    expect(words).toContain("Abschläge von je 381 €");
    expect(words).toContain("19 % von 3.838,95 €");
  }
});

test.each([
  ["15;27.000", "ambiguous-number"],
  ["15;27", "unlikely-consumption"],
  ["15;27,000", "unlikely-consumption"],
  ["15;27000000", "unlikely-consumption"],
  ["27000;15", "unlikely-consumption"],
  ["15;", "missing-quantity"],
  [";27000", "missing-quantity"],
  ["15;ca. 27000", "not-a-number"],
  ["15;27 MWh", "not-a-number"],
  ["15;kWh", "not-a-number"],
  ["15;-27000", "impossible-quantity"],
])("%s stops its own letter with %s", async (cells, code) => {
  const sheets = await letters(uses("kW;kWh", cells, "15;27000"));
  expect(sheets.map(({ faults }) => faults)).toEqual([[`${code} 2`], []]);
});

test.each([
  ["kW;kWh", "15,0;27.000"],
  ["kW;kWh", "15 kW;27000 kWh"],
  ["Anschlusswert;Wärmemenge (MWh)", "15;27,000"],
  ["kW;HT;NT", "15;20000;7000"],
])("%s with %s is 27.000 kWh", async (headings, cells) => {
  expect((await letters(uses(headings, cells)))[0].words).toContain("4.568,35 €");
});

test("a true low consumption is confirmed, and an unknown one is left out", async () => {
  const [low, unknown] = await letters(uses("kW;kWh;bestätigt", "15;27;27", ";ohne;"));
  expect(low.words).toContain("(15 kW, 27 kWh)");
  expect(unknown).toEqual({ words: expect.not.stringContaining("Abschl"), faults: [] });
});

test("columns that leave the consumption in doubt are named, but only to a template that asks for it", async () => {
  expect((await letters(uses("kW;Verbrauch 2024;Verbrauch 2025", "15;26000;27000")))[0].faults).toEqual([
    "repeated-column 1 1",
  ]);
  const [{ words, faults }] = await letters(uses("kW;Zählerstand kWh", "15;99000"));
  expect([words.includes("Abschl"), faults]).toEqual([false, ["no-consumption-column 1"]]);
  expect((await letters(uses("kW;kWh", "x;y"), HEAT, "sheet"))[0].faults).toEqual([]);
});

test("headings are read as clerks write them", () => {
  const headings = {
    kWh: ["kWh", "kWh/a", "Jahresverbrauch 2025 in kWh", "Vorjahresverbrauch [MWh]"],
    kWh_HT: ["kWh_HT", "Verbrauch HT (kWh)", "HT-Verbrauch"],
    kW: ["KW", "Anschlußwert", "Anschlussleistung in kW"],
    m3: ["m³", "Wassermenge (cbm)"],
    meter_size: ["meter_size", "Zaehlergroesse", "Q3 (m³/h)"],
    undefined: ["Zähler", "Zählerstand kWh", "Verbrauchsstelle", "ct/kWh", "Leistungspreis", "2025", ""],
  };
  for (const [of, texts] of Object.entries(headings))
    for (const text of texts) expect([text, String(quantityHeading(text)?.of)]).toEqual([text, of]);
});

test("an own template prints single amounts, and is told where there is none", async () => {
  const files = { "l.md": "{{ownConsumption}}: {{previousOwnCost}}, {{ownCost}}, {{ownCostChange}}, {{instalment}}" };
  const [known, unknown] = await letters(uses("kW;kWh", "15;27000", ";ohne"), HEAT, "l.md", files);
  expect(known.words).toContain("15 kW, 27.000 kWh: 3.943,07 €, 4.568,35 €, +625,28 €, 381 €");
  expect(unknown.faults[0]).toBe("no-own-cost 1");
});

test("an address in parts must be whole", async () => {
  const lines = [
    `${lineOf("A", "01067")};`,
    `${lineOf("B", "1067")};`,
    `${lineOf("C", "1010")};Österreich`,
    "D;;Weg 1;34567;Ort;15;27000;",
  ];
  const sheets = await letters([`${COLUMNS};Land`, ...lines].join("\n"));
  expect(sheets.map(({ faults }) => faults)).toEqual([[], ["incomplete-address 3"], [], ["incomplete-address 5"]]);
});

test("the figures have ids that compute them again, so the letter verifies", async () => {
  const find = figureFinder((await calculated(HEAT.replace(HEAD, ""), DAY)).engine);
  expect(find(`instalment:11:own?kW=15&kWh=27000@${DAY}#amount`).toString()).toBe("415");
  expect(find(`cost:own?kW=12.125&kWh=0@2025-12-31@${DAY}#before/net`).toString()).toBe("485.00");
  for (const [tariff, csv] of [
    [HEAT, uses("kW;kWh", "12,125;27000")],
    [TWO_RATES, uses("Gruppe;HT;NT", "Tag & Nacht;1800;900")],
  ]) {
    const builder = new Builder(memoryWorld({ "t.yaml": tariff, "c.csv": csv }), { template: "letter" });
    const [{ job }] = (
      await planBatch(builder, { paths: ["t.yaml"], days: [DAY], contracts: "c.csv" }, new Report())
    ).steps();
    const [{ bytes }] = (await builder.build(job)).files;
    expect(await verifyPdf(bytes, "letter.pdf")).toMatchObject({ ok: true, mismatches: [] });
  }
});
