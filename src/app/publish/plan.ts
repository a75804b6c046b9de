/** What a round would publish, and what a person must see and decide first. Nothing is written here. */
import { pointsToApprove } from "../../diff/report/to-approve.ts";
import { correctionNotice, correctionOf, reasonIn, saysProvisional } from "../../sheet/notices.ts";
import { inventedValuesOf } from "../../sheet/sample.ts";
import { isProvisional, type Tariff } from "../../tariff/tariff.ts";
import { sha256Of } from "../../values/checksum.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error, fail, type Problem, Report, warning } from "../../values/diagnostic.ts";
import { type Files, joinPath } from "../../values/files.ts";
import { type Archived, archivedSheets, wasWithdrawn } from "../archive.ts";
import { composeTariff, fileStem } from "../build.ts";
import { checkSheet, withProvision } from "../check.ts";
import { type Composed, withOpening } from "../compose.ts";
import { type Changes, changesAsPdf, compare, type Side, sideOfArchived, sideOfSheet } from "../diff.ts";
import { obstaclesOf } from "../gate.ts";
import { publishedAmong } from "../published.ts";
import { internalRecordOf } from "../record.ts";
import { render } from "../render.ts";
import { noTariffs } from "../tariff-files.ts";
import type { World } from "../world.ts";
import { carriesOldFigures } from "./later-sheets.ts";
import * as problems from "./problems.ts";
import { type StayedValue, stayedValues } from "./stayed.ts";
import { idClashes, refuseCopies, type Target, targetsOf } from "./targets.ts";

export interface RoundRequest {
  /** Tariff files, or folders of them. */
  readonly paths: readonly string[];
  /** Gets the archive if there is none, in place of the folder among `paths`. */
  readonly home?: string | undefined;
  readonly date: Day;
  /** The reason for replacing that day's sheets. It is printed on them. */
  readonly correct?: string | undefined;
  readonly indices?: readonly string[] | undefined;
}

