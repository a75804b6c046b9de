/** Text with any usual separator and encoding as a grid. */
import { CsvError, parse } from "csv-parse/sync";
import { fail, type Problem, type Span } from "../../values/diagnostic.ts";

import { type Grid, tidy, withoutEmptyEnd } from "./grid.ts";
import { Lines } from "./lines.ts";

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

export function csvGrid(file: string, name: string, bytes: Uint8Array): Grid {
  const source = new Lines(file, bytes);
  const delimiter = separatorOf(source.bytes.toString("utf8", 0, SAMPLE_LENGTH));
  return {
    name,
    isWorkbook: false,
    spanOf: (line, column) => spanOfCell(source.spanOf(line), delimiter, column),
    eachRow(visit) {
      let [line, afterBlank] = [1, false];
      const onRecord = (record: string[], { lines }: { lines: number }): null => {
        const cells = withoutEmptyEnd(record.map(tidy));
        const isBlank = cells.length === 0 || (line === 1 && cells[0]?.startsWith("sep=") === true);
        if (!isBlank) visit({ line, cells, afterBlank });
        [line, afterBlank] = [lines + 1, isBlank];
        return null;
      };
      try {
        const lenient = { relax_column_count: true, relax_quotes: true, ltrim: !/\s/.test(delimiter) };
        parse(source.bytes, { ...lenient, delimiter, record_delimiter: "\n", on_record: onRecord });
      } catch (thrown) {
        if (!(thrown instanceof CsvError)) throw thrown;
        fail(OPEN_QUOTE, source.spanOf(line));
      }
    },
  };
}

/** The comma comes last, because German numbers and notes put one in most lines. */
function separatorOf(sample: string): string {
  const stated = SEPARATOR_LINE.exec(sample);
  if (stated?.index === 0 && stated[1]) return stated[1];
  const lines = sample.replace(/"[^"]*"/g, "0").split("\n");
  const withDigits = lines.filter(
    (line) => /\d/.test(line) && !/^\s*#|\p{L} \p{L}+ \p{L}[^;\t|]*\p{L}\.?$/u.test(line),
  );
  const count = (separator: string): number => withDigits.filter((line) => line.includes(separator)).length;
  const [best = ";"] = [";", "\t", "|"].sort((one, other) => count(other) - count(one));
  return count(best) * 2 >= count(",") ? best : ",";
}

function spanOfCell(span: Span, delimiter: string, column: number): Span {
  const unquoted = (span.excerpt ?? "").replace(/"[^"]*"/g, (quoted) => "_".repeat(quoted.length));
  const cells = unquoted.split(delimiter, column + 1);
  const cell = cells[column];
  return cell === undefined
    ? span
    : { ...span, column: cells.join(delimiter).length - cell.length + 1, length: cell.length };
}
