/** Step 6: shows the round that `publish` would make of the saved files, and publishes just that. */
import { archivedSheets, archiveFolders, JOURNAL } from "../app/archive.ts";
import { fourEyesRule } from "../app/publish/approvals.ts";
import type { Consent } from "../app/publish/consent.ts";
import type { Round } from "../app/publish/plan.ts";
import { FOUR_EYES_FILE } from "../app/publish/problems.ts";
import { type Readiness, readiness, type RoundRequest } from "../app/round/readiness.ts";
import { type ArchivedDay, archivedDays } from "../app/round/versions.ts";
import { versionOf } from "../host/folder.ts";
import {
  type Note,
  noteApproval,
  publishRound,
  recoverArchives,
  withdrawSheet,
  type WithdrawRequest,
} from "../host/publish.ts";
import { readSoundPart, readTariff } from "../tariff/read.ts";
import { type Diagnostic, fail, InputError, Report } from "../values/diagnostic.ts";
import { NOT_AS_SEEN } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

async function roundOf(workspace: Workspace, request: RoundRequest): ReturnType<typeof readiness> {
  const { files, unbounded } = workspace.folder;
  if (workspace.archived().some((names) => names.includes(JOURNAL))) await recoverArchives(files, request.tariffs);
  return readiness(workspace, unbounded, request);
}

export async function showRound(workspace: Workspace, request: RoundRequest): Promise<Readiness> {
  const { round: _, ...shown } = await roundOf(workspace, request);
  return shown;
}

interface Seen extends RoundRequest {
  /** The id of the plan that was shown. */
  readonly plan: string;
  /** The tariffs of the plan that are meant, if not all. */
  readonly only?: readonly string[] | undefined;
}

async function asSeen(workspace: Workspace, { only, ...request }: Seen): Promise<Round> {
  const { round, plan, obstacles } = await roundOf(workspace, request);
  if (!plan && obstacles.length > 0) throw new InputError(obstacles);
  if (plan?.id !== request.plan) fail(NOT_AS_SEEN);
  return { ...round, sheets: round.sheets.filter(({ tariff }) => only?.includes(tariff.file) ?? true) };
}

export function note(workspace: Workspace, request: Seen & Note): Promise<null> {
  return workspace.afresh(async () => {
    await noteApproval(workspace.folder.files, await asSeen(workspace, request), request);
    return null;
  });
}

export async function archive(
  workspace: Workspace,
  { tariff }: { tariff: string },
): Promise<{ tariff: string; days: ArchivedDay[]; isFourEyes: boolean }> {
  const { files, unbounded } = workspace.folder;
  const [folder = "."] = archiveFolders(files, readSoundPart(files, tariff, new Report()));
  const isFourEyes = fourEyesRule(unbounded)({ tariff: { file: tariff }, path: `${folder}/${FOUR_EYES_FILE}` });
  return { tariff, days: await archivedDays(files, tariff), isFourEyes };
}

/** The page cannot lift the rule again, or one person could get round it. */
export function requireFourEyes(workspace: Workspace): null {
  const text = "Solange diese Datei hier liegt, braucht jedes Preisblatt die Freigabe einer zweiten Person.\r\n";
  workspace.write([{ path: FOUR_EYES_FILE, bytes: Buffer.from(text), over: null }]);
  return null;
}

export interface Outcome {
  /** Where the file that was out is kept. */
  readonly keptAs: string | undefined;
  readonly warnings: readonly Diagnostic[];
}

/** All sheets of the plan, or none. */
export function publish(workspace: Workspace, request: Seen & Consent): Promise<Outcome> {
  return workspace.afresh(async () => {
    const round = await asSeen(workspace, request);
    const [keptAs] = (await publishRound(workspace.folder.files, round, request)).values();
    const outdated = round.sheets.flatMap((sheet) => sheet.outdated);
    return { keptAs, warnings: round.warnings.filter(({ span }) => span && outdated.includes(span.file)) };
  });
}

/** `pdf` is the id of the published file that was shown. */
export function withdraw(workspace: Workspace, request: WithdrawRequest & { readonly pdf: string }): Promise<Outcome> {
  return workspace.afresh(async () => {
    const [{ files }, report] = [workspace.folder, new Report()];
    const sheets = archivedSheets(files, readTariff(files, request.tariff, new Report()));
    const path = sheets.find(({ date }) => date === request.date)?.path;
    if (path && versionOf(files.read(path)) !== request.pdf) fail(NOT_AS_SEEN);
    const { keptAs } = await withdrawSheet(files, request, report);
    return { keptAs, warnings: report.diagnostics };
  });
}
