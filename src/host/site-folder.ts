/**
 * The folder that the website is written to. It lists our files with their checksums, so that the next run replaces or
 * removes exactly those: a withdrawn sheet goes, and a file that the user added or edited stays.
 */
import type { BuiltFile } from "../app/build.ts";
import { sha256Of } from "../values/checksum.ts";
import { fail, mapAll, type Problem } from "../values/diagnostic.ts";
import { fileKey, joinPath } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { IN_ARCHIVE, isArchive } from "./archive-guard.ts";
import { diskFiles } from "./disk.ts";
import { removeFileSync } from "./file-changes.ts";
import { writeAll, writeWhole } from "./write.ts";

const LIST = ".preisblatt-site";

const lineOf = ({ name, bytes }: BuiltFile): string => `${sha256Of(bytes)} ${fileKey(name)}`;

export function writeSite(folder: string, files: readonly BuiltFile[]): void {
  if (isArchive(folder)) fail(IN_ARCHIVE, { file: folder });
  const list = joinPath(folder, LIST);
  const listed = decodeText(diskFiles.read(list) ?? new Uint8Array()).split(/\r?\n/);
  const wanted = new Set(files.map(({ name }) => name));
  const ours = new Set([...listed.map((line) => line.replace(/^\S+ /, "")), ...Array.from(wanted, fileKey)]);
  const present = (diskFiles.list(folder) ?? []).filter((name) => ours.has(fileKey(name)));
  mapAll(present, (name) => {
    const bytes = diskFiles.read(joinPath(folder, name));
    if (!bytes || !listed.includes(lineOf({ name, bytes }))) fail(NOT_OURS, { file: joinPath(folder, name) });
  });
  const lines = files.map(lineOf);
  // Old and new are listed first, so that a run that is killed leaves nothing unlisted.
  writeWhole(list, [...listed, ...lines].join("\n"));
  for (const path of present.filter((name) => !wanted.has(name)).map((name) => joinPath(folder, name)))
    removeFileSync(path);
  writeAll(files.map(({ name, bytes }) => ({ path: joinPath(folder, name), content: bytes })));
  writeWhole(list, lines.join("\n"));
}

const NOT_OURS: Problem = {
  code: "site-file-in-use",
  message: {
    de: "Diese Datei stammt nicht von „preisblatt site“ oder wurde seither geändert. Es wurde nichts geschrieben.",
    en: '"preisblatt site" did not write this file, or it has been edited since. Nothing was written.',
  },
  hint: {
    de: "Verschieben Sie die Datei, oder nennen Sie mit --out einen anderen Ordner.",
    en: "Move the file away, or name another folder with --out.",
  },
};
