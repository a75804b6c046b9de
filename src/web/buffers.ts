/**
 * The texts that are open in the editor. They outlive a change of step or tariff. A file that changes on the disk
 * replaces an untouched text, and is held beside an edited one until the user decides.
 */
import { useContext, useEffect, useState } from "preact/hooks";
import type { TextFile } from "../server/editing.ts";
import type { UnsavedText } from "../app/steps/session.ts";
import { call, faultsOf } from "./api.ts";
import { useListener } from "./listen.ts";
import { RevisionContext } from "./revision.ts";
import type { Place, Sheet } from "./route.ts";

export interface Buffer {
  /** What the text was edited from. */
  readonly base: TextFile;
  readonly text: string;
  /** Someone else's newer version. */
  readonly theirs?: TextFile;
}

export interface Buffers {
  readonly edits: readonly UnsavedText[];
  get(path: string): Buffer | undefined;
  /** Does nothing to a file that is open already. */
  open(file: TextFile): void;
  type(path: string, text: string): void;
  /** Goes on from another version of the file. */
  rebase(base: TextFile, text?: string): void;
  /** All of them, or none. Gives the proposal that takes it back. */
  save(edited: readonly Buffer[]): Promise<string>;
}

/** What the frame hands to each step but the first. */
export interface StepProps {
  readonly sheet: Sheet;
  readonly buffers: Buffers;
  readonly place: Place | undefined;
}

const isEdited = ({ base, text }: Buffer): boolean => text !== base.text;

function seeing(buffer: Buffer, onDisk: TextFile): Buffer {
  const { base, text } = buffer;
  if (onDisk.version === base.version) return { base, text };
  return isEdited(buffer) && text !== onDisk.text
    ? { base, text, theirs: onDisk }
    : { base: onDisk, text: onDisk.text };
}

export function useBuffers(): Buffers {
  const { id: revision } = useContext(RevisionContext);
  const [all, setAll] = useState<ReadonlyMap<string, Buffer>>(new Map());
  const update = (path: string, change: (buffer: Buffer) => Buffer): void =>
    setAll((now) => {
      const buffer = now.get(path);
      return buffer ? new Map(now).set(path, change(buffer)) : now;
    });

  useEffect(() => {
    let isWanted = true;
    for (const [path, { base }] of all) {
      call("readText", { path }).then((onDisk) => {
        // If the text was saved in the meantime, this answer is out of date and is dropped.
        if (isWanted) update(path, (now) => (now.base === base ? seeing(now, onDisk) : now));
      }, faultsOf);
    }
    return () => void (isWanted = false);
  }, [revision]);

  const edits = [...all.values()].filter(isEdited).map(({ base: { path }, text }) => ({ path, text }));
  useListener(["beforeunload"], (event) => edits.length > 0 && event.preventDefault());

  return {
    edits,
    get: (path) => all.get(path),
    open: (base) =>
      setAll((now) => (now.has(base.path) ? now : new Map(now).set(base.path, { base, text: base.text }))),
    type: (path, text) => update(path, (now) => ({ ...now, text })),
    rebase: (base, text = base.text) => update(base.path, () => ({ base, text })),
    async save(edited) {
      const { files, undo } = await call("saveTexts", { files: edited.map(({ base, text }) => ({ ...base, text })) });
      for (const base of files) update(base.path, (now) => ({ base, text: now.text }));
      return undo;
    },
  };
}
