import type { OldSheet, Replacement } from "../old-sheet.ts";
import type { Clause, Clauses, Tie } from "./clause.ts";

export function readClauses(_sheet: OldSheet): Clauses {
  return { clauses: [], figures: [], questions: [] };
}

/** Helpers for formulas, legends, base values and examples. A clause without a tie keeps its text. */
export function clauseReplacements(_read: Clauses, _ties: ReadonlyMap<Clause, Tie>): Replacement[] {
  return [];
}
