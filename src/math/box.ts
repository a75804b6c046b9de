/** Boxes as TeX has them: a size, and a way to draw at a point of the baseline. Lengths are in em of the formula. */
import { type Extent, Font } from "../fonts/font.ts";
import type { Operation, TextOperation } from "./drawing.ts";

type Word = Omit<TextOperation, "kind" | "x" | "y">;

export interface Box extends Extent {
  /** `span` is the width of the stack that the box is in. Fraction bars and braces fill it. */
  draw(x: number, y: number, span: number): Operation[];
  /** Set if the box is nothing but text, so that it can join its neighbours. */
  readonly word?: Word;
}

export function wordBox(word: Word): Box {
  const { font, text, size, decoration } = word;
  const { width, height, depth } = Font.of({ bytes: font }).extent(text);
  return {
    word,
    width: width * size,
    height: height * size,
    depth: depth * size,
    draw: (x, y) => [{ kind: "text", font, text, size, decoration, x, y }],
  };
}

export const gap = (width: number): Box => ({ width, height: 0, depth: 0, draw: () => [] });

const NOTHING = gap(0);

/** Side by side. Characters that touch become one word, so that a reader can search for "3.462,31". */
export function row(boxes: readonly Box[]): Box {
  if (boxes.length <= 1) return boxes[0] ?? NOTHING;
  const joined: (Box | Word)[] = [];
  for (const box of boxes.filter((each) => each !== NOTHING)) {
    const last = joined.at(-1);
    if (box.word && last && "text" in last && continues(last, box.word)) {
      joined[joined.length - 1] = { ...last, text: last.text + box.word.text };
    } else joined.push(box.word ?? box);
  }
  const parts = joined.map((part) => ("text" in part ? wordBox(part) : part));
  if (parts.length <= 1) return parts[0] ?? NOTHING;
  let width = 0;
  const placed = parts.map((box) => moved(box, (width += box.width) - box.width, 0));
  return overlay(placed, width);
}

const continues = (word: Word, next: Word): boolean =>
  word.font === next.font && word.size === next.size && !word.decoration && !next.decoration;

/** All at the same point. */
export function overlay(boxes: readonly Box[], width: number): Box {
  return {
    width,
    height: boxes.reduce((most, box) => Math.max(most, box.height), 0),
    depth: boxes.reduce((most, box) => Math.max(most, box.depth), 0),
    draw: (x, y, span) => boxes.flatMap((box) => box.draw(x, y, span)),
  };
}

/** Drawn elsewhere, while it takes the same width. */
export function moved(box: Box, right: number, down: number): Box {
  if (right === 0 && down === 0) return box;
  return {
    width: box.width,
    height: box.height - down,
    depth: box.depth + down,
    draw: (x, y, span) => box.draw(x + right, y + down, span),
  };
}

export const centred = (box: Box, width: number, down: number): Box => moved(box, (width - box.width) / 2, down);

export const textOf = (box: Box): string =>
  box
    .draw(0, 0, 0)
    .flatMap((operation) => (operation.kind === "text" ? [operation.text] : []))
    .join(" ");
