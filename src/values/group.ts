/** Groups items that have the same key, in the order of their first appearance. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Cuts a list into runs of neighbours. A new run starts at each item that does not continue the one before it. */
export function splitRuns<T>(items: readonly T[], continues: (before: T, item: T) => boolean): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  for (const [at, item] of items.entries()) {
    if (at > 0 && continues(items[at - 1] as T, item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** How many items at the start of a sorted list pass the test. It searches by halving. */
export function countLeading<T>(sorted: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
