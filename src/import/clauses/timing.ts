/** When prices change, and which months of an index count, from the sentences that say so. */
import { monthName, parseMonthName } from "../../values/calendar-words.ts";

const MONTH = "Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember";
const DAY = String.raw`(?<![\d.])(\d\d?)\. ?(?:(\d\d)\.?|(${MONTH}))(?!\.?(?: ?\d{4}|\d| des [Vv]or))`;
const DAYS = new RegExp(
  String.raw`(?<!bis |spätestens )(?:zum|am|ab(?: dem)?|per) (?:${DAY}(?:,| und| bzw\.| sowie)?(?: zum)? ?)+`,
  "g",
);
const CHANGES =
  /angepasst|Anpassung|anpass|änder[nt]|Änderung|Bildung|bildet sich|neu (?:be|er|fest)|lich neu|Neuberechnung/i;
const STARTS: Readonly<Record<string, string>> = {
  "01.01.": "yearly",
  "01.01. 01.07.": "half-yearly",
  "01.01. 01.04. 01.07. 01.10.": "quarterly",
};
const RHYTHMS: Readonly<Record<string, RegExp>> = {
  "half-yearly": /(?:halbjährlich|jede[ns] (?:Kalender)?[hH]albjahr(?:es)?)\b/,
  quarterly: /(?:vierteljährlich|quartalsweise|jede[ns] (?:Kalender)?[qQ]uartals?)\b/,
};

const twoDigits = (count: number | string): string => String(count).padStart(2, "0");

/** The recurring days that a sentence names, such as `01.04.`. */
function daysIn(sentence: string): string[] {
  const days = (sentence.match(DAYS) ?? []).flatMap((list) => Array.from(list.matchAll(new RegExp(DAY, "g"))));
  const [, months = ""] = /Rechnungsmonat ((?:\d\d?(?:, | und )?)+)/.exec(sentence) ?? [];
  return [
    ...days.map(
      ([, day = "", month, name = ""]) => `${twoDigits(day)}.${month ?? twoDigits(parseMonthName(name) ?? 0)}.`,
    ),
    ...(months.match(/\d+/g) ?? []).map((month) => `01.${twoDigits(month)}.`),
  ];
}

export function adjustIn(sentences: readonly string[]): string | string[] | undefined {
  const telling = sentences.filter(
    (sentence) =>
      CHANGES.test(sentence) &&
      /preis|entgelt|anpassung/i.test(sentence + (/^(?:Er|Sie) /.test(sentence) ? "preis" : "")),
  );
  const days = [...new Set(telling.flatMap(daysIn))].sort((a, b) => a.slice(3).localeCompare(b.slice(3)));
  const text = telling.join(" ");
  const [starts, rhythm] = Object.entries(STARTS).find(([, each]) => RHYTHMS[each]?.test(text)) ?? [];
  // A rhythm that begins on another day, or that skips years, is left to a person.
  if (/alle \S+ Jahre|zweijähr/.test(text)) return undefined;
  if (starts && days.length < 2) return starts.includes(days[0] ?? "") ? rhythm : undefined;
  if (days.length > 0) return STARTS[days.join(" ")] ?? days;
  return /monatlich (?:angepasst|neu)|sich monatlich|erfolgt monatlich/.test(text) ? "monthly" : undefined;
}

/** Months are counted from January of the year 0, or of the adjustment's year if the sheet names no year. */
interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly isDated: boolean;
}

const PERIOD_OR_YEAR = new RegExp(
  String.raw`(?<month>${MONTH})|(?<quarter>[1-4]|IV|I{1,3})\. (?:Quartal|Vierteljahr)(?!esaus)|(?<whole>Jahres(?:durchschnitt|mittel))|` +
    String.raw`(?<![\d.-])(?<year>(?:19|20)\d\d)(?! ?=|[\d-]\d)|(?<back2>[vV]or-?vor|vorletzt)|` +
    String.raw`(?<back1>Vorjahr|vorher|voran|voraus|vergangen|(?:letzt|vorig)en (?:Kalender)?[jJ]ahr)|` +
    String.raw`(?<back0>(?:laufenden|aktuellen|selben|gleichen) (?:Kalender)?[jJ]ahr|im Jahr de|(?:Anpassungs|Abrechnungs|Liefer)jahr)`,
  "g",
);

