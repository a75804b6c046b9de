/** Writes the changed keys of a rebasing as lines for the tariff. */
import type { Changes } from "../engine/rebase/definitions.ts";
import { printFormula } from "../formula/print.ts";
import type { Dated } from "../tariff/dated.ts";
import { spellWindow } from "../tariff/window.ts";
import type { Amount } from "../values/amount.ts";
import { shortDay } from "../values/calendar-words.ts";

const KEYS: Record<keyof Changes, string> = {
  series: "series",
  indexBase: "index_base",
  source: "source",
  value: "value",
  formula: "formula",
  window: "window",
  inForce: "in_force",
  weights: "weights",
  minDays: "min_days",
  measure: "measure",
  rounding: "round",
};

export function yamlOf(changes: ReadonlyMap<string, Changes>, spell: (amount: Amount) => string): string {
  const lines = [...changes].flatMap(([name, { series, indexBase, source, value, formula, window }]) => {
    const keys = [
      ...entries(KEYS.series, series, (names) =>
        names.length === 1 ? quoted(names.join()) : `[${names.map(quoted).join(", ")}]`,
      ),
      ...entries(KEYS.indexBase, indexBase, String),
      ...entries(KEYS.source, source, quoted),
      ...entries(KEYS.value, value, spell),
      ...entries(KEYS.formula, formula, (each) => printFormula(each, spell).replace(/^\[.*/, (text) => `"${text}"`)),
      ...entries(KEYS.window, window, spellWindow),
    ];
    return keys.length > 0 ? [`  ${name}:`, ...keys] : [];
  });
  return ["variables:", ...lines].join("\n");
}

/** As `G0.value`. */
export function keysToRemove(changes: ReadonlyMap<string, Changes>): string[] {
  return [...changes].flatMap(([name, each]) =>
    Object.entries(each).flatMap(([key, value]) =>
      value === undefined ? `${name}.${KEYS[key as keyof Changes]}` : [],
    ),
  );
}

function entries<T>(key: string, dated: Dated<T> | undefined, write: (value: T) => string): string[] {
  const lines = dated?.entries.map(({ from, value }) => `      ${from && shortDay(from)}: ${write(value)}`);
  return lines ? [`    ${key}:`, ...lines] : [];
}

const quoted = (text: string): string => (/^[\p{L}\d][\p{L}\d._-]*$/u.test(text) ? text : JSON.stringify(text));
