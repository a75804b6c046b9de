import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_ENTANGLED_CAUSES, split } from "../../src/engine/causes/shapley.ts";
import { combined, constant, inverse, rounded, switched, Valuer } from "../../src/engine/causes/term.ts";
import { Exact } from "../../src/values/exact.ts";
import { roundHalf } from "../../src/values/rounding.ts";
import { priced } from "../support/tariff.js";
import { changeOf, yearly } from "./support.js";

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => ordersOf(items.filter((each) => each !== item)).map((rest) => [item, ...rest]));

/** The definition: a cause's effect, averaged over every order. */
function byAllOrders(causes, valueOf) {
  const orders = ordersOf(causes);
  const effect = (order, cause) => {
    const earlier = order.slice(0, order.indexOf(cause));
    return valueOf([...earlier, cause]).minus(valueOf(earlier));
  };
  return new Map(
    causes.map((cause) => [
      cause,
      Exact.sum(orders.map((order) => effect(order, cause))).dividedBy(Exact.count(orders.length)),
    ]),
  );
}

const TENTHS = [{ mode: "half", places: 1 }];
const positive = fc.integer({ min: 10, max: 99 }).map((count) => constant(Exact.count(count).shifted(-1)));
const cause = fc.constantFrom("A", "B", "C", "D");
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(cause, positive, positive).map((parts) => switched(...parts)),
    {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom("sum", "product", "sum", "product", "min", "max"), tie("term"), tie("term"))
        .map((parts) => combined(...parts)),
    },
    fc.tuple(cause, tie("term"), tie("term")).map((parts) => switched(...parts)),
    tie("term").map((inner) => combined("sum", inner, inner)),
    tie("term").map((inner) => combined("sum", constant(Exact.ONE), inverse(inner))),
    tie("term").map((inner) => rounded(inner, TENTHS)),
  ),
}));

test("the shares of any term are the mean over all orders", () => {
  const property = fc.property(term, (whole) => {
    const valuer = new Valuer();
    const expected = byAllOrders(whole.causes, (thrown) => valuer.valueOf(whole, new Set(thrown)));
    expect([...split(whole).shares].join()).toBe([...expected].join());
  });
  fc.assert(property, { seed: 24, numRuns: 150 });
});

test.each([
  "A * (0,2 + 0,5 * B/7 + 0,3 * C/9)",
  "A * B / C - A",
  "min(A * 2; B + C) + max(A; C)",
  "round(A * B / 7; 1) * C",
  "F * F + C",
])("the causes of %s agree with the engine's own prices for every mix of values", async (formula) => {
  const body = (values) =>
    `variables:\n${["A", "B", "C"].map((name, at) => `  ${name}: ${values[at]}\n`).join("")}` +
    `  F: { formula: A / B, round: 1 }\nprices:\n${yearly("P", formula, "round: 20")}`;
  const values = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(values, values, async (old, now) => {
    const nets = new Map();
    for (const mix of ["", "A", "B", "C", "AB", "AC", "BC", "ABC"]) {
      const { P } = await priced(
        body(["A", "B", "C"].map((name, at) => (mix.includes(name) ? now : old)[at])),
        "2026-01-01",
      );
      nets.set(mix, Exact.of(P.net));
    }
    const expected = byAllOrders(["A", "B", "C"], (thrown) => nets.get(thrown.toSorted().join("")));
    const change = await changeOf(body(old), "2026-01-01", "2026-01-01", { newBody: body(now) });
    for (const [name, share] of expected) {
      const found = change.causes.find((each) => each.name === name)?.amount.amount.value ?? Exact.ZERO;
      expect(roundHalf(found.minus(share), 18).value.isZero()).toBe(true);
    }
    const parts = [...change.causes.map(({ amount }) => amount), change.rounding];
    expect(Exact.sum(parts.map(({ amount }) => amount.value)).toString()).toBe(
      change.net.change.amount.value.toString(),
    );
  });
  await fc.assert(property, { seed: 4, numRuns: 4 });
});

const doublings = (count) =>
  Array.from({ length: count }, (_, at) => switched(`I${at}`, constant(Exact.ONE), constant(Exact.count(2))));

test("twenty-five factors are split exactly, without trying their settings", () => {
  const { method, shares } = split(doublings(25).reduce((all, each) => combined("product", all, each)));
  expect(method).toBe("shapley");
  expect(new Set([...shares.values()].map(String))).toEqual(new Set(["1342177.24"]));
});

test("too many causes within one rounding are split by two orders, and still add up", () => {
  const count = MAX_ENTANGLED_CAUSES + 1;
  const { method, shares } = split(
    rounded(
      doublings(count).reduce((all, each) => combined("product", all, each)),
      TENTHS,
    ),
  );
  expect(method).toBe("two-orders");
  expect(Exact.sum([...shares.values()]).toString()).toBe(String(2 ** count - 1));
});
