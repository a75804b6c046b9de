/** CodeMirror for one file. The text belongs to the caller: the editor reports what is typed, and shows what it is given. */
import { setDiagnostics } from "@codemirror/lint";
import { Annotation, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Vocabulary } from "../../server/vocabulary.ts";
import type { Diagnostic, Span } from "../../values/diagnostic.ts";
import type { Place } from "../route.ts";
import { extensionsFor } from "./extensions.ts";

interface Props {
  readonly path: string;
  readonly text: string;
  readonly place: Place | undefined;
  readonly vocabulary: Vocabulary;
  /** `undefined` while they are for an older text. The marks then move along with what is typed. */
  readonly findings: readonly Diagnostic[] | undefined;
  readonly onType: (text: string) => void;
}

const GIVEN = Annotation.define<true>();

export function Editor(props: Props): JSX.Element {
  const { path, text, place, findings } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const editor = new EditorView({
      doc: text,
      ...(parent.current && { parent: parent.current }),
      extensions: [
        extensionsFor(path, () => latest.current.vocabulary),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((each) => each.annotation(GIVEN)))
            latest.current.onType(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    // A finding that appears below makes the editor shorter, which would hide the line that is being typed.
    const resizing = new ResizeObserver(() => {
      if (editor.hasFocus) editor.dispatch({ effects: EditorView.scrollIntoView(editor.state.selection.main.head) });
    });
    resizing.observe(editor.dom);
    return () => {
      resizing.disconnect();
      editor.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString() ?? text;
    if (shown !== text) view.current?.dispatch({ changes: changeBetween(shown, text), annotations: GIVEN.of(true) });
  }, [text]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || !findings) return;
    const marks = findings.flatMap(({ span, severity, message, hint }) =>
      span?.file === path ? { ...rangeOf(editor.state.doc, span), severity, message: `${message.de} ${hint.de}` } : [],
    );
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [findings]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || place?.line === undefined) return;
    const anchor = rangeOf(editor.state.doc, place).from;
    editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    editor.focus();
  }, [place]);

  return <div ref={parent} class="editor" />;
}

function rangeOf(doc: Text, { line = 1, column, length = 1 }: Span): { from: number; to: number } {
  const { from, to } = doc.line(Math.min(Math.floor(line), doc.lines));
  if (column === undefined) return { from, to };
  const start = Math.min(from + column - 1, to);
  return { from: start, to: Math.min(start + length, to) };
}

/** Replaces only the middle, so that the cursor and the scroll position survive a change from outside. */
function changeBetween(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
