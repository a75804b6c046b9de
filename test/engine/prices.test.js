import { describe, expect, test } from "vitest";
import { Report } from "../../src/values/diagnostic.ts";
import { refusal } from "../support/memory.js";
import { calculated, monthly, priced } from "../support/tariff.js";

const DAY = "2026-01-01";
const price = (keys, id = "P") => `  ${id}: {label: Preis, unit: €, ${keys}}\n`;
const one = async (keys, day = DAY) => (await priced(`prices:\n${price(keys)}`, day)).P;
const codesOf = async (body, day, options) =>
  (await refusal(() => calculated(body, day, options))).map(({ code }) => code);
const warningsOf = async (body, day, options) => {
  const report = new Report();
  await calculated(body, day, { ...options, report });
  return report.diagnostics.map(({ code }) => code);
};

test.each([
  { keys: "formula: 0.455 * (55/35)", net: "0.72", gross: "0.86", why: "a cut-off quotient would give 0,71" },
  { keys: "formula: 10.0050 * (1/3 + 1/3 + 1/3)", net: "10.01", gross: "11.91", why: "thirds add up" },
  { keys: "formula: 20 / 4 * 2 - 3 - 2", net: "5.00", gross: "5.95", why: "operators bind to the left" },
  { keys: "net: 90071992547409.93", net: "90071992547409.93", gross: "107185671131417.82", why: "no float holds it" },
  { keys: "net: 2.5", net: "2.50", gross: "2.98", why: "binary floats would give 2,97" },
  { keys: "net: -2.5", net: "-2.50", gross: "-2.98", why: "a credit rounds away from zero" },
  { keys: "formula: 2.3446, round: [3, 2]", net: "2.35", gross: "2.80", why: "steps apply in order" },
  {
    keys: "formula: 1000 * (0.3 + 0.7 * trunc(112/105; 2))",
    net: "1042.00",
    gross: "1239.98",
    why: "trunc cuts inside",
  },
  { keys: "formula: min(max(7; 1); 1.03)", net: "1.03", gross: "1.23", why: "a cap" },
  { keys: "formula: 10.0049", net: "10.00", gross: "11.90", why: "gross starts from the rounded net" },
  { keys: "formula: 10.0049, gross_from: exact", net: "10.00", gross: "11.91", why: "unless it is told otherwise" },
  { keys: "net: 0.435, gross_round: 2", net: "0.435", gross: "0.52", why: "gross can have its own places" },
  { keys: "gross: 30", net: "25.21", gross: "30.00", why: "a fixed gross price stays as it is" },
  { keys: "formula: 10 * 3, basis: gross", net: "25.21", gross: "30.00", why: "a formula can give the gross price" },
  { keys: "net: 0.435, vat: none, gross_round: 2", net: "0.435", gross: "0.435", why: "without VAT, gross equals net" },
  { keys: "net: 100, vat: 5.5 %", net: "100.00", gross: "105.50", why: "a rate of one's own" },
])("$keys gives $net and $gross: $why", async ({ keys, net, gross }) => {
  expect(await one(keys)).toMatchObject({ net, gross });
});

test.each([
  ["2020-06-30", "19", "19", "7"],
  ["2020-07-01", "16", "16", "5"],
  ["2021-01-01", "19", "19", "7"],
  ["2022-10-01", "7", "19", "7"],
  ["2024-03-31", "7", "19", "7"],
  ["2024-04-01", "19", "19", "7"],
])("on %s, heat bears %s percent, services %s and water %s, whenever they were adjusted", async (day, ...rates) => {
  const found = await Promise.all(
    ["heat", "standard", "reduced"].map((vat) => one(`formula: 1, adjust: yearly, vat: ${vat}`, day)),
  );
  expect(found.map(({ vat }) => vat)).toEqual(rates);
});

test("a fee that relies on the default rate gets a warning only while heat is taxed less", async () => {
  const body = `prices:\n${price("net: 1")}  AP: {label: Wärme, unit: ct/kWh, net: 1}\n`;
  expect([await warningsOf(body, "2023-01-01"), await warningsOf(body, DAY)]).toEqual([["fee-vat"], []]);
});

