/** Compares a draft with an earlier sheet, and writes the Änderungsübersicht and the marked pages. */
import { summaryBlocks } from "../../diff/report/summary.ts";
import { pngOf } from "../../record/pictures.ts";
import type { Language, Localized } from "../../values/diagnostic.ts";
import { changesAsMarkdown, changesAsPdf, compare, type Side } from "../diff.ts";
import type { World } from "../world.ts";
import { type MarkedPage, markPages } from "../../diff/pages/marked-pages.ts";
import type { Comparison, PagePicture, WriteFile } from "../../preview/model.ts";

const LOOK_ALONE: Localized = {
  de: "Preise, Klauseln und Wortlaut sind gleich; die Seiten sehen anders aus.",
  en: "Prices, clauses and wording are the same; the pages look different.",
};
const FILE_ALONE: Localized = {
  de: "Die Seiten sind gleich; anders ist nur, was das PDF unsichtbar enthält, etwa sein Rechennachweis oder ein Linkziel.",
  en: "The pages are the same; only what the PDF holds unseen differs, such as its record or the target of a link.",
};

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
  const areDrafts = old.side.kind === "tariff";
  const overview = `${stem}-aenderungen.pdf`;
  write(overview, await changesAsPdf(world, changes));
  const { pairs, isCut } = await markPages(
    { file: old.side.file, bytes: old.pdf },
    { file: now.side.file, bytes: now.pdf },
    areDrafts ? "words-and-pixels" : "words",
  );
  const stored = (page: MarkedPage | undefined, file: string): PagePicture | undefined => {
    if (!page) return undefined;
    write(file, pngOf(page.picture));
    return { file, width: page.picture.width, height: page.picture.height, marks: page.areas.length };
  };
  const remark = pairs.length > 0 || isCut ? LOOK_ALONE : FILE_ALONE;
  return {
    against,
    differs: changes.differs,
    remark: areDrafts && !changes.differs ? remark : undefined,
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
