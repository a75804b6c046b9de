/** What the toolbar does to a template's text. */
import type { ChangeSpec, EditorState, TransactionSpec } from "@codemirror/state";
import { type Paragraph, paragraphsIn, TAG, targetsIn } from "./paragraphs.ts";
import { MARKDOWN, type Offer, type Piece, sourceOf, unquoted } from "./pieces.ts";

export type Edit = (state: EditorState) => TransactionSpec;

const selected = ({ doc, selection }: EditorState): Paragraph[] => paragraphsIn(doc.toString(), selection.main);

/** Among several paragraphs, empty lines and blocks are passed over. */
const selectedProse = (state: EditorState): Paragraph[] =>
  selected(state).filter(({ words }, _, all) => all.length === 1 || words.replace(TAG, "").trim());

/** Inserts behind the marks that close an emphasis or name a heading. Markdown wants no space before them. */
export function stepOut(state: EditorState, insert: string): TransactionSpec {
  const { from, to } = state.selection.main;
  const marks = /^(\*+(?![\p{L}\d{*]))?( \{[#-][^{}]*\})?/u.exec(state.sliceDoc(to))?.[0] ?? "";
  const start = marks ? state.sliceDoc(0, from).replace(/ +$/, "").length : from;
  const whole = marks + (insert || state.sliceDoc(start, from));
  return changing(state, { from: start, to: to + marks.length, insert: whole }, to + marks.length);
}

/** With the cursor behind whatever is inserted at `cursor`. */
function changing(state: EditorState, spec: ChangeSpec, cursor = state.selection.main.to): TransactionSpec {
  const changes = state.changes(spec);
  return { changes, selection: { anchor: changes.mapPos(cursor, 1) }, scrollIntoView: true };
}

/** The name stays where it can, since references rely on it. */
function restyled({ from, to, head, words, tail }: Paragraph, start: string, name: string | undefined): ChangeSpec {
  const isHeading = start.startsWith("#");
  const attributes = [name && `#${name}`, /[{ ]-/.test(tail) && "-"].filter(Boolean).join(" ");
  // A heading has one line.
  const breaks = isHeading ? [...words.matchAll(/\n/g)].map(({ index }) => from + head.length + index) : [];
  return [
    { from, to: from + head.length, insert: name ? start.replace("clause", `clause "${name}"`) : start },
    breaks.map((at) => ({ from: at, to: at + 1, insert: " " })),
    { from: to - tail.length, to, insert: isHeading && attributes ? ` {${attributes}}` : "" },
  ];
}

/** Makes the selected paragraphs headings, clauses or items, or plain text again if they are that already. */
export function startWith(state: EditorState, start: string): TransactionSpec {
  const all = selectedProse(state).filter(({ head }) => !head.startsWith("[^"));
  const isOn = all.every(({ head }) => head.replace(/^\d+/, "1").replace(/clause.*/, "clause}} ") === start);
  const changes = all.map((each) => restyled(each, isOn ? "" : start, each.name));
  return changing(state, changes);
}

/** Of the selection, or else of the word at the cursor. At the end of an emphasis, the next words are plain again. */
export function emphasize(state: EditorState, mark: "*" | "**"): TransactionSpec {
  const { main } = state.selection;
  if (main.empty && /^\*+(?![\p{L}\d{*])/u.test(state.sliceDoc(main.to))) return stepOut(state, "");
  const range = main.empty ? state.wordAt(main.head) : main;
  const anchor = main.from + mark.length;
  if (!range) return { ...state.replaceSelection(`${mark}Text${mark}`), selection: { anchor, head: anchor + 4 } };
  const changes = selectedProse(state).map(({ head, tail, ...paragraph }): ChangeSpec => {
    const start = Math.max(range.from, paragraph.from + head.length);
    const words = /[^\s*](.*[^\s*])?/s.exec(state.sliceDoc(start, Math.min(range.to, paragraph.to - tail.length)));
    if (!words) return [];
    const [from, to] = [start + words.index, start + words.index + words[0].length];
    const tree = MARKDOWN.language.parser.parse(state.doc.toString());
    let around: ReturnType<typeof tree.resolve> | null = tree.resolveInner(from, 1);
    while (around && (around.name !== (mark === "*" ? "Emphasis" : "StrongEmphasis") || around.to < to))
      around = around.parent;
    if (around) return [around.from, around.to - mark.length].map((at) => ({ from: at, to: at + mark.length }));
    return [from, to].map((at) => ({ from: at, insert: mark }));
  });
  return { changes };
}

/** Its text stands below the paragraph, where the cursor goes. */
export function footnote(state: EditorState): TransactionSpec {
  let number = 1;
  while (state.doc.toString().includes(`[^${number}]`)) number++;
  const { to } = state.selection.main;
  const end = to + state.sliceDoc(to).search(/\n *\n|\n\{\{([#/]|else)|\n?$/);
  const mark = { from: Math.min(to, end - (selected(state).at(-1)?.tail.length ?? 0)), insert: `[^${number}]` };
  return changing(state, [mark, { from: end, insert: `\n\n[^${number}]: ` }], end);
}

/** In place of a piece, or at the cursor. A table goes below the paragraph, and a box or a condition around it. */
export function insertTag(state: EditorState, offer: Offer, piece: Piece | undefined): TransactionSpec {
  const [{ tag, word }, insert, paragraphs] = [offer, sourceOf(offer), selected(state)];
  if (piece || word?.stands === "inline") {
    const { from, to } = piece ?? state.selection.main;
    const { name, paragraph } =
      targetsIn(state.doc.toString()).find((each) => each.name === unquoted(tag.args[0] ?? "")) ?? {};
    const naming = tag.name === "ref" && paragraph && !paragraph.name ? restyled(paragraph, paragraph.head, name) : [];
    return changing(state, [{ from, to, insert }, naming], to);
  }
  const [from, to] = [paragraphs[0]?.from ?? 0, paragraphs.at(-1)?.to ?? 0];
  if (!tag.prefix.startsWith("#"))
    return changing(state, { from: to, insert: to > from ? `\n\n${insert}` : insert }, to);
  const closing = `\n{{/${tag.prefix.slice(1).trim() || tag.name}}}`;
  return {
    changes: [
      { from, insert: `${insert}\n` },
      { from: to, insert: closing },
    ],
    selection: { anchor: to + insert.length + 1 },
  };
}
