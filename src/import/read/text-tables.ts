/** Tables that are typed: with tabs, with bars, or as a label with its figures at the end of the line. */
import { type Cell, EMPTY_CELL, type Part, runsOf, type TablePart, type TextPart } from "./layout.ts";
import { isBlank, joinLines, type Letters, plain, split, trimmed } from "./letters.ts";
import { MOST_COLUMNS } from "./problems.ts";
import { AMOUNT, endsSentence, IN_WORDS, isDefinition, isFigure, leadOf, UNIT } from "./signs.ts";

const FIGURE = String.raw`${AMOUNT}(?: ?(?:${UNIT}|%))?[*¹²³⁴⁾]*`;
const HEAD = String.raw`(?:${UNIT} )?\(?(?:[Nn]etto|[Bb]rutto)(?:preis)?\)?(?: ?[*¹²³⁴⁾]+)?`;
const last = (cell: string): RegExp => new RegExp(String.raw`(?:^|\s)(${cell})(?:\s+\/)?\s*$`, "u");
const [LAST_FIGURE, LAST_HEAD, LAST_UNIT] = [last(`${FIGURE}|${IN_WORDS}`), last(HEAD), last(UNIT)];
/** No cell is longer, and searching a whole paragraph from each of its spaces would be slow. */
const TAIL = 60;

/** Where the cells that end the line begin and end. */
function trailing(line: string, pattern: RegExp): [start: number, end: number][] {
  const cells: [number, number][] = [];
  for (let rest = line.trimEnd(); ;) {
    const cell = pattern.exec(rest.slice(-TAIL))?.[1];
    if (!cell || cells.length > MOST_COLUMNS) return cells;
    const start = rest.lastIndexOf(cell);
    cells.unshift([start, start + cell.length]);
    rest = rest.slice(0, start).trimEnd();
  }
}

/** How many figures the line ends in. */
export const endsInFigure = (line: string): number => trailing(line, LAST_FIGURE).length;
export const isOnlyFigures = (line: string): boolean =>
  /^€?\s*$/.test(line.slice(0, trailing(line, LAST_FIGURE)[0]?.[0]));
export const isHead = (line: string): boolean =>
  trailing(line, LAST_HEAD).length > 0 && !new RegExp(`${AMOUNT}|=|^netto$`).test(line) && line.length < 90;

/** Lines that spaces have aligned get a tab wherever all of them have a gap. */
export function withTabs(lines: readonly string[]): string[] {
  const hasGap = (line: string): boolean =>
    /\S {2,}\S/.test(line) && !/[\t|]/.test(line) && !isDefinition(line) && line.length < 200;
  return runsOf(lines, (line, before) => !hasGap(line) || !hasGap(before)).flatMap((run) => {
    if (run.length < 2) return run;
    const ink = Array.from({ length: 200 }, (_, at) => (run.some((line) => line.charAt(at).trim()) ? "x" : " ")).join(
      "",
    );
    const rows = run.map((line) =>
      Array.from(ink.matchAll(/x+(?: x+)*/g), ({ 0: column, index }) =>
        line.slice(index, index + column.length).trim(),
      ),
    );
    const isTable =
      rows.flat().some(isFigure) && !rows.flat().some((cell) => cell.includes("  ") || endsInFigure(cell) > 1);
    return isTable ? rows.map((cells) => cells.join("\t")) : run;
  });
}

interface Row {
  readonly part: TextPart;
  /** By column, where tabs or bars give them. */
  readonly cells?: readonly Letters[];
  /** The same, with the number in front as a cell of its own. */
  readonly numbered?: readonly Letters[];
  readonly loose?: { readonly label: Letters; readonly unit: Letters; readonly values: readonly Letters[] };
}

