import { expect, test } from "vitest";
import { amountChange } from "../../src/engine/price-change.ts";
import { Amount } from "../../src/values/amount.ts";
import { causesOf, changeOf, price, VARIABLES, yearly } from "./support.js";

const CLAUSE = "10 * (0,5 * G/G0 + 0,5 * M/M0)";
const CHAIN = "previous(P) * (0,5 * G/previous(G) + 0,5 * M/previous(M))";
const chained = (id, formula, ...keys) => yearly(id, formula, "since: 01.01.2023", "start: 10,00", ...keys);

test.each([
  { why: "a weighted sum", prices: yearly("P", CLAUSE), causes: { G: "0.6000", M: "0.6500" }, fuel: "48.0" },
  {
    why: "fuel inside a shared factor counts",
    more: "  F:\n    formula: 0,5 * G/G0 + 0,5 * M/M0\n",
    prices: yearly("P", "10 * F"),
    causes: { G: "0.6000", M: "0.6500" },
    fuel: "48.0",
  },
  {
    why: "a rounded factor moves as it is rounded: 1,3 to 1,3 or 1,3 to 1,4",
    more: "  F:\n    formula: 0,5 * G/G0 + 0,5 * M/M0\n    round: 1\n",
    prices: yearly("P", "10 * F"),
    causes: { G: "0.5000", M: "0.5000" },
    fuel: "50.0",
  },
  {
    why: "fuel inside another price counts",
    prices: yearly("Q", CLAUSE) + yearly("P", "2 * Q"),
    causes: { G: "1.2000", M: "1.3000" },
    fuel: "48.0",
  },
  {
    why: "the base price is a cause of its own",
    more: "  P0:\n    value: { 01.01.2020: 10, 01.01.2026: 20 }\n",
    prices: yearly("P", "P0 * G/G0"),
    causes: { P0: "12.6000", G: "1.8000" },
    fuel: "12.5",
  },
  {
    why: "a variable that comes with a new formula is part of the clause",
    prices: yearly("P", "\n      01.01.2020: 10 * G/G0\n      01.01.2026: 10 * G/G0 + M/M0"),
    causes: { G: "1.2000", "(clause)": "1.4300" },
    fuel: "45.6",
  },
  {
    why: "a formula that is only spelled anew causes nothing",
    prices: yearly("P", "\n      01.01.2020: 10 * G/G0\n      01.01.2026: 10,0 * (G/G0)"),
    causes: { G: "1.2000" },
    fuel: "100.0",
  },
  {
    why: "a chain's cause is the index, not the old price",
    prices: yearly("P", CHAIN, "since: 01.01.2025", "start: 10,00"),
    causes: { G: "0.5000", M: "0.5000" },
    fuel: "50.0",
  },
  {
    why: "a chain is followed over each adjustment: 10, 15, 12, 13,20",
    from: "2023-01-01",
    prices: chained("P", "previous(P) * G/previous(G)"),
    causes: { G: "3.2000" },
    fuel: "100.0",
  },
  {
    why: "a chain can be compared backwards",
    from: "2026-01-01",
    to: "2024-01-01",
    prices: chained("P", "previous(P) * G/previous(G)"),
    causes: { G: "1.8000" },
    fuel: "100.0",
  },
  {
    why: "fuel inside another, chained price counts",
    prices: chained("Q", "previous(Q) * G/previous(G)") + yearly("P", "Q + M/M0"),
    causes: { G: "1.2000", M: "0.1300" },
    fuel: "90.2",
  },
  {
    why: "a chain that goes on from a published price",
    prices: chained("P", "previous(P) * G/previous(G)", "published: { 01.01.2025: 13 }"),
    causes: { "(published)": "1.0000", G: "1.3000" },
    fuel: "56.5",
  },
  {
    why: "a chain whose old index is a variable of its own",
    more: "  Alt: { series: Gas, window: x-2 }\n",
    prices: chained("P", "previous(P) * G/Alt"),
    causes: { G: "1.2000" },
    fuel: "100.0",
  },
  {
    why: "a fixed yearly rise",
    prices: chained("P", "previous(P) * 1,1"),
    causes: { "(step)": "1.2100" },
    fuel: "0.0",
  },
  {
    why: "a chain whose ratio is a variable",
    more: "  F:\n    formula: G/previous(G)\n",
    prices: chained("P", "previous(P) * F"),
    causes: { G: "1.2000" },
    fuel: "100.0",
  },
  {
    why: "a clause that reads its old price only to cap the rise",
    prices: chained("P", "min(10 * G/G0; 2 * previous(P))"),
    causes: { G: "1.2000" },
    fuel: "100.0",
  },
  {
    why: "a start price stands for the base values",
    prices: yearly("P", CLAUSE, "since: 01.01.2025", "start: 10,00"),
    causes: { G: "1.6000", M: "2.1500" },
    fuel: "42.7",
  },
  {
    why: "also where it lies nearer to the new price than to the base price",
    prices: yearly("P", CLAUSE, "since: 01.01.2025", "start: 13,00"),
    causes: { G: "1.6000", M: "2.1500", "(step)": "-3.0000" },
    fuel: "213.3",
  },
  {
    why: "a start price that the formula gave on its first day stands for that day's values",
    prices: yearly("P", CLAUSE, "since: 01.01.2025", "start: 12,50"),
    causes: { G: "0.6000", M: "0.6500" },
    fuel: "48.0",
  },
  {
    why: "also where it is built on another price",
    prices: yearly("Q", CLAUSE) + yearly("P", "1,1 * Q", "since: 01.01.2025", "start: 13,75"),
    causes: { G: "0.6600", M: "0.7150" },
    fuel: "48.0",
  },
  {
    why: "any other start price does not say where a fuel without base value stood",
    prices: yearly("P", "5 * G/100 + 5 * M/M0", "since: 01.01.2025", "start: 10,00"),
    causes: { M: "2.1500", P: "1.6000" },
    fuel: undefined,
  },
  {
    why: "nor where the fuel in another price stood",
    prices: yearly("Q", CLAUSE) + yearly("P", "2 * Q", "since: 01.01.2025", "start: 20,00"),
    causes: { P: "7.5000" },
    fuel: undefined,
  },
  {
    why: "a chain of rates that are only partly fuel has no share",
    prices: yearly("P", "previous(P) * (G + M)/200", "since: 01.01.2025", "start: 10,00"),
    causes: { P: "3.7500" },
    fuel: undefined,
  },
  {
    why: "nor has a rise that catches up on capped ones: 10, 10,50, 11,03, 11,58",
    prices: chained("P", `min(1,05 * previous(P); ${CLAUSE})`),
    causes: { G: "0.0000", M: "0.0000", P: "0.5515" },
    fuel: undefined,
  },
  {
    why: "an index in a mixed chain causes only what its own move does",
    prices: chained("P", "0,5 * previous(P) * G/previous(G) + 5 * M/M0"),
    causes: { G: "0.5950", M: "0.6500", "(step)": "0.5500" },
    fuel: "33.1",
  },
  {
    why: "a fuel that comes with a new formula has no share that could be measured",
    prices: yearly("P", `\n      01.01.2020: 10 * M/M0\n      01.01.2026: ${CLAUSE}`),
    // The old formula gives 14,30 today, and the new one 13,75.
    causes: { M: "1.3000", "(clause)": "-0.5500" },
    fuel: undefined,
  },
  {
    why: "a waiver offsets the indices",
    prices: yearly("P", CLAUSE, "charged: { 01.01.2026: 13 }"),
    causes: { G: "0.6000", M: "0.6500", "(waiver)": "-0.7500" },
    fuel: "120.0",
  },
  {
    why: "a cap within the formula",
    prices: yearly("P", "10 * min(G/G0; 1,1) + M/M0"),
    causes: { G: "0.0000", M: "0.1300" },
    fuel: "0.0",
  },
  {
    why: "a gross formula is split in net terms",
    prices: yearly("P", "11,9 * G/G0", "basis: gross"),
    causes: { G: "1.2000" },
    fuel: "100.0",
  },
  {
    why: "a fixed price",
    prices: price("P", "net: { 01.01.2020: 0, 01.01.2026: 3 }"),
    causes: { P: "3.0000" },
    fuel: "0.0",
  },
  {
    why: "a fixed gross price across a VAT change",
    from: "2024-01-01",
    prices: price("P", "gross: 127,33"),
    causes: { "(vat)": "-12.0000" },
    fuel: "0.0",
  },
  {
    why: "a mix that divides by zero leaves the change unexplained",
    prices: yearly("P", "110 / (G - M + 23) + 0 * G0 / (G - M - 2)"),
    causes: { P: "0.7051" },
    fuel: undefined,
  },
  { why: "nothing changed", from: "2026-01-01", prices: yearly("P", CLAUSE), causes: {}, fuel: undefined },
])("$why", async ({ more = "", prices, from = "2025-01-01", to = "2026-01-01", causes, fuel }) => {
  const change = await changeOf(`${VARIABLES}${more}prices:\n${prices}`, from, to);
  expect(causesOf(change)).toEqual(causes);
  expect(change.fuelShare?.toString()).toBe(fuel);
});

