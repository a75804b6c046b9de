/** One writer at a time in an archive, also across the machines that share a drive. */
import { mkdir } from "node:fs/promises";
import { lock } from "proper-lockfile";
import { fail, type Problem } from "../values/diagnostic.ts";
import { failOnDisk, systemCodeOf } from "./disk-problem.ts";

/** The owner renews its lock. One that a killed process left is taken over after this time. */
const STALE_MS = 10_000;
const RETRIES = { retries: 150, factor: 1, minTimeout: 200 };

/** `work` gets a signal that says when a lock was lost, as when the machine slept. The paths are real ones. */
export async function withLocks<T>(archives: readonly string[], work: (held: AbortSignal) => Promise<T>): Promise<T> {
  const held = new AbortController();
  const releases: (() => Promise<void>)[] = [];
  try {
    // In one order, so that two rounds never wait for each other.
    for (const archive of [...new Set(archives)].sort()) releases.push(await acquire(archive, held));
    return await work(held.signal);
  } finally {
    await Promise.allSettled(releases.map((release) => release()));
  }
}

async function acquire(archive: string, held: AbortController): Promise<() => Promise<void>> {
  const options = { lockfilePath: `${archive}/.lock`, stale: STALE_MS, onCompromised: () => held.abort() };
  try {
    await mkdir(archive, { recursive: true });
    // Only a lock that is taken is worth waiting for.
    return await lock(archive, options).catch((thrown: unknown) =>
      systemCodeOf(thrown) === "ELOCKED" ? lock(archive, { ...options, retries: RETRIES }) : Promise.reject(thrown),
    );
  } catch (thrown) {
    return systemCodeOf(thrown) === "ELOCKED"
      ? fail(ARCHIVE_BUSY, { file: archive })
      : failOnDisk("write", archive, thrown);
  }
}

export const ARCHIVE_BUSY: Problem = {
  code: "archive-busy",
  message: { de: "In dieses Archiv schreibt gerade jemand anderes.", en: "Someone else is writing to this archive." },
  hint: { de: "Versuchen Sie es gleich noch einmal.", en: "Try again in a moment." },
};
