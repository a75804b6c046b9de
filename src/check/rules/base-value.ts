/** A stated value that names its period must be what its series gives for that period. */
import type { Calculation } from "../../engine/calculation.ts";
import { roundBy } from "../../engine/evaluate.ts";
import { indexBasedOn } from "../../engine/indices.ts";
import { samplesOf } from "../../engine/trace.ts";
import { readVariable } from "../../engine/variable.ts";
import { entryOn } from "../../tariff/dated.ts";
import type { Row, Tariff, Variable } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { clausesInForce } from "../inputs.ts";
import { allowing, type Flaw, spareEngine, type Subject } from "../rule.ts";

/** Few users keep the index values of their contract's first year. */
const LACK_OF_DATA = ["missing-period", "missing-value", "series-ends-early"];

export function baseValue({ calculation }: Subject): Flaw[] {
  const { tariff } = calculation;
  const places = new Map<Variable, { row: Row | undefined; day: Day }>();
  for (const variable of tariff.variables.values()) places.set(variable, { row: undefined, day: calculation.day });
  for (const { row, day, variables } of clausesInForce(calculation))
    for (const variable of variables) places.set(variable, { row, day });
  return [...places].flatMap(([variable, { row, day }]) => compare(calculation, variable, row, day) ?? []);
}

function compare(calculation: Calculation, variable: Variable, row: Row | undefined, day: Day): Flaw | undefined {
  const { name } = variable;
  const stated = variable.value && entryOn(variable.value, day);
  const measured = stated && asSeries(calculation.tariff, row, variable);
  if (!stated || !measured) return undefined;
  const engine = spareEngine(calculation);
  const report = new Report();
  const input = report.attempt(() => readVariable(engine, measured, { row, day, seriesDay: day }));
  const obstacles = [...report.diagnostics, ...engine.report.diagnostics];
  if (obstacles.some(({ code }) => LACK_OF_DATA.includes(code))) return undefined;
  if (!input) {
    const [fault] = obstacles;
    if (!fault || !variable.series) return undefined;
    return {
      severity: "warning",
      span: stated.span,
      message: {
        de: `${name} lässt sich nicht mit seiner Reihe vergleichen. ${fault.message.de}`,
        en: `${name} cannot be compared with its series. ${fault.message.en}`,
      },
      hint: fault.hint,
    };
  }

  const found = roundBy(input.unrounded, variable.rounding ?? [{ mode: "half", places: stated.value.places }]);
  // A clause's rule for rounding an index often holds for its base value too.
  const rule = variable.rounding ?? indexBasedOn(calculation.tariff, row, name)?.rounding;
  const fitting = [found.value, input.unrounded, ...(rule ? [roundBy(input.unrounded, rule).value] : [])];
  if (fitting.some((each) => each.equals(stated.value.value))) return undefined;
  const [typed, computed] = [stated.value.toGerman(), found.toGerman()];
  const series = "series" in input.origin ? input.origin.series.name : "";
  return {
    span: stated.span,
    related: samplesOf(input.origin)
      .slice(0, 1)
      .map(({ observation }) => observation.span),
    message: {
      de: `${name} ist mit ${typed} angegeben, aber die Reihe ${series} ergibt für den genannten Zeitraum ${computed}.`,
      en: `${name} is stated as ${typed}, but series ${series} gives ${computed} for the stated period.`,
    },
    hint: allowing({
      lead: "Prüfen Sie Reihe, Zeitraum und Basisjahr. Ist der Wert trotzdem so vereinbart",
      comment: "„# allow base-value: Grund“ daneben",
      en: 'Check the series, the period and the base year. If the value is agreed all the same, write "# allow base-value: reason" beside it.',
    }),
  };
}

/** The variable without its stated value. A base value that names a period but no series has that of its index. */
function asSeries(tariff: Tariff, row: Row | undefined, variable: Variable): Variable | undefined {
  if (!variable.window && !variable.inForce) return undefined;
  if (variable.series) return { ...variable, value: undefined };
  const index = indexBasedOn(tariff, row, variable.name);
  // A rolling product was another series in the base period.
  if (!index?.series || index.series.entries.some(({ value }) => value.join().includes("{"))) return undefined;
  const { series, measure, indexBase, weights } = index;
  return {
    ...variable,
    value: undefined,
    series,
    measure,
    indexBase: variable.indexBase ?? indexBase,
    weights: variable.weights ?? (variable.window && weights),
  };
}