function rowOf(part: TextPart): Row {
  const letters = trimmed(part.letters);
  const line = plain(letters);
  if (plain(part.letters).split(/[\t|]/).length > MOST_COLUMNS || endsInFigure(line) > MOST_COLUMNS) return { part };
  if (/^\|.*\|$/.test(line)) return { part, cells: split(letters.slice(1, -1), /\|/g) };
  if (part.heading !== undefined || /^[^\t]{1,30}\s*(\t\s*=|=\s*\t)/.test(line)) return { part };
  const lead = leadOf(line)?.length ?? 0;
  if (line.slice(lead).includes("\t") && !/^[¹²³⁴*]/.test(line)) {
    const indent = plain(part.letters).search(/\S/);
    const cells = split(
      part.letters.map((letter, at) =>
        at >= indent && at < indent + lead && letter.char === "\t" ? { char: " " } : letter,
      ),
      /\t/g,
    );
    return { part, cells, numbered: split(part.letters, /\t/g) };
  }
  const ranges = trailing(line, isHead(line) ? LAST_HEAD : LAST_FIGURE);
  const [first] = ranges;
  if (!first || (ranges.length < 2 && (isDefinition(line) || lead > 0))) return { part };
  // "4 500,00" can be one amount or a size and an amount. Left as a line, it becomes a question.
  if (ranges.length < 2 && /\s\d{1,3} \d{3}$/.test(line.slice(0, first[0] + 3))) return { part };
  const [unit = first[0]] = trailing(line.slice(0, first[0]), LAST_UNIT).at(-1) ?? [];
  const values = ranges.map(([start, end]) => letters.slice(start, end));
  return { part, loose: { label: letters.slice(0, unit), unit: letters.slice(unit, first[0]), values } };
}

const isRow = (row: Row | undefined): boolean => Boolean(row?.cells ?? row?.loose);
const valuesOf = ({ cells, loose }: Row): string[] =>
  (cells?.slice(1) ?? loose?.values ?? []).map((cell) => plain(trimmed(cell)));
const opensTable = (row: Row): boolean => isHead(plain(row.part.letters)) && valuesOf(row).length > 0;

/** Paragraphs that are the rows of a table become that table. */
export function withTables(paragraphs: readonly TextPart[]): Part[] {
  const rows = paragraphs.map(rowOf);
  // A short line between two rows heads those below it.
  const inside = new Set(
    rows.filter((row, index) => {
      const [text, next] = [plain(trimmed(row.part.letters)), rows[index + 1]];
      const isLabel = text.length < 130 && !/\.$|=/.test(text) && !leadOf(text) && row.part.heading === undefined;
      return isRow(row) || (isLabel && isRow(rows[index - 1]) && next && isRow(next) && !opensTable(next));
    }),
  );
  const runs = runsOf(
    rows,
    (row, before) => !inside.has(row) || !inside.has(before) || (opensTable(row) && valuesOf(before).some(isFigure)),
  );
  return runs.flatMap((run): Part[] => {
    const isTable =
      run.filter(isRow).length > 1 ||
      (valuesOf(run[0]).filter(isFigure).length > 1 && !endsSentence(plain(run[0].part.letters)));
    return isTable ? [tableOf(run)] : run.map(({ part }) => part);
  });
}

function tableOf(typed: readonly [Row, ...Row[]]): TablePart {
  // A row's number has its own column if the other rows have that column too.
  const widths = new Set(typed.map(({ cells }) => cells?.length));
  const run = typed.map((row) =>
    row.numbered && widths.has(row.numbered.length) ? { ...row, cells: row.numbered } : row,
  );
  // Tabs that only push a figure to its place leave rows of different lengths, and gaps even in the longest.
  const figured = run.flatMap(({ cells }) => (cells?.some((cell) => isFigure(plain(trimmed(cell)))) ? [cells] : []));
  const longest = figured.filter(({ length }) => figured.every((other) => other.length <= length));
  const isGrid = longest.length === figured.length || longest.some((cells) => !cells.some(isBlank));
  const filled = (cells: readonly Letters[]): Letters[] => cells.filter((cell, at) => at === 0 || !isBlank(cell));
  const rows = run.map((row) => (row.cells && !isGrid ? { ...row, cells: filled(row.cells) } : row));
  const hasUnits = rows.some(({ loose }) => loose && !isBlank(loose.unit));
  const width = Math.max(...rows.map((row) => valuesOf(row).length + (row.loose && hasUnits ? 2 : 1)));
  const cellsOf = ({ part, cells, loose }: Row): Cell[] => {
    const cell = (letters: Letters): Cell => ({
      letters: joinLines(split(letters, /(?<=\p{Ll}-) /gu)),
      place: part.place,
    });
    const gaps = (count: number): Cell[] => Array.from({ length: count }, () => EMPTY_CELL);
    if (cells) return cells.map(cell);
    if (!loose) return [{ ...cell(part.letters), columns: width }];
    const front = [loose.label, ...(hasUnits ? [loose.unit] : [])].map(cell);
    const [only, ...others] = loose.values;
    const room = width - front.length;
    if (only && others.length === 0 && !/\d/.test(plain(only))) return [...front, { ...cell(only), columns: room }];
    return [...front, ...gaps(room - loose.values.length), ...loose.values.map(cell)];
  };
  return { kind: "table", rows: rows.map(cellsOf), place: typed[0].part.place };
}
