/** Which lines of a region belong to a table. */
import { runsOf } from "../layout.ts";
import { breaksOff, endsSentence, isFigure, isFormula, leadOf } from "../signs.ts";
import { firstWordOf, type Line, type Piece } from "./lines.ts";
import type { Rule } from "./page.ts";

/** In ems, from baseline to baseline. A row of figures may follow after a wider gap than a new head. */
const ROW_GAP = 2.6;
const FIGURE_ROW_GAP = 4.2;
const DEEPEST_ROW = 6;
export const WRAP_GAP = 1.45;
/** Between the rules of one row, lines may stand a little further apart. */
export const CELL_LINE_GAP = 1.7;

export const isClose = (above: Line, below: Line, most: number): boolean =>
  below.y - above.y <= most * Math.max(above.size, below.size);

export const hasFigure = ({ pieces }: Line): boolean =>
  pieces.some(({ text }, at) => (at > 0 || pieces.length === 1) && isFigure(text));
const isRow = (line: Line): boolean => line.pieces.length > 1 && !isFormula(line.text);
const spans = ({ from, to }: Rule, { y, size }: Line): boolean => from < y - size / 2 && to > y;

/** The rules that part a line's cells. A frame around the page is none of them. */
const innerRules = (line: Line): Rule[] =>
  line.page.down.filter(
    (rule) =>
      spans(rule, line) && line.pieces.some(({ x }) => x > rule.at - 1) && line.pieces.some(({ x }) => x < rule.at - 1),
  );

/** The rules beside a line that are too short for a frame around the page. */
export const cellRules = (line: Line): Rule[] =>
  line.page.down.filter((rule) => spans(rule, line) && rule.to - rule.from < 0.6 * line.page.height);

export function tablesIn(lines: readonly Line[]): Line[][] {
  const rows = lines.filter(isRow);
  const between = (above: Line, below: Line): Line[] => lines.slice(lines.indexOf(above), lines.indexOf(below) + 1);
  /** It keeps to one cell of that row. */
  const fits = (line: Line, { pieces }: Line): boolean =>
    !leadOf(line.text)?.number && (line.end < (pieces[1]?.x ?? 0) || line.x > (pieces[0]?.end ?? 0));

  const runs = runsOf(rows, (row, above, run) => {
    if (innerRules(above).some((rule) => spans(rule, row))) return false;
    const all = between(above, row);
    const inner = all.slice(1, -1);
    const gap = hasFigure(row) && inner.length === 0 ? FIGURE_ROW_GAP : ROW_GAP;
    if (all.slice(1).some((line, at) => !isClose(all[at] ?? line, line, gap))) return true;
    if (inner.length < 3 && cellRules(above).some((rule) => spans(rule, row))) return false;
    const pitch = Math.min(...run.slice(1).map((line, at) => line.y - (run[at]?.y ?? 0)));
    const isSetOff = inner.length === 0 && row.y - above.y > 1.6 * pitch;
    const isNewHead =
      run.some(hasFigure) &&
      !hasFigure(row) &&
      (isSetOff || (hasFigure(above) && /netto.*brutto|brutto.*netto/i.test(row.text)));
    const isBelowHeading =
      run.length === 1 &&
      leadOf(above.text)?.number !== undefined &&
      !hasFigure(above) &&
      !/netto|brutto/i.test(above.text);
    const isAnnounced =
      above.pieces.length !== row.pieces.length &&
      inner.some(({ text }) => text.length > 60) &&
      hasFigure(above) &&
      inner.at(-1)?.text.endsWith(":");
    return isNewHead || isBelowHeading || isAnnounced || !inner.every((line) => fits(line, row) || fits(line, above));
  });

  const taken = new Set(runs.flatMap((run) => between(run[0], run.at(-1) ?? run[0])));
  return runs.flatMap((run) => {
    const [first, last = first] = [run[0], run.at(-1)];
    const rules = run.flatMap(innerRules);
    const isAligned =
      run.filter(({ pieces }) => Math.abs((pieces[1]?.x ?? 0) - (first.pieces[1]?.x ?? 0)) < 1).length > 1;
    if (!run.some(hasFigure) && rules.length === 0 && !isAligned) return [];
    const table = between(first, last);
    const isBeside = (line: Line, row: Line): boolean => line.x > (row.pieces[0]?.end ?? 0);
    const opens = (line: Line, edge: Line): boolean =>
      isClose(line, edge, WRAP_GAP) && (isBeside(line, first) || goesOn(line.text, edge.text));
    const closes = (line: Line, edge: Line): boolean =>
      (isClose(edge, line, CELL_LINE_GAP) && line.y < bottomOf(last)) ||
      (isClose(edge, line, WRAP_GAP) &&
        (isBeside(line, last) || wrapsInto(edge.pieces[0] ?? edge, line, last.pieces[1]?.x ?? Infinity)));
    for (const [step, row, belongs] of [
      [-1, first, opens],
      [1, last, closes],
    ] as const) {
      for (let at = lines.indexOf(row); ; at += step) {
        const [edge, line] = [lines[at], lines[at + step]];
        if (!edge || !line || taken.has(line)) break;
        if (!rules.some((rule) => spans(rule, line)) && !(fits(line, row) && belongs(line, edge))) break;
        table.splice(step > 0 ? table.length : 0, 0, line);
        taken.add(line);
      }
    }
    return [table];
  });
}

/** Where a rule close below ends this row, if one does. */
function bottomOf({ page, pieces, y, size }: Line): number {
  const second = pieces[1]?.x ?? 0;
  return (
    page.across.find(({ at, from, to }) => at > y && at < y + DEEPEST_ROW * size && from < second && to > second)?.at ??
    y
  );
}

/** Whether a label goes on below: its words say so, or the next word had no room before `limit`. */
export function wrapsInto(above: Piece, below: Piece, limit: number): boolean {
  const isAlike = Math.abs(above.size - below.size) < 0.3 && above.letters[0]?.bold === below.letters[0]?.bold;
  const isFull =
    above.end + firstWordOf(below) + 2 * above.size > limit &&
    Math.abs(above.x - below.x) < 1 &&
    !endsSentence(below.text);
  return isAlike && (isFull || goesOn(above.text, below.text));
}

/** "bis 20 kW" is a label of its own. */
const goesOn = (above: string, below: string): boolean =>
  /[-/]$/.test(above) ||
  breaksOff(above) ||
  (!/[.:]$/.test(above) && /^(?!(?:bis|ab|über|von|davon) |[a-z]\))[(\p{Ll}]/u.test(below));