test("the values behind a start price may be with the new side alone, as between two PDFs", async () => {
  const prices = `prices:\n${yearly("P", CLAUSE, "since: 01.01.2025", "start: 12,50")}`;
  const change = await changeOf(VARIABLES.replaceAll("x-1", "x-9") + prices, "2025-01-01", "2026-01-01", {
    newBody: VARIABLES + prices,
  });
  expect(causesOf(change)).toEqual({ G: "0.6000", M: "0.6500" });
});

test("an index and its base value are one cause, also where a formula links the base value", async () => {
  const body = `variables:
  G: { role: fuel, series: { 01.01.2020: alt, 01.01.2026: neu }, window: x-1 }
  G0:
    formula:
      01.01.2020: 200
      01.01.2026: 200 * K
  K: 0,5
prices:\n${yearly("P", "10 * G/G0")}`;
  const files = { "i.csv": "Zeitraum;alt;neu\n2024;200,0;100,0\n2025;;105,0\n" };
  expect(causesOf(await changeOf(body, "2025-01-01", "2026-01-01", { files }))).toEqual({ G: "0.5000" });
});

test.each([
  { why: "an index by its label", edits: { "G:": "Gas:", "G0:": "Gas0:", "G/G0": "Gas/Gas0" }, name: "Gas" },
  {
    why: "an index by its series",
    edits: { "G: { label: Gasindex,": "E: {", "G0:": "E0:", "G/G0": "E/E0" },
    name: "E",
  },
  {
    why: "a base value by its index",
    edits: { "role: fuel": "role: fuel, base: B", "G0:": "B:", "G/G0": "G/B" },
    name: "G",
  },
])("a new name is no cause: $why", async ({ edits, name }) => {
  const body = `${VARIABLES}prices:\n${yearly("P", CLAUSE)}`;
  const newBody = Object.entries(edits).reduce((text, [from, to]) => text.replace(from, to), body);
  const change = await changeOf(body, "2025-01-01", "2026-01-01", { newBody });
  expect([causesOf(change), String(change.fuelShare)]).toEqual([{ [name]: "0.6000", M: "0.6500" }, "48.0"]);
});

