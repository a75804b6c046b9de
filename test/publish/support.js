import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/index.ts";
import { folderWith } from "../support/cli.js";

export const TARIFF = `format: 1
decimal: comma
title: Preisblatt Wärme
sector: heat
supplier:
  name: Wärmewerk Auental GmbH
indices: [werte.csv]
variables:
  B:
    label: Brennstoffindex
    role: fuel
    source: Auentaler Preisspiegel, Reihe 1
    series: Brennstoff
    window: x-1
  B0: 100,0
  M:
    label: Marktindex
    role: market
    source: Auentaler Preisspiegel, Reihe 2
    series: Markt
    window: x-1
  M0: 100,0
  AP0: 8,00
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: AP0 * (0,5 * B/B0 + 0,5 * M/M0)
`;

/** The price is 8,40 in 2025, 8,80 in 2026, 9,20 in 2027 and 9,60 in 2028. */
export const VALUES = `Jahr;Brennstoff;Markt
2022;100,0;100,0
2023;102,0;101,0
2024;106,0;104,0
2025;112,0;108,0
2026;118,0;112,0
2027;124,0;116,0
`;

export const APPROVED = { approvedBy: "Jana Justiz" };

export function supplier(contents = {}) {
  const folder = folderWith({ "nord.yaml": TARIFF, "werte.csv": VALUES, ...contents });
  const at = (path) => join(folder, path);
  const edit = (path, old, now) => writeFileSync(at(path), readFileSync(at(path), "utf8").replace(old, now));
  return { folder, at, edit, nord: [at("nord.yaml")], json: (path) => JSON.parse(readFileSync(at(path), "utf8")) };
}

export const hashOf = (path) => createHash("sha256").update(readFileSync(path)).digest("hex");

/** Each file below a folder with its hash, apart from hidden ones. */
export function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const shown = paths.filter((path) => !/(^|\/)\./.test(path) && statSync(join(folder, path)).isFile());
  return Object.fromEntries(
    shown.sort((one, other) => one.localeCompare(other)).map((path) => [path, hashOf(join(folder, path))]),
  );
}

export const pdfsIn = (folder) => Object.keys(contentsOf(folder)).filter((path) => /\d\.pdf$/.test(path));

/** The codes of the errors; none if the work succeeds. */
export function refusalOf(work) {
  return work.then(
    () => [],
    (thrown) => {
      if (!(thrown instanceof InputError)) throw thrown;
      return thrown.diagnostics.filter(({ severity }) => severity === "error").map(({ code }) => code);
    },
  );
}
