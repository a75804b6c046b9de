/** One slip at a time is put into a sound yearly round. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { composeTariff } from "../../src/app/build.ts";
import { obstaclesOf } from "../../src/app/gate.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { Report } from "../../src/values/diagnostic.ts";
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
};

const filesOf = ({ gas, market, wage, co2 }) => ({
  "t.yaml": `${HEAD}variables:
  G: { label: Gasindex, role: fuel, series: Gas, window: 10/x-2 .. 09/x-1, round: 2 }
  G0: 180,0
  W: { label: Wärmepreisindex, role: market, series: Markt, window: 10/x-2 .. 09/x-1, round: 2 }
  W0: 125,0
  L: { label: Lohn, role: cost, unit: €, series: Lohn, in_force: d }
  L0: 3000,00
  C: { label: CO₂-Preis, unit: €/t, value: { ${co2.map((price, at) => `${2021 + at}: "${price}"`).join(", ")} } }
  C0: 25
prices:
  AP:
    label: Arbeitspreis
    unit: €/MWh
    adjust: yearly
    formula: 100,00 * (0,4 * G/G0 + 0,3 * W/W0 + 0,2 * L/L0 + 0,1 * C/C0)
`,
  "months.csv": `Monat;Gas;Markt\n${gas
    .map((value, at) => `${new Date(Date.UTC(2022, 9 + at)).toISOString().slice(0, 7)};${value};${market[at]}\n`)
    .join("")}`,
  "wages.csv": `Datum;Lohn\n${wage.map((value, at) => `15.03.${2022 + at};${value}\n`).join("")}`,
});

/** The price on the final sheet, if there is one. */
async function finalPrice(round) {
  const [world, report] = [memoryWorld(filesOf(round)), new Report()];
  const composed = await composeTariff(world, "t.yaml", "2026-01-01", {}, report).catch(report.absorb);
  return composed && obstaclesOf(world, composed).length === 0
    ? pricesOf(composed.calculation).prices[0].net
    : undefined;
}

const SLIPS = {
  "lost comma": (text) => (text.includes(",") ? text.replace(",", "") : `${text}0`),
  "early comma": (text) => text.replace(/(\d)(?:,|$)/, ",$1"),
  "lost digit": (text) => text.slice(1),
  "doubled digit": (text) => text[0] + text,
  "swapped leading digits": (text) => text[1] + text[0] + text.slice(2),
  minus: (text) => `-${text}`,
  zero: () => "0",
};

const windowMonths = Array.from({ length: 12 }, (_, at) => MONTHS - 12 + at);
const cells = [
  ...windowMonths.flatMap((at) => [
    ["gas", at],
    ["market", at],
  ]),
  ["wage", 3],
  ["co2", 5],
];
const swapped = (isSwapped) => ({
  gas: SOUND.gas.map((value, at) => (isSwapped(at) ? SOUND.market[at] : value)),
  market: SOUND.market.map((value, at) => (isSwapped(at) ? SOUND.gas[at] : value)),
});

test("no slip gives a final sheet with another price", async () => {
  const slips = [
    ...cells.flatMap(([name, at]) =>
      Object.entries(SLIPS).map(([kind, slip]) => [
        `${kind} in ${name} ${at}`,
        { [name]: SOUND[name].with(at, slip(SOUND[name][at])) },
      ]),
    ),
    ...windowMonths.flatMap((month) => [
      [`cells swapped in ${month}`, swapped((at) => at === month)],
      [`columns swapped from ${month}`, swapped((at) => at >= month)],
    ]),
  ];
  const sound = await finalPrice(SOUND);
  expect(sound).toMatch(/^\d+\.\d\d$/);
  const passed = [];
  for (const [slip, change] of slips)
    if (((await finalPrice({ ...SOUND, ...change })) ?? sound) !== sound) passed.push(slip);
  expect(slips).toHaveLength(206);
  expect(passed).toEqual([]);
}, 60_000);