export interface Round {
  readonly date: Day;
  readonly correct: string | undefined;
  /** Each tariff that gives a sheet. */
  readonly sheets: readonly PlannedSheet[];
  /** Errors. No answer lifts them, and one of them stops the whole round. */
  readonly obstacles: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

export interface PlannedSheet {
  readonly tariff: Pick<Tariff, "file" | "id" | "archive">;
  /** Where the PDF goes. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly sha256: string;
  /** `keep`: the archive has this sheet already. */
  readonly action: "publish" | "correct" | "keep";
  /** Against the last sheet, or against the one that is corrected. Absent for a first sheet. */
  readonly changes: Changes | undefined;
  readonly stayed: readonly StayedValue[];
  /** Why someone must approve it, if so. */
  readonly approval: problems.ApprovalReason | undefined;
  /** What a person must say yes to. */
  readonly questions: readonly Question[];
  /** After a correction: the later sheets that still carry the old figures. */
  readonly outdated: readonly string[];
  /** The whole record and the Änderungsübersicht, which never go out. */
  readonly internal: { readonly record: Uint8Array; readonly overview: Uint8Array | undefined };
  /** The tariff's archive as this plan saw it. */
  readonly archiveState: string;
}

export interface Question extends Diagnostic {
  readonly answer: "unchanged" | "backdate";
}

/** Differs as soon as a sheet of the tariff is published, corrected or withdrawn. */
export function archiveStateOf(files: Files, tariff: PlannedSheet["tariff"]): string {
  return archivedSheets(files, tariff)
    .map(({ path, date }) => `${date} ${sha256Of(files.read(path) ?? new Uint8Array())}`)
    .join();
}

export async function planRound(world: World, request: RoundRequest): Promise<Round> {
  const report = new Report();
  const { date, paths } = request;
  const correct = report.attempt(() =>
    request.correct === undefined ? undefined : problems.statedReason(request.correct),
  );
  const targets = report.hasErrors ? [] : targetsOf(world.files, paths, request.home);
  if (targets.length === 0 && !report.hasErrors) report.add(error(noTariffs(paths.join(", "))));
  report.add(...idClashes(world.files, targets));

  const sheets: PlannedSheet[] = [];
  for (const target of targets) {
    // One tariff's errors must not end the work on the next.
    const own = new Report();
    const sheet = await planSheet(world, target, { ...request, correct }, own).catch(own.absorb);
    if (sheet) sheets.push(sheet);
    report.add(...own.diagnostics);
  }
  if (correct && !report.hasErrors && sheets.every(({ action }) => action === "keep"))
    report.add(...sheets.map(({ path }) => error(problems.NOTHING_TO_CORRECT, { file: path })));
  return { date, correct, sheets, obstacles: report.errors, warnings: report.warnings };
}

export async function planSheet(
  world: World,
  target: Target,
  request: Omit<RoundRequest, "paths">,
  report: Report,
): Promise<PlannedSheet> {
  const { files } = world;
  const { date, correct, indices } = request;
  // Taken before anything is computed from the archive, so that no change of it can slip in between.
  const archiveState = target.tariff ? archiveStateOf(files, target.tariff) : "";
  const archived = target.tariff ? archivedSheets(files, target.tariff) : [];
  const sameDay = archived.filter((each) => each.date === date);
  const current = await latestOf(world, sameDay, report);
  const becomesFinal = current?.isProvisional === true && !!target.tariff && !isProvisional(target.tariff, date);
  const refuseAgain = (): void => {
    if (current && !correct && !becomesFinal)
      report.add(
        error(problems.alreadyPublished(current.path, date, current.isProvisional), { file: target.path, line: 1 }),
      );
  };
  // A published day is computed from today's files too, or a revised value would pass for the same sheet.
  const options = { indices, correcting: current !== undefined };
  const plain = await composeTariff(world, target.path, date, options, report).catch((thrown: unknown) => {
    refuseAgain();
    throw thrown;
  });
  const { tariff } = plain.calculation;
  const { file, id, archive } = tariff;
  const warnings = checkSheet(world, plain).filter(({ severity }) => severity === "warning");
  report.add(...[...warnings, ...obstaclesOf(world, plain)].map(withProvision));
  const [invented] = inventedValuesOf(plain.calculation);
  if (invented) report.add(error(problems.INVENTED_VALUES, invented.span));
  if (!tariff.sector) report.add(error(problems.NEEDS_SECTOR, { file, line: 1 }));

  const later = archived.filter((each) => each.date > date).reverse();
  const earlier = archived.filter((each) => each.date < date);
  const last = await latestOf(world, earlier, report);
  const path = sameDay[0]?.path ?? joinPath(target.archive, `${fileStem(id, date)}.pdf`);
  if (correct && !current) fail(problems.notPublished(id, date), { file });
  if (correct || becomesFinal) refuseCopies(files, tariff, date);

  const against = (current ?? last)?.side;
  const changes = against && compare(against, sideOfSheet(plain));
  const composed = withNotice(plain, correct);
  const bytes = await render(world, composed, "pdf");
  const isKept = current !== undefined && (await isAsPublished(world, plain, current));
  if (!isKept) refuseAgain();
  const action = isKept ? "keep" : correct ? "correct" : "publish";

  const outdated: string[] = [];
  for (const each of action === "correct" || becomesFinal ? later : [])
    if (carriesOldFigures((await latestOf(world, [each], report))?.side, changes)) outdated.push(each.path);
  report.add(...outdated.map((each) => warning(problems.stillOld(date), { file: each })));

  return {
    tariff: { file, id, archive },
    path,
    bytes,
    sha256: sha256Of(bytes),
    action,
    changes,
    stayed: stayedValues(plain.calculation, last),
    approval: isKept ? undefined : becomesFinal ? "final" : approvalOf(files, path, action, last, changes),
    questions: current ? [] : questionsOn(file, date, changes, later),
    outdated,
    internal: {
      record: internalRecordOf(composed),
      overview: changes && !isKept ? await changesAsPdf(world, changes) : undefined,
    },
    archiveState,
  };
}

interface Opened extends Archived {
  /** Without its notice of correction. Absent if the sheet cannot be compared, as a scan cannot. */
  readonly side: Side | undefined;
  /** The reason on it, if it is a correction. */
  readonly reason?: string | undefined;
  readonly isProvisional?: boolean;
}

/** The first of these sheets that is no draft or sample. */
async function latestOf(world: World, sheets: readonly Archived[], report: Report): Promise<Opened | undefined> {
  for (const sheet of sheets) {
    if ((await publishedAmong(world.files, [sheet])).length === 0) continue;
    const faults = new Report();
    const side = await sideOfArchived(world, sheet.path).catch(faults.absorb);
    report.add(...faults.diagnostics.map((each) => warning(each, each.span)));
    if (!side || side.kind === "text") return { ...sheet, side };
    const { document } = side;
    const blocks = document.blocks.filter((block) => reasonIn(block) === undefined);
    const plain = { ...side, document: { ...document, blocks } };
    return { ...sheet, side: plain, reason: correctionOf(document), isProvisional: saysProvisional(document) };
  }
  return undefined;
}

/** Whether the published file is what today's files give. If it is a correction, its notice is no difference. */
async function isAsPublished(world: World, plain: Composed, { path, reason }: Opened): Promise<boolean> {
  const bytes = await render(world, withNotice(plain, reason), "pdf");
  return Buffer.compare(bytes, world.files.read(path) ?? new Uint8Array()) === 0;
}

function withNotice(composed: Composed, reason: string | undefined): Composed {
  return withOpening(composed, reason === undefined ? [] : [correctionNotice(reason)]);
}

function approvalOf(
  files: Files,
  path: string,
  action: PlannedSheet["action"],
  last: Archived | undefined,
  changes: Changes | undefined,
): problems.ApprovalReason | undefined {
  if (action === "correct") return "correction";
  if (wasWithdrawn(files, path)) return "withdrawn";
  if (!changes) return last ? "not-compared" : "first";
  return pointsToApprove(changes, (german) => german).length > 0 ? "changes" : undefined;
}

function questionsOn(file: string, date: Day, changes: Changes | undefined, later: readonly Archived[]): Question[] {
  const ask = (answer: Question["answer"], problem: Problem): Question[] => [{ ...error(problem, { file }), answer }];
  const laterPaths = later.map(({ path }) => path);
  return [
    ...(changes?.differs === false ? ask("unchanged", problems.nothingChanges(date, changes.old.file)) : []),
    ...(later.length > 0 ? ask("backdate", problems.beforeLater(date, laterPaths)) : []),
  ];
}
