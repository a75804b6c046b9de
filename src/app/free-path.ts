import type { Files } from "../values/files.ts";

/** `stem` and `ending`, with a number between them if that name is taken. */
export function freePath(files: Files, stem: string, ending: string): string {
  for (let number = 1; ; number++) {
    const path = number === 1 ? stem + ending : `${stem}-${number}${ending}`;
    if (!files.read(path) && !files.list(path)) return path;
  }
}
