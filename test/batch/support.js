import { Builder } from "../../src/app/batch/builder.ts";
import { planBatch } from "../../src/app/batch/plan.ts";
import { pricesOf } from "../../src/engine/price-list.ts";
import { Report } from "../../src/values/diagnostic.ts";
import { memoryWorld } from "../support/memory.js";
import { wordsOf } from "../support/tariff.js";

export const DAY = "2026-01-01";
export const HEAD = "format: 1\ntitle: Preisblatt\nsupplier: { name: Wärme Beispielstadt GmbH }\n";
export const TARIFF = `${HEAD}variables:
  AP0:
    label: Basispreis
    value: 6,83
    in_force: 01.01.2020
    source: Preisblatt von 2020
  F: 2
  Spare: 1
prices:
  AP:
    label: Arbeitspreis
    unit: ct/kWh
    formula: AP0 * F
`;

/** Plans a batch in memory and composes its sheets. */
export async function planned(files, batch = {}, settings = {}) {
  const builder = new Builder(memoryWorld(files), settings);
  const plan = await planBatch(builder, { paths: ["t.yaml"], days: [DAY], ...batch }, new Report());
  const sheets = [];
  for (const { subject, job, diagnostics } of plan.steps()) {
    const report = new Report();
    report.add(...diagnostics);
    const composed = job && (await builder.compose(job, report).catch(report.absorb));
    sheets.push({
      ...subject,
      stem: job?.stem,
      net: composed && pricesOf(composed.calculation).prices.at(-1).net,
      words: composed && wordsOf(composed.document),
      faults: report.diagnostics.map(({ code, span, related = [] }) =>
        [code, ...[span, ...related].map(({ file, line }) => line ?? file)].join(" "),
      ),
    });
  }
  return sheets;
}
