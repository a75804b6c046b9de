/** The figures among the changed words. In a Word file they are typed text, which anyone may have changed. */
import type { Run } from "../../sheet/document.ts";
import { plainText } from "../../sheet/text.ts";
import { splitRuns } from "../../values/group.ts";
import type { WordChanges } from "../../values/results.ts";
import type { SectionChange } from "./redline.ts";
import { CELL_BORDER } from "./words.ts";

const LEAD_WORDS = 8;
const NUMBER =
  /[−–-]?\d+(?:[.,]\d+)*|\b(?:zwei|drei|vier|fünf|sechs|sieben|acht|neun|elf|zwölf|\p{L}*zehn)(?!\p{L})/giu;

export function changedFigures({ number, title, edits }: SectionChange): WordChanges["figures"] {
  const section = number ? `${number} ${title.de}` : title.de;
  // A raised digit is a footnote's mark or part of a unit.
  const texts = edits.map(({ text }) => text.filter(({ script }) => script !== "super").flatMap(cutAtSpaces));
  const lines = texts.flatMap((text) => splitRuns(text, (_, run) => run.text !== "\n"));
  return lines.flatMap((line) =>
    splitRuns(line, (_, run) => !run.isBorder).flatMap((runs) => {
      const numbers = (other: Run["change"]): string => without(other, runs).match(NUMBER)?.join("; ") ?? "";
      const [old, now] = [numbers("inserted"), numbers("deleted")];
      if (old === now) return [];
      const [firstCell = ""] = without("inserted", line.slice(0, line.indexOf(runs[0]))).split(CELL_BORDER);
      // A sentence or row that came or went as a whole has nothing before it, and is known by its own first words.
      const before = firstCell.trim();
      const lead = before ? before.split(" ").slice(-LEAD_WORDS) : plainText(runs).trim().split(" ", LEAD_WORDS);
      return { section, lead: lead.join(" "), old, new: now };
    }),
  );
}

const without = (change: Run["change"], runs: readonly Run[]): string =>
  plainText(runs.filter((run) => run.change !== change));

/** A change is read together with the text that it touches, so that a new sign changes the figure behind it. */
const cutAtSpaces = (run: Run): (Run & { isBorder?: boolean })[] =>
  run.change || run.text === " " ? [run] : run.text.split(/(\s)/).map((text) => ({ text, isBorder: /\s/.test(text) }));
