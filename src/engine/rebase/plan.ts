/**
 * Works out how an index moves to a new series or base year: its new base value, and its definitions from then on.
 * The base value is read from the new series for the original period, or is the old one times a Verkettungsfaktor.
 */
import type { Expression } from "../../formula/expression.ts";
import { canonicalName } from "../../formula/names.ts";
import type { Series } from "../../series/series.ts";
import { datesOf, entryOn, undated } from "../../tariff/dated.ts";
import type { Variable } from "../../tariff/tariff.ts";
import type { Window } from "../../tariff/window.ts";
import type { Amount } from "../../values/amount.ts";
import { addDays, type Day } from "../../values/day.ts";
import { fail, InputError, type Localized, Report } from "../../values/diagnostic.ts";
import type { Exact } from "../../values/exact.ts";
import { roundHalf } from "../../values/rounding.ts";
import type { Engine } from "../engine.ts";
import { evaluate, roundBy } from "../evaluate.ts";
import { GAPS } from "../problems.ts";
import { readVariable, seriesNameOn } from "../variable.ts";
import * as problems from "./problems.ts";

export interface RebaseRequest {
  readonly variable: string;
  /** The new series counts for adjustments from this day on. */
  readonly day: Day;
  /** Default: the names that the index has now. */
  readonly series?: readonly string[] | undefined;
  /** Default: what the index file states. */
  readonly indexBase?: string | undefined;
  /** Default: the base value's own `window` or `in_force`. */
  readonly way?:
    | { readonly kind: "window" | "overlap"; readonly window: Window }
    | { readonly kind: "factor"; readonly factor: Amount }
    | undefined;
  /** Of the new base value. */
  readonly places?: number | undefined;
}

export interface SeriesChoice {
  readonly names: readonly string[];
  readonly indexBase: string | undefined;
  readonly data: Series;
}

export interface NewBase {
  readonly variable: Variable;
  readonly before: Amount;
  readonly after: Amount;
  /** Where the value was read, unless that is the base value's `in_force`. */
  readonly window?: Window | undefined;
  readonly linking?: { readonly factor: Amount; readonly formula: Expression };
}

export interface Plan {
  readonly index: Variable;
  readonly day: Day;
  readonly before: SeriesChoice;
  readonly after: SeriesChoice;
  /** A chained index has none. */
  readonly base: NewBase | undefined;
}

const FACTOR_PLACES = 5;

export function planRebasing(engine: Engine, request: RebaseRequest): Plan {
  const { variables, rows } = engine.tariff;
  const { day } = request;
  const indices = [...variables.values()].filter(({ series, value }) => series && !value);
  const names = indices.map(({ name }) => name);
  const index =
    indices[names.indexOf(canonicalName(request.variable))] ?? fail(problems.notAnIndex(request.variable, names));
  const base = variables.get(index.base);
  const hidden = [...rows.values()].flatMap(({ own }) => own.get(index.name) ?? own.get(index.base) ?? [])[0];
  if (hidden) fail(problems.definedInRow(hidden.name), hidden.span);
  for (const dated of [index.series, index.indexBase, base?.value, base?.formula]) {
    const later = datesOf(dated).find((each) => each >= day);
    if (later) fail(problems.laterEntry(later), dated?.span);
  }

  const eve = addDays(day, -1);
  const choose = (names: readonly string[], indexBase: string | undefined): SeriesChoice => {
    const query = { names: names.map((name) => seriesNameOn(name, day)), measure: index.measure, indexBase };
    const data = engine.series.find(query, index.series?.span ?? index.span);
    return { names, indexBase: indexBase ?? data.base?.slice(0, 4), data };
  };
  const oldBaseYear = index.indexBase && entryOn(index.indexBase, eve)?.value;
  const before = choose((index.series && entryOn(index.series, eve)?.value) ?? [], oldBaseYear);
  const after = choose(request.series ?? before.names, request.indexBase ?? (request.series ? undefined : oldBaseYear));
  if (sameData(before.data, after.data)) fail(problems.SAME_SERIES, index.span);
  if (before.indexBase && !after.indexBase) fail(problems.NEW_BASE_YEAR_UNKNOWN, index.span);
  if (after.indexBase && !before.indexBase) fail(problems.oldBaseYearUnknown(index.name), index.span);
  const plan = { index, day, before, after };
  return { ...plan, base: base && newBase(engine, plan, base, request) };
}

