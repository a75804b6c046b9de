/**
 * The folder that a preview writes to. It keeps a list of what was written, so that the next run can remove exactly
 * that: an old page never passes for a new one, and a user's own file is never deleted or replaced.
 */
import { appendFileSync, lstatSync } from "node:fs";
import type { WriteFile } from "../preview/model.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { joinPath } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { IN_ARCHIVE, isArchive } from "./archive-guard.ts";
import { diskProblem, writing } from "./disk-problem.ts";
import { diskFiles } from "./disk.ts";
import { removeFileSync } from "./file-changes.ts";
import { writeWhole } from "./write.ts";

const LIST = ".preisblatt-preview";

/** Removes the last run's files, and gives the way to write new ones. All lie directly in the folder. */
export function startPreviewFolder(folder: string): WriteFile {
  // An archive is refused, because the next preview deletes what this one writes.
  if (isArchive(folder)) fail(IN_ARCHIVE, { file: folder });
  const list = joinPath(folder, LIST);
  const listed = diskFiles.read(list);
  const present = diskFiles.list(folder) ?? [];
  if (!listed && present.some((name) => !name.startsWith("."))) fail(notAPreviewFolder(folder));
  const ours = new Set(listed ? decodeText(listed).normalize("NFC").split(/\r?\n/) : []);
  for (const path of present.filter((name) => ours.has(name.normalize("NFC"))).map((name) => joinPath(folder, name)))
    removeFileSync(path);
  writeWhole(list, "");
  return (name, content) => {
    const path = joinPath(folder, name);
    if (writing(path, () => lstatSync(path, { throwIfNoEntry: false }))) fail(diskProblem("write", path, "EEXIST"));
    // Listed first, so that a run that is killed leaves nothing unlisted.
    writing(list, () => appendFileSync(list, `${name}\n`));
    writeWhole(path, content);
  };
}

const notAPreviewFolder = (folder: string): Problem => ({
  code: "preview-folder-in-use",
  message: {
    de: `Im Ordner ${folder} liegen Dateien, die nicht von einer Vorschau stammen.`,
    en: `The folder ${folder} holds files that no preview wrote.`,
  },
  hint: {
    de: "Nennen Sie mit --out einen neuen oder leeren Ordner.",
    en: "Name a new or empty folder with --out.",
  },
});
