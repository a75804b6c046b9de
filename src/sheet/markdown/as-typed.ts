/** Reads what people type or paste from Word as they mean it, where Markdown would not. No line is added or removed. */
import { parseMonthName } from "../../values/calendar-words.ts";

/** An ordinal number that a line break happened to put first, as in "zum 1. Januar". */
const AFTER_AN_ORDINAL = /^(des|eines|jede[ns]|Quartal|Halbjahr|Kalendertag|Werktag|Tag)(e?s)?$/;
const DASH = /^[ \t]*–[ \t\u00a0]+/;

export const isOrdinalBefore = (word: string): boolean => Boolean(parseMonthName(word)) || AFTER_AN_ORDINAL.test(word);

export function asTyped(markdown: string): string {
  return markdown
    .split("\n")
    .map((line, index, lines) => (isDashItem(lines, index) ? line.replace("–", "•") : line))
    .map((line) => withPlainSigns(withMarkers(line)))
    .join("\n");
}

/** A dash can also go on with the sentence of the line before. */
function isDashItem(lines: readonly string[], index: number): boolean {
  const [before = "", line = "", after = ""] = [lines[index - 1], lines[index], lines[index + 1]];
  const isInAList = DASH.test(before) || DASH.test(after) || /^[ \t]/.test(before) || line.includes("–\t");
  return DASH.test(line) && (isInAList || /(^|:)$/.test(before.trim()));
}

function withMarkers(line: string): string {
  if (line.trim() === "") return "";
  return line
    .replace(/^o\t/, "  - ")
    .replace(/^([ \t]*)[•▪◦·][ \t\u00a0]+/, "$1- ")
    .replace(/^([ \t]*(?:#+|[-*]|\d+\.))\u00a0/, "$1 ")
    .replace(/^(#+)(?=\p{Lu})/u, "$1 ")
    .replace(/^([ \t]*)(\d+)\.(?= (\p{L}*))/u, (marker, indent: string, number: string, word: string) =>
      isOrdinalBefore(word) || number.length > 3 ? `${indent}${number}\\.` : marker,
    );
}

/** "> 100 kW", "+ 19 %", "Kund*innen" and "3*4" hold no markup, and would lose a sign if they were read as such. */
function withPlainSigns(line: string): string {
  return line
    .replace(/^([ \t]*(?:- )?)(>(?==|\s*\d)|\+(?= +[\d\ue000]))/, "$1\\$2")
    .replace(/(?<=\p{L})\*(?=in(?:nen|\b)|[nr]\b)|(?<=[\p{L}\d)\ue001])\*(?=[\p{Lu}\d(\ue000])/gu, "\\*")
    .replace(/[\v\f\u2028]|<br ?\/?>/gi, "&#10;");
}
