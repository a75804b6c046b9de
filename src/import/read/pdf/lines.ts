/** Glyphs to lines, and each line to the pieces between its wide gaps and rules. */
import { rowsOf } from "../../../record/pdf-text.ts";
import { groupBy } from "../../../values/group.ts";
import { commonest, runsOf } from "../layout.ts";
import { joined, type Letters, lettersOf, plain } from "../letters.ts";
import { isFigure, leadOf } from "../signs.ts";
import type { Page, StyledGlyph } from "./page.ts";

export interface Piece {
  readonly letters: Letters;
  readonly text: string;
  readonly x: number;
  readonly end: number;
  readonly y: number;
  readonly size: number;
  readonly glyphs: readonly StyledGlyph[];
}

export interface Line extends Piece {
  readonly page: Page;
  readonly pieces: readonly Piece[];
}

/** All in ems. */
const WORD_GAP = 0.17;
/** The letters of a formula stand further apart. */
const ITALIC_WORD_GAP = 0.22;
const WIDE_GAP = { withSpace: 1, without: 0.6 };

const isSpace = ({ text }: StyledGlyph): boolean => /^[\s\p{Cc}]$/u.test(text);

export function linesOf(glyphs: readonly StyledGlyph[], page: Page): Line[] {
  return rowsOf(glyphs).flatMap((row) => {
    const rules = page.down.filter(({ from, to }) => from < row.y - row.size / 2 && to > row.y);
    const sorted = withoutOverprint(row.glyphs.toSorted((a, b) => a.x - b.x));
    const spaced = new Set(sorted.flatMap((glyph, at) => (isSpace(glyph) ? (sorted[at + 1] ?? []) : [])));
    const pieces = runsOf(withoutLeaders(sorted.filter((glyph) => !isSpace(glyph))), (glyph, before) => {
      const isRuledOff = rules.some(({ at }) => at > before.end - 1 && at < glyph.x + 1 && at > before.x);
      return (
        isRuledOff || glyph.x - before.end > row.size * (spaced.has(glyph) ? WIDE_GAP.withSpace : WIDE_GAP.without)
      );
    }).map((own) => pieceOf(own, spaced, sorted));
    return pieces.length > 0 ? [{ ...merged(pieces), y: row.y, page, pieces }] : [];
  });
}

/** The dots that lead from a label to its figure are a gap. */
const withoutLeaders = (row: readonly StyledGlyph[]): StyledGlyph[] =>
  runsOf(row, (glyph, before) => glyph.text !== before.text).flatMap((run) =>
    run.length > 3 && /[.…]/.test(run[0].text) ? [] : run,
  );

/** Of two texts in one place the longer is read. The other is hidden, or is drawn again to look bold. */
function withoutOverprint(row: readonly StyledGlyph[]): StyledGlyph[] {
  const texts = groupBy(
    row.filter((glyph) => !isSpace(glyph)),
    ({ object }) => object,
  ).sort((a, b) => b.length - a.length);
  const kept: StyledGlyph[] = [];
  const hidden = new Set<number>();
  for (const text of texts) {
    const covered = text.filter(({ x, end }) =>
      kept.some((other) => other.x < (x + end) / 2 && other.end > (x + end) / 2),
    );
    if (covered.length > text.length / 2) hidden.add(text[0].object);
    else kept.push(...text);
  }
  return row.filter(({ object }) => !hidden.has(object));
}

function pieceOf(
  inked: readonly [StyledGlyph, ...StyledGlyph[]],
  spaced: ReadonlySet<StyledGlyph>,
  row: readonly StyledGlyph[],
): Piece {
  const size = commonest(inked, (glyph) => Math.round(glyph.size * 10) / 10) ?? 0;
  const letters = inked.flatMap((glyph, at) => {
    const { text, bold, italic, sup = false, sub = false } = glyph;
    const gap = (glyph.x - (inked[at - 1]?.end ?? Infinity)) / size;
    const hasSpace = gap > (italic ? ITALIC_WORD_GAP : WORD_GAP) || (spaced.has(glyph) && gap > 0.05);
    return [...lettersOf(hasSpace ? " " : ""), ...lettersOf(text.replace("\u00ad", "-"), { bold, italic, sup, sub })];
  });
  const [{ x, y }, end] = [inked[0], Math.max(...inked.map((glyph) => glyph.end))];
  return {
    letters,
    text: plain(letters),
    x,
    end,
    y,
    size,
    glyphs: row.filter((glyph) => glyph.x >= x && glyph.x < end),
  };
}

export function merged(pieces: readonly Piece[], between = " "): Piece {
  const letters = joined(
    pieces.map((piece) => piece.letters),
    between,
  );
  const size =
    commonest(
      pieces,
      (piece) => piece.size,
      ({ text }) => text.length,
    ) ?? 0;
  const [x, end] = [Math.min(...pieces.map((piece) => piece.x)), Math.max(...pieces.map((piece) => piece.end))];
  return {
    letters,
    text: plain(letters),
    x,
    end,
    y: pieces[0]?.y ?? 0,
    size,
    glyphs: pieces.flatMap(({ glyphs }) => glyphs),
  };
}

/** Takes back the gaps that part no cells: behind a number or mark, around the sign of a legend, and in justified text. */
export function withCells(line: Line): Line {
  const [first, second, ...rest] = line.pieces;
  if (!first || !second) return line;
  const gaps = line.pieces.slice(1).map((piece, at) => piece.x - (line.pieces[at]?.end ?? 0));
  const isJustified =
    gaps.length > 1 &&
    Math.max(...gaps) - Math.min(...gaps) < 0.6 &&
    line.pieces.every(({ text }) => !text.includes(" ")) &&
    line.pieces.filter(({ text }) => isFigure(text)).length <= line.pieces.length / 2;
  const isLegend = first.text.endsWith("=") || second.text.startsWith("=");
  if (isJustified || isLegend) return { ...line, pieces: [line] };
  const isLead =
    leadOf(`${first.text}\t${second.text}`)?.length === first.text.length + 1 ||
    first.letters.every(({ sup, char }) => sup || /[*¹²³)]/.test(char));
  if (!isLead) return line;
  const pieces = [merged([first, second], "\t"), ...rest];
  return { ...line, ...merged(pieces), y: line.y, pieces };
}

/** About how wide its first word is. */
export const firstWordOf = ({ x, end, text }: Piece): number => ((end - x) * text.search(/[\s-]|$/)) / text.length;
