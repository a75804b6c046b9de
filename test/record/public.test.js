import { describe, expect, test } from "vitest";
import { compare, sideOfPdf } from "../../src/app/diff.ts";
import { internalRecordOf } from "../../src/app/record.ts";
import { verifyPdf } from "../../src/app/verify.ts";
import { sideOfSheet } from "../../src/diff/side.ts";
import { Office, TARIFF } from "../archive/office.js";
import { composed } from "../support/tariff.js";
import { DAY, mismatchesOf, pdfOf, recordText } from "./support.js";

const files = { "gas.csv": "Zeitraum;Gas\n2024-11;61,61\n2024-12;62,62\n2025-11;71,71\n2025-12;72,73\n" };
const price = (keys) => `prices:\n  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, ${keys} }\n`;
const MEAN = `variables:\n  G: { series: Gas, window: 11/x-1 .. 12/x-1 }\n${price("adjust: yearly, formula: G / 10")}`;
const CLAUSE = '{{priceTable}}\n\n{{formula "AP"}}\n\n{{variableTable "AP"}}\n\n{{example "AP"}}';

const CASES = [
  {
    what: "a formula with its variables",
    body: `variables: { Einkauf: { label: Bezug, value: "4,321" }, Marge: "1,37" }\n${price("formula: Einkauf * Marge")}`,
    secret: /Einkauf|Bezug|Marge|4\.321|1\.37/,
    stated: ["AP"],
  },
  {
    what: "a price that a printed one rests on",
    body: `${price("formula: Vorlieferant * 2")}  Vorlieferant: { label: Geheim, unit: ct/kWh, net: "4,32" }`,
    text: '{{priceTable "AP"}}',
    secret: /Vorlieferant|Geheim|4\.32/,
    stated: ["AP"],
  },
  {
    what: "the regular price behind a waiver",
    body: price('net: "9,87", charged: { 2026-01-01: "8,00" }'),
    text: '{{net "AP"}}',
    secret: /9\.87/,
    stated: ["AP"],
  },
  { what: "the months of a mean", body: MEAN, text: CLAUSE, secret: /71\.71|72\.73/ },
  {
    what: "the working of last year's price",
    body: MEAN,
    text: `${CLAUSE}\n\n{{indexTable}}\n\n{{historyTable "AP"}}`,
    secret: /61\.61|62\.62/,
  },
  {
    what: "a cap that is not reached",
    body: `variables: { Deckel: "44,44", P: "5,00" }\n${price('formula: P * 2, charged: "min(AP; Deckel)"')}`,
    text: CLAUSE,
    secret: /Deckel|44\.44/,
  },
  {
    what: "the label and source of a value that an example prints",
    body: `variables: { P: { label: Geheim, source: Vorlieferant, value: "5,00" } }\n${price("formula: P * 2")}`,
    text: '{{example "AP"}}',
    secret: /Geheim|Vorlieferant/,
  },
  {
    what: "another model customer",
    body: `${price('net: "9,00"')}customers: { a: { label: Haus, kWh: "9000" }, b: { label: Klinikum, kWh: "4200000" } }`,
    text: '{{priceTable}}\n\n{{costTable "a"}}',
    secret: /Klinikum|4200000/,
  },
];

describe.each(CASES)("where no page prints $what", ({ body, text = "{{priceTable}}", secret, stated = [] }) => {
  test("only the archive's record has it, and the PDF verifies and equals its tariff", async () => {
    const of = await composed(body, DAY, { files, text });
    expect(Buffer.from(internalRecordOf(of)).toString()).toMatch(secret);
    expect(recordText(of)).not.toMatch(secret);
    expect(JSON.parse(recordText(of)).stated ?? { prices: [], figures: [] }).toEqual({ prices: stated, figures: [] });
    const pdf = await pdfOf(of);
    const result = await verifyPdf(pdf, "a.pdf");
    expect([result.mismatches, result.stated > 0]).toEqual([[], stated.length > 0]);
    const { clauses, values, prices } = compare(await sideOfPdf(pdf, "a.pdf"), sideOfSheet(of));
    expect([clauses, values, prices.filter(({ status }) => status !== "unchanged")]).toEqual([[], [], []]);
  });
});

test("a stated price is still compared with the pages", async () => {
  const of = await composed(CASES[0].body, DAY, { text: "{{priceTable}}" });
  const kindsWith = async (from, to) =>
    (await mismatchesOf(pdfOf(of, recordText(of).replaceAll(from, to)))).map(({ kind }) => kind);
  expect(await kindsWith("5.92", "5.93")).toContain("figure");
  expect(await kindsWith(/(5[.,])92/g, "$193")).toContain("text");
});

describe.each([false, true])("after a sheet of prices alone (copied by hand: %s)", (byHand) => {
  const office = (tariff = TARIFF) =>
    new Office({ "netz.yaml": `${tariff}template: blatt.md.hbs\n`, "blatt.md.hbs": "# Preise\n\n{{priceTable}}\n" });

  test("the price holds until its next adjustment, with no other terms and none of its working", async () => {
    const each = office();
    await each.archive("2026-01-01", { byHand });
    each.edit("werte.csv", "2025;110,0", "2025;111,0");
    expect((await each.prices("2026-07-01")).AP).toMatchObject({ net: "10.30", adjusted_on: "2026-01-01" });
    expect(await each.findings("2026-07-01", "archive-terms")).toEqual([]);
    expect(recordText((await each.build("2026-07-01")).composed)).not.toMatch(/Erdgas|AP0|G0|11[01]\.0|Tabelle/);
    expect((await each.prices("2027-01-01")).AP.net).toBe("10.75");
    expect(await each.findings("2027-01-01", "archive-terms")).toEqual([]);
  });

  test("the regular price returns when a waiver ends", async () => {
    const each = office(
      TARIFF.replace("    adjust: yearly\n", "$&    charged:\n      01.01.2026: 9,90\n      01.07.2026: none\n"),
    );
    each.files["blatt.md.hbs"] = '{{net "AP"}} und {{gross "AP"}}';
    await each.archive("2026-01-01", { byHand });
    expect((await each.prices("2026-07-01")).AP.net).toBe("10.30");
  });
});
