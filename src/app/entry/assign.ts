/** A series that a file calls otherwise than the tariff does. Its values are copied under the tariff's name. */
import { fold, foldUnit } from "../../series/names.ts";
import { fail, type Problem, type Report, warning } from "../../values/diagnostic.ts";
import type { ListedSeries } from "../series.ts";
import * as problems from "./problems.ts";
import { type Change, type Slot, takesUnitOf, valueFor } from "./slots.ts";

export const namesOf = ({ name, label, query }: ListedSeries): string[] => [
  name,
  ...(label ? [label] : []),
  ...query.names,
];

/** The position of the one series that bears the slot's label, or a code from its source. */
export function guessFor({ label, source = "" }: Slot, all: readonly ListedSeries[]): number | null {
  const codes = source.split(/[\s,;:()]+/).filter((word) => /\d/.test(word));
  const wanted = [label, ...codes].map(fold);
  const [only = null, ...more] = all.flatMap((series, position) =>
    namesOf(series).some((name) => wanted.includes(fold(name))) ? position : [],
  );
  return more.length === 0 ? only : null;
}

export function otherBaseOf({ label, index }: Slot, series: ListedSeries): Problem | undefined {
  const [needed, stated] = [index?.query.indexBase ?? index?.series?.base?.slice(0, 4), series.base?.slice(0, 4)];
  return needed && stated && needed !== stated ? problems.otherBase(label, needed, stated) : undefined;
}

export function changesFrom(series: ListedSeries, slot: Slot, report: Report): Change[] {
  const [otherBase, unit] = [otherBaseOf(slot, series), slot.index?.series?.unit];
  if (otherBase) fail(otherBase);
  if (unit && series.unit && foldUnit(unit) !== foldUnit(series.unit))
    fail(problems.otherMeasure(slot.label, unit, series.unit));
  const fitting = series.observations.filter(({ period }) => takesUnitOf(slot, period));
  const [typed, usual] = [series.observations.at(-1), slot.values.at(-1)];
  if (fitting.length === 0 && typed && usual) fail(problems.otherUnit(slot.label, typed.period, usual.period));
  return fitting.flatMap(({ period: read, datedAt, amount, provisional }) => {
    const period = (slot.index?.isInForce && datedAt) || read;
    const known = valueFor(slot, period);
    if (known?.amount.value.equals(amount.value)) return [];
    // The copy would lose the flag, and so pass for final.
    if (provisional) report.add(warning(problems.notCopied(slot.label, period)));
    return provisional ? [] : { period, amount, known };
  });
}
