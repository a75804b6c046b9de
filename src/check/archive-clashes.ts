/** The rules that hold a tariff against its archive, as warnings for a command that makes no sheet. */
import type { Calculation } from "../engine/calculation.ts";
import type { Diagnostic } from "../values/diagnostic.ts";
import { archiveBaseYear } from "./rules/archive-base-year.ts";
import { archiveRows } from "./rules/archive-rows.ts";
import { archiveTerms } from "./rules/archive-terms.ts";

export function archiveClashes(calculation: Calculation): Diagnostic[] {
  return Object.entries({ terms: archiveTerms, "base-year": archiveBaseYear, renamed: archiveRows }).flatMap(
    ([code, find]) => find({ calculation }).map((flaw) => ({ ...flaw, code, severity: "warning" })),
  );
}
