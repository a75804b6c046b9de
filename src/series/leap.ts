import type { Amount } from "../values/amount.ts";
import { Exact } from "../values/exact.ts";

const TWO = Exact.of("2");

/** More than doubled or halved, as after a slipped comma or column. */
export function isLeap({ value: before }: Amount, { value: after }: Amount): boolean {
  const exceeds = (one: Exact, other: Exact): boolean => one.abs().compare(other.abs().times(TWO)) > 0;
  return exceeds(before, after) || exceeds(after, before);
}
