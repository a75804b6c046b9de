/** Step 5: the sheet against a published one, or against any PDF or Word copy that the user brings. */
import { fold } from "../../series/names.ts";
import { type Diagnostic, Report } from "../../values/diagnostic.ts";
import type { Archived } from "../archive.ts";
import {
  changesAsJson,
  type ChangesJson,
  changesAsPdf,
  compareFiles,
  type Side,
  sideOfArchived,
  sideOfPdf,
  sideOfSheet,
} from "../diff.ts";
import { isWordFile, sideOfWord } from "../diff-word.ts";
import { publishedOf } from "../published.ts";
import { oldSheetOf } from "./old-sheet.ts";
import { composeOrDraft } from "./preview.ts";
import type { KeptPdf, Session, SheetRequest } from "./session.ts";

export type Against = { readonly path: string } | { readonly upload: string; readonly name: string };

export interface Comparison {
  readonly archive: readonly Archived[];
  /** By default the sheet before: the last one published for an earlier date, or else the PDF that was imported. */
  readonly against: Against | undefined;
  readonly changes: ChangesJson | undefined;
  /** The Änderungsübersicht. */
  readonly pdf: KeptPdf | undefined;
  /** The other sheet does not name this supplier. */
  readonly isForeign: boolean;
  /** Why the old side cannot be compared. */
  readonly faults: readonly Diagnostic[];
}

export async function comparison(
  session: Session,
  request: SheetRequest & { readonly against?: Against | undefined },
): Promise<Comparison> {
  const [world, report] = [session.world(request.edits), new Report()];
  const composed = await composeOrDraft(world, request);
  const archive = await publishedOf(world.files, composed.calculation.tariff, report);
  const imported = oldSheetOf(world.files, request.tariff);
  const before = archive.find(({ date }) => date < request.date)?.path ?? imported?.match(/.*\.pdf$/s)?.[0];
  const against = request.against ?? (before ? { path: before } : undefined);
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
    isForeign: other !== undefined && !names(other, own.document.supplier),
    faults: report.diagnostics,
  };
}

/** A text may decline a firm's name, break it over lines, or leave out its legal form. */
function names(side: Side, supplier: string): boolean {
  const words = supplier.replace(/\s(?:GmbH|mbH|AG|KG|eG|SE|AöR|KU)\b.*/, "").match(/[\p{L}\d]+/gu) ?? [];
  const pattern = new RegExp(words.map(fold).join(String.raw`[nrs]?\P{L}*`), "u");
  if (side.kind !== "text") return pattern.test(fold(side.document.supplier));
  return pattern.test(fold(side.copy ? JSON.stringify(side.copy) : side.lines.map(({ text }) => text).join(" ")));
}
