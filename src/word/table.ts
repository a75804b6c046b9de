/** Tables with repeated heads and merged cells. Lengths are in twentieths of a point, as Word has them. */
import * as docx from "docx";
import { largest, sum } from "../pdf/lengths.ts";
import type { Theme } from "../pdf/theme.ts";
import type { Table, Text } from "../sheet/document.ts";
import { headRows, placed, type PlacedCell } from "../sheet/table.ts";
import { plainText } from "../sheet/text.ts";

export type Write = (text: Text, options: docx.IParagraphOptions, look?: docx.IRunOptions) => docx.Paragraph;

const PADDING = 90;
/** A table of up to so many rows is kept on one page. */
const SHORT_TABLE = 10;

/** How many digits follow the comma of a cell that holds just a number. */
const placesOf = (text: Text): number | undefined => /^[+−]?[\d.]+,(\d{1,3})$/.exec(plainText(text))?.[1]?.length;

export function tableOf(
  { columns, head, rows, role: kind }: Table,
  left: number,
  room: number,
  theme: Theme,
  write: Write,
): docx.Table {
  const heads = headRows(head).map((cells) => ({ role: "head", cells }));
  const body = rows.map(({ role, cells }) => ({ role, cells: placed(cells) }));
  const lines = [...heads, ...body];
  // A decimal tab stop would follow the reader's regional settings, so an indent lines the commas up.
  const cellsIn = (at: number) => body.flatMap(({ cells }) => cells.filter(({ column }) => column === at));
  const places = columns.map((_, at) => largest(cellsIn(at).map(({ text }) => placesOf(text) ?? 0)));
  const lacking = (text: Text, at: number): number => (places[at] ?? 0) - (placesOf(text) ?? places[at] ?? 0);

  // Widths go by the count of characters, and generously, since the reader's Word may take another font.
  const widthsOf = (breaks: RegExp) =>
    columns.map((_, at) => {
      const texts = lines.flatMap(({ cells }) => cells.filter(({ column, span }) => column === at && span === 1));
      const lengths = texts.flatMap(({ text }) =>
        plainText(text)
          .split(breaks)
          .map(({ length }) => length + lacking(text, at)),
      );
      const longest = Math.min(largest(lengths), 60);
      return 2 * PADDING + theme.cell.size * (11 * longest + 4 * Math.min(longest, 9));
    });
  const [least, most] = [widthsOf(/[ \n]/), widthsOf(/\n/)];
  const free = Math.min(room, columns.some(({ width }) => width === "grow") ? room : sum(most)) - sum(least);
  const shares =
    free < 0
      ? least.map((each) => each ** 2)
      : most.map((each, at) => each - (columns[at]?.width === "grow" ? 0 : (least[at] ?? 0) - 1));
  const columnWidths = least.map((each, at) => Math.round(each + (free * (shares[at] ?? 0)) / sum(shares)));

  const { accent, tint, hairline } = theme.colors;
  const cellOf = (
    { column, span, rowSpan, parts, text }: PlacedCell & { rowSpan?: number },
    role = "",
    keepNext = false,
  ) => {
    const { align = "left", highlight } = (span === 1 ? columns[column] : undefined) ?? {};
    const [isHead, isFilled] = [role === "head", role === "head" && theme.house.tables === "filled"];
    const alignment = parts || (span > 1 && column > 0) ? "center" : align === "decimal" ? "right" : align;
    const right = align === "decimal" && !isHead ? Math.round(10 * theme.cell.size * lacking(text, column)) : 0;
    const indent = { left: role === "member" && column === 0 ? 2 * PADDING : 0, right };
    const look = {
      ...((highlight || (role && role !== "member")) && { bold: true }),
      ...(isFilled && { color: theme.onAccent }),
    };
    const bottom = {
      style: kind === "legend" ? "none" : "single",
      size: 4,
      color: isHead ? accent : hairline,
    } as const;
    const shading = isFilled || highlight ? { fill: isFilled ? accent : tint } : undefined;
    const children = [write(text, { style: "Cell", keepNext, alignment, indent }, look)];
    const verticalAlign = isHead ? "bottom" : "top";
    return new docx.TableCell({ children, columnSpan: span, rowSpan, verticalAlign, shading, borders: { bottom } });
  };
  const written = lines.map(({ role, cells }, at) => {
    const isKept = at < lines.length - 1 && (role === "head" || role === "group" || rows.length <= SHORT_TABLE);
    const children = cells.map((cell) => cellOf(cell, role, isKept));
    return new docx.TableRow({ children, cantSplit: true, tableHeader: role === "head" || undefined });
  });
  const [width, indent] = [sum(columnWidths), left].map((size) => ({ size, type: "dxa" }) as const);
  const margins = { left: PADDING, right: PADDING, top: 45, bottom: 45 };
  return new docx.Table({ rows: written, columnWidths, width, indent, margins, borders: docx.TableBorders.NONE });
}
