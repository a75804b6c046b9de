/** The lines of a PDF in reading order: without running heads and page numbers, and one column after the other. */
import type { PdfCell, PdfLine } from "../../record/pdf-text.ts";
import { groupBy } from "../../values/group.ts";

export type Line = PdfLine;

/** The share of the page's height, at its top and at its bottom, in which heads and feet are looked for. */
const MARGIN = 0.14;
const PAGE_LABEL = /\b(?:Seite|Blatt|Page)\s*\d+(?:\s*(?:von|of|\/)\s*\d+)?/gi;
const PAGE_NUMBER = /^[-–\s]*\d{1,3}(?:\s*(?:von|\/)\s*\d{1,3})?[-–\s]*$/;
const LEAST_COLUMN_LINES = 3;

export function bodyLines(lines: readonly Line[]): Line[] {
  const inMargin = lines.filter(({ y, pageHeight }) => y < MARGIN * pageHeight || y > (1 - MARGIN) * pageHeight);
  const wordsOf = ({ cells }: Line): string =>
    cells.map(({ text }) => text.replace(PAGE_LABEL, "").replace(PAGE_NUMBER, "")).join("");
  const furniture = new Set(
    groupBy(inMargin, (line) => `${Math.round(line.y)} ${wordsOf(line)}`).flatMap((group) =>
      group.length > 1 || wordsOf(group[0]) === "" ? group : [],
    ),
  );
  const body = lines.filter((line) => !furniture.has(line));
  return groupBy(body, ({ page }) => page).flatMap(byColumn);
}

/** Two columns show as many lines of running text that start at one place near the page's middle. */
function byColumn(lines: readonly Line[]): Line[] {
  const left = Math.min(...lines.map(({ x }) => x));
  const width = Math.max(...lines.map(({ end }) => end)) - left;
  const isProse = ({ x, end, text }: PdfCell): boolean => end - x > 0.35 * width && /\p{L}{4} .*\p{L}{4}/u.test(text);
  const starts = lines.flatMap(({ cells }) => cells.filter((each) => isProse(each) && each.x > left + 0.45 * width));
  const gutter = Math.min(...starts.map(({ x }) => x)) - 0.03 * width;

  // A line across the gutter, such as a title, ends the columns above it.
  const bands: Line[][] = [[]];
  for (const line of lines) {
    if (line.cells.some(({ x, end }) => x < gutter && end > gutter + 0.03 * width)) bands.push([line], []);
    else bands.at(-1)?.push(line);
  }
  return bands.flatMap((band) => {
    const isSplit =
      band.filter(({ cells }) => cells.some((each) => starts.includes(each))).length >= LEAST_COLUMN_LINES;
    if (!isSplit) return band;
    return [true, false].flatMap((isLeft) => band.flatMap((line) => partOf(line, ({ x }) => x < gutter === isLeft)));
  });
}

function partOf(line: Line, belongs: (cell: PdfCell) => boolean): Line[] {
  const cells = line.cells.filter(belongs);
  const [first, last] = [cells[0], cells.at(-1)];
  return first && last
    ? [{ ...line, cells, x: first.x, end: last.end, text: cells.map(({ text }) => text).join(" ") }]
    : [];
}
