/**
 * Puts one value where it belongs: the tariff's own into its YAML, an index value into a table of the user's own.
 * Each way is read back by the real readers, and counts only if it gives that value and changes no other.
 */
import { listSeries } from "../../app/series.ts";
import { startOf } from "../../engine/variable.ts";
import { loadSeries } from "../../series/load.ts";
import type { Observation } from "../../series/series.ts";
import type { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { fail, Report } from "../../values/diagnostic.ts";
import { firstDay, type Period, unitOf } from "../../values/period.ts";
import { withCell } from "./plain-table.ts";
import type { Plan } from "./plan.ts";
import { cannotPlace, inDownload } from "./problems.ts";
import { type OwnSlot, ownSlotsOf, type SeriesSlot } from "./slots.ts";
import { withEntry, withValueAt } from "./yaml-edit.ts";

export interface Value {
  readonly period: Period;
  readonly amount: Amount;
}

const GETS_VALUES = "erhält die Werte; alles andere bleibt, wie es ist";

export function placeInTariff(plan: Plan, { key, label }: OwnSlot, { period, amount }: Value): Plan {
  const day = firstDay(period);
  const slotsIn = (each: Plan): OwnSlot[] => ownSlotsOf(each.readTariff(), day);
  const linesOf = (slots: readonly OwnSlot[]): string[] =>
    slots.flatMap((slot) => slot.values.map((value) => `${slot.key} ${value.period} ${value.amount.toString()}`));
  const before = slotsIn(plan);
  const { dated } = before.find((each) => each.key === key) ?? fail(cannotPlace(label));
  const known = dated.entries.find((entry) => (entry.period ?? entry.from) === period);

  for (const isUsual of [true, false]) {
    const tried = plan.withEdit(dated.span.file, GETS_VALUES, (text) => {
      const usesComma = /\d,\d/.test(text) || !/:\s+\d+\.\d+\s/.test(text);
      const digits = usesComma === isUsual ? amount.toString().replace(".", ",") : amount.toString();
      return known ? withValueAt(text, known.span, digits) : withEntry(text, dated, keyOf(period), digits);
    });
    const after = tried && new Report().attempt(() => slotsIn(tried));
    if (after && differsOnlyBy(linesOf(before), linesOf(after), `${key} ${period} ${amount.toString()}`)) return tried;
  }
  return fail(cannotPlace(label), dated.span);
}

/** `2027`, `Q1/2027`, `01/2027` or `01.01.2027` */
function keyOf(period: Period): string {
  return unitOf(period) === "day" ? shortDay(firstDay(period)) : period.split("-").reverse().join("/");
}

export async function placeInSeries(plan: Plan, slot: SeriesSlot, value: Value): Promise<Plan> {
  const { query, label } = slot;
  const observations = (await observationsIn(plan, slot)) ?? [];
  const known = observations.find((each) => isFor(each, value.period));
  const paths = known ? [known.span.file] : new Set(observations.map(({ span }) => span.file).reverse());
  for (const path of paths) {
    const tried = await withValueIn(plan, path, query.names, value);
    if (tried && (await gives(tried, slot, value))) return tried;
  }
  if (known) fail(inDownload(known), known.span);

  const [name = label, ...context] = [...query.names, ...(query.measure === undefined ? [] : [query.measure])];
  const cell = (text: string): string => (/[;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const heading = query.indexBase === undefined ? name : `${name} (${query.indexBase}=100)`;
  const digits = value.amount.toString().replace(".", ",");
  const lines = [...context.map(cell), `Zeitraum;${cell(heading)}`, `${value.period};${digits}`];
  const file = `eigene-werte-${name.replace(/[^\p{L}\d-]+/gu, "-").slice(0, 60)}.csv`;
  const created = plan.withIndexFile(file, Buffer.from(`\uFEFF${lines.join("\n")}\n`), "neu, für eingetippte Werte");
  return (await gives(created.plan, slot, value)) ? created.plan : fail(cannotPlace(label), slot.span);
}

/** `undefined` unless `path` is a plain table with a column of one of these names. */
export async function withValueIn(
  plan: Plan,
  path: string,
  names: readonly string[],
  value: Value,
): Promise<Plan | undefined> {
  // A file within a zip has a path that is none on the disk.
  if (!plan.files.read(path)) return undefined;
  const { period, amount } = value;
  const edit = (text: string): string | undefined =>
    names.map((name) => withCell(text, name, period, amount)).find(Boolean);
  const tried = plan.withEdit(path, GETS_VALUES, edit);
  if (!tried) return undefined;
  const linesIn = async ({ files }: Plan): Promise<string[]> => {
    const listing = await listSeries(files, [path]).catch(new Report().absorb);
    return (listing?.series ?? []).flatMap(({ name, observations }) =>
      observations.map((each) => `${name} ${startOf(each)} ${each.amount.toString()}`),
    );
  };
  const isSound = differsOnlyBy(await linesIn(plan), await linesIn(tried), ` ${amount.toString()}`);
  return isSound ? tried : undefined;
}

function differsOnlyBy(before: readonly string[], after: readonly string[], ending: string): boolean {
  const [old, now] = [new Set(before), new Set(after)];
  const [added, ...more] = after.filter((line) => !old.has(line));
  return (
    added !== undefined &&
    added.endsWith(ending) &&
    more.length === 0 &&
    before.filter((line) => !now.has(line)).length <= 1
  );
}

/** A series of first days is read as months. */
export const isFor = (value: Value, period: Period): boolean =>
  value.period === period ||
  (unitOf(period) === "day" && unitOf(value.period) === "month" && firstDay(value.period) === period);

async function observationsIn(plan: Plan, { query, span }: SeriesSlot): Promise<readonly Observation[] | undefined> {
  const report = new Report();
  const indices = report.attempt(() => plan.readTariff().indices) ?? [];
  const source = await loadSeries(plan.files, indices, report);
  return report.attempt(() => source.find(query, span))?.observations;
}

async function gives(plan: Plan, slot: SeriesSlot, { period, amount }: Value): Promise<boolean> {
  const found = (await observationsIn(plan, slot))?.find((each) => isFor(each, period) || each.datedAt === period);
  return found?.amount.toString() === amount.toString();
}
