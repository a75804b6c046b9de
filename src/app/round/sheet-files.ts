/** What a single sheet shows beside its round. */
import { type ApprovalStep, stepsOf } from "../publish/approvals.ts";
import { planRound } from "../publish/plan.ts";
import { publishedOf } from "../published.ts";
import type { RoundRequest } from "./readiness.ts";
import { prepare } from "./standing.ts";
import { preview } from "../steps/preview.ts";
import type { KeptPdf, Session, SheetRequest } from "../steps/session.ts";
import { MAX_PDF_BYTES } from "../../record/limits.ts";
import { readSoundPart } from "../../tariff/read.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { readFile } from "../../values/files.ts";

export interface SheetFiles {
  /** What would go out. While there are obstacles, it is the preview. */
  readonly pdf: KeptPdf | undefined;
  /** Its Änderungsübersicht. */
  readonly overview: KeptPdf | undefined;
  /** The sheet that is out for this day, and why today's files would not give it again. */
  readonly published:
    { readonly path: string; readonly pdf: KeptPdf; readonly obstacles: readonly Diagnostic[] } | undefined;
  /** Where the index files now give another figure than a published sheet. */
  readonly revised: readonly Diagnostic[];
  /** The last step, if a correction of the published sheet is being approved. */
  readonly pending: ApprovalStep | undefined;
}

export async function sheetFiles(
  session: Session,
  { tariff: file, date, correct }: SheetRequest & Pick<RoundRequest, "correct">,
): Promise<SheetFiles> {
  const [{ files }, told] = [session.world(), new Report()];
  const { sheet } = await session.survey().recall(prepare, file, date, correct);
  const tariff = told.attempt(() => readSoundPart(files, file, told));
  const archive = await publishedOf(files, tariff, told);
  const path = correct === undefined && !sheet ? archive.find((each) => each.date === date)?.path : undefined;
  const pdf = path && (await session.keepPdf(readFile(files, path, MAX_PDF_BYTES)).catch(told.absorb));
  const again = path && (await planRound(session.world(), { paths: [file], home: ".", date }));
  const shown = sheet ? undefined : await preview(session, { tariff: file, date, correcting: correct !== undefined });
  const last = path ? stepsOf(files, path).at(-1) : undefined;
  return {
    pdf: sheet ? await session.keepPdf(sheet.bytes) : shown?.pdf,
    overview: sheet?.internal.overview && (await session.keepPdf(sheet.internal.overview)),
    published: pdf && again ? { path, pdf, obstacles: again.obstacles } : undefined,
    revised: shown?.findings.filter(({ code }) => code === "revised") ?? [],
    pending: last?.correction && last.act !== "published" ? last : undefined,
  };
}
