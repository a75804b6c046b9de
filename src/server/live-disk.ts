/** The disk, remembered until something on it changes. So a keystroke parses no index file again, and outside changes show. */
import { randomUUID } from "node:crypto";
import { cachedFiles } from "../app/cached-files.ts";
import { diskFiles } from "../host/disk.ts";
import { WatchedFiles } from "../host/watch.ts";
import type { Files } from "../values/files.ts";

export class LiveDisk implements Files {
  /** Another one after each change. */
  revision = "";
  private files: Files = diskFiles;
  private watching = new AbortController();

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
    const [files, watching] = [new WatchedFiles(cachedFiles(diskFiles)), new AbortController()];
    [this.files, this.watching, this.revision] = [files, watching, randomUUID()];
    void files.changed(watching.signal).then(() => watching.signal.aborted || this.refresh());
  }

  stop(): void {
    this.watching.abort();
  }
}
