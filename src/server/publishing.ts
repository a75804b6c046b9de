/** Step 6: the final PDF goes to the archive. It is made from the saved files alone, and is the one that was shown. */
import { ARCHIVE, type Archived, archivedSheets, sharedId } from "../app/archive.ts";
import { fileStem } from "../app/build.ts";
import { tariffsIn } from "../app/tariff-files.ts";
import { versionOf } from "../host/folder.ts";
import { readTariff } from "../tariff/read.ts";
import { type Diagnostic, fail, InputError, Report } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import { freePath } from "./free-path.ts";
import type { KeptPdf } from "./pages.ts";
import { isProvisional, preview } from "./preview.ts";
import { alreadyPublished, NOT_AS_SEEN } from "./problems.ts";
import type { SheetRequest, Workspace } from "./workspace.ts";

type SavedSheet = Omit<SheetRequest, "edits">;

export interface Readiness {
  readonly pdf: KeptPdf | undefined;
  /** Errors, and values that are carried forward or that their publisher calls provisional. */
  readonly obstacles: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** Where the PDF would go, and the version of the file that is there. Absent if the tariff does not read. */
  readonly target: { readonly path: string; readonly version: string | null } | undefined;
  readonly archive: readonly Archived[];
}

const asError = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, severity: "error" });

export async function readiness(workspace: Workspace, { tariff: file, date }: SavedSheet): Promise<Readiness> {
  const { files } = workspace.folder;
  const { pdf, findings, provisional } = await preview(workspace, { tariff: file, date });
  const tariff = new Report().attempt(() => readTariff(files, file, new Report()));
  const path = tariff && `${ARCHIVE}/${fileStem(tariff.id, date)}.pdf`;
  const all = tariffsIn(files, ".").flatMap((found) => found.tariff ?? []);
  const clash = tariff && sharedId(tariff, all);
  const errors = findings.filter(({ severity }) => severity === "error");
  return {
    pdf,
    obstacles: [...(clash ? [clash] : []), ...errors, ...provisional.map(asError)],
    warnings: findings.filter((each) => each.severity === "warning" && !isProvisional(each)),
    target: path === undefined ? undefined : { path, version: versionOf(files.read(path)) },
    archive: tariff ? archivedSheets(files, tariff) : [],
  };
}

export interface PublishRequest extends SavedSheet {
  /** The id of the PDF that was shown. */
  readonly pdf: string;
  /** The version of a published file that the user has agreed to replace. */
  readonly replaces?: string | undefined;
}

/** A replaced file is kept, since customers may hold a copy of it. */
export async function publish(workspace: Workspace, request: PublishRequest): Promise<{ keptAs: string | undefined }> {
  const { folder, disk } = workspace;
  // The watcher may not have seen the very last change yet.
  disk.refresh();
  const { pdf, obstacles, target } = await readiness(workspace, request);
  if (obstacles.length > 0 || !pdf || !target) throw new InputError(obstacles);
  if (pdf.id !== request.pdf) fail(NOT_AS_SEEN);
  const { path, version } = target;
  if (version === pdf.id) return { keptAs: undefined };
  if (version !== null && version !== request.replaces) fail(alreadyPublished(path));
  const earlier = folder.files.read(path);
  const stem = `${ARCHIVE}/replaced/${nameOf(path).replace(/\.pdf$/, "")}-replaced`;
  const copy = earlier && { path: freePath(folder.files, stem, ".pdf"), bytes: earlier, over: null };
  workspace.write([...(copy ? [copy] : []), { path, bytes: workspace.kept.get(pdf.id), over: version }]);
  return { keptAs: copy?.path };
}
