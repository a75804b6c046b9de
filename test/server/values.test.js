import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withIndexPath } from "../../src/server/values/yaml-edit.ts";
import { codesOf, COMPLETE, download, INCOMPLETE, INDICES, serve, TARIFF } from "../support/served.js";

const [YAML, CSV] = ["nord/tariff.yaml", "nord/indices.csv"];
const LAST_YEAR = { "2025-07": "167,0", "2025-08": "168,0", "2025-09": "169,0" };
const [INDEX, OWN] = ["Wärmepreisindex", "CO₂-Preis"];

async function type({ call }, ...entries) {
  const { slots } = await call("stock", INCOMPLETE);
  const typed = entries.map(([label, period, value]) => ({
    slot: slots.find((each) => each.label === label).key,
    period,
    value,
  }));
  return call("review", { ...INCOMPLETE, input: { typed } });
}

const drop = async ({ call, upload }, name, content, sheet = INCOMPLETE) =>
  call("review", { ...sheet, input: await upload(name, content) });

async function save({ call }, reviewing) {
  const review = await reviewing;
  expect(review).toHaveProperty("proposal");
  return call("accept", review);
}

test("typed values are shown with the prices of every tariff that they move, and then go where they belong", async () => {
  const served = await serve({ "sued/tariff.yaml": TARIFF.replace("indices.csv", "../nord/indices.csv") });
  const review = await type(served, [INDEX, "August 2026", "176,0"], [INDEX, "09/2026", "177.0"], [OWN, "2027", "65"]);
  const prices = review.effects.map(({ path, prices: [{ before, after }] }) => [
    path,
    before.net,
    after.net,
    after.provisional,
  ]);
  expect(prices).toEqual([
    [YAML, "10.97", "12.00", false],
    ["sued/tariff.yaml", "10.97", "11.00", true],
  ]);
  expect([served.read(YAML), served.read(CSV)]).toEqual([TARIFF, INDICES]);

  await save(served, review);
  expect(served.read(YAML)).toBe(TARIFF.replace("# Korridor\n", "# Korridor\n      2027: 65\n"));
  expect(served.read(CSV)).toBe(`${INDICES}2026-08;176,0\n2026-09;177,0\n`);
});

const withValues = (yaml) => TARIFF.replace(/value:\n.*\n.*\n/, `${yaml}\n`);

test.each([
  ["braces", "2027", "value: { 2025: 50, 2026: 55 } # a", "value: { 2025: 50, 2026: 55, 2027: 65,50 } # a"],
  ["a decimal comma in braces", "2027", "value: {2026: 55,5}", "value: {2026: 55,5, 2027: 65,50}"],
  ["a correction", "2026", 'value:\n      2026:  "55" # a', "value:\n      2026:  65,50 # a"],
  ["days", "1.4.2027", "value:\n      01.01.2026: 55", "value:\n      01.01.2026: 55\n      01.04.2027: 65,50"],
  ["quarters", "1. Quartal 2027", "value: { Q4/2026: 55 }", "value: { Q4/2026: 55, Q1/2027: 65,50 }"],
])("a value of the tariff changes nothing else: %s", async (_, period, before, after) => {
  const asOnWindows = (yaml) => `\uFEFF${withValues(yaml).replaceAll("\n", "\r\n")}`;
  const served = await serve({ [YAML]: asOnWindows(before) });
  await save(served, type(served, [OWN, period, "65,50"]));
  expect(served.read(YAML)).toBe(asOnWindows(after));
});

test("a tariff with decimal points gets one", async () => {
  const withPoints = TARIFF.replace(/(\d),(\d)/g, "$1.$2");
  const served = await serve({ [YAML]: withPoints });
  await save(served, type(served, [OWN, "2027", "1,435"]));
  expect(served.read(YAML)).toContain("2027: 1.435\n");
});

test.each([
  [
    "an empty cell",
    "Monat;L;CC13-77 (2020=100)\nJul 26;1,0;175,0\nAug 26;2,0;\n",
    "Monat;L;CC13-77 (2020=100)\nJul 26;1,0;175,0\nAug 26;2,0;176,0\n",
  ],
  [
    "a gap",
    "Notiz\nZeitraum;CC13-77;L\n2026-07;175,0;\n2026-09;177,0;\n2026-Q3;;1,0",
    "Notiz\nZeitraum;CC13-77;L\n2026-07;175,0;\n2026-08;176,0;\n2026-09;177,0;\n2026-Q3;;1,0",
  ],
  ["decimal points", "Date,CC13-77\r\n2026-07,175.0\r\n", "Date,CC13-77\r\n2026-07,175.0\r\n2026-08,176.0\r\n"],
  ["quotes", '"Zeitraum","CC13-77"\n"2026-07","175,0"\n', '"Zeitraum","CC13-77"\n"2026-07","175,0"\n2026-08,"176,0"\n'],
  ["a correction", "Zeitraum;CC13-77\n2026-08;167,0\n", "Zeitraum;CC13-77\n2026-08;176,0\n"],
])("an index value goes into the user's own table: %s", async (_, before, after) => {
  const served = await serve({ [CSV]: before });
  await save(served, type(served, [INDEX, "2026-08", "176,0"]));
  expect(served.read(CSV)).toBe(after);
});

