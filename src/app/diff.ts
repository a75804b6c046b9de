/** Compares two sheets. Open each side, `compare` them, and take the `Changes` as JSON, Markdown, Document or PDF. */
import type { Changes } from "../diff/changes.ts";
import { changesAsDocument, OVERVIEW_TITLE } from "../diff/report/document.ts";
import { type SheetSide, type Side, sideOfSheet } from "../diff/side.ts";
import { MAX_PDF_BYTES } from "../record/limits.ts";
import type { Completion } from "../record/read.ts";
import { defaultStyle } from "../sheet/default-style.ts";
import type { Document } from "../sheet/document.ts";
import { withTexts } from "../sheet/walk.ts";
import type { Day } from "../values/day.ts";
import { fail, type Problem, type Report } from "../values/diagnostic.ts";
import { readFile } from "../values/files.ts";
import { type BuildOptions, composeTariff } from "./build.ts";
import type { World } from "./world.ts";

export { type Changes, compare } from "../diff/changes.ts";
export { changesAsJson, type ChangesJson } from "../diff/json.ts";
export { changesAsMarkdown } from "../diff/report/markdown.ts";
export { compareFiles } from "./diff-word.ts";
export { changesAsDocument, type Side, sideOfSheet };

export async function sideOfTariff(
  world: World,
  path: string,
  day: Day,
  options: BuildOptions,
  report: Report,
): Promise<SheetSide> {
  return sideOfSheet(await composeTariff(world, path, day, options, report));
}

/** Like `sideOfPdf`, but a sheet in an archive brings the whole record that lies beside it. */
export async function sideOfArchived({ files }: World, path: string): Promise<Side> {
  const { wholeRecord } = await import("./read-archive.ts");
  return sideOfPdf(readFile(files, path, MAX_PDF_BYTES), path, (own) => wholeRecord(files, path, own));
}

/** From its record if it has one, else from its text. Throws an `InputError` for a scan, or a locked or broken file. */
export async function sideOfPdf(bytes: Uint8Array, file: string, complete?: Completion): Promise<Side> {
  const { readPublished } = await import("../record/read.ts");
  const published = await readPublished(bytes, file, complete);
  if (published) {
    const { prices, document, margins, calculation } = published;
    return { kind: "record", file, prices: prices.prices, document, margins, calculation };
  }
  const { readPdfLines } = await import("../record/pdf-text.ts");
  return { kind: "text", file, lines: await readPdfLines(bytes, file) };
}

/** The Änderungsübersicht, in the house style of the side that is a tariff. */
export async function changesAsPdf({ assets }: World, changes: Changes): Promise<Uint8Array> {
  const { MissingGlyphs, renderPdf } = await import("../pdf/render.ts");
  const [style = defaultStyle(assets)] = [changes.new, changes.old].flatMap(
    (side) => (side.kind !== "text" && side.style) || [],
  );
  const document = changesAsDocument(changes);
  return renderPdf(document, { style, assets }).catch((thrown: unknown) => {
    // Nobody can edit the old sheet any more, so a character of it that the font lacks must not stop the comparison.
    if (!(thrown instanceof MissingGlyphs)) throw thrown;
    return renderPdf(withCodesFor(thrown.characters, document), { style, assets });
  });
}

/** `--pdf` is easily taken for the PDF to compare with, and a published sheet cannot be made again. */
export function assertReplaceable({ files }: World, path: string, title = OVERVIEW_TITLE): void {
  const bytes = files.read(path);
  // PDF/A keeps its title as plain XML.
  if (bytes?.length && !Buffer.from(bytes).includes(`>${title} – `)) fail(wouldReplace(title), { file: path });
}

const wouldReplace = (title: string): Problem => ({
  code: "diff-would-replace",
  message: {
    de: `Diese Datei ist keine ${title} und wird deshalb nicht ersetzt.`,
    en: `This file is no ${title}, so it is not replaced.`,
  },
  hint: {
    de: "Nennen Sie die Datei, die entstehen soll (bei --pdf; eine Datei zum Lesen steht ohne --pdf an erster Stelle).",
    en: "With --pdf, name the file to write. A file to read comes first, without --pdf.",
  },
});

function withCodesFor(characters: readonly string[], document: Document): Document {
  const codeOf = (character: string): string => `[U+${character.codePointAt(0)?.toString(16).toUpperCase()}]`;
  const spelt = (each: string): string => (characters.includes(each) ? codeOf(each) : each);
  return withTexts(document, (text) => text.map((run) => ({ ...run, text: run.text.replace(/./gsu, spelt) })));
}
