import { besideFile, type Files } from "../values/files.ts";

/** `stem` and `ending`, with a number between them if that name is taken. */
export function freePath(files: Files, stem: string, ending: string): string {
  for (let number = 1; ; number++) {
    const path = number === 1 ? stem + ending : `${stem}-${number}${ending}`;
    if (!files.read(path) && !files.list(path)) return path;
  }
}

/** Where an upload goes beside `file`. Of its name, only letters and digits are kept. */
export const uploadPath = (files: Files, file: string, stem: string, ending: string): string =>
  freePath(files, besideFile(file, stem.normalize().replace(/[^\p{L}\d]/gu, "-")), ending);
