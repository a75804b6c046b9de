/** Markdown's inline tokens to runs, with the placeholders filled in. */
import type { Token } from "markdown-it";
import { fail, type Span } from "../../values/diagnostic.ts";
import { extended } from "../../values/extended.ts";
import type { Run } from "../document.ts";
import { PLACEHOLDER, type Slot } from "../template/output.ts";
import { plainText } from "../text.ts";
import * as problems from "./problems.ts";

export interface InlineContext {
  readonly slots: readonly Slot[];
  /** The template's line behind the nth line of this text. */
  spanOfLine(offset: number): Span;
  footnoteMark(index: number): Run;
  noteAnchor(anchor: string, span: Span): void;
  readonly keepsLineBreaks: boolean;
}

type Style = Omit<Run, "text">;

const STYLES = new Map<string, Style>([
  ["strong_open", { bold: true }],
  ["em_open", { italic: true }],
  ["sub_open", { script: "sub" }],
  ["sup_open", { script: "super" }],
]);

export function runsOf(tokens: readonly Token[], context: InlineContext): Run[] {
  const styles: Style[] = [{}];
  let line = 0;
  return tokens.flatMap((token): Run[] => {
    const style = styles.at(-1);
    const span = context.spanOfLine(line);
    if (token.nesting === 1) styles.push({ ...style, ...(STYLES.get(token.type) ?? linkOf(token, context, span)) });
    if (token.nesting === -1) styles.pop();
    if (token.nesting !== 0) return [];
    switch (token.type) {
      case "softbreak":
      case "hardbreak":
        line++;
        return [{ ...style, text: token.type === "hardbreak" || context.keepsLineBreaks ? "\n" : " " }];
      case "footnote_ref":
        return [context.footnoteMark((token.meta as { id: number }).id)];
      case "image":
        return fail(problems.NO_IMAGES, span);
      default: {
        const undefinedNote = /\[\^([^\]\s]+)\]/.exec(token.content)?.[1];
        if (undefinedNote) fail(problems.undefinedFootnote(undefinedNote), span);
        return fill(token.content.replace(/\t+/g, " "), context.slots).map((run) => extended(style ?? {}, run));
      }
    }
  });
}

function fill(text: string, slots: readonly Slot[]): Run[] {
  return text.split(PLACEHOLDER).flatMap((part, index): readonly Run[] => {
    const slot = index % 2 === 1 ? slots[Number(part)] : undefined;
    if (!slot) return part === "" ? [] : [{ text: part }];
    const { value, span } = slot;
    if (value.kind === "text") return value.text;
    if (value.kind === "clause") return fail(problems.CLAUSE_MISPLACED, span);
    return fail(value.kind === "term" ? problems.TERM_MISPLACED : problems.BLOCK_IN_SENTENCE, span);
  });
}

function linkOf(token: Token, context: InlineContext, span: Span): Style {
  const typed = plainText(fill(String(token.attrGet("href") ?? ""), context.slots));
  const link = /^www\./i.test(typed) ? `https://${typed}` : typed;
  if (link.startsWith("#")) context.noteAnchor(link.slice(1), span);
  else if (!/^(https?:\/\/|mailto:|tel:)\S/i.test(link)) fail(problems.badLink(typed), span);
  return { link };
}
