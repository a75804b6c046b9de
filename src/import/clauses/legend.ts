/** Where a sheet says what a symbol means: a line of a legend, or a section of its own. */
import { nounIn } from "../prices/words.ts";
import type { Variable } from "./clause.ts";
import { hasGross, type Line, numberOf, sentencesOf } from "./lines.ts";
import { IS_A_WORD, looksLikeBase, stemOfBase, type Symbols, withoutMark } from "./symbols.ts";

export interface Entry {
  readonly name: string;
  /** Its own line, and those that carry it on. */
  readonly lines: readonly [Line, ...Line[]];
  /** How long the symbol at the start of the line is; 0 if it stands within a label or a sentence. */
  readonly termLength: number;
  /** The words about it, without the symbol. */
  readonly words: string;
}

const TERM = /^(\p{L}[^\s=:]{0,30})( [^\s=:]{1,8})?( [^\s=:]{1,8})?/u;
const IN_A_SENTENCE = /^ (?:und|oder|bzw|ist|sind|wird|werden|beträgt|ändert|entspricht|\p{Ll}+t sich)\b/u;
const CARRIES_ON = /^(?:Stand|Basiswert|Ausgangswert|[Aa]ktuell|=)/;
const REFERENCES = /(?:Ziffern?|Ziff\.|Punkt|Abschnitt) ((?:\d+(?:\.\d+)*\.?(?:, | und )?)+)/g;

export const referencesIn = (text: string): string[] =>
  Array.from(text.matchAll(REFERENCES)).flatMap(([, numbers = ""]) => numbers.match(/\d+(?:\.\d+)*/g) ?? []);

/** The spellings that a line may begin with, the longest first. */
function termsOf({ text }: Line): string[] {
  const [, first, second = "", third = ""] = TERM.exec(text) ?? [];
  return first === undefined ? [] : [first + second + third, first + second, first];
}

/** A legend also names symbols whose formula is a picture. Each begins a line, and so does its base value. */
export function addLegendSymbols(lines: readonly Line[], symbols: Symbols): Map<string, Line> {
  const starts = lines
    .filter(({ block }) => block.kind !== "heading")
    .flatMap((line) => termsOf(line).map((term) => ({ term: withoutMark(term), line })));
  const prices = new Map<string, Line>();
  for (const { term, line } of starts) {
    const stem = stemOfBase(term);
    const isSymbol = /^\p{L}[\p{L}\d]*[0o]$/u.test(term) && !/\d0$(?<!O20)/.test(term) && !IS_A_WORD.test(term);
    if (!stem || !isSymbol || symbols.find(term)) continue;
    const current = starts.find((each) => each.term === stem || each.term === `${stem}1`)?.line;
    const words = `${current?.text ?? ""} ${line.text}`;
    const isPrice =
      /^\p{Lu}*P|^[ZM]M$/u.test(stem) && !/index/i.test(words) && (nounIn(words) ?? /^[AGLMV]P$/.test(stem));
    if (!current && !isPrice) continue;
    symbols.pair(stem, `${stem}0`);
    if (isPrice) prices.set(stem, current && current.index < line.index ? current : line);
  }
  return prices;
}

export function findEntries(lines: readonly Line[], symbols: Symbols): Entry[] {
  const opened = lines.map((line) => entryAt(line, symbols));
  return opened.flatMap((entry, at) => {
    if (!entry) return [];
    const [line] = entry.lines;
    const isFree = (next: Line, count: number): boolean =>
      next.index === line.index + count + 1 && next.section === line.section && !opened[at + count + 1];
    const below = lines.slice(at + 1, at + 4).filter((_, count, all) => all.slice(0, count + 1).every(isFree));
    const carried = below.findLastIndex(({ text }) => CARRIES_ON.test(text)) + 1;
    const more = below.slice(0, Math.max(carried, entry.words ? 0 : 1));
    const words = [entry.words, ...more.map(({ text }) => text)].join(" ").trim();
    return [{ ...entry, lines: [line, ...more], words }];
  });
}

