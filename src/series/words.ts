/** The German and English words by which a table explains itself. */
import type { PeriodUnit } from "../values/period.ts";

/** What the heading of a column of periods says about them. Under one, bare numbers such as `10` are periods too. */
export type TimeHeading = PeriodUnit | "any";

export type Words = Pick<RegExp, "test">;

/** For a pattern in small letters. With the flag `i` it would take several times as long to compile, on each run. */
function inAnyCase(pattern: RegExp | string): Words {
  const small = new RegExp(pattern);
  return { test: (text) => small.test(text.toLowerCase()) };
}

const whole = (words: string): Words => inAnyCase(`^(?:${words})[.:]?$`);

const TIME_HEADINGS: readonly (readonly [TimeHeading, Words])[] = [
  ["year", whole("(?:berichts|kalender|liefer)?jahre?|years?")],
  ["quarter", whole("(?:berichts|liefer)?quartale?|quarters?|vierteljahr")],
  ["month", whole("(?:berichts|kalender|liefer)?monate?|months?|monat ?/ ?jahr|jahr ?[-/]? ?monat")],
  ["day", whole("tag|day")],
  ["any", whole("(?:berichts)?zeit(?:raum|punkt)?|periode?|time(?:[_ ]period|stamp)?|datum|date|(?:stich|handels)tag")],
  ["any", whole("(?:gültig[_ ])?(?:ab|von|seit)|(?:valid[_ ])?from")],
];

export function timeHeadingOf(cell: string): TimeHeading | undefined {
  const bare = withoutFootnote(cell).replace(/ ?\(.*\)$/, "");
  return TIME_HEADINGS.find(([, pattern]) => pattern.test(bare))?.[0];
}

/** Heads a column that says which series a row belongs to. */
export const NAME_HEADING = whole(
  "(?:zeit|index)?reihe|series?|name|bezeichnung|label|index|indikator|indicator|variable|produkt|product|einheit|unit",
);
/** Like `NAME_HEADING`, even where the cells are digits. */
export const CODE_HEADING = whole("code|schlüssel|key|(?:zeit|index)?reihe|series");
export const BASE_HEADING = whole("(?:index)?basis(?:jahr)?|(?:index[_ ])?base(?:[_ ]year)?");
const COUNTER = "(?:lfd\\.? ?)?nr|pos|id|#|no";
export const COUNTER_HEADING = whole(COUNTER);
/** Heads a column that holds neither values nor names. */
export const REMARK_HEADING = whole(
  `(?:be|an)merkung(?:en)?|kommentar|hinweise?|notiz(?:en)?|quelle|notes?|remarks?|comments?|source|status|stand|wochentag|(?:gültig )?bis|flag|weekday|${COUNTER}`,
);
/** Heads values without saying which, so that the title, sheet or file names the series. */
export const GENERIC_HEADING = whole(
  "(?:index)?werte?|index(?:stand)?|preis|betrag|kurs|(?:obs_)?values?|price|amount",
);

/** Labels a row or column that is worked out from the others, or says something about them. It is passed over. */
export const ASIDE = inAnyCase(
  "^(?:[ø⌀∅σ©#]|\\*|\\d\\) |(?:(?:jahres(?:- ?)?|quartals|zwischen|gesamt|arithm\\S* |\\d+-monats-?)?(?:mittel(?:wert)?|durchschnitt[a-zäöüß]*|summe)" +
    "|(?:ins)?gesamt|ergebnis|(?:grand |sub)?total|sum|(?:annual )?(?:mean|average)|avg|min(?:imum)?|max(?:imum)?|anzahl|count" +
    "|basis(?:jahr|wert)?|base|gewicht[a-zäöüß]*|wägung[a-zäöüß]*|weights?|veränderung[a-zäöüß]*|change" +
    "|quellen?|sources?|stand|created|erstellt|exportiert|exported|hinweis|note|seite|page)(?![a-zß-öø-ÿ]))",
);

export const RATE_OF_CHANGE = inAnyCase(
  /veränd(?:erung|\.)|(?:änderungs|inflations|teuerungs)rate|\bchanges?\b|(?:zum|gegenüber|gg[üu]?\.?) vor(?:jahr|monat|quartal)|^ch\d{4}$/,
);
/** Says so even without a unit, which `Veränderung der Preise` does not. */
export const RATE_AS_TITLE = inAnyCase(/^(?:veränderung\S* (?:zum|gegenüber) |(?:annual|monthly) change|change on )/);

/** The flags of GENESIS, and the words that people use for them. */
export const FLAG = whole("[eprsv]|\\(\\)|vorl(?:äufig)?|endg(?:ültig)?|geschätzt|provisional|estimated|final");
export const PROVISIONAL = whole("\\(?(?:[psv]|vorl\\.?|vorläufig)\\)?");
/** The same within a remark or footnote. */
export const SAYS_PROVISIONAL = inAnyCase(
  /(?<!nicht (?:mehr )?|not )(?:vorl(?:\.|äufig|aeufig)|geschätzt|schätzung|prognose|provisional|preliminary|estimate|forecast)/,
);

/** Stands where there is no value. None of these is a zero. */
export const PLACEHOLDER =
  /^(?:\.{1,3}|…|[-–—]{1,3}|[x/?:]|n\/?a|N\/?A|n\. ?[av]\.?|k\. ?[aA]\.?|NaN|nan|null|NULL|None)$/;

/** Those of them that promise a value. A dash or a single dot says that there is none. */
export const TO_COME = /^(?:\.{2,3}|…|[?:])$/;

const MONEY = "€|euro?|ct|cent|\\$|usd";
const PER = "[kmg]wh|kw|t(?: ?co[2₂])?|hl|l|100 ?l|kg|m[3³]|h|std\\.?|stunde|monat|a|jahr";
const RELATIVE = "%|prozent|percent|punkte|pkt\\.?";
export const UNIT = `(?:(?:${MONEY})(?: ?(?:/|je|pro) ?(?:${PER}))*|${RELATIVE})`;
/** Far cheaper to compile than a pattern with `UNIT` in it, and most headings fail it. */
export const MAY_HAVE_UNIT = inAnyCase(`${MONEY}|${RELATIVE}`);

export function withoutFootnote(text: string): string {
  return text.replace(/(?<=\S) ?(?:\*+\)?|⁽?(?<!m)[⁰¹²³⁴-⁹]+[⁾)]?|†|\[\d\]| \(\d\)|(?<!\([^)]*) [\da-c]\))$/u, "");
}
