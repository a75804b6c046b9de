/** Sorts out the characters that text from Word and the web brings along: some steer line breaks, none is drawn. */
import type { Text } from "../../sheet/document.ts";

export const SOFT_HYPHEN = "\u00ad";

/** Leaves what is visible, line feeds, and the characters that allow or forbid a break. */
export function tidy(text: string): string {
  if (/^[ -~äöüÄÖÜß€\u00a0·−…²³§„“]*$/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, "\n")
    .replace(/[\u2007\u202f]/g, "\u00a0")
    .replace(/(?!\u00a0)[\t\p{Zs}]/gu, " ")
    .replace(/(?![\n\u00ad\u200b\u2060])[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, "");
}

/** Tidy text as it is drawn once its lines are broken. Plain spaces and hyphens are what people search for. */
export function printable(text: string): string {
  return text.replace(/[\n\u00a0\u00ad\u200b\u2010\u2011\u2060]/g, (character) => STAND_INS[character] ?? "");
}

const STAND_INS: Readonly<Record<string, string>> = { "\n": " ", "\u00a0": " ", "\u2010": "-", "\u2011": "-" };

/** For bookmarks, alternative texts and metadata. */
export function plain(text: Text | string): string {
  return printable(tidy(typeof text === "string" ? text : text.map((run) => run.text).join(""))).trim();
}
