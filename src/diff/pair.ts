/** Finds which old item became which new one. Each step takes only what the steps before it left over. */
import { diffArrays } from "diff";
import { groupBy } from "../values/group.ts";

/** Below this share of common words, two texts read better as one deleted and one inserted. */
const LEAST_LIKENESS = 0.5;

export class Pairing<Old, New = Old> {
  readonly oldOf: Map<New, Old> = new Map();
  readonly newOf: Map<Old, New> = new Map();

  pair(before: Old, after: New): void {
    this.oldOf.set(after, before);
    this.newOf.set(before, after);
  }

  leftOver(olds: readonly Old[], news: readonly New[]): [Old[], New[]] {
    return [olds.filter((each) => !this.newOf.has(each)), news.filter((each) => !this.oldOf.has(each))];
  }

  /** Pairs equal keys that stand in the same order on both sides. */
  inOrder(olds: readonly Old[], news: readonly New[], keyOf: (item: Old | New) => string): void {
    const [before, after] = this.leftOver(olds, news);
    // A key that the other side lacks can never pair, and would only make the search quadratic.
    const [oldKeys, newKeys] = [new Set(before.map(keyOf)), new Set(after.map(keyOf))];
    const left = before.filter((each) => newKeys.has(keyOf(each)));
    const right = after.filter((each) => oldKeys.has(keyOf(each)));
    for (const { added, removed, count } of diffArrays(left.map(keyOf), right.map(keyOf))) {
      const [gone, come] = [added ? [] : left.splice(0, count), removed ? [] : right.splice(0, count)];
      this.zip(gone, come);
    }
  }

  /** Pairs equal keys wherever they stand, the first with the first. Gives the new items that it paired. */
  anywhere(olds: readonly Old[], news: readonly New[], keyOf: (item: Old | New) => string): New[] {
    return this.byKey(olds, news, keyOf).flatMap(([before, after]) => this.zip(before, after));
  }

  /** Pairs a key only if each side has it exactly once, and so never guesses. */
  ifUnique(olds: readonly Old[], news: readonly New[], keyOf: (item: Old | New) => string): void {
    for (const [before, after] of this.byKey(olds, news, keyOf))
      if (before.length === 1 && after.length === 1) this.zip(before, after);
  }

  /** Pairs the items that share the most words, the closest first. */
  alike(olds: readonly Old[], news: readonly New[], wordsOf: (item: Old | New) => readonly string[]): New[] {
    const withWords = <T extends Old | New>(item: T) => ({ item, words: new Set(wordsOf(item)) });
    const [before, after] = this.leftOver(olds, news);
    const others = after.map(withWords);
    const candidates = before.map(withWords).flatMap((one) =>
      others.flatMap((other) => {
        const score = likeness(one.words, other.words);
        return score >= LEAST_LIKENESS ? [{ before: one.item, after: other.item, score }] : [];
      }),
    );
    return candidates
      .sort((a, b) => b.score - a.score)
      .flatMap((each) => this.zip(...this.leftOver([each.before], [each.after])));
  }

  private byKey(olds: readonly Old[], news: readonly New[], keyOf: (item: Old | New) => string): [Old[], New[]][] {
    const [before, after] = this.leftOver(olds, news);
    const waiting = new Map(groupBy(before, keyOf).map((group) => [keyOf(group[0]), group]));
    return groupBy(after, keyOf).map((group) => [waiting.get(keyOf(group[0])) ?? [], group]);
  }

  private zip(olds: readonly Old[], news: readonly New[]): New[] {
    return news.filter((after, index) => {
      const before = olds[index];
      if (before !== undefined) this.pair(before, after);
      return before !== undefined;
    });
  }
}

/** The Dice coefficient: 0 with nothing in common, 1 with everything. */
function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let common = 0;
  for (const word of one) if (other.has(word)) common++;
  return (2 * common) / Math.max(1, one.size + other.size);
}
