/** What people must have said before a round goes out. */
import { type Diagnostic, error } from "../../values/diagnostic.ts";
import type { Round } from "./plan.ts";
import { needsApproval, statedName } from "./problems.ts";

export interface Consent {
  readonly approvedBy?: string | undefined;
  /** Yes to a sheet on which nothing changes. */
  readonly unchanged?: boolean | undefined;
  /** Yes to a day before the latest published one. */
  readonly backdate?: boolean | undefined;
}

/** The round may be published if there is none. Throws an `InputError` for a blank name. */
export function refusalsOf({ obstacles, sheets }: Round, consent: Consent): Diagnostic[] {
  const isApproved = consent.approvedBy !== undefined && statedName(consent.approvedBy) !== "";
  if (obstacles.length > 0) return [...obstacles];
  return sheets.flatMap(({ tariff: { file }, approval, questions }) => [
    ...questions.filter(({ answer }) => !consent[answer]),
    ...(approval && !isApproved ? [error(needsApproval(approval), { file })] : []),
  ]);
}
