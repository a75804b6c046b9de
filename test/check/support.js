import { checkTariff } from "../../src/app/check.ts";
import { memoryWorld } from "../support/memory.js";
import { HEAD } from "../support/tariff.js";

/** The findings on a tariff given by its body, which starts on line 5. `text` is its template. */
export async function findings(body, { day = "2026-01-01", text, files, ...options } = {}) {
  const template = text === undefined ? "" : "\ntemplate: sheet.md.hbs\n";
  const world = memoryWorld({
    "t.yaml": HEAD + body.replace(/^\n/, "") + template,
    "none.csv": "Zeitraum;Leer\n2000;1,0\n",
    ...(text !== undefined && { "sheet.md.hbs": text }),
    ...files,
  });
  return checkTariff(world, "t.yaml", day, options);
}

/** One rule's findings, each as `severity file:line message`. */
export async function found(rule, body, options) {
  return (await findings(body, options))
    .filter(({ code }) => code === rule)
    .map(({ severity, span, message }) => `${severity} ${span.file}:${span.line} ${message.en}`);
}

export const SOUND = `
variables:
  M: { label: Wärmepreisindex, role: market, source: Destatis CC13-77, value: "167,18" }
  M0: 101,12
  G: { label: Erdgaspreis, role: fuel, source: Preisblatt Erdgas, value: "11,38" }
  G0: 6,38
  AP0: 6,83
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    formula: AP0 * (0,3 * M/M0 + 0,7 * G/G0)
`;
