/**
 * One folder of the disk, and the archives of its tariffs wherever they lie. Paths start from the folder, and each is
 * judged by where it really leads, so that neither `..` nor a link is a way out.
 */
import { accessSync, chmodSync, constants, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { ARCHIVE } from "../app/archive.ts";
import { sha256Of } from "../values/checksum.ts";
import { fail, type Problem, Report } from "../values/diagnostic.ts";
import { type Files, folderOf } from "../values/files.ts";
import { writing } from "./disk-problem.ts";
import { diskFiles, filesAt } from "./disk.ts";
import { removeFileSync } from "./file-changes.ts";
import { lockFile } from "./file-lock.ts";
import { writeAll } from "./write.ts";

export interface Write {
  readonly path: string;
  /** `undefined` removes the file. */
  readonly bytes: Uint8Array | undefined;
  /** The version that the writer has seen; `null` for a file that was not there. */
  readonly over: string | null;
}

/** Names a file's content. A time stamp would miss two saves within one tick. */
export const versionOf = (bytes: Uint8Array | undefined): string | null => (bytes ? sha256Of(bytes) : null);

/** Of an archive outside the folder, only what publishing puts there can be reached. */
const ARCHIVE_ENTRY = /^(?:(?:replaced|withdrawn|internal)(?:\/|$))*(?:[^/]+\.(?:pdf|json))?$/i;

export class Folder {
  readonly root: string;
  /** The folder alone. */
  readonly inside: Files;
  /** The whole disk, with paths that start from the folder. */
  readonly unbounded: Files;
  /** The folder, the archives, and the listings above the folder by which an archive is found. */
  readonly files: Files;

  constructor(
    private readonly path: string,
    disk: Files = diskFiles,
    private readonly namedArchives: () => readonly string[] = () => [],
  ) {
    this.root = diskFiles.locate(path);
    if (!diskFiles.list(this.root)) fail(notAFolder(path), { file: path });
    this.inside = filesAt(disk, (each) => this.locate(each) ?? fail(outsideFolder(each), { file: each }));
    this.unbounded = filesAt(diskFiles, (each) => diskFiles.locate(resolve(this.root, each)));
    const reached = filesAt(disk, (each) => this.locate(each) ?? this.inArchive(each) ?? this.inside.locate(each));
    // Much changes above the folder that is none of its business, so `disk` does not get to watch it.
    const via = (each: string): Files => (this.isAbove(each) ? this.unbounded : reached);
    this.files = {
      read: (each) => via(each).read(each),
      list: (each) => via(each).list(each),
      locate: (each) => via(each).locate(each),
    };
  }

  /** Writes nothing if one of the files has changed since its writer saw it. Each file is written whole or not at all. */
  write(writes: readonly Write[]): void {
    const unlocks: (() => void)[] = [];
    try {
      const checked = writes.map(({ path, bytes, over }) => {
        const real = this.inside.locate(path);
        // Without the lock, a second server could save between this comparison and the write.
        unlocks.push(lockFile(real, path));
        if (versionOf(diskFiles.read(real)) !== over) fail(changedMeanwhile(path), { file: path });
        return { path: real, content: bytes, mode: over === null ? undefined : modeOfWritable(real, path) };
      });
      writeAll(checked.flatMap(({ path, content }) => (content ? { path, content } : [])));
      for (const { path, content, mode } of checked) {
        if (!content) removeFileSync(path);
        else if (mode !== undefined && mode !== statSync(path).mode) chmodSync(path, mode);
      }
    } finally {
      for (const unlock of unlocks) unlock();
    }
  }

  private locate(path: string): string | undefined {
    const spelt = resolve(this.root, path);
    // The spelling is judged first, since merely looking at `//server/share` makes Windows call that server.
    const seemsInside = isWithin(this.root, spelt) || isWithin(resolve(this.path), spelt);
    const real = seemsInside ? diskFiles.locate(spelt) : undefined;
    return real !== undefined && isWithin(this.root, real) ? real : undefined;
  }

  /** A folder that holds this one, or an archive. */
  private isAbove(path: string): boolean {
    const spelt = resolve(this.root, path);
    if (isWithin(this.root, spelt)) return false;
    return isWithin(spelt, this.root) || this.namedArchives().some((each) => resolve(this.root, each, "..") === spelt);
  }

  private inArchive(path: string): string | undefined {
    const spelt = resolve(this.root, path);
    const above = this.root.split("/").map((_, index) => join(this.root, "../".repeat(index + 1), ARCHIVE));
    const isEntry = (archive: string, entry: string): boolean =>
      isWithin(archive, entry) && ARCHIVE_ENTRY.test(relative(archive, entry).replaceAll(sep, "/"));
    for (const archive of [...above, ...this.namedArchives().map((each) => resolve(this.root, each))]) {
      const real = new Report().attempt(() => diskFiles.locate(archive));
      if (real && (isEntry(archive, spelt) || isEntry(real, spelt)) && isEntry(real, diskFiles.locate(spelt)))
        return diskFiles.locate(spelt);
    }
    return undefined;
  }
}

/** Gives the means to replace a file later, unless someone else has changed it by then. */
export function replacing(path: string): (bytes: Uint8Array) => void {
  const [real, over] = [diskFiles.locate(path), versionOf(diskFiles.read(path))];
  return (bytes) => new Folder(folderOf(real)).write([{ path: real, bytes, over }]);
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A rename would replace even a write-protected file. */
function modeOfWritable(real: string, path: string): number {
  writing(path, () => accessSync(real, constants.W_OK));
  return statSync(real).mode;
}

export const notAFolder = (path: string): Problem => ({
  code: "not-a-folder",
  message: { de: `${path} ist kein Ordner.`, en: `${path} is not a folder.` },
  hint: { de: "Nennen Sie den Ordner, in dem Ihre Tarife liegen.", en: "Name the folder that holds your tariffs." },
});

const outsideFolder = (path: string): Problem => ({
  code: "outside-folder",
  message: {
    de: `${path} liegt außerhalb des geöffneten Ordners oder ist eine Verknüpfung, die hinausführt.`,
    en: `${path} lies outside the served folder, or is a link that leads out of it.`,
  },
  hint: {
    de: "Öffnen Sie mit Preisblatt einen Ordner, der alle Dateien des Tarifs enthält, oder kopieren Sie die Datei hinein.",
    en: 'Start "preisblatt serve" on a folder that holds all files of the tariff, or copy the file into it.',
  },
});

const changedMeanwhile = (path: string): Problem => ({
  code: "changed-meanwhile",
  message: {
    de: `${path} wurde inzwischen an anderer Stelle geändert. Es wurde nichts gespeichert.`,
    en: `${path} was changed elsewhere in the meantime. Nothing was saved.`,
  },
  hint: {
    de: "Sehen Sie sich den neuen Stand an, und versuchen Sie es dann noch einmal.",
    en: "Look at the new state, then try again.",
  },
});
