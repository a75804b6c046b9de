/** The forms of step 4. A change comes back as unsaved text, which the page previews and saves like the editor's. */
import { seriesOf } from "../app/form/aids.ts";
import { type Answers, type Change, changeForm, type Question } from "../app/form/change.ts";
import { Draft, type FormRequest } from "../app/form/draft.ts";
import { type Outcome, tryValues } from "../app/form/guides.ts";
import { type Download, rebaseIndex, type Rebasing, withDownload } from "../app/form/rebasing.ts";
import { waive, type Waiver } from "../app/form/waiver.ts";
import { uploadPath } from "../app/free-path.ts";
import type { SeriesEntry } from "../app/series.ts";
import type { SheetRequest } from "../app/steps/session.ts";
import { fail, isError } from "../values/diagnostic.ts";
import { nameOf } from "../values/files.ts";
import { editableText } from "../values/text-file.ts";
import { readText, type TextFile } from "./editing.ts";
import { keep } from "./entry.ts";
import { NOT_A_LOGO_OR_FONT } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

export const draftOf = (workspace: Workspace, request: FormRequest): Draft =>
  new Draft(workspace.world(request.edits).files, request, workspace.tariffs());

export async function change(
  workspace: Workspace,
  request: FormRequest & Change & { readonly answers?: Answers | undefined },
): Promise<Question | { base: TextFile; text: string }[]> {
  const outcome = await changeForm(draftOf(workspace, request), request, request.answers);
  if ("dating" in outcome) return outcome;
  return outcome.flatMap(({ path, bytes }) =>
    bytes ? { base: readText(workspace, { path }), text: editableText(bytes) } : [],
  );
}

/** Stores a logo or a font beside the house style, never over another file, and says what the style is to call it. */
export function storeResource(workspace: Workspace, request: FormRequest & { upload: string; name: string }): string {
  const [, stem = "", ending = ""] =
    /^(.+)(\.(?:svg|png|jpe?g|ttf|otf))$/i.exec(request.name) ?? fail(NOT_A_LOGO_OR_FONT);
  const { files, file } = draftOf(workspace, request);
  const path = uploadPath(files, file, stem, ending);
  workspace.write([{ path, bytes: workspace.kept.get(request.upload), over: null }]);
  return nameOf(path);
}

type Upload = { readonly upload: string; readonly name: string } | undefined;

const downloadOf = ({ kept }: Workspace, file: Upload): Download | undefined =>
  file && { name: file.name, bytes: kept.get(file.upload) };

type Wanted = Omit<SheetRequest, "date"> & { readonly file?: Upload };

export function series(workspace: Workspace, { tariff, edits, file }: Wanted): Promise<SeriesEntry[]> {
  return seriesOf(withDownload(workspace.world(edits).files, tariff, downloadOf(workspace, file)).files, tariff);
}

export type Step =
  Waiver | (Omit<Rebasing, "download"> & { readonly file?: Upload }) | { readonly set: Record<string, string> };

/** What a guided step would do. It can be saved unless it brings an error with it. */
export async function guide(
  workspace: Workspace,
  { step, ...request }: SheetRequest & { readonly step: Step },
): Promise<Omit<Outcome, "plan"> & { proposal: string | undefined }> {
  const world = workspace.world();
  const { plan, ...shown } = await ("set" in step
    ? tryValues(workspace.world(request.edits), request, step.set)
    : "row" in step
      ? waive(world, request, step)
      : rebaseIndex(world, request, { ...step, download: downloadOf(workspace, step.file) }, workspace.tariffs()));
  const isSound = plan && !shown.findings.some(isError);
  return { ...shown, proposal: isSound ? keep(workspace, plan.writes) : undefined };
}
