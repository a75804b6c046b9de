import { type Files, folderOf, joinPath, nameOf } from "../values/files.ts";

/**
 * Files as they would be if some were saved: for previewing text and values while the disk stays as it is.
 * A file without bytes is gone.
 */
export function overlay(files: Files, unsaved: readonly { path: string; bytes: Uint8Array | undefined }[]): Files {
  const contents = new Map(unsaved.map(({ path, bytes }) => [files.locate(path), bytes]));
  return {
    read: (path) => (contents.has(files.locate(path)) ? contents.get(files.locate(path)) : files.read(path)),
    list(path) {
      const [names, folder] = [files.list(path), joinPath(files.locate(path), ".")];
      const changed = [...contents.keys()].filter((each) => folderOf(each) === folder).map(nameOf);
      const isThere = (name: string): boolean => !changed.includes(name) || !!contents.get(joinPath(folder, name));
      return changed.length === 0 ? names : [...new Set([...(names ?? []), ...changed])].filter(isThere).sort();
    },
    locate: (path) => files.locate(path),
  };
}
