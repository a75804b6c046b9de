/** A tariff as it holds for one contract. */
import { canonicalName } from "../../formula/names.ts";
import { undated } from "../../tariff/dated.ts";
import { describedLike } from "../../tariff/variable.ts";
import { restsOn } from "../../tariff/scope.ts";
import type { Row, Tariff } from "../../tariff/tariff.ts";
import { Amount } from "../../values/amount.ts";
import type { Contract } from "./job.ts";

/** The variables whose value is not the tariff's at all times. */
export function changedBy({ variables }: Tariff, { values }: Contract): Set<string> {
  const isGeneral = (name: string, own: Amount): boolean =>
    variables.get(name)?.value?.entries.every(({ value }) => value.value.equals(own.value)) ?? false;
  return new Set([...values].flatMap(([name, { amount }]) => (isGeneral(name, Amount.of(amount)) ? [] : name)));
}

export function tariffFor(tariff: Tariff, contract: Contract): Tariff {
  const variables = new Map(tariff.variables);
  const changed = changedBy(tariff, contract);
  for (const [name, { amount, span }] of contract.values) {
    const general = variables.get(name);
    if (!general) throw new RangeError(`The tariff has no variable ${name}`);
    const own = Amount.of(amount);
    // The tariff's period and source describe the tariff's own value, so they are not printed beside the contract's.
    const described = describedLike(general, { name, span, base: general.base, value: undated(own, span) });
    variables.set(name, { ...described, source: undefined });
  }

  // What was published for the tariff was never this contract's price, so a chain must not continue from it.
  const ownRow = (row: Row): Row =>
    row.published.size > 0 && restsOn(tariff, row, changed) ? { ...row, published: new Map() } : row;
  const prices = tariff.prices.map((price) => ({ ...price, rows: price.rows.map(ownRow) }));
  const rows = new Map(prices.flatMap((price) => price.rows).map((row) => [canonicalName(row.id), row]));
  return { ...tariff, variables, prices, rows };
}
