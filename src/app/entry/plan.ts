/** The files that an entry would change. Nothing is written until the user has seen the outcome. */
import { type Edit, editTariff } from "../../tariff/edit.ts";
import { readTariff } from "../../tariff/read.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { Report } from "../../values/diagnostic.ts";
import { besideFile, type Files, joinPath, nameOf } from "../../values/files.ts";
import { freePath } from "../free-path.ts";
import { overlay } from "../overlay.ts";

export interface PlannedWrite {
  readonly path: string;
  /** `undefined` removes the file. */
  readonly bytes: Uint8Array | undefined;
  /** What the file held when the plan read it; `undefined` for a new one. */
  readonly before: Uint8Array | undefined;
  /** What happens to the file, in German. */
  readonly note: string;
}

/** Immutable, so that a change can be tried, read back and dropped. */
export class Plan {
  /** The folder as the plan would leave it. */
  readonly files: Files;

  constructor(
    readonly saved: Files,
    private readonly tariffPath: string,
    readonly writes: readonly PlannedWrite[] = [],
  ) {
    this.files = overlay(saved, writes);
  }

  readTariff(): Tariff {
    return readTariff(this.files, this.tariffPath, new Report());
  }

  withFile(path: string, bytes: Uint8Array | undefined, note: string, before = this.saved.read(path)): Plan {
    const earlier = this.writes.find((each) => this.saved.locate(each.path) === this.saved.locate(path));
    const write = earlier ? { ...earlier, bytes } : { path, bytes, note, before };
    return new Plan(this.saved, this.tariffPath, [...this.writes.filter((each) => each !== earlier), write]);
  }

  /** Goes on with another tariff, to which the changes so far look saved. */
  next(tariffPath: string): Plan {
    return new Plan(this.files, tariffPath);
  }

  /** Takes in what was planned from `next`. */
  with({ writes }: Plan): Plan {
    return writes.reduce<Plan>((plan, { path, bytes, note, before }) => plan.withFile(path, bytes, note, before), this);
  }

  withEdits(file: string, edits: readonly Edit[], note = "wird geändert; alles andere bleibt, wie es ist"): Plan {
    const before = this.saved.read(file);
    return this.withFile(file, editTariff(this.files, file, edits), note, before);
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
    return { plan: plan.withListed(nameOf(path), "nennt die neue Indexdatei"), path };
  }

  /** Adds a name to the tariff's `indices`. */
  withListed(name: string, note: string): Plan {
    const { indices, file } = this.readTariff();
    const listedIn = indices[0]?.namedAt?.file ?? file;
    const listed = indices.filter(({ namedAt }) => namedAt?.file === listedIn).length;
    return this.withEdits(listedIn, [{ path: ["indices", listed], value: name }], note);
  }

  withoutIndexFile(path: string): Plan {
    const { indices } = this.readTariff();
    const plan = this.withFile(path, undefined, "entfällt, da kein Wert mehr darin steht");
    const listedIn = indices.find((each) => each.path === path)?.namedAt?.file;
    const position = indices
      .filter(({ namedAt }) => namedAt?.file === listedIn)
      .findIndex((each) => each.path === path);
    return listedIn ? plan.withEdits(listedIn, [{ path: ["indices", position], value: undefined }]) : plan;
  }
}
