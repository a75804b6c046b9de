/** Where each sheet of a round stands. "Ready" is no estimate: the sheet has been made, and waits to be filed. */
import { type RowChange, compareRows } from "../../diff/prices.ts";
import { type MissingValues, missingValues } from "../../engine/missing.ts";
import { saysProvisional } from "../../sheet/notices.ts";
import { isProvisional, type Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error, Report } from "../../values/diagnostic.ts";
import { fileKey } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import { type Archived, archivedSheets, sharedId } from "../archive.ts";
import { sideOfArchived } from "../diff.ts";
import { openTariff } from "../open.ts";
import { approvalOf, fourEyesRule, inForce } from "../publish/approvals.ts";
import { type PlannedSheet, planSheet } from "../publish/plan.ts";
import { NOTHING_TO_CORRECT } from "../publish/problems.ts";
import { targetsOf } from "../publish/targets.ts";
import { publishedAmong } from "../published.ts";
import type { Session, SheetsRequest } from "../steps/session.ts";
import type { Progress } from "../steps/survey.ts";
import type { World } from "../world.ts";

export type State =
  "faulty" | "missing" | "doubtful" | "returned" | "to-approve" | "requested" | "approved" | "ready" | "published";

/** A net price that differs from the sheet before. */
export interface Move {
  readonly label: string;
  readonly unit: string;
  readonly old: string | undefined;
  readonly new: string | undefined;
  readonly percent: string | undefined;
}

export interface Standing {
  readonly path: string;
  readonly state: State;
  readonly missing: readonly MissingValues[];
  readonly obstacles: readonly Diagnostic[];
  /** Absent until there are two sheets to compare. */
  readonly moves: readonly Move[] | undefined;
}

export interface Prepared extends Standing {
  /** Present if nothing stands in its way. */
  readonly sheet: PlannedSheet | undefined;
  readonly warnings: readonly Diagnostic[];
}

export async function standings(
  session: Session,
  request: SheetsRequest,
): Promise<{ date: Day; progress: Progress; standings: Standing[] }> {
  const survey = session.survey();
  const { results, progress } = await survey.recallEach(prepare, request, request.date, undefined);
  const clashes = namesakesIn(session);
  const isFourEyes = fourEyesRule(survey.world.files);
  // Read outside `prepare`, or each step of an approval would have all sheets built again.
  const stateOf = ({ sheet, state }: Prepared): State => {
    const approval = sheet && approvalOf(survey.world.files, sheet);
    if (approval?.state === "requested" || approval?.state === "returned") return approval.state;
    if (sheet && inForce(approval, isFourEyes(sheet))) return "approved";
    return approval || (sheet && isFourEyes(sheet)) ? "to-approve" : state;
  };
  const all = results.map((each) => {
    const { path, missing, obstacles, moves } = each;
    return held({ path, state: stateOf(each), missing, obstacles, moves }, clashes.get(path));
  });
  return { date: request.date, progress, standings: all };
}

/** By the path of each tariff that has the id of another one in the folder. */
export function namesakesIn(session: Session): Map<string, Diagnostic> {
  const clashes = new Map<string, Diagnostic>();
  for (const same of groupBy(session.tariffs(), ({ id }) => fileKey(id)))
    for (const tariff of same) {
      const clash = sharedId(tariff, same);
      if (clash) clashes.set(tariff.file, clash);
    }
  return clashes;
}

export const held = <Each extends Standing>(standing: Each, obstacle: Diagnostic | undefined): Each =>
  obstacle ? { ...standing, state: "faulty", obstacles: [obstacle, ...standing.obstacles] } : standing;

/** `correct` is the reason for replacing the day's sheet. */
export async function prepare(world: World, path: string, date: Day, correct: string | undefined): Promise<Prepared> {
  const [report, told] = [new Report(), new Report()];
  const [target] = report.attempt(() => targetsOf(world.files, [path], ".")) ?? [];
  const tariff = target?.tariff;
  const archived = (tariff && told.attempt(() => archivedSheets(world.files, tariff))) ?? [];
  const untilThen = archived.filter((each) => each.date <= date);
  const [latest, before] = await publishedAmong(world.files, untilThen);
  const isOut = latest?.date === date && correct === undefined;
  if (isOut && !(tariff && (await becomesFinal(world, tariff, latest).catch(told.absorb)))) {
    const moves = before && (await movesBetween(world, before.path, latest.path).catch(told.absorb));
    return { path, state: "published", missing: [], obstacles: [], moves, sheet: undefined, warnings: [] };
  }

  const planned = target && (await planSheet(world, target, { date, correct }, report).catch(report.absorb));
  if (planned?.action === "keep") report.add(error(NOTHING_TO_CORRECT, { file: planned.path }));
  const [sheet, obstacles] = [report.hasErrors ? undefined : planned, report.errors];
  const engine = planned ? undefined : await openTariff(world, path, {}, told).catch(told.absorb);
  const missing = (engine && told.attempt(() => missingValues(engine, date))) ?? [];
  const isDoubted = obstacles.some((each) => "confirmation" in each);
  const stopped = missing.length > 0 ? "missing" : isDoubted ? "doubtful" : "faulty";
  const state = !sheet ? stopped : sheet.approval || sheet.questions.length > 0 ? "to-approve" : "ready";
  const moves = planned?.changes && movesIn(planned.changes.prices);
  return { path, state, missing, obstacles, moves, sheet, warnings: report.warnings };
}

/** The final sheet that follows a provisional one is offered like any new sheet. */
async function becomesFinal(world: World, tariff: Tariff, { path, date }: Archived): Promise<boolean> {
  const side = await sideOfArchived(world, path);
  return side.kind !== "text" && saysProvisional(side.document) && !isProvisional(tariff, date);
}

async function movesBetween(world: World, ...paths: [old: string, now: string]): Promise<Move[] | undefined> {
  const [old, now] = [await sideOfArchived(world, paths[0]), await sideOfArchived(world, paths[1])].map((side) =>
    side.kind === "text" ? undefined : { prices: side.prices, computed: new Map(), isPartial: false },
  );
  return old && now && movesIn(compareRows(old, now));
}

const movesIn = (rows: readonly RowChange[]): Move[] =>
  rows
    .filter(({ status }) => status !== "unchanged")
    .map(({ entry: { label, unit }, old, new: now, net }) => {
      return { label, unit, old: old?.net ?? undefined, new: now?.net ?? undefined, percent: net?.percent?.toString() };
    });
