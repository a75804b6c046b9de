/** The look of a worksheet: its kinds of cells, and how it is printed. */
import type { Cell as GridCell, CellStyle, WriteSheet } from "hucre";
import { type Document, stampOf } from "../sheet/document.ts";
import { plainText } from "../sheet/text.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Exact } from "../values/exact.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Figure } from "./cells.ts";
import type { Term } from "./term.ts";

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
const HEAD: CellStyle = { ...BOLD, ...fill("E7E6E6") };
const AMOUNT_HEAD = /^(Wert|netto|brutto|USt|laut)/;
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

export const inGerman = ({ value, places = OPEN_PLACES }: Figure): string => roundHalf(value, places).toGerman();

/** A difference counts from three places behind the printed ones, as far as a spreadsheet's digits reach. */
function isEqual(cell: Term, { value, places = OPEN_PLACES }: Figure): string {
  const compared = Math.max(Math.min(places + 3, 13 - value.abs().digits(0).length), 0);
  const digits = value.digits(Math.min(value.placesInFull() ?? Infinity, compared + 2));
  return `ROUND(${cell.text}-${digits},${compared})=0`;
}

/** The figure stands in the formula, so that it is never taken for an input. */
export function comparison(...pairs: readonly (readonly [Term, Figure])[]): Entry {
  const tests = pairs.map(([cell, figure]) => isEqual(cell, figure));
  const holds = pairs.every(([cell, figure]) => cell.value.equals(figure.value));
  return verdict(`AND(${tests.join()})`, holds);
}

export const verdict = (condition: string, holds: boolean, [yes, no] = [AGREES, DIFFERS], style = BODY): Entry => ({
  formula: `IF(IFERROR(${condition},FALSE),"${yes}","${no}")`,
  formulaResult: holds ? yes : no,
  style,
});

export const ROWS_ABOVE_TABLE = 5;

export interface Table {
  readonly name: string;
  readonly lead: Entry[];
  readonly caveat?: string | undefined;
  /** Each head with its width in characters. */
  readonly columns: Readonly<Record<string, number>>;
  readonly rows: Entry[][];
}

/** LibreOffice does not fit a row to its text when it opens the file. */
function heightOf(row: readonly Entry[], widths: readonly number[]): number {
  const lines = row.map(({ value, style }, at) =>
    typeof value === "string" && style?.alignment?.wrapText ? Math.ceil((value.length + 3) / (widths[at] ?? 1)) : 1,
  );
  return row.length === 1 ? 21 : Math.min(13 * Math.max(1, ...lines) + 2, 400);
}

export function worksheet(document: Document, { name, lead, caveat, columns, rows }: Table): WriteSheet {
  const stamp = stampOf(document);
  const grid = [
    banner(`${stamp && `${stamp}: `}${document.title}`, 14, true),
    banner([document.supplier, ...document.subtitles.map(plainText)].join(" · ")),
    lead,
    caveat ? banner(caveat, FONT.size, true) : [],
    Object.keys(columns).map((head) => text(head, { ...HEAD, ...(AMOUNT_HEAD.test(head) && RIGHT) })),
    ...rows,
  ];
  const widths = Object.values(columns);
  const alarm = { formula: `LEFT(A1,9)="${DIFFERS}"`, style: { font: { bold: true, color: { rgb: "C00000" } } } };
  return {
    name,
    rows: grid.map((row) => row.map(() => null)),
    cells: new Map(grid.flatMap((row, down) => row.map((entry, across) => [`${down},${across}`, entry] as const))),
    columns: widths.map((width) => ({ width })),
    rowDefs: new Map(grid.map((row, down) => [down, { height: heightOf(row, widths) }])),
    conditionalRules: [{ type: "expression", priority: 1, range: `A1:H${grid.length}`, ...alarm }],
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
