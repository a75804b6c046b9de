/** Turns broken lines into marks: text with its tags and links, and the rules that underline or strike it. */
import type { Run } from "../../sheet/document.ts";
import { type Mark, rect } from "../marks.ts";
import type { Tag } from "../tag.ts";
import { CHANGES, type TextStyle, type Theme } from "../theme.ts";
import { plain } from "./characters.ts";
import { hyphenWidth, type Line } from "./lines.ts";
import { type Passage, scriptOf, type Stretch } from "./passage.ts";

/** In ems of the surrounding text. */
const SCRIPT_SHIFT = { sub: 0.16, super: -0.33 };
const CAP_HEIGHT = 0.68;

/** Beyond this many ems added to each space, a ragged line looks better than a justified one. */
const MAX_WORD_SPACING = 0.9;

export const lineHeight = ({ size, leading }: TextStyle): number => size * leading;

/** From the top of a line, so that capitals and digits stand in its middle. */
export const baseline = (style: TextStyle): number => (lineHeight(style) + CAP_HEIGHT * style.size) / 2;

/** No anchor of a template holds a space. */
export const noteAnchor = (id: string): string => `note ${id}`;

/** Marks the lines of one passage, so that a link or a change keeps one tag across them. */
export class LineMarker {
  private readonly tags = new Map<Run, Tag>();

  /** Without a tag, the text is an artifact. */
  constructor(
    private readonly passage: Passage,
    private readonly tag: Tag | undefined,
    private readonly colors: Theme["colors"],
  ) {}

  /** `justifyTo` is the width to which the line's spaces are stretched. */
  marks(line: Line, left: number, top: number, justifyTo?: number): Mark[] {
    const { passage } = this;
    const { style } = passage;
    const inked = passage.trimmed(line);
    const spaces = justifyTo === undefined || line.isLast ? 0 : spacesIn(passage.printed(inked));
    const stretchBy = justifyTo === undefined || spaces === 0 ? 0 : (justifyTo - line.width) / spaces;
    const wordSpacing = stretchBy <= MAX_WORD_SPACING * style.size ? stretchBy : 0;

    const marks: Mark[] = [];
    let x = left;
    for (const stretch of this.merged(passage.within(line))) {
      const { run, font, size } = stretch;
      const visible = { start: stretch.start, end: Math.max(stretch.start, Math.min(stretch.end, inked.end)) };
      const gap = passage.gapBefore(stretch);
      const added = wordSpacing === 0 ? 0 : wordSpacing * spacesIn(passage.printed(visible));
      const width = Math.max(0, passage.width(visible) - gap) + added;
      x += gap;
      const script = scriptOf(run);
      const y = top + baseline(style) + (script ? SCRIPT_SHIFT[script] * style.size : 0);
      const color = this.colorOf(run);
      const address = addressOf(run);
      const { tabular } = style;
      const text = passage.printed(stretch);
      const link = address === undefined ? undefined : { address, width };
      marks.push({ kind: "text", x, y, text, font, size, color, tabular, wordSpacing, tag: this.tagOf(run), link });

      // The hyphen is no part of the text, so it gets no tag.
      const hasHyphen = line.hyphen && stretch.end === line.end;
      if (hasHyphen) marks.push({ kind: "text", x: x + width, y, text: "-", font, size, color, tabular });
      const ruled = width + (hasHyphen ? hyphenWidth(passage, line.end) : 0);
      if (run.change === "deleted") marks.push(rect(x, y - 0.29 * size, ruled, 0.06 * size, color));
      else if (run.change === "inserted") marks.push(rect(x, y + 0.14 * size, ruled, 0.06 * size, color));
      else if (run.link?.startsWith("#") === false) marks.push(rect(x, y + 0.14 * size, ruled, 0.035 * size, color));
      x += width;
    }
    return marks;
  }

  /** Neighbours that look alike are drawn as one. */
  private merged(stretches: readonly Stretch[]): Stretch[] {
    const isPlain = (run: Run): boolean => !run.change && !scriptOf(run) && run.link === undefined;
    const merged: Stretch[] = [];
    for (const next of stretches) {
      const last = merged.at(-1);
      if (last?.font === next.font && last.size === next.size && isPlain(last.run) && isPlain(next.run))
        merged.splice(-1, 1, { ...last, end: next.end });
      else merged.push(next);
    }
    return merged;
  }

  private colorOf(run: Run): string {
    const { color, reversed } = this.passage.style;
    if (reversed) return color;
    if (run.change) return CHANGES[run.change].ink;
    if (addressOf(run) !== undefined) return this.colors.accent;
    return run.small ? this.colors.muted : color;
  }

  private tagOf(run: Run): Tag | undefined {
    let tag = this.tags.get(run);
    if (tag || !this.tag) return tag;
    tag = this.tag;
    if (run.change) {
      const attributes = { O: "Layout", TextDecorationType: run.change === "deleted" ? "LineThrough" : "Underline" };
      tag = tag.inline("Span", { alt: `${CHANGES[run.change].spoken}: ${plain(run.text)}`, attributes });
    }
    if (run.note !== undefined) tag = tag.inline("Reference");
    if (addressOf(run) !== undefined) tag = tag.inline("Link");
    this.tags.set(run, tag);
    return tag;
  }
}

const addressOf = ({ note, link }: Run): string | undefined => (note === undefined ? link : `#${noteAnchor(note)}`);

const spacesIn = (text: string): number => text.split(" ").length - 1;
