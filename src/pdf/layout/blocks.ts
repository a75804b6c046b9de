/** Sets a document's blocks below one another, and decides what stays with what. */
import { Font } from "../../fonts/font.ts";
import type { Block, Box, Heading, List, Paragraph } from "../../sheet/document.ts";
import { extended } from "../../values/extended.ts";

import { plain } from "../text/characters.ts";
import type { TextStyle } from "../theme.ts";
import { chartStrips } from "./chart.ts";
import { formulaStrips } from "./formula.ts";
import { inset, type Setter, type TaggedFrame } from "./setter.ts";
import {
  changeFirst,
  changeLast,
  keptWhole,
  PAGE_BREAK,
  spaced,
  splitAtBreaks,
  type Strip,
  Tie,
  tiedToNext,
} from "./strip.ts";
import { tableStrips } from "./table.ts";

/** A table or chart up to this share of a page's height moves to the next page rather than being split. */
const SHORT_BLOCK = 0.36;
/** Lists and boxes stop indenting at this width, in ems, however deeply they nest. */
const MIN_TEXT_WIDTH = 12;
/** In ems. */
const PARAGRAPH_GAP = 0.6;
const ITEM_GAP = 0.25;
const DEEPEST_HEADING_TAG = 6;

export class BlockSetter {
  /** The levels of the headings that the current block stands under. */
  private readonly openLevels: number[] = [];
  /** One width for the numbers of all headings and clauses, so that their texts line up. */
  private readonly numberWidth: number;

  constructor(
    private readonly setter: Setter,
    private readonly pageHeight: number,
    blocks: readonly Block[],
  ) {
    const { theme } = setter;
    this.numberWidth = blocks.reduce((widest, block) => {
      if ((block.kind !== "heading" && block.kind !== "paragraph") || block.number === undefined) return widest;
      const style = block.kind === "heading" ? theme.heading(block.level) : theme.caption;
      return Math.max(widest, setter.width(block.number, style) + 0.8 * theme.em);
    }, 1.8 * theme.em);
  }

  blocks(blocks: readonly Block[], frame: TaggedFrame): Strip[] {
    return blocks.flatMap((block, at) => {
      const [previous, next] = [blocks[at - 1], blocks[at + 1]];
      const continuesClause = block.kind === "list" && previous?.kind === "paragraph" && previous.number !== undefined;
      const steps = Math.max(block.indent ?? 0, continuesClause ? (previous.indent ?? 0) + 1 : 0);
      let strips = this.block(block, inset(frame, Math.min(steps * this.numberWidth, frame.width / 2)));
      strips = changeFirst(strips, ({ target }) => ({
        target: extended(target ?? {}, { origin: target?.origin ?? block.origin?.span }),
      }));
      if (previous && isLabel(previous)) strips = changeFirst(strips, () => ({ above: this.gapAfterLabel(block) }));
      if (!next) return strips;
      if (isRemark(next) && !isText(block)) strips = changeLast(strips, { below: 0.5 * this.setter.theme.em });
      return changeLast(strips, { tie: tieBetween(block, next) });
    });
  }

  private block(block: Block, frame: TaggedFrame): Strip[] {
    const { setter } = this;
    const { em } = setter.theme;
    const short = SHORT_BLOCK * this.pageHeight;
    switch (block.kind) {
      case "heading":
        return this.heading(block, frame);
      case "paragraph":
        return this.paragraph(block, frame);
      case "list":
        return this.list(block, frame);
      case "table":
        if (block.role === "legend") return spaced(tableStrips(block, setter, frame), 0, PARAGRAPH_GAP * em);
        return spaced(keptWhole(tableStrips(block, setter, frame), short), 0.9 * em, 1.2 * em);
      case "formula":
        return spaced(formulaStrips(block, setter, frame, this.pageHeight), 0.7 * em, 0.9 * em);
      case "chart":
        return spaced(keptWhole(chartStrips(block, setter, frame), short), em, 1.2 * em);
      case "box":
        return spaced(this.box(block, frame), 1.4 * em, 1.4 * em);
      case "pageBreak":
        return [PAGE_BREAK];
    }
  }

  private heading({ level, number, anchor, text }: Heading, frame: TaggedFrame): Strip[] {
    const { theme } = this.setter;
    while ((this.openLevels.at(-1) ?? 0) >= level) this.openLevels.pop();
    // The title is H1, and PDF/UA lets no level be skipped.
    const depth = this.openLevels.push(level);
    const tag = frame.tag.block(`H${Math.min(depth + 1, DEEPEST_HEADING_TAG)}`);
    const style = theme.heading(level);
    const lines = this.numbered(text, number, style, style, { ...frame, tag });
    const title = plain([{ text: number === undefined ? "" : `${number} ` }, ...text.filter(({ note }) => !note)]);
    const strips = changeFirst(lines, () => ({ target: { anchor, bookmark: { title, depth } } }));
    const above = ([2, 1.5][level - 1] ?? 1.2) * theme.em;
    return spaced(strips, above, 0.45 * theme.em).map((strip) => ({ ...strip, tie: Tie.firm }));
  }

