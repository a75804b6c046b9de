/** Periods as people and spreadsheets write them, whole (`Okt 24`) or in parts (`2024` here, `Oktober` there). */
import { parseMonthName } from "../values/calendar-words.ts";
import { addDays, type Day, dayOf, dayOfMonth, monthOf, uncheckedDay, yearOf } from "../values/day.ts";
import { firstDay, lastDay, type Period, periodOf } from "../values/period.ts";
import { type TimeHeading, withoutFootnote } from "./words.ts";

export interface Time {
  readonly year?: number;
  readonly quarter?: number;
  readonly month?: number;
  readonly day?: number;
  /** The order of its parts is open, as in `01/02/2024`. It is read day first until the file settles it. */
  readonly maySwap?: boolean;
  /** Written like `24.10.01`, where the year could be at either end. */
  readonly hasShortYear?: boolean;
}

type Spelling = readonly [pattern: RegExp, read: (...parts: string[]) => Time | undefined];

const YEAR = String.raw`((?:19|20|21)\d\d)`;
const ANY_YEAR = String.raw`'?((?:19|20|21)?\d\d)`;
const MONTH = String.raw`(0?[1-9]|1[0-2])`;
// Not `\p{L}`: each use of it takes a millisecond to compile, and the months' names are known.
const NAME = String.raw`([a-zä]{3,9})\.?`;
const GAP = String.raw`[-/.,_ ]{0,3}`;
const ORDINAL = String.raw`(?:\.|st|nd|rd|th)?`;
const QUARTER_WORD = String.raw`(?:q|qu|qtr|quart|quartal|quarter|vj|vierteljahr)\.?`;
const QUARTER = String.raw`(${QUARTER_WORD}[- ]?0?[1-4]|(?:[1-4]|i{1,3}|iv)${ORDINAL} ?${QUARTER_WORD}|i{1,3}|iv)`;
const ROMAN = ["i", "ii", "iii", "iv"];

/** Two digits mean 1970 to 2069. */
const year = (text: string): number => Number(text) + (text.length > 2 ? 0 : Number(text) < 70 ? 2000 : 1900);
const quarter = (text: string): number =>
  Number(/\d+/.exec(text)?.[0] ?? ROMAN.indexOf(/^[iv]+/.exec(text)?.[0] ?? "") + 1);
const date = (y: string, m: string, d: string): Time => ({ year: year(y), month: Number(m), day: Number(d) });
const dayFirst = (d: string, m: string, y: string): Time => ({ ...date(y, m, d), hasShortYear: y.length === 2 });
const inEitherOrder = (d: string, m: string, y: string): Time => ({ ...dayFirst(d, m, y), maySwap: true });
const inMonth = (y: string, m: string): Time => ({ year: year(y), month: Number(m) });
const spelling = (pattern: string, read: Spelling[1]): Spelling => [new RegExp(`^${pattern}$`, "u"), read];

function named(name: string, rest: Time): Time | undefined {
  const month = parseMonthName(name);
  return month === undefined ? undefined : { ...rest, month };
}

const SPELLINGS: readonly Spelling[] = [
  spelling(`(?:jahr |year )?${YEAR}`, (y) => ({ year: year(y) })),
  spelling(String.raw`${YEAR}[-/.](\d\d?)[-/.](\d\d?)`, date),
  spelling(String.raw`(\d\d?)\. ?(\d\d?)\. ?${ANY_YEAR}`, dayFirst),
  spelling(String.raw`(\d\d?)/(\d\d?)/${ANY_YEAR}`, inEitherOrder),
  // Not `24-10-01`, which may start with the year.
  spelling(String.raw`(\d\d?)-(\d\d?)-${YEAR}`, inEitherOrder),
  spelling(`${YEAR}(?: ?[-/_] ?| |[- ]?m)${MONTH}`, inMonth),
  spelling(`${MONTH}(?: ?[-/.] ?| )${YEAR}`, (m, y) => inMonth(y, m)),
  spelling(String.raw`${MONTH}/(\d\d)`, (m, y) => inMonth(y, m)),
  spelling(`${QUARTER}${GAP}${ANY_YEAR}`, (q, y) => ({ year: year(y), quarter: quarter(q) })),
  spelling(`${ANY_YEAR}${GAP}${QUARTER}`, (y, q) => ({ year: year(y), quarter: quarter(q) })),
  spelling(`(?![iv]+$)${QUARTER}`, (q) => ({ quarter: quarter(q) })),
  spelling(`${NAME}${GAP}${ANY_YEAR}`, (name, y) => named(name, { year: year(y) })),
  spelling(`${YEAR}${GAP}${NAME}`, (y, name) => named(name, { year: year(y) })),
  spelling(String.raw`(\d\d?)${ORDINAL}${GAP}${NAME}${GAP}${ANY_YEAR}`, (d, name, y) => named(name, date(y, "", d))),
  spelling(String.raw`${NAME} (\d\d?)${ORDINAL},? ${YEAR}`, (name, d, y) => named(name, date(y, "", d))),
  spelling(NAME, (name) => named(name, {})),
];

