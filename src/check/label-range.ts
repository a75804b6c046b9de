/** Reads the range in a row's label: "bis 6.000 kWh", "6.001 bis 15.000", "über 30 kW bis 50 kW", "ab 15.001". */
import type { Amount } from "../values/amount.ts";
import { readNumeral } from "../values/numerals.ts";

export interface Limit {
  readonly amount: Amount;
  readonly isIncluded: boolean;
}

export interface LabelRange {
  readonly lower: Limit | undefined;
  readonly upper: Limit | undefined;
  /** Empty if the label names none. */
  readonly unit: string;
  /** The label's other words, without the numbering of a "Zone 2". */
  readonly words: string;
}

const NUMBER = String.raw`(?<![\d.,])\d+(?:[.\s]\d{3}(?!\d))*(?:,\d+)?(?![.,]?\d)`;
const UNIT = String.raw`(?:(?:Mio\.?\s*)?(?:[kM]Wh?|m[²³23](?:/h)?)|l/h|h(?:/a)?|(?:Benutzungss|S)tunden)(?!\p{L})`;
const lower = (sign: string): string => String.raw`(?:(?<from>${sign})\s*)(?<low>${NUMBER})\.?\s*(?:${UNIT})?`;
const ABOVE = String.raw`(?<!\p{L})(?:über|mehr als|größer(?: als)?|ab|von)|>=?|≥`;
const BELOW = String.raw`(?<!\p{L})(?:bis\s+unter|bis(?:\s+(?:zu|einschl\.|einschließlich))?|unter|weniger als)|<=?|≤`;
const upper = (sign: string): string => String.raw`(?<to>${sign})\s*(?<high>${NUMBER})\.?\s*(?:${UNIT})?`;
const RANGES = [String.raw`${lower(`${ABOVE}|`)}\s*${upper(`${BELOW}|[-–]`)}`, upper(BELOW), lower(ABOVE)].map(
  (pattern) => new RegExp(pattern, "iu"),
);

export function labelRange(label: string): LabelRange | undefined {
  if (!/\d/.test(label)) return undefined;
  const match = RANGES.map((pattern) => pattern.exec(label)).find((each) => each !== null);
  if (!match) return undefined;
  // In "Zone 1 bis 6.000 kWh" the 1 counts zones.
  const isNumbering = /(?:Zone|Stufe|Staffel|Gruppe|Tarif|Typ|Band)\s*$/i.test(label.slice(0, match.index));
  const { from = "", low, to = "", high } = match.groups ?? {};
  return {
    lower: isNumbering && from === "" ? undefined : limitOf(low, !/^(über|mehr|größer|>$)/i.test(from)),
    upper: limitOf(high, !/unter|weniger|^<$/i.test(to)),
    unit: new RegExp(UNIT, "u").exec(match[0])?.[0] ?? "",
    words: label.replace(match[0], "").replace(/\b[IVX]+\b|[^\p{L}]/gu, ""),
  };
}

function limitOf(digits: string | undefined, isIncluded: boolean): Limit | undefined {
  const numeral = digits === undefined ? undefined : readNumeral(digits, "comma");
  return numeral?.kind === "amount" ? { amount: numeral.amount, isIncluded } : undefined;
}
