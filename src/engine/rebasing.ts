/** An index that has moved to another series or base year, with its base value before and after. */
import type { Variable } from "../tariff/tariff.ts";
import { addDays, type Day, latestOf } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { amountLinesOf, type Calculation } from "./calculation.ts";
import type { Context } from "./context.ts";
import { lookBack } from "./look-back.ts";
import { inputsBehind } from "./trace.ts";
import { type Operand, operandOf } from "./working.ts";

export interface Footing {
  readonly series: readonly string[];
  readonly baseYear: string | undefined;
  readonly baseValue: Operand | undefined;
}

export interface Rebasing {
  readonly variable: Variable;
  readonly day: Day;
  readonly before: Footing;
  readonly after: Footing;
}

/** The latest rebasing of each index that a price of the sheet uses. */
export function rebasingsOf({ engine, lines }: Calculation): Rebasing[] {
  const inputs = amountLinesOf(lines).flatMap(({ trace }) => inputsBehind(trace.evaluation, trace.charged));
  const bases = new Set(inputs.map(({ variable }) => variable?.base));
  return groupBy(inputs, ({ name }) => name).flatMap((uses) => {
    const [{ name, variable }] = uses;
    if (!variable || bases.has(name)) return [];
    const days = [variable.series, variable.indexBase].flatMap(
      (dated) => dated?.entries.slice(1).flatMap(({ from }) => from ?? []) ?? [],
    );
    const day = latestOf(days.filter((each) => uses.some((use) => each <= use.day)));
    return (day && rebasingOn(engine, name, day)) ?? [];
  });
}

export function rebasingOn(engine: Context, name: string, day: Day): Rebasing | undefined {
  const { tariff, ledger } = engine;
  const variable = tariff.variables.get(name);
  if (!variable) return undefined;
  ledger.definitions.add(variable);
  const base = tariff.variables.get(variable.base);
  const footing = (side: string, on: Day): Footing => {
    const input = base && lookBack(engine, (each) => each.variable(base, { row: undefined, day: on, seriesDay: on }));
    return {
      series: ledger.read(variable.series, on)?.value ?? [],
      baseYear: ledger.read(variable.indexBase, on)?.value,
      baseValue: input && operandOf(`change:rebasing:${name}@${day}#${side}/`, input),
    };
  };
  return { variable, day, before: footing("before", addDays(day, -1)), after: footing("after", day) };
}
