/** Helps an index to a new series or base year: the new base value, the prices under both, and the changed keys. */
import { pricesUnderBoth } from "../engine/rebase/compare.ts";
import { changesFor } from "../engine/rebase/definitions.ts";
import { baseWarnings, priceWarnings, wordingWarnings } from "../engine/rebase/warnings.ts";
import { planRebasing, type RebaseRequest, type SeriesChoice } from "../engine/rebase/plan.ts";
import { spellWindow } from "../tariff/window.ts";
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Report } from "../values/diagnostic.ts";
import { type OpenOptions, openTariff } from "./open.ts";
import { linesToPaste, rebasedFile } from "./rebase-edits.ts";
import type { World } from "./world.ts";

export interface RebaseOptions extends RebaseRequest, Pick<OpenOptions, "indices"> {
  /** The `source` of the new series. */
  readonly source?: string | undefined;
  /** Gets the tariff's file with the change made. */
  readonly write?: ((bytes: Uint8Array) => void) | undefined;
}

/** Amounts are strings with a decimal point. */
export interface Rebased {
  readonly variable: string;
  readonly date: Day;
  readonly old: Footing;
  readonly new: Footing;
  readonly window: string | null;
  readonly factor: string | null;
  /** Net and before any waiver; `null` where a series lacks the values. */
  readonly prices: readonly {
    readonly id: string;
    readonly unit: string;
    readonly date: Day;
    readonly old: string | null;
    readonly new: string | null;
    readonly change: string | null;
  }[];
  /** Keys that replace those of the same name. */
  readonly yaml: string;
  /** Keys that must go, such as `G0.value`. */
  readonly remove: readonly string[];
}

interface Footing {
  readonly series: readonly string[];
  readonly index_base: string | null;
  readonly base_value: string | null;
}

const text = (amount: Amount | undefined): string | null => amount?.toString() ?? null;

export async function rebase(world: World, path: string, options: RebaseOptions, report: Report): Promise<Rebased> {
  const engine = await openTariff(world, path, { indices: options.indices, trusting: true }, report);
  const plan = planRebasing(engine, options);
  const { index, base, day } = plan;
  const prices = pricesUnderBoth(engine, plan);
  report.add(...priceWarnings(prices), ...baseWarnings(engine.tariff, plan), ...wordingWarnings(plan, options.source));

  const changes = changesFor(plan, day, options.source);
  options.write?.(rebasedFile(world.files, path, changes));
  const footing = ({ names, indexBase }: SeriesChoice, value: Amount | undefined): Footing => ({
    series: names,
    index_base: indexBase ?? null,
    base_value: text(value),
  });
  return {
    variable: index.name,
    date: day,
    old: footing(plan.before, base?.before),
    new: footing(plan.after, base?.after),
    window: base?.window ? spellWindow(base.window) : null,
    factor: text(base?.linking?.factor),
    prices: prices.map(({ row: { id, unit }, day: date, before, after, difference }) => ({
      id,
      unit,
      date,
      old: text(before),
      new: text(after),
      change: text(difference?.change),
    })),
    ...linesToPaste(world.files, (base?.variable ?? index).span.file, changes),
  };
}
