import { describe, expect, test } from "vitest";
import { edited, jsonOf, TARIFF } from "./support.js";

const clausesAfter = async (...edits) => {
  const { clauses } = await jsonOf({}, { body: edited(TARIFF, ...edits) });
  return clauses.map(({ aspect, variable }) => [aspect, variable].filter(Boolean).join(" "));
};

test.each([
  ["weight", "0,2 + 0,5", "0,3 + 0,4"],
  ["formula", "0,2 + 0,5", "0,2 - 0,5"],
  ["formula", "G/G0", "round(G/G0; 2)"],
  ["formula", "G/G0", "G0/G"],
  ["base-price AP0", "AP0: 10,00", "AP0: 11,00"],
  ["base-value G0", "G0: 100,0", "G0: 101,0"],
  ["window G", "window: x-1", "window: x-2"],
  ["source G", "Gasbörse", "Ölbörse"],
  ["series G", "series: Gas", "series: Neu"],
  ["role G", "role: fuel", "role: cost"],
  ["rounding G", "series: Gas", "series: Gas\n    round: 0"],
  ["rounding", "adjust: yearly", "adjust: yearly\n    round: down 2"],
  ["gross-rounding", "adjust: yearly", "adjust: yearly\n    gross_from: exact"],
  ["schedule", "adjust: yearly", "adjust: quarterly"],
  ["cap", "adjust: yearly", "adjust: yearly\n    charged: AP0 * 1,1"],
])("flags %s: %j becomes %j", async (flagged, from, to) => {
  expect(await clausesAfter([from, to])).toEqual([flagged]);
});

test.each([
  "AP = AP₀ × [0,20 + 50 % · G ÷ G_0 + 0,3 * M/M0]",
  "(0,3 * (M/M0) + (G/G0 * 0,5) + 0,2) * AP0",
  "AP0 * (0,2 - (-(0,5 * G/G0) - 0,3 * M/M0))",
])("a respelling is no change of the clause: %s", async (formula) => {
  expect(await clausesAfter(["AP0 * (0,2 + 0,5 * G/G0 + 0,3 * M/M0)", formula])).toEqual([]);
});

test("new index values stand apart from clauses", async () => {
  const text = '{{priceTable}}\n\n{{variableTable "AP"}}\n\n{{example "AP"}}\n\n{{indexTable}}';
  const { clauses, values, wording } = await jsonOf({ day: "2025-01-01", text }, { text });
  expect({ clauses, wording }).toEqual({ clauses: [], wording: [] });
  expect(values.map((each) => `${each.name} ${each.old} ${each.new}`)).toEqual(["G 120.0 132.0", "M 130.0 135.0"]);
});

test("a rebasing is named as such, once", async () => {
  const body = edited(TARIFF, ["series: Gas", "series: Neu"], ["G0: 100,0", "G0: 50,0"]);
  expect((await jsonOf({}, { body })).clauses).toEqual([
    {
      aspect: "rebasing",
      variable: "G",
      prices: ["AP"],
      old: "Reihe Gas, Basiswert 100,0",
      new: "Reihe Neu, Basiswert 50,0",
    },
  ]);
});

test("another index from another source is no rebasing", async () => {
  const edits = [
    ["series: Gas", "series: Neu"],
    ["G0: 100,0", "G0: 50,0"],
    ["Gasbörse", "Ölbörse"],
  ];
  expect(await clausesAfter(...edits)).toEqual(["series G", "source G", "base-value G0"]);
});

test("a weight in a variable is part of the clause, and a value by year is not", async () => {
  const variables =
    "  a:\n    value: { 2020-01-01: '0,5', 2026-01-01: '0,6' }\n  C:\n    value: { 2025: 55, 2026: 60 }\nprices:";
  const body = edited(TARIFF, ["prices:", variables], ["0,5 * G/G0", "a * G/G0 + C/1000"]);
  const { clauses, values } = await jsonOf({ body, day: "2025-01-01" }, { body });
  expect(clauses).toMatchObject([{ aspect: "constant", variable: "a", old: "0,5", new: "0,6" }]);
  expect(values.map(({ name }) => name)).toContain("C");
});

test("a formula that is not yet in force is no difference", async () => {
  const formula = "AP0 * (0,2 + 0,5 * G/G0 + 0,3 * M/M0)";
  const body = edited(TARIFF, [formula, `\n      2020-01-01: ${formula}\n      2030-01-01: AP0 * G/G0`]);
  expect((await jsonOf({}, { body })).differs).toBe(false);
});

test("a chain that moves to a new series is rebased without a base value", async () => {
  const body = edited(
    TARIFF,
    ["AP0 * (0,2 + 0,5 * G/G0 + 0,3 * M/M0)", "previous(AP) * G/previous(G)\n    since: 2024-01-01\n    start: 10,00"],
    ["series: Gas", "series: { 2020-01-01: Gas, 2026-01-01: Neu }"],
  );
  const { clauses } = await jsonOf({ body, day: "2025-01-01" }, { body });
  expect(clauses).toMatchObject([{ aspect: "rebasing", old: "Reihe Gas", new: "Reihe Neu" }]);
});

test("a chain's start price is part of its clause", async () => {
  const formula = "previous(AP) * G/previous(G)\n    since: 2024-01-01\n    start: 10,00";
  const body = edited(TARIFF, ["AP0 * (0,2 + 0,5 * G/G0 + 0,3 * M/M0)", formula]);
  const { clauses } = await jsonOf({ body }, { body: edited(body, ["start: 10,00", "start: 11,00"]) });
  expect(clauses).toMatchObject([{ aspect: "base-price", new: "Anfangspreis 11,00 ct/kWh" }]);
});

test.each([
  ["in percent", "unit: '%'"],
  ["that a series only confirms", "series: Gas, window: 2023"],
])("a dated value %s may be a weight", async (_, keys) => {
  const variable = `  a: { ${keys}, value: { 2020-01-01: 50, 2026-01-01: 60 } }\nprices:`;
  const body = edited(TARIFF, ["prices:", variable], ["0,5 * G/G0", "a/100 * G/G0"]);
  const { clauses } = await jsonOf({ body, day: "2025-01-01" }, { body });
  expect(clauses).toMatchObject([{ aspect: "constant", variable: "a" }]);
});

describe("from a starting price to the first adjustment", () => {
  const keys = "since: 2025-01-01\n    start: 11,00\n    charged: min(AP; previous(AP) * 1,05)";
  const body = edited(
    TARIFF,
    ["adjust: yearly", `adjust: yearly\n    ${keys}\n    continues_from: charged`],
    ["G0: 100,0", "G0: { value: 100, source: Amt, window: 2020 }"],
  );
  const clausesTo = async (...edits) => {
    const { clauses } = await jsonOf({ body, day: "2025-01-01" }, { body: edited(body, ...edits) });
    return clauses.map(({ aspect }) => aspect);
  };

  test("a cap that only now has a price to look back on is not new", async () => {
    expect(await clausesTo()).toEqual([]);
  });

  test.each([
    ["cap", "1,05", "1,10"],
    ["base-price", "AP0: 10,00", "AP0: 10,50"],
    ["base-value", "value: 100", "value: 90"],
  ])("flags %s", async (aspect, from, to) => {
    expect(await clausesTo([from, to])).toEqual([aspect]);
  });
});
