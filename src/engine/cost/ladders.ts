/** Sorts the rows that one customer group pays into ladders, and refuses tiers that leave open which row applies. */
import { type Billing, limitOf } from "../../tariff/billing.ts";
import { isEnergy, isRegister } from "../../tariff/billing-quantities.ts";
import { fail, mapAll } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { type BilledRow, limitSpan, spanOf } from "./billed-row.ts";
import * as problems from "./problems.ts";
import { type Ladder, quantityBilled, type Rate } from "./rate-card.ts";

type SomeRows = readonly [BilledRow, ...BilledRow[]];
type LadderWithRows = Ladder & { readonly rows: SomeRows };

export function laddersOf(rows: BilledRow[], floors: BilledRow[], rateOf: (row: BilledRow) => Rate): Ladder[] {
  const ladders = mapAll(groupBy(rows, ({ priceId }) => priceId).flatMap(measuredApart), (same) => ({
    rows: same,
    ...choiceAmong(same),
    rates: mapAll(same, rateOf),
  }));
  checkBest(ladders.filter(({ tiers }) => tiers === "best"));
  // A floor among the tiers of `best` is printed as the last tier, so the tariff does not end before it.
  const isOpen = floors.some(({ billing }) => billing.tiers === "best");
  return ladders.map(({ tiers, by, rates }) => ({
    tiers,
    by,
    rates: rates.map((rate) =>
      isOpen && tiers === "best" && rate === rates.at(-1) ? { ...rate, limit: undefined } : rate,
    ),
  }));
}

/** Rows for different registers are no tiers of one another. Nor are those for energy and water, unless `by` says so. */
function measuredApart(rows: SomeRows): SomeRows[] {
  const isMeasured = rows.every(
    ({ billing: { billed, by } }) => (isEnergy(billed) || billed === "m3") && (by ?? billed) === billed,
  );
  return groupBy(rows, ({ billing: { billed } }) => (isMeasured || isRegister(billed)) && billed);
}

function choiceAmong(rows: SomeRows): Omit<Ladder, "rates"> {
  const [first, second] = rows;
  const agreed = <Key extends "tiers" | "by">(key: Key): Billing[Key] => {
    const [one, other] = groupBy(
      rows.filter(({ billing }) => billing[key]),
      ({ billing }) => billing[key],
    ).map(([row]) => row);
    if (one && other) fail(problems.rowsDisagree(first.priceId, key), spanOf(other, key), spanOf(one, key));
    return one?.billing[key];
  };
  const [tiers, statedBy] = [agreed("tiers"), agreed("by")];
  const limited = rows.find(({ billing }) => limitOf(billing));
  if (tiers === "all" && limited) fail(problems.LIMIT_ON_ALL, limitSpan(limited));
  if (tiers === "all" || (!second && !limited)) return { tiers: "all" };
  if (tiers === "best" && !limited) return { tiers };
  if (second && !(tiers && limited))
    fail(problems.nothingToChooseBy(first.priceId, limited !== undefined), second.span, first.span);
  checkOrder(rows);

  const billed = [...new Set(rows.flatMap(({ billing }) => quantityBilled(billing.billed) ?? []))];
  const by = statedBy ?? (billed.length === 1 ? billed[0] : undefined);
  if (!by) fail(problems.needsBy(first.priceId), limitSpan(first));
  const stranger = tiers === "zones" && billed.find((quantity) => quantity !== by);
  if (stranger) fail(problems.zonesOfAnother(stranger, by), spanOf(first, "by"));
  return { tiers: tiers === "best" && !second ? "bands" : (tiers ?? "bands"), by };
}

function checkOrder(rows: readonly BilledRow[]): void {
  mapAll(rows, (row, index) => {
    const [limit, before] = [limitOf(row.billing), limitOf(rows[index - 1]?.billing)];
    if (!limit && index < rows.length - 1) fail(problems.needsLimit(row.id), row.span);
    const isInOrder = !limit || (before ? limit.value.compare(before.value) > 0 : !limit.value.isNegative());
    if (!isInOrder) fail(problems.outOfOrder(row.id, limit, before), limitSpan(row));
  });
}

const ownIds = ({ rows }: LadderWithRows): string[] => rows.map(({ id, priceId }) => id.slice(priceId.length));
const limitsOf = ({ rows }: LadderWithRows): string => rows.map(({ billing }) => limitOf(billing)?.value).join();

/** The cheapest tier is a pair of prices, so each price must have the same tiers in the same order. */
function checkBest(ladders: readonly LadderWithRows[]): void {
  const first = ladders.find(({ by }) => by) ?? ladders[0];
  if (!first) return;
  const [[anchor], ids] = [first.rows, ownIds(first)];
  const kinds = ladders.flatMap(({ rates }) => rates.map(({ quantity }) => isEnergy(quantity) || quantity));
  if (new Set(kinds).size === 1) fail(problems.bestAlone(anchor.priceId), spanOf(anchor, "tiers"));
  for (const ladder of ladders) {
    const { rows, rates, by } = ladder;
    const isShuffled = ownIds(ladder).some((id, at) => ids.includes(id) && ids[at] !== id);
    if (rows.length !== ids.length || isShuffled || (by && limitsOf(ladder) !== limitsOf(first)))
      fail(problems.bestTiersDiffer(rows[0].priceId, anchor.priceId), rows[0].span, anchor.span);
    const [before, last] = rates.slice(-2);
    if (first.by && before && last && isDearer(last, before))
      fail(
        problems.looksLikeFloor(last.id, [...new Set(ladders.map((each) => each.rows[0].priceId))]),
        rows.at(-1)?.span,
      );
  }
}

/** An average price as the last tier has no base price, so it would be the cheapest for the smallest customers. */
function isDearer({ quantity, price }: Rate, { price: other }: Rate): boolean {
  if (!isEnergy(quantity) || "text" in price || "text" in other || price.unit !== other.unit) return false;
  return Exact.of(price.net).compare(Exact.of(other.net)) > 0;
}
