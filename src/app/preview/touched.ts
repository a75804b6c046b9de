/** Which of the files behind a sheet differ from the base revision: an include, a text block, a style, an index file. */
import { posix } from "node:path";
import { Report } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import type { TouchedFile } from "../../preview/model.ts";

/** Notes in `paths` each file that is asked for, even a missing one: it may exist on the other side. */
export function noting(files: Files, paths: Set<string>): Files {
  return {
    read: (path) => (paths.add(path), files.read(path)),
    list: (path) => files.list(path),
    locate: (path) => files.locate(path),
  };
}

/** Each under its own name, whatever link led to it. A file that was only moved is left out. */
export function touchedAmong(paths: ReadonlySet<string>, before: Files, now: Files): TouchedFile[] {
  const versions = [...paths].map((path) => ({ path, old: contentOf(before, path), current: contentOf(now, path) }));
  const gone = new Set(versions.flatMap(({ old, current }) => (current === undefined ? old : [])));
  const come = new Set(versions.flatMap(({ old, current }) => (old === undefined ? current : [])));
  const touched = versions.flatMap(({ path, old, current }): TouchedFile[] => {
    if (old === current) return [];
    if (old === undefined) return gone.has(current) ? [] : [{ path: ownPath(now, path), change: "added" }];
    if (current === undefined) return come.has(old) ? [] : [{ path: ownPath(before, path), change: "removed" }];
    return [{ path: ownPath(now, path), change: "changed" }];
  });
  return [...new Map(touched.map((file) => [file.path, file])).values()];
}

/** Whether a line ends as on Windows is up to each checkout. */
function contentOf(files: Files, path: string): string | undefined {
  const bytes = new Report().attempt(() => files.read(path));
  return bytes && Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n");
}

const ownPath = (files: Files, path: string): string => posix.relative(files.locate("."), files.locate(path));
