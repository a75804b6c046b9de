/** Which printed numbers the template can count by itself. Any other stays typed, so that no number changes. */
import type { OldBlock } from "../old-sheet.ts";
import { runsOf } from "../read/layout.ts";

export interface Section {
  readonly block: OldBlock;
  /** As printed, without a closing full stop. */
  readonly number: string;
  /** From 1. */
  readonly level: number;
  readonly isCounted: boolean;
  /** How often the count has begun, as it does again in an annex. */
  readonly part: number;
  /** Where the count begins, the first number of each level, such as `§ 1` and `(1)`. */
  readonly firsts?: readonly string[];
  /** Its own words, and those up to the next number. */
  readonly text: string;
}

const DEEPEST = 4;
const ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

export const numberOf = (block: OldBlock): string | undefined => {
  if (block.kind === "item") return /^\(\d+\)$/.test(block.marker ?? "") ? block.marker : undefined;
  return block.kind === "heading" || block.kind === "paragraph" ? block.number : undefined;
};

export const keyOf = (number: string): string => number.replace(/\.$/, "").replace(/^§\s*/, "§ ");
const firstLike = (number: string): string =>
  number
    .replace(/\d+/g, "1")
    .replace(/^[IVX]+/, "I")
    .replace(/^[A-H]/, "A");
const countsOf = (number: string): number[] =>
  (number.match(/\d+|[A-Z]+/g) ?? []).map(
    (count) => Number(count) || ROMAN.indexOf(count) + 1 || count.charCodeAt(0) - 64,
  );

export function outlineOf(blocks: readonly OldBlock[]): Section[] {
  const runs = runsOf(blocks, (block) => numberOf(block) !== undefined).filter(([block]) => numberOf(block));
  const looks = new Map<string, string>();
  for (const first of runs.map(([block]) => firstLike(numberOf(block) ?? "")))
    if (!looks.has(keyOf(first))) looks.set(keyOf(first), first);
  let counts: number[] = [];
  let part = 0;
  return runs.map((run) => {
    const number = numberOf(run[0]) ?? "";
    const level = [...looks.keys()].indexOf(keyOf(firstLike(number))) + 1;
    const printed = countsOf(number);
    const begins = level === 1 && printed.join() === "1";
    const next = begins ? [1] : [...counts.slice(0, level - 1), (counts[level - 1] ?? 0) + 1];
    const isCounted =
      level <= DEEPEST &&
      next.length === level &&
      !/\d[a-z]/.test(number) &&
      next.slice(-printed.length).join() === printed.join();
    if (isCounted) counts = next;
    if (begins) part++;
    const text = run.map((block) => ("passage" in block ? block.passage.text : "")).join("\n");
    return {
      block: run[0],
      number: keyOf(number),
      level,
      isCounted,
      part,
      text,
      ...(begins && { firsts: [...looks.values()].slice(0, DEEPEST) }),
    };
  });
}

/** Text that was copied from columns comes in the wrong order. It is sorted if its numbers then count without a gap. */
export function inOrder(blocks: readonly OldBlock[]): readonly OldBlock[] {
  const seen = new Set<string>();
  const starts = new Set(
    blocks.filter(
      (block) => /^\d/.test(numberOf(block) ?? "") && seen.size < seen.add(keyOf(numberOf(block) ?? "")).size,
    ),
  );
  const placeOf = (block: OldBlock): string => (starts.has(block) ? (numberOf(block) ?? "") : "");
  const sorted = runsOf(blocks, (block) => starts.has(block))
    .sort(([a], [b]) => keyOf(placeOf(a)).localeCompare(keyOf(placeOf(b)), "de", { numeric: true }))
    .flat();
  const counts = (order: readonly OldBlock[]): boolean =>
    outlineOf(order).every(({ block, isCounted }) => isCounted || !starts.has(block));
  return !counts(blocks) && counts(sorted) ? sorted : blocks;
}
