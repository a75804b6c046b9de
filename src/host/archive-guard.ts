/** Only publishing and withdrawing change an archive. Every other write passes this guard. */
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ARCHIVE } from "../app/archive.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { diskFiles } from "./disk.ts";

/** By this file an archive under another name is known without its tariff. */
export const ARCHIVE_MARK = ".preisblatt-archive";

/** Also the folders that an archive keeps within itself. */
export function isArchive(folder: string): boolean {
  const isOne = (path: string): boolean => {
    const name = basename(path).toLowerCase();
    if (name === ARCHIVE || existsSync(join(path, ARCHIVE_MARK))) return true;
    return ["internal", "replaced", "withdrawn"].includes(name) && isOne(dirname(path));
  };
  return isOne(folder) || isOne(diskFiles.locate(folder));
}

/** A new file under a sheet's name is refused too: it would count as published, and nobody approved it. */
export function guardArchive(path: string): void {
  const matters = /-\d{4}-\d\d-\d\d\.pdf$/i.test(path) || existsSync(path);
  if (matters && isArchive(dirname(path))) fail(IN_ARCHIVE, { file: path });
}

export const IN_ARCHIVE: Problem = {
  code: "in-archive",
  message: {
    de: "Das Ziel liegt im Archiv der veröffentlichten Preisblätter und wird nicht geschrieben.",
    en: "The target lies in the archive of published sheets, and is not written.",
  },
  hint: {
    de: "Wählen Sie einen anderen Ordner. Ins Archiv kommt ein Blatt nur durch Veröffentlichen („preisblatt publish“, eine Berichtigung mit --correct).",
    en: 'Choose another folder. "preisblatt publish" puts a sheet into the archive, and a correction with --correct.',
  },
};
