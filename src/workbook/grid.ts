/** The look of a worksheet: its kinds of cells, and how it is printed. */
import type { Cell as GridCell, CellStyle, WriteSheet } from "hucre";
import { type Document, stampOf } from "../sheet/document.ts";
import { plainText } from "../sheet/text.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Exact } from "../values/exact.ts";

export type Entry = Partial<GridCell>;
export const [AGREES, DIFFERS] = ["stimmt", "weicht ab"];
export const FONT = { name: "Arial", size: 10 };
const OPEN_PLACES = 6;

const fill = (rgb: string): CellStyle => ({ fill: { type: "pattern", pattern: "solid", fgColor: { rgb } } });
const BODY: CellStyle = {
  font: FONT,
  alignment: { vertical: "top", wrapText: true, horizontal: "left", indent: 1 },
  border: { bottom: { style: "thin", color: { rgb: "D9D9D9" } } },
};
export const BOLD: CellStyle = { font: { ...FONT, bold: true } };
export const RIGHT: CellStyle = { alignment: { vertical: "top", wrapText: true, horizontal: "right" } };
export const INPUT: CellStyle = { ...fill("FFF8DC"), font: { ...FONT, color: { rgb: "0000C0" } } };

/** As rich text, because the library takes a plain `#N/A` for an error. */
export const text = (words = "", style: CellStyle = {}): Entry => ({
  ...(words.startsWith("#") ? { richText: [{ text: words }] } : { value: words || null }),
  style: { ...BODY, numFmt: "@", ...style },
});

/** A line that runs on across the empty cells beside it. */
export const banner = (words: string, size = FONT.size, bold = false): Entry[] => [
  text(words, { font: { ...FONT, size, bold }, alignment: {}, border: {} }),
];

export const heading = (words: string): Entry[] => banner(words, 11, true);

/** The library writes the shortest spelling of a number, which is these very digits up to the 15 that a spreadsheet holds. */
export function numeric(value: Exact, places = OPEN_PLACES, formula?: string, style: CellStyle = {}): Entry {
  const stored = Number(value.digits(value.placesInFull() ?? 30));
  const numFmt = places > 0 ? `#,##0.${"0".repeat(places)}` : "#,##0";
  const content = formula ? { formula, formulaResult: stored } : { value: stored };
  return { ...content, style: { ...BODY, ...RIGHT, numFmt, ...style } };
}

export const verdict = (condition: string, holds: boolean, [yes, no] = [AGREES, DIFFERS], style = BODY): Entry => ({
  formula: `IF(IFERROR(${condition},FALSE),"${yes}","${no}")`,
  formulaResult: holds ? yes : no,
  style,
});

export type Column = readonly [head: string, width: number, style?: CellStyle];
export const ROWS_ABOVE_TABLE = 6;

export function worksheet(
  document: Document,
  name: string,
  lead: Entry[],
  columns: readonly Column[],
  rows: Entry[][],
): WriteSheet {
  const stamp = stampOf(document);
  const grid = [
    banner(`${stamp && `${stamp}: `}${document.title}`, 14, true),
    banner([document.supplier, ...document.subtitles.map(plainText)].join(" · ")),
    [],
    lead,
    [],
    columns.map(([head, , style]) => text(head, { ...BOLD, ...fill("E7E6E6"), ...style })),
    ...rows,
  ];
  const alarm = { font: { bold: true, color: { rgb: "C00000" } } };
  return {
    name,
    rows: grid.map((row) => row.map(() => null)),
    cells: new Map(grid.flatMap((row, down) => row.map((entry, across) => [`${down},${across}`, entry] as const))),
    columns: columns.map(([, width]) => ({ width })),
    conditionalRules: [
      {
        type: "expression",
        priority: 1,
        range: `A1:H${grid.length}`,
        formula: `LEFT(A1,9)="${DIFFERS}"`,
        style: alarm,
      },
    ],
    view: { showGridLines: false },
    freezePane: { rows: ROWS_ABOVE_TABLE },
    pageSetup: {
      paperSize: "a4",
      orientation: "landscape",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      printTitlesRow: `$${ROWS_ABOVE_TABLE}:$${ROWS_ABOVE_TABLE}`,
    },
    headerFooter: {
      oddHeader: `&L&A, Preise zum ${shortDay(document.date)}&R${stamp}`,
      oddFooter: "&L&F&RSeite &P von &N",
    },
  };
}
