/** An undo history that holds only the user's own typing, never a change that came from the disk. */
import { history } from "@codemirror/commands";
import { Compartment, type Extension, StateField, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { diffLines } from "diff";

/** Beyond so many changed lines it is another text, and is replaced as a whole. */
const MOST_CHANGED_LINES = 2000;

export const isOwn = (transaction: Transaction): boolean =>
  transaction.docChanged && !transaction.annotation(Transaction.remote);

/** Where the lines start that undo or redo could change. */
const typedLines = StateField.define<ReadonlySet<number>>({
  create: () => new Set(),
  update(before, transaction) {
    const { changes, newDoc } = transaction;
    const starts = new Set([...before].map((start) => newDoc.lineAt(changes.mapPos(start, 1)).from));
    if (isOwn(transaction))
      changes.iterChangedRanges((_oldFrom, _oldTo, from, to) => {
        for (let at = from; at <= to; at = newDoc.lineAt(at).to + 1) starts.add(newDoc.lineAt(at).from);
      });
    return starts;
  },
});

const slot = new Compartment();
const HISTORY = [history(), typedLines];
export const ownHistory: Extension = slot.of(HISTORY);

/** Changes only the lines that differ, so that the cursor and the history stay where they belong. */
export function showText(view: EditorView, text: string, isFromDisk: boolean): void {
  const changes = changesBetween(view.state.doc.toString(), text);
  const typed = [...view.state.field(typedLines)];
  // Undoing within a line that someone else has rewritten would mix the two, and could make 1030 out of 10 and 30.
  if (isFromDisk && changes.some(({ from, to }) => typed.some((start) => from <= start && start < to))) {
    view.dispatch({ effects: slot.reconfigure([]) });
    view.dispatch({ effects: slot.reconfigure(HISTORY) });
  }
  view.dispatch({
    changes,
    annotations: [Transaction.remote.of(isFromDisk), Transaction.addToHistory.of(!isFromDisk)],
  });
}

function changesBetween(before: string, after: string): { from: number; to: number; insert: string }[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ from: 0, to: before.length, insert: after }];
  let to = 0;
  return parts.flatMap(({ added, removed, value }) => {
    const from = to;
    if (!added) to += value.length;
    return added || removed ? { from, to, insert: added ? value : "" } : [];
  });
}
