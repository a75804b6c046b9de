/**
 * The Markdown that a template gives. All that comes from the tariff or the engine stands in it as a placeholder and is
 * filled in after parsing, so a label can never turn into markup.
 */
import { fail, type Span } from "../../values/diagnostic.ts";
import { plainText } from "../text.ts";
import { textsIn } from "../walk.ts";
import { TOO_LONG } from "./problems.ts";
import type { Value } from "./value.ts";

const MAX_OUTPUT_LENGTH = 2 * 2 ** 20;

export type Placed = Exclude<Value, string | boolean | null | { kind: "fields" | "list" }>;

export interface Slot {
  readonly value: Placed;
  readonly span: Span;
}

export interface UntakenCall {
  readonly helper: string;
  readonly args: readonly (string | undefined)[];
  readonly span: Span;
}

/** Private-use characters, which a template may not contain. */
export const PLACEHOLDER: RegExp = /\ue000(\d+)\ue001/;

export class Output {
  markdown = "";
  readonly slots: Slot[] = [];
  /** For each line of the Markdown, the template's line that it comes from. */
  readonly origins: Span[] = [];
  /** What stands in branches that are not taken, since a name or a mark there counts as spelt right. */
  readonly untaken: { text: string; readonly calls: UntakenCall[] } = { text: "", calls: [] };
  private line = 0;
  private placedLength = 0;

  write(text: string, spanOfLine: (offset: number) => Span): void {
    text.split("\n").forEach((part, offset) => {
      if (offset > 0) this.line++;
      if (part !== "") this.origins[this.line] ??= spanOfLine(offset);
    });
    this.markdown += text;
    if (this.markdown.length > MAX_OUTPUT_LENGTH) fail(TOO_LONG, spanOfLine(0));
  }

  skip(text: string): void {
    this.untaken.text += text;
    if (this.untaken.text.length > MAX_OUTPUT_LENGTH) fail(TOO_LONG);
  }

  place(value: Placed, span: Span): void {
    if (value.kind === "text" || value.kind === "blocks") {
      const texts = value.kind === "text" ? [value.text] : textsIn(value.blocks);
      for (const text of texts) this.placedLength += plainText(text).length;
      if (this.placedLength > MAX_OUTPUT_LENGTH) fail(TOO_LONG, span);
    }
    const placeholder = `\ue000${this.slots.push({ value, span }) - 1}\ue001`;
    this.write(value.kind === "open" || value.kind === "close" ? `\n${placeholder}\n` : placeholder, () => span);
  }
}
