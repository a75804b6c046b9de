import { describe, expect, test } from "vitest";
import { monthly } from "../support/tariff.js";
import { found } from "./support.js";

const priced = (variables, keys = "") => `
variables:
  ${variables}
prices:
  P:
    label: Preis
    unit: €/Jahr
    adjust: yearly
    formula: 10,00 * I/I0
    ${keys}
`;
const csv = (text) => ({ files: { "i.csv": text } });

describe("base-value", () => {
  const series = csv(monthly("I", "2020-01", ["101,0", "101,1", "101,3"]));
  const stated = (keys) => found("base-value", priced(`I: { series: I, window: 03/2020 }\n  I0: { ${keys} }`), series);

  test.each([
    'value: "101,1", series: I, window: 01/2020 .. 03/2020',
    'value: "101,13", series: I, window: 01/2020 .. 03/2020',
    'value: "101,10", series: I, window: 01/2020 .. 03/2020, round: 1',
    'value: "101,0", series: I, window: 01/2020 .. 02/2020, round: down 1',
    'value: "101,1", series: I, in_force: 15.02.2020',
    'value: "88,0", series: I, window: 2010',
    'value: "88,0", series: I, in_force: 01.07.2007',
    'value: "88,0"',
  ])("is quiet on %s", async (keys) => expect(await stated(keys)).toEqual([]));

  test.each([
    ['value: "101,10", series: I, window: 01/2020 .. 03/2020', "101,10", "101,13"],
    ['value: "101,1", series: I, window: 01/2020 .. 03/2020, round: 2', "101,1", "101,13"],
    ['value: "101,2", window: 01/2020 .. 03/2020', "101,2", "101,1"],
  ])("reports %s", async (keys, typed, computed) => {
    expect(await stated(keys)).toEqual([
      `error t.yaml:7 I0 is stated as ${typed}, but series I gives ${computed} for the stated period.`,
    ]);
  });

  test("is quiet on a base value that is rounded like its index", async () => {
    const variables = `I: { series: I, window: 03/2020, round: down 1 }\n  I0: { value: "101,0", window: 01/2020 .. 02/2020 }`;
    expect(await found("base-value", priced(variables), series)).toEqual([]);
  });

  test("a series that does not exist is a warning", async () => {
    expect(await stated('value: "101,1", series: J, window: 2020')).toEqual([
      expect.stringMatching(/^warning .* I0 cannot be compared/),
    ]);
  });
});

describe("published", () => {
  const series = csv("Zeitraum;I\n2023;104,0\n2024;110,0\n2025;112,0\n");
  const variables = "I: { series: I, window: x-1 }\n  I0: 100";
  const published = (entries) => found("published", priced(variables, `published: { ${entries} }`), series);

  test("says which price the tariff does not reproduce", async () => {
    expect(await published('2024-01-01: "10,4", 2025-01-01: "11,01"')).toEqual([
      "error t.yaml:14 For 2025-01-01, P was published as 11,01 €/Jahr, but the tariff gives 11,00 €/Jahr.",
    ]);
  });

  test("does not pass a price that it cannot compute", async () => {
    expect(await published('2020-01-01: "9,00"')).toEqual([expect.stringMatching(/^warning .* cannot be computed/)]);
  });

  test("a chain's first price is its start, and the next is checked against it", async () => {
    const chain = priced(variables, 'published: { 2024-01-01: "52,00", 2025-01-01: "55,10" }');
    expect(await found("published", chain.replace("10,00 * I/I0", "previous(P) * I/previous(I)"), series)).toEqual([
      expect.stringContaining("published as 55,10 €/Jahr, but the tariff gives 55,00"),
    ]);
  });
});

