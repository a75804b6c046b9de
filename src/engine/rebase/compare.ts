/** Each price that a rebasing touches, under the old series and under the new one. */
import { adjustmentBefore, isScheduled, lastAdjustment, nextAdjustment } from "../../tariff/schedule.ts";
import { restsOn } from "../../tariff/scope.ts";
import { isInForce, type Row } from "../../tariff/tariff.ts";
import type { Amount } from "../../values/amount.ts";
import { cached } from "../../values/cache.ts";
import { addDays, type Day, earliestOf } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { Engine } from "../engine.ts";
import { amountChange, type Difference } from "../price-change.ts";
import { changesFor } from "./definitions.ts";
import type { Plan } from "./plan.ts";

export interface UnderBoth {
  readonly row: Row;
  readonly day: Day;
  /** Net, and absent where that series lacks the values. */
  readonly before: Amount | undefined;
  readonly after: Amount | undefined;
  readonly difference: Difference<Amount> | undefined;
}

/** On its first adjustment with the new series, and on the one before, since the old series has often ended by then. */
export function pricesUnderBoth({ tariff, series }: Engine, plan: Plan): UnderBoth[] {
  const changed = new Set([plan.index.name, plan.index.base]);
  const rows = [...tariff.rows.values()].filter((row) => restsOn(tariff, row, changed));
  const rebasedFor = (day: Day): Engine => {
    const from = earliestOf([day, ...rows.map((row) => lastAdjustment(row, day))]) ?? day;
    const changes = changesFor(plan, from < plan.day && day >= plan.day ? plan.day : from);
    const variables = new Map([...tariff.variables].map(([name, each]) => [name, { ...each, ...changes.get(name) }]));
    return new Engine({ ...tariff, variables }, series);
  };
  const rebased = new Map<Day, Engine>();
  const unchanged = new Engine(tariff, series);
  const eve = addDays(plan.day, -1);
  return rows.flatMap((row) => {
    const days = isScheduled(row) ? [adjustmentBefore(row, plan.day), nextAdjustment(row, eve)] : [eve, plan.day];
    return days.flatMap((day) => {
      if (!day || !isInForce(row, day)) return [];
      const [before, after] = [unchanged, cached(rebased, day, () => rebasedFor(day))].map((engine) =>
        new Report().attempt(() => engine.netPrice(row, day).regular),
      );
      return { row, day, before, after, difference: before && after && amountChange(before, after) };
    });
  });
}
