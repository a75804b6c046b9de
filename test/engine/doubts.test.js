import { describe, expect, test } from "vitest";
import { calculated, composed, monthly, priced, wordsOf } from "../support/tariff.js";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";

const DAY = "2026-01-01";
const tariff = (keys) => `
variables:
  I: { label: Gasindex, ${keys} }
  I0: 100
prices:
  P: { label: Preis, unit: €/Jahr, adjust: yearly, formula: 100 * I/I0 }
`;
const YEAR = "series: I, window: x-1";
const months = (values) => monthly("I", "2025-01", values.split(" "));
const calm = (changes = {}) =>
  months(Array.from({ length: 12 }, (_, at) => changes[at + 1] ?? `${120 + (at >> 1)},${at % 2 ? 5 : 0}`).join(" "));

async function doubts(keys, csv) {
  const report = new Report();
  await calculated(tariff(keys), DAY, { files: csv && { "i.csv": csv }, report }).catch(report.absorb);
  return report.diagnostics.map(({ severity, code, span }) => `${severity} ${code} ${span.line}`);
}

describe("a series", () => {
  test.each([
    ["a lost comma in the newest value", { 12: "1255" }, [13]],
    ["a slipped comma, and not the value after it", { 5: "12,20" }, [6]],
    ["two slips in a row", { 5: "1220", 6: "1225" }, [6, 7]],
    ["a slip in the first value, which only the second can tell", { 1: "1200" }, [2, 3]],
    ["swapped digits in the first value", { 1: "102,0" }, [2, 3]],
    ["swapped digits", { 7: "132,0" }, [8]],
    ["a minus", { 3: "-121,0" }, [4]],
    ["placeholders", { 11: "0", 12: "0" }, [12, 13]],
    ["a new level", { 10: "108,0", 11: "108,2", 12: "108,5" }, [11]],
    ["a stretch from another column", { 5: "165,0", 6: "165,2", 7: "165,5" }, [6]],
  ])("stops at %s", async (_, changes, lines) => {
    expect(await doubts(YEAR, calm(changes))).toEqual(lines.map((line) => `error doubtful-value ${line}`));
  });

  test.each([
    ["a calm year", calm()],
    ["an energy crisis", months("100 110 135 180 175 260 410 520 380 300 320 240")],
    ["a rate around zero", months("0,5 0,2 -0,1 -0,2 0,1 0,9 -0,3 0 0,1 -0,4 0,6 1,5")],
    ["a slip outside the window", `${calm()}2026-01;1260\n`],
  ])("passes %s", async (_, csv) => expect(await doubts(YEAR, csv)).toEqual([]));

  test("the message has the neighbours, and its line confirms that value for that period only", async () => {
    const [{ message, hint }] = await refusal(() =>
      calculated(tariff(YEAR), DAY, { files: { "i.csv": calm({ 12: "1010,5" }) } }),
    );
    expect(message.en).toMatch(/1\.010,5 \(December 2025\).*124,5 \(October 2025\); 125,0 \(November 2025\)/);
    const keys = `${YEAR}, ${/confirmed: .*/.exec(hint.en)[0]}`;
    expect(await doubts(keys, calm({ 12: "1010,50" }))).toEqual([]);
    expect(await doubts(keys, calm({ 12: "1100,5" }))).toEqual(["error doubtful-value 13"]);
    expect(await doubts(keys, calm({ 11: "1010,5" }))).toEqual(["error doubtful-value 12"]);
  });

  test("a confirmed new level is not doubted again with its next value", async () => {
    expect(await doubts(`${YEAR}, confirmed: { 10/2025: 900 }`, calm({ 10: "900", 11: "902", 12: "905" }))).toEqual([]);
  });

  test("a draft goes on, and says so on the sheet", async () => {
    const report = new Report();
    const { document } = await composed(tariff(YEAR), DAY, {
      files: { "i.csv": calm({ 12: "1255" }) },
      draft: true,
      report,
    });
    expect(wordsOf(document)).toMatch(/Zweifelhafte Werte\..*Gasindex \(Dezember 2025\)/);
    expect(report.diagnostics).toMatchObject([{ severity: "warning", code: "doubtful-value" }]);
  });
});

test.each([
  ["60", true],
  ["600", false],
  ["-60", false],
  ["0", false],
  ["6", false],
])("a CO₂ price of %s passes: %s", async (price, passes) => {
  const keys = `value: { 2021: 25, 2022: 30, 2023: 30, 2024: 45, 2025: 55, 2026: ${price} }`;
  expect(await doubts(keys)).toEqual(passes ? [] : ["error doubtful-value 6"]);
  expect(await doubts(`${keys}, confirmed: { 2026: ${price} }`)).toEqual([]);
});

