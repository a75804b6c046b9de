/** Readies a sheet's wording for the redline, and finds what the redline passes over. */
import type { Block, Text } from "../../sheet/document.ts";
import { plainText } from "../../sheet/text.ts";
import { mapTexts, textsIn, textsOf } from "../../sheet/walk.ts";
import type { ClauseChange } from "../clause/compare.ts";
import type { SheetSide } from "../side.ts";
import type { Wording } from "./sections.ts";

/** A changed formula that both sheets draw is reported as a clause, and once is enough. */
export function withoutChangedFormulas(
  old: Wording,
  now: Wording,
  clauses: readonly ClauseChange[],
): [Wording, Wording] {
  const saidIn = (blocks: readonly Block[]): string[] => textsIn(blocks).map(plainText);
  const [before, after] = [new Set(saidIn(old.blocks)), new Set(saidIn(now.blocks))];
  const known = new Set(
    clauses.flatMap((clause) => {
      const [from, to] = saidIn([clause.old, clause.new].flatMap((term) => term?.formula?.block ?? []));
      return from && to && before.has(from) && after.has(to) ? [from, to] : [];
    }),
  );
  const kept = (blocks: readonly Block[]): Block[] =>
    blocks.flatMap((block): Block[] => {
      if (block.kind === "list") return [{ ...block, items: block.items.map(kept) }];
      if (block.kind === "box") return [{ ...block, blocks: kept(block.blocks) }];
      return block.kind === "formula" && known.has(plainText(block.text)) ? [] : [block];
    });
  return [
    { ...old, blocks: kept(old.blocks) },
    { ...now, blocks: kept(now.blocks) },
  ];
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
