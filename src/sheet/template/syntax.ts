/** A template's text to Handlebars' syntax tree, after undoing what Word does to it. */
import { parse } from "handlebars/dist/cjs/handlebars/compiler/base.js";
import { fail, InputError, type Span } from "../../values/diagnostic.ts";
import { type Files, readFile } from "../../values/files.ts";
import { Source } from "../../values/source.ts";
import * as problems from "./problems.ts";

const MAX_TEMPLATE_BYTES = 2 ** 20;
const MAX_TEMPLATE_DEPTH = 40;

/** The part of Handlebars' tree that we use, as unions that can be told apart. */
interface Located {
  readonly loc: { readonly start: { readonly line: number; readonly column: number } };
}

export interface Path extends Located {
  readonly type: "PathExpression";
  readonly original: string;
  readonly parts: readonly string[];
  /** How many `../` it starts with. */
  readonly depth: number;
  /** It starts with `@`. */
  readonly data: boolean;
}

export interface Arguments extends Located {
  readonly params: readonly Argument[];
  readonly hash?: { readonly pairs: readonly { readonly key: string; readonly value: Argument }[] };
}

export interface Call extends Arguments {
  readonly path: Argument;
}

export type Argument =
  | Path
  | (Call & { readonly type: "SubExpression" })
  | (Located & { readonly type: "StringLiteral"; readonly value: string })
  | (Located & { readonly type: "BooleanLiteral"; readonly value: boolean })
  | (Located & { readonly type: "NumberLiteral"; readonly value: number })
  | (Located & { readonly type: "NullLiteral" | "UndefinedLiteral" });

export interface Program {
  readonly body: readonly Statement[];
  readonly blockParams?: readonly string[];
}

export type BlockStatement = Call & {
  readonly type: "BlockStatement";
  readonly program?: Program;
  readonly inverse?: Program;
};
export type PartialStatement = Arguments & {
  readonly type: "PartialStatement";
  readonly name: Argument;
  readonly indent?: string;
};

export type Statement =
  | BlockStatement
  | PartialStatement
  | (Call & { readonly type: "MustacheStatement" })
  | (Located & { readonly type: "ContentStatement"; readonly value: string; readonly original: string })
  | (Located & { readonly type: "CommentStatement" })
  | (Located & { readonly type: "Decorator" | "DecoratorBlock" | "PartialBlockStatement" });

export interface Template {
  readonly source: Source;
  readonly program: Program;
}

export function readTemplate(files: Files, path: string, namedAt?: Span): Template {
  if (!/\.(hbs|md)$/i.test(path)) fail(problems.notATemplate(path), namedAt ?? { file: path });
  return parseTemplate(path, readFile(files, path, MAX_TEMPLATE_BYTES, namedAt));
}

const parsed = new WeakMap<Uint8Array, Template>();

export function parseTemplate(path: string, bytes: Uint8Array): Template {
  const known = parsed.get(bytes);
  if (known?.source.file === path) return known;
  const source = Source.decode(path, bytes);
  const reserved = withPlainBullets(source.text).search(/[\0\ue000-\uf8ff]|&#(?:x0*e00[01]|0*5734[45]);/i);
  if (reserved >= 0) fail(problems.PRIVATE_CHARACTER, source.spanAt(reserved));
  checkComments(source);
  const template = { source, program: parseOrRefuse(source) };
  parsed.set(bytes, template);
  return template;
}

/** Word takes its bullets from the fonts Symbol and Wingdings. */
const withPlainBullets = (text: string): string =>
  text.replace(/^([ \t]*)[\uf0b7\uf0a7\uf0d8\uf0fc\uf02d](?=\s)/gm, "$1•");

const withPlainQuotes = (text: string): string => text.replace(/[„“”«»]/g, '"').replace(/[‚‘’]/g, "'");

/** One kind of comment within the other is just part of it. An open one runs to the end, so that it is looked for once. */
const COMMENT = /\{\{~?!--[^]*?(?:--~?\}\}|$)|<!--[^]*?(?:(-->)|$)/g;
const withComments = (text: string, change: (comment: string) => string): string =>
  text.replace(COMMENT, (comment, htmlEnd?: string) => (htmlEnd ? change(comment) : comment));
const withoutComments = (text: string): string => withComments(text, (comment) => " ".repeat(comment.length));

/** An option's text can hold further mustaches, or `{vat}`. */
const MUSTACHE = /(?<!\\)\{\{~?(?:!--[^]*?--~?\}\}|[^{}]*(?:(?:\{\{[^{}]*\}\}|\{\w+\})[^{}]*){0,9}\}\})/g;

