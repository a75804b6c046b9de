/** A small tariff in a temporary folder, and our own server on it. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { startServer } from "../../src/server/start.ts";

export const TARIFF = `# Beschlossen im Aufsichtsrat.
format: 1
title: Preisblatt Fernwärme
subtitle: Netz Nord
sector: heat
supplier: { name: Wärme Beispielstadt GmbH }
indices:   [indices.csv]  # von Hand gepflegt

variables:
  ME:
    label: Wärmepreisindex
    role: market
    source: Statistisches Bundesamt, Tabelle 61111-0006
    series: CC13-77
    window: 07/x-1 .. 09/x-1
    round: 1
  ME0: 160,0
  CO2:
    label: CO₂-Preis
    unit: €/t
    role: cost
    source: § 10 BEHG
    value:
      2025: 50   # fest
      2026: 55   # Korridor

  CO20: 50
  AP0: 10,00

prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    adjust: yearly
    formula: AP0 * (0,5 * ME/ME0 + 0,5 * CO2/CO20)
`;

export const INDICES = "Zeitraum;CC13-77\n2025-07;167,0\n2025-08;168,0\n2025-09;169,0\n2026-07;175,0\n";

/** 10,00 × (0,5 × 168/160 + 0,5 × 55/50) = 10,75 */
export const COMPLETE = { tariff: "nord/tariff.yaml", date: "2026-01-01" };
/** It lacks August and September 2026, and the CO₂ price of 2027. */
export const INCOMPLETE = { tariff: "nord/tariff.yaml", date: "2027-01-01" };

/** A GENESIS flat file with `{ month: value }`. A value can end in ` p` for provisional. */
export function download(values) {
  const head =
    "statistics_code;time;1_variable_attribute_code;1_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label;value_q";
  const rows = Object.entries(values).map(([month, flagged]) => {
    const [value, flag = ""] = flagged.split(" ");
    return `61111;${month};CC13-77;Wärmepreisindex;${value};2020=100;PREIS1;Verbraucherpreisindex;${flag}`;
  });
  return [head, ...rows, ""].join("\r\n");
}

/** For one test. `contents` are added to the tariff's two files; `null` leaves one out. */
export async function serve(contents = {}, today = "2026-11-15") {
  const parent = mkdtempSync(join(tmpdir(), "preisblatt-"));
  const folder = join(parent, "tarife");
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  mkdirSync(folder);
  const all = { "nord/tariff.yaml": TARIFF, "nord/indices.csv": INDICES, ...contents };
  for (const [path, content] of Object.entries(all)) if (content !== null) write(path, content);
  const server = await startServer({ folder, port: 0, today: () => today });
  onTestFinished(async () => {
    await server.close();
    rmSync(parent, { recursive: true, force: true });
  });

  const post = async (name, body) => {
    const headers = { Origin: new URL(server.url).origin };
    return (await fetch(`${server.url}api/${name}`, { method: "POST", headers, body })).json();
  };
  return {
    ...server,
    folder,
    write,
    read: (path, encoding = "utf8") => readFileSync(join(folder, path), encoding),
    /** The answer, or `{ diagnostics }`. A single sheet is also a round of one. */
    call: (name, request = {}) => post(name, JSON.stringify({ tariffs: [request.tariff], ...request })),
    upload: async (name, content) => ({ name, upload: await post("upload", content) }),
  };
}

/** As the page does it: it looks first, and then publishes what it saw. */
export async function publish({ call }, sheet, more = { approvedBy: "Recht" }) {
  return call("publish", { ...sheet, plan: (await call("readiness", sheet)).plan?.id ?? "", ...more });
}

export const codesOf = ({ diagnostics }) => diagnostics?.map(({ code }) => code);
