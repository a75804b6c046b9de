/** Step 6: shows the round that `publish` would make of the saved files, and publishes just that. */
import { type Archived, archivedSheets } from "../app/archive.ts";
import { changesAsJson, type ChangesJson } from "../app/diff.ts";
import type { Consent } from "../app/publish/consent.ts";
import { type PlannedSheet, planRound, type Question, type Round } from "../app/publish/plan.ts";
import { APPROVAL_REASONS } from "../app/publish/problems.ts";
import { idClashes, targetsOf } from "../app/publish/targets.ts";
import { publishedAmong } from "../app/published.ts";
import { preview } from "../app/steps/preview.ts";
import type { KeptPdf, SheetRequest } from "../app/steps/session.ts";
import { pointsToApprove } from "../diff/report/to-approve.ts";
import { versionOf } from "../host/folder.ts";
import { publishRound, recoverArchives, withdrawSheet, type WithdrawRequest } from "../host/publish.ts";
import { MAX_PDF_BYTES } from "../record/limits.ts";
import { readSoundPart, readTariff } from "../tariff/read.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Day } from "../values/day.ts";
import { type Diagnostic, fail, InputError, Report, type Span } from "../values/diagnostic.ts";
import { readFile } from "../values/files.ts";
import { HINTS_FOR_OPTIONS, NOT_AS_SEEN } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

interface SavedSheet extends Omit<SheetRequest, "edits" | "correcting"> {
  /** The reason for a correction. */
  readonly correct?: string | undefined;
}

export interface Readiness {
  /** While there are obstacles, it is the preview. */
  readonly pdf: KeptPdf | undefined;
  readonly obstacles: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** Absent while there are obstacles, and where the archive has just this sheet. */
  readonly plan: Plan | undefined;
  /** The sheet that is out for this day. */
  readonly published: { readonly path: string; readonly pdf: KeptPdf } | undefined;
  readonly archive: readonly Archived[];
}

export interface Plan {
  /** Another one as soon as anything that it shows or files is. */
  readonly id: string;
  readonly path: string;
  readonly changes: ChangesJson | undefined;
  /** The Änderungsübersicht. */
  readonly overview: KeptPdf | undefined;
  readonly stayed: readonly Stayed[];
  /** Why someone must approve it, and what. */
  readonly approval: { readonly reason: string; readonly points: readonly string[] } | undefined;
  readonly questions: readonly Question[];
}

interface Stayed extends Readonly<Record<"label" | "value" | "unit", string>> {
  readonly since: Day | undefined;
  readonly span: Span;
}

async function roundOf(workspace: Workspace, { tariff, date, correct }: SavedSheet): Promise<Round> {
  const { files, unbounded } = workspace.folder;
  await recoverArchives(files, [tariff]);
  const round = await planRound(workspace.world(), { paths: [tariff], home: ".", date, correct });
  if (round.obstacles.length > 0) return round;
  // An archive above the folder also serves tariffs that the page does not show.
  return { ...round, obstacles: idClashes(unbounded, targetsOf(files, [tariff], ".")) };
}

const idOf = ({ sha256, archiveState, internal, path }: PlannedSheet): string =>
  sha256Of(Buffer.from([sha256, archiveState, sha256Of(internal.record), path].join()));

export async function readiness(workspace: Workspace, request: SavedSheet): Promise<Readiness> {
  const { files } = workspace.folder;
  const { tariff: file, date, correct } = request;
  const { sheets, obstacles, warnings } = await roundOf(workspace, request);
  const sheet = obstacles.length === 0 ? sheets[0] : undefined;
  // The round has told of these faults already.
  const told = new Report();
  const tariff = told.attempt(() => readSoundPart(files, file, told));
  const archive = await publishedAmong(files, (tariff && told.attempt(() => archivedSheets(files, tariff))) ?? []);
  const path = archive.find((each) => each.date === date)?.path;
  const pdf = path && (await workspace.keepPdf(readFile(files, path, MAX_PDF_BYTES)).catch(told.absorb));
  const shown = sheet ? undefined : await preview(workspace, { tariff: file, date, correcting: correct !== undefined });
  // A round that stops early has not run the checks, and that of a published day leaves the day's own sheet out.
  const isRevised = ({ code }: Diagnostic): boolean => code === "revised";
  const hints = shown
    ? [...shown.findings.filter(isRevised), ...warnings.filter((each) => !isRevised(each))]
    : warnings;
  // The final sheet that follows a provisional one is offered like any new sheet.
  const isOut = path && pdf && sheet?.approval !== "final";
  return {
    pdf: sheet ? await workspace.keepPdf(sheet.bytes) : shown?.pdf,
    obstacles: obstacles.map(forPage),
    warnings: hints.map(forPage),
    plan: sheet && sheet.action !== "keep" ? await planOf(workspace, sheet) : undefined,
    published: isOut ? { path, pdf } : undefined,
    archive,
  };
}

/** The page has a button where the command line has an option. */
function forPage(diagnostic: Diagnostic): Diagnostic {
  const [, hint = diagnostic.hint] = HINTS_FOR_OPTIONS.find(([option]) => diagnostic.hint.en.includes(option)) ?? [];
  return { ...diagnostic, hint };
}

async function planOf(workspace: Workspace, sheet: PlannedSheet): Promise<Plan> {
  const { path, changes, internal, stayed, approval, questions } = sheet;
  const points = changes ? pointsToApprove(changes, (german) => german) : [];
  return {
    id: idOf(sheet),
    path,
    changes: changes && changesAsJson(changes, "de"),
    overview: internal.overview && (await workspace.keepPdf(internal.overview)),
    stayed: stayed.map(({ label, value, unit, since, span }) => ({ label, value: String(value), unit, since, span })),
    approval: approval && { reason: APPROVAL_REASONS[approval].de, points: points.map(([name]) => name) },
    questions,
  };
}

export interface PublishRequest extends SavedSheet, Consent {
  /** The id of the plan that was shown. */
  readonly plan: string;
}

export interface Outcome {
  /** Where the file that was out is kept. */
  readonly keptAs: string | undefined;
  readonly warnings: readonly Diagnostic[];
}

export function publish(workspace: Workspace, request: PublishRequest): Promise<Outcome> {
  return workspace.afresh(async () => {
    const round = await roundOf(workspace, request);
    const [sheet] = round.sheets;
    if (!sheet || round.obstacles.length > 0) throw new InputError(round.obstacles.map(forPage));
    if (idOf(sheet) !== request.plan) fail(NOT_AS_SEEN);
    const kept = await publishRound(workspace.folder.files, round, request);
    const warnings = round.warnings.filter(({ span }) => span && sheet.outdated.includes(span.file));
    return { keptAs: kept.get(sheet.path), warnings: warnings.map(forPage) };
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
    return { keptAs, warnings: report.diagnostics.map(forPage) };
  });
}
