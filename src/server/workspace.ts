/** What all requests share: the served folder, and the results that the page will come back for. */
import { resolve } from "node:path";
import { archiveFolders } from "../app/archive.ts";
import type { BuiltFile } from "../app/build.ts";
import type { PlannedWrite } from "../app/entry/plan.ts";
import { overlay } from "../app/overlay.ts";
import { RecentResults } from "../app/steps/recent-results.ts";
import type { UnsavedText, KeptPdf, Session } from "../app/steps/session.ts";
import { type Memory, Survey } from "../app/steps/survey.ts";
import { findTariffs, type Found, foundAt } from "../app/tariff-files.ts";
import type { World } from "../app/world.ts";
import { diskFiles, packageAssets } from "../host/disk.ts";
import { Folder, type Write } from "../host/folder.ts";
import type { Tariff } from "../tariff/tariff.ts";
import { sha256Of } from "../values/checksum.ts";
import type { Day } from "../values/day.ts";
import { Report } from "../values/diagnostic.ts";
import type { Files } from "../values/files.ts";
import { LiveDisk } from "./live-disk.ts";
import { pageCount } from "./pages.ts";

const KEPT_BYTES = 192 * 2 ** 20;

const pathsIn = ({ files }: World, folder: string): string[] => findTariffs(files, files.list(folder) ? [folder] : []);
const tariffAt = ({ files }: World, path: string): Found => foundAt(files, path);

export class Workspace implements Session {
  /** Uploads and previews, by their hash. None of them is on the disk. */
  readonly kept: RecentResults<Uint8Array> = new RecentResults(KEPT_BYTES);
  /** Changes that one click would save, also those that take a save back. */
  readonly proposals: RecentResults<readonly PlannedWrite[]> = new RecentResults(KEPT_BYTES);
  readonly disk: LiveDisk = new LiveDisk();
  readonly folder: Folder;
  private readonly memory: Memory = new Map();
  private latest: { readonly revision: string; readonly found: readonly Found[] } | undefined;

  constructor(
    path: string,
    readonly today: () => Day,
  ) {
    this.folder = new Folder(path, this.disk, () => this.tariffs().flatMap(({ archive }) => archive?.path ?? []));
  }

  survey(files: Files = this.folder.files): Survey {
    return new Survey(this.memory, { files, assets: packageAssets }, (path) =>
      this.disk.checksumOf(resolve(this.folder.root, path), () => diskFiles.read(files.locate(path))),
    );
  }

  found(): readonly Found[] {
    const { revision } = this.disk;
    if (this.latest?.revision !== revision) {
      const survey = this.survey(this.folder.inside);
      this.latest = { revision, found: survey.recall(pathsIn, ".").map((path) => survey.recall(tariffAt, path)) };
    }
    return this.latest.found;
  }

  /** As they are saved. */
  tariffs(): readonly Tariff[] {
    return this.found().flatMap(({ tariff }) => tariff ?? []);
  }

  /** The names in each archive of the folder's tariffs. */
  archived(): (readonly string[])[] {
    const [{ files }, faults] = [this.survey().world, new Report()];
    const folders = this.tariffs().flatMap((tariff) => faults.attempt(() => archiveFolders(files, tariff)) ?? []);
    return [...new Set(folders)].map((folder) => faults.attempt(() => files.list(folder)) ?? []);
  }

  /** For work that changes an archive. The watcher may not have seen the very last change yet. */
  async afresh<T>(work: () => Promise<T>): Promise<T> {
    this.disk.checksums.clear();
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

  /** The page downloads the file by its `id`. */
  offer<File extends BuiltFile>({ bytes, ...rest }: File): Omit<File, "bytes"> & { id: string } {
    return { ...rest, id: this.keep(bytes) };
  }

  async keepPdf(bytes: Uint8Array): Promise<KeptPdf> {
    return { pages: await pageCount(bytes), id: this.keep(bytes) };
  }

  /** The folder as it would be after these changes. */
  world(unsaved: readonly UnsavedText[] = []): World {
    const contents = unsaved.map(({ path, text }) => ({ path, bytes: Buffer.from(text) }));
    return { files: overlay(this.folder.files, contents), assets: packageAssets };
  }
}
