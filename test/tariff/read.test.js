import { describe, expect, test } from "vitest";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { calculated, priced } from "../support/tariff.js";

const DAY = "2026-01-01";
const price = (...lines) =>
  ["prices:", "  P:", "    label: Preis", "    unit: €", ...lines.map((line) => `    ${line}`), ""].join("\n");
const faults = async (body, files) =>
  (await refusal(() => calculated(body, DAY, { files }))).filter(({ severity }) => severity === "error");

// The body starts on line 5, so the first key of `price` after label and unit is on line 9.
test.each([
  { why: "a misspelt key", body: price("formula: 1,5", "rund: 3"), code: "unknown-key", line: 10, hint: /"round"/ },
  {
    why: "a misspelt key is not also a missing one",
    body: price("formular: 1,5"),
    code: "unknown-key",
    line: 9,
    hint: /"formula"/,
  },
  {
    why: "a misspelt key in a row",
    body: price("rows:", "  a: {label: A, nett: 1}"),
    code: "unknown-key",
    line: 10,
    hint: /"net"/,
  },
  {
    why: "a unit in a row's amount",
    body: price("rows:", "  a: {label: A, net: 1 €}"),
    code: "not-a-number",
    line: 10,
  },
  { why: "an empty dated value", body: price("net:", "  2025:", "  2026: 1"), code: "empty-value", line: 10 },
  { why: "a list within a schedule", body: price("formula: 1", "adjust: [[01.04.]]"), code: "wrong-shape", line: 10 },
  { why: "a German key", body: price("brutto: 1,5"), code: "unknown-key", line: 9, hint: /"gross"/ },
  {
    why: "a misspelt name",
    body: `variables:\n  Lohn: 1,5\n${price("formula: 2 * Lhon")}`,
    code: "unknown-name",
    line: 11,
    hint: /"Lohn"/,
  },
  { why: "a name from JavaScript", body: price("formula: constructor * 2,0"), code: "unknown-name", line: 9 },
  {
    why: "a name on the second line of a formula",
    body: price("formula: >", "  1,5 *", "  X"),
    code: "unknown-name",
    line: 11,
  },
  {
    why: "the letter O in with",
    body: `variables:\n  P0: 1,5\n${price("formula: P0", "with:", "  PO: 2,5")}`,
    code: "unused-with",
    line: 13,
    hint: /"P0"/,
  },
  {
    why: "a row without its base price",
    body: price("formula: P0", "rows:", "  a: {label: A, with: {P0: 1}}", "  b: {label: B}"),
    code: "no-value",
    line: 12,
  },
  {
    why: "one name twice",
    body: `variables:\n  I0: 1,5\n  I_0: 2,5\n${price("formula: I0")}`,
    code: "repeated-key",
    line: 7,
  },
  {
    why: "a variable and a price of one name",
    body: `variables:\n  P: 1,5\n${price("net: 1")}`,
    code: "name-clash",
    line: 6,
  },
  { why: "3.600 alone", body: price("net: 3.600"), code: "ambiguous-number", line: 9, hint: /decimal: comma/ },
  { why: "a unit in an amount", body: price("net: 2,50 €"), code: "not-a-number", line: 9 },
  { why: "an empty value", body: price("net:"), code: "empty-value", line: 9 },
  { why: "two ways to an amount", body: price("net: 1", "gross: 2"), code: "exclusive-keys", line: 10 },
  { why: "VAT as a share", body: price("net: 1", "vat: 0,19"), code: "unknown-vat", line: 10 },
  {
    why: "a misspelt schedule",
    body: price("formula: 1", "adjust: quaterly"),
    code: "not-a-schedule",
    line: 10,
    hint: /Write quarterly/,
  },
  { why: "a day that does not exist", body: price("net:", "  31.02.2025: 1"), code: "not-a-day", line: 10 },
  {
    why: "one day in two spellings",
    body: price("net:", "  01.01.2025: 1", "  2025-01-01: 2"),
    code: "dates-overlap",
    line: 11,
  },
  {
    why: "dates among periods",
    body: price("net:", "  2024: 1", "  2025-01-01: 2"),
    code: "dates-and-periods",
    line: 11,
  },
  {
    why: "a forgotten adjust",
    body: `variables:\n  X: {series: Leer, window: m-6}\n${price("formula: X")}`,
    code: "missing-adjust",
    line: 11,
  },
  {
    why: "a chain with no beginning",
    body: price("formula: previous(P) * 2", "adjust: yearly"),
    code: "missing-start",
    line: 9,
  },
  {
    why: "a fixed value with a moving period",
    body: `variables:\n  X: {value: 1, window: x-1}\n${price("formula: X")}`,
    code: "stale-value",
    line: 6,
  },
  {
    why: "a misspelt base",
    body: `variables:\n  X: {value: 1, base: Xbassis}\n  Xbasis: 1\n${price("formula: X")}`,
    code: "unknown-name",
    line: 6,
  },
  {
    why: "a text row in a formula",
    body: `${price("formula: Q")}  Q: {label: Q, text: auf Anfrage}\n`,
    code: "text-in-formula",
    line: 9,
  },
  {
    why: "weights whose commas say nothing",
    body: `variables:\n  X: {series: Leer, window: 2000, weights: [0,5,0,5]}\n${price("formula: X")}`,
    code: "ambiguous-number",
    line: 6,
  },
  { why: "an id that is a path", body: `id: ../../x\n${price("net: 1")}`, code: "bad-name", line: 5 },
  { why: "a tab among spaces", body: "prices:\n  P:\n\tnet: 1\n", code: "yaml-syntax", line: 7, hint: /spaces/ },
  {
    why: "a colon in a text",
    body: price("note: Hinweis: neu", "net: 1"),
    code: "yaml-syntax",
    line: 9,
    hint: /quotes/,
  },
  {
    why: "a formula that starts with a square bracket",
    body: price("formula: [1 + 2] * 3"),
    code: "yaml-syntax",
    line: 9,
    hint: /quotes/,
  },
  {
    why: "no space after the colon",
    body: price("net:1", "vat: none"),
    code: "yaml-syntax",
    line: 9,
    hint: /key: value/,
  },
  {
    why: "a line indented too far",
    body: price("net: 1", "  vat: none"),
    code: "yaml-syntax",
    line: 10,
    hint: /same column/,
  },
  { why: "an alias within itself", body: "fields: &a {x: *a}\n", code: "yaml-syntax", line: 5 },
  {
    why: "an id whose hyphen would be a minus",
    body: `${price("rows: { a: { label: A, net: 5 }, a-1: { label: B, net: 9 } }")}  Q: { label: Q, unit: €, formula: 2 * P.a-1 }\n`,
    code: "hyphen-in-formula",
    line: 10,
  },
  { why: "a percent sign in an amount", body: price("net: 30 %"), code: "not-a-number", line: 9, hint: /0,3 for 30 %/ },
  {
    why: "a rule between two parts",
    body: `${price("net: 1")}---\nvat: 7\n`,
    code: "yaml-syntax",
    line: 10,
    hint: /Remove/,
  },
  {
    why: "a variable without a value",
    body: `${price("formula: A")}variables: { A: { label: A } }`,
    code: "no-value",
    line: 10,
  },
])("$why is one error, at its line", async ({ body, code, line, hint = /./ }) => {
  const found = await faults(body);
  expect(found.map((each) => [each.code, each.span.line])).toEqual([[code, line]]);
  expect(found[0].hint.en).toMatch(hint);
  expect(found[0].span.excerpt).toBe(body.split("\n")[line - 5]);
});

