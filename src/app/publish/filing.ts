/** Which files of an archive move, and which are added, when a sheet is published or withdrawn. None is ever lost. */
import { sha256Of } from "../../values/checksum.ts";
import type { Day } from "../../values/day.ts";
import { type Files, folderOf, nameOf } from "../../values/files.ts";
import { type AsideFolder, asidePath, internalPath } from "../archive.ts";
import { jsonOf } from "../json-file.ts";
import { approvalOf, type ApprovalStep, fingerprintOf, stepPath, stepsOf } from "./approvals.ts";
import { LOG_ENDING, OVERVIEW_ENDING, RECORD_ENDING, type Stamp, WITHDRAWAL_ENDING } from "./log.ts";
import type { PlannedSheet, Round } from "./plan.ts";

export interface Move {
  readonly from: string;
  readonly to: string;
}

export interface Filing {
  readonly archive: string;
  /** They come first, and make room. */
  readonly moves: readonly Move[];
  readonly added: readonly { readonly path: string; readonly bytes: Uint8Array }[];
  /** Where the PDF that was there goes. */
  readonly keptAs: string | undefined;
}

export function publicationOf(files: Files, round: Round, sheet: PlannedSheet, stamp: Stamp): Filing {
  const { path, bytes, sha256, internal, tariff, changes, stayed } = sheet;
  const { moves, to } = setAside(files, path, "replaced");
  const keptAs = files.read(path) && to;
  const approval = approvalOf(files, sheet);
  const given = approval?.state === "approved" ? approval : undefined;
  const approver = given?.by ?? stamp.approved_by;
  const closing =
    approval && stepOf(files, round, sheet, { ...stamp, act: "published", by: approver ?? "", remark: null });
  const log = {
    tariff: tariff.id,
    date: round.date,
    sha256,
    record_sha256: sha256Of(internal.record),
    ...stamp,
    approved_by: approver,
    requested_by: given?.requestedBy ?? null,
    correction: round.correct ?? null,
    replaces: keptAs ? `replaced/${nameOf(keptAs)}` : null,
    compared_with: changes ? nameOf(changes.old.file) : null,
    stayed_in_force: stayed.map(({ name, value, since }) => ({ name, value: value.toString(), since: since ?? null })),
  };
  const added = [
    { path: internalPath(path, RECORD_ENDING), bytes: internal.record },
    ...(internal.overview ? [{ path: internalPath(path, OVERVIEW_ENDING), bytes: internal.overview }] : []),
    { path: internalPath(path, LOG_ENDING), bytes: jsonOf(log) },
    ...(closing?.added ?? []),
    { path, bytes },
  ];
  return { archive: folderOf(path), moves, added, keptAs };
}

type Said = Pick<ApprovalStep, "act" | "by" | "remark" | "user" | "time">;

/** One more step in the approval of this sheet. */
export function stepOf(files: Files, round: Round, sheet: PlannedSheet, { act, by, remark, user, time }: Said): Filing {
  const about = { correction: round.correct ?? null, sha256: sheet.sha256, fingerprint: fingerprintOf(sheet) };
  const step: ApprovalStep = { act, by, remark, ...about, user, time };
  const path = stepPath(sheet.path, stepsOf(files, sheet.path).length + 1);
  return { archive: folderOf(sheet.path), moves: [], added: [{ path, bytes: jsonOf(step) }], keptAs: undefined };
}

export interface WithdrawalLog extends Stamp {
  readonly tariff: string;
  readonly date: Day;
  readonly sha256: string;
  readonly requested_by: string | null;
  readonly reason: string;
}

export function withdrawalOf(files: Files, pdf: string, log: WithdrawalLog): Filing & { readonly keptAs: string } {
  const { moves, to } = setAside(files, pdf, "withdrawn");
  const added = [{ path: internalPath(to, WITHDRAWAL_ENDING), bytes: jsonOf(log) }];
  return { archive: folderOf(pdf), moves, added, keptAs: to };
}

/** Internal files go with their PDF. They also go if someone deleted it by hand. */
function setAside(files: Files, pdf: string, folder: AsideFolder): { moves: Move[]; to: string } {
  const endings = [RECORD_ENDING, OVERVIEW_ENDING, LOG_ENDING];
  for (let count = 1; ; count++) {
    const to = asidePath(pdf, folder, count);
    const all = [
      { from: pdf, to },
      ...endings.map((each) => ({ from: internalPath(pdf, each), to: internalPath(to, each) })),
    ];
    if (!all.some((move) => files.read(move.to))) return { moves: all.filter(({ from }) => files.read(from)), to };
  }
}
