/** A `Text` with its fonts chosen, ready to be measured between any two offsets. */
import { Font } from "../../fonts/font.ts";
import type { Run, Text } from "../../sheet/document.ts";
import { countLeading } from "../../values/group.ts";
import type { GlyphCheck } from "../missing-glyphs.ts";
import type { TextStyle } from "../theme.ts";
import { printable, tidy } from "./characters.ts";
import { type Measures, measuresOf, type Range } from "./measures.ts";

export type { Range };

const SCRIPT_SCALE = 0.7;
const SMALL_SCALE = 0.87;

/** In ems. It keeps the mark 2 after 1,50 from being read as a digit or a power. */
const GAP_BEFORE_NOTE = 0.2;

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
  readonly measures: Measures;

  constructor(
    runs: Text,
    readonly style: TextStyle,
    glyphs: GlyphCheck,
  ) {
    const stretches: Stretch[] = [];
    let text = "";
    let look = `${style.size} ${style.tabular} ${style.hyphenate}`;
    for (const run of runs) {
      const start = text.length;
      text += tidy(run.text);
      if (text.length === start) continue;
      const font = fontOf(run, style);
      const size = style.size * (scriptOf(run) ? SCRIPT_SCALE : 1) * (run.small ? SMALL_SCALE : 1);
      stretches.push({ run, font, size, start, end: text.length });
      look += `;${text.length} ${font.id} ${scriptOf(run)} ${run.small} ${run.note !== undefined}`;
    }
    this.text = text;
    this.stretches = stretches;
    this.measures = measuresOf(text, look);
    this.wordEnds = this.measures.wordEnds;
    this.measures.isCovered ||= !stretches
      .map((stretch) => glyphs.check(this.printed(stretch), stretch.font, this.measures.printable))
      .includes(false);
  }

  printed({ start, end }: Range): string {
    const whole = this.measures.printable;
    // Offsets hold in the printable text too, unless a character was dropped from it.
    return whole.length === this.text.length ? whole.slice(start, end) : printable(this.text.slice(start, end));
  }

  /** Without spaces at its end, which take no room at the end of a line. */
  trimmed({ start, end }: Range): Range {
    while (end > start && " \n".includes(this.text.charAt(end - 1))) end--;
    return { start, end };
  }

  within({ start, end }: Range): readonly Stretch[] {
    if (start === 0 && end === this.text.length) return this.stretches;
    const parts: Stretch[] = [];
    const first = countLeading(this.stretches, (stretch) => stretch.end <= start);
    for (let at = start, index = first; at < end; index++) {
      const whole = this.stretches[index];
      if (!whole) break;
      parts.push({ run: whole.run, font: whole.font, size: whole.size, start: at, end: Math.min(end, whole.end) });
      at = whole.end;
    }
    return parts;
  }

  gapBefore({ run, start }: Stretch): number {
    if (run.note === undefined) return 0;
    return (/\d/.test(this.text.charAt(start - 1)) ? 1 : 0.4) * GAP_BEFORE_NOTE * this.style.size;
  }

  width(range: Range): number {
    const key = range.start * (this.text.length + 1) + range.end;
    const known = this.measures.widths.get(key);
    if (known !== undefined) return known;
    let total = 0;
    for (const stretch of this.within(range)) {
      total += stretch.font.width(this.printed(stretch), stretch.size, this.style.tabular) + this.gapBefore(stretch);
    }
    this.measures.widths.set(key, total);
    return total;
  }
}

function fontOf(run: Run, { typeface, bold }: TextStyle): Font {
  if (run.note !== undefined) return Font.of(typeface.regular);
  if (!run.small && (run.bold ?? bold)) return Font.of(run.italic ? typeface.boldItalic : typeface.bold);
  return Font.of(run.italic ? typeface.italic : typeface.regular);
}
