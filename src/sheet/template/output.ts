/**
 * The Markdown that a template gives. All that comes from the tariff or the engine stands in it as a placeholder and is
 * filled in after parsing, so a label can never turn into markup.
 */
import { fail, type Span } from "../../values/diagnostic.ts";
import { TOO_LONG } from "./problems.ts";
import type { Value } from "./value.ts";

export const MAX_OUTPUT_LENGTH: number = 2 * 2 ** 20;

export type Placed = Exclude<Value, string | boolean | null | { kind: "fields" | "list" }>;

export interface Slot {
  readonly value: Placed;
  readonly span: Span;
}

/** Private-use characters, which a template may not contain. */
export const PLACEHOLDER: RegExp = /\ue000(\d+)\ue001/;

export class Output {
  markdown = "";
  readonly slots: Slot[] = [];
  /** For each line of the Markdown, the template's line that it comes from. */
  readonly origins: Span[] = [];
  private line = 0;

  write(text: string, spanOfLine: (offset: number) => Span): void {
    text.split("\n").forEach((part, offset) => {
      if (offset > 0) this.line++;
      if (part !== "") this.origins[this.line] ??= spanOfLine(offset);
    });
    this.markdown += text;
    if (this.markdown.length > MAX_OUTPUT_LENGTH) fail(TOO_LONG, spanOfLine(0));
  }

  place(value: Placed, span: Span): void {
    const placeholder = `\ue000${this.slots.push({ value, span }) - 1}\ue001`;
    this.write(value.kind === "open" || value.kind === "close" ? `\n${placeholder}\n` : placeholder, () => span);
  }
}
