/** Reads a tariff's index files and finds the series that it names. */
import { parse } from "csv-parse/sync";
import { fail, type Report, type Span } from "../values/diagnostic.ts";
import { type Files, joinPath, readFile } from "../values/files.ts";
import { suggest } from "../values/nearest.ts";
import { conventionOf, notANumber, readNumeral } from "../values/numerals.ts";
import { firstDay, parsePlainPeriod } from "../values/period.ts";
import { decodeText } from "../values/source.ts";
import type { Observation, SeriesSource } from "./series.ts";

const MAX_FILE_BYTES = 100 * 2 ** 20;

export async function loadSeries(
  files: Files,
  paths: readonly { path: string; namedAt?: Span }[],
  report: Report,
): Promise<SeriesSource> {
  const columns = new Map<string, (() => Observation)[]>();
  const visit = (file: string, namedAt?: Span): void => {
    const names = files.list(file);
    if (names) return names.filter((name) => name.endsWith(".csv")).forEach((name) => visit(joinPath(file, name)));
    const text = decodeText(readFile(files, file, MAX_FILE_BYTES, namedAt));
    const [headings = [], ...rows] = parse(text, { delimiter: ";", relax_column_count: true, trim: true });
    const convention = conventionOf(rows.flatMap((row) => row.slice(1)));
    for (const [column, heading] of headings.entries()) {
      if (column === 0) continue;
      const cells = columns.get(heading) ?? [];
      columns.set(heading, cells);
      for (const [index, row] of rows.entries()) {
        const [cell, span] = [row[column], { file, line: index + 2, excerpt: row.join(";") }];
        if (!cell) continue;
        cells.push(() => {
          const [period, numeral] = [parsePlainPeriod(row[0] ?? ""), readNumeral(cell, convention)];
          return period && numeral.kind === "amount"
            ? { period, amount: numeral.amount, span }
            : fail(notANumber(period ? cell : (row[0] ?? "")), span);
        });
      }
    }
  };
  for (const { path, namedAt } of paths) report.attempt(() => visit(path, namedAt));
  return {
    find({ names: [name = ""] }, namedAt) {
      const message = { de: `Die Reihe „${name}“ steht in keiner Indexdatei.`, en: `No index file has "${name}".` };
      const cells =
        columns.get(name) ?? fail({ code: "unknown-series", message, hint: suggest(name, columns.keys()) }, namedAt);
      const observations = cells.map((read) => read());
      observations.sort((one, other) => firstDay(one.period).localeCompare(firstDay(other.period)));
      return { name, base: undefined, observations };
    },
  };
}
