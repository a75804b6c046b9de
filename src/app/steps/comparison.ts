/** Step 5: the sheet against a published one, or against any PDF or Word copy that the user brings. */
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import { type Archived, archivedSheets } from "../archive.ts";
import {
  changesAsJson,
  type ChangesJson,
  changesAsPdf,
  compareFiles,
  sideOfArchived,
  sideOfPdf,
  sideOfSheet,
} from "../diff.ts";
import { isWordFile, sideOfWord } from "../diff-word.ts";
import { publishedAmong } from "../published.ts";
import { composeOrDraft } from "./preview.ts";
import type { KeptPdf, Session, SheetRequest } from "./session.ts";

export type Against = { readonly path: string } | { readonly upload: string; readonly name: string };

export interface Comparison {
  readonly archive: readonly Archived[];
  /** By default the last sheet that was published for this date or an earlier one. */
  readonly against: Against | undefined;
  readonly changes: ChangesJson | undefined;
  /** The Änderungsübersicht. */
  readonly pdf: KeptPdf | undefined;
  /** Why the old side cannot be compared. */
  readonly faults: readonly Diagnostic[];
}

export async function comparison(
  session: Session,
  request: SheetRequest & { readonly against?: Against | undefined },
): Promise<Comparison> {
  const [world, report] = [session.world(request.edits), new Report()];
  const composed = await composeOrDraft(world, request);
  const archive = await publishedAmong(
    world.files,
    report.attempt(() => archivedSheets(world.files, composed.calculation.tariff)) ?? [],
  );
  const against = request.against ?? archive.find(({ date }) => date <= request.date);
  const open = async (side: Against) =>
    "path" in side
      ? sideOfArchived(world, side.path)
      : (isWordFile(side.name) ? sideOfWord : sideOfPdf)(session.kept.get(side.upload), side.name);
  const [other, own] = [against && (await open(against).catch(report.absorb)), sideOfSheet(composed)];
  // A Word copy comes back changed, so it is the later side.
  const changes =
    other && (await compareFiles(world, other.kind === "text" && other.copy ? [own, other] : [other, own]));
  const bytes = changes && (await changesAsPdf(world, changes).catch(report.absorb));
  return {
    archive,
    against,
    changes: changes && changesAsJson(changes, "de"),
    pdf: bytes && (await session.keepPdf(bytes)),
    faults: report.diagnostics,
  };
}
