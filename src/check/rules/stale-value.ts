/** A value that holds until the next one is entered lives on unnoticed when nobody enters the next one. */
import { indexBasedOn, isIndex } from "../../engine/indices.ts";
import { startOf } from "../../engine/variable.ts";
import { datesOf } from "../../tariff/dated.ts";
import { isRelative } from "../../tariff/window.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { type Day, monthOf, yearOf } from "../../values/day.ts";
import type { Span } from "../../values/diagnostic.ts";
import { seriesBehind, type Use, usesOf } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

/** Wage agreements, the slowest of the usual inputs, bring a step at least this often. */
const MOST_MONTHS = 24;
/** A value that comes several times a year may be out this much later. */
const MONTHS_TO_PUBLISH = 3;

interface History {
  readonly starts: readonly Day[];
  readonly asOf: Day;
  readonly span: Span;
}

export function staleValue(subject: Subject): Flaw[] {
  return usesOf(subject.calculation).flatMap((use) => {
    const history = historyOf(subject, use);
    const last = history?.starts.at(-1);
    if (!history || !last || monthsBetween(last, history.asOf) < monthsUntilDue(history.starts)) return [];
    const { name } = use.variable;
    return {
      span: history.span,
      related: [use.variable.span],
      message: {
        de: `Der letzte Wert für ${name} stammt vom ${shortDay(last)} und wird noch zum ${shortDay(history.asOf)} verwendet.`,
        en: `The last value for ${name} dates from ${last} and is still used for ${history.asOf}.`,
      },
      hint: {
        de: "Tragen Sie den aktuellen Wert ein. Gilt der alte noch, wiederholen Sie ihn mit neuem Datum.",
        en: "Enter the current value. If the old one still holds, repeat it under a new date.",
      },
    };
  });
}

function historyOf({ calculation }: Subject, { row, variable, input }: Use): History | undefined {
  const { origin, day } = input;
  if (origin.kind === "inForce" && variable.inForce && isRelative(variable.inForce.day)) {
    const starts = (seriesBehind(calculation, input)?.observations ?? []).map(startOf).sort();
    // A value far ahead, as under 2052 for 2025, does not show that the series is kept up.
    const near = starts.filter((start) => monthsBetween(origin.asOf, start) <= MOST_MONTHS);
    return { starts: near, asOf: origin.asOf, span: variable.inForce.span };
  }
  if (origin.kind !== "given" || origin.entry.period) return undefined;
  // Base values and weights are dated when the clause changes, and rightly stay for years.
  const { tariff } = calculation;
  const starts = datesOf(variable.value);
  const isBase = variable.name === row.base || indexBasedOn(tariff, row, variable.name);
  const isKeptUp = isIndex(tariff, row, variable) || (!isBase && rhythmOf(starts) !== undefined);
  return isKeptUp ? { starts, asOf: day, span: origin.entry.span } : undefined;
}

function monthsUntilDue(starts: readonly Day[]): number {
  const rhythm = rhythmOf(starts);
  if (rhythm === undefined) return MOST_MONTHS + 1;
  return rhythm < 12 ? rhythm + MONTHS_TO_PUBLISH : rhythm;
}

/** The months between the last three values, if they came at equal intervals. */
function rhythmOf(starts: readonly Day[]): number | undefined {
  const [first, second, third] = starts.slice(-3);
  if (!first || !second || !third) return undefined;
  const months = monthsBetween(first, second);
  return months === monthsBetween(second, third) ? months : undefined;
}

function monthsBetween(from: Day, to: Day): number {
  return (yearOf(to) - yearOf(from)) * 12 + monthOf(to) - monthOf(from);
}
