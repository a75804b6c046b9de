/**
 * Reads the labels along one edge of a table: the cells in front of each row, or above each column.
 * Both edges work alike, so periods down, periods across and years by months are one case.
 */
import type { Problem } from "../../values/diagnostic.ts";
import { isCode } from "../names.ts";
import { ambiguousDate, missingYear, unreadablePeriod } from "../problems.ts";
import { readTime, type Time } from "../time.ts";
import { ASIDE } from "../words.ts";
import { settleDates } from "./date-order.ts";
import type { TimeLine } from "./time-lines.ts";
import { YearTurn } from "./year-turn.ts";

export interface Label {
  readonly names: readonly string[];
  /** `undefined` if no cell gives any part of a period. */
  readonly time: Time | undefined;
  /** The cells that give it, and the level of the innermost. */
  readonly timeText: string;
  readonly level: number;
  readonly problem: Problem | undefined;
  /** A month without a year that cannot be in the same year as the one before it. */
  readonly turnsYear: boolean;
  /** A mean, a total or a note. */
  readonly isAside: boolean;
}

/**
 * `cells[position][level]`, outermost level first. `levels` says which of them hold periods, and `sections` which
 * headings name a series above each position.
 */
export function readLabels(
  cells: readonly (readonly string[])[],
  levels: readonly (TimeLine | undefined)[],
  sections: readonly (readonly string[])[] = [],
): Label[] {
  const filled = withRepeatsFilledIn(cells, levels);
  const times = levels.map(
    (line, level) =>
      line &&
      settleDates(
        filled.map((label) => readTime(label[level] ?? "", line.heading)),
        line.heading,
      ),
  );
  const turn = new YearTurn();
  let previous: Time | undefined;
  return filled.map((label, position): Label => {
    const texts = label.map((cell, level) => (levels[level] ? cell : ""));
    const parts = times.map((line) => line?.[position]);
    const unread = texts.findIndex((text, level) => text !== "" && !parts[level]);
    const timeText = texts.filter(Boolean).join(" ");
    const stated = parts.some(Boolean) ? parts.reduce<Time>((whole, part) => ({ ...whole, ...part }), {}) : undefined;
    const time = stated && previous?.year && !stated.year ? { ...stated, year: previous.year } : stated;
    const names = label.filter((cell, level) => cell !== "" && !levels[level]);
    // Under a year in the title, each section starts anew.
    if (!stated && !previous?.year) turn.restart();
    const turnsYear =
      stated !== undefined && turn.isPassedBy([...(sections[position] ?? []), ...names].join("\n"), stated);
    const problem =
      unread >= 0
        ? unreadablePeriod(texts[unread] ?? "")
        : stated?.maySwap
          ? ambiguousDate(timeText)
          : turnsYear && previous?.year
            ? missingYear(timeText)
            : undefined;
    const isAside =
      unread >= 0
        ? isAsideLabel(texts[unread] ?? "")
        : !stated && levels.some(Boolean) && label.some((cell) => ASIDE.test(cell));
    // After a fault, the year above can no longer be trusted.
    previous = problem && !isAside ? undefined : (time ?? previous);
    return {
      names,
      time,
      timeText,
      level: unread >= 0 ? unread : Math.max(texts.findLastIndex(Boolean), levels.findIndex(Boolean)),
      problem,
      turnsYear,
      isAside,
    };
  });
}

/** `Stand 01.04.2025` or `*2025-04` in front of a value may be the latest wage, so it is not passed over. */
const isAsideLabel = (text: string): boolean => ASIDE.test(text) && !readTime(text.replace(/^(?:\*+|stand:?) ?/i, ""));

/** A label that spans several rows or columns is written once, at the first of them. */
function withRepeatsFilledIn(
  cells: readonly (readonly string[])[],
  levels: readonly (TimeLine | undefined)[],
): string[][] {
  let above: readonly string[] = [];
  return cells.map((label) => {
    const first = label.findIndex(Boolean);
    const filled = label.map((cell, level) => {
      // Years are carried later, where the turn of the year can be checked.
      if (level >= first || (levels[level]?.holds === "years" && levels.some((line, inner) => line && label[inner])))
        return cell;
      const repeated = above[level] ?? "";
      // A code belongs to the one label beside it.
      return isCode(repeated) && level + 1 === first && !levels[first] ? "" : repeated;
    });
    if (first >= 0)
      above = filled.map((cell, level) => (level < first && levels[level] ? cell || (above[level] ?? "") : cell));
    return filled;
  });
}
