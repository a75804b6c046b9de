/** Publishing and withdrawing on the disk. Command line, library and browser all come through here. */
import { archivedSheets, archiveFolders } from "../app/archive.ts";
import { approvalOf, type ApprovalStep, fourEyesRule, isSamePerson } from "../app/publish/approvals.ts";
import { type Consent, refusalsOf } from "../app/publish/consent.ts";
import { publicationOf, stepOf, withdrawalOf } from "../app/publish/filing.ts";
import type { Stamp } from "../app/publish/log.ts";
import { archiveStateOf, type Round } from "../app/publish/plan.ts";
import {
  ARCHIVE_CHANGED,
  NOT_REQUESTED,
  notPublished,
  samePerson,
  statedName,
  statedReason,
  stillOld,
  WITHDRAWAL_NEEDS_TWO,
} from "../app/publish/problems.ts";
import { refuseCopies, targetsOf } from "../app/publish/targets.ts";
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { readTariff } from "../tariff/read.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Day } from "../values/day.ts";
import { fail, InputError, type Report, warning } from "../values/diagnostic.ts";
import { type Files, folderOf, readFile } from "../values/files.ts";
import { fileInArchives, undoInterrupted } from "./archive-journal.ts";
import { diskFiles, filesAt } from "./disk.ts";

/** Takes back a round that was killed in the archives of these tariffs. Until then they cannot be read or planned for. */
export async function recoverArchives(files: Files, paths: readonly string[]): Promise<void> {
  const disk = afresh(files);
  const archives = targetsOf(disk, paths).flatMap(({ tariff }) => (tariff ? archiveFolders(disk, tariff) : []));
  await undoInterrupted(disk, archives);
}

/**
 * Writes the very bytes that were planned, or throws an `InputError` and writes none. `files` are those of the plan.
 * Gives, by a sheet's path, where the file that it replaced is kept.
 */
export async function publishRound(files: Files, round: Round, consent: Consent): Promise<Map<string, string>> {
  const disk = afresh(files);
  const refuse = (): void => {
    const refusals = refusalsOf(seeingAbove(disk), round, consent);
    if (refusals.length > 0) throw new InputError(refusals);
  };
  refuse();
  const sheets = round.sheets.filter(({ action }) => action !== "keep");
  const archives = sheets.map(({ path }) => folderOf(path));
  const filings = await fileInArchives(disk, archives, () => {
    refuseIfChanged(disk, round);
    // Someone may have sent a sheet back while this writer waited for the lock.
    refuse();
    const stamp = stampOf(consent.approvedBy);
    return sheets.map((sheet) => ({ ...publicationOf(disk, round, sheet, stamp), path: sheet.path }));
  });
  return new Map(filings.flatMap(({ path, keptAs }) => (keptAs ? [[path, keptAs]] : [])));
}

function refuseIfChanged(disk: Files, { sheets }: Round): void {
  for (const { tariff, archiveState } of sheets)
    if (archiveStateOf(disk, tariff) !== archiveState) fail(ARCHIVE_CHANGED, { file: tariff.file });
}

export type Act = Exclude<ApprovalStep["act"], "published">;

export interface Note {
  readonly act: Act;
  readonly by: string;
  /** It may be empty, unless the sheets are sent back. */
  readonly remark: string;
}

/** Notes one step of the approval for all sheets of the round, or for none. */
export async function noteApproval(files: Files, round: Round, { act, ...said }: Note): Promise<void> {
  const disk = afresh(files);
  const [by, remark] = [statedName(said.by), said.remark || act === "returned" ? statedReason(said.remark) : null];
  const archives = round.sheets.map(({ path }) => folderOf(path));
  await fileInArchives(disk, archives, () => {
    refuseIfChanged(disk, round);
    const [stamp, isFourEyes] = [stampOf(by), fourEyesRule(seeingAbove(disk))];
    return round.sheets.map((sheet) => {
      const { state, requestedBy = "" } = approvalOf(disk, sheet) ?? {};
      const follows = act === "requested" || state === "requested" || (state === "approved" && act === "returned");
      if (!follows) fail(NOT_REQUESTED, { file: sheet.tariff.file });
      if (act === "approved" && isFourEyes(sheet) && isSamePerson(by, requestedBy)) fail(samePerson(requestedBy));
      return stepOf(disk, round, sheet, { ...stamp, act, by, remark });
    });
  });
}

export interface WithdrawRequest {
  readonly tariff: string;
  readonly date: Day;
  readonly reason: string;
  readonly approvedBy: string;
  /** Under the rule of four eyes it is needed, and must be another person. */
  readonly requestedBy?: string | undefined;
}

/** Gives where the sheet was, and where it is kept. */
export async function withdrawSheet(
  files: Files,
  { tariff: file, date, ...said }: WithdrawRequest,
  report: Report,
): Promise<{ path: string; keptAs: string }> {
  const disk = afresh(files);
  const [reason, approvedBy] = [statedReason(said.reason), statedName(said.approvedBy)];
  const tariff = readTariff(disk, file, report);
  await undoInterrupted(disk, archiveFolders(disk, tariff));
  const [state, sheets] = [archiveStateOf(disk, tariff), archivedSheets(disk, tariff)];
  const { path } = sheets.find((each) => each.date === date) ?? fail(notPublished(tariff.id, date), { file });
  refuseCopies(disk, tariff, date);
  const requestedBy = said.requestedBy === undefined ? null : statedName(said.requestedBy);
  const isAlone = !requestedBy || isSamePerson(requestedBy, approvedBy);
  if (isAlone && fourEyesRule(seeingAbove(disk))({ tariff, path })) fail(WITHDRAWAL_NEEDS_TWO);
  const [{ keptAs }] = await fileInArchives(disk, [folderOf(path)], () => {
    if (archiveStateOf(disk, tariff) !== state) fail(ARCHIVE_CHANGED, { file });
    const sha256 = sha256Of(readFile(disk, path, MAX_PDF_BYTES));
    const log = { tariff: tariff.id, date, sha256, ...stampOf(approvedBy), requested_by: requestedBy, reason };
    return [withdrawalOf(disk, path, log)] as const;
  });
  for (const later of sheets.filter((each) => each.date > date))
    report.add(warning(stillOld(date), { file: later.path }));
  return { path, keptAs };
}

function stampOf(approvedBy: string | undefined): Stamp {
  const { USERNAME, USER } = process.env;
  const name = approvedBy === undefined ? null : statedName(approvedBy);
  return { approved_by: name, user: USERNAME ?? USER ?? null, time: new Date().toISOString() };
}

/** The same paths and the same bounds as `files`, but nothing remembered. */
function afresh(files: Files): Files {
  return filesAt(diskFiles, (path) => files.locate(path));
}

/** The rule of four eyes also holds from a folder that a server's bounds hide. It lists only absolute paths. */
const seeingAbove = (files: Files): Files => ({ ...files, list: (path) => diskFiles.list(path) });