describe("series", () => {
  const files = {
    "x.csv": monthly(
      "X",
      "2024-01",
      Array.from({ length: 30 }, (_, index) => `${100 + index},0`),
    ),
  };
  const body = (keys, adjust = "yearly") =>
    `variables:\n  X: {series: X, ${keys}}\nprices:\n${price(`formula: X, adjust: ${adjust}`)}`;

  test.each([
    { keys: "window: 10/x-2 .. 09/x-1", net: "114.50" },
    { keys: "window: x-2", net: "105.50" },
    { keys: "window: q-2", net: "119.00" },
    { keys: "window: Q4/x-2 .. Q1/x-1", net: "111.50" },
    { keys: "window: 02/2024 .. 04/2024", net: "102.00" },
    { keys: "window: 12/x-2 .. 02/x-1, weights: [1, 1, 2]", net: "112.25" },
    { keys: "window: 12/x-2 .. 02/x-1, weights: [0,25, 0,25, 0,5]", net: "112.25" },
    { keys: "window: 12/x-2 .. 02/x-1, weights: {Jan: 1, Feb: 2, Dez: 1}", net: "112.25" },
    { keys: "in_force: 15.07.x-1", net: "118.00" },
    { keys: "window: m-6 .. m-4", adjust: "quarterly", net: "122.00" },
    { keys: "window: m-6 .. m-4", adjust: "monthly", net: "123.00" },
    { keys: "window: m-6 .. m-4", adjust: "[01.10., 2026-02-15]", net: "120.00" },
  ])("$keys gives $net in May 2026", async ({ keys, adjust, net }) => {
    expect((await priced(body(keys, adjust), "2026-05-20", { files })).P.net).toBe(net);
  });

  test.each([
    { keys: "window: 10/x-3 .. 09/x-2", code: "missing-period" },
    { keys: "window: 15.01.x-1 .. 09/x-1", code: "window-cuts-period" },
    { keys: "window: 09/x-1 .. 10/x-2", code: "window-backwards" },
    { keys: "window: Q1/x-1, weights: [1, 2]", code: "bad-weights" },
    { keys: "window: Q1/x-1, weights: {Jan: 1, Feb: 1}", code: "bad-weights" },
    { keys: "in_force: 01.01.2020", code: "missing-period" },
  ])("$keys is refused", async ({ keys, code }) => {
    expect(await codesOf(body(keys), DAY, { files })).toEqual([code]);
  });

  test("a draft carries the last value forward and marks what rests on it, but never fills a gap in the middle", async () => {
    const late = `${body("window: Q3/x-1")}${price("formula: 2 * P", "Q")}${price("net: 1", "R")}`;
    const { P, Q, R } = await priced(late, "2027-01-01", { files, draft: true });
    expect([P.net, P.provisional, Q.provisional, R.provisional]).toEqual(["129.00", true, true, false]);
    const gap = { "x.csv": monthly("X", "2025-07", ["1,0", "", "3,0"]) };
    expect(await codesOf(late, DAY, { files: gap, draft: true })).toEqual(["missing-period"]);
  });

  const daily = (...lines) => ({
    files: { "x.csv": `Zeitraum;X\n2025-10-01;26,0\n2025-10-15;33,0\n2025-10-31;31,0\n${lines.join("\n")}\n` },
  });
  const autumn = "window: 10/x-1 .. 11/x-1";

  test("of a daily series every day counts, and each month needs its days", async () => {
    expect((await priced(body(autumn), DAY, daily("2025-11-28;40,0"))).P.net).toBe("32.50");
    expect(await codesOf(body(autumn), DAY, daily("2025-12-02;40,0"))).toEqual(["missing-period"]);
    expect(await codesOf(body(`${autumn}, min_days: 2`), DAY, daily("2025-11-28;40,0"))).toEqual(["missing-period"]);
  });

  test("a daily series that ends before the last working day gets a warning", async () => {
    expect(await warningsOf(body(autumn), DAY, daily("2025-11-14;40,0"))).toEqual(["series-ends-early"]);
    expect(await warningsOf(body(autumn), DAY, daily("2025-11-28;40,0"))).toEqual([]);
  });

  test("a single day that a daily series lacks is named, and not its month", async () => {
    const [fault] = await refusal(() => calculated(body("window: 15.11.x-1"), DAY, daily("2025-11-14;40,0")));
    expect(fault.message.de).toContain("15. November 2025");
  });

  test("an exchange product rolls with the year", async () => {
    const rolling = `variables:\n  X: {series: "Cal-{x}", window: 09/x-1}\nprices:\n${price("formula: X, adjust: yearly")}`;
    const products = { "x.csv": "Zeitraum;Cal-2026;Cal-2027\n2025-09;20,0;22,0\n2026-09;21,0;36,0\n" };
    expect((await priced(rolling, "2027-01-01", { files: products })).P.net).toBe("36.00");
  });
});

