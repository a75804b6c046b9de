/** The disk, remembered until something on it changes. So a keystroke parses no index file again, and outside changes show. */
import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { cachedReading } from "../app/cached-files.ts";
import { diskFiles } from "../host/disk.ts";
import { failOnDisk } from "../host/disk-problem.ts";
import { stateOf, WatchedFiles } from "../host/watch.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Files } from "../values/files.ts";

/** Within one tick of its clock, which is two seconds on some drives, a file can change and keep its time stamp. */
const SETTLED_AFTER_MS = 3000;

export class LiveDisk implements Files {
  /** It gets a new value after each change on the disk. */
  revision = "";
  private files = new WatchedFiles();
  private watching = new AbortController();

  /** With the state of the file that each was taken in. */
  readonly checksums = new Map<string, { readonly state: string; readonly checksum: string }>();

  /** Of the file as it is on the disk right now. It is read only if its time stamps cannot vouch for it. */
  checksumOf(path: string, read: () => Uint8Array | undefined): string | undefined {
    this.files.watch(path);
    let stats;
    try {
      stats = statSync(path, { throwIfNoEntry: false });
    } catch (thrown) {
      return failOnDisk("read", path, thrown);
    }
    if (!stats?.isFile()) return undefined;
    const [state, known] = [stateOf(stats), this.checksums.get(path)];
    if (known?.state === state) return known.checksum;
    const isSettled = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > SETTLED_AFTER_MS;
    const bytes = read();
    const checksum = bytes && sha256Of(bytes);
    if (checksum && isSettled) this.checksums.set(path, { state, checksum });
    return checksum;
  }

  read(path: string): Uint8Array | undefined {
    return this.files.read(path);
  }

  list(path: string): readonly string[] | undefined {
    return this.files.list(path);
  }

  locate(path: string): string {
    return this.files.locate(path);
  }

  /** Forgets all that was read, and watches whatever is read from now on. */
  refresh(): void {
    this.stop();
    // Only contents are kept. A folder or a link may change at any time.
    const disk = { ...diskFiles, read: cachedReading(diskFiles) };
    const [files, watching] = [new WatchedFiles(disk), new AbortController()];
    [this.files, this.watching, this.revision] = [files, watching, randomUUID()];
    void files.changed(watching.signal).then(() => watching.signal.aborted || this.refresh());
  }

  stop(): void {
    this.watching.abort();
  }
}
