/** Step 4: the files that make a sheet, as text to edit. */
import { type Sources, sourcesOf, withOwnTemplate, withSector } from "../app/form/sources.ts";
import { statedReason } from "../app/publish/problems.ts";
import { NO_LONGER_THERE } from "../app/steps/recent-results.ts";
import type { SheetRequest } from "../app/steps/session.ts";
import { withSwitch } from "../check/switches.ts";
import { versionOf } from "../host/folder.ts";
import { cannotEdit } from "../tariff/edit.ts";
import type { Sector } from "../tariff/sector.ts";
import { MAX_YAML_BYTES } from "../tariff/yaml.ts";
import { fail, type Span } from "../values/diagnostic.ts";
import { type Files, readFile } from "../values/files.ts";
import { editableText, savedLike } from "../values/text-file.ts";
import { save, type Saved } from "./entry.ts";
import { notEditable } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** `null` once the file is gone. */
  readonly version: string | null;
}

export function sources(workspace: Workspace, request: SheetRequest): Promise<Sources> {
  return sourcesOf(workspace.world(request.edits), request, (path) => isEditable(workspace, path));
}

/** Hidden files are other programs' business, such as git's hooks and CI workflows. */
function isEditable({ folder }: Workspace, path: string): boolean {
  const inFolder = folder.inside.locate(path).slice(folder.root.length);
  return /\.(ya?ml|hbs|md)$/i.test(inFolder) && !/(^|\/)\./.test(inFolder);
}

const bytesAt = (files: Files, path: string): Uint8Array | undefined =>
  files.read(path) && readFile(files, path, MAX_YAML_BYTES);

export function readText(workspace: Workspace, { path }: { path: string }): TextFile {
  if (!isEditable(workspace, path)) fail(notEditable(path));
  const bytes = bytesAt(workspace.folder.files, path);
  return { path, text: bytes ? editableText(bytes) : "", version: versionOf(bytes) };
}

/** `version` is the one that the text was edited from. */
export function saveTexts(
  workspace: Workspace,
  { files }: { files: readonly TextFile[] },
): Saved & { files: TextFile[] } {
  const writes = files.map(({ path, text, version }) => {
    if (!isEditable(workspace, path)) fail(notEditable(path));
    const before = bytesAt(workspace.folder.files, path);
    return { path, before, bytes: savedLike(before, text), over: version, note: "" };
  });
  const saved = writes.map(({ path, bytes }) => ({ path, text: editableText(bytes), version: versionOf(bytes) }));
  return { ...save(workspace, writes), files: saved };
}

/** Writes the comment that switches a finding off, if the line is still the one that the finding was about. */
export function allow(workspace: Workspace, { code, at, reason }: { code: string; at: Span; reason: string }): Saved {
  const file = readText(workspace, { path: at.file });
  if (file.text.split("\n")[(at.line ?? 0) - 1]?.normalize() !== at.excerpt) fail(NO_LONGER_THERE);
  const text = withSwitch(file.text, at, code, statedReason(reason)) ?? fail(cannotEdit([`allow ${code}`]), at);
  return saveTexts(workspace, { files: [{ ...file, text }] });
}

export function adoptTemplate(workspace: Workspace, { tariff }: { tariff: string }): { path: string } {
  const { plan, path } = withOwnTemplate(workspace.world(), tariff);
  save(workspace, plan.writes);
  return { path };
}

export function setSector(workspace: Workspace, { tariff, sector }: { tariff: string; sector: Sector }): Saved {
  return save(workspace, withSector(workspace.world().files, tariff, sector).writes);
}
