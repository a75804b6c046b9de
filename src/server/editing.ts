/** Step 4: the files that make a sheet, as text to edit. */
import { builtInPath } from "../app/built-in.ts";
import { compositionFor } from "../app/compose.ts";
import { Plan } from "../app/entry/plan.ts";
import { freePath } from "../app/free-path.ts";
import { statedReason } from "../app/publish/problems.ts";
import { composeOrDraft } from "../app/steps/preview.ts";
import { NO_LONGER_THERE } from "../app/steps/recent-results.ts";
import type { SheetRequest } from "../app/steps/session.ts";
import { type Vocabulary, vocabularyOf } from "../app/steps/vocabulary.ts";
import type { World } from "../app/world.ts";
import { withSwitch } from "../check/switches.ts";
import { versionOf } from "../host/folder.ts";
import { cannotEdit } from "../tariff/edit.ts";
import { readSoundPart, readTariff } from "../tariff/read.ts";
import type { Sector } from "../tariff/sector.ts";
import { MAX_YAML_BYTES } from "../tariff/yaml.ts";
import { fail, Report, type Span } from "../values/diagnostic.ts";
import { besideFile, type Files, nameOf, readFile } from "../values/files.ts";
import { editableText, savedLike } from "../values/text-file.ts";
import { save, type Saved } from "./entry.ts";
import { HAS_TEMPLATE, HAS_SECTOR, notEditable } from "./problems.ts";
import type { Workspace } from "./workspace.ts";

export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** `null` once the file is gone. */
  readonly version: string | null;
}

export interface Sources {
  readonly files: readonly { readonly path: string; readonly role: string }[];
  /** The tariff reads, and names no template of its own. */
  readonly usesBuiltIn: boolean;
  /** No fault hides a file or an id. */
  readonly isWhole: boolean;
  readonly vocabulary: Vocabulary;
}

export async function sources(workspace: Workspace, request: SheetRequest): Promise<Sources> {
  const [world, report] = [workspace.world(request.edits), new Report()];
  const tariff = report.attempt(() => readSoundPart(world.files, request.tariff, report));
  const composed = await composeOrDraft(world, request).catch(report.absorb);
  const byRole: [string, readonly (string | undefined)[]][] = [
    ["Text", [tariff?.template?.path]],
    ["Tarif", [request.tariff]],
    ["Tarifteil", tariff?.files ?? []],
    ["Baustein", composed?.templates.map(({ source }) => source.file) ?? []],
    ["Hausstil", [tariff?.style?.path]],
    // Where a fault hides the rest, its own file must still be at hand.
    ["Datei", report.diagnostics.map(({ span }) => span?.file)],
  ];
  const files = byRole
    .flatMap(([role, paths]) =>
      paths.flatMap((path) => (path && canOpen(workspace, world, path) ? { path, role } : [])),
    )
    .filter(({ path }, index, all) => all.findIndex((each) => each.path === path) === index);
  const blocks = tariff && new Report().attempt(() => compositionFor(world, tariff, {}).partials.names);
  const isOther = (name: string): boolean => !nameOf(tariff?.template?.path ?? "").startsWith(`${name}.`);
  return {
    files,
    usesBuiltIn: tariff !== undefined && !tariff.template,
    isWhole: composed !== undefined,
    vocabulary: vocabularyOf(tariff, blocks?.filter(isOther)),
  };
}

function canOpen(workspace: Workspace, { files }: World, path: string): boolean {
  return new Report().attempt(() => isEditable(workspace, path) && files.read(path) !== undefined) ?? false;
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

/** Gives the tariff a copy of the built-in template, which leaves its sheet as it is. */
export function adoptTemplate(workspace: Workspace, { tariff }: { tariff: string }): { path: string } {
  const { files, assets } = workspace.world();
  const read = readTariff(files, tariff, new Report());
  if (read.template) fail(HAS_TEMPLATE);
  const stem = nameOf(tariff).replace(/\.[^.]*$/, "");
  const path = freePath(files, besideFile(tariff, stem === "tariff" ? "sheet" : stem), ".md.hbs");
  const plan = new Plan(files, tariff)
    .withFile(path, assets(builtInPath("sheet", read)), "neu")
    .withEdits(tariff, [{ path: ["template"], value: nameOf(path) }]);
  save(workspace, plan.writes);
  return { path };
}

/** Adds one line to a tariff that does not say what it sells. */
export function setSector(workspace: Workspace, { tariff, sector }: { tariff: string; sector: Sector }): Saved {
  const { files } = workspace.world();
  if (readSoundPart(files, tariff, new Report()).sector) fail(HAS_SECTOR, { file: tariff });
  return save(workspace, new Plan(files, tariff).withEdits(tariff, [{ path: ["sector"], value: sector }]).writes);
}
