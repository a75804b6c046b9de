/** All that a sheet says, ready to be compared. */
import type { Block, Text } from "../../sheet/document.ts";
import { paragraph, plainText, textOf } from "../../sheet/text.ts";
import { mapTexts, textsOf } from "../../sheet/walk.ts";
import type { SheetSide } from "../side.ts";
import type { Wording } from "./sections.ts";

/** With its letterhead and footer as a last section, since those hold the bank account. */
export function wordingOf({ document, prices, margins }: SheetSide): Wording {
  // A sheet with provisional prices opens with a box that says so, which is no wording of the tariff.
  const hasBox = prices.some(({ provisional }) => provisional) && document.blocks[0]?.kind === "box";
  const heading: Block = { kind: "heading", level: 1, text: textOf("Briefkopf und Fußzeile") };
  const last = margins.length > 0 ? [heading, ...margins.map((line) => paragraph(line))] : [];
  return { ...document, blocks: [...document.blocks.slice(hasBox ? 1 : 0), ...last] };
}

/** The old wording with the new ids of its prices, so that a renamed id is not another price in a sentence. */
export function withNewIds(wording: Wording, newIds: ReadonlyMap<string, string>): Wording {
  const renamed = (text: Text): Text =>
    text.map((run) => {
      const figure = run.figure?.replace(/(?<=^price:)[^@]*/, (id) => newIds.get(id) ?? id);
      return figure ? { ...run, figure } : run;
    });
  return {
    ...wording,
    subtitles: wording.subtitles.map(renamed),
    blocks: mapTexts(wording.blocks, renamed),
    footnotes: wording.footnotes.map((footnote) => ({ ...footnote, text: renamed(footnote.text) })),
  };
}

export type OtherText = readonly [old: string, now: string];

/**
 * The first place where two sheets of one day print something else. The redline passes over what the program placed,
 * yet two months of an index can be revised so that their mean stays.
 */
export function firstOtherText({ document: old }: SheetSide, { document: now }: SheetSide): OtherText | undefined {
  if (old.date !== now.date) return undefined;
  const [before = [], after = []] = [old, now].map((each) => textsOf(each).map(plainText).filter(Boolean));
  const lettersOf = (texts: readonly string[]): string => texts.join("").replace(/[\s\u00ad]/g, "");
  if (lettersOf(before) === lettersOf(after)) return undefined;
  const at = [...before, ""].findIndex((text, index) => text !== after[index]);
  return [before[at] ?? "", after[at] ?? ""];
}