function entryAt(line: Line, symbols: Symbols): Entry | undefined {
  const { text, block } = line;
  if (hasGross(block)) return undefined;
  for (const term of termsOf(line)) {
    const [name, rest] = [symbols.find(term), text.slice(term.length)];
    if (name === undefined || (block.kind === "heading" && rest !== "")) continue;
    const isListed = !IN_A_SENTENCE.test(rest) && !term.endsWith(",") && block.kind !== "heading";
    if (!isListed && /\p{Ll}{3}$/u.test(term)) return undefined;
    return { name, lines: [line], termLength: isListed ? term.length : 0, words: rest.replace(/^[\s=:–-]+/, "") };
  }
  const [whole, label = "", inBrackets, inCell] =
    /^([^\t.(]{3,60}?)(?: \((\S{1,12})\)|\t(\S{1,12})(?=\t))/.exec(text) ?? [];
  const name = whole && block.kind !== "heading" ? symbols.find(inBrackets ?? inCell ?? "") : undefined;
  if (!whole || name === undefined || symbols.prices.has(name) || (looksLikeBase(name) && inBrackets)) return undefined;
  return { name, lines: [line], termLength: 0, words: `${label}\t${text.slice(whole.length)}` };
}

/** The sections that an entry refers to, and those whose heading names the variable, as "Lohn-Faktor" does. */
export function sectionsOn(name: string, entries: readonly Entry[], lines: readonly Line[]): Line[] {
  const numbers = entries.flatMap(({ words }) => referencesIn(words));
  const isNamed = ({ text }: Line): boolean =>
    text.includes(`(${name})`) || (name.length > 2 && text.startsWith(name) && text.split(" ").length < 4);
  const isAbout = (line: Line): boolean =>
    numbers.includes(numberOf(line) ?? "") || (line.block.kind === "heading" && isNamed(line));
  const sections = lines.filter((line) => line.section === line.index && isAbout(line)).map(({ index }) => index);
  return lines.filter(({ section }) => sections.includes(section));
}

const LONGEST_LABEL = 80;
const INDEX_NOUN = /(?<![\p{L}\d-])\p{Lu}[\p{L}\d-]*(?:index|-Index|[pP]reis)(?!\p{L})/u;

/** The words of the contract up to their first pause, without an article or a date in front. */
export function labelOf(words: string, section: readonly Line[]): string | undefined {
  const [phrase = ""] = words
    .replace(/^[^(\t]{0,70}?(?:gültige|geltende|veröffentlichte)[nrs]? |^(?:(?:ist|[dD](?:er|ie|as)) )+/u, "")
    .split(
      /\t|[,;:] | ?\(|\. |\.?$| (?:in \(?(?:Cent|Euro|€|EUR|ct)|(?:gemäß|nach|laut|ist|mit|zum) |von \d|[\d.]+,\d)/u,
    );
  if (/^\p{L}.*\p{L}{2}/u.test(phrase))
    return phrase.length > LONGEST_LABEL ? phrase.slice(0, LONGEST_LABEL).replace(/ \S*$/, "") : phrase;
  return INDEX_NOUN.exec(section.map(({ text }) => text).join(" "))?.[0] ?? section[0]?.text.replace(/ \(.*/, "");
}

/** The noun beside a symbol in a sentence: "der Lohnindex L" or "L ist der Lohnindex". */
export function nounBeside(name: string, prose: readonly Line[]): string | undefined {
  const noun = `(${INDEX_NOUN.source})`;
  const beside = new RegExp(String.raw`${noun} \(?${name}(?![\p{L}\d])|(?<!\p{L})${name} (?:ist )?de[rn] ${noun}`, "u");
  const [, before, after] = beside.exec(prose.map(({ text }) => text).join("\n")) ?? [];
  return before ?? after;
}

/** The publisher, with the numbers by which its table is found. */
export function sourceIn(lines: readonly Line[]): string | undefined {
  const text = lines.map((line) => line.text).join(" ");
  const codes = text.match(
    /\b6\d{4}-\d{2,4}\b|\b(?:GP(?:\d\d)?-X?\d+|CC13-\d+|WZ08-\w+)|Fachserie \d+(?:,? Reihe [\d.]*\d)?|[Ll]fd\.[ -]?Nr\. ?\d+/g,
  );
  if (/Statistische\w? Bundesamt|destatis|GENESIS/i.test(text) || codes)
    return ["Statistisches Bundesamt", ...new Set(codes?.map((code) => code.replace(/^(?=6)/, "Tabelle ")))].join(", ");
  const named = text.match(
    /§ ?\d+\w? (?:Abs\. \d+ )?(?:BEHG|EnWG)|\b(?:EEX|PEGAS|TV-V|C\.A\.R\.M\.E\.N|DEPI)\b|Trading Hub Europe|(?:https?:\/\/|www\.)[^\s)]*\w/g,
  );
  return named ? [...new Set(named)].slice(0, 2).join(", ") : undefined;
}

/** Only where the sheet's words about this variable name one kind of element. */
export function roleIn(name: string, lines: readonly Line[]): Variable["role"] {
  const text = [name, ...sentencesOf(lines)].join(" ");
  const [isMarket, isCost] = [/Marktelement|Wärmemarkt|^Markt/.test(text), /Kostenelement/.test(text)];
  if (isMarket === isCost) return undefined;
  return isMarket ? "market" : /Brennstoff|Erdgas|Heizöl|Holz|Pellet|Kohle|Biomethan/.test(text) ? "fuel" : "cost";
}
