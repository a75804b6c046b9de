/** The user's disk behind the core's `Files` seam, and the files that ship with this package. */
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { World } from "../app/world.ts";
import { cached } from "../values/cache.ts";
import { fail } from "../values/diagnostic.ts";
import { type Assets, type Files, fileTooLarge } from "../values/files.ts";
import { decodeText } from "../values/source.ts";
import { failOnDisk, systemCodeOf } from "./disk-problem.ts";

/** Above every limit of the core, so that a wrong path cannot fill the memory before that limit is checked. */
const MAX_BYTES = 256 * 2 ** 20;

export const diskFiles: Files = {
  read: (path) =>
    unlessAbsent(path, () => {
      const entry = statSync(path);
      if (!entry.isFile()) return undefined;
      return entry.size <= MAX_BYTES ? readFileSync(path) : fail(fileTooLarge(path, MAX_BYTES), { file: path });
    }),
  list: (path) => unlessAbsent(path, () => readdirSync(path).sort()),
  locate: (path) => realPath(resolve(path)).replaceAll("\\", "/"),
};

/** `disk`, with each path turned into an absolute one by `locate`, which may also refuse it. */
export function filesAt(disk: Files, locate: (path: string) => string): Files {
  return { locate, read: (path) => disk.read(locate(path)), list: (path) => disk.list(locate(path)) };
}

function unlessAbsent<T>(path: string, access: () => T): T | undefined {
  try {
    return access();
  } catch (thrown) {
    const code = systemCodeOf(thrown);
    return code === "ENOENT" || code === "ENOTDIR" ? undefined : failOnDisk("read", path, thrown);
  }
}

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  const real = unlessAbsent(path, () => realpathSync(path));
  return real ?? (dirname(path) === path ? path : join(realPath(dirname(path)), basename(path)));
}

/** Two folders up, whether this code runs from `src/host/` or from `dist/parts/`. */
export const packageRoot: string = resolve(import.meta.filename, "../../..");

const loadedAssets = new Map<string, Uint8Array>();

/** Gives the same bytes object each time, so that what is parsed from it can be kept by identity. */
export const packageAssets: Assets = (path) => cached(loadedAssets, path, () => readFileSync(join(packageRoot, path)));

type PackageJson = { readonly version: string; readonly bin: { readonly preisblatt: string } };
export const packageJson = (): PackageJson => JSON.parse(decodeText(packageAssets("package.json"))) as PackageJson;

export const diskWorld: World = { files: diskFiles, assets: packageAssets };
