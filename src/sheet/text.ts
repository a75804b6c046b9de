/** Builds the text of a Document. A figure enters only as the engine's `Figure`, so that it keeps its id. */
import { Figure } from "../engine/figure.ts";
import type { LabelPart } from "../engine/labels.ts";
import { longDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import { extended } from "../values/extended.ts";
import type { Block, Cell, Paragraph, Run, Text } from "./document.ts";

export const NO_BREAK = "\u00a0";

export type Piece = string | Run | Figure | undefined | false | readonly Piece[];

export function textOf(...pieces: readonly Piece[]): Run[] {
  return append([], pieces);
}

function append(runs: Run[], piece: Piece): Run[] {
  if (!piece) return runs;
  if (typeof piece === "string") runs.push({ text: piece });
  else if (piece instanceof Figure) runs.push(...figureText(piece));
  else if ("text" in piece) runs.push(piece);
  else for (const each of piece) append(runs, each);
  return runs;
}

/** A tagged template for sentences: t`Der Preis beträgt ${figure}.` */
export function t(strings: TemplateStringsArray, ...pieces: readonly Piece[]): Run[] {
  return textOf(strings.map((string, index) => [string, pieces[index]]));
}

/** Just the digits, and the sign that more follow. */
export function digitsOf(figure: Figure): Run[] {
  return textOf({ text: figure.amount.toGerman(), figure: figure.id }, figure.shortened === "cut" && passing("…"));
}

export function figureText(figure: Figure, unit = ""): Run[] {
  return textOf(digitsOf(figure), unit && NO_BREAK + unit, figure.provisional && PROVISIONAL);
}

export const PROVISIONAL: Run = { text: " (vorläufig)", small: true, passing: true };

export const derived = (text: string): Run => ({ text, derived: true });
export const passing = (...pieces: readonly Piece[]): Run[] =>
  textOf(pieces).map((run) => extended(run, { derived: undefined, passing: true }));
export const dayText = (day: Day): Run => derived(longDay(day));
export const bold = (...pieces: readonly Piece[]): Run[] => textOf(pieces).map((run) => extended(run, { bold: true }));
export const small = (...pieces: readonly Piece[]): Run[] =>
  textOf(pieces).map((run) => extended(run, { small: true }));

export function labelText(parts: readonly LabelPart[]): Run[] {
  return parts.flatMap((part) => (typeof part === "string" ? textOf(part) : figureText(part.figure, part.unit)));
}

export function joined(pieces: readonly Piece[], separator: string, last = separator): Run[] {
  const present = pieces.map((piece) => textOf(piece)).filter((text) => text.length > 0);
  return textOf(present.map((text, index) => [index > 0 && (index === present.length - 1 ? last : separator), text]));
}

/** `A, B und C` */
export const listed = (pieces: readonly Piece[]): Run[] => joined(pieces, ", ", " und ");

const STYLE_KEYS = ["bold", "italic", "script", "small", "link", "derived", "contract", "passing", "change"] as const;

const isWording = ({ figure, note }: Run): boolean => !figure && !note;

/** Joins neighbours of one style. A figure and a footnote's mark stay runs of their own. */
export function merged(text: Text): Run[] {
  const runs: Run[] = [];
  for (const run of text) {
    if (run.text === "") continue;
    const last = runs.at(-1);
    const continues = last && isWording(last) && isWording(run) && STYLE_KEYS.every((key) => last[key] === run[key]);
    if (continues) runs[runs.length - 1] = { ...last, text: last.text + run.text };
    else runs.push(run);
  }
  return runs;
}

export const plainText = (text: Text): string => text.reduce((whole, run) => whole + run.text, "");

export const cell = (...pieces: readonly Piece[]): Cell => ({ text: textOf(pieces) });
export const wideCell = (span: number, ...pieces: readonly Piece[]): Cell => ({
  ...cell(pieces),
  ...(span > 1 && { span }),
});
export const paragraph = (...pieces: readonly Piece[]): Paragraph => ({ kind: "paragraph", text: textOf(pieces) });
export const caption = (...pieces: readonly Piece[]): Block => extended(paragraph(pieces), { role: "caption" });
export const remark = (...pieces: readonly Piece[]): Block => extended(paragraph(pieces), { role: "remark" });

export const box = (...blocks: Block[]): Block => ({ kind: "box", blocks });
