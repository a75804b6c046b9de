/** The figures among the changed words. In a Word file they are typed text, which anyone may have changed. */
import type { Run } from "../../sheet/document.ts";
import { plainText } from "../../sheet/text.ts";
import { splitRuns } from "../../values/group.ts";
import type { WordChanges } from "../../values/results.ts";
import type { SectionChange } from "./redline.ts";

const NUMBER =
  /[−–-]?\d+(?:[.,]\d+)*|\b(?:zwei|drei|vier|fünf|sechs|sieben|acht|neun|elf|zwölf|\p{L}*zehn)(?!\p{L})/giu;
const isInside = ({ change, text }: Run): boolean => change !== undefined || text === " ";

export function changedFigures({ title, edits }: SectionChange): WordChanges["figures"] {
  // A raised digit is a footnote's mark or part of a unit.
  return edits
    .map(({ text }) => text.filter(({ script }) => script !== "super"))
    .flatMap((text) => splitRuns(text, (_, run) => !run.text.includes("\n")))
    .flatMap((line) =>
      splitRuns(line, (before, run) => isInside(before) && isInside(run)).flatMap((runs) => {
        const numbers = (change: string) =>
          runs.flatMap((run) => (run.change === change && run.text.match(NUMBER)) || []);
        const [old, now] = [numbers("deleted").join("; "), numbers("inserted").join("; ")];
        const ahead = plainText(line.slice(0, line.indexOf(runs[0])).filter(({ change }) => change !== "inserted"));
        const lead = ahead.split("|")[0]?.trim().split(" ").slice(-8).join(" ") ?? "";
        return old === now ? [] : { section: title.de, lead, old, new: now };
      }),
    );
}
