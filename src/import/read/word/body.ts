/** Mammoth's tree to paragraphs, tables and footnotes. */
import type { OldFootnote } from "../../old-sheet.ts";
import { commonest, type Part, runsOf, type TextPart } from "../layout.ts";
import { isBlank, joined, type Letters, lettersOf, noteMark, passageOf, plain, split, type Style } from "../letters.ts";
import { startsAnew } from "../signs.ts";
import { withTables } from "../text-tables.ts";
import { EQUATION, LOOK, type Look } from "./prepare.ts";
import { linesOf, tableOf, type WordCell } from "./table.ts";

/** The part of mammoth's tree that we use; it ships no types for it. */
interface WordNode {
  readonly type: string;
  readonly children?: readonly WordNode[];
  readonly value?: string;
  readonly styleId?: string | null;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly verticalAlignment?: string;
  readonly fontSize?: number | null;
  readonly indent?: { readonly start: string | null };
  readonly breakType?: string;
  readonly altText?: string;
  readonly colSpan?: number;
  readonly rowSpan?: number;
}

export interface WordDocument {
  readonly children: readonly WordNode[];
  readonly notes: { resolve(reference: WordNode): { readonly body: readonly WordNode[] } | null };
}

const POINTS_PER_LEVEL = 18;

const within = (node: WordNode, type: string): WordNode[] =>
  (node.children ?? []).flatMap((child) => (child.type === type ? [child] : within(child, type)));
const textIn = (run: WordNode): string =>
  within(run, "text")
    .map(({ value }) => value)
    .join("");

export function bodyOf({ children, notes }: WordDocument): { parts: Part[]; footnotes: OldFootnote[] } {
  const footnotes = new Map<unknown, OldFootnote>();
  let page = 1;

  const noteOf = (reference: WordNode): Letters => {
    const read = notes.resolve(reference);
    if (!read) return [];
    const note = footnotes.get(read) ?? {
      mark: String(footnotes.size + 1),
      passage: passageOf(linesOf(read.body.flatMap((node) => partsOf(node, true))), { page }),
    };
    footnotes.set(read, note);
    return [noteMark(note)];
  };

  const lettersIn = (node: WordNode, style: Style, isInNote: boolean): Letters => {
    if (node.breakType === "page") page++;
    if (node.type === "noteReference") return isInNote ? [] : noteOf(node);
    if (node.styleId === LOOK) return [];
    const own = node.styleId === EQUATION ? { equation: true } : node.type === "run" ? styleOf(node, style) : style;
    const text = node.value ?? (node.type === "tab" ? "\t" : node.breakType === "line" ? "\n" : "");
    return [...lettersOf(text, own), ...(node.children ?? []).flatMap((child) => lettersIn(child, own, isInNote))];
  };

  const paragraphOf = (node: WordNode, isInNote: boolean): Part[] => {
    const runs = within(node, "run");
    const noted = runs.findLast(({ styleId }) => styleId === LOOK);
    const look = (noted ? JSON.parse(textIn(noted)) : {}) as Partial<Look>;
    const letters = lettersIn(node, { bold: look.bold === true }, isInNote);
    const size = commonest(
      runs.filter((run) => run !== noted),
      ({ fontSize }) => fontSize ?? look.size,
      (run) => textIn(run).length,
    );
    const indent = look.level === undefined ? Number(node.indent?.start ?? 0) / 20 : look.level * POINTS_PER_LEVEL;
    const part = {
      kind: "text",
      place: { page },
      indent,
      ...(size && { size }),
      ...(look.heading !== undefined && { heading: look.heading }),
    } as const;
    const label = look.label && !isBlank(letters) ? lettersOf(`${look.label}\t`) : [];
    return [
      ...ownLines([...label, ...letters])
        .filter((lines) => !isBlank(lines))
        .map((lines): TextPart => ({ ...part, letters: lines })),
      ...within(node, "image").map((): Part => ({ kind: "picture", place: { page } })),
    ];
  };

  const partsOf = (node: WordNode, isInNote = false): Part[] => {
    // A floating picture stands between the paragraphs.
    if (node.type === "image") return paragraphOf({ type: "paragraph", children: [node] }, isInNote);
    if (node.type !== "table") return node.type === "paragraph" ? paragraphOf(node, isInNote) : [];
    const place = { page };
    const cellOf = ({ children: inner = [], colSpan, rowSpan }: WordNode): WordCell => ({
      parts: inner.flatMap((child) => partsOf(child, isInNote)),
      columns: colSpan || 1,
      rows: rowSpan || 1,
    });
    return tableOf(
      within(node, "tableRow").map((row) => within(row, "tableCell").map(cellOf)),
      place,
    );
  };

  const parts = children.flatMap((node) => partsOf(node));
  const typed = runsOf(parts, (part, before) => part.kind !== "text" || before.kind !== "text");
  return {
    parts: typed.flatMap((run) => (run.every((part) => part.kind === "text") ? withTables(run) : run)),
    footnotes: [...footnotes.values()],
  };
}

const styleOf = (run: WordNode, { bold }: Style): Style => ({
  bold: Boolean(bold || run.isBold),
  italic: Boolean(run.isItalic),
  sub: run.verticalAlignment === "subscript",
  sup: run.verticalAlignment === "superscript",
});

/** A line break that leads to a formula, an entry of a legend or a row of figures parts two paragraphs. */
function ownLines(letters: Letters): Letters[] {
  const standsAlone = (line: Letters): boolean =>
    line.some(({ equation }) => equation) || /\S\t.*\d,\d/.test(plain(line));
  const lines = split(letters, /\n/g);
  return runsOf(
    lines,
    (line, before) => standsAlone(line) || standsAlone(before) || startsAnew(plain(before).trim(), plain(line).trim()),
  ).map((run) => joined(run, "\n"));
}
