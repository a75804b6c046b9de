/** What stands at the head and the foot of the pages, and is no part of the text. */
import { groupBy } from "../../../values/group.ts";
import type { Passage } from "../../old-sheet.ts";
import { runsOf } from "../layout.ts";
import { joined, passageOf, replaced } from "../letters.ts";
import { breaksOff, endsSentence, isContact, PAGE_NUMBER } from "../signs.ts";
import type { Line, Piece } from "./lines.ts";
import { hasFigure } from "./table-extent.ts";

/** Shares of the page's height. */
const MARGIN = 0.12;
const ADDRESS_MARGIN = 0.18;
/** In ems: a gap that sets a block off from the text. */
const BLOCK_GAP = 2.2;

export function withoutFurniture(pages: readonly (readonly Line[])[]): {
  bodies: Line[][];
  letterhead: Passage[];
  footer: Passage[];
} {
  const isAtEdge = ({ y, page }: Line, margin: number): boolean => Math.min(y, page.height - y) < margin * page.height;
  const wordsOf = ({ pieces }: Line): string => pieces.map(({ text }) => text.replace(PAGE_NUMBER, "")).join("");
  const atEdge = pages
    .flat()
    .filter((line) => isAtEdge(line, MARGIN) && !hasFigure(line) && !/netto|brutto/i.test(line.text));
  const repeated = groupBy(atEdge, (line) => `${Math.round(line.y / 2)} ${wordsOf(line)}`).filter(
    (group) => group.length > 1 || wordsOf(group[0]) === "",
  );
  const largest = Math.max(...(pages[0] ?? []).map(({ size }) => size));
  const addresses = pages.flatMap((lines) => {
    const blocks = runsOf(lines, (line, above) => line.y - above.y > BLOCK_GAP * Math.min(line.size, above.size));
    const isPlain = (line: Line): boolean =>
      isAtEdge(line, ADDRESS_MARGIN) &&
      !hasFigure(line) &&
      !(line.text.length > 60 && (endsSentence(line.text) || breaksOff(line.text)));
    return blocks
      .filter(
        (block) =>
          block.every(isPlain) &&
          block.some(({ text }) => isContact(text)) &&
          !block.some(({ size, y, page }) => size === largest && y < page.height / 2),
      )
      .flat();
  });
  const furniture = new Set([...repeated.flat(), ...addresses]);
  const shown = (isHead: boolean): Line[][] =>
    pages.map((lines) =>
      lines.filter((line) => furniture.has(line) && wordsOf(line) !== "" && line.y < line.page.height / 2 === isHead),
    );
  return {
    bodies: pages.map((lines) => lines.filter((line) => !furniture.has(line))),
    letterhead: columnsOf(shown(true)[0] ?? []),
    footer: columnsOf(shown(false).find((lines) => lines.length > 0) ?? []),
  };
}

/** A passage for each column, with its lines. A line across several columns is one more passage. */
function columnsOf(lines: readonly Line[]): Passage[] {
  const columns: Piece[][] = [];
  for (const piece of lines.flatMap(({ pieces }) => pieces).sort((a, b) => a.end - a.x - (b.end - b.x))) {
    const [column, other] = columns.filter((each) => each.some(({ x, end }) => x < piece.end && piece.x < end));
    if (column && !other) column.push(piece);
    else columns.push([piece]);
  }
  const start = (column: readonly Piece[]): number => Math.min(...column.map(({ x }) => x));
  return columns
    .sort((a, b) => start(a) - start(b))
    .map((column) =>
      joined(
        column.sort((a, b) => a.y - b.y).map(({ letters }) => replaced(letters, PAGE_NUMBER, () => [])),
        "\n",
      ),
    )
    .map((letters) => passageOf(letters, { page: lines[0]?.page.number ?? 1 }))
    .filter(({ text }) => /[\p{L}\d]/u.test(text));
}
