/** A low rate above the high one has most likely changed places with it. */
import { amountLinesOf } from "../../engine/calculation.ts";
import { groupBy } from "../../values/group.ts";
import type { Flaw, Subject } from "../rule.ts";

const ASCENDING: readonly (string | undefined)[] = ["kWh_NT", "kWh_ST", "kWh_HT"];

export function registerOrder({ calculation: { lines } }: Subject): Flaw[] {
  const rates = amountLinesOf(lines)
    .map(({ row, net }) => ({ row, net: net.amount.value, rank: ASCENDING.indexOf(row.billing?.billed) }))
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => other.net.compare(one.net));
  return groupBy(rates, ({ row }) => [row.unit, row.billing?.groups].join()).flatMap((set) => {
    // A register may also have a levy or several tiers, so its dearest row stands for it.
    const dearest = groupBy(set, ({ rank }) => String(rank)).map(([first]) => first);
    const [swapped] = dearest.flatMap((low) =>
      dearest.filter((high) => high.rank > low.rank && high.net.compare(low.net) < 0).map((high) => ({ low, high })),
    );
    if (!swapped) return [];
    const [low, high] = [swapped.low.row, swapped.high.row];
    return {
      span: low.span,
      related: [high.span],
      message: { de: `${low.id} ist teurer als ${high.id}.`, en: `${low.id} is dearer than ${high.id}.` },
      hint: { de: "Prüfen Sie, ob die Beträge vertauscht sind.", en: "Check whether the amounts are swapped." },
    };
  });
}
