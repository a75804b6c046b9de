/** Finds the inputs that an old formula has under another name, so that a new name is no cause. */
import type { Row } from "../../tariff/tariff.ts";
import type { Input } from "../trace.ts";

export interface Named {
  readonly row: Row;
  readonly inputs: readonly Input[];
}

/** From each new name to its old one. Where two could be meant, neither is taken. */
export function oldNamesOf(before: Named, after: Named): Map<string, string> {
  const onlyIn = (one: Named, other: Named): Input[] =>
    one.inputs.filter(({ name }) => !other.inputs.some((each) => each.name === name));
  const [gone, come] = [onlyIn(before, after), onlyIn(after, before)];
  const oldNames = new Map<string, string>();
  const pairBy = (keyOf: (input: Input, side: Named) => string | false | undefined): void => {
    for (const key of new Set(come.map((input) => keyOf(input, after)))) {
      const namesIn = (inputs: readonly Input[], side: Named): string[] => [
        ...new Set(inputs.filter((input) => key && keyOf(input, side) === key).map(({ name }) => name)),
      ];
      const [old, ...otherOld] = namesIn(gone, before).filter((name) => ![...oldNames.values()].includes(name));
      const [now, ...otherNew] = namesIn(come, after).filter((name) => !oldNames.has(name));
      if (old && now && otherOld.length + otherNew.length === 0) oldNames.set(now, old);
    }
  };
  pairBy(({ name }, { row }) => name === row.base && "base price");
  pairBy(({ variable, origin }) => (origin.kind === "price" ? origin.row.label : variable?.label));
  pairBy(({ origin }) => "series" in origin && origin.series.name);
  // A base value goes with its index.
  pairBy(({ name }, side) => {
    const index = side.inputs.find(({ variable }) => variable?.base === name)?.name;
    return index && ((side === after && oldNames.get(index)) || index);
  });
  return oldNames;
}
