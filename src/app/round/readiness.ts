/** Step 6: one review of all sheets that would go out together, and the round that is just those. */
import { sha256Of } from "../../values/checksum.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import type { PlannedSheet, Question, Round } from "../publish/plan.ts";
import { APPROVAL_REASONS, statedReason } from "../publish/problems.ts";
import { idClashes, targetsOf } from "../publish/targets.ts";
import type { Session, SheetsRequest } from "../steps/session.ts";
import { type Shared, shared, type SharedFinding, sharedFindings } from "../steps/shared.ts";
import type { Progress } from "../steps/survey.ts";
import { type Point, pointsOf } from "./points.ts";
import { held, type Move, namesakesIn, prepare } from "./standing.ts";

export interface RoundRequest extends SheetsRequest {
  /** The reason for a correction. */
  readonly correct?: string | undefined;
}

export interface Readiness {
  readonly progress: Progress;
  /** The tariffs whose sheet of the day is out. */
  readonly published: readonly string[];
  /** Their tariffs stay behind. */
  readonly obstacles: readonly SharedFinding[];
  readonly warnings: readonly SharedFinding[];
  /** Absent if no sheet can go out, and until all are made. */
  readonly plan: Plan | undefined;
}

export interface Plan {
  /** Another one as soon as anything that it shows or files is. */
  readonly id: string;
  readonly sheets: readonly SheetInPlan[];
  readonly points: readonly Shared<Point>[];
  /** Why someone must approve it. */
  readonly approvals: readonly Shared<{ readonly reason: string }>[];
  readonly questions: readonly Shared<{ readonly answer: Question["answer"] }>[];
}

export interface SheetInPlan {
  readonly tariff: string;
  /** Where the PDF goes. */
  readonly path: string;
  readonly sha256: string;
  /** Absent for a first sheet. */
  readonly moves: readonly Move[] | undefined;
}

const fingerprintOf = ({ sha256, archiveState, internal, path }: PlannedSheet): string =>
  [sha256, archiveState, sha256Of(internal.record), path].join();

/** `disk` reaches beyond the folder, since an archive above it also serves tariffs that the page does not show. */
export async function readiness(
  session: Session,
  disk: Files,
  request: RoundRequest,
): Promise<Readiness & { round: Round }> {
  const [survey, { date }] = [session.survey(), request];
  const correct = request.correct === undefined ? undefined : statedReason(request.correct);
  const { results, progress } = await survey.recallEach(prepare, request, date, correct);
  const isComplete = progress.done === progress.total;
  const namesakes = namesakesIn(session);
  const suspects = results.flatMap(({ path, sheet }) =>
    isComplete && sheet && (namesakes.has(path) || /^(\.\.|\/|\w:)/.test(sheet.path)) ? path : [],
  );
  const clashes: Diagnostic[] = idClashes(disk, targetsOf(survey.world.files, suspects, "."));
  const all = results.map((each) =>
    held(
      each,
      clashes.find(({ span }) => span?.file === each.path),
    ),
  );
  const going = all.flatMap(({ path, sheet, moves, state }) =>
    sheet && state !== "faulty" ? { path, sheet, moves } : [],
  );
  const sheets = going.map(({ sheet }) => sheet);
  const plan = {
    id: sha256Of(Buffer.from(sheets.map(fingerprintOf).join("\n"))),
    sheets: going.map(({ path: tariff, sheet: { path, sha256 }, moves }) => ({ tariff, path, sha256, moves })),
    points: shared(going, ({ sheet }) => pointsOf(sheet)),
    approvals: shared(going, ({ sheet: { approval } }) =>
      approval ? [{ reason: APPROVAL_REASONS[approval].de }] : [],
    ),
    questions: shared(going, ({ sheet }) => sheet.questions.map(({ answer }) => ({ answer }))),
  };
  return {
    progress,
    published: all.flatMap(({ path, state }) => (state === "published" ? path : [])),
    obstacles: sharedFindings(all, ({ obstacles }) => obstacles),
    warnings: sharedFindings(all, ({ warnings }) => warnings),
    plan: isComplete && sheets.length > 0 ? plan : undefined,
    round: { date, correct, sheets, obstacles: [], warnings: all.flatMap(({ warnings }) => warnings) },
  };
}
