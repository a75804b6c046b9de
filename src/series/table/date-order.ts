/** Settles what a line of dates means, from the line as a whole. What it cannot settle keeps `maySwap`. */
import { daysInMonth } from "../../values/day.ts";
import type { Time } from "../time.ts";
import type { TimeHeading } from "../words.ts";

type Times = readonly (Time | undefined)[];

export function settleDates(times: Times, heading: TimeHeading | undefined): Times {
  return asHeaded(withYearLast(inOrder(times, heading)), heading);
}

const isLastDay = ({ year = 0, month = 0, day }: Time): boolean => day === daysInMonth(year, month);

/** `25.06.01` may be a day of 2001 or of 2025. */
function mayStartWithYear(time: Time): boolean {
  const { year = 0, day = 0, hasShortYear = false } = time;
  return hasShortYear && year > 2000 && year <= 2031 && (day >= 20 || year === 2001) && !isLastDay(time);
}

/** Such a date ends with its year only if the line has a clear date of that year, or of one next to it. */
function withYearLast(times: Times): Times {
  const clear = new Set(times.map((time) => time && !mayStartWithYear(time) && time.year));
  const isSettled = ({ year = 0 }: Time): boolean => [year - 1, year, year + 1].some((each) => clear.has(each));
  return times.map((time) => (time && mayStartWithYear(time) && !isSettled(time) ? { ...time, maySwap: true } : time));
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

/** Read the other way, these would all be days in January. A heading for months rules that out, as does a run over New Year. */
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
