/** Joins two people's changes to one text. */
import { diff3Merge } from "node-diff3";

/** `undefined` if both changed the same line, or added lines in the same place. */
export function merge(base: string, mine: string, theirs: string): string | undefined {
  const regions = diff3Merge(linesOf(mine), linesOf(base), linesOf(theirs)).flatMap((region) => {
    if (!region.conflict) return region;
    // Changes that touch count as a conflict. Between neighbouring lines, the unchanged line end keeps them apart.
    const { a, o, b } = region.conflict;
    return diff3Merge(withEndsApart(a), withEndsApart(o), withEndsApart(b));
  });
  return regions.some(({ conflict }) => conflict) ? undefined : regions.flatMap(({ ok = [] }) => ok).join("");
}

const linesOf = (text: string): string[] => text.split(/(?<=\n)/);
const withEndsApart = (lines: readonly string[]): string[] => lines.join("").match(/[^\n]+|\n/g) ?? [];
