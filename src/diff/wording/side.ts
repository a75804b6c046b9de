/** Readies a sheet's wording for the redline, and finds what the redline passes over. */
import type { Block, Text } from "../../sheet/document.ts";
import { plainText, textOf } from "../../sheet/text.ts";
import { mapBlocks, textsIn, textsOf, withTexts } from "../../sheet/walk.ts";
import type { ClauseChange } from "../clause/compare.ts";
import type { SheetSide, Side } from "../side.ts";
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
  const isKnown = (block: Block): boolean => block.kind === "formula" && known.has(plainText(block.text));
  const kept = (wording: Wording): Wording => ({
    ...wording,
    blocks: mapBlocks(wording.blocks, (block) => (isKnown(block) ? [] : block)),
  });
  return [kept(old), kept(now)];
}

/** The old wording with the new ids of its prices, so that a renamed id is not another price in a sentence. */
export function withNewIds(wording: Wording, newIds: ReadonlyMap<string, string>): Wording {
  return withTexts(wording, (text) =>
    text.map((run) => {
      const figure = run.figure?.replace(/(?<=^price:)[^@]*/, (id) => newIds.get(id) ?? id);
      return figure ? { ...run, figure } : run;
    }),
  );
}

const namesContract = ([, id, more]: Text): boolean => id?.contract === true && !more;

/**
 * A line such as "Vertrag K-1002" below the title is wording where both sides have one. Where only one has, it is left
 * out, since a tariff is for no contract in particular.
 */
export function withComparableContract(side: Side, other: Side): Side {
  if (side.kind === "text") return side;
  const others = other.kind === "text" ? [] : other.document.subtitles;
  const subtitles = side.document.subtitles.flatMap((text) => {
    // A record of format 1 can have the same line without knowing that it names a contract.
    const isUnmarkedThere = others.some((each) => each[0]?.text === text[0]?.text && !namesContract(each));
    if (!namesContract(text) || isUnmarkedThere) return [text];
    return others.some(namesContract) ? [textOf(plainText(text))] : [];
  });
  return { ...side, document: { ...side.document, subtitles } };
}

const hasFuelShare = (block: Block | undefined): boolean =>
  block !== undefined &&
  textsIn([block])
    .flat()
    .some(({ figure = "" }) => /^change:(fuel|base):/.test(figure));

/** The sentences around a table of causes only retell it, and releases word them differently. */
function withoutFuelProse(block: Block, at: number, siblings: readonly Block[]): Block | Block[] {
  const isProse = block.kind === "paragraph" && hasFuelShare(block.role === "remark" ? siblings[at - 1] : block);
  return isProse ? [] : block;
}

export type OtherText = readonly [old: string, now: string];

/**
 * The first place where two sheets of one day print something else. The redline passes over what the program placed,
 * yet two months of an index can be revised so that their mean stays.
 */
export function firstOtherText({ document: old }: SheetSide, { document: now }: SheetSide): OtherText | undefined {
  if (old.date !== now.date) return undefined;
  const [before = [], after = []] = [old, now].map((each) =>
    textsOf({ ...each, blocks: mapBlocks(each.blocks, withoutFuelProse) })
      .map(plainText)
      .filter(Boolean),
  );
  const lettersOf = (texts: readonly string[]): string => texts.join("").replace(/[\s\u00ad]/g, "");
  if (lettersOf(before) === lettersOf(after)) return undefined;
  const at = [...before, ""].findIndex((text, index) => text !== after[index]);
  return [before[at] ?? "", after[at] ?? ""];
}
