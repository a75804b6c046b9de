/** Words can be drawn in the right order and still stand in the wrong place, as two prices that changed columns. */
import { groupBy } from "../../values/group.ts";
import type { Glyph } from "../pdfium/glyphs.ts";
import type { Placed } from "./match.ts";
import type { Passage, Script } from "./script.ts";
import type { Word } from "./shown.ts";

interface Spot {
  readonly word: Word;
  readonly glyph: Glyph;
}

/** The first word that breaks the reading order: left to right, then downwards. */
export function misplacedWord(placed: readonly Placed[], { steps, footnotes }: Script): Word | undefined {
  const spots = new Map(groupBy(placed, ({ passage }) => passage).map((own) => [own[0].passage, own.flatMap(spotsIn)]));
  const spotsOf = (passage: Passage): Spot[] => spots.get(passage) ?? [];

  let lowest: Spot | undefined;
  for (const { passages, isRow } of steps) {
    const all = passages.flatMap(spotsOf);
    const starts = isRow ? passages.flatMap((each) => leftmost(spotsOf(each)) ?? []) : [];
    const wrong = all.find((spot) => lowest && isAbove(spot, lowest)) ?? firstOutOfOrder(starts, isRightOf);
    if (wrong) return wrong.word;
    for (const spot of all) if (!lowest || descent(lowest, spot) > 0) lowest = spot;
  }
  const prose = [...steps.flatMap(({ passages }) => passages), ...footnotes].filter(({ kind }) => kind === "text");
  return prose.map((passage) => firstOutOfOrder(spotsOf(passage), follows)).find(Boolean)?.word;
}

const spotsIn = ({ word }: Placed): Spot[] =>
  word.glyphs.flatMap((glyph) => (/\p{M}/u.test(glyph.text) ? [] : { word, glyph }));

function firstOutOfOrder(spots: readonly Spot[], isInOrder: (spot: Spot, before: Spot) => boolean): Spot | undefined {
  return spots.find((spot, at) => {
    const before = spots[at - 1];
    return before && !isInOrder(spot, before);
  });
}

/** How far `to` lies below `from`, in ems of the larger one. */
function descent(from: Spot, to: Spot): number {
  if (from.word.page !== to.word.page) return (to.word.page - from.word.page) * Infinity;
  return (to.glyph.y - from.glyph.y) / Math.max(from.glyph.size, to.glyph.size);
}

/** A superscript is not high enough to count as above. */
const isAbove = (spot: Spot, other: Spot): boolean => descent(other, spot) < -1;

/** The letters of a ligature share one place. */
const isRightOf = (spot: Spot, other: Spot): boolean => spot.glyph.x >= other.glyph.x;

const follows = (spot: Spot, before: Spot): boolean =>
  descent(before, spot) > 0.5 || (!isAbove(spot, before) && isRightOf(spot, before));

const leftmost = (spots: readonly Spot[]): Spot | undefined =>
  spots.reduce<Spot | undefined>((best, spot) => (best && isRightOf(spot, best) ? best : spot), undefined);
