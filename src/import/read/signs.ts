/** What the bare words of a line say about its role. */
import { isOrdinalBefore } from "../../sheet/markdown/as-typed.ts";

export const AMOUNT: string = String.raw`[-–−+]?\d[\d.]{0,14},(?:\d+|[-–]+)`;
export const UNIT: string = String.raw`(?:€|(?:EUR|Euro|[Cc]t|Cent)\b\.?)(?: ?\/ ?[\p{L}²³()*·]+)*`;
export const IN_WORDS: string = String.raw`(?:(?:nach|gemäß) (?:tatsächlichem )?(?:Vereinbarung|Aufwand|Angebot)|auf Anfrage|individuelle? ?\p{L}*|kostenlos|kostenfrei|entfällt)`;
const IS_FIGURE = new RegExp(
  String.raw`^(?:(?:${UNIT}) ?)?\(?(?:${AMOUNT}|\d[\d.]* ?(?=${UNIT}))(?:\P{L}|$|${UNIT})|^${IN_WORDS}`,
  "u",
);

/** A cell that holds an amount, with at most its unit or a short remark, or words in its place. */
export const isFigure = (cell: string): boolean => cell.length < 40 && IS_FIGURE.test(cell);

const CLAUSE_NUMBER = /^(§ ?\d\d?[a-z]?|[1-9]\d?(?:\.\d\d?){0,4}\.?|[IVX]{1,4}\.|[A-H]\.)(\s+)(?=[„"(]?(\p{L}+))/u;
const ITEM_MARKER =
  /^(?:(\((?:\d\d?|[a-z]{1,3})\)|(?:\d\d?|[a-z]{1,2})\.?\)|[a-z]\.(?=\t))\s+|[•▪■◦●○·➢►✓]\s*|[-–*]\s+|o\t)/;
const COUNTED =
  /^(Euro?|EUR|Cent|[Cc]t|Prozent|[kMG]Wh?|Uhr|Jahren?|Monaten?|Tagen?|Wochen|Stunden|Abs|Satz|und|bis|oder)$/;

export interface Lead {
  /** How many characters it takes, with the space behind it. */
  readonly length: number;
  readonly number?: string;
  readonly marker?: string;
}

/** The number, letter or bullet in front of a line. A line may also begin with "1. Januar", "30 Euro" or "§ 24 AVB". */
export function leadOf(line: string): Lead | undefined {
  const [item, marker] = ITEM_MARKER.exec(line) ?? [];
  if (item) return { length: item.length, ...(marker && { marker }) };
  const [whole, number = "", gap = "", word = ""] = CLAUSE_NUMBER.exec(line) ?? [];
  if (!whole || COUNTED.test(word) || (/^\d+\.$/.test(number) && isOrdinalBefore(word))) return undefined;
  const isLaw = number.startsWith("§") && /^\p{Ll}|.\p{Lu}.*\p{Ll}|[a-z][A-Z]|^[A-Z]{2,5}$/u.test(word);
  const isCount = /^\d+$/.test(number) && /^\p{Ll}/u.test(word);
  return (isLaw || isCount) && !gap.includes("\t") ? undefined : { length: whole.length, number };
}

/** A formula or a line of a legend: a symbol, then an equals sign. */
export const isDefinition = (line: string): boolean => /^[\p{L}][^\s=]{0,30}(?: [^\s=]{1,4}){0,2}\s*=/u.test(line);

/** A definition with signs of arithmetic and hardly any words. */
export const isFormula = (line: string): boolean =>
  isDefinition(line) && /[*×·•∙⋅+]| x /.test(line) && !/\p{L}{3} \p{Ll}{2,} /u.test(line);

export const endsSentence = (line: string): boolean =>
  /[.:!?][“")]?$/.test(line) &&
  !/(?:\b(?:Abs|Nr|Ziff|gem|vgl|bzw|inkl|zzgl|einschl|lfd|ca|\p{L})|(?<![\d.,])\d\d?)\.$/u.test(line);

/** The line cannot be the end of anything, so a number on the next is no clause's. */
export const breaksOff = (line: string): boolean =>
  /(?:,|§|(?<!\p{L})(?:Ziffern?|Ziff\.|Nr\.|Abs\.|Punkt|Satz|und|oder|bis|nach|gemäß|unter|de[mnrs]|die|das|vo[mn]|zu[mr]?|für|mit|in|im|ab|am))$/u.test(
    line,
  );

/** Whether `line` begins something new, wherever it stands. */
export function startsAnew(before: string, line: string): boolean {
  if (isFormula(before)) return !/[-+*×·(=]$/.test(before) && !/^[-+*×·)=]/.test(line);
  if (isDefinition(line) || /^(?:[¹²³⁴-⁹]|\*+\)?\s?\p{L})/u.test(line))
    return !breaksOff(before) || /\t| {2}/.test(line);
  if (/^\(?gültig ab/i.test(line)) return !breaksOff(before) && line.length < 40;
  const lead = leadOf(line);
  return lead !== undefined && (!breaksOff(before) || !lead.number || line.slice(0, lead.length).includes("\t"));
}

/** What a letterhead or a footer says. */
export const isContact = (text: string): boolean =>
  /\b(?:IBAN|BIC|HR[AB]|USt\S*Id|Amtsgericht|Registergericht|Geschäftsführ|Aufsichtsrat|Postfach|Tel(?:efon|efax)?\b|Fax\b)|www\.|\w@\w|\b\d{5} \p{Lu}\p{Ll}/u.test(
    text,
  );

export const PAGE_NUMBER: RegExp =
  /\b(?:Seite|Blatt)\s*\d+(?:\s*(?:von|\/)\s*\d+)?|^[-–\s]*\d{1,3}(?:\s*(?:von|\/)\s*\d{1,3})?[-–\s]*$/gi;
