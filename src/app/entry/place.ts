/**
 * Puts values where they belong: the tariff's own into its YAML, index values into a table of the user's own.
 * The result is read back by the real readers, and counts only if it gives those values and changes no other.
 */
import { startOf } from "../../engine/variable.ts";
import { loadSeries } from "../../series/load.ts";
import type { SeriesQuery } from "../../series/series.ts";
import { pathAt } from "../../tariff/edit.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { fail, Report } from "../../values/diagnostic.ts";
import { nameOf } from "../../values/files.ts";
import { groupBy } from "../../values/group.ts";
import { firstDay, type Period, unitOf } from "../../values/period.ts";
import { listSeries } from "../series.ts";
import { withCells } from "./cells.ts";
import type { Plan } from "./plan.ts";
import { cannotPlace, inDownload } from "./problems.ts";
import { type Change, type Slot, valueFor } from "./slots.ts";

const OWN_TABLE = "eigene-werte-";

export async function place(start: Plan, slot: Slot, changes: readonly Change[]): Promise<Plan> {
  if (!slot.index) return changes.reduce((plan, change) => inTariff(plan, slot, change), start);
  const { query } = slot.index;
  let plan = start;
  // Removing a line moves those below it, so each group takes its places from the plan so far.
  for (const group of groupBy(changes, ({ known }) => known?.span.file ?? "")) {
    const { values } = await readBack(plan, slot, query);
    const fresh = group.map((each) => ({ ...each, known: valueFor({ ...slot, values }, each.period) }));
    const { known } = group[0];
    const tables = known ? [known.span.file] : new Set(values.map(({ span }) => span.file).reverse());
    let placed: Plan | undefined;
    for (const path of tables) placed ??= await inTable(plan, path, query.names, fresh);
    plan = placed ?? (known ? fail(inDownload(known), known.span) : inNewTable(plan, slot, query, fresh));
  }
  const faults = new Report();
  const after = await readBack(plan, slot, query, faults);
  const isThere = ({ period, amount }: Change): boolean =>
    valueFor(after, period)?.amount.toString() === amount?.toString();
  if (changes.every(isThere)) return plan;
  faults.throwIfErrors();
  return fail(cannotPlace(slot.label), slot.span);
}

async function readBack(plan: Plan, slot: Slot, query: SeriesQuery, report = new Report()): Promise<Slot> {
  const source = await loadSeries(plan.files, plan.readTariff().indices, report);
  return { ...slot, values: report.attempt(() => source.find(query, slot.span))?.observations ?? [] };
}

function inTariff(plan: Plan, { values, span: list }: Slot, { period, amount, known }: Change): Plan {
  const { span } = known ?? values.find((each) => each.span.file === list.file) ?? { span: list };
  const path = pathAt(plan.saved, span);
  return plan.withEdits(span.file, [{ path: known ? path : path.with(-1, keyOf(period)), value: amount }]);
}

/** `2027`, `Q1/2027`, `01/2027` or `01.01.2027` */
export function keyOf(period: Period): string {
  return unitOf(period) === "day" ? shortDay(firstDay(period)) : period.split("-").reverse().join("/");
}

/** `undefined` unless `path` is a plain table with a column of one of these names. */
export async function inTable(
  plan: Plan,
  path: string,
  names: readonly string[],
  changes: readonly Change[],
): Promise<Plan | undefined> {
  const old = /\.(csv|tsv|txt)$/i.test(path) ? plan.files.read(path) : undefined;
  const bytes = old && new Report().attempt(() => withCells(path, old, names, changes));
  if (!bytes) return undefined;
  const tried = plan.withFile(path, bytes, "wird geändert; alles andere bleibt, wie es ist", old);
  const [before, after] = [await valuesIn(plan, path), await valuesIn(tried, path)];
  const gone = [...before].filter((value) => !after.has(value));
  if (gone.length > changes.filter(({ known }) => known).length) return undefined;
  // A table without values is an error, so one that was made for typed values goes with its last.
  const isSpent = after.size === 0 && changes.every(({ amount }) => !amount) && nameOf(path).startsWith(OWN_TABLE);
  return isSpent ? plan.withoutIndexFile(path) : tried;
}

async function valuesIn({ files }: Plan, path: string): Promise<Set<string>> {
  const { series = [] } = (await listSeries(files, [path]).catch(new Report().absorb)) ?? {};
  return new Set(
    series.flatMap(({ name, observations }) =>
      observations.map((each) => `${name} ${startOf(each)} ${each.amount.toString()}`),
    ),
  );
}

function inNewTable(plan: Plan, slot: Slot, query: SeriesQuery, changes: readonly Change[]): Plan {
  const [name = slot.label, ...context] = [...query.names, ...(query.measure === undefined ? [] : [query.measure])];
  const cell = (text: string): string => (/[;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const heading = query.indexBase === undefined ? name : `${name} (${query.indexBase}=100)`;
  const rows = changes.map(({ period, amount }) => `${period};${amount?.toString().replace(".", ",")}`).sort();
  const bytes = Buffer.from(`\uFEFF${[...context.map(cell), `Zeitraum;${cell(heading)}`, ...rows].join("\n")}\n`);
  const file = `${OWN_TABLE}${name.replace(/[^\p{L}\d-]+/gu, "-").slice(0, 60)}.csv`;
  return plan.withIndexFile(file, bytes, "neu, für eigene Werte").plan;
}
