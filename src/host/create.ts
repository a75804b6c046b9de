import { existsSync } from "node:fs";
import { fail, mapAll, type Problem } from "../values/diagnostic.ts";
import { joinPath } from "../values/files.ts";
import { writeAll } from "./write.ts";

/** Writes new files into a folder, and none at all if one of them is already there. Gives their paths. */
export function createFiles(folder: string, contents: ReadonlyMap<string, Uint8Array | string>): string[] {
  const files = [...contents].map(([name, content]) => ({ path: joinPath(folder, name), content }));
  mapAll(files, ({ path }) => existsSync(path) && fail(alreadyThere(path), { file: path }));
  writeAll(files);
  return files.map(({ path }) => path);
}

const alreadyThere = (path: string): Problem => ({
  code: "file-exists",
  message: {
    de: `${path} gibt es schon; es wurde nichts geschrieben.`,
    en: `${path} is already there; nothing was written.`,
  },
  hint: {
    de: "Wählen Sie einen anderen Ort, oder benennen Sie die Datei um.",
    en: "Choose another place, or rename the file.",
  },
});
