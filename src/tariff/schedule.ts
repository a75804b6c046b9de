/** When a price is adjusted: by `adjust`, on `since`, and whenever its formula changes. */
import { addDays, type Day, dayOf, dayOfMonth, monthOf, parseDay, yearOf } from "../values/day.ts";
import { fail, mapAll, type Problem } from "../values/diagnostic.ts";
import { nearest } from "../values/nearest.ts";
import { type Dated, datesOf } from "./dated.ts";
import { itemsOf, type Node, scalarOf } from "./node.ts";

export interface DayOfYear {
  readonly month: number;
  readonly day: number;
}

export type Schedule = "daily" | { readonly recurring: readonly DayOfYear[]; readonly once: readonly Day[] };

/** What a row says about the days on which its price changes. */
interface Timing {
  readonly definition:
    { readonly kind: "formula"; readonly formula: Dated<unknown> } | { readonly kind: "net" | "gross" | "text" };
  readonly schedule?: Schedule | undefined;
  readonly since?: Day | undefined;
  readonly until?: Day | undefined;
}

const MONTHS_APART = new Map([
  ["yearly", 12],
  ["half-yearly", 6],
  ["quarterly", 3],
  ["monthly", 1],
]);
const COMMON_YEAR = 2001;

export function readSchedule(node: Node): Schedule {
  if (node.kind === "scalar" && node.text === "daily") return "daily";
  const days = mapAll(itemsOf(node), (item): (DayOfYear | Day)[] => {
    const { text, span } = scalarOf(item);
    const apart = MONTHS_APART.get(text);
    if (apart) return Array.from({ length: 12 / apart }, (_, index) => ({ month: index * apart + 1, day: 1 }));
    const [, day, month] = (/^(\d\d?)\.(\d\d?)\.$/.exec(text) ?? /^(\d\d)\.(\d\d)$/.exec(text) ?? []).map(Number);
    if (day && month && dayOf(COMMON_YEAR, month, day)) return [{ month, day }];
    return [parseDay(text) ?? fail(notASchedule(text), span)];
  }).flat();
  if (days.length === 0) fail(notASchedule("[]"), node.span);
  const recurring = new Map(
    days.filter((each) => typeof each !== "string").map((each) => [each.month * 100 + each.day, each]),
  );
  return {
    recurring: [...recurring].sort(([a], [b]) => a - b).map(([, each]) => each),
    once: days.filter((each) => typeof each === "string").sort(),
  };
}

/** Whether the row's formula is computed for adjustment days, and not for the sheet's date. */
export function isScheduled(row: Timing): boolean {
  return row.definition.kind === "formula" && row.schedule !== undefined && row.schedule !== "daily";
}

/** The day for which the row is computed on a sheet of `day`; `undefined` before its first adjustment. */
export function lastAdjustment(row: Timing, day: Day): Day | undefined {
  return isScheduled(row) ? adjustmentsAround(row, day).findLast((each) => each <= day) : day;
}

export function adjustmentBefore(row: Timing, adjustedOn: Day): Day | undefined {
  return lastAdjustment(row, addDays(adjustedOn, -1));
}

/** The first adjustment after `day`, if the row has a schedule and is still in force then. */
export function nextAdjustment(row: Timing, day: Day): Day | undefined {
  if (!isScheduled(row)) return undefined;
  const next = row.since && day < row.since ? row.since : adjustmentsAround(row, day).find((each) => each > day);
  return next && row.until && next > row.until ? undefined : next;
}

/** All single adjustment days, and the recurring ones just before and after `day`, in order. */
function adjustmentsAround({ schedule, since, definition }: Timing, day: Day): Day[] {
  const { recurring = [], once = [] } = typeof schedule === "object" ? schedule : {};
  const [year, month, date] = [yearOf(day), monthOf(day), dayOfMonth(day)];
  const passed = recurring.filter((each) => (each.month - month || each.day - date) <= 0).length;
  return [
    ...[passed - 1, passed].flatMap((position) => {
      const each = recurring.at(position % recurring.length);
      return (each && dayOf(year + Math.floor(position / recurring.length), each.month, each.day)) ?? [];
    }),
    ...once,
    ...(since ? [since] : []),
    ...(definition.kind === "formula" ? datesOf(definition.formula) : []),
  ].sort();
}

/** As a tariff spells it. */
export function spellSchedule(schedule: Schedule): string | string[] {
  if (schedule === "daily") return schedule;
  const pad = (value: number): string => String(value).padStart(2, "0");
  return [...schedule.recurring.map(({ day, month }) => `${pad(day)}.${pad(month)}.`), ...schedule.once];
}

function notASchedule(text: string): Problem {
  const similar = nearest(text, [...MONTHS_APART.keys(), "daily"]);
  const choices = similar ?? "yearly, half-yearly, quarterly, monthly, daily";
  return {
    code: "not-a-schedule",
    message: { de: `„${text}“ ist kein Anpassungstermin.`, en: `"${text}" is not an adjustment day.` },
    hint: {
      de: `Schreiben Sie ${choices} oder eine Liste von Tagen wie [01.04., 01.10.].`,
      en: `Write ${choices}, or a list of days such as [01.04., 01.10.].`,
    },
  };
}
