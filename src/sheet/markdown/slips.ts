/** Finds the slips that Markdown would swallow, or print as they are, without a word. */
import { type Diagnostic, error, type Problem } from "../../values/diagnostic.ts";
import type { Output } from "../template/output.ts";
import * as problems from "./problems.ts";

const FOOTNOTE_TEXT = /^[ \t]*\[\^([^\]\s]+)\]:/;
const FOOTNOTE_MARK = /(?<=\S ?)\[\^([^[\]\s]+)\]|\[\^([^[\]\s]+)\](?!:)/g;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ \t|:-]+$/;

/** `names` are those of the helpers and fields. */
export function slipsIn(output: Output, names: ReadonlySet<string>): Diagnostic[] {
  const lines = output.markdown.split("\n");
  const finders = [footnoteSlips(output), tableSlips(lines), (line: string) => braceSlip(line, names), dialectSlip];
  return lines.flatMap((line, index) =>
    finders.flatMap((find) => {
      const problem = find(line, index);
      return problem ? [error(problem, output.origins[index])] : [];
    }),
  );
}

type Finder = (line: string, index: number) => Problem | undefined;

function footnoteSlips({ markdown, untaken }: Output): Finder {
  const marks = `${markdown}\n${untaken.text}`.matchAll(FOOTNOTE_MARK);
  const marked = new Set(Array.from(marks, ([, within, first]) => within ?? first));
  const defined = new Map<string, string>();
  return (line) => {
    const label = FOOTNOTE_TEXT.exec(line)?.[1];
    if (label === undefined) return undefined;
    // A text block that is brought in twice repeats its footnote word for word.
    if ((defined.get(label) ?? line) !== line) return problems.repeatedFootnote(label);
    defined.set(label, line);
    return marked.has(label) ? undefined : problems.unmarkedFootnote(label);
  };
}

function tableSlips(lines: readonly string[]): Finder {
  const cellsIn = (line = ""): string[] =>
    line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, "")
      .split(/(?<!\\)\|/);
  let columns = Infinity;
  return (line, index) => {
    if (line.trim() === "") columns = Infinity;
    if (columns === Infinity && TABLE_RULE.test(line)) {
      columns = cellsIn(line).length;
      return cellsIn(lines[index - 1]).length === columns ? undefined : problems.UNEVEN_TABLE;
    }
    const hasExtraCell = cellsIn(line).some((cell, at) => at >= columns && cell.trim() !== "");
    return hasExtraCell ? problems.UNEVEN_TABLE : undefined;
  };
}

function braceSlip(line: string, names: ReadonlySet<string>): Problem | undefined {
  if (/\{#[\p{L}\d_-]+\}/u.test(line) && !/^[\s>*-]*#/.test(line)) return problems.BAD_ANCHOR;
  const singles = Array.from(
    line.matchAll(/(?<![{\\])\{\s*(?:#(?=\w+ +[\w(])|\/)?(\w+)[^{}]*\}/g),
    ([, name = ""]) => name,
  );
  const closesTooOften = line.includes("}}") && line.split("}").length > line.split("{").length;
  return closesTooOften || singles.some((name) => names.has(name)) ? problems.SINGLE_BRACES : undefined;
}

function dialectSlip(line: string): Problem | undefined {
  if (/(?<!\\)\$\$/.test(line)) return problems.TYPED_TEX;
  return /(?<![\\~])~~[^~]+~~/.test(line) ? problems.STRUCK_TEXT : undefined;
}
