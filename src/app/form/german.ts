/** What the page calls the keys, values and helpers that messages quote. */
import { HELPERS } from "../../sheet/helpers/all.ts";
import type { Shape } from "../../tariff/key.ts";
import { tariffFile } from "../../tariff/tariff.ts";

function germanUnder({ each, keys = {} }: Shape): (readonly [string, string])[] {
  const own = Object.entries(keys).flatMap(([name, { label, words = {}, usualNames = {} }]) => [
    [name, label] as const,
    ...Object.entries(usualNames),
    ...Object.entries(words).map(([word, german]) => [`${name}: ${word}`, german] as const),
  ]);
  return [...own, ...[each ?? [], Object.values(keys).map(({ type }) => type)].flat().flatMap(germanUnder)];
}

/** Where a key stands in several places, the first one names it. */
export const germanOf = (...shapes: Shape[]): Record<string, string> =>
  Object.fromEntries([...shapes, tariffFile].flatMap(germanUnder).reverse());

export const withHelperLabels = (text: string): string =>
  text.replace(/\{\{(\w+)[^}]*\}\}/g, (tag, name: string) => {
    const label = HELPERS.get(name)?.label;
    return label ? `„${label}“` : tag;
  });
