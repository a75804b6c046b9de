/**
 * The `Files` seam over a git revision, without a checkout. A path means what it would mean on the disk if that revision
 * were checked out: links and submodules are those of the revision, and outside the repository the disk answers.
 */
import { isAbsolute, parse, resolve } from "node:path";
import type { Revision } from "../preview/model.ts";
import { cached } from "../values/cache.ts";
import { fail } from "../values/diagnostic.ts";
import { type Files, folderOf, joinPath, nameOf } from "../values/files.ts";
import { diskProblem } from "./disk-problem.ts";
import { diskFiles } from "./disk.ts";
import * as problems from "./git-problems.ts";
import { repositoryRootOf } from "./git-root.ts";
import { contentOf, findCommit, isShallow, type TreeEntry, treeOf } from "./git.ts";

/** As on Linux. More links in one path than this are a loop. */
const MAX_LINKS = 40;

/** `name` in the repository that holds `folder`. */
export function openRevision(folder: string, name: string): Revision {
  const root = repositoryRootOf(diskFiles.locate(folder)) ?? fail(problems.notARepository(folder));
  const commit =
    findCommit(root, name) ?? fail(isShallow(root) ? problems.notInShallowClone(name) : problems.unknownRevision(name));
  return { name, commit, files: new RevisionFiles(root, commit) };
}

interface Stored extends TreeEntry {
  /** Of the repository or submodule that has the object. */
  readonly root: string;
}

/** macOS may spell an umlaut as two characters on the disk and as one in git. */
const keyOf = (path: string): string => path.normalize("NFC");

class RevisionFiles implements Files {
  /** By absolute path. */
  private readonly entries = new Map<string, Stored>();
  private readonly names = new Map<string, string[]>();
  private readonly contents = new Map<Stored, Buffer>();

  constructor(
    private readonly root: string,
    commit: string,
  ) {
    this.addTree(root, commit);
  }

  read(path: string): Uint8Array | undefined {
    const located = this.locate(path);
    if (!this.isInside(located)) return diskFiles.read(located);
    const entry = this.entries.get(keyOf(located));
    return entry?.kind === "file" ? this.contentOf(entry) : undefined;
  }

  list(path: string): readonly string[] | undefined {
    const located = this.locate(path);
    return this.isInside(located) ? this.names.get(keyOf(located))?.toSorted() : diskFiles.list(located);
  }

  locate(path: string): string {
    let [located, ...ahead] = partsOf(resolve(path));
    let links = 0;
    for (let part = ahead.shift(); part !== undefined; part = ahead.shift()) {
      const next = joinPath(located, part);
      const entry = this.entries.get(keyOf(next));
      if (entry?.kind === "link") {
        if (++links > MAX_LINKS) fail(diskProblem("read", path, "ELOOP"), { file: path });
        const target = this.contentOf(entry).toString();
        [located, ...ahead] = [...partsOf(isAbsolute(target) ? target : `${located}/${target}`), ...ahead];
        continue;
      }
      if (entry?.kind === "submodule") this.enterSubmodule(next, entry);
      located = this.isInside(next) ? next : diskFiles.locate(next);
    }
    return located;
  }

  private isInside(located: string): boolean {
    return keyOf(`${located}/`).startsWith(keyOf(this.root.replace(/\/?$/, "/")));
  }

  private contentOf(entry: Stored): Buffer {
    return cached(this.contents, entry, () => contentOf(entry.root, entry));
  }

  private enterSubmodule(folder: string, { path, object }: Stored): void {
    if (this.names.has(keyOf(folder))) return;
    if (repositoryRootOf(folder) !== folder || !findCommit(folder, object)) fail(problems.submoduleMissing(path));
    this.addTree(folder, object);
  }

  private addTree(root: string, commit: string): void {
    this.names.set(keyOf(root), []);
    for (const entry of treeOf(root, commit)) {
      const path = joinPath(root, entry.path);
      this.entries.set(keyOf(path), { ...entry, root });
      if (entry.kind === "folder") this.names.set(keyOf(path), []);
      this.names.get(keyOf(folderOf(path)))?.push(nameOf(path));
    }
  }
}

/** The drive, share or `/` that an absolute path starts with, and then each name. */
function partsOf(absolute: string): [string, ...string[]] {
  const { root } = parse(absolute);
  return [root.replaceAll("\\", "/"), ...absolute.slice(root.length).split(/[/\\]/).filter(Boolean)];
}
