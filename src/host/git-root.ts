import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** The nearest folder at or above an absolute path that holds a `.git`. It needs no git program. */
export function repositoryRootOf(path: string): string | undefined {
  if (existsSync(join(path, ".git"))) return path;
  return dirname(path) === path ? undefined : repositoryRootOf(dirname(path));
}
