/** A sheet is compared with a Word file as its own Word copy, so that one reader reads both sides. */
import { type Changes, compare, compareCopies } from "../diff/changes.ts";
import type { Side, WordCopy } from "../diff/side.ts";
import { oldWord } from "../import/read/problems.ts";
import { defaultStyle } from "../sheet/default-style.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import type { World } from "./world.ts";

export const isWordFile = (name: string): boolean => /\.(doc[xm]?|rtf)$/i.test(name);

export async function sideOfWord(bytes: Uint8Array, file: string): Promise<Side> {
  if (!/\.doc[xm]$/i.test(file)) fail(oldWord(file), { file });
  return { kind: "text", file, lines: [], copy: (await import("../word/read.ts")).readCopy(bytes, file) };
}

/** Like `compare`, but a side may be a Word file. */
export async function compareFiles(world: World, sides: readonly [Side, Side]): Promise<Changes> {
  if (!sides.some((side) => side.kind === "text" && side.copy)) return compare(...sides);
  return compareCopies(...sides, await copyOf(world, sides[0]), await copyOf(world, sides[1]));
}

async function copyOf({ assets }: World, side: Side): Promise<WordCopy> {
  if (side.kind === "text") return side.copy ?? fail(NO_RECORD, { file: side.file });
  const [{ renderWord }, { readCopy }] = await Promise.all([import("../word/render.ts"), import("../word/read.ts")]);
  // The lines around the text are compared in any order, and a record knows no more of the house style.
  return readCopy(
    await renderWord(side.document, { ...defaultStyle(assets), letterhead: side.margins }, assets),
    side.file,
  );
}

const NO_RECORD: Problem = {
  code: "diff-word-needs-record",
  message: {
    de: "Dieses PDF stammt nicht von Preisblatt und lässt sich mit einer Word-Datei nicht vergleichen.",
    en: "Preisblatt did not make this PDF, so it cannot be compared with a Word file.",
  },
  hint: {
    de: "Vergleichen Sie stattdessen mit der ursprünglichen Word-Datei oder dem Tarif („preisblatt diff TARIF@DATUM …“).",
    en: "Name TARIFF@DATE or the original Word file in its place.",
  },
};
