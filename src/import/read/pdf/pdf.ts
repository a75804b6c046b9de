/** A PDF, read from the places of its glyphs and rules alone: few sheets are tagged, and programs draw in any order. */
import { mapPages, withPdf } from "../../../record/pdfium/file.ts";
import type { Box } from "../../../record/pdfium/glyphs.ts";
import { shapesOf } from "../../../record/pdfium/shapes.ts";
import { fail } from "../../../values/diagnostic.ts";
import { accentAmong, commonest, type Layout, type Part, runsOf } from "../layout.ts";
import { isBold, isHyphenated, joinLines } from "../letters.ts";
import * as problems from "../problems.ts";
import { breaksOff, endsSentence, isDefinition, isFormula, leadOf, startsAnew } from "../signs.ts";
import { withFractionsInLine } from "./fractions.ts";
import { withoutFurniture } from "./furniture.ts";
import { firstWordOf, type Line, linesOf } from "./lines.ts";
import { logoOf } from "./logo.ts";
import { type Page, pageOf } from "./page.ts";
import { regionsOf } from "./regions.ts";
import { withScripts } from "./scripts.ts";
import { tablesIn } from "./table-extent.ts";
import { tableOf } from "./table.ts";

/** In ems, from baseline to baseline. */
const MOST_LEADING = 1.9;

/** A line of running text, with the right edge of its column and the usual distance of its lines. */
interface TextLine extends Line {
  readonly kind: "line";
  readonly edge: number;
  readonly leading: number;
}

export async function readPdf(bytes: Uint8Array, file: string): Promise<Layout> {
  let logo: ReturnType<typeof logoOf>;
  let characters = 0;
  const pages = await withPdf(bytes, file, (pdf) => {
    if (pdf.pdfium._FPDF_GetPageCount(pdf.handle) > problems.MAX_SHEET_PAGES) fail(problems.tooLong(file), { file });
    return mapPages(pdf, (read) => {
      const shapes = shapesOf(read);
      const page = pageOf(read, shapes);
      if ((characters += page.glyphs.length) > problems.MAX_SHEET_CHARACTERS) fail(problems.tooLong(file), { file });
      if (page.number === 1 && page.glyphs.length > 0) logo = logoOf(read, shapes);
      const inLine = withFractionsInLine(page);
      return { ...inLine, glyphs: withScripts(inLine.glyphs) };
    });
  });
  const { bodies, ...furniture } = withoutFurniture(pages.map((page) => linesOf(page.glyphs, page)));
  const isLogo = ({ top, bottom, left, right }: Box): boolean =>
    logo !== undefined &&
    top < logo.box.bottom &&
    bottom > logo.box.top &&
    left < logo.box.right &&
    right > logo.box.left;
  const flow = pages.flatMap((page, at) =>
    flowOf(
      bodies[at] ?? [],
      page,
      page.pictures.filter((box) => !isLogo(box)),
    ),
  );
  const parts = runsOf(
    flow,
    (item, before, [first]) =>
      item.kind !== "line" || before.kind !== "line" || !continues(before, item, first === before),
  ).map(partOf);
  return {
    parts,
    ...furniture,
    ...(logo && { logo: logo.logo }),
    ...accentAmong(pages.flatMap(({ colours }) => colours)),
  };
}

function flowOf(body: readonly Line[], page: Page, pictures: readonly Box[]): (TextLine | Part)[] {
  const waiting = new Set(pictures);
  const picturesAbove = (y: number): Part[] =>
    [...waiting]
      .filter((box) => box.bottom < y && waiting.delete(box))
      .map(() => ({ kind: "picture", place: { page: page.number } }));
  const flow = regionsOf(body, page).flatMap((lines) => {
    const tables = tablesIn(lines);
    const prose = lines.filter((line) => !tables.some((table) => table.includes(line)));
    const gaps = prose
      .slice(1)
      .map((line, at) => ({ line, above: prose[at] ?? line }))
      .filter(({ above }) => breaksOff(above.text) || (/\p{Ll}-?$/u.test(above.text) && above.text.length > 60));
    const leading =
      commonest(gaps, ({ line, above }) => Math.round((20 * (line.y - above.y)) / line.size) / 20) ?? 1.25;
    const edge = Math.max(...lines.map(({ end }) => end));
    return lines.flatMap((line): (TextLine | Part)[] => {
      const table = tables.find((each) => each.includes(line));
      if (table) return table[0] === line ? [...picturesAbove(line.y), tableOf(table, page.number)] : [];
      return [...picturesAbove(line.y), { ...line, kind: "line", edge, leading }];
    });
  });
  return [...flow, ...picturesAbove(Infinity)];
}

function continues(above: TextLine, line: TextLine, isFirst: boolean): boolean {
  const isLower = /^\p{Ll}/u.test(line.text);
  const isRaised = line.letters[0]?.sup === true;
  if (isRaised || Math.abs(above.size - line.size) > 0.6 || startsAnew(above.text, line.text)) return false;
  const isUnfinished = isHyphenated(above.text) || breaksOff(above.text);
  // The author ended the line if the next word would have had room on it.
  const room = above.edge - above.end - firstWordOf(line);
  const isFull = room < (endsSentence(above.text) ? 1.5 * line.size : 0.15 * (above.edge - above.x));
  if (line.page !== above.page || line.y < above.y)
    return isUnfinished || (!endsSentence(above.text) && (isLower || (isFull && !isBold(line))));
  const gap = (line.y - above.y) / line.size;
  if (gap > Math.min(MOST_LEADING, 1.2 * line.leading + 0.05) && !(isUnfinished && gap < MOST_LEADING)) return false;
  if (isUnfinished) return true;
  if (isBold(above) !== isBold(line) && (!isFull || endsSentence(above.text) || (isBold(line) && !isLower)))
    return false;
  const hangs = line.x > above.x + line.size && (leadOf(above.text) !== undefined || isDefinition(above.text));
  if (!isFirst && line.x < above.x - line.size && !isLower) return false;
  const isMidSentence = above.text.length > 60 && / \p{Ll}+$/u.test(above.text) && !isBold(above);
  return (
    isFull ||
    isMidSentence ||
    (isLower && !endsSentence(above.text) && !isBold(line)) ||
    (hangs && isDefinition(above.text))
  );
}

function partOf(run: readonly [TextLine | Part, ...(TextLine | Part)[]]): Part {
  const [first] = run;
  if (first.kind !== "line") return first;
  const letters = joinLines(run.flatMap((line) => (line.kind === "line" ? [line.letters] : [])));
  // A formula sets its letters in italics, which is no emphasis.
  const upright = isFormula(first.text) ? letters.map((letter) => ({ ...letter, italic: false })) : letters;
  return { kind: "text", letters: upright, place: { page: first.page.number }, size: first.size, indent: first.x };
}