describe("stale-value", () => {
  test.each([
    [["2022-04-01", "2024-03-01"], 0, "a wage step less than two years ago"],
    [["2019-04-01", "2023-03-01"], 1, "no step for nearly three years"],
    [["2019-04-01", "2023-03-01", "2026-06-01"], 0, "a later step shows that the series is kept up"],
    [["2023-01-01", "2024-01-01", "2025-01-01"], 1, "a yearly value is missing"],
    [["2025-04-01", "2025-07-01", "2025-10-01"], 0, "a quarterly value may not be out yet"],
    [["2024-10-01", "2025-01-01", "2025-04-01"], 1, "three quarters are missing"],
  ])("%j gives %i: %s", async (days, count) => {
    const series = csv(`Zeitraum;I\n${days.map((day) => `${day};100,5`).join("\n")}\n`);
    expect(await found("stale-value", priced("I: { series: I, in_force: d }\n  I0: 100"), series)).toHaveLength(count);
  });

  test("last year's CO₂ price lives on under a date", async () => {
    const body = priced("I:\n    value: { 2023-01-01: 30, 2024-01-01: 45, 2025-01-01: 55 }\n  I0: 25");
    expect(await found("stale-value", body)).toEqual([
      "error t.yaml:7 The last value for I dates from 2025-01-01 and is still used for 2026-01-01.",
    ]);
    expect(await found("stale-value", body, { day: "2025-12-31" })).toEqual([]);
  });

  test("a base value may be old", async () => {
    expect(await found("stale-value", priced("I: 120\n  I0:\n    value: { 2010-01-01: 90, 2015-01-01: 95 }"))).toEqual(
      [],
    );
  });
});

test.each([
  ["window: 12/x-2 .. 11/x-1", 0],
  ["window: x-1", 1],
  ["window: 01/x .. 03/x", 1],
  ["window: x-1, unit: €/MWh", 0],
  ["window: 01/x, unit: €/t", 0],
])("late-window: %s gives %i", async (keys, count) => {
  const series = csv(monthly("I", "2024-12", Array(16).fill("100,5")));
  expect(await found("late-window", priced(`I: { series: I, ${keys} }\n  I0: 100`), series)).toHaveLength(count);
});

describe("jump", () => {
  const jumps = (values, base = "100") =>
    found(
      "jump",
      priced(`I: { series: I, window: 05/x-1 .. 07/x-1 }\n  I0: ${base}`),
      csv(monthly("I", "2025-01", values.split(" "))),
    );

  test("a drop in a calm series before the window looks like a rebasing", async () => {
    expect(await jumps("120,1 120,4 120,6 104,9 105,0 105,2 105,3")).toEqual([
      "error i.csv:5 I (2025-04) jumps from 120,6 to 104,9.",
    ]);
  });

  test("a market in turmoil does not", async () => {
    expect(await jumps("180,0 260,5 410,2 520,9 380,0 300,2 240,3")).toEqual([]);
  });

  test("a slipped comma in the base value", async () => {
    expect(await jumps("120,1 120,4 120,6 120,9 121,0 121,2 121,3", "10,12")).toHaveLength(1);
  });

  test.each([
    ["25,00", 1],
    ["5,00", 0],
  ])("a fee that goes from 2,50 to %s gives %i", async (now, count) => {
    const body = `prices:\n  fee:\n    label: Mahnung\n    unit: €\n    net: { 2024-01-01: "2,50", 2025-01-01: "${now}" }`;
    expect(await found("jump", body)).toHaveLength(count);
  });

  test("a price that is ten times the published one", async () => {
    expect(await found("jump", priced("I: 120\n  I0: 100", 'published: { 2025-01-01: "1,15" }'))).toEqual([
      "error t.yaml:9 P jumps from 1,15 to 12,00.",
    ]);
  });
});

test.each([
  ["yearly", "quarterly", 1],
  ["quarterly", "yearly", 0],
  ["yearly", "yearly", 0],
  ["daily", "quarterly", 0],
])("lagging-price: a %s price that uses a %s one gives %i", async (outer, inner, count) => {
  const body = `
prices:
  EP: { label: Emissionspreis, unit: ct/kWh, adjust: ${inner}, formula: 1 + 1 }
  AP: { label: Arbeitspreis, unit: ct/kWh, adjust: ${outer}, formula: 8 + EP }
`;
  expect(await found("lagging-price", body)).toHaveLength(count);
});
