/** Step 6: one review of all sheets that would go out together, and the round that is just those. */
import { sha256Of } from "../../values/checksum.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import { type Approval, approvalOf, fingerprintOf, fourEyesRule, inForce } from "../publish/approvals.ts";
import type { Question, Round } from "../publish/plan.ts";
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
  /** A tariff that has one is left out of the plan. */
  readonly obstacles: readonly SharedFinding[];
  readonly warnings: readonly SharedFinding[];
  /** Absent if no sheet can go out, and until all are made. */
  readonly plan: Plan | undefined;
}

export interface Plan {
  /** It changes with any byte or path of a sheet, and with the archive. */
  readonly id: string;
  readonly sheets: readonly SheetInPlan[];
  readonly points: readonly Shared<Point>[];
  /** A sheet of it needs two people. */
  readonly isFourEyes: boolean;
  /** Why someone must still approve it. */
  readonly approvals: readonly Shared<{ readonly reason: string }>[];
  readonly questions: readonly Shared<{ readonly answer: Question["answer"] }>[];
}

export interface SheetInPlan {
  readonly tariff: string;
  /** Where the PDF goes. */
  readonly path: string;
  readonly sha256: string;
  readonly approval: Approval | undefined;
  /** Absent for a first sheet. */
  readonly moves: readonly Move[] | undefined;
}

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
  // An id can also clash unseen where the archive lies outside the folder.
  const suspects = results.flatMap(({ path, sheet }) =>
    isComplete && sheet && (namesakes.has(path) || /^(\.\.|\/|\w:)/.test(sheet.path)) ? path : [],
  );
  const clashes: Diagnostic[] = idClashes(disk, targetsOf(survey.world.files, suspects, "."));
  const clashOf = (path: string) => clashes.find(({ span }) => span?.file === path);
  const all = results.map((each) => held(each, clashOf(each.path)));
  const isFourEyes = fourEyesRule(disk);
  const going = all.flatMap(({ path, sheet, moves, state }) => {
    if (!isComplete || !sheet || state === "faulty") return [];
    const noted = approvalOf(survey.world.files, sheet);
    // An approval of one's own request no longer counts once the folder requires four eyes.
    const approval = noted?.state === "approved" ? inForce(noted, isFourEyes(sheet)) : noted;
    return { path, sheet, moves, approval };
  });
  const sheets = going.map(({ sheet }) => sheet);
  const plan = {
    id: sha256Of(Buffer.from(sheets.map((sheet) => fingerprintOf(sheet) + sheet.path).join("\n"))),
    sheets: going.map(({ path: tariff, sheet: { path, sha256 }, ...rest }) => ({ tariff, path, sha256, ...rest })),
    isFourEyes: sheets.some(isFourEyes),
    points: shared(going, ({ sheet }) => pointsOf(sheet)),
    approvals: shared(going, ({ sheet, approval }) => {
      const reason = approval?.state !== "approved" && (sheet.approval ?? (approval && "asked"));
      return reason ? [{ reason: APPROVAL_REASONS[reason].de }] : [];
    }),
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