test.each([
  ["a price that began at zero", "value: { 2019: 0, 2020: 0, 2024: 45, 2025: 55, 2026: % }", "0 60", "600 -60"],
  [
    "a wage after calm years",
    "value: { 2022: 3130, 2023: 3170, 2024: 3230, 2025: 3290, 2026: % }",
    "3652",
    "3920 2930",
  ],
  ["a rate", 'unit: "%", value: { 2024: "3,1", 2025: "2,5", 2026: "%" }', "0 7,5 -0,5", "28"],
])("%s may be some things and not others", async (_, keys, sound, slipped) => {
  const found = (value) => doubts(keys.replace(/%(?="? })/, value));
  for (const value of sound.split(" ")) expect(await found(value)).toEqual([]);
  for (const value of slipped.split(" ")) expect(await found(value)).toEqual(["error doubtful-value 6"]);
});

test.each([
  ["2024-06", "127,0 127,5 128,0 128,5", []],
  ["2024-06", "133,0 133,5 134,0 134,5", ["error doubtful-value 9"]],
  ["2024-05", "127,0 127,5 128,0 128,5", ["error doubtful-value 9"]],
])("a level that holds has more room at New Year: %s, %s", async (start, level, expected) => {
  const csv = monthly("I", start, `118 118,5 119 119 119,5 120 120,5 ${level}`.split(" "));
  expect(await doubts("series: I, window: 10/2024 .. 03/2025", csv)).toEqual(expected);
});

test.each([
  ['2024: "0,186", 2025: "0,299", 2026: 0', []],
  ['2026: 0, 2027: "0,059"', []],
  ['2024: "0,186", 2025: "0,299", 2026: "2,89"', ["doubtful-value"]],
  ['2024: "0,186", 2025: "0,299", 2026: "-0,289"', ["doubtful-value"]],
])("a levy may start and end, but not slip: %s", async (values, codes) => {
  const report = new Report();
  await calculated(tariff(`value: { ${values} }`).replace("Gasindex", "Gasspeicherumlage"), DAY, { report }).catch(
    report.absorb,
  );
  expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
});

describe("a wage", () => {
  const IN_FORCE = "series: Lohn, in_force: d";
  const wages = (last) => `Datum;Reihe;Wert\n01.03.2023;Lohn;3250,00\n01.03.2024;Lohn;3361,47\n${last}\n`;

  test.each([
    ["01.06.2025;Lohn;3600,00", []],
    ["01.06.2025;Lohn;6300,00", ["error doubtful-value 4"]],
    ["01.06.2025;Lhon;3600,00", ["error misspelt-series 4"]],
    ["01.06.2025;L0hn;3600,00", ["error misspelt-series 4"]],
    ["01.06.2026;Lhon;3600,00", []],
    ["01.06.2025;Strom;36,00", []],
    ["01.06.2025;Lohn 6;3600,00", []],
    ["01.06.2025;Lohn;3361,47\n01.06.2025;Lehn;3600,00", []],
  ])("%j gives %j", async (last, expected) => expect(await doubts(IN_FORCE, wages(last))).toEqual(expected));

  test("years between a base value and the next one are no step", async () => {
    expect(await doubts(IN_FORCE, "Datum;Lohn\n01.01.2010;1900\n01.01.2026;3400\n01.04.2026;3450\n")).toEqual([]);
  });

  test("is confirmed under the day that the file gives", async () => {
    const files = { "i.csv": wages("01.06.2025;Lohn;6300,00") };
    const { P } = await priced(tariff(`${IN_FORCE}, confirmed: { 01.06.2025: 6300 }`), DAY, { files });
    expect(P.net).toBe("6300.00");
  });
});

describe("trading days", () => {
  const QUARTER = "series: I, window: 07/x-1 .. 09/x-1";
  const days = (isKept) => {
    const all = Array.from({ length: 92 }, (_, at) => new Date(Date.UTC(2025, 6, 1 + at)));
    const kept = all.filter(
      (day) => day.getUTCDay() % 6 !== 0 && isKept(day.toISOString().slice(5, 10), day.getUTCDay()),
    );
    return `Datum;I\n${kept.map((day) => `${day.toISOString().slice(0, 10)};30,5`).join("\n")}\n`;
  };

  test.each([
    ["a late start", (day) => day > "07-27", ["error days-missing 5"]],
    ["a week of holidays", (day) => day < "08-11" || day > "08-17", []],
    ["Tuesdays only", (_, weekday) => weekday === 2, []],
  ])("%s", async (_, isKept, expected) => expect(await doubts(QUARTER, days(isKept))).toEqual(expected));

  test("a late start shows in a file of one month too", async () => {
    const csv = days((day) => day > "09-25");
    expect(await doubts("series: I, window: 09/x-1", csv)).toEqual(["error days-missing 4"]);
  });

  test("an early end stops the price, unless the clause says how many days do", async () => {
    const csv = days((day) => day < "09-03");
    expect(await doubts(QUARTER, csv)).toContain("error days-missing 47");
    expect(await doubts(`${QUARTER}, min_days: 2`, csv)).toEqual(["warning series-ends-early 6"]);
  });
});
