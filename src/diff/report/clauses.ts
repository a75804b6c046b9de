/** Each changed clause, old above new. */
import type { Block, Run } from "../../sheet/document.ts";
import { LABELS, rowOf, table } from "../../sheet/table.ts";
import { box, caption, paragraph, remark, small } from "../../sheet/text.ts";
import type { Changes } from "../changes.ts";
import { ASPECTS } from "../clause/aspects.ts";
import type { ClauseChange } from "../clause/compare.ts";
import type { Term } from "../clause/terms.ts";
import { markWords, runsOf } from "../wording/mark.ts";
import { wordsOf } from "../wording/words.ts";
import { heading, rowNames, type Say, variableName } from "./parts.ts";

export function clauseBlocks(changes: Changes, say: Say): Block[] {
  const { clauses } = changes;
  if (clauses.length === 0) return [];
  const isFormula = (change: ClauseChange): boolean => Boolean(change.old?.formula ?? change.new?.formula);
  const what = ({ aspect, variable }: ClauseChange): string =>
    say(ASPECTS[aspect].de, ASPECTS[aspect].en) + (variable ? `: ${variableName(variable)}` : "");
  const where = ({ prices }: ClauseChange): string => rowNames(changes, prices).join("; ");
  const none = say("keine", "none");

  const formulas = clauses.filter(isFormula).flatMap((change): Block[] => {
    const { old, new: now } = change;
    // A drawing leaves out `round` and `trunc`, and does not point at the one weight that moved.
    const detail = old && now ? [paragraph(say("Im Einzelnen: ", "In detail: "), markedTerms(old, now))] : [];
    const drawn = (term: Term | undefined): Block => term?.formula?.block ?? paragraph(none);
    const blocks = [
      caption(`${where(change)} – ${what(change)}`),
      remark(say("bisher", "old")),
      drawn(old),
      remark(say("neu", "new")),
      drawn(now),
      ...detail,
    ];
    return [box(...blocks)];
  });
  const rows = clauses
    .filter((change) => !isFormula(change))
    .map((each) => rowOf([what(each), small("\n", where(each))], each.old?.words ?? none, each.new?.words ?? none));
  const rebasing = say(
    "Bei einer Umbasierung wechseln Index und Basiswert gemeinsam die Basis. Sie soll den Preis nicht verändern; zu prüfen ist, ob der neue Basiswert dem alten entspricht.",
    "In a rebasing, an index and its base value move to a new base together. It should not move the price: check that the new base value matches the old one.",
  );
  return [
    heading(1, say("Geänderte Klauseln", "Changed clauses")),
    ...(rows.length > 0
      ? [table([LABELS, LABELS, LABELS], say(["Was", "bisher", "neu"], ["what", "old", "new"]), rows)]
      : []),
    ...(clauses.some(({ aspect }) => aspect === "rebasing") ? [remark(rebasing)] : []),
    ...formulas,
  ];
}

export function markedTerms(old: Term, now: Term): Run[] {
  const words = ({ words: text }: Term) => wordsOf([{ text: text.replaceAll("*", "·") }], "exact");
  return runsOf(markWords(words(old), words(now), "exact"));
}
