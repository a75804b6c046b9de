/** Network charges are set so that two bands cost the same where they meet. A mistyped price breaks that. */
import { billFor } from "../../engine/cost/bill.ts";
import { billedRows, limitSpan } from "../../engine/cost/billed-row.ts";
import { billingFaults } from "../../engine/cost/faults.ts";
import { rateCardOf } from "../../engine/yearly-cost.ts";
import { type Customer, limitOf } from "../../tariff/billing.ts";
import { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { roundHalf } from "../../values/rounding.ts";
import { type Flaw, spareEngine, type Subject } from "../rule.ts";

/** Rounded prices leave a gap of less than this many percent. */
const MOST_PERCENT = Exact.of("0.5");
const STEP = Exact.of("0.001");
const ONE = Amount.of("1");

/** A customer who has this much of the quantity that picks the band, and next to nothing else. */
const USAGE: Readonly<Record<string, (amount: Exact) => Customer["quantities"]>> = {
  hours: (hours) => ({ kW: Amount.of("1000"), kWh: Amount.inFull(hours.shifted(3)) }),
  kWh: (kWh) => ({ kW: ONE, kWh: Amount.inFull(kWh) }),
  kW: (kW) => ({ kW: Amount.inFull(kW), kWh: ONE }),
};

export function bandSeam({ calculation }: Subject): Flaw[] {
  const { engine, tariff, day } = calculation;
  const seams = billedRows(tariff, day).flatMap((row) => {
    const { tiers, billed, by = billed, groups } = row.billing;
    const [limit, usageAt] = [limitOf(row.billing), by && USAGE[by]];
    // A lump sum in bands, as for metering, may well jump.
    if (tiers !== "bands" || !limit || !usageAt || (billed !== "kWh" && billed !== "kW")) return [];
    return (groups.length > 0 ? groups : [undefined]).map((group) => ({ row, group, by, limit, usageAt }));
  });
  if (seams.length === 0 || billingFaults(tariff, day).length > 0) return [];
  const card = rateCardOf({ engine: spareEngine(calculation, { draft: engine.draft }), day });
  return groupBy(seams, ({ group, by, limit }) => [group, by, limit.value].join()).flatMap((same) => {
    const [{ row, group, limit, usageAt }] = same;
    const [below, above] = [STEP.negated(), STEP].map((step) =>
      billFor(card, { group, quantities: usageAt(limit.value.plus(step)) }),
    );
    if (below?.kind !== "bill" || above?.kind !== "bill" || below.net.value.isZero()) return [];
    const percent = above.net.value.minus(below.net.value).shifted(2).dividedBy(below.net.value).abs();
    if (percent.compare(MOST_PERCENT) <= 0) return [];
    const [at, gap] = [limit.toGerman(), roundHalf(percent, 1).toGerman()];
    return {
      span: limitSpan(row),
      related: same.slice(1).map((each) => each.row.span),
      message: {
        de: `An der Grenze ${at} von ${row.id} springen die Jahreskosten um ${gap} %.`,
        en: `At the limit ${at} of ${row.id}, the yearly cost jumps by ${gap} %.`,
      },
      hint: {
        de: "Prüfen Sie die Preise und den Sockelbetrag beider Stufen: An der Grenze kosten sie üblicherweise gleich viel.",
        en: "Check the prices and the Sockelbetrag of both bands: at the limit they usually cost the same.",
      },
    };
  });
}
