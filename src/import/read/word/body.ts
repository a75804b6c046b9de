/** Mammoth's tree to paragraphs, tables and footnotes. */
import type { OldFootnote } from "../../old-sheet.ts";
import { type Cell, commonest, EMPTY_CELL, type Part, runsOf, type TextPart } from "../layout.ts";
import { isBlank, joined, type Letters, lettersOf, noteMark, passageOf, plain, split, type Style } from "../letters.ts";
import { MOST_COLUMNS } from "../problems.ts";
import { isFigure, leadOf, startsAnew } from "../signs.ts";
import { withTables } from "../text-tables.ts";
import { EQUATION, LOOK, type Look } from "./prepare.ts";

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

  const flat = (parts: readonly Part[]): Letters =>
    joined(
      parts.flatMap((part) =>
        part.kind === "picture"
          ? []
          : part.kind === "text"
            ? [part.letters]
            : part.rows.map((row) => joined(row.map(({ letters }) => letters))),
      ),
      "\n",
    );

  const noteOf = (reference: WordNode): Letters => {
    const read = notes.resolve(reference);
    if (!read) return [];
    const note = footnotes.get(read) ?? {
      mark: String(footnotes.size + 1),
      passage: passageOf(flat(read.body.flatMap((node) => partsOf(node, true))), { page }),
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
      ...ownLines([...label, ...letters]).map((lines): TextPart => ({ ...part, letters: lines })),
      ...within(node, "image").map(({ altText }): Part => ({
        kind: "picture",
        place: { page },
        ...(altText && { description: altText }),
      })),
    ];
  };

  const tableOf = (node: WordNode, isInNote: boolean): Part[] => {
    const place = { page };
    const read = within(node, "tableRow").map((row) =>
      within(row, "tableCell").map((cell) => ({
        cell,
        parts: (cell.children ?? []).flatMap((child) => partsOf(child, isInNote)),
      })),
    );
    const cells = read.flat();
    const texts = read.map((row) => row.map(({ parts }) => plain(flat(parts)).trim()));
    const isFrame = cells.some(({ cell }) => within(cell, "table").length > 0);
    if (isFrame || arrangesText(texts)) return cells.flatMap(({ parts }) => parts);
    if (holdsParagraphs(texts))
      return read.flatMap((row) => {
        const [first, ...rest] = row
          .flatMap(({ parts }) => parts)
          .filter((part) => part.kind !== "text" || !isBlank(part.letters));
        const [own, further] = [rest.slice(0, row.length - 1), rest.slice(row.length - 1)];
        if (first?.kind !== "text") return first ? [first, ...rest] : [];
        return [
          {
            ...first,
            letters: joined(
              [first, ...own].map((part) => flat([part])),
              "\t",
            ),
          },
          ...own.filter(({ kind }) => kind === "picture"),
          ...further,
        ];
      });
    const rows = read.map((): (Cell | undefined)[] => []);
    read.forEach((row, top) => {
      for (const { cell, parts } of row) {
        const [columns, spanned] = [Math.min(cell.colSpan || 1, MOST_COLUMNS), cell.rowSpan ?? 1];
        const left = [...(rows[top] ?? []), undefined].findIndex((taken) => !taken);
        for (const covered of rows.slice(top, top + spanned))
          for (let at = left; at < left + columns; at++) covered[at] = EMPTY_CELL;
        rows[top]?.splice(left, 1, { letters: flat(parts), columns, rows: spanned });
      }
    });
    const pictures = cells.flatMap(({ parts }) => parts.filter(({ kind }) => kind === "picture"));
    return [
      ...pictures,
      ...(rows.flat().every((cell) => isBlank(cell?.letters ?? []))
        ? []
        : [
            {
              kind: "table",
              rows: rows.flatMap((row) => byLine(Array.from(row, (cell) => cell ?? EMPTY_CELL))),
              place,
            } as const,
          ]),
    ];
  };

  const partsOf = (node: WordNode, isInNote = false): Part[] => {
    if (node.type === "table") return tableOf(node, isInNote);
    return node.type === "paragraph" || node.type === "image"
      ? paragraphOf(node.type === "image" ? { type: "paragraph", children: [node] } : node, isInNote)
      : [];
  };

  const parts = children
    .flatMap((node) => partsOf(node))
    .filter((part) => part.kind !== "text" || !isBlank(part.letters));
  const typed = runsOf(parts, (part, before) => part.kind !== "text" || before.kind !== "text");
  return {
    parts: typed.flatMap((run) => (run.every((part) => part.kind === "text") ? withTables(run) : run)),
    footnotes: [...footnotes.values()],
  };
}

/** A box, or columns of running text. */
const arrangesText = (rows: readonly (readonly string[])[]): boolean =>
  rows.every((row) => row.length < 2) ||
  (rows.length === 1 && rows.flat().every((text) => text === "" || text.length > 200));

/** Each row is a clause beside its number, or an entry of a legend around its equals sign. */
const holdsParagraphs = (rows: readonly (readonly string[])[]): boolean =>
  rows.every(([, sign]) => sign === "=") ||
  rows.every(
    ([number = "", text = "", ...rest]) =>
      rest.length === 0 &&
      !isFigure(text) &&
      (number === "" || leadOf(`${number}\t${text}`)?.length === number.length + 1),
  );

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

/** A row in which every cell has the same several lines, figures among them, is that many rows. */
function byLine(row: readonly Cell[]): (readonly Cell[])[] {
  const lines = row.map((cell) => (isBlank(cell.letters) ? [] : split(cell.letters, /\n/g)));
  const [count = 0, ...others] = new Set(lines.map(({ length }) => length).filter(Boolean));
  const isStacked =
    count > 1 &&
    others.length === 0 &&
    lines.some((cell) => cell.length > 0 && cell.every((line) => isFigure(plain(line))));
  if (!isStacked || row.some(({ rows = 1 }) => rows > 1)) return [row];
  return Array.from({ length: count }, (_, line) =>
    row.map((cell, at) => ({ ...cell, letters: lines[at]?.[line] ?? [] })),
  );
}
