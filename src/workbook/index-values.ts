/** The values of index series as inputs, and the means over them. */
import { type Input, isCarried, type Origin, type Sample, samplesOf, type SeriesName } from "../engine/trace.ts";
import { monthName, periodInWords, shortDay } from "../values/calendar-words.ts";
import { monthOf } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { nameOf } from "../values/files.ts";
import { firstDay, unitOf } from "../values/period.ts";
import type { Cell, Cells } from "./cells.ts";
import { call, constant, is, NO_PRICE, operate, sum, type Term, when } from "./term.ts";

type FromSeries = Extract<Origin, { series: SeriesName }>;

export function seriesInWords(origin: FromSeries): string {
  if (origin.kind === "inForce") return `${origin.series.name}, Stand ${shortDay(origin.asOf)}`;
  const window = [...new Set([origin.stretch.first, origin.stretch.last])].map((each) => periodInWords(each));
  return `${origin.samples.length > 1 ? "Mittelwert: " : ""}${origin.series.name}, ${window.join(" bis ")}`;
}

function sampleCell(cells: Cells, input: Input, series: SeriesName, sample: Sample): Cell {
  const { period, observation } = sample;
  const { amount, total = amount, hours = 1 } = observation;
  const about = {
    section: `Reihe ${series.name}${series.base ? ` (${series.base})` : ""}`,
    name: `Index_${series.name.slice(0, 30)}_${period}`,
    label: periodInWords(period),
    order: `${unitOf(period)} ${period}`,
  };
  if (isCarried(sample)) {
    const latest = sampleCell(cells, input, series, { period: observation.period, observation });
    const note = "vorläufig: Der Wert fehlt noch, der letzte ist fortgeschrieben.";
    return cells.formula({ ...about, sheet: "Eingaben", places: amount.places, note }, latest);
  }
  const flag = input.doubted?.includes(period) ? ", auffälliger Wert" : observation.provisional ? ", vorläufig" : "";
  const value = { value: total.value.dividedBy(Exact.count(hours)), places: amount.places };
  return cells.input({ ...about, note: nameOf(observation.span.file) + flag }, value, [series.name, series.base]);
}

/** Like the engine, it gives no mean over a window with a gap. */
export function seriesTerm(cells: Cells, input: Input, origin: FromSeries, section: string): Term {
  const { name, variable } = input;
  const values = samplesOf(origin).map((sample) => sampleCell(cells, input, origin.series, sample));
  if (values[0] && values.length === 1) return values[0];
  const count = constant(String(values.length));
  const weighted = samplesOf(origin).flatMap((sample, at) => {
    if (!sample.weight) return [];
    const { period, observation } = sample;
    const isByMonth = variable?.weights?.kind === "months";
    const slot = observation.hours ? period : isByMonth ? monthName(monthOf(firstDay(period))) : `${at + 1}`;
    const own = { section: `Gewichte für ${name}`, name: `Gewicht_${name}_${slot}`, label: `Gewicht ${slot}` };
    const weight = cells.input(own, sample.weight);
    const product = operate(sampleCell(cells, input, origin.series, sample), "*", weight);
    const about = { section, name: `Wert_${name}_${period}`, label: periodInWords(period), note: "Wert mal Gewicht" };
    return { weight, product: cells.formula(about, product) };
  });
  const average =
    weighted.length > 0
      ? operate(sum(weighted.map(({ product }) => product)), "/", sum(weighted.map(({ weight }) => weight)))
      : call("AVERAGE", values, input.unrounded);
  return when(is(call("COUNT", values, count.value), "=", count), average, NO_PRICE);
}
