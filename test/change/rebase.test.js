import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { folderWith, preisblatt } from "../support/cli.js";
import { calculated, HEAD, priced } from "../support/tariff.js";
import { said, yearly } from "./support.js";

const files = {
  "i.csv": "Zeitraum;alt;neu\n2020;160,0;\n2021;200,0;100,1\n2023;220,0;110,0\n2024;240,0;120,0\n2025;;126,0\n",
};
const tariff = (base, formula = "10 * G/G0", ...keys) => `variables:
  G: { label: Gasindex, role: fuel, series: alt, index_base: 2015, window: x-1 }
  G0: ${base}
prices:\n${yearly("P", formula, ...keys)}${yearly("Q", "2 * P")}`;
const STATED = '{ value: "200,0", window: 2021 }';
const NEW = ["--date", "01.01.2026", "--series", "neu", "--index-base", "2021"];

const run = (body, words) =>
  preisblatt(folderWith({ ...files, "t.yaml": HEAD + body }), ["rebase", "t.yaml", ...words]);

/** Does what the command tells the user to do. */
function pasted(body, { yaml, remove }) {
  const [whole, { variables }] = [body, yaml].map((text) => parse(text, { schema: "failsafe" }));
  for (const [name, keys] of Object.entries(variables)) {
    const old = whole.variables[name];
    whole.variables[name] = { ...(typeof old === "string" ? { value: old } : old), ...keys };
  }
  for (const [name, key] of remove.map((path) => path.split("."))) delete whole.variables[name][key];
  return stringify(whole, { schema: "failsafe" });
}

/** The folder's files after `rebase --write`. */
async function written(contents, words) {
  const folder = folderWith({ ...files, ...contents });
  const { exit, stderr } = await preisblatt(folder, ["rebase", "t.yaml", "G", ...NEW, ...words, "--write"]);
  const texts = Object.keys(contents).map((path) => [path, readFileSync(join(folder, path), "utf8")]);
  return { exit, stderr, ...Object.fromEntries(texts) };
}

test("--write changes only the rebased keys, and keeps comments and line ends", async () => {
  const file = (series, base, value) =>
    `\uFEFF${HEAD}variables:
  G:
    series:${series}
    window: x-1 # Jahresmittel
    index_base:${base}
  G0:
    2019-01-01: 200,0 # Vertrag${value}
prices:\n${yearly("P", "10 * G/G0")}`.replaceAll("\n", "\r\n");
  const result = await written({ "t.yaml": file(" alt # Destatis", " 2015", "") }, ["--window", "2021"]);
  const series = " # Destatis\n      01.01.1900: alt\n      01.01.2026: neu";
  expect(result["t.yaml"]).toBe(
    file(
      series,
      "\n      01.01.1900: 2015\n      01.01.2026: 2021",
      "\n      01.01.2026: 100,1\n    window:\n      01.01.2026: 2021",
    ).replace("    2019", "    value:\r\n      2019"),
  );
});

test("--write leaves an included file alone, since other tariffs may share it", async () => {
  const [shared, own] = tariff(STATED).split(/(?=prices:)/);
  const result = await written({ "t.yaml": `${HEAD}include: s.yaml\n${own}`, "s.yaml": shared }, []);
  expect(result["s.yaml"]).toBe(shared);
  const folder = folderWith({ ...files, "t.yaml": result["t.yaml"], "s.yaml": shared });
  expect((await preisblatt(folder, ["calc", "t.yaml", "--date", "2026-01-01"])).stdout).toContain("12,59");
});

test("--write refuses a change that would reach another variable through an anchor", async () => {
  const before = HEAD + tariff(`&base ${STATED}\n  H0: *base`);
  expect(await written({ "t.yaml": before }, [])).toMatchObject({ exit: 2, "t.yaml": before });
});

test.each([
  {
    why: "the base value's own period",
    base: STATED,
    words: [],
    value: "100.1",
    net: "12.59",
    says: "Bezugszeitraum: Jahresmittel 2021",
  },
  {
    why: "a period from the command line",
    base: "200,0",
    words: ["--window", "2021"],
    value: "100.1",
    net: "12.59",
    says: "200,0 | 100,1",
  },
  {
    why: "a base value that is read",
    base: "{ series: alt, window: 2021 }",
    words: [],
    value: "100.1",
    net: "12.59",
    says: "alt | neu",
  },
  {
    why: "a given factor",
    base: STATED,
    words: ["--factor", "0,5"],
    value: "100.0",
    net: "12.60",
    says: "Verkettungsfaktor: 200,0 · 0,5,",
  },
  {
    why: "an overlap",
    base: "200.0",
    words: ["--overlap", "2023..2024"],
    value: "100.0",
    net: "12.60",
    says: "200,0 · 0,50000,",
  },
])("by $why: the pasted or written lines build the old date and the new", async ({ base, words, value, net, says }) => {
  const { stdout, stderr } = await run(tariff(base), ["G", ...NEW, ...words, "--json"]);
  expect(stderr).toBe("");
  const rebased = JSON.parse(stdout);
  expect(rebased.new.base_value).toBe(value);
  expect(rebased.prices.map(({ id, date, old }) => `${id} ${date} ${old}`)).toEqual([
    "P 2025-01-01 12.00",
    "P 2026-01-01 null",
    "Q 2025-01-01 24.00",
    "Q 2026-01-01 null",
  ]);
  expect(rebased.prices[1].new).toBe(net);

  const body = pasted(tariff(base), rebased);
  expect((await priced(body, "2021-01-01", { files })).P.net).toBe("8.00");
  expect((await priced(body, "2025-01-01", { files })).P.net).toBe("12.00");
  expect((await priced(body, "2026-01-01", { files })).P.net).toBe(net);
  const sheet = await said(body, "2026-01-01", undefined, { files });
  expect(sheet).toContain("Basisjahr | 2015 = 100 | 2021 = 100");
  expect(sheet).toContain(says);
  expect(await said(body, "2025-01-01", undefined, { files })).not.toContain("Umstellung");
  const { "t.yaml": text } = await written({ "t.yaml": HEAD + tariff(base) }, words);
  const folder = folderWith({ ...files, "t.yaml": text });
  const { stdout: json } = await preisblatt(folder, ["calc", "t.yaml", "--date", "2026-01-01", "--json"]);
  expect(JSON.parse(json).prices[0].net).toBe(net);
});