describe("dates", () => {
  test("a value for one year does not live on, except in a draft", async () => {
    const body = `variables:\n  C: {2024: 45, 2025: 55}\nprices:\n${price("formula: C, adjust: yearly")}`;
    expect((await priced(body, "2025-12-31")).P.net).toBe("55.00");
    expect(await codesOf(body, DAY)).toEqual(["missing-value"]);
    expect((await priced(body, DAY, { draft: true })).P).toMatchObject({ net: "55.00", provisional: true });
  });

  test("a source for one year does not live on either", async () => {
    const body = `variables:\n  C: {value: 55, source: {2025: BEHG}}\nprices:\n${price("formula: C")}`;
    expect((await priced(body, "2025-12-31")).P.net).toBe("55.00");
    expect(await codesOf(body, DAY)).toEqual(["missing-value"]);
  });

  test("the date of a new formula is an adjustment day", async () => {
    const keys = "adjust: yearly, formula: {2020-01-01: 10, 2025-03-01: 12}";
    expect([(await one(keys, "2025-02-28")).net, (await one(keys, "2025-03-01")).net]).toEqual(["10.00", "12.00"]);
  });

  test("a price that has ended is off the sheet, and cannot stay in a formula that was computed before", async () => {
    const levy = `prices:\n${price("net: 1, until: 2026-06-30", "levy")}`;
    expect(Object.keys(await priced(levy + price("net: 2"), "2026-07-01"))).toEqual(["P"]);
    expect(await codesOf(levy + price("formula: 2 + levy, adjust: yearly"), "2026-07-01")).toEqual(["not-in-force"]);
  });
});

describe("chains", () => {
  const chain = (keys = "", variable = "series: I") =>
    `variables:\n  I: {${variable}, window: x-1}\nprices:\n${price(`formula: previous(P) * I/previous(I), adjust: yearly, since: 2024-01-01, start: 10${keys}`)}`;
  const files = { "i.csv": "Zeitraum;I;neu\n2023;100,0;\n2024;110,0;55,0\n2025;115,5;57,75\n" };
  const net = async (body, day = DAY) => (await priced(body, day, { files })).P.net;

  test("start at the starting price and go on from each rounded one", async () => {
    expect([await net(chain(), "2024-12-31"), await net(chain(), "2025-01-01"), await net(chain())]).toEqual([
      "10.00",
      "11.00",
      "11.55",
    ]);
  });

  test("take the published price, so that a revised index cannot rewrite them", async () => {
    expect(await net(chain(", published: {2025-01-01: 10.90}"))).toBe("11.45");
    expect(await codesOf(chain(", published: {2025-01-02: 10.90}"), DAY, { files })).toEqual(["not-an-adjustment-day"]);
  });

  test("survive a rebasing", async () => {
    expect(await net(chain("", "series: {2020-01-01: I, 2026-01-01: neu}"))).toBe("11.55");
  });

  test("survive a rebasing within a factor, whose base value changes with the series", async () => {
    const body = `variables:
  I: {series: {2020-01-01: I, 2026-01-01: neu}, window: x-1}
  I0: {2020-01-01: 100, 2026-01-01: 50}
  F: {formula: I/I0}
prices:\n${price("formula: previous(P) * F/previous(F), adjust: yearly, since: 2024-01-01, start: 10")}`;
    expect(await net(body)).toBe("11.55");
  });

  test("go on from the formula or from a waiver, as the tariff says, and it must say", async () => {
    const waived = ", charged: {2025: 10.50}";
    expect((await priced(chain(`${waived}, continues_from: formula`), "2025-01-01", { files })).P).toMatchObject({
      net: "10.50",
      gross: "12.50",
      regular_net: "11.00",
    });
    expect(await net(chain(`${waived}, continues_from: formula, published: {2025-01-01: 10.50}`))).toBe("11.55");
    expect(await net(chain(`${waived}, continues_from: charged`))).toBe("11.03");
    expect(await codesOf(chain(waived), DAY, { files })).toEqual(["missing-continues-from"]);
  });

  test("can limit each rise, from the starting price on", async () => {
    const capped = chain(", charged: min(P; previous(P) * 1.02), continues_from: charged");
    expect([await net(capped, "2024-01-01"), await net(capped)]).toEqual(["10.00", "10.40"]);
  });

  test("need no starting price where only a dated limit looks back", async () => {
    const keys =
      "formula: I, adjust: yearly, charged: {2025-01-01: min(P; previous(P) * 1.02)}, continues_from: charged";
    expect(await net(`variables:\n  I: {series: I, window: x-1}\nprices:\n${price(keys)}`)).toBe("104.04");
  });

  test("warn of a waiver between two adjustments, which they do not build on", async () => {
    const waived = (day) => chain(`, charged: {${day}: 10.50, 2026-01-01: none}, continues_from: charged`);
    expect(await warningsOf(waived("2025-03-01"), DAY, { files })).toEqual(["charged-between-adjustments"]);
    expect(await warningsOf(waived("2025-01-01"), DAY, { files })).toEqual([]);
  });

  test("that begin with a published price give one error before it, and not one for each year", async () => {
    const body = chain(", published: {2025-01-01: 10.90}").replace(", since: 2024-01-01, start: 10", "");
    expect(await net(body)).toBe("11.45");
    expect(await codesOf(body, "2025-06-01", { files })).toEqual(["missing-start"]);
  });

  test("serve each row of a price by the price's own name", async () => {
    const rows = "rows: {a: {label: A, start: 10}, b: {label: B, start: 20}}";
    const prices = await priced(
      `prices:\n${price(`formula: previous(P) * 2, adjust: yearly, since: 2025-01-01, ${rows}`)}`,
      DAY,
    );
    expect([prices["P.a"].net, prices["P.b"].net]).toEqual(["20.00", "40.00"]);
  });

  test("can be far longer than the call stack, up to a stated limit", async () => {
    const since = (day, adjust) =>
      `prices:\n${price(`formula: previous(P) + 1, adjust: ${adjust}, since: ${day}, start: 0`)}`;
    expect((await priced(since("1901-01-01", "monthly"), DAY)).P.net).toBe("1500.00");
    expect(await codesOf(since("1990-01-01", "daily"), DAY)).toEqual(["chain-too-long"]);
  });
});

