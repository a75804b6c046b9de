import { describe, expect, test } from "vitest";
import { plainText } from "../../src/sheet/text.ts";
import { windowRule } from "../../src/sheet/wording/periods.ts";
import { parseRelativePeriod } from "../../src/tariff/window.ts";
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

test.each([
  ["q-2", "der Wert im vorletzten Quartal vor der Anpassung"],
  ["q-4 .. q-1", "das Mittel vom viertletzten bis zum letzten Quartal vor der Anpassung"],
  ["x-2", "der Wert im vorletzten Kalenderjahr vor der Anpassung"],
  ["m-12 .. m-1", "das Mittel vom 12. bis zum letzten Monat vor der Anpassung"],
  ["m-3 .. m", "das Mittel vom 3. Monat vor der Anpassung bis zum Monat der Anpassung"],
  ["07/x-1 .. 09/x-1", "das Mittel von Juli bis September des Vorjahres"],
  ["10/x-2 .. 09/x-1", "das Mittel von Oktober des vorletzten Jahres bis September des Vorjahres"],
  ["Q2/x-1", "der Wert im 2. Quartal des Vorjahres"],
])("the window %s is %s", (window, words) => {
  const periods = window.split(" .. ").map(parseRelativePeriod);
  expect(windowRule({ first: periods[0], last: periods.at(-1) }, false)).toBe(words);
});

test("VAT that is not the rate times netto says what it is", async () => {
  // 10,877 · 19 % is 2,067, but 12,94 − 10,877 is 2,063.
  const words = await said('  P: {label: Preis, unit: ct/kWh, formula: "10,877", round: 3, gross_round: 2}');
  expect(words).toContain("Umsatzsteuer 19 % (Bruttopreis minus Nettopreis)\n2,063");
});

describe("a waiver", () => {
  const body = (keys) => `
variables:
  G: {label: Gas, role: fuel, value: {2025: 100, 2026: 120}}
prices:
  P: {label: Preis, unit: ct/kWh, adjust: yearly, ${keys}}`;
  const on = async (day, keys) => wordsOf((await composed(body(keys), day)).document);

  test("that begins after the adjustment is not dated back to it", async () => {
    const keys = "formula: G / 10, charged: {01.03.2026: 11}";
    expect(await on("2026-02-01", keys)).toContain(
      "zum 1. Januar 2026 änderte sich der Nettopreis von 10,00 auf 12,00",
    );
    expect(await on("2026-03-01", keys)).toContain(
      "Gegenüber dem Stand vor dem 1. Januar 2026 änderte sich der Nettopreis von 10,00 auf 11,00",
    );
  });

  test.each([
    ["formula", "Nettopreis am 1. Januar 2025 ohne Verzicht oder Obergrenze\n10,00"],
    ["charged", "Nettopreis am 1. Januar 2025\n9,00"],
  ])("is named where a chain passes over it: continues_from %s", async (from, words) => {
    const chain = "since: 01.01.2025, start: 10, formula: previous(P) * G/previous(G)";
    expect(await on("2026-01-01", `${chain}, charged: {2025: 9}, continues_from: ${from}`)).toContain(words);
  });
});

test("a new price is part of the change, and an undated one is not", async () => {
  const prices = `
  A: {label: Wärme, unit: ct/kWh, net: {01.01.2025: 10, 01.01.2026: 11}}
  N: {label: Umlage, unit: ct/kWh, net: 1, since: 01.01.2026}
  M: {label: Mahnung, unit: €, net: 2}`;
  const words = await said(prices, { text: "{{changeTable gross=true}}" });
  expect(words).toContain("Umlage\nct/kWh\n–\n1,19");
  expect(words).not.toContain("Mahnung");
});

test.each(["sheet", "letter"])("the %s of a contract says which it is", async (template) => {
  const cells = { id: "K_1*2", address: "Erika Beispiel" };
  const contract = { names: Object.keys(cells), get: (name) => cells[name] };
  const prices = "  A: {label: Wärme, unit: ct/kWh, net: 10}";
  expect((await said(prices, { template, contract })).split("\n")).toContain("Vertrag K_1*2");
  expect(await said(prices, { template })).not.toContain("Vertrag");
});
