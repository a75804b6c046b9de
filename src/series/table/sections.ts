/** Lines of text within a table's body. They head the rows below them, or are mere notes. */
import { cellAt, type Row } from "../grid/grid.ts";
import { baseIn, readHeading, isRateOfChange } from "../names.ts";
import { readTime } from "../time.ts";
import type { Label } from "./labels.ts";

/** For each row, the headings in force. A run of headings replaces as many of the innermost. */
export function sectionsOf(body: readonly Row[], isHeading: (row: Row) => boolean): (readonly string[])[] {
  let [current, run]: [readonly string[], string[]] = [[], []];
  return body.map((row) => {
    if (isHeading(row)) {
      const text = row.cells.filter(Boolean).join(" ");
      if (!readTime(cellAt(row, row.cells.length - 1))) run.push(text);
    } else if (run.length > 0) {
      [current, run] = [[...current.slice(0, -run.length), ...run], []];
    }
    return current;
  });
}

/** Headings name series where the same row comes again under another one, or where they give a code or a rate. */
export function sectionsNameSeries(
  sections: readonly (readonly string[])[],
  labels: readonly (Label | undefined)[],
): boolean {
  const seen = new Map<string, readonly string[]>();
  return labels.some((label, position) => {
    const section = sections[position];
    if (!label || !section) return false;
    const key = JSON.stringify([label.names, label.time]);
    const before = seen.get(key) ?? section;
    seen.set(key, section);
    const isNew = section !== sections[position - 1];
    return before.join() !== section.join() || (isNew && section.some(namesSeries));
  });
}

function namesSeries(text: string): boolean {
  const { facet = {} } = readHeading(text);
  return isRateOfChange(facet) || (facet.code !== undefined && text.startsWith(facet.code));
}

/** Even a mere note changes the base year of what follows it. */
export const basesIn = (section: readonly string[]): string[] => section.flatMap((text) => baseIn(text) ?? []);
