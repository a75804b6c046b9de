import type { Plan } from "./plan.ts";
import type { Change } from "./slots.ts";

/** What was understood of typed values or of a file, and what storing it takes. */
export interface Intake {
  readonly plan: Plan;
  readonly series: readonly { label: string; isUsed: boolean; changes: readonly Change[] }[];
  readonly assignment?: Assignment;
}

/** The file's series that the tariff does not name, and the tariff's that the file does not name. */
export interface Assignment {
  readonly offered: readonly { readonly position: number; readonly label: string }[];
  readonly slots: readonly { readonly key: string; readonly label: string; readonly chosen: number | null }[];
}
