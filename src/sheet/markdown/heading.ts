/** What stands around a heading's words: a pasted number before them, and `{#name -}` behind. */
import type { Token } from "markdown-it";
import { fail, type Span } from "../../values/diagnostic.ts";
import { isOrdinalBefore } from "./as-typed.ts";
import * as problems from "./problems.ts";

const ATTRIBUTE = /^(#[\p{L}\d_-]+|-|\.unnumbered)$/u;
const TYPED_NUMBER = /^(\d\d?(?:\.\d\d?)+|\d\d?(?=[.\t]))\.?\s+(?=(\p{Lu}\p{Ll}*))/u;

/** Takes them out of the token. */
export function takeAttributes(
  last: Token | undefined,
  span: Span,
): { anchor: string | undefined; isNumbered: boolean } {
  const [braces = "", within = ""] = /\{([^{}]*)\}$/.exec(last?.content ?? "") ?? [];
  const parts = within.trim().split(/\s+/);
  const attributes = parts.every((part) => ATTRIBUTE.test(part)) ? parts : [];
  if (last && attributes.length > 0) last.content = last.content.slice(0, -braces.length).trimEnd();
  if (last?.content.includes("{#")) fail(problems.BAD_ANCHOR, span);
  return {
    anchor: attributes.find((each) => each.startsWith("#"))?.slice(1),
    isNumbered: attributes.every((each) => each.startsWith("#")),
  };
}

/** A pasted heading or clause brings its number along, which must not stand beside another. */
export function dropTypedNumber(
  first: Token | undefined,
  number: string,
  kind: "heading" | "clause",
  span: Span,
): void {
  const [typed, digits = "", word = ""] = TYPED_NUMBER.exec(first?.content ?? "") ?? [];
  if (!first || !typed || isOrdinalBefore(word)) return;
  if (digits !== number) fail(problems.typedNumber(digits, number, kind), span);
  first.content = first.content.slice(typed.length);
}
