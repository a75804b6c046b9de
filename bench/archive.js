/** What ten years of quarterly sheets in the archive add to one cold `build`. */
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inPackage } from "../src/tooling/paths.js";
import { interleaved, node, PROGRAM } from "./measure.js";

const [FIRST_YEAR, SHEETS] = [2016, 40];
const TARIFF = `format: 1
decimal: comma
title: Preisblatt Fernwärme
sector: heat
supplier: { name: Stadtwerke Musterstadt }
indices: [werte.csv]
variables:
  G: { label: Erdgas, role: fuel, source: Amt, series: Gas, window: m-15 .. m-4, round: 1 }
  G0: 100,0
  W: { label: Wärmemarkt, role: market, source: Amt, series: Markt, window: m-15 .. m-4, round: 1 }
  W0: 100,0
  AP0: 10,00
  GP0: 40,00
prices:
  AP: { label: Arbeitspreis, unit: ct/kWh, billed: kWh, adjust: quarterly, formula: 'AP0 * (0,6 * G/G0 + 0,4 * W/W0)' }
  GP: { label: Grundpreis, unit: €/kW/Jahr, billed: kW, adjust: yearly, formula: 'GP0 * (0,7 + 0,3 * W/W0)' }
  Mahnung: { label: Mahnung, unit: €, vat: none, net: '2,50' }
`;

const monthAt = (count) => new Date(Date.UTC(FIRST_YEAR, count)).toISOString().slice(0, 7);

/** The median seconds of the next sheet's `build`, without the archive and with it. */
export async function measureArchive(folder, rounds) {
  const { publish } = await import(pathToFileURL(inPackage("dist/index.js")).href);
  const [none, full] = ["none", "full"].map((name) => join(folder, name));
  const lines = Array.from({ length: 3 * SHEETS + 24 }, (_, at) => `${monthAt(at - 24)};${100 + at},0;${100 + at},5\n`);
  mkdirSync(none);
  writeFileSync(join(none, "netz.yaml"), TARIFF);
  writeFileSync(join(none, "werte.csv"), `Monat;Gas;Markt\n${lines.join("")}`);
  cpSync(none, full, { recursive: true });
  for (let quarter = 0; quarter < SHEETS; quarter++)
    await publish([join(full, "netz.yaml")], `${monthAt(3 * quarter)}-01`, { approvedBy: "Recht" });
  const build = (from) => () =>
    node(PROGRAM, "build", join(from, "netz.yaml"), "--date", `${monthAt(3 * SHEETS)}-01`, "--out", join(from, "out"));
  return interleaved(rounds, { none: build(none), full: build(full) });
}
