/** The keys of an index and its base value after a rebasing. Each keeps its old entries, so that old dates keep building. */
import type { Dated } from "../../tariff/dated.ts";
import { keysWhere, valueIn, type Values, valuesFrom } from "../../tariff/key.ts";
import { type Variable, VARIABLE_KEYS } from "../../tariff/variable.ts";
import { spellWindow } from "../../tariff/window.ts";
import type { Day } from "../../values/day.ts";
import { type NewBase, numberOf, type Plan } from "./plan.ts";

/** The keys that change. One that is `undefined` must go. */
export type Changes = Partial<Values<typeof VARIABLE_KEYS>>;

/** By the variable's name. The new entries hold from `from` on. */
export function changesFor(plan: Plan, from: Day, source?: string): Map<string, Changes> {
  const { index, before, after, base } = plan;
  const extended = <T>(dated: Dated<T> | undefined, value: T, old?: T): Dated<T> => {
    const { span } = dated ?? index;
    const entries: Dated<T>["entries"] = dated?.entries ?? (old === undefined ? [] : [{ value: old, span }]);
    const earlier = entries.filter((entry) => (entry.from ?? "") < from);
    return { entries: [...earlier, { value, span, from }], span };
  };
  const footing = (variable: Variable): Changes => ({
    ...(variable.series &&
      before.names.join() !== after.names.join() && { series: extended(variable.series, after.names) }),
    ...((variable.series ?? variable.indexBase) &&
      after.indexBase !== undefined &&
      after.indexBase !== before.indexBase && {
        indexBase: extended(variable.indexBase, after.indexBase, before.indexBase),
      }),
    ...(variable.source && source !== undefined && { source: extended(variable.source, source) }),
  });

  const baseChanges = ({ variable, before: old, after: value, window, linking }: NewBase): Changes => {
    const asFormulas = variable.formula ?? (variable.value && mapped(variable.value, numberOf));
    if (linking) return { ...withoutReading(variable), formula: extended(asFormulas, linking.formula, numberOf(old)) };
    if (variable.formula) return { formula: extended(variable.formula, numberOf(value)) };
    const known = variable.window?.entries.at(-1)?.value;
    const isNewWindow = window && (!known || spellWindow(known) !== spellWindow(window));
    return {
      ...footing(variable),
      ...(variable.value && { value: extended(variable.value, value) }),
      ...(isNewWindow && { window: extended(variable.window, window) }),
    };
  };
  return new Map([[index.name, footing(index)], ...(base ? [[base.variable.name, baseChanges(base)] as const] : [])]);
}

const mapped = <From, To>({ entries, span }: Dated<From>, convert: (value: From) => To): Dated<To> => ({
  entries: entries.map((entry) => ({ ...entry, value: convert(entry.value) })),
  span,
});

/** The keys that the variable has and that a formula would displace. */
function withoutReading(variable: Variable): Changes {
  const displaced = [...VARIABLE_KEYS.formula.displaces, ...(variable.formula ? [] : ["round"])];
  const gone = keysWhere(
    VARIABLE_KEYS,
    (key, name) => displaced.includes(name) && valueIn(variable, key, name) !== undefined,
  );
  return valuesFrom(gone, () => undefined);
}