test("a chain needs only its series changed", async () => {
  const body = tariff("1", "previous(P) * G/previous(G)", "since: 01.01.2024", "start: 11,00").replace("  G0: 1\n", "");
  const { stdout, stderr } = await run(body, ["G", ...NEW, "--json"]);
  expect(stderr).toBe("");
  expect((await priced(pasted(body, JSON.parse(stdout)), "2026-01-01", { files })).P.net).toBe("12.60");
});

test("a base value that is a number in the formula gets a warning", async () => {
  const { stderr } = await run(tariff("1", "10 * G/200").replace("  G0: 1\n", ""), ["G", ...NEW]);
  expect(stderr).toContain("rebasing-without-base");
});

test.each([", base: G0", ""])("a base value that another index shares gets a warning (%s)", async (base) => {
  const other = `  H: { series: alt, index_base: 2015, window: x-2${base} }\nprices:\n${yearly("R", "10 * H/G0")}`;
  const { stdout, stderr } = await run(tariff(STATED).replace("prices:\n", other), ["G", ...NEW, "--json"]);
  expect(stderr).toContain("rebasing-shared-base");
  expect(JSON.parse(stdout).prices[0]).toMatchObject({ id: "R", old: "11.00", new: "21.98" });
});

test("a label with the old base year gets a warning", async () => {
  const { stderr } = await run(tariff(STATED).replace("Gasindex", "Gasindex (2015 = 100)"), ["G", ...NEW]);
  expect(stderr).toContain("rebasing-keeps-base-year");
});

const rebasedBy = async (body, ...words) =>
  pasted(body, JSON.parse((await run(body, ["G", ...NEW, ...words, "--json"])).stdout));

test.each([
  { first: "decimal: point\n", formula: "10 * G/G0" },
  { first: "", formula: "10.0 * G/G0" },
  { first: "", formula: "10,0 * G/G0" },
])("a factor keeps its value beside $first$formula", async ({ first, formula }) => {
  const body = await rebasedBy(first + tariff("100", formula), "--factor", "1,050");
  expect((await priced(body, "2026-01-01", { files })).P.net).toBe("12.00");
});

test("a period from the command line is not claimed for the old base value", async () => {
  const body = await rebasedBy(tariff("200,0"), "--window", "2023");
  expect(await said(body, "2026-01-01", undefined, { files })).toContain("Jahresmittel 2023");
  expect(await said(body, "2022-01-01", undefined, { files })).not.toContain("Jahresmittel 2023");
});

test("a base value is weighted like its index", async () => {
  const body = tariff('{ value: "225,0", window: 2023 .. 2024 }').replace("x-1", "x-2 .. x-1, weights: [3, 1]");
  const { stdout } = await run(body, ["G", ...NEW, "--json"]);
  expect(JSON.parse(stdout).new.base_value).toBe("112.5");
});

test("a linked base value has its own places in the example", async () => {
  const body = await rebasedBy(tariff("200,0"), "--factor", "0,5004");
  const [{ working }] = (await calculated(body, "2026-01-01", { files })).lines;
  expect(working.operands.get("G0").derivation.unrounded.toString()).toBe("100.1");
});

test("a factor that is upside down gets a warning", async () => {
  const { stdout, stderr } = await run(tariff(STATED), ["G", ...NEW, "--factor", "2"]);
  expect(stderr).toContain("rebasing-moves-price");
  expect(stdout).toContain("Remove: G0.value, G0.window");
});

test.each([
  { words: ["G0", ...NEW], message: "not a variable that is read from a series" },
  { words: ["G", ...NEW], message: "does not say which period" },
  { words: ["G", "--date", "01.01.2026"], message: "the same as the old one" },
  { words: ["G", ...NEW, "--window", "2020"], message: "does not reach back that far" },
  { words: ["G", ...NEW, "--overlap", "2025"], message: "a period that both series have" },
  { words: ["G", ...NEW, "--window", "x-1"], message: "a fixed period" },
  { words: ["G", ...NEW, "--factor", "0"], message: "greater than zero" },
])("refuses: $message", async ({ words, message }) => {
  const { exit, stderr } = await run(tariff("200,0"), words);
  expect(stderr).toContain(message);
  expect(exit).toBe(2);
});
