/** Asks the git program for commits, trees and files. No shell takes part, and nothing in the repository changes. */
import { spawnSync } from "node:child_process";
import { fail } from "../values/diagnostic.ts";
import { systemCodeOf } from "./disk-problem.ts";
import * as problems from "./git-problems.ts";

/** For one file, or for the list of a revision's files. */
const MAX_OUTPUT_BYTES = 256 * 2 ** 20;

const KINDS = { "040000": "folder", "120000": "link", "160000": "submodule" } as const;

export interface TreeEntry {
  readonly kind: "file" | (typeof KINDS)[keyof typeof KINDS];
  /** From the repository's root. */
  readonly path: string;
  readonly object: string;
}

/** The full id of the commit that `revision` names, if the repository has it. */
export function findCommit(root: string, revision: string): string | undefined {
  if (revision.startsWith("-")) return undefined;
  const { status, stdout } = run(root, ["rev-parse", "--verify", "--quiet", `${revision}^{commit}`]);
  return status === 0 ? stdout.toString().trim() : undefined;
}

/** Also fails in git's own words where git refuses the repository, as it does with another user's. */
export function isShallow(root: string): boolean {
  return outputOf(root, ["rev-parse", "--is-shallow-repository"]).toString().trim() === "true";
}

export function treeOf(root: string, commit: string): TreeEntry[] {
  const kinds: Readonly<Record<string, TreeEntry["kind"]>> = KINDS;
  // With -z, git gives umlauts and spaces as they are.
  const listing = outputOf(root, ["ls-tree", "-r", "-t", "-z", "--full-tree", commit]).toString();
  return [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g)].map(([, mode = "", object = "", path = ""]) => ({
    kind: kinds[mode] ?? "file",
    path,
    object,
  }));
}

/** A file as a checkout would write it, with its line endings and through Git LFS. Of a link, its target. */
export function contentOf(root: string, { kind, path, object }: TreeEntry): Buffer {
  return outputOf(root, ["cat-file", ...(kind === "file" ? ["--filters", `--path=${path}`] : ["blob"]), object]);
}

function outputOf(root: string, words: readonly string[]): Buffer {
  const { status, stdout, stderr } = run(root, words);
  return status === 0 ? stdout : fail(problems.gitFailed(stderr.toString().trim()));
}

function run(root: string, words: readonly string[]): { status: number | null; stdout: Buffer; stderr: Buffer } {
  const result = spawnSync("git", words, { cwd: root, maxBuffer: MAX_OUTPUT_BYTES, windowsHide: true });
  if (!result.error) return result;
  return fail(systemCodeOf(result.error) === "ENOENT" ? problems.NO_GIT : problems.gitFailed(result.error.message));
}
