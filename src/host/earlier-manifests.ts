/** The manifests that earlier runs left in a folder. Each is removed before a file that it lists gets other content. */
import { statSync } from "node:fs";
import { open } from "node:fs/promises";
import { sha256Of } from "../values/checksum.ts";
import { type Problem, type Report, warning } from "../values/diagnostic.ts";
import { joinPath } from "../values/files.ts";
import { failOnDisk } from "./disk-problem.ts";
import { diskFiles } from "./disk.ts";
import { removeFileSync } from "./file-changes.ts";

const MANIFEST_NAME = /^manifest(-\d+-of-\d+)?(-entwurf)?\.(json|csv)$/;

const timeOf = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** The start of a checksum is enough to know it by, and takes little memory even in the largest batch. */
const startOf = (checksum: string): string => checksum.slice(0, 12);

export class EarlierManifests {
  private readonly found = new Map<string, { readonly time: number | undefined; readonly checksums: Set<string> }>();

  /** `renewed` are the paths of the manifest that this run writes. */
  constructor(private readonly renewed: readonly string[]) {}

  async readIn(folder: string): Promise<void> {
    for (const name of diskFiles.list(folder)?.filter((each) => MANIFEST_NAME.test(each)) ?? []) {
      const [path, checksums] = [joinPath(folder, name), new Set<string>()];
      try {
        this.found.set(path, { time: timeOf(path), checksums });
        for await (const line of (await open(path)).readLines())
          for (const [checksum] of line.matchAll(/\b[\da-f]{64}\b/g)) checksums.add(startOf(checksum));
      } catch (thrown) {
        // Another shard may have removed it in the meantime.
        if (timeOf(path) !== undefined) failOnDisk("read", path, thrown);
      }
    }
  }

  removeIfOutdatedBy(file: string, content: Uint8Array, report: Report): void {
    const old = this.found.size > 0 ? diskFiles.read(file) : undefined;
    if (!old || Buffer.compare(old, content) === 0) return;
    const checksum = startOf(sha256Of(old));
    for (const [path, { time, checksums }] of this.found) {
      // Another shard may have written its new manifest under that name.
      if (!checksums.has(checksum) || timeOf(path) !== time) continue;
      removeFileSync(path);
      this.found.delete(path);
      if (!this.renewed.includes(path)) report.add(warning(MANIFEST_REMOVED, { file: path }));
    }
  }
}

const MANIFEST_REMOVED: Problem = {
  code: "manifest-removed",
  message: {
    de: "Dieses Manifest wurde entfernt, weil der Lauf eine Datei ersetzt, die es nennt.",
    en: "This manifest was removed, because the run replaces a file that it lists.",
  },
  hint: { de: "--manifest schreibt ein neues.", en: "--manifest writes a new one." },
};
