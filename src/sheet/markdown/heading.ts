/** What stands around a heading's words: a pasted number before them, and `{#name -}` behind. */
import type { Token } from "markdown-it";
import { fail, type Span } from "../../values/diagnostic.ts";
import { isOrdinalBefore } from "./as-typed.ts";
import type { Numbered } from "./numbering.ts";
import * as problems from "./problems.ts";

const ATTRIBUTE = /^(#[\p{L}\d_-]+|-|\.unnumbered)$/u;
const TYPED_NUMBER = /^(?:\d\d?(?:\.\d\d?)+|\d\d?(?=[.\t]))\.?\s+(?=\p{Lu})/u;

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
  { label, digits, style }: Numbered,
  kind: "heading" | "clause",
  span: Span,
): void {
  if (!first) return;
  const inStyle = style?.typedIn(first.content);
  const typed = inStyle ?? TYPED_NUMBER.exec(first.content)?.[0];
  const rest = first.content.slice(typed?.length).trimStart();
  if (!typed || isOrdinalBefore(/^\p{L}*/u.exec(rest)?.[0] ?? "")) return;
  if (bare(typed) !== bare(inStyle ? label : digits)) fail(problems.typedNumber(bare(typed, " "), label, kind), span);
  first.content = rest;
}

const bare = (number: string, space = ""): string => number.trim().replace(/\s+/g, space).replace(/\.$/, "");
