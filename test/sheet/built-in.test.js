import { describe, expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { refusal } from "../support/memory.js";
import { composed, monthly, wordsOf } from "../support/tariff.js";

const VARIABLES = `
decimal: comma
variables:
  B: {label: Index, source: Amt, series: B, window: m-6 .. m-4, round: 1}
  B0: 90,0
  F: {label: Faktor, formula: B/B0, round: 4}
  U: {label: Ungerundet, series: B, window: Q4/x-1}
  V: {label: Drittel, formula: B/3}
  Cap: {label: Obergrenze, formula: 7 * F, round: 2}
prices:
`;
const files = { "b.csv": monthly("B", "2025-07", ["104,7", "105,7", "106,7", "107,0", "108,0", "109,0"]) };
const said = async (prices, { day = "2026-01-01", ...options } = {}) =>
  wordsOf((await composed(VARIABLES + prices, day, { files, ...options })).document);

test("rows that take other steps than the first get an example of their own", async () => {
  const words = await said(`
  M:
    label: Messpreis
    unit: €
    adjust: yearly
    formula: M0 * B/B0
    rows:
      a: {label: neu, since: 2026-01-01, start: "50,00", with: {M0: 40}}
      b: {label: klein, with: {M0: 41}}
      c: {label: gedeckelt, with: {M0: 42}, charged: "43,00"}
      d: {label: ermäßigt, with: {M0: 43}, vat: reduced}
      e: {label: groß, with: {M0: 44}}
`);
  expect(words.match(/(?<=Berechnungsbeispiel: Messpreis, ).*/g)).toEqual(["neu", "klein", "gedeckelt", "ermäßigt"]);
  const [alike] = words.split("Auf demselben Weg")[1].split("Berechnungsbeispiel");
  expect(alike.match(/neu|klein|gedeckelt|ermäßigt|groß/g)).toEqual(["klein", "groß"]);
});

test("while a starting price holds, the sheet still states the whole clause", async () => {
  const words = await said(
    "  S: {label: Preis, unit: €, adjust: yearly, since: 2026-01-01, start: 100, formula: 100 * F}",
  );
  for (const part of ["F = B / B0", "Quelle: Amt", "90,0", "Für B zählt das Mittel", "B wird kaufmännisch"])
    expect(words).toContain(part);
});

test("a variable is worked out before the one that uses it", async () => {
  const words = await said("  P: {label: Preis, unit: €, adjust: yearly, formula: F + Cap}", {
    text: '{{example "P"}}',
  });
  expect(words.match(/^\w+(?= = )/gm)).toEqual(["F", "Cap", "P"]);
});

test("a row that needs more places than the example shows them", async () => {
  const rows = "{a: {label: klein, with: {P0: 3}}, b: {label: groß, with: {P0: 3000}}}";
  const words = await said(`  P: {label: Preis, unit: €, adjust: yearly, formula: P0 * V, rows: ${rows}}`, {
    text: '{{example "P"}}',
  });
  expect(words).toContain("P = 3 · 35,2333 =");
  expect(words).toMatch(/groß\n€\n3\.000\n35,233333\n105\.699,999\n105\.700,00/);
});

test("a starting price does not give its variables a rule of their own", async () => {
  const words = await said(
    `  S: {label: Neu, unit: €, adjust: yearly, since: 2026-01-01, start: 100, formula: U}
  P: {label: Alt, unit: €, adjust: yearly, formula: U}`,
    { text: '{{adjustmentRule}}\n\n{{adjustmentRule "S"}}' },
  );
  expect(words.match(/Für U.*/g)).toEqual(Array(2).fill("Für U zählt das Mittel im 4. Quartal des Vorjahres."));
});

test("a cap is stated with its symbols, and they are explained", async () => {
  const words = await said('  W: {label: Preis, unit: €, adjust: yearly, formula: 9 * F, charged: "min(Cap; 20)"}');
  expect(words).toContain("min(Cap; 20)");
  expect(words).toContain("Cap\nObergrenze\n8,22");
});

test("the result that a cap cuts is not called the net price", async () => {
  const words = await said('  W: {label: Preis, unit: €, adjust: yearly, formula: 9 * F, charged: "min(W; 10)"}');
  expect(words).toContain("min(10,57; 10)");
  expect(words).not.toContain("Nettopreis am");
});

test("a waiver on a gross formula is not said to come from the gross price", async () => {
  const words = await said("  W: {label: Preis, unit: €, basis: gross, formula: 119, charged: 80}");
  expect(words).toMatch(/Bruttopreis nach der Formel .*\n119,00/);
  expect(words).not.toContain("aus dem gerundeten Bruttopreis");
});

describe("the rules of several prices", () => {
  const prices = `
  AP: {label: Arbeitspreis, unit: ct/kWh, adjust: quarterly, formula: 9 * B/B0, round: 3}
  GP: {label: Grundpreis, unit: €, adjust: yearly, formula: 90 * B/B0}
  MP: {label: Messpreis, unit: €, adjust: yearly, formula: 20 * B/B0}
`;
  const rule = async (text) => (await said(prices, { text, day: "2026-04-01" })).split("\n").at(-1);

  test("say once what they share", async () => {
    expect(await rule("{{adjustmentRule}}")).toBe(
      "Der „Arbeitspreis“ wird vierteljährlich zum 1. Januar, 1. April, 1. Juli und 1. Oktober angepasst, das nächste Mal zum 1. Juli 2026. " +
        "„Grundpreis“ und „Messpreis“ werden jährlich zum 1. Januar angepasst, das nächste Mal zum 1. Januar 2027. " +
        "Stand der Berechnung ist der 1. Januar 2026. Für B zählt das Mittel vom 6. bis zum 4. Monat vor der Anpassung.",
    );
    expect(await rule("{{roundingRule}}")).toBe(
      "B wird kaufmännisch auf eine Nachkommastelle gerundet. " +
        "Der Nettopreis für den „Arbeitspreis“ wird kaufmännisch auf drei Nachkommastellen gerundet. " +
        "Die Nettopreise für „Grundpreis“ und „Messpreis“ werden kaufmännisch auf zwei Nachkommastellen gerundet. " +
        "Die zugehörigen Bruttopreise werden aus dem gerundeten Nettopreis berechnet und ebenso gerundet.",
    );
  });

  test("name no price where all agree", async () => {
    expect(await rule('{{adjustmentRule "GP" "MP"}}')).toMatch(/^Die Preise werden jährlich/);
  });
});

describe("the letter", () => {
  const dateOf = async (fields) => {
    const body = `${fields}\nprices:\n  A: {label: Wärme, unit: ct/kWh, net: 10}`;
    return plainText((await composed(body, "2026-01-01", { template: "letter" })).document.dateline).replaceAll(
      "\u00a0",
      " ",
    );
  };

  test("has its own date, or else that of the prices", async () => {
    expect(await dateOf("fields: {letter_date: 14.11.2025}")).toBe("14. November 2025");
    expect(await dateOf("")).toBe("1. Januar 2026");
  });

  test("does not keep last year's date", async () => {
    expect((await refusal(() => dateOf("fields: {letter_date: 14.11.2024}")))[0].code).toBe("stale-letter-date");
  });
});