/** The text between an option's quotes. */
export function parseQuoted(text: string): Program {
  try {
    return parse(text) as Program;
  } catch {
    return fail(problems.SYNTAX);
  }
}

function parseOrRefuse(source: Source): Program {
  const text = withComments(
    withPlainBullets(source.text),
    (comment) => `{{!${comment.replace(/[^\n]/g, "")}}}`,
  ).replace(MUSTACHE, (mustache) =>
    // Where plain quotes enclose a text with braces in it, any other quotes are part of that text.
    /="[^"]*\{/.test(mustache)
      ? mustache
      : withPlainQuotes(mustache)
          .replace(/[\u00a0\u202f]/g, " ")
          .replace(/[\u00ad\u200b]/g, "")
          .replaceAll("\u2011", "-"),
  );
  try {
    checkPairs(source);
    return parse(text) as Program;
  } catch (thrown) {
    checkEachEnds(source);
    if (thrown instanceof InputError) throw thrown;
    const { message, lineNumber } = thrown as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    return fail(problems.SYNTAX, source.spanOfLine(line));
  }
}

/** A comment, or a mustache whose quotes and braces are all closed before the next one begins. Else its opening alone. */
const WHOLE_OR_OPENING =
  /(?<!\\)\{\{(?:~?!--[^]*?--~?\}\}|~?![^]*?\}\}|\{{0,2}(?:(["'])(?:\\\1|\{\{(?:(?!\1)[^{}\n])*\}\}|(?!\\?\1|\{\{)[^])*\1|\[[^\]{]*\]|[^"'[{}])*\}\})?/g;

/** After a missing quote or brace, Handlebars reads on and complains many lines later. */
function checkEachEnds(source: Source): void {
  const text = withPlainQuotes(withoutComments(source.text));
  for (const { 0: found, index } of text.matchAll(WHOLE_OR_OPENING)) {
    if (found !== "{{") continue;
    const [mustache = found] = /^\{\{[^{}]*\}\}/.exec(text.slice(index)) ?? [];
    fail(/["']/.test(mustache) ? problems.OPEN_QUOTE : problems.SYNTAX, source.spanAt(index, mustache.length));
  }
}

function checkComments(source: Source): void {
  const last = [...source.text.matchAll(COMMENT)].at(-1);
  if (last && !/(--~?\}\}|^<[^]*-->)$/.test(last[0])) fail(problems.OPEN_COMMENT, source.spanAt(last.index, 4));
}

/** Handlebars reports a block that is never closed at the end of the file, which helps nobody. */
function checkPairs(source: Source): void {
  const open: { readonly name: string; readonly span: Span; depth: number }[] = [];
  const text = withoutComments(source.text);
  for (const { 0: mustache, index } of text.matchAll(MUSTACHE)) {
    if (/^\{\{~?!/.test(mustache)) continue;
    const span = source.spanAt(index, mustache.length);
    // Each `else if` and each bracket is one more level to Handlebars' parser, which slows down with depth.
    const innermost = open.at(-1);
    if (innermost && /^\{\{~?\s*else\s+\w/.test(mustache)) innermost.depth++;
    const depth = innermost?.depth ?? 0;
    if (depth + mustache.split("(").length - 1 > MAX_TEMPLATE_DEPTH) fail(problems.tooDeep(MAX_TEMPLATE_DEPTH), span);
    const [, sign, name] = /^\{\{~?([#^/])[>*]?\s*([^\s}~]+)/.exec(mustache) ?? [];
    if (name === undefined) continue;
    if (sign !== "/") {
      open.push({ name, span, depth: depth + 1 });
      continue;
    }
    const last = open.pop() ?? fail(problems.neverOpened(name), span);
    if (last.name !== name) fail(problems.neverClosed(last.name), last.span, span);
  }
  const unclosed = open.pop();
  if (unclosed) fail(problems.neverClosed(unclosed.name), unclosed.span);
}
