import { comparePrices } from "../../src/engine/price-change.ts";
import { figureFinder } from "../../src/engine/figure-lookup.ts";
import { textsOf } from "../../src/sheet/walk.ts";
import { calculated, composed, wordsOf } from "../support/tariff.js";
import { expect } from "vitest";

/** Gas and market each move by 10 % from 2025 to 2026. */
export const INDICES = `Zeitraum;Gas;Markt
2022;100,0;100,0
2023;150,0;120,0
2024;120,0;130,0
2025;132,0;143,0
`;

export const VARIABLES = `variables:
  G: { label: Gasindex, role: fuel, series: Gas, window: x-1 }
  G0: 100,0
  M: { label: Wärmepreisindex, role: market, series: Markt, window: x-1 }
  M0: 100,0
`;

export const price = (id, ...keys) =>
  `  ${id}:\n${["label: Preis", "unit: ct/kWh", ...keys].map((key) => `    ${key}\n`).join("")}`;

export const yearly = (id, formula, ...keys) => price(id, "adjust: yearly", `formula: ${formula}`, ...keys);

export async function changeOf(body, from, to, { newBody = body, files = { "i.csv": INDICES } } = {}) {
  const side = async (text, day) => {
    const { engine, lines } = await calculated(text, day, { files });
    return { engine, line: lines.find(({ row }) => row.id === "P") };
  };
  return comparePrices(await side(body, from), await side(newBody, to));
}

export const causesOf = ({ causes }) => Object.fromEntries(causes.map(({ name, amount }) => [name, amount.toString()]));

/** What a template says, after proving that a fresh engine computes each of its figures again from the id. */
export async function said(body, day, text, { files = { "i.csv": INDICES }, ...options } = {}) {
  const { document } = await composed(body, day, { text, files, ...options });
  const find = figureFinder((await calculated(body, day, { files })).engine);
  for (const run of textsOf(document)
    .flat()
    .filter(({ figure }) => figure))
    expect([run.figure, find(run.figure)?.amount.toGerman()]).toEqual([run.figure, run.text]);
  return wordsOf(document).replaceAll("\n", " | ");
}
