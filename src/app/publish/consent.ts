/** What people must have said before a round goes out. */
import { type Diagnostic, error } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import { approvalOf, fourEyesRule, inForce } from "./approvals.ts";
import type { Round } from "./plan.ts";
import { NEEDS_FOUR_EYES, needsApproval, statedName } from "./problems.ts";

export interface Consent {
  readonly approvedBy?: string | undefined;
  /** Yes to a sheet on which nothing changes. */
  readonly unchanged?: boolean | undefined;
  /** Yes to a day before the latest published one. */
  readonly backdate?: boolean | undefined;
}

/** The round may be published if there is none. Throws an `InputError` for a blank name. */
export function refusalsOf(files: Files, { obstacles, sheets }: Round, consent: Consent): Diagnostic[] {
  const isApproved = consent.approvedBy !== undefined && statedName(consent.approvedBy) !== "";
  if (obstacles.length > 0) return [...obstacles];
  const isFourEyes = fourEyesRule(files);
  return sheets.flatMap((sheet) => {
    const open = sheet.questions.filter(({ answer }) => !consent[answer]);
    const [approval, { file }] = [approvalOf(files, sheet), sheet.tariff];
    if (sheet.action === "keep" || inForce(approval, isFourEyes(sheet))) return open;
    if (isFourEyes(sheet)) return [...open, error(NEEDS_FOUR_EYES, { file })];
    const reason = approval ? "asked" : sheet.approval;
    return reason && !isApproved ? [...open, error(needsApproval(reason), { file })] : open;
  });
}
