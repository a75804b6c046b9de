/** People type into a workbook or Word copy, and it keeps its name. A build must not replace their work. */
import { fail, type Problem } from "../values/diagnostic.ts";
import { diskFiles } from "./disk.ts";

/** Where a ZIP file has the time of its first part, which is `OWN_ZIP_TIME` in ours. */
const timeOf = (zip: Uint8Array): string => zip.subarray(10, 14).join();

export function guardSavedAgain(path: string, content: Uint8Array): void {
  const old = /\.(xlsx|docx)$/.test(path) ? diskFiles.read(path) : undefined;
  if (old?.length && timeOf(old) !== timeOf(content)) fail(SAVED_AGAIN, { file: path });
}

const SAVED_AGAIN: Problem = {
  code: "saved-again",
  message: {
    de: "Diese Datei wurde mit einem anderen Programm gespeichert und kann Änderungen enthalten. Sie wird nicht ersetzt.",
    en: "This file was saved by another program and may hold someone's changes. It is not replaced.",
  },
  hint: {
    de: "Benennen Sie sie um oder löschen Sie sie, oder wählen Sie mit --out einen anderen Ordner.",
    en: "Rename or delete it, or choose another folder with --out.",
  },
};
