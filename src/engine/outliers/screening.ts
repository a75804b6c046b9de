/** A doubtful value stops every price that rests on it, until a person corrects or confirms it. A draft goes on. */
import { inOrder } from "../../series/merge.ts";
import type { Observation, Series } from "../../series/series.ts";
import type { Variable } from "../../tariff/tariff.ts";
import type { Stretch } from "../../tariff/window.ts";
import { cached, oncePer } from "../../values/cache.ts";
import { addDays, type Day } from "../../values/day.ts";
import { type Diagnostic, error, InputError, Report } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { firstDay, lastDay, type Period, periodOf, unitOf } from "../../values/period.ts";
import type { Context } from "../context.ts";
import type { SeriesUse } from "../ledger.ts";
import type { Past, PublishedSheet } from "../past.ts";
import { doubtfulValue, misspeltSeries, thinMonth } from "./problems.ts";
import { Yardstick, type Point } from "./yardstick.ts";
import { type Input, isCarried, samplesOf } from "../trace.ts";
import { observationsIn, startOf } from "../variable.ts";

export interface Screening {
  /** The series in the index files whose name may be a slip for this one's, and that the tariff does not read. */
  lookalikes(series: Series): readonly Series[];
}

interface Doubted {
  readonly period: Period;
  readonly fault: Diagnostic;
}

/** A series with less than a value a week has no usual number of days. */
const WEEKS_IN_A_MONTH = 4;
const TRADING_DAYS_IN_A_MONTH = 20;
const MOST_SHEETS_ASKED = 5;

export function screened(context: Context, screening: Screening, variable: Variable, input: Input): Input {
  const found = outliersIn(context, screening, variable, input);
  if (found.length === 0) return input;
  const faults = found.map(({ fault }) => fault);
  if (!context.draft) throw new InputError(faults);
  context.report.add(...faults.map((fault): Diagnostic => ({ ...fault, severity: "warning" })));
  return { ...input, doubted: found.map(({ period }) => period) };
}

function outliersIn({ ledger, past }: Context, screening: Screening, variable: Variable, input: Input): Doubted[] {
  const { origin } = input;
  if (origin.kind === "given") return origin.entry.from ? inDated(variable, origin.entry.from) : [];
  const used = samplesOf(origin).flatMap((sample) => (isCarried(sample) ? [] : sample.observation));
  const [first] = used;
  const use = first && [...ledger.series.values()].find(({ observations }) => observations.has(first));
  if (!use) return [];
  // A file that is replaced each year has no earlier values to go by, but the published sheets have.
  const series = use.series.observations[0] === first ? withPublished(past, use, first, input.day) : use.series;
  const { yardstick, outliersOf } = yardstickOf(series, first, origin.kind === "inForce");
  return [
    ...used.flatMap(outliersOf(variable)),
    ...(origin.kind === "mean" && variable.minDays === undefined ? thinMonths(series, yardstick, origin.stretch) : []),
    ...(origin.kind === "inForce" ? passedOver(screening, series, first, origin.asOf) : []),
  ];
}

const recordedIn = oncePer((sheet: PublishedSheet) => sheet.open()?.series);

/** The series with the values before `first` that the latest sheets hold. The newer sheet counts where two differ. */
function withPublished(past: Past, { query, series }: SeriesUse, first: Observation, day: Day): Series {
  const earlier = new Map<Period, Observation>();
  let asked = 0;
  for (const sheet of past.sheetsUntil(day)) {
    const was = new Report().attempt(() => recordedIn(sheet)?.find(query, { file: sheet.file }));
    const comparable = was && (!was.base || !series.base || was.base === series.base) ? was.observations : [];
    for (const each of comparable)
      if (startOf(each) < startOf(first) && !earlier.has(each.period)) earlier.set(each.period, each);
    if (++asked === MOST_SHEETS_ASKED) break;
  }
  if (earlier.size === 0) return series;
  return { ...series, observations: [...inOrder([...earlier.values()]), ...series.observations] };
}

