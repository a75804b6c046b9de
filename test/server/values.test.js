import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
  call("review", { ...sheet, input: { dropped: [await upload(name, content)] } });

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
  ["a correction", "2026", 'value:\n      2026:  "55" # a', 'value:\n      2026:  "65,50" # a'],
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
    const { diagnostics } = await type(served, [INDEX, "2026-07", "175,5"], [INDEX, "2025-07", "1,0"]);
    expect(diagnostics).toMatchObject([{ code: "value-in-download", field: { entry: 1 } }]);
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
  expect(findings).toMatchObject([{ code: "doubtful-value", confirmation: { period: "2026-08", value: "1760" } }]);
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
  expect(await save(served, drop(served, "../../.a (1).csv", content))).toMatchObject({
    paths: ["nord/werte/a-1--2.csv"],
  });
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

const table = (heading, ...rows) => [`Zeitraum;${heading}`, ...rows, ""].join("\n");
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === "error").map(({ code }) => code);

test.each([
  ["the tariff states its own", TARIFF.replace("CC13-77", "CC13-77\n    index_base: 2020"), INDICES],
  ["the stored file states its own", TARIFF, download(LAST_YEAR)],
])("a file on another base year is refused where %s", async (_, tariff, indices) => {
  const served = await serve({ [YAML]: tariff, [CSV]: indices });
  const review = await drop(served, "alt.csv", table("CC13-77 (2015=100)", "2018-01;101,0"), COMPLETE);
  expect([review.proposal, errorsOf(review)]).toEqual([undefined, ["wrong-base-year"]]);
});

test("a file that would displace a series of another tariff is refused", async () => {
  const other = TARIFF.replace("indices.csv", "../nord/werte").replace("CC13-77", "Gas\n    index_base: 2021");
  const served = await serve({
    [YAML]: TARIFF.replace("indices.csv", "werte"),
    "nord/werte/a.csv": INDICES,
    "nord/werte/b.csv": INDICES.replace("CC13-77", "Gas"),
    "sued/tariff.yaml": other,
  });
  const review = await drop(served, "alt.csv", table("Gas (2015=100)", "2018-01;101,0"), COMPLETE);
  expect([review.proposal, errorsOf(review)]).toEqual([undefined, ["would-lose-series"]]);
});

const WAGE = TARIFF.replace("  ME0:", "  L: { label: Lohn, series: TV, in_force: d }\n  ME0:").replace(
  "AP0 * (",
  "L/3000 * AP0 * (",
);

test.each([
  ["01.06.2026", "Juni 2026", "2024-03;3000,00"],
  ["Juni 2026", "01.06.2026", "2024-03;3000,00"],
  ["01.06.2026", "Juni 2026", "15.03.2024;3000,00"],
])("a wage saved for %s is corrected as %s, beside %s", async (first, second, old) => {
  const served = await serve({
    [YAML]: WAGE.replace("indices.csv", "indices.csv, lohn.csv"),
    "nord/lohn.csv": table("TV", old),
  });
  await save(served, type(served, ["Lohn", first, "3100,00"]));
  const saved = served.read("nord/lohn.csv");
  await save(served, type(served, ["Lohn", second, "3150,00"]));
  expect(served.read("nord/lohn.csv")).toBe(saved.replace("3100,00", "3150,00"));
  await save(served, type(served, ["Lohn", second, null]));
  expect(served.read("nord/lohn.csv")).toBe(table("TV", old));
});

test("the stock has all values, and says which enter the prices", async () => {
  const { slots } = await (await serve()).call("stock", COMPLETE);
  expect(slots.map(({ values }) => values.map(({ period, isRead }) => `${period} ${isRead}`))).toEqual([
    ["2025-07 true", "2025-08 true", "2025-09 true", "2026-07 false"],
    ["2025 false", "2026 true"],
  ]);
});

test("values are removed, changed and added at once, and other columns stay", async () => {
  const served = await serve({ [CSV]: table("CC13-77;L", "2025-07;167,0;", "2025-08;168,0;1,0", "2025-09;169,0;") });
  const typed = [
    [INDEX, "2025-07", null],
    [INDEX, "2025-08", null],
    [INDEX, "2025-09", "170,0"],
    [INDEX, "2025-06", "166,0"],
  ];
  await save(served, type(served, ...typed, [OWN, "2025", null], [OWN, "2027", "65"], [OWN, "2026", "56"]));
  expect(served.read(CSV)).toBe(table("CC13-77;L", "2025-06;166,0;", "2025-08;;1,0", "2025-09;170,0;"));
  expect(served.read(YAML)).toBe(withValues("value:\n      2026: 56   # Korridor\n      2027: 65"));
});

