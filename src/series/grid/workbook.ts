/**
 * The sheets of an XLSX workbook as grids.
 * It reads the XML itself, because the libraries for it drop the cell formats, which tell 98,0 from 98 and 3,5 % from 0,035.
 */
import { fail } from "../../values/diagnostic.ts";
import { MAX_CELLS, TOO_MANY_CELLS } from "../limits.ts";
import { type Grid, type Row, type StoredNumber, tidy, tidyLines, withoutEmptyEnd } from "./grid.ts";
import { GENERAL, type NumberFormat, readFormats, showSpelt, spellStored } from "./number-format.ts";
import { type Attributes, elementsOf, walkXml } from "./xml.ts";
import { type Allowance, DAMAGED, orDamaged, unpack } from "./zip.ts";

const PARTS = /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|styles\.xml|sharedStrings\.xml|worksheets\/[^/]+)$/i;

interface Workbook {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
  /** Scripts set this, and store 0 for each formula until a spreadsheet opens the file. */
  readonly awaitsCalculation: boolean;
  countCells(cells: number): void;
}

interface Cell {
  readonly text: string;
  readonly shown?: string | undefined;
  readonly number?: StoredNumber;
  readonly serial?: string;
}

export function workbookGrids(file: string, bytes: Uint8Array, allowance: Allowance): Grid[] {
  const parts = new Map(
    Array.from(
      unpack(file, bytes, (name) => PARTS.test(name), allowance),
      ([name, part]) => [name.toLowerCase(), part],
    ),
  );
  const part = (name: string): Uint8Array | undefined => parts.get(`xl/${name.replace(/^\/?xl\//, "").toLowerCase()}`);
  const isSet = (element: string, attribute: string): boolean =>
    /^(1|true)$/.test(elementsOf(part("workbook.xml"), element)[0]?.[attribute] ?? "");
  let cellsLeft = MAX_CELLS;
  return orDamaged(file, () => {
    const workbook: Workbook = {
      strings: readStrings(part("sharedStrings.xml")),
      formats: readFormats(part("styles.xml")),
      countsFrom1904: isSet("workbookPr", "date1904"),
      awaitsCalculation: isSet("calcPr", "fullCalcOnLoad"),
      countCells(cells) {
        cellsLeft -= cells;
        if (cellsLeft < 0) fail(TOO_MANY_CELLS, { file });
      },
    };
    const targets = new Map(
      elementsOf(part("_rels/workbook.xml.rels"), "Relationship").map((to) => [to.Id, to.Target]),
    );
    return elementsOf(part("workbook.xml"), "sheet").flatMap(({ name = "", id, state = "visible" }) => {
      const target = targets.get(id) ?? fail(DAMAGED, { file });
      if (!target.includes("worksheets/") || state !== "visible") return [];
      return gridOf(file, name, readSheet(part(target) ?? fail(DAMAGED, { file }), workbook));
    });
  });
}

const raises = (element: string, value: string | undefined): boolean =>
  element === "vertAlign" && value === "superscript";

/** A raised footnote number would otherwise become one more digit of the value. */
const raised = (text: string): string => text.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

function readStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let [current, isRaised] = ["", false];
  walkXml(xml, {
    open: (name, { val }) => (isRaised ||= raises(name, val)),
    close(name, text) {
      if (name === "t") current += isRaised ? raised(text) : text;
      if (name === "r") isRaised = false;
      if (name !== "si") return;
      strings.push(current.replaceAll("_x000D_", ""));
      current = "";
    },
  });
  return strings;
}

function readSheet(xml: Uint8Array, workbook: Workbook): Map<number, Cell[]> {
  const rows = new Map<number, Cell[]>();
  const put = (line: number, column: number, cell: Cell): void => {
    const row = rows.get(line) ?? [];
    workbook.countCells(Math.max(1, column + 1 - row.length));
    row[column] = cell;
    rows.set(line, row);
  };
  let [line, column, stored, formula] = [0, -1, "", ""];
  let attributes: Attributes = {};
  let isRaised = false;
  walkXml(xml, {
    open(name, opened) {
      isRaised ||= raises(name, opened.val);
      if (name === "row") [line, column] = [opened.r ? Number(opened.r) : line + 1, -1];
      if (name === "c")
        [column, attributes, stored, formula] = [opened.r ? columnOf(opened.r) : column + 1, opened, "", ""];
      if (name !== "mergeCell") return;
      const [from = "", to = from] = (opened.ref ?? "").split(":");
      const cell = rows.get(lineOf(from))?.[columnOf(from)];
      if (!cell) return;
      // Text stays in its first column, or a title across the sheet would pass for a row of headings.
      const lastColumn = Math.max(columnOf(from), cell.number ? columnOf(to) : 0);
      if ((lineOf(to) - lineOf(from)) * (lastColumn + 1 - columnOf(from)) > MAX_CELLS) workbook.countCells(Infinity);
      for (let below = lineOf(from); below <= lineOf(to); below++)
        for (let beside = columnOf(from); beside <= lastColumn; beside++) put(below, beside, cell);
    },
    close(name, text) {
      if (name === "v" || name === "t") stored += isRaised ? raised(text) : text;
      if (name === "r") isRaised = false;
      if (name === "f") formula = `=${text}`;
      if (name !== "c") return;
      if (formula && stored === "0" && workbook.awaitsCalculation) [stored, attributes] = ["", {}];
      // A formula that was never computed stays visible as a faulty cell; one that gives empty text is empty.
      const cell = stored ? cellOf(stored, attributes, workbook) : { text: attributes.t === "str" ? "" : formula };
      if (cell.text) put(line, column, cell);
    },
  });
  return rows;
}

function cellOf(stored: string, { t: type = "n", s: style = "0" }: Attributes, workbook: Workbook): Cell {
  if (type === "s") return textCell(workbook.strings[Number(stored)] ?? "#REF!");
  if (type === "b") return { text: stored === "1" ? "TRUE" : "FALSE" };
  if (type !== "n") return textCell(stored);
  const format = workbook.formats[Number(style)] ?? GENERAL;
  const text = spellStored(stored.trim(), format, workbook.countsFrom1904);
  const shown = showSpelt(text, format);
  return format.kind === "date" ? { text, shown, serial: stored } : { text, shown, number: format };
}

const textCell = (stored: string): Cell => ({ text: tidy(stored), shown: tidyLines(stored) });

const lineOf = (reference: string): number => Number(reference.replace(/\D/g, ""));

function columnOf(reference: string): number {
  return (
    Array.from(reference.replace(/[^A-Z]/g, "")).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
  );
}

function lettersOf(column: number): string {
  return (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

function gridOf(file: string, name: string, sheet: ReadonlyMap<number, readonly (Cell | undefined)[]>): Grid {
  const rowAt = (line: number): Row => {
    const cells = Array.from(sheet.get(line) ?? []);
    const [texts, numbers] = [cells.map((cell) => cell?.text ?? ""), cells.map((cell) => cell?.number)];
    const shown = cells.map((cell) => cell?.shown);
    const serials = cells.map((cell) => cell?.serial);
    return {
      line,
      cells: withoutEmptyEnd(texts),
      numbers,
      serials,
      shown,
      afterBlank: line > 1 && !sheet.has(line - 1),
    };
  };
  return {
    name,
    isWorkbook: true,
    eachRow: (visit) => [...sheet.keys()].sort((one, other) => one - other).forEach((line) => visit(rowAt(line))),
    spanOf: (line, column) => ({
      file,
      line,
      excerpt: `${name}!${lettersOf(column)}${line}: ${sheet.get(line)?.[column]?.text ?? ""}`,
    }),
  };
}
