/** The forms of step 4. A change comes back as unsaved text, which the page previews and saves like the editor's. */
import { type Answers, type Change, changeForm, type Question } from "../app/form/change.ts";
import { Draft, type FormRequest } from "../app/form/draft.ts";
import { freePath } from "../app/free-path.ts";
import { fail } from "../values/diagnostic.ts";
import { besideFile, nameOf } from "../values/files.ts";
import { editableText } from "../values/text-file.ts";
import { readText, type TextFile } from "./editing.ts";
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
  const path = freePath(files, besideFile(file, stem.normalize().replace(/[^\p{L}\d]/gu, "-")), ending);
  workspace.write([{ path, bytes: workspace.kept.get(request.upload), over: null }]);
  return nameOf(path);
}
