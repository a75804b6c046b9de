/** The names of a series, and when a tariff's spelling fits one. A code fits only whole: `CC13-0455` is not `CC13-04550`. */
import { oncePer } from "../values/cache.ts";
import { RATE_OF_CHANGE, MAY_HAVE_UNIT, UNIT, withoutFootnote } from "./words.ts";

/** One thing that is said of a series: its product, its region or its measure. */
export interface Facet {
  readonly code?: string | undefined;
  readonly label?: string | undefined;
  /** The heading in full, with unit and base year. */
  readonly heading?: string | undefined;
  readonly isMeasure?: boolean;
}

export interface Heading {
  readonly facet: Facet | undefined;
  readonly base: string | undefined;
  readonly unit: string | undefined;
}

/** In print, the digits of a product's code come in groups: `GP19-3522 22`. */
const SPACED_CODE = String.raw`GP ?\d\d-\d{2,4}(?: \d{1,3}(?![^ :,)\]]))+`;
const CENTRAL_BANK_KEY = String.raw`[A-Z][A-Z\d]{1,5}\.[ABDHMQW](?:\.[A-Z\d_]+){3,}`;
const CODE = String.raw`(?:${SPACED_CODE}|${CENTRAL_BANK_KEY}|(?=\S*\d)[A-Z]{2,}\d*-[A-Z\d][A-Z\d.-]*)`;
const ONLY_CODE = new RegExp(`^${CODE}$`);
const CODE_FIRST = new RegExp(`^(${CODE})(?:[:,]? (?:[-–] )?(.+))?$`);
const CODE_LAST = new RegExp(String.raw`^(.+?),? [(\[]?(${CODE})[)\]]?$`);
const BASE =
  /[,;]? ?[([]?(?:(?:basis(?:jahr)?|base(?: year)?):? ((?:19|20)\d\d)(?: ?= ?100)?|((?:19|20)\d\d) ?= ?100)(?!\d)[)\]]?/i;
/** Far cheaper to compile than `BASE`. */
const MAY_HAVE_BASE = /100|[bB][aA][sS]/;
const UNIT_LAST = new RegExp(
  String.raw`(?:(?:^|,? )(?:in )?(${UNIT})| ?[(\[](?:in )?\(?(${UNIT})\)?[)\]]|^in \((%)\))$`,
  "i",
);
const LONGEST_HEADING = 500;

export const isCode = (text: string): boolean => ONLY_CODE.test(text);

/** Takes `CC13-77 Wärmepreisindex (2020=100)` or `Erdgas in ct/kWh` apart. */
export function readHeading(cell: string): Heading {
  const heading = cell.slice(0, LONGEST_HEADING);
  const base = baseIn(heading);
  const bare = withoutFootnote(heading);
  const withUnit = withoutFootnote((base ? bare.replace(BASE, "") : bare).trim());
  const [ending, ...units] = (MAY_HAVE_UNIT.test(withUnit) && UNIT_LAST.exec(withUnit)) || [];
  const name = ending === undefined ? withUnit : withUnit.slice(0, -ending.length).replace(/^in$/, "");
  const [first, last] = [CODE_FIRST.exec(name), CODE_LAST.exec(name)];
  const [code, label] = first ? [first[1], first[2]] : last ? [last[2], last[1]] : [undefined, name];
  return { facet: name ? { code, label, heading } : undefined, base, unit: units.find(Boolean) };
}

export function baseIn(text: string): string | undefined {
  const [, worded, bare] = (MAY_HAVE_BASE.test(text) && BASE.exec(text)) || [];
  const year = worded ?? bare;
  return year && `${year}=100`;
}

const SPELT_OUT: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue", ß: "ss" };

/** Equal for spellings that differ only in case, spacing, kind of dash, or `ä` for `ae`. */
export function fold(name: string): string {
  const plain = name.normalize("NFKC").toLowerCase().replace(/[\s_]/g, "");
  return plain.replace(/[‐-―−]/g, "-").replace(/[äöüß]/g, (letter) => SPELT_OUT[letter] ?? letter);
}

/** Each spelling that fits the facet, folded. */
export const spellingsOf = oncePer(({ code, label, heading }: Facet): readonly string[] =>
  [code, label, heading, code && label && code + label].flatMap((name) => (name ? fold(name) : [])),
);

/** Codes grow with each level, so `CC13-0455` is a member of `CC13-045`. */
export function isMemberOf({ code: member = "" }: Facet, { code: group = "" }: Facet): boolean {
  return isCode(group) && member !== group && fold(member).startsWith(fold(group));
}

export const nameOfFacet = ({ code, label }: Facet): string => code ?? label ?? "";

export const isRateOfChange = ({ label = "" }: Facet): boolean => RATE_OF_CHANGE.test(label);

/** Equal for `EUR/MWh` and `€ / MWh`. */
export function foldUnit(unit: string): string {
  const symbols = fold(unit)
    .replace(/euro?/, "€")
    .replace(/prozent|percent/, "%");
  return symbols.replace("cent", "ct").replace(/je|pro/g, "/");
}
