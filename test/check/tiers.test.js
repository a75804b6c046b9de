import { expect, test } from "vitest";
import { found } from "./support.js";

const tiered = (rows, keys = "") => `
decimal: comma
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    net: 9,50
    ${keys}
    rows:
${rows.map((row, index) => `      r${index}: { ${row} }`).join("\n")}
`;
const labelled = (labels) => found("tiers", tiered(labels.split(" | ").map((label) => `label: "${label}"`)));

test.each([
  "bis 6.000 kWh | 6.001 bis 15.000 kWh | ab 15.001 kWh",
  "bis 30 kW | über 30 kW bis 50 kW | über 50 kW",
  "unter 30 kW | ab 30 kW bis unter 50 kW | ≥ 50 kW",
  "0 – 30 kW | 30,1 – 50 kW | > 50 kW",
  "Zone 1 bis 6.000 kWh | Zone 2 bis 15.000 kWh | Zone 3 über 15.000 kWh",
  "Qn bis 0,75 m³/h | Qn 1,5 bis 2,5 m³/h | Qn ≥ 15,0 m³/h",
  "1-3 Familien | 4-6 Familien",
  "Heizkörper, bis 20 kW | Fußboden, bis 20 kW",
  "Haus, bis 20 kW | Haus, über 20 kW | Gewerbe, 0 bis 50 kW | Gewerbe, über 50 kW",
])("%s leaves no doubt", async (labels) => expect(await labelled(labels)).toEqual([]));

test.each([
  ["bis 6.000 | 6.501 bis 15.000", "gap"],
  ["bis 6.000 kWh | über 6.001 kWh", "gap"],
  ["unter 30 kW | über 30 kW", "gap"],
  ["Kleinverbrauch bis 6.000 kWh | Großverbrauch ab 7.000 kWh", "gap"],
  ["bis 6.000 kWh | 5.001 bis 15.000 kWh", "overlap"],
  ["bis 30 kW | ab 30 kW", "overlap"],
  ["Qn bis 2,5 m³/h | Qn 1,5 bis 6,0 m³/h", "overlap"],
])("%s has a %s", async (labels, word) => expect(await labelled(labels)).toEqual([expect.stringContaining(word)]));

const BILLED = "billed: kWh\n    tiers: zones";

test("a label must name the limit that is billed", async () => {
  const rows = (limit) => [`label: bis 6 MWh, up_to: ${limit}`, "label: über 6 MWh"];
  expect(await found("tiers", tiered(rows(6000), BILLED))).toEqual([]);
  expect(await found("tiers", tiered(rows(5000), BILLED))).toEqual([
    'error t.yaml:14 The row is labelled "bis 6 MWh", but is billed up to 5.000.',
  ]);
});

test.each([
  ["unter 2.500 Stunden", "below: 2500", []],
  ["bis 2.499 h/a", "below: 2500", []],
  ["unter 2.500 h", "up_to: 2499", []],
  ["unter 2.500 Stunden", "up_to: 2500", [/^error .* billed up to 2.500/]],
  ["bis 2.500 Stunden", "below: 2500", [/^error .* billed below 2.500/]],
  ["unter 2.500 Stunden", "below: 2000", [/^error .* billed below 2.000/]],
])("the label %s is held against %s", async (label, limit, findings) => {
  const body = tiered([`label: ${label}, ${limit}`, "label: sonst"], "billed: kWh\n    tiers: bands\n    by: hours");
  expect(await found("tiers", body)).toEqual(findings.map((each) => expect.stringMatching(each)));
});

test("a label may count in millions, and loose wording at a limit is a warning", async () => {
  const findings = (first) => found("tiers", tiered([first, "label: sonst"], BILLED));
  expect(await findings('label: "bis 1,5 Mio. kWh", up_to: 1500000')).toEqual([]);
  expect(await findings("label: unter 6.000 kWh, up_to: 6000")).toEqual([expect.stringMatching(/^warning/)]);
});

test.each([
  { above: [0, 1000, 5000], findings: 0, why: "each zone starts where the one before ends" },
  { above: [30, 30, 30], findings: 0, why: "all rows share an allowance" },
  { above: [0, 1000, 500], findings: 1, why: "a zero is lost" },
  { above: [0, 1000, undefined], findings: 1, why: "the key is forgotten" },
])("the quantities that a Sockelbetrag pays for give $findings findings where $why", async ({ above, findings }) => {
  const rows = ["label: A, up_to: 1000", "label: B, up_to: 5000", "label: C"].map((row, at) =>
    above[at] ? `${row}, quantity_above: ${above[at]}` : row,
  );
  expect(await found("tiers", tiered(rows, "billed: kWh\n    tiers: bands"))).toHaveLength(findings);
});

test("faults of the billing keys are findings, and errors where the sheet shows the yearly cost", async () => {
  const options = { text: "{{priceTable}}" };
  const falling = ["label: A, up_to: 9000", "label: B, up_to: 6000", "label: C"];
  expect(await found("tiers", tiered(falling, BILLED), options)).toHaveLength(1);
  expect(await found("billing", tiered(["label: A"], "billed: kW"), options)).toHaveLength(1);
  await expect(found("tiers", tiered(falling, BILLED))).rejects.toThrow(/6000 of AP.r1 is not above 9000/);
});