test("one run reports a stray key, a bad number, an unknown name and a missing month", async () => {
  const body = `
variables:
  X: {series: Leer, window: x-1}
prices:
  A: {label: A, unit: €, net: 1, rund: 2}
  B: {label: B, unit: €, net: eins}
  C: {label: C, unit: €, formula: Y}
  D: {label: D, unit: €, formula: X, adjust: yearly}
  E: {label: E, unit: €, formula: B + C}
`;
  expect((await faults(body)).map(({ code }) => code)).toEqual([
    "unknown-key",
    "not-a-number",
    "unknown-name",
    "missing-period",
  ]);
});

test.each([
  { why: "YAML splits the number at its comma", body: price("formula: P0", "with: {P0: 13,49}"), net: "13.49" },
  { why: "two such numbers", body: price("formula: A + B", "with: {A: 13,49,B: 0,01}"), net: "13.50" },
  { why: "places in a list are whole numbers", body: price("formula: 2,3446", "round: [3,2]"), net: "2.35" },
  {
    why: "a number in a formula settles the sign",
    body: `${price("net: 3.600")}  Q: {label: Q, unit: €, formula: "0,5"}\n`,
    net: "3600.00",
  },
  {
    why: "a label's digits do not",
    body: `${price("net: 1,435")}  Q: {label: bis 2.5 m³, unit: €, net: 1}\n`,
    net: "1.435",
  },
  { why: "the formula was pasted", body: price("formula: = 2\u200b • 1,5"), net: "3.00" },
  {
    why: "a customer's quantity does",
    body: `customers:\n  h: {label: H, kW: 12.5}\n${price("net: 3.600")}`,
    net: "3.600",
  },
  { why: "decimal settles it", body: `decimal: point\n${price("net: 3.600")}`, net: "3.600" },
  {
    why: "a dated value needs no key of its own",
    body: `variables:\n  X:\n    2026: 55\n${price("formula: X")}`,
    net: "55.00",
  },
  {
    why: "pasted lines are indented with no-break spaces",
    body: price("net: 1,50").replaceAll(" ", "\u00a0"),
    net: "1.50",
  },
  { why: "pasted lines still have their fences", body: `\`\`\`yaml\n${price("net: 1,50")}\n\`\`\`\n`, net: "1.50" },
  { why: "all lines are indented with tabs", body: price("net: 1,50").replaceAll("  ", "\t"), net: "1.50" },
  {
    why: "an alias repeats a value",
    body: `variables:\n  A: &same 1,25\n  B: *same\n${price("formula: A + B")}`,
    net: "2.50",
  },
  {
    why: "a minus only looks like the hyphen of an id",
    body: `${price("formula: Q-10")}  Q: { label: Q, unit: €, net: 15 }\n  Q-1: { label: R, unit: €, net: 1 }\n`,
    net: "5.00",
  },
])("the net price is $net where $why", async ({ body, net }) => {
  expect((await priced(body, DAY)).P.net).toBe(net);
});