function inDated(variable: Variable, day: Day): Doubted[] {
  const points = observationsIn(variable.value).map(pointOf);
  const [yardstick, position] = [new Yardstick(points), points.findIndex(({ start }) => start === day)];
  // A rate may well double or fall to nothing, but its comma can slip like any other.
  if (variable.unit === "%" && yardstick.doubtAt(position) !== "factor") return [];
  // Levies are brought in and abolished, and a zero is how a tariff says so.
  if (/umlage/i.test(`${variable.name} ${variable.label}`) && points[position]?.amount.value.isZero()) return [];
  return outlierAt(variable, yardstick, position);
}

function outlierAt(variable: Variable, yardstick: Yardstick, at: number): Doubted[] {
  const [point, doubt] = [yardstick.points[at], yardstick.doubtAt(at, (each) => isConfirmed(variable, each))];
  if (!point || !doubt) return [];
  const neighbours = yardstick.points.slice(Math.max(0, at - 2), at + 3).filter((each) => each !== point);
  const fault = error(doubtfulValue(variable, doubt, point, neighbours), point.span, variable.span);
  return [{ period: point.period, fault }];
}

/** A file's `01.06.2025` can be read as June, so its day confirms it too. */
export function isConfirmed({ confirmed }: Variable, { period, start, amount }: Point): boolean {
  return [period, start].some((key) => confirmed?.get(key)?.value.equals(amount.value));
}

export function pointOf(observation: Observation): Point {
  return { ...observation, start: startOf(observation) };
}

interface Measured {
  readonly yardstick: Yardstick;
  readonly outliersOf: (variable: Variable) => (observation: Observation) => Doubted[];
}

/** Every sheet of a batch reads the same series. */
const measuredByUnit = oncePer((_series: Series) => new Map<string, Measured>());

/** A mean is taken over one unit of time, while a value in force follows on any other. */
function yardstickOf(series: Series, like: Observation, anyUnit: boolean): Measured {
  const unit = anyUnit ? "any" : unitOf(like.period);
  return cached(measuredByUnit(series), unit, () => {
    const alike = series.observations.filter(({ period }) => anyUnit || unitOf(period) === unit);
    const [yardstick, positions] = [new Yardstick(alike.map(pointOf)), new Map(alike.map((each, at) => [each, at]))];
    const outliersOf = oncePer((variable: Variable) =>
      oncePer((observation: Observation) => outlierAt(variable, yardstick, positions.get(observation) ?? -1)),
    );
    return { yardstick, outliersOf };
  });
}

/** Held against the series' other months, since a clause may read only Wednesdays. Holidays never take half a month. */
function thinMonths({ name }: Series, { points }: Yardstick, { first, last }: Stretch): Doubted[] {
  const days = points.filter(({ period }) => unitOf(period) === "day");
  const months = groupBy(days, ({ start }) => periodOf(start, "month"));
  return months.flatMap((month) => {
    const period = periodOf(month[0].start, "month");
    if (firstDay(period) < firstDay(first) || lastDay(last) < lastDay(period)) return [];
    const others = months.flatMap((each) => (each === month ? [] : each.length)).sort((a, b) => a - b);
    // In a file of one month, two days in a row show that it is meant to have every trading day.
    const isDaily = month.some(({ start }, at) => addDays(start, 1) === month[at + 1]?.start);
    const usual = others[others.length >> 1] ?? (isDaily ? TRADING_DAYS_IN_A_MONTH : 0);
    if (usual < WEEKS_IN_A_MONTH || month.length * 2 >= usual) return [];
    return { period, fault: error(thinMonth(name, period, month.length, usual), (month.at(-1) ?? month[0]).span) };
  });
}

/** A series that only begins where this one stops, under nearly its name, is its continuation. */
function passedOver(screening: Screening, series: Series, inForce: Observation, asOf: Day): Doubted[] {
  return screening.lookalikes(series).flatMap(({ name, observations }) => {
    const isTwin = observations.some(({ period }) => series.observations.some((own) => own.period === period));
    const newer = observations.find((each) => startOf(inForce) < startOf(each) && startOf(each) <= asOf);
    if (isTwin || !newer) return [];
    return {
      period: inForce.period,
      fault: error(misspeltSeries(name, series.name, pointOf(inForce)), newer.span, inForce.span),
    };
  });
}
