/**
 * Follows whichever files and folders a run asked for, also those that were missing.
 * It looks at them in turns rather than waiting for the system's events: those get lost when an editor replaces a file
 * or a folder is made anew, and never come from a network drive.
 */
import { readdirSync, type Stats, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Files } from "../values/files.ts";
import { FORMATS } from "../values/formats.ts";
import { diskFiles } from "./disk.ts";

const PAUSE_MS = 100;
/** A workbook may be an index file. */
const OUTPUTS = FORMATS.filter((format) => format !== "xlsx");
/** What a build or an editor leaves in a folder, and no run reads. */
const NO_INPUT = new RegExp(String.raw`^[.~#]|~$|\.(${OUTPUTS.join("|")}|tmp|swp)$`, "i");

/** Notes the state of each path before it is first read, so that a change during the run counts too. */
export class WatchedFiles implements Files {
  private readonly watched = new Map<string, { readonly look: () => string; readonly state: string }>();

  /** `files` stands for the disk, and takes the same paths. */
  constructor(private readonly files: Files = diskFiles) {}

  read(path: string): Uint8Array | undefined {
    this.watch(path);
    return this.files.read(path);
  }

  /** For a file that was read in an earlier run, and still counts. */
  watch(path: string): void {
    this.note(`read ${path}`, () => stateOfFile(path));
  }

  list(path: string): readonly string[] | undefined {
    if (!NO_INPUT.test(path.replace(/.*[/\\]|^\.+$/, ""))) this.note(`list ${path}`, () => stateOfFolder(path));
    return this.files.list(path);
  }

  locate(path: string): string {
    return this.files.locate(path);
  }

  /** Resolves once something has changed and then been left alone for a moment, or when `signal` ends the wait. */
  async changed(signal?: AbortSignal): Promise<void> {
    let before: string | undefined;
    while (!signal?.aborted) {
      const started = performance.now();
      const now = this.changes();
      if (now !== "" && now === before) return;
      before = now;
      // However many files there are, looking takes a small part of the time.
      await sleep(Math.max(PAUSE_MS, 10 * (performance.now() - started)));
    }
  }

  private changes(): string {
    const changed = [...this.watched].flatMap(([key, { look, state }]) => {
      const now = look();
      return now === state ? [] : `${key} ${now}`;
    });
    return changed.join("\n");
  }

  private note(key: string, lookAt: () => string): void {
    const look = (): string => {
      try {
        return lookAt();
      } catch {
        return "out of reach";
      }
    };
    if (!this.watched.has(key)) this.watched.set(key, { look, state: look() });
  }
}

export const stateOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => [ino, size, mtimeMs, ctimeMs].join();

const stateOfFile = (path: string): string => stateOf(statSync(path));

const stateOfFolder = (path: string): string =>
  readdirSync(path)
    .filter((name) => !NO_INPUT.test(name))
    .join("/");
