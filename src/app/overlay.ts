import { type Files, folderOf, joinPath, nameOf } from "../values/files.ts";

/** Files as they would be if some were saved: for previewing text and values while the disk stays as it is. */
export function overlay(files: Files, unsaved: readonly { path: string; bytes: Uint8Array }[]): Files {
  const contents = new Map(unsaved.map(({ path, bytes }) => [files.locate(path), bytes]));
  return {
    read: (path) => contents.get(files.locate(path)) ?? files.read(path),
    list(path) {
      const [names, folder] = [files.list(path), joinPath(files.locate(path), ".")];
      const added = [...contents.keys()].filter((each) => folderOf(each) === folder).map(nameOf);
      return added.length === 0 ? names : [...new Set([...(names ?? []), ...added])].sort();
    },
    locate: (path) => files.locate(path),
  };
}
