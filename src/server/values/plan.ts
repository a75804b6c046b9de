/** The files that new values would change. Nothing is written until the user has seen the outcome. */
import { versionOf, type Write } from "../../host/folder.ts";
import { readTariff } from "../../tariff/read.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { Report } from "../../values/diagnostic.ts";
import { besideFile, type Files, joinPath, nameOf, readFile } from "../../values/files.ts";
import { MAX_FILE_BYTES } from "../../series/limits.ts";
import { freePath } from "../../app/free-path.ts";
import { overlay } from "../../app/overlay.ts";
import { editableText, savedLike } from "../text-file.ts";
import { withIndexPath } from "./yaml-edit.ts";

export interface PlannedWrite extends Write {
  /** What happens to the file, in German. */
  readonly note: string;
}

/** Immutable, so that a change can be tried, read back and dropped. */
export class Plan {
  /** The folder as the plan would leave it. */
  readonly files: Files;

  constructor(
    private readonly saved: Files,
    private readonly tariffPath: string,
    readonly writes: readonly PlannedWrite[] = [],
  ) {
    this.files = overlay(saved, writes);
  }

  readTariff(): Tariff {
    return readTariff(this.files, this.tariffPath, new Report());
  }

  withFile(path: string, bytes: Uint8Array, note: string, seen = this.saved.read(path)): Plan {
    const earlier = this.writes.find((each) => each.path === path);
    const write = earlier ? { ...earlier, bytes } : { path, bytes, note, over: versionOf(seen) };
    return new Plan(this.saved, this.tariffPath, [...this.writes.filter((each) => each !== earlier), write]);
  }

  /** `undefined` if `edit` gives no text. */
  withEdit(path: string, note: string, edit: (text: string) => string | undefined): Plan | undefined {
    const bytes = readFile(this.files, path, MAX_FILE_BYTES);
    const text = edit(editableText(bytes));
    return text === undefined ? undefined : this.withFile(path, savedLike(bytes, text), note, bytes);
  }

  /** Into the tariff's first index folder. Without one it goes beside the file with `indices`, and into that list. */
  withIndexFile(name: string, bytes: Uint8Array, note: string): { plan: Plan; path: string } {
    const { indices, file } = this.readTariff();
    const folder = indices.find(({ path }) => this.files.list(path));
    const listedIn = indices[0]?.namedAt?.file ?? file;
    const [, stem = name, ending = ""] = /^(.+)(\.\w+)$/.exec(name) ?? [];
    const path = freePath(this.files, folder ? joinPath(folder.path, stem) : besideFile(listedIn, stem), ending);
    const plan = this.withFile(path, bytes, note);
    if (folder) return { plan, path };
    const listed = plan.withEdit(listedIn, "nennt die neue Indexdatei", (text) => withIndexPath(text, nameOf(path)));
    return { plan: listed ?? plan, path };
  }
}
