/** Joins what the end of a page has cut in two, once the footnotes between the halves are gone. */
import type { Part, TablePart } from "./layout.ts";
import { isHyphenated, joinLines, plain } from "./letters.ts";
import { breaksOff, isFigure, startsAnew } from "./signs.ts";

export function acrossPages(parts: readonly Part[]): Part[] {
  const whole: Part[] = [];
  parts.forEach((part, at) => {
    const [last, before] = [whole.at(-1), parts[at - 1]?.place];
    const isOnNewPage = before && "page" in before && "page" in part.place && part.place.page > before.page;
    const one = last && isOnNewPage && asOne(last, part);
    if (one) whole[whole.length - 1] = one;
    else whole.push(part);
  });
  return whole;
}

const textsOf = ({ rows }: TablePart): string[][] => rows.map((row) => row.map(({ letters }) => plain(letters)));

function asOne(first: Part, second: Part): Part | undefined {
  if (first.kind === "text" && second.kind === "text") {
    const [above, below] = [plain(first.letters), plain(second.letters)];
    const goesOn = (isHyphenated(above) || breaksOff(above)) && !startsAnew(above, below);
    return goesOn ? { ...first, letters: joinLines([first.letters, second.letters]) } : undefined;
  }
  if (first.kind !== "table" || second.kind !== "table") return undefined;
  // A table goes on with its head repeated, or with none.
  const [above, below] = [textsOf(first), textsOf(second)];
  const repeated = below.findIndex((row, at) => row.join() !== above[at]?.join());
  if (above[0]?.length !== below[0]?.length || !(repeated > 0 || below[0]?.some(isFigure))) return undefined;
  const rows = second.rows.slice(repeated).map((row) => row.map((cell) => ({ ...cell, place: second.place })));
  return { ...first, rows: [...first.rows, ...rows] };
}
