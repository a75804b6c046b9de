/** One slip at a time is put into a sound yearly round, whose previous sheet is in the archive. */
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { obstaclesOf } from "../../src/app/gate.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { Office } from "../archive/office.js";
import { memoryWorld } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";

const SEED = 2026;
const MONTHS = 36;
const tenths = (count) => `${Math.floor(count / 10)},${count % 10}`;
const walk = (start, min, max) =>
  fc.sample(fc.integer({ min, max }), { seed: SEED + start, numRuns: MONTHS }).map((step) => tenths((start += step)));

const SOUND = {
  gas: walk(1850, -25, 25),
  market: walk(1280, -3, 8),
  wage: ["3180,40", "3270,15", "3361,47", "3480,62"],
  co2: ["25", "30", "30", "45", "55", "60"],
  bases: ["180,5", "125,4", "3012,75", "25", "104,20"],
  wageName: "Lohn",
  wageDay: "15.03.2025",
};

/** With `isReplaced`, the index files hold nothing but the new values. */
function filesOf({ gas, market, wage, co2, bases, wageName, wageDay }, isReplaced = false) {
  const months = gas.map(
    (value, at) => `${new Date(Date.UTC(2022, 9 + at)).toISOString().slice(0, 7)};${value};${market[at]}\n`,
  );
  const wages = wage.map((value, at) => `${at < 3 ? `15.03.${2022 + at};Lohn` : `${wageDay};${wageName}`};${value}\n`);
  return {
    "netz.yaml": `${HEAD}variables:
  G: { label: Gasindex, role: fuel, series: Gas, window: 10/x-2 .. 09/x-1, round: 2 }
  W: { label: Wärmepreisindex, role: market, series: Markt, window: 10/x-2 .. 09/x-1, round: 2 }
  L: { label: Lohn, role: cost, unit: €, series: Lohn, in_force: d }
  C: { label: CO₂-Preis, unit: €/t, value: { ${co2.map((price, at) => `${2021 + at}: "${price}"`).join(", ")} } }
${["G0", "W0", "L0", "C0", "AP0"].map((name, at) => `  ${name}: ${bases[at]}`).join("\n")}
prices:
  AP:
    label: Arbeitspreis
    unit: €/MWh
    adjust: yearly
    formula: AP0 * (0,4 * G/G0 + 0,3 * W/W0 + 0,2 * L/L0 + 0,1 * C/C0)
`,
    "months.csv": `Monat;Gas;Markt\n${months.slice(isReplaced ? -12 : 0).join("")}`,
    "wages.csv": `Datum;Reihe;Wert\n${wages.slice(isReplaced ? -1 : 0).join("")}`,
  };
}

const office = new Office(filesOf(SOUND));
delete office.files["werte.csv"];
beforeAll(async () => {
  for (const year of [2024, 2025]) await office.archive(`${year}-01-01`);
}, 60_000);

/** The price on the final sheet, if there is one. */
async function finalPrice(change, isReplaced) {
  const world = memoryWorld({ ...office.files, ...filesOf({ ...SOUND, ...change }, isReplaced) });
  const report = new Report();
  const composed = await composeTariff(world, "netz.yaml", "2026-01-01", {}, report).catch(report.absorb);
  const isFinal = composed && obstaclesOf(world, composed).length === 0;
  return isFinal ? pricesOf(composed.calculation).prices[0].net : undefined;
}

/** Exchanges the digit at this position with the next one, across the comma too. */
const swapDigits = (at) => (text) => text.replace(new RegExp(`^((?:\\d,?){${at}})(\\d)(,?)(\\d)`), "$1$4$3$2");

const GROSS = {
  "lost comma": (text) => (text.includes(",") ? text.replace(",", "") : `${text}0`),
  "early comma": (text) => text.replace(/(\d)(?:,|$)/, ",$1"),
  "lost digit": (text) => text.slice(1),
  "doubled digit": (text) => text[0] + text,
  "swapped leading digits": swapDigits(0),
  minus: (text) => `-${text}`,
  zero: () => "0",
};
const FINE = { "swapped second digit": swapDigits(1), "swapped third digit": swapDigits(2) };

const newMonths = Array.from({ length: 12 }, (_, at) => MONTHS - 12 + at);
const NEW_VALUES = [...["gas", "market"].flatMap((name) => newMonths.map((at) => [name, at])), ["wage", 3], ["co2", 5]];
const BASE_VALUES = SOUND.bases.map((_, at) => ["bases", at]);

const mistyped = (cells, kinds) =>
  cells.flatMap(([name, at]) =>
    Object.entries(kinds).flatMap(([kind, slip]) => {
      const [right, typed] = [SOUND[name][at], slip(SOUND[name][at])];
      const change = { [name]: SOUND[name].with(at, typed) };
      return typed === right ? [] : { label: `${kind} in ${name} ${at}: ${typed}`, change, right, typed };
    }),
  );

const swapped = (label, isSwapped) => ({
  label,
  change: {
    gas: SOUND.gas.map((value, at) => (isSwapped(at) ? SOUND.market[at] : value)),
    market: SOUND.market.map((value, at) => (isSwapped(at) ? SOUND.gas[at] : value)),
  },
});
const each = (key, texts) => texts.map((text) => ({ label: `${key} ${text}`, change: { [key]: text } }));

const SLIPS = [
  ...mistyped(NEW_VALUES, GROSS),
  ...mistyped(BASE_VALUES, { ...GROSS, ...FINE }),
  ...newMonths.map((month) => swapped(`cells swapped in ${month}`, (at) => at === month)),
  ...newMonths.map((month) => swapped(`columns swapped from ${month}`, (at) => at >= month)),
  ...each("wageName", ["Lhon", "Lon", "Lohnn", "Löhne", "L0hn", "Kohn", "Gehalt"]),
  ...each("wageDay", ["25.03.15", "15.03.2052", "15.03.2015", "15.03.2024", "15.03.205"]),
  ...["...", "", "-"].map((text) => ({ label: `wage "${text}"`, change: { wage: SOUND.wage.with(3, text) } })),
];

async function reachingTheSheet(slips, isReplaced) {
  const sound = await finalPrice({}, isReplaced);
  expect(sound).toMatch(/^\d+\.\d\d$/);
  const passed = [];
  for (const slip of slips) if (((await finalPrice(slip.change, isReplaced)) ?? sound) !== sound) passed.push(slip);
  return passed;
}

describe.each([
  ["files that grow each year", false],
  ["files that hold only the new values", true],
])("in %s", (_, isReplaced) => {
  test("no slip gives a final sheet with another price", async () => {
    expect((await reachingTheSheet(SLIPS, isReplaced)).map(({ label }) => label)).toEqual([]);
    expect(SLIPS).toHaveLength(264);
  }, 120_000);
});

// The market could have given 185,6 as well as 186,5, so no rule can see all of these.
test("swapped later digits pass only where they change the value little", async () => {
  const slips = mistyped(NEW_VALUES, FINE);
  const passed = await reachingTheSheet(slips, false);
  const number = (text) => Number(text.replace(",", "."));
  const largest = Math.max(...passed.map(({ right, typed }) => Math.abs(number(typed) / number(right) - 1)));
  expect([slips.length, passed.length]).toEqual([46, 8]);
  expect(largest).toBeLessThan(0.025);
}, 60_000);
