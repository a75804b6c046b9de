/** Windows' shells hand `*.pdf` over as it was typed. */
import { existsSync } from "node:fs";
import { sep } from "node:path";

/** Replaces each path that has a `*` by those that fit it. One that nothing fits stays, and is then not found. */
export async function expandPatterns(paths: readonly string[]): Promise<string[]> {
  const expanded = await Promise.all(
    paths.map(async (path) => (path.includes("*") && !existsSync(path) ? fitting(path) : [])),
  );
  return paths.flatMap((path, index) => (expanded[index]?.length ? expanded[index] : path));
}

async function fitting(path: string): Promise<string[]> {
  const { escapePath, glob } = await import("tinyglobby");
  const spelt = path.replaceAll(sep, "/");
  // The folder before the first star is no pattern, so it may be a share or have brackets in its name.
  const folder = spelt.slice(0, spelt.lastIndexOf("/", spelt.indexOf("*")) + 1);
  const pattern = spelt.slice(folder.length).split("*").map(escapePath).join("*");
  const options = { cwd: folder || ".", onlyFiles: false, expandDirectories: false, caseSensitiveMatch: false };
  return (await glob(pattern, options)).map((each) => folder + each.replace(/\/$/, "")).sort();
}
