/** The sheet's own sentences, with a toolbar in place of Markdown and lists in place of Handlebars. */
import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { SheetRequest } from "../../app/steps/session.ts";
import { nameOf } from "../../values/files.ts";
import { useAnswer, useTask } from "../answers.ts";
import { call, faultsOf } from "../api.ts";
import { type Edit, emphasize, footnote, insertTag, startWith } from "../editor/formatting.ts";
import { targetsIn } from "../editor/paragraphs.ts";
import { offersOf, Picker } from "../editor/picker.tsx";
import { type Offer, type Piece, piecesOf, unquoted } from "../editor/pieces.ts";
import { apply, wording } from "../editor/wording.ts";
import { Faults, Notice } from "../parts/findings.tsx";
import { addressOf, type Place, revisit } from "../route.ts";
import { FileEditor } from "./edit-files.tsx";
import type { PartProps } from "./edit-part.ts";

const FORMATS: Readonly<Record<string, Edit>> = {
  Überschrift: (state) => startWith(state, "# "),
  Unterüberschrift: (state) => startWith(state, "## "),
  Ziffer: (state) => startWith(state, "{{clause}} "),
  Aufzählung: (state) => startWith(state, "- "),
  Nummerierung: (state) => startWith(state, "1. "),
  Fett: (state) => emphasize(state, "**"),
  Kursiv: (state) => emphasize(state, "*"),
  Fußnote: footnote,
};

export const isWording = ({ file }: Place): boolean => /\.(hbs|md)$/i.test(file);

/** From a place on a page of the preview. The built-in wording has no file to go to. */
export function goToText(request: SheetRequest, page: number, down: number): void {
  call("origin", { ...request, page, down }).then((place) => {
    if (place.file.startsWith("<")) return;
    revisit(addressOf("bearbeiten", request, place));
    location.hash = addressOf("bearbeiten", request, place);
  }, faultsOf);
}

export function WordingPart(props: PartProps): JSX.Element {
  const { sources, place, sheet } = props;
  const task = useTask();
  const template = sources.files.find(({ role }) => role === "Text");
  const path = (place && isWording(place) ? place.file : undefined) ?? template?.path;
  if (path) return <Wording {...props} key={path} path={path} place={place?.file === path ? place : undefined} />;
  return (
    <>
      {sources.usesBuiltIn && (
        <Notice tone="plain">
          <p>Der Text kommt aus der eingebauten Vorlage. Um ihn zu ändern, braucht der Tarif eine eigene Kopie.</p>
          <button onClick={() => task.run(() => call("adoptTemplate", sheet))}>Eigene Vorlage anlegen</button>
        </Notice>
      )}
      <Faults faults={task.faults} />
    </>
  );
}

function Wording(props: PartProps & { path: string }): JSX.Element {
  const { sheet, buffers, path, sources } = props;
  const { vocabulary } = sources;
  const view = useRef<EditorView>(undefined);
  const [picking, pick] = useState<{ title: string; offers: readonly Offer[]; piece?: Piece }>();
  const text = buffers.get(path)?.text ?? "";
  // A change from the disk would move the label that is being changed.
  useLayoutEffect(() => pick(undefined), [text]);
  const pieces = useMemo(() => piecesOf(text, vocabulary), [text, vocabulary]);
  const request = { ...sheet, edits: buffers.edits.filter((edit) => /\.ya?ml$/i.test(edit.path)) };
  const tags = [...new Set(pieces.flatMap(({ prints }) => prints ?? []))];
  const printed = useAnswer("printed", { ...request, tags }).answer;
  const run = (edit: Edit) => view.current && apply(view.current, edit);
  /** False for a label that has nothing to change. */
  const open = (piece: Piece): boolean => {
    const { tag } = piece;
    const block =
      tag?.prefix === ">" && sources.files.find((file) => nameOf(file.path).startsWith(`${unquoted(tag.name)}.`));
    if (block) location.hash = addressOf("bearbeiten", sheet, { file: block.path, line: 1 });
    const word = vocabulary.words.find(({ name }) => name === tag?.name);
    if (!tag || tag.prefix === "/" || !word || word.parameters.length + word.options.length === 0)
      return Boolean(block);
    pick({ title: word.label, offers: [{ label: word.label, word, tag }], piece });
    return true;
  };
  const extension = useMemo(() => wording(vocabulary, printed ?? {}, open), [vocabulary, printed]);
  const done = (offer?: Offer): void => {
    pick(undefined);
    // The dialog holds the focus until it is gone.
    requestAnimationFrame(() => run((state) => (offer ? insertTag(state, offer, picking?.piece) : {})));
  };
  return (
    <>
      {sources.files.some((file) => file.path === path && file.role === "Baustein") && (
        <Notice tone="plain">
          <p>Dieser Textbaustein gilt für alle Preisblätter, die ihn verwenden.</p>
          <a href={addressOf("bearbeiten", sheet)}>Zurück zum Text</a>
        </Notice>
      )}
      <div class="toolbar" role="group" aria-label="Werkzeuge">
        {Object.entries(FORMATS).map(([label, edit]) => (
          <button onClick={() => run(edit)}>{label}</button>
        ))}
        {Object.entries(offersOf(vocabulary)).map(([title, offers]) => (
          <button class="insert" aria-haspopup="dialog" onClick={() => pick({ title, offers })}>
            {title} …
          </button>
        ))}
      </div>
      <FileEditor {...props} extension={extension} viewRef={view} />
      {picking && <Picker {...picking} {...{ vocabulary, request }} targets={targetsIn(text)} onDone={done} />}
    </>
  );
}
