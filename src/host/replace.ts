import { folderOf } from "../values/files.ts";
import { diskFiles } from "./disk.ts";
import { Folder, versionOf } from "./folder.ts";

/** Gives the means to replace a file later, unless someone else has changed it by then. */
export function replacing(path: string): (bytes: Uint8Array) => void {
  const [real, over] = [diskFiles.locate(path), versionOf(diskFiles.read(path))];
  return (bytes) => new Folder(folderOf(real)).write([{ path: real, bytes, over }]);
}
