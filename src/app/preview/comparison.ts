/** Compares a draft with an earlier sheet, and writes the Änderungsübersicht and the marked pages. */
import { summaryBlocks } from "../../diff/report/summary.ts";
import { pngOf } from "../../record/pictures.ts";
import type { Language } from "../../values/diagnostic.ts";
import { changesAsMarkdown, changesAsPdf, compare, type Side } from "../diff.ts";
import type { World } from "../world.ts";
import { type MarkedPage, markPages } from "./marked-pages.ts";
import type { Comparison, PagePicture, WriteFile } from "./model.ts";

export interface Sheet {
  readonly side: Side;
  readonly pdf: Uint8Array;
}

export interface Occasion {
  readonly against: string;
  /** How the names of the files begin. */
  readonly stem: string;
  readonly language: Language;
  readonly write: WriteFile;
}

export async function compareSheets(world: World, old: Sheet, now: Sheet, occasion: Occasion): Promise<Comparison> {
  const { against, stem, language, write } = occasion;
  const changes = compare(old.side, now.side);
  const overview = `${stem}-aenderungen.pdf`;
  write(overview, await changesAsPdf(world, changes));
  const { pairs, isCut } = await markPages(
    { file: old.side.file, bytes: old.pdf },
    { file: now.side.file, bytes: now.pdf },
    old.side.kind === "tariff" ? "words-and-pixels" : "words",
  );
  const stored = (page: MarkedPage | undefined, file: string): PagePicture | undefined => {
    if (!page) return undefined;
    write(file, pngOf(page.picture));
    return { file, width: page.picture.width, height: page.picture.height, marks: page.areas.length };
  };
  return {
    against,
    differs: changes.differs,
    summary: summaryBlocks(changes, (german) => german),
    markdown: changesAsMarkdown(changes, { language, level: 0 }),
    overview,
    pages: pairs.map(({ number, old: before, new: after }) => ({
      number,
      old: stored(before, `${stem}-seite-${number}-bisher.png`),
      new: stored(after, `${stem}-seite-${number}-neu.png`),
    })),
    isCut,
  };
}
