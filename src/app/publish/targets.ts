/** The tariffs of a round, and the archive that each one publishes to. */
import { readSoundPart } from "../../tariff/read.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { cached } from "../../values/cache.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, fail, Report } from "../../values/diagnostic.ts";
import { type Files, folderOf, joinPath } from "../../values/files.ts";
import { ARCHIVE, archiveFolders, sharedId, sheetsIn } from "../archive.ts";
import { findTariffs, type Found, tariffsIn } from "../tariff-files.ts";
import { keptTwice } from "./problems.ts";

export interface Target extends Found {
  /** It need not exist yet. */
  readonly archive: string;
}

export function targetsOf(files: Files, paths: readonly string[], commonHome?: string): Target[] {
  const folders = paths.filter((path) => files.list(path));
  return findTariffs(files, paths).map((path) => {
    const tariff = new Report().attempt(() => readSoundPart(files, path, new Report()));
    const home = commonHome ?? folders.find((folder) => liesIn(files, folder, path)) ?? folderOf(path);
    const [archive = joinPath(home, ARCHIVE)] = archiveFolders(files, tariff ?? { file: path, archive: undefined });
    return { path, tariff, archive };
  });
}

/** Also with a tariff outside the round that would take these sheets for its own. */
export function idClashes(files: Files, targets: readonly Target[]): Diagnostic[] {
  const inRound = targets.flatMap(({ tariff }) => tariff ?? []);
  const located = new Set(targets.map(({ path }) => files.locate(path)));
  const others = new Map<string, Tariff[]>();
  return targets.flatMap(({ path, tariff, archive }) => {
    const folder = liesIn(files, folderOf(archive), path) ? folderOf(archive) : folderOf(path);
    const nearby = cached(others, folder, () =>
      tariffsIn(files, folder).flatMap((found) =>
        found.tariff && !located.has(files.locate(found.path)) ? found.tariff : [],
      ),
    );
    const sharing = nearby.filter((other) => other.archive === undefined || isSame(files, other.archive.path, archive));
    return (tariff && sharedId(tariff, [...inRound, ...sharing])) ?? [];
  });
}

/** A copy in a second archive would stay published when the sheet is corrected or withdrawn. */
export function refuseCopies(files: Files, tariff: Tariff, day: Day): void {
  const [first, copy] = archiveFolders(files, tariff)
    .flatMap((folder) => sheetsIn(files, [folder], [tariff.id]))
    .filter(({ date }) => date === day);
  if (first && copy && !isSame(files, first.path, copy.path)) fail(keptTwice(copy.path), { file: first.path });
}

export function liesIn(files: Files, folder: string, path: string): boolean {
  return files.locate(folderOf(path)).concat("/").startsWith(files.locate(folder).replace(/\/?$/, "/"));
}

const isSame = (files: Files, one: string, other: string): boolean =>
  new Report().attempt(() => files.locate(one)) === files.locate(other);
