/** Draws a template as a text with labels in it. The text itself stays as it is, byte for byte. */
import { completionStatus } from "@codemirror/autocomplete";
import { EditorState, type Extension, Prec, StateField } from "@codemirror/state";
import { Decoration, EditorView, type KeyBinding, keymap, WidgetType } from "@codemirror/view";
import type { Printed } from "../../app/steps/wording.ts";
import type { Vocabulary } from "../../app/steps/vocabulary.ts";
import { type Edit, emphasize, stepOut } from "./formatting.ts";
import { paragraphsIn } from "./paragraphs.ts";
import { type Piece, piecesOf } from "./pieces.ts";

class Chip extends WidgetType {
  constructor(readonly shown: readonly [kind: string, label: string, value: string]) {
    super();
  }
  override eq = (other: Chip): boolean => other.shown.join() === this.shown.join();
  override ignoreEvent = (): boolean => false;
  toDOM(): HTMLElement {
    const [kind, label, value] = this.shown;
    const chip = Object.assign(document.createElement("span"), { className: `chip ${kind}`, textContent: label });
    if (value)
      chip.append(
        " = ",
        Object.assign(document.createElement("b"), { textContent: value.replace(/(?<=^.{45,}?) .+/s, " …") }),
      );
    return chip;
  }
}

export function apply(view: EditorView, edit: Edit): true {
  view.focus();
  view.dispatch(edit(view.state));
  return true;
}

/** One line break alone would print as a space. Lists and tables go on with their next line. */
function breakLine(view: EditorView, insert: string): boolean {
  const [here] = paragraphsIn(view.state.doc.toString(), view.state.selection.main);
  const goesOn = insert === "\n\n" && /^( *[-*] |\d+\. |\||$)/.test(here ? here.head + here.words : "");
  return !goesOn && completionStatus(view.state) !== "active" && apply(view, (state) => stepOut(state, insert));
}

export function wording(vocabulary: Vocabulary, printed: Printed, open: (piece: Piece) => boolean): Extension {
  const drawn = ({ doc }: EditorState) => {
    const pieces = piecesOf(doc.toString(), vocabulary);
    const chips = pieces.map(({ from, to, kind, label, prints = "" }) => {
      const widget = new Chip([kind, label, printed[prints]?.text ?? ""]);
      return Decoration.replace(kind === "unseen" ? {} : { widget }).range(from, to);
    });
    return { pieces, chips: Decoration.set(chips, true) };
  };
  const field = StateField.define({
    create: drawn,
    update: (was, { docChanged, state }) => (docChanged ? drawn(state) : was),
  });
  const openAt = ({ state }: EditorView, at: number): boolean => {
    const piece = state.field(field).pieces.findLast(({ from, to, tag }) => tag && from <= at && at <= to);
    return piece !== undefined && open(piece);
  };
  const keys: KeyBinding[] = [
    { key: "Mod-b", run: (view) => apply(view, (state) => emphasize(state, "**")) },
    { key: "Mod-i", run: (view) => apply(view, (state) => emphasize(state, "*")) },
    { key: "Enter", run: (view) => breakLine(view, "\n\n"), shift: (view) => breakLine(view, "\\\n") },
    { key: "Alt-Enter", run: (view) => openAt(view, view.state.selection.main.head) },
  ];
  return [
    field,
    EditorView.decorations.from(field, ({ chips }) => chips),
    EditorView.atomicRanges.of(({ state }) => state.field(field).chips),
    EditorView.editorAttributes.of({ class: "wording" }),
    // Deleting one end of an emphasis or a condition takes the other along, and leaves the text between them.
    EditorState.transactionFilter.of((transaction) => {
      if (!transaction.isUserEvent("delete") && !transaction.isUserEvent("input")) return transaction;
      const { pieces } = transaction.startState.field(field);
      const isGone = ({ from, to }: Piece) => transaction.changes.mapPos(from, 1) >= transaction.changes.mapPos(to, -1);
      const changes = pieces.flatMap((end) => {
        const start = end.opener === undefined ? undefined : pieces.find(({ from }) => from === end.opener);
        if (!start || isGone(start) === isGone(end)) return [];
        return isGone(start) ? end : start;
      });
      return [transaction, { changes }];
    }),
    // A heading's name must stay last in its line.
    EditorView.inputHandler.of((view, from, to, insert) => {
      const line = view.state.doc.lineAt(from);
      const at = from - (/^#.*?( ?\{[#-][^{}]*\})$/.exec(line.text)?.[1]?.length ?? 0);
      if (from !== line.to || to !== from || at === from) return false;
      view.dispatch({
        changes: { from: at, insert },
        selection: { anchor: at + insert.length },
        userEvent: "input.type",
      });
      return true;
    }),
    EditorView.domEventHandlers({
      // By the time of the click, the line may be drawn anew and the label with it.
      mousedown({ target, button }, view) {
        const chip = (target as Element).closest(".chip:not(.space, .sign, .note)");
        return chip !== null && button === 0 && openAt(view, view.posAtDOM(chip));
      },
    }),
    Prec.highest(keymap.of(keys)),
  ];
}
