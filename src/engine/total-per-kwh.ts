/** What a kilowatt hour costs in all, where work price, emission price and levies are prices of their own. */
import { isEnergy } from "../tariff/billing-quantities.ts";
import { limitOf } from "../tariff/billing.ts";
import { rowsBehind } from "../tariff/scope.ts";
import type { Row } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import { Exact } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";
import { roundHalf } from "../values/rounding.ts";
import { amountLinesOf, type Calculation } from "./calculation.ts";
import { Figure } from "./figure.ts";
import type { Restated } from "./per-period.ts";
import type { AmountLine, PriceLine } from "./price-line.ts";
import { isPerEnergy, unitFactor } from "./units.ts";
import { vatFactor } from "./vat.ts";

const UNIT = "ct/kWh";

const isBilled = ({ billing }: Row): boolean => isEnergy(billing?.billed);

export interface Total extends Restated {
  readonly parts: readonly AmountLine[];
  /** Present where the customer groups pay different totals. */
  readonly groups?: readonly string[];
}

/** VAT is added to the sum, as on the bill. The result has as many places as the longest part. */
export function totalOf(parts: readonly AmountLine[]): Total | undefined {
  const terms = parts.flatMap((line) => {
    const factor = unitFactor(line.row.unit, UNIT, line.trace.day);
    return factor ? { line, factor, net: line.net.amount.value.times(factor) } : [];
  });
  if (!parts[0] || terms.length < parts.length) return undefined;
  const placesOf = (which: "net" | "gross"): number =>
    Math.max(2, ...terms.map(({ line, factor }) => factor.shifted(-line[which].amount.places).placesInFull() ?? 0));
  const subject = `total:${parts.map(({ row }) => row.id).join("+")}@${parts[0].trace.day}#`;
  const isProvisional = parts.some(({ net }) => net.provisional);
  const net = Amount.inFull(Exact.sum(terms.map((term) => term.net)), placesOf("net"));
  const gross = Exact.sum(terms.map((term) => term.net.times(vatFactor(term.line.vat.amount))));
  return {
    parts,
    unit: UNIT,
    net: new Figure(`${subject}net`, net, isProvisional),
    gross: new Figure(`${subject}gross`, roundHalf(gross, placesOf("gross")), isProvisional),
  };
}

/** One total for each tier, register and customer group. There is none where the tariff leaves open what is paid together. */
export function totalsPerKwh(calculation: Calculation): Total[] {
  const paid = paidPerKwh(calculation);
  const named = [...new Set(calculation.lines.flatMap(({ row }) => row.billing?.groups ?? []))];
  const sums = (named.length > 0 ? named : [""]).flatMap((group) => {
    const own = paid.filter(({ row: { billing } }) => !billing?.groups.length || billing.groups.includes(group));
    const sets = own.some(({ kind }) => kind === "text") ? [] : paidTogether(amountLinesOf(own));
    return sets.filter(({ length }) => length > 1).map((parts) => ({ group, parts }));
  });
  return groupBy(sums, ({ parts }) => parts.map(({ row }) => row.id).join()).flatMap((same) => {
    const total = totalOf(same[0].parts);
    return total ? { ...total, ...(same.length < named.length && { groups: same.map(({ group }) => group) }) } : [];
  });
}

/** A price without `billed` counts if it is an emission price, a levy, or the only work price. */
function paidPerKwh({ tariff, lines, day }: Calculation): PriceLine[] {
  const isPerKwh = ({ unit, kind }: Row): boolean => Boolean(kind ?? unitFactor(unit, UNIT, day)) || isPerEnergy(unit);
  const all = lines.filter(({ row }) => !row.isNeverBilled && isPerKwh(row));
  const rows = all.map(({ row }) => row);
  const idsBehind = (row: Row): string[] => [...rowsBehind(tariff, [row])].map(({ id }) => id).slice(1);
  const billed = rows.filter(isBilled).map(({ id }) => id);
  // Neither a part of another price nor a total of billed prices is paid on top.
  const outer = rows.filter((row) => isBilled(row) || !idsBehind(row).some((id) => billed.includes(id)));
  const inner = outer.flatMap(idsBehind);
  const paid = outer.filter((row) => (isBilled(row) ? !row.billing?.minimumFor.length : !inner.includes(row.id)));
  return isCertain(paid) ? all.filter(({ row }) => paid.includes(row)) : [];
}

/** A row without `billed` may be paid on top of its neighbours or in place of them, and "ab 12,00" is no amount to add. */
function isCertain(rows: readonly Row[]): boolean {
  const prices = groupBy(rows, ({ priceId }) => priceId);
  const workPrices = prices.filter((same) => same.some(({ kind }) => !kind));
  return (
    (workPrices.length === 1 || (workPrices.length > 1 && workPrices.flat().every(isBilled))) &&
    prices.every((same) => groupBy(same, isBilled).length === 1) &&
    rows.every(({ prefix, billing }) => !prefix && !billing?.creditFor.length)
  );
}

/** Prices with tiers are added tier by tier, which needs the same tiers in each. */
function paidTogether(lines: readonly AmountLine[]): AmountLine[][] {
  const ladders = groupBy(lines, ({ row: { id, priceId, billing } }) =>
    billing?.tiers === "all" ? id : `${priceId} ${billing?.billed}`,
  );
  const isFlat = ([{ row }, other]: (typeof ladders)[number]): boolean =>
    !other && !limitOf(row.billing) && !row.billing?.quantityAbove && (row.billing?.billed ?? "kWh") === "kWh";
  const flat = ladders.filter(isFlat).flat();
  const stepsOf = (ladder: readonly AmountLine[]): string =>
    ladder
      .map(({ row: { id, billing: each } }) =>
        each ? [each.tiers, each.by, limitOf(each)?.value, each.quantityAbove] : id,
      )
      .join();
  const byRegister = groupBy(
    ladders.filter((ladder) => !isFlat(ladder)),
    ([{ row }]) => row.billing?.billed ?? "kWh",
  );
  const isMixed = byRegister.length > 1 && byRegister.some(([[{ row }]]) => (row.billing?.billed ?? "kWh") === "kWh");
  if (isMixed || byRegister.some((same) => groupBy(same, stepsOf).length > 1)) return [];
  if (byRegister.length === 0) return [flat];
  return byRegister.flatMap((same) =>
    same[0].map((_, at) => lines.filter((line) => flat.includes(line) || same.some((ladder) => ladder[at] === line))),
  );
}
