/** Reads a dated value of the tariff. A day that no entry covers is an error, never the nearest value. */
import type { Dated, DatedEntry } from "../tariff/dated.ts";
import type { Day } from "../values/day.ts";
import { fail, warning } from "../values/diagnostic.ts";
import { lastDay, periodOf, unitOf } from "../values/period.ts";
import type { Context } from "./context.ts";
import { carriedForward, noEntry } from "./problems.ts";

export function requireEntry<T>({ ledger }: Context, name: string, dated: Dated<T>, day: Day): DatedEntry<T> {
  const entry = ledger.read(dated, day);
  if (entry) return entry;
  const { period } = noteGap(ledger, name, dated, day);
  return fail(noEntry(name, period), dated.span);
}

/** In a draft, the last period's entry lives on beyond its period. */
export function entryOrCarried<T>(
  context: Context,
  name: string,
  dated: Dated<T>,
  day: Day,
): { entry: DatedEntry<T>; carried: boolean } {
  const last = dated.entries.at(-1);
  if (!context.draft || !last?.period || day <= lastDay(last.period))
    return { entry: requireEntry(context, name, dated, day), carried: false };
  const { period } = noteGap(context.ledger, name, dated, day);
  context.ledger.definitions.add(last);
  context.report.add(warning(carriedForward(name, [period], last.period), dated.span));
  return { entry: last, carried: true };
}

function noteGap(ledger: Context["ledger"], name: string, { entries, span }: Dated<unknown>, day: Day) {
  const usual = entries.at(-1)?.period;
  const gap = { name, period: usual ? periodOf(day, unitOf(usual)) : day, span };
  ledger.noteGap(gap);
  return gap;
}
