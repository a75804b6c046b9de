/** A passage as the source of a template: its text stays text, and its emphasis becomes Markdown. */
import { plainTex } from "../clauses/tex.ts";
import type { OldFootnote, Passage, Range, Span } from "../old-sheet.ts";
import { runsOf } from "../read/layout.ts";

export type Insert = Range & { readonly source: string };

export interface TextContext {
  /** The earlier of two that overlap holds. */
  insertsIn(passage: Passage): readonly Insert[];
  markOf(note: OldFootnote): string;
}

interface Token {
  readonly source: string;
  readonly kind: "word" | "sign" | "space";
  readonly emphasis: string;
}

const TOKEN = /(?<word>[\p{L}\p{N}]+)|(?<space>\s)|[^]/gu;
/** These must begin their line. */
const BLOCK_HELPER = /^\{\{(?:term|formula|example|[#!])/;

/** Headings and table heads are bold by themselves. */
export function sourceOf(passage: Passage, context: TextContext, isBoldAnyway = false): string {
  const { text, spans } = passage;
  const styled = new Set(
    spans.flatMap(({ kind, start, end }) => Array.from({ length: end - start }, (_, at) => kind + (start + at))),
  );
  const has = (kind: Span["kind"], at: number): boolean => styled.has(kind + at);
  const emphasisAt = (at: number): string =>
    (has("bold", at) && !isBoldAnyway ? "**" : "") + (has("italic", at) ? "_" : "");
  const equations = spans
    .filter(({ kind }) => kind === "equation")
    .map(({ start, end }) => ({ start, end, source: typedEquation(text.slice(start, end)) }));
  const inserts: Insert[] = [];
  const isFree = (range: Range): boolean => !inserts.some(({ start, end }) => start < range.end && range.start < end);
  for (const insert of context.insertsIn(passage)) if (isFree(insert)) inserts.push(insert);
  inserts.push(...equations.filter(isFree));
  const marks = spans.flatMap((span) => {
    const end = inserts.find((insert) => insert.start < span.start && span.start < insert.end)?.end ?? span.end;
    return span.kind === "note" ? [{ start: end, end, source: context.markOf(span.note) }] : [];
  });

  const tokens: Token[] = [];
  let done = 0;
  const copyUpTo = (end: number): void => {
    const offset = done;
    for (const { 0: found, index, groups } of text.slice(offset, end).matchAll(TOKEN)) {
      const at = offset + index;
      const scripts = runsOf(
        found
          .split("")
          .map((char, within) => ({ char, sign: has("sub", at + within) ? "~" : has("sup", at + within) ? "^" : "" })),
        (a, b) => a.sign !== b.sign,
      );
      const source = groups?.word
        ? scripts.map((run) => run[0].sign + run.map(({ char }) => char).join("") + run[0].sign).join("")
        : escaped(found, text.slice(0, at).slice(-1), text.slice(at + 1, at + 200));
      tokens.push({ source, kind: groups?.word ? "word" : groups?.space ? "space" : "sign", emphasis: emphasisAt(at) });
    }
  };
  for (const { start, end, source } of [...marks, ...inserts].sort((a, b) => a.start - b.start || a.end - b.end)) {
    copyUpTo(start);
    const emphasis = BLOCK_HELPER.test(source) ? "" : emphasisAt(start === end ? start - 1 : start);
    if (source) tokens.push({ source, kind: /^\[\^|[^\p{L}\d}]$/u.test(source) ? "sign" : "word", emphasis });
    done = end;
  }
  copyUpTo(text.length);
  return emphasised(tokens).trim();
}

/** Markdown takes no emphasis that begins or ends with a space, or with a sign that touches a word outside. */
function emphasised(tokens: readonly Token[]): string {
  const runs = runsOf(tokens, (token, before) => token.emphasis !== before.emphasis);
  const written = (part: readonly Token[]): string => part.map(({ source }) => source).join("");
  return runs
    .map((run, index) => {
      const isEdge = (outside: Token | undefined) => (token: Token) =>
        token.kind === "word" || (token.kind === "sign" && outside?.kind !== "word");
      const start = run.findIndex(isEdge(run[0].kind === "space" ? undefined : runs[index - 1]?.at(-1)));
      const end = run.findLastIndex(isEdge(run.at(-1)?.kind === "space" ? undefined : runs[index + 1]?.[0])) + 1;
      if (start < 0 || end <= start) return written(run);
      const [{ emphasis }] = run;
      const inner = emphasis + written(run.slice(start, end)) + emphasis.replace("**_", "_**");
      return written(run.slice(0, start)) + inner + written(run.slice(end));
    })
    .join("");
}

/** Only what Markdown or Handlebars would take for markup in this place is escaped, so that the source stays readable. */
function escaped(sign: string, before: string, after: string): string {
  if (sign === "\n") return "<br>";
  // Handlebars reads backslashes and braces before Markdown does.
  if (/[\\{}]/.test(sign) || (sign === "<" && /^[\p{L}!/]/u.test(after))) return `&#${sign.charCodeAt(0)};`;
  const isMarkup =
    /[|~^`]/.test(sign) ||
    (/[*_]/.test(sign) && !(before === " " && after.startsWith(" "))) ||
    (sign === "[" && /^\^|\]\(/.test(after)) ||
    (sign === "$" && [before, after[0]].includes("$")) ||
    (sign === "&" && /^#?\w+;/.test(after));
  return isMarkup ? `\\${sign}` : sign;
}

/** At the start of a line, these would begin a heading, a list or small print. */
export const asParagraph = (source: string): string =>
  source.replace(/^(?=[#>]|[-+](?: |$)|-[- ]+$)/, "\\").replace(/^(\d+)(?=[.)](?: |$))/, "$1\\");

/** A template holds no TeX. An equation that no helper replaces is typed on its line. */
const typedEquation = (tex: string): string =>
  plainTex(tex)
    .replaceAll(" )", ")")
    .replace(/([_^])([\p{L}\d]+(?:,[\p{L}\d]+)*)|[^]/gu, (sign, mark?: string, script?: string) =>
      script ? (mark === "_" ? `~${script}~` : `^${script}^`) : sign === "*" ? "·" : escaped(sign, "$", "^"),
    );
