/** The manifest's files. They grow with the batch, and take the place of the old ones only once it is through. */
import type { SheetResult } from "../app/batch/job.ts";
import { MANIFEST_FORMATS, type ManifestFormat, manifestStem } from "../app/batch/manifest.ts";
import type { Shard } from "../app/batch/plan.ts";
import { cached } from "../values/cache.ts";
import { joinPath } from "../values/files.ts";
import { PendingFile } from "./write.ts";

export class Manifest {
  private readonly files = new Map<ManifestFormat, PendingFile>();
  private isEmpty = true;

  constructor(
    private readonly folder: string,
    private readonly shard: Shard | undefined,
    private readonly isDraft: boolean,
  ) {}

  get paths(): string[] {
    return MANIFEST_FORMATS.map((format) => this.pathOf(format));
  }

  add(sheet: SheetResult): void {
    for (const format of MANIFEST_FORMATS) this.fileOf(format).append(format.entry(sheet, this.isEmpty));
    this.isEmpty = false;
  }

  /** Gives the paths. */
  commit(): string[] {
    for (const format of MANIFEST_FORMATS) this.fileOf(format).append(format.closing);
    for (const file of this.files.values()) file.commit();
    return this.paths;
  }

  readonly discard = (): void => {
    for (const file of this.files.values()) file.discard();
  };

  private pathOf({ ending }: ManifestFormat): string {
    return joinPath(this.folder, `${manifestStem(this.shard, this.isDraft)}.${ending}`);
  }

  private fileOf(format: ManifestFormat): PendingFile {
    return cached(this.files, format, () => new PendingFile(this.pathOf(format), format.opening));
  }
}
