/** Generates tariffs that use, in all combinations, what cutting a tariff down could break. */
import fc from "fast-check";

const pick = fc.constantFrom;
const maybe = (keys) => fc.oneof(fc.constant({}), keys);
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const amount = fc.integer({ min: 100, max: 19_999 }).map((cents) => `${Math.floor(cents / 100)}.${(cents % 90) + 10}`);
const byDay = (values) =>
  fc
    .tuple(values, fc.dictionary(pick("2023-03-15", "2024-01-01", "2025-07-01", "2026-02-10", "2028-01-01"), values))
    .map(([first, later]) => ({ "2015-01-01": first, ...later }));
const byYear = fc.tuple(fc.array(amount, { minLength: 8, maxLength: 8 }), pick(6, 8));
const dated = (values) => fc.oneof(values, byDay(values));
const value = fc.oneof(
  dated(amount),
  byYear.map(([amounts, count]) => Object.fromEntries(amounts.slice(0, count).map((each, at) => [2020 + at, each]))),
);

const index = merged(
  fc.oneof(
    fc.record({ series: dated(pick("M", "N")), window: dated(pick("10/x-2 .. 09/x-1", "m-4 .. m-2", "x-1")) }),
    fc.constant({ series: "M", window: "m-3 .. m-1", weights: ["1", "2.5", "3"] }),
    fc.constant({ series: "Q", window: "q-3 .. q-2" }),
    fc.constant({ series: "T", window: "m-3 .. m-2", min_days: "2" }),
    fc.constant({ series: "C-{x}", window: "m-5 .. m-4" }),
    fc.record({ series: pick("W", "M"), in_force: pick("d", "01.07.x-1") }),
    fc.record({ value, series: pick("M"), window: pick("2020") }),
  ),
  maybe(fc.record({ round: pick("1", ["down 3", "2"]) })),
  maybe(fc.record({ role: pick("fuel", "market"), source: dated(pick("Amt", "Börse: „A“ #1")) })),
);

const CLAUSES = ["P0 * (0.3 + 0.7 * A/A0)", "P0 * F", "P0 * min(1.2; B/B0) + 1.500", "round(P0 * A/A0; 3) + fix"];
const CHAINS = ["previous(AP) * A/previous(A)", "previous(AP) * F/previous(F)", "previous(AP) + previous(fix) / 10"];
const adjust = pick("yearly", "quarterly", ["01.04.", "2024-11-11"]);
const extras = merged(
  maybe(fc.record({ vat: dated(pick("standard", "7", "none")) })),
  maybe(fc.record({ round: pick("3", "up 1"), gross_from: pick("exact", "rounded") })),
  maybe(
    fc.record({ charged: byDay(pick("none", "9.99", "min(AP; cap)")), continues_from: pick("formula", "charged") }),
  ),
);
const span = pick({}, {}, { until: "2024-12-31" }, { since: "2025-01-01" }, { since: "2028-01-01" });

const plain = merged(
  fc.record({ adjust, formula: dated(pick(...CLAUSES)), basis: pick("net", "gross") }),
  extras,
  fc.record({
    rows: fc.record({
      z: fc.constant({ label: "z zu {net}" }),
      10: merged(fc.record({ label: pick("zehn"), with: fc.record({ P0: value }) }), span),
      2: merged(pick({ label: "zwei", text: "nach Aufwand" }, { label: "zwei", net: "1.000" }), span),
    }),
  }),
);
const chained = merged(
  fc.record({ adjust: pick("yearly", "half-yearly"), formula: dated(pick(...CHAINS)), start: amount }),
  fc.record({ since: pick("2022-01-01", "2024-05-01", "2026-01-01") }),
  maybe(
    fc.record({ published: fc.dictionary(pick("2024-01-01", "2025-01-01", "2027-01-01"), amount, { minKeys: 1 }) }),
  ),
  extras,
);

const tariff = fc.record({
  variables: fc.record({
    A: index,
    A0: value,
    B: index,
    B0: amount,
    F: fc.record({ formula: dated(pick("0.5 * A/A0 + 0.5 * B/B0", "B/B0", "1/3")) }),
    P0: value,
    cap: amount,
  }),
  prices: fc.record({
    AP: merged(fc.constant({ label: "Arbeitspreis", unit: "ct/kWh" }), fc.oneof(plain, chained)),
    fix: merged(
      fc.constant({ label: "Umlage", unit: "ct/kWh", billed: "kWh" }),
      fc.oneof(fc.record({ net: value }), fc.record({ gross: dated(amount) })),
      maybe(fc.record({ published: pick({ "2024-01-01": "1.11", "2025-01-01": "2.22" }) })),
    ),
  }),
});

/** Each asks for other figures of the past. Without any, the built-in sheet is used. */
const LOOKS_BACK = [
  "{{changeTable}}",
  "{{changeTable gross=true}}",
  '{{fuelShare "AP"}}',
  '{{historyTable "fix"}}',
  "{{#each clauses}}{{#each rows}}{{#if hasFormula}}\n{{historyTable id}}\n{{/if}}{{/each}}{{/each}}",
  "{{rebasing}}",
  "{{costTable lastYear=true}}",
];

export const cases = fc.record({
  text: fc.subarray(LOOKS_BACK).map((parts) => parts.join("\n\n") || undefined),
  body: tariff.map(({ variables, prices }) =>
    ["decimal: point", `variables: ${JSON.stringify(variables)}`, `prices: ${JSON.stringify(prices)}`].join("\n"),
  ),
  day: pick("2023-06-01", "2024-01-01", "2025-08-01", "2026-01-01", "2026-04-01", "2027-01-01"),
  draft: fc.boolean(),
});

const months = Array.from({ length: 88 }, (_, at) => new Date(Date.UTC(2019, at)).toISOString().slice(0, 7));
const level = (at, step) => `${90 + ((at * step) % 61)},${at % 10}`;
const years = [2021, 2022, 2023, 2024, 2025, 2026, 2027];
const csv = (head, lines) => [`Zeitraum;${head}`, ...lines].join("\n");

/** They end in April 2026, so that later drafts carry values forward. */
export const INDEX_FILES = {
  "months.csv": csv(
    `M;N;${years.map((year) => `C-${year}`).join(";")}`,
    months.map((month, at) => [month, level(at, 7), level(at, 11), ...years.map((year) => level(at, year))].join(";")),
  ),
  "quarters.csv": csv(
    "Q",
    Array.from({ length: 29 }, (_, at) => `${2019 + Math.floor(at / 4)}-Q${(at % 4) + 1};${level(at, 5)}`),
  ),
  "days.csv": csv(
    "T",
    months.flatMap((month, at) => ["03", "17", "27"].map((day) => `${month}-${day};${level(at, Number(day))}`)),
  ),
  "wages.csv": csv(
    "W",
    ["2015-03-01", "2022-04-01", "2024-03-01", "2026-06-01"].map((day, at) => `${day};${level(at, 9)}`),
  ),
};
