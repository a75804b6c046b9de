/** Finds, in German prose, the numbers that go stale: amounts, VAT rates, index values and references to clauses. */

export interface TypedNumber {
  readonly kind: "amount" | "vat" | "change" | "value" | "reference";
  readonly offset: number;
  readonly text: string;
}

/** Any run of digits with its separators, so that no part of a date or a table number is looked at alone. */
const NUMBER = /(?<![\p{L}\d])\d+(?:[.,]\d+)*(?:,[-–—]+)?/gu;
const ADDRESS = /\b(?:https?:|www\.|mailto:|tel:)[^\s)>]*|\]\([^)\n]*\)|\{#[^}\n]*\}/g;
const CONTEXT = 120;

/** White space, and what Markdown may put between a number and its unit. */
const GAP = String.raw`(?:[^\S\n]|[*]|&nbsp;|\n(?![^\S\n]*\n))*`;
const MONEY = String.raw`(?:€|(?:T?EUR|Euro|ct|Cent)(?![\p{L}-]))`;
const MEASURE = String.raw`(?:[kKMG]?Wh?(?:th|el)?|[kc]?m[²³23]?|mm|qm|cbm|l|Liter|t|k?g|h|K|°C?|Grad|m?bar|Zoll|Uhr|Mio|Std|Stunden?|Tagen?|Wochen?|Monaten?|Jahren?|Metern?|-?fach\p{L}*)(?![\p{L}])`;
const RANGE = String.raw`(?:\s*(?:bis|und|oder|[-–/;,])\s*(?:zu\s+|unter\s+)?\d[\d.]*(?:,\d+)?){0,4}`;

const after = (pattern: string, flags = "iu"): RegExp => new RegExp(`^${GAP}${pattern}`, flags);
const MONEY_AFTER = after(String.raw`(?:Mio\.?\s*)?${MONEY}`);
const MONEY_BEFORE = /(?<![\d_]\s?)(?:€|\bEUR|\bEuro)[ \u00a0]?$/u;
const PERCENT_AFTER = after(String.raw`(?:%|Prozent(?!punkt)|v\.\s?H\.)`);
const MEASURE_AFTER = after(`${RANGE}${GAP}(?:${MEASURE}|Prozentpunkt)`, "u");
const NO_PRICE_BEFORE =
  /(?:§+|\b(?:Abs|Art|Nrn?|Ziff)\.|\b(?:Satz|Sätze|Absätze|Ziffern?|Version|Q[np3]|DN)|faktor(?:\s+(?:von|beträgt|ist))?)\s*[=:≤≥<>]?\s*(?:bis\s+|ab\s+|über\s+)?$/iu;
const ROUNDING_STEP = /^(?:0,0*[15]0?|1|5|10)$/;
const VAT_WORD = /\b(?:USt|MwSt|Umsatzsteuer|Mehrwertsteuer|Steuersatz)/i;
const VAT_RATE = /^(?:19|16|7|5)(?:,0+)?$/;
const CHANGE_WORD = /\b(?:gestiegen|gesunken|steigt|sinkt|Preisänderung|Preiserhöhung|Preissenkung)\b/i;

export function typedNumbers(prose: string): TypedNumber[] {
  const text = prose.replace(ADDRESS, (address) => "_".repeat(address.length));
  const numbers = Array.from(text.matchAll(NUMBER)).flatMap(({ 0: digits, index: offset }) => {
    const end = offset + digits.length;
    const kind = kindOf(text.slice(Math.max(0, offset - CONTEXT), offset), digits, text.slice(end, end + CONTEXT));
    return kind ? [{ kind, offset, text: digits }] : [];
  });
  return [...numbers, ...typedReferences(text)].sort((a, b) => a.offset - b.offset);
}

function kindOf(before: string, digits: string, behind: string): TypedNumber["kind"] | undefined {
  const sentence = `${before.split(SENTENCE_END).at(-1)} ${behind.split(SENTENCE_END)[0]}`;
  const isDecimal = /^(?:\d+|\d{1,3}(?:\.\d{3})+),\d+$/.test(digits);
  if (MONEY_AFTER.test(behind) || (MONEY_BEFORE.test(before) && !isYearOrDate(digits))) {
    const isRoundingRule = ROUNDING_STEP.test(digits) && /auf\s+(?:volle\s+)?$/.test(before) && /rund/.test(sentence);
    return isRoundingRule || isYearOrDate(digits, behind) ? undefined : "amount";
  }
  if (PERCENT_AFTER.test(behind)) {
    if (VAT_RATE.test(digits) && VAT_WORD.test(sentence)) return "vat";
    // A clause's own weights and thresholds are whole percentages, and stay.
    return isDecimal && CHANGE_WORD.test(sentence) ? "change" : undefined;
  }
  // No clause is numbered 167.18, and no day either; but a product can be, behind its name.
  const isValue = isDecimal || (/^[1-9]\d\d\.\d\d?$/.test(digits) && /(?:[=:|]|\s\p{Ll}+)\s*$/u.test(before));
  return isValue && !MEASURE_AFTER.test(behind) && !NO_PRICE_BEFORE.test(before) ? "value" : undefined;
}

const SENTENCE_END = /\n\s*\n|(?<=\p{Ll}{4}|[)%])\.\s+(?=\p{Lu})/u;

