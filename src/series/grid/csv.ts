/** Text with any usual separator and encoding as a grid. */
import { CsvError, type Info, parse } from "csv-parse/sync";
import { BoundedCache } from "../../values/cache.ts";
import { fail, type Problem, type Span } from "../../values/diagnostic.ts";
import { LETTERS } from "../../values/letters.ts";
import { LONGEST_CELL, MAX_CELLS, TOO_MANY_CELLS } from "../limits.ts";
import { readTime } from "../time.ts";
import { type Grid, tidy, tidyLines, withoutEmptyEnd } from "./grid.ts";
import { Lines } from "./lines.ts";

const COMMENT_OR_SENTENCE = new RegExp(
  String.raw`^\s*#|[${LETTERS}] [${LETTERS}]+ [${LETTERS}][^;\t|]*[${LETTERS}]\.?$`,
);

const SAMPLE_LENGTH = 2 ** 17;
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t]*$/im;

const OPEN_QUOTE: Problem = {
  code: "broken-csv",
  message: {
    de: "Ab dieser Zeile passen die Anführungszeichen nicht zusammen.",
    en: "From this line on, the quotation marks do not match.",
  },
  hint: { de: "Schließen oder entfernen Sie das Anführungszeichen.", en: "Close the quotation mark, or remove it." },
};

/** Tells a file's separator from its first lines. */
export type SeparatorGuess = (sample: string) => string;

const dialectOf = (delimiter: string) =>
  ({
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ltrim: !/\s/.test(delimiter),
  }) as const;

export function csvGrid(file: string, name: string, bytes: Uint8Array, guess: SeparatorGuess = amongNumbers): Grid {
  const source = new Lines(file, bytes);
  const sample = source.bytes.toString("utf8", 0, SAMPLE_LENGTH);
  const delimiter = statedSeparator(sample) ?? guess(sample);
  if (longestEdge(source.bytes, delimiter) > MAX_CELLS) fail(TOO_MANY_CELLS, { file });
  // Readers ask for the places of a line's cells one after the other.
  const lastLine = new BoundedCache<string[]>(1);
  const cellsIn = ({ excerpt = "" }: Span): string[] => lastLine.get(excerpt, () => cellsAsWritten(excerpt, delimiter));
  return {
    name,
    isWorkbook: false,
    separator: delimiter,
    spanOf(line, column) {
      const span = source.spanOfLine(line);
      // Parsing is slow, and only quotation marks call for it.
      const plain = span.excerpt?.split(delimiter, column + 1) ?? [];
      const cells = plain.some((cell) => cell.includes('"')) ? cellsIn(span).slice(0, column + 1) : plain;
      const length = cells[column]?.length;
      return length === undefined ? span : { ...span, column: cells.join(delimiter).length - length + 1, length };
    },
    eachRow(visit) {
      let [linesRead, emptyBefore, lastFilled] = [0, 0, 0];
      const lineAfter = (emptyLines: number): number => linesRead + emptyLines - emptyBefore + 1;
      const onRecord = (record: string[], { lines, empty_lines }: Pick<Info, "lines" | "empty_lines">): null => {
        const line = lineAfter(empty_lines);
        [linesRead, emptyBefore] = [lines, empty_lines];
        if (lines > line && record.some((cell) => holdsRow(cell, delimiter))) fail(OPEN_QUOTE, source.spanOfLine(line));
        const cells = withoutEmptyEnd(record.map(tidy));
        if (cells.length === 0 || (line === 1 && cells[0]?.startsWith("sep="))) return null;
        visit({
          line,
          cells,
          afterBlank: line > lastFilled + 1,
          width: record.length,
          shown: lines > line ? record.map(tidyLines) : undefined,
        });
        lastFilled = lines;
        return null;
      };
      try {
        parse(source.bytes, { ...dialectOf(delimiter), skip_empty_lines: true, on_record: onRecord });
      } catch (thrown) {
        if (!(thrown instanceof CsvError)) throw thrown;
        fail(OPEN_QUOTE, source.spanOfLine(lineAfter(Number(thrown.empty_lines))));
      }
    },
  };
}

/** The number of lines, or of the cells in the longest line if that is more. Far quicker than parsing. */
function longestEdge(bytes: Buffer, delimiter: string): number {
  const [lineEnd, separator] = Buffer.from(`\n${delimiter}`);
  let [lines, cells, most] = [0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === separator) most = Math.max(most, ++cells);
    else if (bytes[at] === lineEnd) [lines, cells] = [lines + 1, 0];
  }
  return Math.max(lines, most);
}

/** Two stray quotation marks turn the rows between them into one cell. */
function holdsRow(cell: string, delimiter: string): boolean {
  const [, ...rows] = cell.split("\n").map((line) => line.split(delimiter));
  return rows.some(([first = "", ...others]) => readTime(first) && others.some((other) => /^"?\d[\d.,]*$/.test(other)));
}

function statedSeparator(sample: string): string | undefined {
  const stated = SEPARATOR_LINE.exec(sample);
  return stated?.index === 0 ? stated[1] : undefined;
}

/** The comma comes last, because German numbers and notes put one in most lines. */
function amongNumbers(sample: string): string {
  const lines = sample
    .replace(/"[^"]*"/g, "0")
    .split("\n")
    .map((line) => line.slice(0, LONGEST_CELL));
  const withDigits = lines.filter((line) => /\d/.test(line) && !COMMENT_OR_SENTENCE.test(line));
  const count = (separator: string): number => withDigits.filter((line) => line.includes(separator)).length;
  const [best = ";"] = [";", "\t", "|"].sort((one, other) => count(other) - count(one));
  return count(best) * 2 >= count(",") ? best : ",";
}

/** The cells of one line with their quotation marks and spaces, so that joining them gives the line again. */
export function cellsAsWritten(line: string, delimiter: string): string[] {
  const [bytes, starts] = [Buffer.from(line), [0]];
  const cast = (_: string, field: Pick<Info, "bytes">): unknown => starts.push(field.bytes + 1);
  // A cell whose quotation marks close on a later line takes the rest of this one.
  parse(`${line}\n`, { ...dialectOf(delimiter), skip_records_with_error: true, cast });
  return starts
    .filter((start) => start <= bytes.length)
    .map((start, at) => bytes.subarray(start, (starts[at + 1] ?? Infinity) - 1).toString());
}