test("a rebased index at the end of a long product leaves the Shapley values exact", async () => {
  const names = "ABCDEFGHIJKL".split("");
  const body = (value, base) =>
    `variables:\n${names.map((name) => `  ${name}: ${name === "L" ? value * base : value}\n`).join("")}  L0: ${base}
prices:\n${yearly("P", `${names.join(" * ")} / L0`)}`;
  const change = await changeOf(body(1, 1), "2026-01-01", "2026-01-01", { newBody: body(2, 5) });
  // Each factor doubles, so each has a twelfth of 2¹² − 1.
  expect([change.method, ...new Set(Object.values(causesOf(change)))]).toEqual(["shapley", "341.2500"]);
});

test("each cause is rounded by itself, and the rounding takes what is left", async () => {
  const body = (value) =>
    `variables: { A: ${value}, B: ${value}, C: ${value} }\nprices:\n${yearly("P", "(A + B + C) / 3")}`;
  const change = await changeOf(body(0), "2026-01-01", "2026-01-01", { newBody: body(1) });
  expect(causesOf(change)).toEqual({ A: "0.3333", B: "0.3333", C: "0.3333" });
  expect([change.unrounded, change.rounding, change.net.change, change.net.percent].join()).toBe("0.9999,0.0001,1.00,");
});

test("amounts from a record give change and percent", () => {
  expect(JSON.stringify(amountChange(Amount.of("11.90"), Amount.of("11.155")))).toBe(
    '{"change":"-0.745","percent":"-6.3"}',
  );
});
