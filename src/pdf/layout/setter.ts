/** What all parts of one document's layout share, and the setting of plain text that they all need. */
import type { Text } from "../../sheet/document.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Assets } from "../../values/files.ts";
import { lowered, type Mark } from "../marks.ts";
import { GlyphCheck } from "../missing-glyphs.ts";
import type { Tag } from "../tag.ts";
import { LineMarker, lineHeight } from "../text/line-marks.ts";
import { breakLines, type Line, naturalWidth } from "../text/lines.ts";
import { Passage } from "../text/passage.ts";
import type { TextStyle, Theme } from "../theme.ts";
import { changeFirst, heightOf, type Strip, Tie } from "./strip.ts";

/** Where content goes: between which edges, and under which tag. Without a tag it is an artifact. */
export interface Frame {
  readonly x: number;
  readonly width: number;
  readonly tag?: Tag | undefined;
}

export type TaggedFrame = Frame & { readonly tag: Tag };

/** A function gives each line's distance from the left edge. */
export type Alignment = "left" | "center" | "right" | "justify" | ((line: Line) => number);

export function inset<Kind extends Frame>(frame: Kind, left: number, right = 0): Kind {
  return { ...frame, x: frame.x + left, width: frame.width - left - right };
}

export class Setter {
  readonly glyphs = new GlyphCheck();
  readonly report = new Report();

  constructor(
    readonly theme: Theme,
    readonly assets: Assets,
  ) {}

  passage(text: Text | string, style: TextStyle): Passage {
    return new Passage(typeof text === "string" ? [{ text }] : text, style, this.glyphs);
  }

  width(text: Text | string, style: TextStyle): number {
    return naturalWidth(this.passage(text, style));
  }

  text(text: Text | string, style: TextStyle, frame: Frame, align?: Alignment): Strip[] {
    return this.lines(this.passage(text, style), frame, align);
  }

  /** A strip for each line. The first two and the last two stay together, so that no line is alone on a page. */
  lines(passage: Passage, frame: Frame, align: Alignment = "left"): Strip[] {
    const lines = breakLines(passage, frame.width, align === "justify");
    const marker = new LineMarker(passage, frame.tag, this.theme.colors);
    const hasNotes = passage.stretches.some(({ run }) => run.note !== undefined);
    return lines.map((line, at) => {
      const left = frame.x + indentOf(line, frame.width, align);
      return {
        height: lineHeight(passage.style),
        marks: marker.marks(line, left, 0, align === "justify" ? frame.width : undefined),
        notes: hasNotes ? passage.within(line).flatMap(({ run }) => run.note ?? []) : [],
        tie: at < lines.length - 1 && (at === 0 || at === lines.length - 2) ? Tie.firm : Tie.none,
      };
    });
  }

  /** Hangs a number or bullet in front of the first strip. */
  labelled(strips: readonly Strip[], label: string, style: TextStyle, frame: Frame): Strip[] {
    const [line] = this.text(`${label} `, style, { ...frame, width: Infinity });
    if (!line) return [...strips];
    if (strips.length === 0) return [line];
    return changeFirst(strips, ({ marks }) => ({ marks: [...line.marks, ...marks] }));
  }

  /** Ends the run if anything so far could not be set. */
  throwIfFaulty(): void {
    this.glyphs.throwIfAny(this.report.diagnostics);
    this.report.throwIfErrors();
  }
}

function indentOf(line: Line, width: number, align: Alignment): number {
  if (typeof align === "function") return align(line);
  if (align === "center") return (width - line.width) / 2;
  return align === "right" ? width - line.width : 0;
}

/** Makes one strip of columns of lines that stand side by side, each from its own `top`. */
export function sideBySide(columns: readonly { readonly lines: readonly Strip[]; readonly top: number }[]): Strip {
  const marks: Mark[] = [];
  const notes: string[] = [];
  let height = 0;
  for (const { lines, top } of columns) {
    let y = top;
    for (const line of lines) {
      marks.push(...lowered(line.marks, y));
      notes.push(...(line.notes ?? []));
      y += line.height;
    }
    height = Math.max(height, top + heightOf(lines));
  }
  return { height, marks, notes };
}

export const stacked = (lines: readonly Strip[], top = 0): Strip => sideBySide([{ lines, top }]);