const ADJUSTMENT_DAY = new RegExp(String.raw`(?:zum|ab|am) \d\d?\. ?(?:${MONTH})(?! des Vor)(?: \d{4})?`, "g");

function stretchIn(statement: string): Stretch | undefined {
  const text = statement
    .replace(/\b0?1\.(\d\d)\.(?= des Vor)/g, (_, month: string) => monthName(Number(month)))
    .replace(ADJUSTMENT_DAY, "");
  const shift = /Folgejahres/.test(text) ? -1 : 0;
  const periods: [first: number, last: number][] = [];
  let [placed, isDated] = [0, false];
  for (const { groups = {} } of text.matchAll(PERIOD_OR_YEAR)) {
    const { month, quarter, whole, year, back1, back2 } = groups;
    const number =
      parseMonthName(month ?? "") ?? 3 * (["I", "II", "III", "IV"].indexOf(quarter ?? "") + 1 || Number(quarter));
    if (whole) periods.push([0, 11]);
    else if (month ?? quarter) periods.push([number - (month ? 1 : 3), number - 1]);
    else if (placed < periods.length) {
      // A year holds for the periods named since the last one. "Oktober bis September" begins a year earlier.
      const start = 12 * (year ? Number(year) : shift - (back2 ? 2 : back1 ? 1 : 0));
      const open = periods.splice(placed);
      const end = open.at(-1)?.[1] ?? 0;
      periods.push(
        ...open.map(([from, to]): [number, number] =>
          from > end ? [from + start - 12, to + start - 12] : [from + start, to + start],
        ),
      );
      [placed, isDated] = [periods.length, year !== undefined];
    }
  }
  const [first, last] = [periods[0]?.[0], periods.at(-1)?.[1]];
  const hasGap =
    periods.length > 2 &&
    periods.some(([from], at) => at % 2 === 0 && at > 0 && from !== (periods[at - 1]?.[1] ?? 0) + 1);
  if (first === undefined || last === undefined || placed < periods.length || hasGap) return undefined;
  return last < first || last - first > 36 ? undefined : { first, last, isDated };
}

function spell({ first, last, isDated }: Stretch): string {
  const year = (month: number): string => {
    const count = Math.floor(month / 12);
    return isDated ? String(count) : count === 0 ? "x" : `x${count}`;
  };
  const month = (count: number): string => `${twoDigits((((count % 12) + 12) % 12) + 1)}/${year(count)}`;
  if (first % 12 === 0 && last === first + 11) return year(first);
  return first === last ? month(first) : `${month(first)} .. ${month(last)}`;
}

/** One sentence may give several indices or days a window each. */
export const statementsOf = (sentences: readonly string[]): string[] =>
  sentences.flatMap((sentence) => sentence.split(/; |(?<=[jJ]ahr(?:es|s)?),? (?:und |sowie )?(?=für |zum \d)/));

/** The months in which a base value was measured. */
export function datedWindowIn(statements: readonly string[]): string | undefined {
  const stretch = statements.map(stretchIn).find((each) => each?.isDated);
  return stretch && spell(stretch);
}

/** Windows for several days of the year must be one window when counted from each day's month. */
export function windowIn(statements: readonly string[]): string | undefined {
  const found = statements.flatMap((statement) => {
    const stretch = stretchIn(statement);
    return stretch && !stretch.isDated ? [{ stretch, month: Number(daysIn(statement)[0]?.slice(3, 5)) - 1 }] : [];
  });
  const inYears = new Set(found.map(({ stretch }) => spell(stretch)));
  const inMonths = new Set(
    found.map(({ stretch: { first, last }, month }) =>
      [...new Set([first, last])].map((each) => `m-${month - each}`).join(" .. "),
    ),
  );
  const [window, other] = inYears.size > 1 ? inMonths : inYears;
  return other === undefined && !/NaN|--/.test(window ?? "") ? window : undefined;
}