test("a row inherits its price's label", async () => {
  expect((await priced(price("rows:", "  a: {net: 1}"), DAY))["P.a"].label).toBe("Preis");
});

test("rows keep their order, even with numbers for ids", async () => {
  expect(Object.keys(await priced(price("net: 1", "rows:", "  20: {label: A}", "  3: {label: B}"), DAY))).toEqual([
    "P.20",
    "P.3",
  ]);
});

test.each([
  { code: "thousands-separator", body: `${price("net: 3.600")}  Q: {label: Q, unit: €, net: "1,50"}\n` },
  { code: "rows-look-alike", body: price("rows:", "  a: {net: 1}", "  b: {net: 2}") },
  { code: "comment-in-text", body: price("net: 1", "note: Zähler #1") },
  { code: "key-without-effect", body: price("net: 2,50", "basis: gross") },
  { code: "key-without-effect", body: price("gross: 2,50", "start: 3") },
])("$code is a warning", async ({ code, body }) => {
  const report = new Report();
  await calculated(body, DAY, { report });
  expect(report.diagnostics.map((each) => [each.code, each.severity])).toEqual([[code, "warning"]]);
});

describe("include", () => {
  const shared = `variables:\n  F: 1,10\n  P0: {label: Basis, value: "10,00"}\n${price("formula: P0 * F")}`;

  test("merges key by key, and the including file wins", async () => {
    const { tariff, lines } = await calculated("include: sub/u.yaml\nvariables:\n  P_0: 12,00\n", DAY, {
      files: { "sub/u.yaml": shared },
    });
    expect(lines[0].net.toString()).toBe("13.20");
    expect(tariff.variables.get("P0").label).toBe("Basis");
  });

  test("a fixed price displaces the included formula", async () => {
    expect(
      (await priced("include: u.yaml\nprices:\n  P: {net: 7}\n", DAY, { files: { "u.yaml": shared } })).P.net,
    ).toBe("7.00");
  });

  test("a fixed price displaces that formula's own variables too", async () => {
    const files = { "u.yaml": price("formula: P0", "with: {P0: 10}") };
    expect((await priced("include: u.yaml\nprices:\n  P: {net: 7}\n", DAY, { files })).P.net).toBe("7.00");
  });

  test("a fixed price displaces the variables of included rows", async () => {
    const files = { "u.yaml": price("formula: P0", "rows: {a: {with: {P0: 10}}}") };
    expect((await priced("include: u.yaml\nprices:\n  P: {net: 7}\n", DAY, { files }))["P.a"].net).toBe("7.00");
  });

  test("a with of one's own beside included fixed rows is refused", async () => {
    const files = { "u.yaml": price("rows: {a: {net: 10}}") };
    const faults = await refusal(() => priced("include: u.yaml\nprices:\n  P: {with: {P0: 7}}\n", DAY, { files }));
    expect(faults.map(({ code }) => code)).toEqual(["unused-with"]);
  });

  test.each([
    { why: "its name is misspelt", own: "PO: 12", file: shared, codes: ["idle-override"] },
    {
      why: "an included with hides it",
      own: "P0: 12",
      file: price("formula: P0", "with: {P0: 10}"),
      codes: ["idle-override"],
    },
    { why: "it counts", own: "P0: 12", file: shared, codes: [] },
    { why: "it has a label, for a template", own: "P1: {label: Kaution, value: 12}", file: shared, codes: [] },
  ])("a value of the including file gets the warnings $codes where $why", async ({ own, file, codes }) => {
    const report = new Report();
    await calculated(`include: u.yaml\nvariables:\n  ${own}\n`, DAY, { files: { "u.yaml": file }, report });
    expect(report.diagnostics.map(({ code }) => code)).toEqual(codes);
  });

  test("a date is the same key in either spelling", async () => {
    const files = { "u.yaml": price("net: {2025-01-01: 1}") };
    expect((await priced("include: u.yaml\nprices:\n  P: {net: {01.01.2025: 2}}\n", DAY, { files })).P.net).toBe(
      "2.00",
    );
  });

  test("two included files agree on a number by what it means", async () => {
    const both = (comma, point) => ({
      "u.yaml": `decimal: comma\n${price(`net: ${comma}`)}`,
      "v.yaml": `decimal: point\n${price(`net: ${point}`)}`,
    });
    const body = "include: [u.yaml, v.yaml]\n";
    expect((await priced(body, DAY, { files: both("3,60", "3.60") })).P.net).toBe("3.60");
    expect((await faults(body, both("3.600", "3.600"))).map(({ code }) => code)).toEqual(["includes-disagree"]);
  });

  test("each file has its own decimal sign, and its paths start from its own folder", async () => {
    const files = {
      "sub/u.yaml": "decimal: point\ninclude: v.yaml\nvariables:\n  A: 1.500\n",
      "sub/v.yaml": "variables:\n  B: 1\n",
    };
    expect(
      (await priced(`decimal: comma\ninclude: sub/u.yaml\n${price("formula: A + B + 1.000")}`, DAY, { files })).P.net,
    ).toBe("1002.50");
  });

  test("two included files may not disagree", async () => {
    const [fault] = await faults("include: [u.yaml, v.yaml]\n", {
      "u.yaml": shared,
      "v.yaml": "variables:\n  F: 1,20\n",
    });
    expect([fault.code, fault.span.file, fault.related[0].file]).toEqual(["includes-disagree", "v.yaml", "u.yaml"]);
  });

  test("a circle is refused", async () => {
    expect((await faults("include: u.yaml\n", { "u.yaml": "include: t.yaml\n" }))[0].code).toBe("include-cycle");
  });
});

test("a row named gross that is indented too little does not vanish", async () => {
  const body = price("rows: {klein: {label: A, net: 1}}", "gross: {label: B, net: 2}");
  expect((await refusal(() => priced(body, DAY))).map(({ code }) => code)).toContain("not-a-day");
});
