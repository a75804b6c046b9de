/** Finds the monthly values behind a printed mean. They go into an index file, and the engine forms the mean anew. */
import { periodOfTime, readTime } from "../series/time.ts";
import type { Amount } from "../values/amount.ts";
import { amountCell, csvLine, csvOpening } from "../values/csv-cells.ts";
import { Exact } from "../values/exact.ts";
import { groupBy } from "../values/group.ts";
import { readNumeral } from "../values/numerals.ts";
import { type Period, unitOf } from "../values/period.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Clauses, Variable } from "./clauses/clause.ts";
import type { OldCell, OldSheet, OldTable } from "./old-sheet.ts";

export interface PrintedSeries {
  readonly variable: Variable;
  readonly table: OldTable;
  readonly isAcross: boolean;
  /** The words in front of its periods, its values and its mean. */
  readonly title: string;
  readonly label: string;
  readonly meanLabel: string;
  readonly values: readonly (readonly [Period, Amount])[];
}

const LEAST_PERIODS = 3;

/** A table counts only if each of its series gives the current value of a variable, since it is replaced as a whole. */
export function findSeries({ blocks }: OldSheet, { clauses }: Clauses): PrintedSeries[] {
  const variables = clauses.flatMap((clause) => clause.variables).filter(({ isFixed, window }) => !isFixed && window);
  const found = blocks.flatMap((table) => {
    if (table.kind !== "table") return [];
    const columns = (table.rows[0] ?? []).map((_, at) => table.rows.flatMap((cells) => cells[at] ?? []));
    return [table.rows, columns].flatMap((lines) => {
      const tied = seriesIn(lines).map((series) => {
        const mean = Exact.sum(series.values.map(([, { value }]) => value)).dividedBy(
          Exact.count(series.values.length),
        );
        const variable = variables.find(
          ({ value }) => value && roundHalf(mean, value.amount.places).value.equals(value.amount.value),
        );
        return variable && { ...series, variable, table, isAcross: lines === table.rows };
      });
      return tied.every((each) => each !== undefined) ? tied : [];
    });
  });
  return groupBy(found, ({ variable }) => variable).map(([first]) => first);
}

function seriesIn(
  lines: readonly (readonly OldCell[])[],
): Pick<PrintedSeries, "title" | "label" | "meanLabel" | "values">[] {
  const texts = lines.map((cells) => cells.map(({ passage }) => passage.text.replace(/\s+/g, " ")));
  const head = texts.find((line) => line.filter(monthOrQuarter).length >= LEAST_PERIODS) ?? [];
  const periods = head.flatMap((text, at) =>
    [monthOrQuarter(text)].flatMap((period) => (period ? [{ period, at }] : [])),
  );
  return texts.flatMap((line) => {
    const values = periods.flatMap(({ period, at }) => {
      const numeral = readNumeral(line[at] ?? "", "comma");
      return numeral.kind === "amount" ? [[period, numeral.amount] as const] : [];
    });
    const meanLabel = texts.at(-1) === line ? "" : (texts.at(-1)?.[0] ?? "");
    return line !== head && values.length >= LEAST_PERIODS
      ? [{ title: head[0] ?? "", label: line[0] ?? "", meanLabel, values }]
      : [];
  });
}

function monthOrQuarter(text: string): Period | undefined {
  const time = readTime(text);
  const period = time && periodOfTime(time);
  return period && ["month", "quarter"].includes(unitOf(period)) ? period : undefined;
}

export function indexFileOf(series: readonly PrintedSeries[]): string {
  const periods = [...new Set(series.flatMap(({ values }) => values.map(([period]) => period)))].sort();
  const columns = series.map(({ values }) => new Map(values));
  const lines = periods.map((period) =>
    csvLine([period, ...columns.map((values) => amountCell(values.get(period)?.toString() ?? null))]),
  );
  return csvOpening(["Zeitraum", ...series.map(({ variable }) => variable.name)]) + lines.join("");
}
