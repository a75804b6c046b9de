/** Settles what a line of dates means, from the line as a whole. What it cannot settle keeps `maySwap`. */
import { type Day, dayOf, dayOfMonth, daysBetween, daysInMonth } from "../../values/day.ts";
import type { Time, TimeHeading } from "../time.ts";

type Times = readonly (Time | undefined)[];

export function settleDates(times: Times, heading: TimeHeading | undefined): Times {
  const ordered = inOrder(times, heading);
  const short = ordered.filter((time) => time !== undefined).filter(({ hasShortYear }) => hasShortYear);
  if (!mayStartWithYear(short)) return asHeaded(short.length > 0 ? withStraysOpen(ordered) : ordered, heading);
  return ordered.map((time) => (time?.hasShortYear ? { ...time, maySwap: true } : time));
}

const MOST_YEARS_BETWEEN_DATES = 5;

/** `25.06.01` lies decades before `01.03.24`, but right beside it when read from the other end. */
function withStraysOpen(times: Times): Times {
  const years = [...new Set(times.flatMap((time) => time?.year ?? []))].sort((one, other) => one - other);
  const afterGap = years.findLast((year, at) => year - (years[at - 1] ?? year) > MOST_YEARS_BETWEEN_DATES) ?? 0;
  return times.map((time) => {
    const { year = 0, day = 0, hasShortYear } = time ?? {};
    const isStray = hasShortYear && year >= 2001 && year < afterGap && 2000 + day >= afterGap - 1;
    return isStray ? { ...time, maySwap: true } : time;
  });
}

const isLastDay = ({ year = 0, month = 0, day }: Time): boolean => day === daysInMonth(year, month);

/** `01.10.24` is German, but `24.10.01` above `24.11.01` makes the better series when read from the year. */
function mayStartWithYear(times: readonly Time[]): boolean {
  if (times.every(({ day }) => day === 1) || times.every(isLastDay)) return false;
  // From the year, `15.03.24` above `15.04.25` would be an old series whose days all happen to look like recent years.
  if (times.every(({ year = 0, day = 0 }) => year >= 2020 && day < 20)) return false;
  const asRead = times.flatMap(({ year = 0, month = 0, day = 0 }) => dayOf(year, month, day) ?? []);
  const reversed = times.map(({ year = 0, month = 0, day = 0 }) => dayOf(2000 + day, month, year % 100));
  if (!reversed.every((day) => day !== undefined)) return false;
  const days = [...new Set(reversed)];
  const isInOrder = [days, days.toReversed()].some((each) => each.join() === days.toSorted().join());
  return isInOrder && (days.every((day) => dayOfMonth(day) === 1) || lengthOf(days) < lengthOf(asRead));
}

function lengthOf(days: readonly Day[]): number {
  const [first, ...later] = days.toSorted();
  return first ? daysBetween(first, later.at(-1) ?? first) : 0;
}

const swapped = (time: Time): Time => ({ ...time, month: time.day, day: time.month });

/** `01/02/2024` is read the one way that fits all dates of its line. */
function inOrder(times: Times, heading: TimeHeading | undefined): Times {
  const open = times.filter((time) => time?.maySwap === true).filter((time) => time !== undefined);
  if (open.length === 0) return times;
  const readings = [(time: Time): Time => time, swapped];
  const possible = readings.filter((read) => open.every((time) => (read(time).month ?? 0) <= 12));
  const fitting = possible.length === 1 ? possible : possible.filter((read) => areFirstDays(open.map(read), heading));
  const read = fitting.length === 1 ? fitting[0] : undefined;
  return times.map((time) => {
    if (!time?.maySwap) return time;
    return read || time.day === time.month ? { ...(read?.(time) ?? time), maySwap: false } : time;
  });
}

/** The other reading would be days of January only: a heading that says months rules it out, as does a run over New Year. */
function areFirstDays(times: readonly Time[], heading: TimeHeading | undefined): boolean {
  if (!times.every(({ day }) => day === 1)) return false;
  if (heading === "month" || heading === "quarter") return true;
  const months = [...new Set(times.map(({ year = 0, month = 0 }) => year * 12 + month))];
  const isRun = Math.max(...months) - Math.min(...months) + 1 === months.length;
  return isRun && months.length > 2 && new Set(times.map(({ year }) => year)).size > 1;
}

/** Under `Quartal` or `Jahr`, first or last days stand for the whole quarter or year. */
function asHeaded(times: Times, heading: TimeHeading | undefined): Times {
  if (heading !== "quarter" && heading !== "year") return times;
  const months = heading === "quarter" ? 3 : 12;
  const isFirst = ({ month = 0, day = 1 }: Time): boolean => month % months === 1 && day === 1;
  const isLast = (time: Time): boolean =>
    (time.month ?? 0) % months === 0 && (time.day === undefined || isLastDay(time));
  const dates = times.filter((time) => time !== undefined).filter(({ year, month }) => year && month);
  if (dates.some(({ maySwap }) => maySwap) || !(dates.every(isFirst) || dates.every(isLast))) return times;
  return times.map((time) => {
    if (!time?.year || !time.month) return time;
    return heading === "year" ? { year: time.year } : { year: time.year, quarter: Math.ceil(time.month / 3) };
  });
}
