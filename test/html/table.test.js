import { expect, test } from "vitest";
import { renderHtml } from "../../src/html/render.ts";
import { documentOf, plainStyle, tablesSheet } from "../support/documents.js";
import { composed, monthly } from "../support/tariff.js";

const rowsOf = async (document) =>
  (await renderHtml(document, { style: plainStyle }))
    .match(/<tr.*?<\/tr>/gs)
    .map((html) => html.replace(/(<[^>]*>)+/g, " ").trim());

async function rowsFor(text, weights = "") {
  const body = `
variables:
  G: { series: Gas, window: 01/x-1 .. 05/x-1, ${weights} }
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, adjust: yearly, formula: G }
`;
  const files = { "gas.csv": monthly("Gas", "2025-01", ["10,1", "10,2", "10,3", "10,4", "10,5"]) };
  return rowsOf((await composed(body, "2026-01-01", { text, files })).document);
}

test("months that stand side by side on paper are one list in their order, with the sum last", async () => {
  const months = ["Januar", "Februar", "März", "April", "Mai"];
  expect((await rowsFor("{{indexTable}}")).slice(0, 7)).toEqual([
    "Monat Wert",
    ...months.map((month, at) => `${month} 2025 10,${at + 1}`),
    "Summe 51,5",
  ]);
  expect((await rowsFor("{{indexTable}}", "weights: [1, 1, 1, 1, 2]")).slice(5, 7)).toEqual([
    "Mai 2025 2 10,5",
    "Summe aus Wert mal Gewicht 62,0",
  ]);
});

test.each(["ab | bis | ab | bis", "Monat | Wert | Monat | Wert", "Preis | netto | Preis | brutto"])(
  "a template's table under %s keeps its columns",
  async (head) => {
    const rows = await rowsFor(`| ${head} |\n|-|-|-|-|\n| a | b | c | d |\n| e | f | g | h |`);
    expect(rows.slice(1)).toEqual(["a b c d", "e f g h"]);
  },
);

test("a head of two rows has its spans, and on a phone each value has both names", async () => {
  const html = await renderHtml(documentOf(tablesSheet.blocks.slice(0, 1)), { style: plainStyle });
  const heads = Array.from(
    html.matchAll(/<th scope="col"( \w+span="2")?[^>]*>(?:<div>)?(\w+)/g),
    ([, span = "", name]) => name + span,
  );
  expect(heads).toEqual([
    'Verbrauch rowspan="2"',
    'Grundpreis colspan="2"',
    'Arbeitspreis colspan="2"',
    "netto",
    "brutto",
    "netto",
    "brutto",
  ]);
  expect(await renderHtml(tablesSheet, { style: plainStyle })).toContain(
    'data-label="ab 2.500 Stunden, Leistungspreis, brutto"',
  );
});
