/** What all requests share: the served folder, and the results that the page will come back for. */
import type { PlannedWrite } from "../app/entry/plan.ts";
import { overlay } from "../app/overlay.ts";
import { RecentResults } from "../app/steps/recent-results.ts";
import type { Edit, KeptPdf, Session } from "../app/steps/session.ts";
import { tariffsIn } from "../app/tariff-files.ts";
import type { World } from "../app/world.ts";
import { packageAssets } from "../host/disk.ts";
import { Folder, type Write } from "../host/folder.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Day } from "../values/day.ts";
import { LiveDisk } from "./live-disk.ts";
import { pageCount } from "./pages.ts";

const KEPT_BYTES = 192 * 2 ** 20;

export class Workspace implements Session {
  /** Uploads and previews, by their hash. None of them is on the disk. */
  readonly kept: RecentResults<Uint8Array> = new RecentResults(KEPT_BYTES);
  /** Changes that one click would save, also those that take a save back. */
  readonly proposals: RecentResults<readonly PlannedWrite[]> = new RecentResults(KEPT_BYTES);
  readonly disk: LiveDisk = new LiveDisk();
  readonly folder: Folder;
  private found: { readonly revision: string; readonly tariffs: readonly Tariff[] } | undefined;

  constructor(
    path: string,
    readonly today: () => Day,
  ) {
    this.folder = new Folder(path, this.disk, () => this.tariffs().flatMap(({ archive }) => archive?.path ?? []));
  }

  /** As they are saved. */
  tariffs(): readonly Tariff[] {
    const { revision } = this.disk;
    if (this.found?.revision !== revision)
      this.found = { revision, tariffs: tariffsIn(this.folder.inside, ".").flatMap(({ tariff }) => tariff ?? []) };
    return this.found.tariffs;
  }

  /** For work that changes an archive. The watcher may not have seen the very last change yet. */
  async afresh<T>(work: () => Promise<T>): Promise<T> {
    this.disk.refresh();
    try {
      return await work();
    } finally {
      this.disk.refresh();
    }
  }

  write(writes: readonly Write[]): void {
    try {
      this.folder.write(writes);
    } finally {
      this.disk.refresh();
    }
  }

  keep(bytes: Uint8Array): string {
    return this.kept.put(sha256Of(bytes), bytes, bytes.length);
  }

  async keepPdf(bytes: Uint8Array): Promise<KeptPdf> {
    return { pages: await pageCount(bytes), id: this.keep(bytes) };
  }

  /** The folder as it would be after these changes. */
  world(unsaved: readonly Edit[] = []): World {
    const contents = unsaved.map(({ path, text }) => ({ path, bytes: Buffer.from(text) }));
    return { files: overlay(this.folder.files, contents), assets: packageAssets };
  }
}
