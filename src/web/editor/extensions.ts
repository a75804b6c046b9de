/** How the editor looks and behaves. Tab is left to the browser, so that the keyboard can always get out. */
import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightActiveLine,
  keymap,
  lineNumbers,
  MatchDecorator,
  ViewPlugin,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Vocabulary } from "../../app/steps/vocabulary.ts";
import { tariffCompletion, templateCompletion } from "./completion.ts";
import { ownHistory } from "./own-history.ts";
import { MARKDOWN } from "./pieces.ts";

const COLORS = HighlightStyle.define([
  { tag: tags.heading, fontWeight: "600", color: "var(--accent)" },
  { tag: tags.strong, fontWeight: "600" },
  { tag: tags.special(tags.content), fontSize: "0.75em" },
  { tag: tags.emphasis, fontStyle: "italic" },
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
]);

const placeholders = new MatchDecorator({
  regexp: /\{\{.*?\}\}/g,
  decoration: Decoration.mark({ class: "placeholder" }),
});

const markPlaceholders = ViewPlugin.define(
  (view) => ({
    marks: placeholders.createDeco(view),
    update(update) {
      this.marks = placeholders.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const GERMAN = {
  Completions: "Vorschläge",
  Diagnostics: "Befunde",
  "No diagnostics": "Keine Befunde",
  Find: "Suchen",
  Replace: "Ersetzen",
  next: "weiter",
  previous: "zurück",
  all: "alle",
  "match case": "Groß/klein",
  regexp: "Muster",
  "by word": "ganzes Wort",
  replace: "ersetzen",
  "replace all": "alle ersetzen",
  close: "schließen",
  "Go to line": "Gehe zu Zeile",
  go: "los",
  "current match": "Treffer",
  "on line": "in Zeile",
};

export function extensionsFor(path: string, vocabulary: () => Vocabulary): Extension {
  const isYaml = /\.ya?ml$/i.test(path);
  const complete = isYaml ? tariffCompletion : templateCompletion;
  return [
    isYaml ? yaml() : [MARKDOWN, markPlaceholders],
    autocompletion({ override: [(context) => complete(context, vocabulary())], icons: false }),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
    ownHistory,
    lineNumbers(),
    lintGutter(),
    highlightActiveLine(),
    syntaxHighlighting(COLORS),
    EditorView.lineWrapping,
    EditorView.editorAttributes.of({ class: isYaml ? "code" : "prose" }),
    EditorView.contentAttributes.of({ "aria-label": `Inhalt von ${path}`, tabindex: "0" }),
    EditorView.cspNonce.of(document.querySelector("script")?.nonce ?? ""),
    EditorState.phrases.of(GERMAN),
  ];
}
