import { NAME_PATTERN } from "./names.ts";

export interface Token {
  readonly kind: "number" | "name" | "sign" | "end";
  /** For a sign, its plain form: `*` for `×`. */
  readonly text: string;
  readonly offset: number;
}

/** Text pasted from a PDF or a web page can hold invisible format characters, which count as spaces. */
const TOKEN = new RegExp(String.raw`(?<number>\d+(?:[.,]\d+)*)|(?<name>${NAME_PATTERN})|[^\s\p{Cf}]`, "gu");

const PLAIN_SIGNS: Readonly<Record<string, string>> = {
  "×": "*",
  "·": "*",
  "⋅": "*",
  "∙": "*",
  "•": "*",
  "∗": "*",
  "÷": "/",
  "−": "-",
  "–": "-",
};

/** Never fails: a character that means nothing is a sign, and the parser refuses it. */
export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: found, groups, index }) => ({
    kind: groups?.number ? "number" : groups?.name ? "name" : "sign",
    text: found.length === 1 ? (PLAIN_SIGNS[found] ?? found) : found,
    offset: index,
  }));
}

export function numeralsIn(text: string): string[] {
  return tokenize(text).flatMap((token) => (token.kind === "number" ? [token.text] : []));
}
