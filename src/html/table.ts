/**
 * Tables. One that cannot fit a phone becomes a list of cards there, with each value beside its column's name.
 * None is folded: a web page has no need to save height, and neither a phone nor a screen reader could follow the folds.
 */
import type { Cell, Column, Table } from "../sheet/document.ts";
import { headRows, placed, type PlacedCell } from "../sheet/table.ts";
import { plainText } from "../sheet/text.ts";
import { classes, element } from "../values/markup.ts";
import { type TextWriter } from "./text.ts";

/** Widths in characters: of a phone's line, of the room between columns, and of the least that prose needs. */
const PHONE_WIDTH = 50;
const COLUMN_GAP = 2;
const PROSE_WIDTH = 14;

/** In characters. Text in place of figures, such as "nach Vereinbarung", stays on one line up to this length. */
const SHORT_TEXT = 24;

export function tableHtml(table: Table, writer: TextWriter): string {
  const head = placed(table.head);
  const rows = table.rows.map((row) => ({ ...row, cells: placed(row.cells) }));
  const cellsIn = (index: number): PlacedCell[] =>
    rows.flatMap(({ cells }) => cells.filter((cell) => cell.column === index && cell.span === 1));
  const tails = table.columns.map(({ align }, index) => (align === "decimal" ? longestTail(cellsIn(index)) : ""));
  const leastWidth = table.columns.reduce(
    (sum, column, index) =>
      sum +
      widthOf(
        column,
        cellsIn(index),
        head.findLast((name) => name.column === index),
      ),
    0,
  );
  const isStacked = head.length > 0 && leastWidth > PHONE_WIDTH;

  const cellHtml = (cell: PlacedCell & { rowSpan?: number }, place?: "head"): string => {
    const { column: index, span, rowSpan = 1, parts, text } = cell;
    const column = table.columns[index];
    const isEmpty = plainText(text).trim() === "";
    const isName = index === 0 && table.columns.length > 1;
    const scope = isEmpty ? undefined : place === "head" ? "col" : isName ? "row" : undefined;
    const align = parts ? "center" : span > 1 && index === 0 ? "left" : column?.align;
    const pad = place !== "head" && span === 1 ? padding(cell, tails[index] ?? "") : "";
    const content = pad ? element("span", { "data-pad": pad }, writer.write(text)) : writer.write(text);
    const attributes = {
      scope,
      colspan: span > 1 ? span : undefined,
      rowspan: rowSpan > 1 ? rowSpan : undefined,
      class: classes(
        parts && "over",
        align !== "left" && align,
        (span === 1 || (index > 0 && plainText(text).length <= SHORT_TEXT)) && column?.width,
        span === 1 && column?.highlight && "highlight",
      ),
      "data-label": isStacked && place !== "head" && index > 0 && !isEmpty ? labelOf(cell, head) : undefined,
    };
    return element(scope ? "th" : "td", attributes, isStacked && content ? element("div", {}, content) : content);
  };

  const names = headRows(table.head).map((row) => element("tr", {}, ...row.map((cell) => cellHtml(cell, "head"))));
  const body = rows.map(({ role, price, cells }) =>
    element("tr", { class: role, "data-price": price }, ...cells.map((cell) => cellHtml(cell))),
  );
  const html = element(
    "table",
    {
      class: classes(
        table.role,
        isStacked && "stacked",
        table.columns.every(({ width }) => width === "fit") && "compact",
      ),
    },
    head.length > 0 ? element("thead", {}, ...names) : "",
    element("tbody", {}, body.join("\n")),
  );
  return element("div", { class: "table", role: "group", "aria-label": "Tabelle", tabindex: 0 }, html);
}

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The names of the columns that the cell covers, with their footnote marks. */
function labelOf({ column, span }: PlacedCell, head: readonly PlacedCell[]): string {
  const raised = (mark: string): string => mark.replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit)));
  return head
    .filter((name) => name.column < column + span && name.column + name.span > column)
    .map(({ text }) => text.map((run) => (run.note === undefined ? run.text : raised(run.text))).join(""))
    .filter(Boolean)
    .join(", ");
}

function widthOf({ width }: Column, cells: readonly Cell[], head: Cell | undefined): number {
  const longest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
  const content = longest(cells.flatMap(({ text }) => plainText(text).split(/[ \n]/)));
  const name = longest(plainText(head?.text ?? []).split(/[ \n]/));
  return COLUMN_GAP + Math.max(name, content, width === "grow" ? PROSE_WIDTH : 0);
}

/** What follows the whole part of the cell's figure, with each digit as 0: `,00 €` for `11,92 €`. */
function tailOf({ text }: Cell): string | undefined {
  const runs = text.filter(({ note }) => note === undefined);
  const start = runs.findLastIndex(({ figure }) => figure !== undefined);
  return /^[+−–-]?\s?\d[\d.]*(\S*(?:\s\S+)?)$/
    .exec(plainText(runs.slice(Math.max(0, start))))?.[1]
    ?.replace(/\d/g, "0");
}

function longestTail(cells: readonly Cell[]): string {
  return cells.map(tailOf).reduce<string>((longest, tail = "") => (tail.length > longest.length ? tail : longest), "");
}

/** The characters that the cell lacks. Set unseen behind it, they bring its comma under the others. */
function padding(cell: Cell, longest: string): string {
  const tail = tailOf(cell);
  if (tail === undefined) return "";
  const lacking = Array.from(tail).reduce((rest, character) => rest.replace(character, ""), longest);
  return lacking.slice(0, longest.length - tail.length);
}