  private paragraph({ number, anchor, role, text }: Paragraph, frame: TaggedFrame): Strip[] {
    const { theme } = this.setter;
    const style = theme[role ?? "body"];
    const numberStyle = extended(style, { bold: true, color: theme.colors.accent });
    const lines = this.numbered(text, number, style, numberStyle, { ...frame, tag: frame.tag.block("P") });
    const strips = anchor === undefined ? lines : changeFirst(lines, () => ({ target: { anchor } }));
    return role === "caption"
      ? spaced(strips, 1.1 * theme.em, 0.3 * theme.em)
      : spaced(strips, 0, PARAGRAPH_GAP * theme.em);
  }

  private numbered(
    text: Paragraph["text"],
    number: string | undefined,
    style: TextStyle,
    numberStyle: TextStyle,
    frame: TaggedFrame,
  ): Strip[] {
    const { setter } = this;
    const align = setter.theme.house.justify && style.hyphenate ? "justify" : "left";
    if (number === undefined) return setter.text(text, style, frame, align);
    const indent = Math.max(this.numberWidth, setter.width(number, numberStyle) + 0.4 * setter.theme.em);
    const lines = setter.text(text, style, inset(frame, Math.min(indent, frame.width / 2)), align);
    return setter.labelled(lines, number, numberStyle, { ...frame, tag: frame.tag.inline("Lbl") });
  }

  private list({ start, items }: List, frame: TaggedFrame): Strip[] {
    const { em, body, colors } = this.setter.theme;
    const style = { ...body, color: colors.accent, tabular: true };
    const font = Font.of(body.typeface.regular);
    const bullet = [frame.tag.type === "LBody" ? "–" : "•"].find((sign) => font.has(sign)) ?? "-";
    const labelOf = (at: number): string => (start === undefined ? bullet : `${start + at}.`);
    const indent = Math.max(1.3 * em, this.setter.width(labelOf(items.length - 1), style) + 0.6 * em);
    const inner = frame.width - indent > MIN_TEXT_WIDTH * em ? inset(frame, indent) : frame;
    const numbering = start === undefined ? "Disc" : "Decimal";
    const list = frame.tag.block("L", { attributes: { O: "List", ListNumbering: numbering } });
    const strips = items.flatMap((blocks, at) => {
      const item = list.block("LI");
      const label = { x: inner.x - indent, width: indent, tag: item.block("Lbl") };
      const content = this.blocks(blocks, { ...inner, tag: item.block("LBody") });
      const tight = content.map((strip) =>
        strip.below === PARAGRAPH_GAP * em ? { ...strip, below: ITEM_GAP * em } : strip,
      );
      return this.setter.labelled(tight, labelOf(at), style, label);
    });
    return changeLast(strips, { below: PARAGRAPH_GAP * em });
  }

  private box({ blocks }: Box, frame: TaggedFrame): Strip[] {
    const { em, colors } = this.setter.theme;
    const inner = frame.width > MIN_TEXT_WIDTH * em ? inset(frame, 1.4 * em, 1.2 * em) : frame;
    const content = this.blocks(blocks, { ...inner, tag: frame.tag.block("Div") });
    const grounds = [
      { x: frame.x, width: frame.width, color: colors.tint },
      { x: frame.x, width: 0.25 * em, color: colors.accent },
    ];
    const tinted = (strip: Strip): Strip => ({
      ...strip,
      grounds: [...grounds, ...(strip.grounds ?? [])],
      repeat: strip.repeat && tinted(strip.repeat),
    });
    const padding = { height: 0.9 * em, marks: [] };
    return splitAtBreaks(content).flatMap((part, at) => {
      const padded = part.length > 0 ? [...tiedToNext([padding]), ...tiedToNext(spaced(part, 0, 0)), padding] : [];
      return [...(at > 0 ? [PAGE_BREAK] : []), ...keptWhole(padded, this.pageHeight).map(tinted)];
    });
  }

  private gapAfterLabel(block: Block): number {
    return (block.kind === "heading" ? 0.7 : 0.45) * this.setter.theme.em;
  }
}

const isLabel = (block: Block): boolean =>
  block.kind === "heading" || (block.kind === "paragraph" && block.role === "caption");

const isRemark = (block: Block): boolean => block.kind === "paragraph" && block.role === "remark";

const isText = (block: Block): boolean => block.kind === "paragraph" || block.kind === "heading";

/** A few words that are no sentence, such as a letter's greeting and the name below it. */
const isSignOff = (block: Block): boolean =>
  block.kind === "paragraph" && !block.role && !block.number && /^.{0,59}[^.:;!?]$/.test(plain(block.text));

/** What announces a block stays with it. What explains a block stays too, unless that leaves a large hole. */
function tieBetween(block: Block, next: Block): Tie {
  if (isLabel(block) || (block.kind === "paragraph" && plain(block.text).endsWith(":"))) return Tie.firm;
  if (isText(block) && isSignOff(next)) return Tie.whole;
  if (block.kind === "formula") return isLabel(next) ? Tie.none : Tie.loose;
  return next.kind === "formula" || (isRemark(next) && !isText(block)) ? Tie.loose : Tie.none;
}
