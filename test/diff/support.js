import { changesAsJson, compare, sideOfSheet } from "../../src/app/diff.ts";
import { composed } from "../support/tariff.js";

export const INDICES = "Zeitraum;Gas;Markt;Neu\n2023;150,0;120,0;75,0\n2024;120,0;130,0;60,0\n2025;132,0;135,0;66,0\n";

export const TARIFF = `
variables:
  G:
    label: Gasindex
    role: fuel
    source: Gasbörse
    series: Gas
    window: x-1
  G0: 100,0
  M:
    label: Wärmepreisindex
    role: market
    series: Markt
    window: x-1
  M0: 100,00
  AP0: 10,00
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    billed: kWh
    formula: AP0 * (0,2 + 0,5 * G/G0 + 0,3 * M/M0)
  fee:
    label: Mahnung
    unit: €
    vat: none
    net: 2,50
`;

/** `text` with each `[from, to]` replaced. Fails where there is nothing to replace. */
export function edited(text, ...edits) {
  return edits.reduce((result, [from, to]) => {
    if (!result.includes(from)) throw new Error(`No "${from}" to replace.`);
    return result.replace(from, () => to);
  }, text);
}

export async function side({ body = TARIFF, day = "2026-01-01", ...options } = {}) {
  return sideOfSheet(await composed(body, day, { files: { "indices.csv": INDICES }, ...options }));
}

export const changesOf = async (before, after) => compare(await side(before), await side(after));
export const jsonOf = async (before, after) => changesAsJson(await changesOf(before, after));
export const byId = ({ prices }) => Object.fromEntries(prices.map((price) => [price.id, price]));

/** Each edit on one line, marked as in the terminal. */
export function editsOf({ wording }) {
  const marks = { deleted: ["[-", "-]"], inserted: ["{+", "+}"], undefined: ["", ""] };
  return wording.flatMap(({ edits }) =>
    edits.map(({ text }) =>
      text
        .map((run) => marks[run.change].join(run.text))
        .join("")
        .replaceAll("\u00a0", " "),
    ),
  );
}
