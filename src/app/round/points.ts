/** What a person must read, besides the prices, before a sheet goes out. Equal points of several sheets can be merged. */
import type { Changes } from "../../diff/changes.ts";
import { ASPECTS } from "../../diff/clause/aspects.ts";
import { markedTerms } from "../../diff/report/clauses.ts";
import { componentPoints } from "../../diff/report/components.ts";
import { amountText, rowNames, type Say, variableName } from "../../diff/report/parts.ts";
import { clauseCautions, pricePoints } from "../../diff/report/to-approve.ts";
import { sectionName } from "../../diff/report/wording.ts";
import type { Run } from "../../sheet/document.ts";
import { type Piece, textOf } from "../../sheet/text.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { PlannedSheet } from "../publish/plan.ts";

export interface Point {
  readonly kind: "clause" | "price" | "wording" | "value" | "stayed" | "notice";
  readonly title: string;
  readonly text: readonly Pick<Run, "text" | "change">[];
}

const german: Say = (text) => text;

function point(kind: Point["kind"], title: string, ...pieces: Piece[]): Point {
  return { kind, title, text: textOf(pieces).map(({ text, change }) => ({ text, change })) };
}

export function pointsOf({ changes, stayed }: PlannedSheet): Point[] {
  return [
    ...(changes ? changesIn(changes) : []),
    ...stayed.map(({ label, value, unit, since }) =>
      point("stayed", label, amountText(value, unit), since ? ` seit ${shortDay(since)}` : ", ohne Datum"),
    ),
  ];
}

function changesIn(changes: Changes): Point[] {
  const { clauses, wording, values, notices } = changes;
  return [
    ...clauses.map(({ aspect, variable, prices, old, new: now }) => {
      const title = `${ASPECTS[aspect].de}: ${variable ? variableName(variable) : rowNames(changes, prices).join(", ")}`;
      const alone: Run = { text: (now ?? old)?.words ?? "", change: now ? "inserted" : "deleted" };
      return point("clause", title, old && now ? markedTerms(old, now) : alone);
    }),
    ...clauseCautions(changes, german).map(([name, text]) => point("clause", name, text)),
    ...[...pricePoints(changes, german), ...componentPoints(changes, german)].map(([name, text]) =>
      point("price", name, text),
    ),
    ...wording.flatMap((section) => {
      const title = sectionName(section, german);
      // Each sheet has figures of its own in a sentence that they share.
      const texts = section.edits.map(({ text }) =>
        text.map((run) => (run.figure && !run.change ? { text: "…" } : run)),
      );
      return (texts.length > 0 ? texts : [[]]).map((text) => point("wording", title, text));
    }),
    ...values.map(({ variable, unit, old, new: now }) =>
      point("value", variableName(variable), amountText(old.amount), " → ", amountText(now.amount, unit)),
    ),
    ...notices.map(({ message }) => point("notice", "", message.de)),
  ];
}
