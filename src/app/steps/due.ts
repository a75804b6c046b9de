/** Which sheet is to be published next. The tariff says when its prices change, and the archive which of those days are done. */
import { startOf } from "../../engine/variable.ts";
import type { SeriesSource } from "../../series/series.ts";
import type { Dated } from "../../tariff/dated.ts";
import { isScheduled, nextAdjustment } from "../../tariff/schedule.ts";
import { referencesOfRow, variableNamed } from "../../tariff/scope.ts";
import { isInForce, type Row, type Tariff, type Variable } from "../../tariff/tariff.ts";
import { spellRelativePeriod } from "../../tariff/window.ts";
import { addDays, type Day, daysBetween } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { lastDay } from "../../values/period.ts";

export interface Sources {
  readonly tariff: Tariff;
  /** Absent if the index files have a fault. */
  readonly series: SeriesSource | undefined;
}

/** `published` has the newest first. The day is in the past if its sheet is overdue. */
export function dueDay(sources: Sources, published: readonly Day[], today: Day): Day | undefined {
  if (published.length === 0) return nearestChange(sources, today);
  let day = changeAfter(sources, published.find((each) => each <= today) ?? today);
  while (day && published.includes(day)) day = changeAfter(sources, day);
  return day;
}

export const changesOn = (sources: Sources, day: Day): boolean => changeAfter(sources, addDays(day, -1)) === day;

/** An empty archive does not say whether the last change went out another way. So the nearer change counts as due. */
function nearestChange(sources: Sources, today: Day): Day | undefined {
  const next = changeAfter(sources, today);
  if (!next) return undefined;
  let last: Day | undefined;
  const from = addDays(today, -daysBetween(today, next));
  for (let day = changeAfter(sources, from); day && day <= today; day = changeAfter(sources, day)) last = day;
  return last ?? next;
}

function changeAfter(sources: Sources, day: Day): Day | undefined {
  return [...sources.tariff.rows.values()]
    .flatMap((row) => {
      const within = [nextAdjustment(row, day), row.since, ...datedChanges(sources, row)];
      return [...within.filter((each) => each && isInForce(row, each)), row.until && addDays(row.until, 1)];
    })
    .filter((each): each is Day => each !== undefined && each > day)
    .sort()[0];
}

/** A scheduled price takes up new values only on its adjustment days. */
function datedChanges(sources: Sources, row: Row): Day[] {
  const { tariff } = sources;
  const { definition, charged } = row;
  if (definition.kind === "text") return [];
  if (definition.kind !== "formula") return [...daysOf(definition.amount), ...daysOf(charged)];
  if (isScheduled(row)) return daysOf(charged);
  const variables = referencesOfRow(tariff, row).flatMap(({ name }) => variableNamed(tariff, row, name) ?? []);
  return [
    ...[charged, definition.formula, ...variables.flatMap(({ value, formula }) => [value, formula])].flatMap(daysOf),
    ...variables.flatMap((variable) => daysInSeries(sources, variable)),
  ];
}

/** A value for one period needs a successor on the day after it. */
const daysOf = (dated: Dated<unknown> | undefined): Day[] =>
  (dated?.entries ?? []).flatMap(({ from, period }) => [from ?? [], period ? addDays(lastDay(period), 1) : []].flat());

/** A value in an index file that holds from its own day, as a levy does. Only such a variable needs `Sources.series`. */
export const holdsFromItsDay = ({ series, inForce }: Variable): boolean =>
  series !== undefined && inForce !== undefined && spellRelativePeriod(inForce.day) === "d";

function daysInSeries(sources: Sources, variable: Variable): Day[] {
  const { series, measure } = variable;
  if (!series || !holdsFromItsDay(variable)) return [];
  return series.entries.flatMap(
    ({ value: names, span }) =>
      new Report().attempt(() => sources.series?.find({ names, measure }, span))?.observations.map(startOf) ?? [],
  );
}
