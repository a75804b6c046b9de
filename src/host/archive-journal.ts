/**
 * Changes archives wholly or not at all. New files are staged first, so that the change itself is a list of renames.
 * Each archive gets its list as a journal, which stops every reader. The change counts once the first journal is gone.
 * As long as all are there, the renames can be undone: at once after a fault, or by the next writer after a kill.
 */
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, relative } from "node:path";
import * as z from "zod/mini";
import { JOURNAL } from "../app/archive.ts";
import { jsonAt } from "../app/json-file.ts";
import type { Filing } from "../app/publish/filing.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { type Files, joinPath } from "../values/files.ts";
import { groupBy } from "../values/group.ts";
import { ARCHIVE_MARK } from "./archive-guard.ts";
import { ARCHIVE_BUSY, withLocks } from "./archive-lock.ts";
import { diskProblem, failOnDisk } from "./disk-problem.ts";
import { removeTree, renameFile } from "./file-changes.ts";

const STAGE = ".staged";

/** A journal moves nothing out of its archive, whoever wrote it. */
const inside = z.string().check(z.refine((path) => joinPath("/archive", path).startsWith("/archive/")));

/** All paths start from the journal's own archive, since another machine may know the drive by another letter. */
const JournalShape = z.object({
  round: z.string(),
  archives: z.array(z.string()),
  moves: z.array(z.object({ from: inside, to: inside })),
});
type Journal = z.infer<typeof JournalShape>;

/** By the real path of their archive. */
type Journals = ReadonlyMap<string, Journal>;

/** Locks the archives, asks `decide` what to file, and files it. `files` must read the disk afresh. */
export async function fileInArchives<T extends readonly Filing[]>(
  files: Files,
  archives: readonly string[],
  decide: () => T,
): Promise<T> {
  await undoInterrupted(files, archives);
  const located = archives.map((each) => files.locate(each));
  return withLocks(located, async (held) => {
    // It reads the archives, and so fails if a writer was killed while this one waited.
    const filings = decide();
    const journals = await stage(files, filings);
    try {
      for (const [archive, journal] of journals) {
        await writeThrough(`${archive}/${STAGE}/${JOURNAL}`, JSON.stringify(journal));
        await move(`${archive}/${STAGE}/${JOURNAL}`, `${archive}/${JOURNAL}`, held);
      }
      for (const [archive, { moves }] of journals)
        for (const { from, to } of moves) await move(`${archive}/${from}`, `${archive}/${to}`, held);
    } catch (thrown) {
      await undo(files, journals, held);
      await close(journals, held);
      throw thrown;
    }
    await close(journals, held);
    return filings;
  });
}

/** Takes back what a killed writer left half done in these archives. */
export async function undoInterrupted(files: Files, archives: readonly string[]): Promise<void> {
  for (const archive of new Set(archives.map((each) => files.locate(each)))) {
    const seen = journalIn(files, archive);
    if (!seen) continue;
    const all = seen.archives.map((each) => files.locate(joinPath(archive, each)));
    // An archive that is out of reach would look like one whose journal is gone.
    for (const each of all) if (!files.list(each)) fail(diskProblem("read", each, "ENOENT"), { file: each });
    await withLocks(all, async (held) => {
      const journals = new Map<string, Journal>();
      for (const each of all) {
        const journal = journalIn(files, each);
        if (journal?.round === seen.round) journals.set(each, journal);
      }
      if (journals.size === all.length) await undo(files, journals, held);
      await close(journals, held);
    });
  }
}

async function stage(files: Files, filings: readonly Filing[]): Promise<Journals> {
  const round = randomUUID();
  const groups = groupBy(filings, ({ archive }) => files.locate(archive));
  const archives = groups.map(([{ archive }]) => files.locate(archive));
  const journals = new Map<string, Journal>();
  for (const group of groups) {
    const archive = files.locate(group[0].archive);
    const moves: Journal["moves"] = [];
    await remove(`${archive}/${STAGE}`);
    for (const filing of group) {
      // Locating a path refuses a link that leads out of a served folder.
      const within = (path: string): string => {
        files.locate(path);
        return wayFrom(filing.archive, path);
      };
      moves.push(...filing.moves.map(({ from, to }) => ({ from: within(from), to: within(to) })));
      for (const { path, bytes } of filing.added) {
        const from = `${STAGE}/${moves.length}`;
        moves.push({ from, to: within(path) });
        await writeThrough(`${archive}/${from}`, bytes);
      }
    }
    if (!existsSync(`${archive}/${ARCHIVE_MARK}`)) await writeThrough(`${archive}/${ARCHIVE_MARK}`, "");
    journals.set(archive, { round, archives: archives.map((each) => wayFrom(archive, each)), moves });
  }
  return journals;
}

const wayFrom = (folder: string, path: string): string => relative(folder, path).replaceAll("\\", "/") || ".";

/** It can be killed and begun again: a rename has happened if its source is gone and its target is there. */
async function undo(files: Files, journals: Journals, held: AbortSignal): Promise<void> {
  for (const [archive, { moves }] of journals) {
    for (const each of moves.toReversed()) {
      const [from, to] = [files.locate(`${archive}/${each.from}`), files.locate(`${archive}/${each.to}`)];
      if (!existsSync(from) && existsSync(to)) await move(to, from, held);
    }
  }
}

async function close(journals: Journals, held: AbortSignal): Promise<void> {
  if (held.aborted) fail(ARCHIVE_BUSY);
  for (const archive of journals.keys()) await remove(`${archive}/${JOURNAL}`);
  // What cannot be removed now does no harm, and the next writer tries again.
  await Promise.allSettled([...journals.keys()].map((archive) => remove(`${archive}/${STAGE}`)));
}

function journalIn(files: Files, archive: string): Journal | undefined {
  const file = `${archive}/${JOURNAL}`;
  return files.read(file) && (jsonAt(files, file, JournalShape) ?? fail(DAMAGED_JOURNAL, { file }));
}

/** Never onto another file. */
async function move(from: string, to: string, held: AbortSignal): Promise<void> {
  if (held.aborted) fail(ARCHIVE_BUSY);
  if (existsSync(to)) fail(diskProblem("write", to, "EEXIST"), { file: to });
  await changing(dirname(to), () => mkdir(dirname(to), { recursive: true }));
  // On Windows it is the published PDF that a viewer holds open.
  await changing(from.includes(`/${STAGE}/`) ? to : from, () => renameFile(from, to));
}

/** The bytes are on the disk before a rename can publish them. */
function writeThrough(path: string, content: Uint8Array | string): Promise<void> {
  return changing(path, async () => {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { flag: "wx", flush: true });
  });
}

const remove = (path: string): Promise<void> => changing(path, () => removeTree(path));

async function changing(path: string, change: () => Promise<unknown>): Promise<void> {
  await change().catch((thrown: unknown) => failOnDisk("write", path, thrown));
}

const DAMAGED_JOURNAL: Problem = {
  code: "damaged-journal",
  message: {
    de: "Eine Veröffentlichung wurde unterbrochen, und ihr Protokoll ist beschädigt.",
    en: "A publication was interrupted, and its journal is damaged.",
  },
  hint: {
    de: "Stellen Sie das Archiv aus der Datensicherung wieder her, oder prüfen Sie es von Hand und löschen Sie dann diese Datei.",
    en: "Restore the archive from a backup, or check it by hand and then delete this file.",
  },
};
