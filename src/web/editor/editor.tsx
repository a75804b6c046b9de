/** CodeMirror for one file. The text belongs to the caller: the editor reports what is typed, and shows what it is given. */
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, StateEffect, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { JSX, RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Vocabulary } from "../../app/steps/vocabulary.ts";
import type { Diagnostic, Span } from "../../values/diagnostic.ts";
import type { Place } from "../route.ts";
import { extensionsFor } from "./extensions.ts";
import { isOwn, showText } from "./own-history.ts";

interface Props {
  readonly path: string;
  /** Of the file that the text was edited from. */
  readonly version: string | null;
  readonly text: string;
  readonly place: Place | undefined;
  readonly vocabulary: Vocabulary;
  /** `undefined` while they are for an older text. The marks then move along with what is typed. */
  readonly findings: readonly Diagnostic[] | undefined;
  readonly onType: (text: string) => void;
  /** Shows the text in another way, and outweighs the usual keys. */
  readonly extension?: Extension | undefined;
  readonly viewRef?: RefObject<EditorView | undefined> | undefined;
}

/** The editors of the files that are not in view, so that undo and the cursor outlive a change of tab or step. */
const setAside = new Map<string, { readonly state: EditorState; readonly version: string | null }>();

const extra = new Compartment();

export function Editor(props: Props): JSX.Element {
  const { path, version, text, place, findings, extension, viewRef } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const shownVersion = useRef(setAside.get(path)?.version ?? null);
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const extensions = [
      extra.of([]),
      extensionsFor(path, () => latest.current.vocabulary),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some(isOwn)) latest.current.onType(state.doc.toString());
      }),
    ];
    const earlier = setAside.get(path)?.state.update({ effects: StateEffect.reconfigure.of(extensions) }).state;
    const editor = new EditorView({
      state: earlier ?? EditorState.create({ doc: text, extensions }),
      ...(earlier && { scrollTo: EditorView.scrollIntoView(earlier.selection.main.head, { y: "center" }) }),
      ...(parent.current && { parent: parent.current }),
    });
    view.current = editor;
    if (viewRef) viewRef.current = editor;
    // A finding that appears below makes the editor shorter, which would hide the line that is being typed.
    const resizing = new ResizeObserver(() => {
      if (editor.hasFocus) editor.dispatch({ effects: EditorView.scrollIntoView(editor.state.selection.main.head) });
    });
    resizing.observe(editor.dom);
    return () => {
      resizing.disconnect();
      setAside.set(path, { state: editor.state, version: shownVersion.current });
      editor.destroy();
    };
  }, []);
  useLayoutEffect(() => view.current?.dispatch({ effects: extra.reconfigure(extension ?? []) }), [extension]);

  useLayoutEffect(() => {
    // Another text for the same version is the user's own doing, such as discarding, and can be undone.
    if (view.current && view.current.state.doc.toString() !== text)
      showText(view.current, text, version !== shownVersion.current);
    shownVersion.current = version;
  }, [text, version]);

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
