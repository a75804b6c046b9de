import { LETTERS } from "../values/letters.ts";

const WORD = String.raw`[${LETTERS}\d₀-₉_]`;

/** A variable, a price, or a price's row such as `AP.small`. */
export const NAME_PATTERN: string = String.raw`[${LETTERS}]${WORD}*(?:\.${WORD}+)?`;

export const FUNCTIONS = ["min", "max", "round", "trunc", "previous"] as const;

const VARIABLE_NAME = new RegExp(String.raw`^[${LETTERS}]${WORD}*$`, "u");

export const isVariableName = (text: string): boolean => VARIABLE_NAME.test(text);

/** `AP0`, `AP_0` and `AP₀` are one name. */
export function canonicalName(name: string): string {
  if (!/[_₀-₉]/.test(name)) return name;
  return name.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC")).replace(/(?<=\p{L}|\d)_(?=\d)/gu, "");
}
