/** A sheet that rests on the starter's made-up values is a sample. It says so, and credits them to nobody. */
import type { Calculation } from "../engine/calculation.ts";
import { type Input, samplesOf } from "../engine/trace.ts";
import type { Observation } from "../series/series.ts";
import type { Block } from "./document.ts";
import { bold, box, paragraph } from "./text.ts";

/** Those that were read so far. */
export function inventedValuesOf({ engine }: Calculation): Observation[] {
  return [...engine.ledger.series.values()].flatMap((use) => [...use.observations].filter(({ invented }) => invented));
}

export function sourceOf({ source, origin }: Input): string | undefined {
  return samplesOf(origin).some(({ observation }) => observation.invented) ? "erfundene Beispielwerte" : source;
}

export const SAMPLE_NOTICE: Block = box(
  paragraph(
    bold("Muster. "),
    "Dieses Blatt ist mit erfundenen Indexwerten gerechnet. Sie stammen aus keiner amtlichen Statistik, und die Preise gelten nicht.",
  ),
);