test("a cap is a formula over the price's own result, and ends with none", async () => {
  const keys = "formula: 12.3450, charged: {2025-07-01: min(P; 12), 2026-01-01: none}";
  const nets = await Promise.all(["2025-06-30", "2025-07-01", DAY].map(async (day) => (await one(keys, day)).net));
  expect(nets).toEqual(["12.35", "12.00", "12.35"]);
});

test.each([
  { keys: "net: 0.435", net: "0.435" },
  { keys: "formula: 1, adjust: yearly, since: 2026-01-01, start: 0.435", net: "0.435" },
  { keys: "formula: 100, basis: gross, round: 0", net: "84.03" },
])("a cap that is not reached leaves $keys as it is", async ({ keys, net }) => {
  expect(await one(`${keys}, charged: min(P; 100)`)).toMatchObject({ net, regular_net: null });
});

test("between two adjustments, a cap's own price is not listed as the previous one", async () => {
  const { variables } = await one("formula: 13, adjust: yearly, charged: min(P; 12)", "2026-06-01");
  expect(variables).toEqual({ P: "13.00" });
});

test.each([
  { keys: "formula: 10 / B, adjust: yearly, since: 2026-01-01, start: 10", why: "a starting price" },
  { keys: "formula: {2026-01-01: 10, 2027-01-01: 10 / B}", why: "an earlier formula" },
  { keys: "net: 10, charged: {2027-01-01: B}", why: "the time before a waiver" },
])("$why does not hide a variable without a value", async ({ keys }) => {
  expect(await codesOf(`variables:\n  B: {label: Basis}\nprices:\n${price(keys)}`, DAY)).toEqual(["no-value"]);
});

test("a charged amount above the formula's result holds, with a warning", async () => {
  const body = (charged) => `prices:\n${price(`formula: 11.00, charged: ${charged}`)}`;
  expect((await priced(body("12.00"), DAY)).P.net).toBe("12.00");
  expect(await warningsOf(body("12.00"), DAY)).toEqual(["charged-above"]);
  expect(await warningsOf(body("10.00"), DAY)).toEqual([]);
});

test("with adjust: none, a row follows the sheet's date and not its price's schedule", async () => {
  const rows = "rows: {a: {label: A}, b: {label: B, adjust: none}}";
  const body = `variables:\n  U: {2025-01-01: 1, 2025-07-01: 2}\nprices:\n${price(`formula: U, adjust: yearly, ${rows}`)}`;
  const prices = await priced(body, "2025-08-01");
  expect([prices["P.a"].net, prices["P.b"].net]).toEqual(["1.00", "2.00"]);
});

test("another price enters a formula with its rounded amount", async () => {
  expect((await priced(`prices:\n${price("formula: 36.1253", "GP")}${price("formula: 10 * GP")}`, DAY)).P.net).toBe(
    "361.30",
  );
});

test.each([
  { body: `prices:\n${price("formula: Q + 1")}${price("formula: P * 2", "Q")}`, says: /P → Q → P/ },
  { body: `variables:\n  I0: 0\nprices:\n${price("formula: 1/I0")}`, says: /"I0" is zero/ },
  {
    body: `variables:\n  A0: 1.1\n${Array.from({ length: 12 }, (_, n) => `  A${n + 1}: {formula: A${n} * A${n}}\n`).join("")}prices:\n${price("formula: A12")}`,
    says: /more than 1000 digits/,
  },
])("$says", async ({ body, says }) => {
  const found = await refusal(() => calculated(body, DAY));
  expect(found.map(({ message }) => message.en)).toEqual([expect.stringMatching(says)]);
});

test("a variable whose formula ends in a rounding keeps those places", async () => {
  const { P } = await priced(`variables:\n  B: {formula: round(200 * 0.5; 1)}\nprices:\n${price("formula: B")}`, DAY);
  expect(P.variables.B).toBe("100.0");
});
