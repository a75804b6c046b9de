/** Who publishes the old sheet, what it sells, and from which day. */
import { statutoryRate } from "../engine/vat.ts";
import { type Sector, SECTOR_DATA, SECTORS } from "../tariff/sector.ts";
import { Amount } from "../values/amount.ts";
import { parseMonthName } from "../values/calendar-words.ts";
import { type Day, dayOf, yearOf } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { allPassages, type OldSheet, type Passage, type Replacement } from "./old-sheet.ts";
import { commonest } from "./read/layout.ts";
import * as problems from "./problems.ts";
import { ask, type Question } from "./question.ts";

export interface Facts {
  readonly title: string;
  readonly supplier: string;
  readonly sector: Sector;
  readonly day: Day;
  /** The VAT rates that can hold on that day, the sector's first. */
  readonly rates: readonly Amount[];
  /** Helpers in place of the sheet's date. */
  readonly replacements: readonly Replacement[];
  readonly questions: readonly Question[];
}

/** `today` stands in for a date that the sheet does not give. */
export function readFacts(sheet: OldSheet, today: Day): Facts {
  const passages = allPassages(sheet);
  const text = passages.map((passage) => passage.text).join("\n");
  const heading = sheet.blocks.find((block) => block.kind === "heading");
  const title = heading?.depth === 0 ? heading.passage.text.replace(/\s+/g, " ") : "Preisblatt";
  const supplier = supplierIn(text);
  const withoutName = (words: string): string => (supplier ? words.replaceAll(supplier, "") : words);
  const sector = sectorIn(withoutName(title), withoutName(text));
  const dates = passages.flatMap(datesIn);
  const ofPrices = dates.filter(isOfThePrices);
  const starts = ofPrices.filter(({ before }) => STARTS.test(before));
  // A date beside the title is the sheet's own. Below it, older prices often stand before the current ones.
  const isInTitle = (date: PrintedDay): boolean =>
    passages.indexOf(date.passage) < sheet.letterhead.length + TITLE_LINES;
  const stated = starts.find(isInTitle) ?? starts.toSorted((a, b) => a.day.localeCompare(b.day)).at(-1);
  const isAhead = ({ day, before, passage }: PrintedDay): boolean =>
    !!stated && day > stated.day && /\bab (?:dem )?$/i.test(before) && /\d,\d\d/.test(passage.text);
  const other = starts.find(({ day }) => day !== stated?.day) ?? dates.find(isAhead);
  const usual = commonest(ofPrices, ({ day }) => day);
  const likely = stated ?? ofPrices.find(({ day }) => day === usual);
  const day = likely?.day ?? dayOf(Number(/\b20\d\d\b/.exec(title)?.[0] ?? 0), 1, 1) ?? today;
  const same = dates.filter((date) => date.day === day);
  const isSure =
    stated ?? (same.length > 2 || (same.length === dates.length && /(?:ab|Stand:?) $/i.test(likely?.before ?? "")));
  const classes = [SECTOR_DATA[sector ?? "heat"].vat ?? "standard", "standard", "reduced"] as const;
  const rates = classes.flatMap((each) => (each === "none" ? [] : (statutoryRate(each, day) ?? [])));
  // A sheet may have outlived the rate that it prints, or name the next one too.
  const others = ["19", "16"]
    .filter((rate) => new RegExp(String.raw`\b${rate}(?:,0+)? ?%`).test(text))
    .map((rate) => Amount.of(rate));
  const bare = title.replace(/[\s,(–-]*(?:gültig|stand|ab)\b[^\d]{0,8}\d.*/i, "");
  // Next year's sheet must not bear this one's year, nor a further network's this one's title.
  const lasting = bare.replace(new RegExp(` ${yearOf(day)}$`), "");
  const isPlain = heading?.depth === 0 && /^[\p{L}\d ,.–-]+$/u.test(bare) && heading.passage.text.startsWith(bare);
  const source = lasting === bare ? "{{title}}" : "{{title}} {{year}}";
  const titles = isPlain ? [{ passage: heading.passage, start: 0, end: bare.length, source }] : [];
  // A calendar year's end moves on with the date. Any other end would go stale.
  const ends = dates.filter(
    ({ before }, at) => /\d (?:bis(?: zum)?|[-–]) $/.test(before) && dates[at - 1]?.day === day,
  );
  const years = ends.filter(
    (end) => day.endsWith("01-01") && end.day === `${yearOf(day)}-12-31` && end.end - end.start > 8,
  );
  const yearEnds = years.map(({ passage, end }) => ({ passage, start: end - 4, end, source: "{{year}}" }));
  return {
    title: lasting || "Preisblatt",
    supplier: supplier ?? "Name des Versorgers",
    sector: sector ?? "heat",
    day,
    rates: groupBy([...rates, ...others], String).map(([rate]) => rate),
    replacements: [...same.filter(isOfThePrices), ...titles, ...yearEnds],
    questions: [
      ...(supplier ? [] : [problems.NO_SUPPLIER]),
      ...(sector ? [] : [problems.NO_SECTOR]),
      ...ends.filter((end) => !years.includes(end)).map((end) => ask(problems.TYPED_END, end.passage, end)),
      ...(other ? [ask(problems.TWO_DAYS, other.passage, other)] : []),
      ...(isSure ? [] : [likely ? ask(problems.unsureDay(day), likely.passage, likely) : problems.unsureDay(day)]),
    ],
  };
}

const TITLE_LINES = 5;

const WORD = String.raw`\p{Lu}[\p{L}.-]*`;
const UTILITY = String.raw`(?=\p{Lu})\p{L}*(?:werke|verband|versorgung|betriebe)`;
const FIRM = new RegExp(
  String.raw`(?<!\p{L})(?<article>[dD]e[rn] )?(?<name>${WORD}(?: (?:${WORD}|und|&|am|an der|im)){0,6} (?:GmbH(?: (?:&|und) Co\.? KG)?|mbH|AG|KG|eG|SE|AöR|KU))(?!\p{L})`,
  "gu",
);
const PUBLIC_BODY = new RegExp(
  String.raw`(?<name>(?:${UTILITY.replace("|versorgung", "")}|Gemeinde|Stadt) (?:Bad )?\p{Lu}[\p{L}-]+)`,
  "gu",
);
const LEAD_IN =
  /^(?:.*\p{Ll}{4}\. |(?:Die|Der|Ihre?|Preis\p{L}*|Bekannt\p{L}*|Herausgeber|Allgemeine) )+|^.* (?=(?:Stadt|Gemeinde)werke )/u;

function supplierIn(text: string): string | undefined {
  const [firms = [], bodies = []] = [FIRM, PUBLIC_BODY].map((pattern) =>
    Array.from(text.matchAll(pattern), ({ groups }) => ({
      name: groups?.name?.replace(LEAD_IN, "") ?? "",
      isDeclined: groups?.article !== undefined,
    })).filter(({ name }) => name.includes(" ") && !/bank|sparkasse|Exchange/i.test(name)),
  );
  // "der Musterstädtischen Wärme GmbH" is the same firm, in another case.
  const [same] = groupBy(firms.length > 0 ? firms : bodies, ({ name }) => name.replace(/en /g, "e ")).sort(
    (a, b) => b.length - a.length,
  );
  return (same?.find(({ isDeclined }) => !isDeclined) ?? same?.[0])?.name;
}

const TITLE_WEIGHT = 20;

function sectorIn(title: string, text: string): Sector | undefined {
  const [best] = SECTORS.map((sector) => {
    const pattern = new RegExp(
      String.raw`(?<!\p{L})(?:${SECTOR_DATA[sector].words})(?!pumpe|strom|speicher|t\b|se\b)`,
      "giu",
    );
    const count = (words: string): number => words.match(pattern)?.length ?? 0;
    // A heat sheet speaks of the gas that it burns, and a gas sheet hardly of heat.
    return { sector, score: (TITLE_WEIGHT * count(title) + count(text)) * (sector === "heat" ? 2 : 1) };
  }).sort((a, b) => b.score - a.score);
  return best && best.score > 0 ? best.sector : undefined;
}

interface PrintedDay {
  readonly passage: Passage;
  readonly start: number;
  readonly end: number;
  readonly day: Day;
  readonly before: string;
  readonly source: string;
}

const DATE = /(?<![\d.])(\d\d?)\. ?(?:(\d\d?)\. ?|(\p{L}{3,9})\.? )(\d{4}|(?<=\.)\d\d)(?!\.?\d)/gu;
const STARTS =
  /(?:gültig(?:keit)?|geltend?|gilt|Preis\p{L}*|in Kraft|mit Wirkung):? \(?(?:ab|vom|zum|seit|am)(?: dem)?:? $|Preiss?tand:? $/iu;

function datesIn(passage: Passage): PrintedDay[] {
  return Array.from(passage.text.matchAll(DATE)).flatMap(
    ({ 0: all, 1: first, 2: month, 3: name, 4: year = "", index }) => {
      const day = dayOf(
        Number(year.padStart(4, "20")),
        name ? (parseMonthName(name) ?? 0) : Number(month),
        Number(first),
      );
      const before = passage.text.slice(0, index).replace(/\s/g, " ");
      const source = name ? "{{date}}" : "{{shortDate}}";
      return day ? [{ passage, start: index, end: index + all.length, day, before, source }] : [];
    },
  );
}

/** The day of a base value, or on which a law began, stays when the prices move on. */
function isOfThePrices({ before, passage }: PrintedDay): boolean {
  const isPast = /basis|ausgangs|erstmal|vertrags(?:ab)?schluss/i.test(before.slice(-100));
  const isProse = passage.text.length > 80;
  return !isPast && (!isProse || STARTS.test(before) || /(?:zum|Stand:?) $/.test(before));
}
