import type { Helpers } from "../template/helper.ts";
import { BLOCK_HELPERS } from "./blocks.ts";
import { CHANGE_HELPERS } from "./change.ts";
import { COST_HELPERS } from "./cost.ts";
import { LEGEND_HELPERS } from "./legend.ts";
import { OWN_COST_HELPERS } from "./own-cost.ts";
import { SECTION_HELPERS } from "./sections.ts";
import { SENTENCE_HELPERS } from "./sentence.ts";
import { STRUCTURE_HELPERS } from "./structure.ts";
import { TABLE_HELPERS } from "./tables.ts";

/** Stored templates rely on these names, arguments and options, so none may change or go. */
export const HELPERS: ReadonlyMap<string, Helpers[string]> = new Map(
  Object.entries({
    ...SENTENCE_HELPERS,
    ...LEGEND_HELPERS,
    ...BLOCK_HELPERS,
    ...STRUCTURE_HELPERS,
    ...CHANGE_HELPERS,
    ...COST_HELPERS,
    ...OWN_COST_HELPERS,
    ...TABLE_HELPERS,
    ...SECTION_HELPERS,
  }),
);
