/** Cuts a page into the regions that are read one after the other: columns of text, and tables side by side. */
import { groupBy } from "../../../values/group.ts";
import { runsOf } from "../layout.ts";
import { isFigure } from "../signs.ts";
import { type Line, linesOf, type Piece, withCells } from "./lines.ts";
import type { Page } from "./page.ts";

const LEAST_PROSE_LINES = 3;
const LEAST_PRICE_ROWS = 2;
/** In points. */
const NARROWEST_COLUMN = 100;

interface Split {
  readonly gutter: number;
  readonly band: readonly Line[];
}

export function regionsOf(lines: readonly Line[], page: Page): Line[][] {
  const starts = groupBy(lines.flatMap(({ pieces }) => pieces.slice(1)).concat(lines), ({ x }) => Math.round(x / 2));
  const gutters = starts
    .filter(({ length }) => length >= LEAST_PRICE_ROWS)
    .map((group) => Math.min(...group.map(({ x }) => x)) - 3);
  const [split] = gutters
    .flatMap((gutter) => splitsAt(gutter, lines, page))
    .sort((a, b) => b.band.length - a.band.length);
  if (!split) return lines.length > 0 ? [lines.map(withCells)] : [];
  const { gutter, band } = split;
  const first = lines.findIndex((line) => band.includes(line));
  const side = (isLeft: boolean): Line[] =>
    linesOf(
      band.flatMap(({ pieces }) => pieces.filter(({ x }) => x < gutter === isLeft)).flatMap(({ glyphs }) => glyphs),
      page,
    );
  return [lines.slice(0, first), side(true), side(false), lines.slice(first + band.length)].flatMap((region) =>
    regionsOf(region, page),
  );
}

/** A line or a rule across the gutter ends the columns above it. */
function splitsAt(gutter: number, lines: readonly Line[], page: Page): Split[] {
  const crosses = ({ pieces }: Line): boolean => pieces.some(({ x, end }) => x < gutter && end > gutter);
  const rules = page.across.filter(({ from, to }) => from < gutter - 10 && to > gutter + 10);
  const bands = runsOf(
    lines,
    (line, before) => crosses(line) || crosses(before) || rules.some(({ at }) => at > before.y && at < line.y),
  );
  return bands
    .filter((band) =>
      [true, false].every((isLeft) =>
        standsAlone(
          band.map(({ pieces }) => pieces.filter(({ x }) => x < gutter === isLeft)),
          isLeft ? undefined : gutter,
        ),
      ),
    )
    .map((band) => ({ gutter, band }));
}

/** It is running text, or has labels and figures of its own. */
function standsAlone(rows: readonly (readonly Piece[])[], gutter: number | undefined): boolean {
  const own = rows.filter(([first]) => first && (gutter === undefined || first.x < gutter + 30));
  const hasFigure = (row: readonly Piece[]): boolean => row.some(({ text }) => isFigure(text));
  const isProse = ({ text, x, end }: Piece): boolean => end - x > NARROWEST_COLUMN && text.split(" ").length > 3;
  const prose = own.filter((row) => !hasFigure(row) && row.some(isProse));
  const prices = own.filter((row) => hasFigure(row) && isLabel(row[0]?.text ?? ""));
  return prose.length >= LEAST_PROSE_LINES || prices.length >= LEAST_PRICE_ROWS;
}

/** A unit, a tier or the word "brutto" in the middle of a row begins no second table. */
const isLabel = (text: string): boolean =>
  /\p{L}{5}/u.test(text) &&
  !isFigure(text) &&
  !/^\(?(?:€|(?:brutto|netto|euro?|cent|ct|je|pro|in[ck]l|zzgl|mit|ohne|bis|ab|von)\b|über)/i.test(text);
