/** How the time grows with ten times the input. It is taken in a warm process, where no start-up hides the growth. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inPackage } from "../src/tooling/paths.js";
import { interleaved } from "./measure.js";

const YEAR = 2026;
const HEAD = "format: 1\ndecimal: comma\ntitle: Preisblatt\nsupplier: { name: Stadtwerke Musterstadt }\n";
const PRICE = "prices:\n  AP:\n    label: Arbeitspreis\n    unit: ct/kWh\n";
const CLAUSE = "variables:\n  W: 167,2\n  W0: 160,0\n";
const PARAGRAPH = "Der Arbeitspreis wird für die gelieferte Wärmemenge berechnet und jährlich angepasst. ".repeat(8);

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

/** Each gives a tariff, and perhaps a template, of this size. */
const INPUTS = {
  rows: (count) => ({
    tariff: `${CLAUSE}${PRICE}    formula: AP0 * (0,4 + 0,6 * W/W0)\n    rows:\n${repeated(
      count,
      (row) => `      r${row}:\n        label: Stufe ${row}\n        with:\n          AP0: ${10 + row},50\n`,
    )}`,
  }),
  pages: (count) => ({
    tariff: `${CLAUSE}${PRICE}    formula: 11,50 * (0,4 + 0,6 * W/W0)\n`,
    template: repeated(
      count,
      (page) =>
        `# Abschnitt ${page}\n\n{{priceTable}}\n\n{{formula "AP"}}\n\n${`${PARAGRAPH}\n\n`.repeat(4)}{{pageBreak}}\n\n`,
    ),
  }),
  adjustments: (count) => ({
    tariff: `${CLAUSE}${PRICE}    formula: previous(AP) * (0,99 + 0,01 * W/W0)\n    adjust: monthly\n    start: 100,00\n    since: ${YEAR - count / 12}-01-01\n`,
  }),
};

/** By kind of input: the seconds of a `build` at the size, and at ten times that. */
export async function measureScaling(folder, sizes, rounds) {
  const { build } = await import(pathToFileURL(inPackage("dist/index.js")).href);
  const work = (kind, size) => {
    const { tariff, template } = INPUTS[kind](size);
    const path = join(folder, `${kind}-${size}`);
    writeFileSync(`${path}.yaml`, HEAD + tariff);
    if (template) writeFileSync(`${path}.md.hbs`, template);
    return () => build(`${path}.yaml`, `${YEAR}-01-01`, { template: template && `${path}.md.hbs` });
  };
  const results = {};
  for (const [kind, size] of Object.entries(sizes))
    results[kind] = { size, ...(await interleaved(rounds, { small: work(kind, size), large: work(kind, 10 * size) })) };
  return results;
}
