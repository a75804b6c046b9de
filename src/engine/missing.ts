/** Finds every value that a tariff needs for a day and does not have, without stopping at the first. */
import type { Series, SeriesSource } from "../series/series.ts";
import { lastAdjustment } from "../tariff/schedule.ts";
import { isInForce } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { InputError, Report } from "../values/diagnostic.ts";
import { groupBy } from "../values/group.ts";
import { firstDay, type Period } from "../values/period.ts";
import { calculate } from "./calculation.ts";
import { Engine } from "./engine.ts";
import type { Gap } from "./ledger.ts";
import { GAPS } from "./problems.ts";

export interface MissingValues {
  /** `series` is one that no index file has at all, and `tariff` is a value that belongs in the tariff itself. */
  readonly kind: "periods" | "series" | "tariff";
  /** The variable or price that needs it. */
  readonly name: string;
  readonly label: string | null;
  readonly series: string | null;
  /** In the plain spelling. For a series that is not there, the months that the window covers. */
  readonly periods: readonly Period[];
  readonly source: string | null;
  /** Where to enter it; `null` if it takes a new index file or column. */
  readonly file: string | null;
  readonly line: number | null;
}

const ABSENT_SERIES = new Set(["unknown-series", "no-indices", "wrong-base-year"]);

/** Throws for any other fault. Why a series was not found is a warning, since its name may just be mistyped. */
export function missingValues({ tariff, series, past, report }: Engine, day: Day): MissingValues[] {
  const faults = new Report();
  const engine = new Engine(tariff, withEmptySeries(series, report), { past, report });
  faults.attempt(() => calculate(engine, day));
  // A waiver and the components are computed only once their price is, so their own gaps are still hidden.
  for (const row of faults.hasErrors ? tariff.rows.values() : []) {
    const [waiver, on] = [engine.ledger.read(row.charged, day)?.value, lastAdjustment(row, day)];
    if (waiver && on && isInForce(row, day))
      new Report().attempt(() => engine.formula(waiver, { row, day: on, seriesDay: on }));
    for (const component of (isInForce(row, day) && engine.ledger.read(row.contains, day)?.value) || [])
      new Report().attempt(() => engine.formula(component, { row, day, seriesDay: day }));
  }
  report.add(...faults.diagnostics.filter(({ code }) => !GAPS.has(code)));
  report.throwIfErrors();
  return groupBy(engine.ledger.gaps, (gap) => gap.series ?? `tariff:${gap.name}`).map((gaps) =>
    describe(engine, gaps, day),
  );
}

function withEmptySeries(source: SeriesSource, report: Report): SeriesSource {
  return {
    find(query, namedAt): Series {
      try {
        return source.find(query, namedAt);
      } catch (thrown) {
        if (!(thrown instanceof InputError) || !thrown.diagnostics.every(({ code }) => ABSENT_SERIES.has(code)))
          throw thrown;
        report.add(...thrown.diagnostics.map((each) => ({ ...each, severity: "warning" as const })));
        return { name: query.names.join(", "), base: undefined, observations: [] };
      }
    },
  };
}

function describe({ tariff, ledger }: Engine, gaps: readonly [Gap, ...Gap[]], day: Day): MissingValues {
  const [{ name, series, span }] = gaps;
  const variables = [...ledger.definitions].flatMap((each) => ("name" in each && each.name === name ? each : []));
  const [variable] = variables;
  const use = [...ledger.series.values()].findLast((each) => each.series.name === series);
  const last = use?.series.observations.at(-1);
  return {
    kind: series === undefined ? "tariff" : last ? "periods" : "series",
    name,
    label: (variable ?? [...tariff.rows.values()].find(({ id }) => id === name))?.label ?? null,
    series: series ?? null,
    periods: gaps.map(({ period }) => period).sort((a, b) => firstDay(a).localeCompare(firstDay(b))),
    source: ledger.read(variable?.source, day)?.value ?? null,
    file: series === undefined ? span.file : (last?.span.file ?? null),
    line: series === undefined ? (span.line ?? null) : null,
  };
}
