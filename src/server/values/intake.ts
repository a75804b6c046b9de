import type { Period } from "../../values/period.ts";
import type { Plan } from "./plan.ts";

/** Amounts have a decimal point and their printed places. */
export interface RecognisedValue {
  readonly period: Period;
  /** Absent for a new value. */
  readonly before: string | undefined;
  readonly after: string;
  readonly provisional?: boolean | undefined;
}

export interface RecognisedSeries {
  readonly label: string;
  /** The tariff at hand names it. */
  readonly isUsed: boolean;
  /** Those that are new or different. */
  readonly values: readonly RecognisedValue[];
}

/** What was understood of typed values or of a file, and what storing it takes. */
export interface Intake {
  readonly series: readonly RecognisedSeries[];
  readonly plan: Plan;
}