/** As in "ab 01.01.2026 Euro" or "2025 ct/kWh" in a table's head. */
function isYearOrDate(digits: string, behind = "ct/"): boolean {
  return /^\d\d?\.\d\d?\.\d{4}$/.test(digits) || (/^20\d\d$/.test(digits) && /^\s*ct\//.test(behind));
}

const CLAUSE_NUMBER = String.raw`\d\d?(?:\.\d\d?)*(?!\d|[.,]\d)`;
const REFERENCE = new RegExp(
  String.raw`\b(?:(?:Ziffern?|Ziff\.|Abschnitt(?:en?|s)?)\s*|(?:Nr\.|Nummer|Punkt)\s*(?=\d\d?\.\d))` +
    String.raw`${CLAUSE_NUMBER}(?:\.?\s*(?:,|und|bis|oder|[-–])\s*${CLAUSE_NUMBER})*`,
  "gu",
);
const SUBDIVISION = /^\.?(?:\s*(?:Abs\.|Satz|Buchst\.|lit\.)\s*\w\)?|\s*[a-z]\))*\s*/u;
const DOCUMENT = String.raw`(?:\p{Lu}{2}\p{L}*|Anlage|Anhang|\p{L}*(?:[bB]edingungen|[vV]ertrag(?:e?s)?|[vV]erordnung|[gG]esetz(?:es)?|[sS]atzung|[rR]ichtlinie|[aA]rbeitsblatte?s?))(?!\p{L})`;
const OTHER_DOCUMENT_AFTER = new RegExp(
  String.raw`^(?:(?:(?:in\s+)?(?:de[rsmn]|im|unsere[rsn]|Ihre[rsm])\s+(?:[„"*]*(?!de[nrm]\s)[\p{L}-]+(?:en|er|-)\s+|und\s+|jeweils\s+){0,4}?)?[„"*]*${DOCUMENT})`,
  "u",
);
const OTHER_DOCUMENT_BEFORE = new RegExp(
  String.raw`(?:§\s*\d+\w?(?:\s+(?:Abs\.|Satz)\s*\d+)*|${DOCUMENT}(?:\s+\d+)?|\blfd\.),?\s+$`,
  "u",
);

function typedReferences(text: string): TypedNumber[] {
  return Array.from(text.matchAll(REFERENCE)).flatMap(({ 0: found, index: offset }) => {
    const before = text.slice(Math.max(0, offset - CONTEXT), offset);
    const behind = text.slice(offset + found.length, offset + found.length + CONTEXT);
    const rest = behind.replace(SUBDIVISION, "");
    const pointsElsewhere = OTHER_DOCUMENT_BEFORE.test(before) || OTHER_DOCUMENT_AFTER.test(rest);
    const isHeading = /^#+\s*$/.test(before.split("\n").at(-1) ?? "");
    return pointsElsewhere || isHeading
      ? []
      : [{ kind: "reference" as const, offset, text: found.replace(/\s+/g, " ") }];
  });
}