/** These look like values, so only a heading makes them periods. */
const UNDER_ANY_HEADING: readonly Spelling[] = [
  spelling(String.raw`${YEAR}\.?(0[1-9]|1[0-2])`, inMonth),
  spelling(String.raw`${YEAR}(\d\d)(\d\d)`, date),
  spelling(String.raw`${YEAR}[.,]0`, (y) => ({ year: year(y) })),
  spelling(String.raw`([2-6]\d{4})(?:[.,]0+)?`, (serial) => timeOfDay(dayOfSerial(Number(serial)))),
];

const UNDER_HEADING: Record<TimeHeading, readonly Spelling[]> = {
  any: [],
  year: [spelling(ANY_YEAR, (y) => ({ year: year(y) }))],
  quarter: [
    spelling(String.raw`([1-4]|i{1,3}|iv)\.?`, (q) => ({ quarter: quarter(q) })),
    spelling(`([1-4])[-/.]${ANY_YEAR}`, (q, y) => ({ year: year(y), quarter: quarter(q) })),
    spelling(`${YEAR}[-/.]([1-4])`, (y, q) => ({ year: year(y), quarter: quarter(q) })),
  ],
  month: [
    spelling(String.raw`${MONTH}\.?`, (m) => ({ month: Number(m) })),
    spelling(String.raw`(0[1-9]|1[0-2])\.(\d\d)`, (m, y) => inMonth(y, m)),
    spelling(`${MONTH},${YEAR}`, (m, y) => inMonth(y, m)),
  ],
  day: [spelling(String.raw`([0-3]?\d)\.?`, (d) => ({ day: Number(d) }))],
};

const PLAIN_MONTH = new RegExp(`^${YEAR}-(0[1-9]|1[0-2])$`);
const LEAD_IN =
  /^(?:(?:gültig )?(?:ab|seit)|from|(?:mo|di|mi|do|fr|sa|so|mon|tue|wed|thu|fri|sat|sun|[a-z]+(?:tag|day)|mittwoch)\.?,?) /u;
const CLOCK = /(?:t|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:z|utc|uhr|[ap]m|[-+]\d\d:?\d\d)?$/;
/** Midnight in Germany, written in UTC: the date in it is the day before the one that is meant. */
const EVE_IN_UTC = /[t ]2[23]:00(?::00(?:\.0+)?)? ?(?:z|utc|\+00:?00)$/;
const NOT_FINAL = / \(?(?:vorl\.|vorläufig|geschätzt|prognose|provisional)\)?$/;
const RANGE = /^(\d+\.\d+\.\d+) ?(?:-|bis) ?(\d+\.\d+\.\d+)$/;
const LONGEST_SPELLING = 60;

export function readTime(cell: string, heading?: TimeHeading): Time | undefined {
  if (cell === "" || cell.length > LONGEST_SPELLING) return undefined;
  // Most cells are values or plain months.
  if (!heading && /^[\d.]+,\d+$/.test(cell)) return undefined;
  if (PLAIN_MONTH.test(cell)) return inMonth(cell.slice(0, 4), cell.slice(5));
  const lower = withoutFootnote(cell)
    .toLowerCase()
    .replace(/[‐-―−]/g, "-");
  const hasClock = lower.includes(":");
  if (hasClock && EVE_IN_UTC.test(lower)) return undefined;
  const dated = lower.replace(LEAD_IN, "");
  const text = (hasClock ? dated.replace(CLOCK, "") : dated).replace(NOT_FINAL, "");
  if (startsWithOtherWord(text)) return undefined;
  const [, from, to] = RANGE.exec(text) ?? [];
  if (from && to) return wholePeriod(readTime(from), readTime(to));
  for (const [pattern, read] of heading ? [...UNDER_HEADING[heading], ...SPELLINGS, ...UNDER_ANY_HEADING] : SPELLINGS) {
    const match = pattern.exec(text);
    const time = match && read(...match.slice(1));
    if (time) return time;
  }
  return undefined;
}

/** Spares headings and notes the trial of every spelling. */
function startsWithOtherWord(text: string): boolean {
  const word = /^(?!q|v[ij]|i[ivq]|jahr|year)[a-zä]{2,}/.exec(text)?.[0];
  return word !== undefined && parseMonthName(word) === undefined;
}

/** The month, quarter or year that runs from one day to the other, if there is one. */
function wholePeriod(from: Time = {}, to: Time = {}): Time | undefined {
  const { year, month = 0 } = from;
  return [{ year, month }, { year, quarter: Math.ceil(month / 3) }, { year }].find((time) => {
    const period = periodOfTime(time);
    return period && firstDay(period) === periodOfTime(from) && lastDay(period) === periodOfTime(to);
  });
}

/** The finest period that the parts give; `undefined` if the year is missing or there is no such day. */
export function periodOfTime({ year, quarter, month, day }: Time): Period | undefined {
  if (year === undefined || (day !== undefined && month === undefined)) return undefined;
  const first = dayOf(year, month ?? (quarter ?? 1) * 3 - 2, day ?? 1);
  return first && periodOf(first, day ? "day" : month ? "month" : quarter ? "quarter" : "year");
}

/** Spreadsheets count days from the end of 1899. Counts before 1950 are values that got a date's format by mistake. */
export function dayOfSerial(serial: number): Day | undefined {
  return serial > 18_263 && serial < 100_000 ? addDays(uncheckedDay(1899, 12, 30), serial) : undefined;
}

function timeOfDay(day: Day | undefined): Time | undefined {
  return day && { year: yearOf(day), month: monthOf(day), day: dayOfMonth(day) };
}