test.each(["CC13-77", "[CC13-77, Verbraucherpreisindex]\n    index_base: 2020", "CC13-77\n    measure: PREIS1"])(
  "a download stays untouched, and typed values get a file beside it (series: %j)",
  async (series) => {
    const tariff = TARIFF.replace("CC13-77", series);
    const served = await serve({ [CSV]: download(LAST_YEAR), [YAML]: tariff });
    await save(served, type(served, [INDEX, "2026-07", "175,0"], [INDEX, "2026-08", "176,0"]));
    expect(served.read(CSV)).toBe(download(LAST_YEAR));
    expect(served.read(YAML)).toBe(tariff.replace("indices.csv", "indices.csv, eigene-werte-CC13-77.csv"));
    expect((await served.call("stock", INCOMPLETE)).slots[0].missing).toEqual(["2026-09"]);
    expect(codesOf(await type(served, [INDEX, "2025-07", "1,0"]))).toEqual(["value-in-download"]);
  },
);

test.each([
  ["ambiguous-number", [INDEX, "2026-08", "3.600"]],
  ["not-a-number", [INDEX, "2026-08", "176;0"]],
  ["not-a-period", [INDEX, "bald", "176,0"]],
  ["other-period-unit", [INDEX, "Q3/2026", "176,0"]],
  ["other-period-unit", [OWN, "01.01.2027", "65"]],
  ["typed-twice", [OWN, "2027", "65"], [OWN, "2027", "66"]],
])("%s is refused", async (code, ...entries) => {
  expect(codesOf(await type(await serve(), ...entries))).toEqual([code]);
});

test("a slipped comma gets a warning", async () => {
  const { findings } = await type(await serve(), [INDEX, "2026-08", "1760"]);
  expect(findings[0].message.de).toBe("Wärmepreisindex springt von 175,0 (Juli 2026) auf 1.760 (August 2026).");
});

test("values are not saved over a file that changed after the review", async () => {
  const served = await serve();
  const review = await type(served, [OWN, "2027", "65"], [INDEX, "2026-08", "176,0"]);
  served.write(CSV, `${INDICES}2026-08;180,0\n`);
  expect(codesOf(await save(served, review))).toEqual(["changed-meanwhile"]);
  expect([served.read(YAML), served.read(CSV)]).toEqual([TARIFF, `${INDICES}2026-08;180,0\n`]);
});

test("a download goes into the index folder as it is, under a safe and free name", async () => {
  const tariff = TARIFF.replace("indices.csv", "werte");
  const served = await serve({ [YAML]: tariff, "nord/werte/a-1-.csv": INDICES });
  const content = download({ "2026-08": "176,0" });
  expect(await save(served, drop(served, "../../.a (1).csv", content))).toEqual({ paths: ["nord/werte/a-1--2.csv"] });
  expect([served.read("nord/werte/a-1--2.csv"), served.read(YAML)]).toEqual([content, tariff]);
  expect(await drop(served, "noch-einmal.csv", content)).toMatchObject({ files: [] });
});

test("a revised value is shown beside the old one, and corrected in the user's own table", async () => {
  const served = await serve();
  const review = await drop(served, "neu.csv", download({ "2025-09": "172,0" }), COMPLETE);
  expect(review.series[0].values).toMatchObject([{ period: "2025-09", before: "169.0", after: "172.0" }]);
  expect(review.effects[0].prices[0].after.net).toBe("10.78");
  await save(served, review);
  expect(served.read(CSV)).toBe(INDICES.replace("169,0", "172,0"));
});

test("a revising download replaces the old one only if it has all its periods, and the old one is kept", async () => {
  const served = await serve({ [CSV]: download(LAST_YEAR) });
  expect(codesOf(await drop(served, "neu.csv", download({ "2025-09": "172,0" })))).toEqual(["cannot-revise"]);
  const whole = download({ ...LAST_YEAR, "2025-09": "172,0" });
  await save(served, drop(served, "neu.csv", whole));
  expect([served.read(CSV), served.read(`${CSV}.bak`)]).toEqual([whole, download(LAST_YEAR)]);
});

test("a download that only drops the provisional flag is taken", async () => {
  const served = await serve({ [CSV]: download({ ...LAST_YEAR, "2025-09": "169,0 p" }) });
  await save(served, drop(served, "neu.csv", download(LAST_YEAR)));
  expect((await served.call("readiness", COMPLETE)).obstacles).toEqual([]);
});

test("a file that would break the tariff cannot be saved", async () => {
  const served = await serve({ [CSV]: download(LAST_YEAR) });
  const review = await drop(served, "neu.csv", download({ "2026-08": "110,0" }).replace("2020=", "2025="));
  expect(review.proposal).toBeUndefined();
  expect(review.findings.map(({ severity }) => severity)).toContain("error");
  expect(codesOf(await drop(served, "brief.csv", "%PDF-1.7"))).toEqual(["unsupported-format"]);
  expect(readdirSync(join(served.folder, "nord"))).toEqual(["indices.csv", "tariff.yaml"]);
});

test.each([
  ["indices: a.csv # b\n", "indices: [a.csv, neu.csv] # b\n"],
  ["indices:\n  - a.csv # b\ntitle: T\n", "indices:\n  - a.csv # b\n  - neu.csv\ntitle: T\n"],
  ["indices: []\n", "indices: [neu.csv]\n"],
  ["format: 1 # b\ntitle: T\n", "format: 1 # b\nindices: [neu.csv]\ntitle: T\n"],
])("a new index file is added to %j", (before, after) => {
  expect(withIndexPath(before, "neu.csv")).toBe(after);
});
