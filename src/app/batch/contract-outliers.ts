/** Holds a contract's line against the tariff and the other lines. */
import { isPositive, looksSlipped } from "../../engine/outliers/jumps.ts";
import { isLeap } from "../../series/leap.ts";
import type { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { countLeading } from "../../values/group.ts";

/** What the tariff and the lines of a file give one variable. */
export interface Spread {
  readonly tariff: Amount | undefined;
  /** Of all lines that have a clear number, in ascending order. */
  readonly values: readonly Exact[];
  /** Base prices and base values are alike from contract to contract. A connected load is not. */
  readonly isBase: boolean;
}

const LEAST_SUMMANDS = 2;
const SUM_WORD =
  /^(?:(?:zwischen|gesamt|end)?summen?|gesamt(?:ergebnis)?|insgesamt|ergebnis|(?:sub|grand )?total|sum|mittelwert|durchschnitt|σ|∑):?(?:[ (].*)?$/i;

export const isSumLabel = (id: string): boolean => SUM_WORD.test(id);

/** Finds a total in the last line, whatever it is called. An id with a digit is taken for a contract's, since 10 + 20 = 30 does happen. */
export function isSumOfOthers(id: string, own: Exact, { values }: Spread): boolean {
  return !/\d/.test(id) && values.length > LEAST_SUMMANDS && !own.isZero() && Exact.sum(values).equals(own.plus(own));
}

export function isFar({ value }: Amount, { tariff, values, isBase }: Spread): boolean {
  const isFarFrom = (other: Exact): boolean => isPositive(other) && (!isPositive(value) || looksSlipped(value, other));
  if (tariff && !isFarFrom(tariff.value)) return false;
  // A base price of zero or less is doubtful even if other lines have the same.
  if (tariff && isBase && !isPositive(value)) return true;
  const at = countLeading(values, (each) => each.compare(value) < 0);
  // The middle of the other lines, so that two lines with the same slip do not vouch for each other.
  const middle = (values.length - 1) >> 1;
  const others = (isBase ? [middle < at ? middle : middle + 1] : [at - 1, at + 1]).flatMap(
    (each) => values[each] ?? [],
  );
  return (tariff !== undefined || others.length > 0) && others.every(isFarFrom);
}

/** Each of two values is unlike the tariff's, and like the tariff's for the other column. */
export function areSwapped(
  one: Amount,
  { tariff: usual }: Spread,
  other: Amount,
  { tariff: otherUsual }: Spread,
): boolean {
  if (!usual || !otherUsual || one === other) return false;
  return isLeap(one, usual) && isLeap(other, otherUsual) && !isLeap(one, otherUsual) && !isLeap(other, usual);
}

/** UTF-8 that was once read as Windows-1252, or a letter that was lost on the way. */
export const isGarbled = (text: string): boolean =>
  /[ÃÂÅÄ][\u0080-\u009f¡-©«-¿ŸœŒžŽšŠ€‚ƒ†‡ˆ‰˜™]|Ã[„“”–—…]|â€|\uFFFD/u.test(text);
