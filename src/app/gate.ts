/** The one gate before every final sheet. Command line, library and browser all ask here. */
import { errorsOf } from "../check/check.ts";
import type { Finding } from "../check/rule.ts";
import { ONLY_A_DRAFT } from "../engine/what-if-problems.ts";
import { error } from "../values/diagnostic.ts";
import { subjectOf } from "./check.ts";
import type { Composed } from "./compose.ts";
import type { World } from "./world.ts";

/** All that stands in the way of a final sheet, as errors. The sheet may be final if there is none. */
export function obstaclesOf(world: World, composed: Composed): Finding[] {
  const { assumed, draft } = composed.calculation.engine;
  return assumed.length > 0 && !draft ? [error(ONLY_A_DRAFT)] : errorsOf(subjectOf(world, composed));
}
