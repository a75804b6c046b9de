/** A `Text` with its fonts chosen, ready to be measured between any two offsets. */
import type { Run, Text } from "../../sheet/document.ts";
import type { GlyphCheck } from "../missing-glyphs.ts";
import type { TextStyle } from "../theme.ts";
import { wordEnds } from "./breaks.ts";
import { printable, tidy } from "./characters.ts";
import { Font } from "./font.ts";

const SCRIPT_SCALE = 0.7;

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A run, or the part of it that lies in a range. */
export interface Stretch extends Range {
  readonly run: Run;
  readonly font: Font;
  readonly size: number;
}

export const scriptOf = (run: Run): Run["script"] => (run.note === undefined ? run.script : "super");

export class Passage {
  readonly text: string;
  readonly stretches: readonly Stretch[];
  readonly wordEnds: readonly number[];

  constructor(
    runs: Text,
    readonly style: TextStyle,
    glyphs: GlyphCheck,
  ) {
    let text = "";
    this.stretches = runs.flatMap((run) => {
      const start = text.length;
      text += tidy(run.text);
      const size = scriptOf(run) ? style.size * SCRIPT_SCALE : style.size;
      return text.length > start ? [{ run, start, end: text.length, font: fontOf(run, style), size }] : [];
    });
    this.text = text;
    this.wordEnds = wordEnds(text);
    const whole = printable(text);
    for (const stretch of this.stretches) glyphs.check(this.printed(stretch), stretch.font, whole);
  }

  /** Each without the spaces after it. */
  get words(): Range[] {
    return this.wordEnds.map((end, at) => this.trimmed({ start: this.wordEnds[at - 1] ?? 0, end }));
  }

  printed({ start, end }: Range): string {
    return printable(this.text.slice(start, end));
  }

  /** Without spaces at its end, which take no room at the end of a line. */
  trimmed({ start, end }: Range): Range {
    while (end > start && " \n".includes(this.text.charAt(end - 1))) end--;
    return { start, end };
  }

  within({ start, end }: Range): Stretch[] {
    return this.stretches
      .filter((stretch) => stretch.start < end && stretch.end > start)
      .map((stretch) => ({ ...stretch, start: Math.max(start, stretch.start), end: Math.min(end, stretch.end) }));
  }

  width(range: Range): number {
    let total = 0;
    for (const stretch of this.within(range)) {
      total += stretch.font.width(this.printed(stretch), stretch.size, this.style.tabular);
    }
    return total;
  }
}

function fontOf(run: Run, { typeface, bold }: TextStyle): Font {
  if (run.bold ?? bold) return Font.of(run.italic ? typeface.boldItalic : typeface.bold);
  return Font.of(run.italic ? typeface.italic : typeface.regular);
}