test("the only value in a file of typed values can be removed again", async () => {
  const served = await serve({ [CSV]: download(LAST_YEAR) });
  await save(served, type(served, [INDEX, "2062-07", "175,0"]));
  await save(served, type(served, [INDEX, "2062-07", null]));
  expect(readdirSync(join(served.folder, "nord"))).toEqual(["indices.csv", "tariff.yaml"]);
  expect(served.read(YAML)).toBe(TARIFF);
});

test("a save is taken back whole, but not over a later change", async () => {
  const served = await serve();
  const { undo } = await save(served, drop(served, "neu.csv", download({ "2025-09": "172,0" })));
  const { undo: redo } = await served.call("accept", { proposal: undo });
  expect(readdirSync(join(served.folder, "nord"))).toEqual(["indices.csv", "tariff.yaml"]);
  expect([served.read(YAML), served.read(CSV)]).toEqual([TARIFF, INDICES]);
  const again = await served.call("accept", { proposal: redo });
  served.write(CSV, table("CC13-77", "2025-07;167,0"));
  expect(codesOf(await served.call("accept", { proposal: again.undo }))).toEqual(["changed-meanwhile"]);
  expect(served.read("nord/neu.csv")).toContain("172,0");
});

const OWN_NAME = {
  [YAML]: TARIFF.replace("series: CC13-77", "series: WPI\n    index_base: 2020").replace("0006", "0006, CC13-77"),
  [CSV]: INDICES.replace("CC13-77", "WPI"),
};

test.each(["Wärmepreisindex", "CC13-77"])(
  "a column named %s is recognised, and its values are copied",
  async (name) => {
    const served = await serve(OWN_NAME);
    await save(served, drop(served, "neu.csv", table(name, "2026-07;175,0", "2026-08;176,0")));
    expect([served.read(YAML), served.read(CSV)]).toEqual([OWN_NAME[YAML], `${OWN_NAME[CSV]}2026-08;176,0\n`]);
  },
);

test.each([
  ["provisional-not-copied", download({ "2026-08": "176,0 p" })],
  ["wrong-base-year", download({ "2026-08": "176,0" }).replace("2020=", "2015=")],
  ["other-period-unit", table("CC13-77", "2026-Q3;176,0")],
])("a recognised column is not copied: %s", async (code, content) => {
  const { proposal, findings } = await drop(await serve(OWN_NAME), "neu.csv", content);
  expect([proposal, findings.map((each) => each.code)]).toEqual([undefined, [code]]);
});

test("each faulty entry is named with its field", async () => {
  const { diagnostics } = await type(await serve(), [OWN, "2027", "65"], [INDEX, "2026-08", "12O,5"], [OWN, "", "1"]);
  expect(diagnostics.map(({ field }) => field)).toEqual([
    { entry: 1, part: "value" },
    { entry: 2, part: "period" },
  ]);
  expect(diagnostics[0].message.de).toBe("Wärmepreisindex, August 2026: „12O,5“ ist keine Zahl.");
});

test.each([
  ["an index value", TARIFF, INDICES.replace("169,0", "1690,0"), "round: 1\n    confirmed:\n      09/2025: 1690,0\n"],
  [
    "a variable that is just its list",
    TARIFF.replace(/CO2:[^]*Korridor/, "CO2: { 2025: 50, 2026: 0 }"),
    INDICES,
    "CO2: { value: { 2025: 50, 2026: 0 }, confirmed: { 2026: 0 } }\n",
  ],
])("a doubted value is confirmed once: %s", async (_, tariff, indices, lines) => {
  const served = await serve({ [YAML]: tariff, [CSV]: indices });
  const [{ confirmation }] = (await served.call("readiness", COMPLETE)).obstacles;
  await served.call("confirm", { confirmations: [{ ...COMPLETE, confirmation }] });
  expect(served.read(YAML)).toContain(lines);
  expect((await served.call("readiness", COMPLETE)).obstacles).toEqual([]);
});