const sameData = (one: Series, other: Series): boolean =>
  JSON.stringify(one.observations) === JSON.stringify(other.observations);

function newBase(
  engine: Engine,
  plan: Omit<Plan, "base">,
  variable: Variable,
  { way, places }: RebaseRequest,
): NewBase {
  const { index, day } = plan;
  const { span } = variable;
  const eve = addDays(day, -1);
  const old = engine.variable(variable, { row: undefined, day: eve, seriesDay: eve });
  const stated = variable.value ?? variable.formula;
  if (stated?.entries.some(({ period }) => period)) fail(problems.baseByPeriod(variable.name), stated.span);
  const before = old.amount ?? shown(old.value);
  const rounding = [
    { mode: "half", places: places ?? Math.max(before.places, index.rounding?.at(-1)?.places ?? 1) },
  ] as const;

  if (way && way.kind !== "window") {
    if (!before.value.equals(old.value)) fail(problems.endlessBase(variable.name), span);
    const factor = way.kind === "factor" ? way.factor : factorFrom(engine, plan, way.window);
    if (factor.value.isZero() || factor.value.isNegative()) fail(problems.BAD_FACTOR);
    const [left, right] = [numberOf(before), numberOf(factor)];
    const inner = { kind: "operation", operator: "*", left, right, span } as const;
    const formula = { kind: "rounded", step: rounding[0], inner } as const;
    return {
      variable,
      before,
      after: roundBy(evaluate(inner, () => old.value).value, rounding),
      linking: { factor, formula },
    };
  }
  const window = way?.window ?? (variable.window && entryOn(variable.window, eve)?.value);
  if (!window && !variable.inForce) fail(problems.noBasePeriod(variable.name), span);
  if (window && variable.inForce) fail(problems.standsForADay(variable.name), variable.inForce.span);
  // As in `check`, a base value without a series of its own is weighted like its index.
  const weights = variable.weights ?? (variable.series ? undefined : index.weights);
  const like = { ...variable, window: window && undated(window, span), weights: window && weights };
  const value = read(engine, plan, plan.after, like, problems.LINK_INSTEAD);
  // A base value that the tariff reads from its series goes on being read, with its own rounding.
  const after = !stated ? shownBy(value, variable) : roundBy(value, rounding);
  return { variable, before, after, window };
}

export const numberOf = (amount: Amount): Expression => ({ kind: "number", amount, percent: false });

const SHOWN_PLACES = 8;

/** For a value that the tariff does not round. */
const shown = (value: Exact): Amount => roundHalf(value, Math.min(value.placesInFull() ?? SHOWN_PLACES, SHOWN_PLACES));
const shownBy = (value: Exact, { rounding }: Variable): Amount => (rounding ? roundBy(value, rounding) : shown(value));

function factorFrom(engine: Engine, plan: Omit<Plan, "base">, window: Window): Amount {
  const { span, minDays } = plan.index;
  const overlap = { name: plan.index.name, base: "", span, minDays, window: undated(window, span) };
  const levelOf = (choice: SeriesChoice): Exact => read(engine, plan, choice, overlap, problems.OTHER_OVERLAP);
  const [before, after] = [levelOf(plan.before), levelOf(plan.after)];
  return before.isZero() ? fail(problems.BAD_FACTOR) : roundHalf(after.dividedBy(before), FACTOR_PLACES);
}

/** The unrounded value that a variable has if it is read from this series. `remedy` is for a period that the series lacks. */
function read(
  engine: Engine,
  { index, day }: Omit<Plan, "base">,
  { names, indexBase }: SeriesChoice,
  like: Variable,
  remedy: Localized,
): Exact {
  const { span } = like;
  const variable: Variable = {
    ...like,
    value: undefined,
    formula: undefined,
    source: undefined,
    measure: index.measure,
    series: undated(names, span),
    indexBase: indexBase === undefined ? undefined : undated(indexBase, span),
  };
  const report = new Report();
  const input = report.attempt(() => readVariable(engine, variable, { row: undefined, day, seriesDay: day }));
  if (input) return input.unrounded;
  throw new InputError(report.diagnostics.map((each) => (GAPS.has(each.code) ? { ...each, hint: remedy } : each)));
}
