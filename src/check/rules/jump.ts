/** What the engine cannot see in a new value alone: a new base year before its window, a slipped base value or price. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { isConfirmed, pointOf } from "../../engine/outliers/screening.ts";
import { looksSlipped, rebasingIn } from "../../engine/outliers/jumps.ts";
import { samplesOf } from "../../engine/trace.ts";
import { type Dated, entryOn } from "../../tariff/dated.ts";
import { adjustmentBefore } from "../../tariff/schedule.ts";
import { isInForce } from "../../tariff/tariff.ts";
import type { Amount } from "../../values/amount.ts";
import { addDays, type Day } from "../../values/day.ts";
import { type Localized, Report } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { firstDay, unitOf } from "../../values/period.ts";
import { seriesBehind, type Use, usesOf } from "../inputs.ts";
import { allowing, type Flaw, spareEngine, type Subject } from "../rule.ts";

/** Over the life of a contract, gas and CO₂ have risen more than fivefold. */
const FAR_ABOVE_BASE = Exact.of("9");
/** A rebasing since last year's window still changes this year's price. */
const DAYS_TO_LOOK_BACK = 366;

export function jump({ calculation }: Subject): Flaw[] {
  const uses = usesOf(calculation).filter(({ row, variable }) => row.kind !== "levy" && variable.unit !== "%");
  const inValues = [
    ...groupBy(uses, ({ input }) => input).flatMap(([use]) => inSeries(calculation, use)),
    ...groupBy(uses, ({ row }) => row).flatMap(againstBases),
  ];
  // A slip in a value shows in the price too, and one finding is enough.
  return [...inValues, ...inFixedPrices(calculation), ...(inValues.length > 0 ? [] : inFormulaPrices(calculation))];
}

function inSeries(calculation: Calculation, { variable, input }: Use): Flaw[] {
  const [series, samples] = [seriesBehind(calculation, input), samplesOf(input.origin)];
  const [first, last] = [samples[0]?.observation, samples.at(-1)?.observation];
  if (!series || !first || !last) return [];
  // Files that state their base year cannot be mixed, and a price in money has none.
  if (series.base !== undefined || (variable.unit ?? series.unit) !== undefined) return [];
  const since = addDays(firstDay(first.period), -DAYS_TO_LOOK_BACK);
  const recent = series.observations.filter(
    ({ period }) => unitOf(period) === unitOf(first.period) && since <= firstDay(period) && period <= last.period,
  );
  const position = rebasingIn(recent.map(({ amount }) => amount.value));
  const [before, after] = position === undefined ? [] : recent.slice(position - 1);
  if (!before || !after || input.doubted || isConfirmed(variable, pointOf(after))) return [];
  const message = jumps(`${series.name} (${after.period})`, before.amount, after.amount);
  return [{ span: after.span, related: [before.span, variable.span], message, hint: REBASING_HINT }];
}

function inDated(name: string, dated: Dated<Amount> | undefined, day: Day): Flaw[] {
  const entry = dated && entryOn(dated, day);
  const before = entry && dated.entries[dated.entries.indexOf(entry) - 1];
  if (!entry || !before || !looksSlipped(entry.value.value, before.value.value)) return [];
  return [
    { span: entry.span, related: [before.span], message: jumps(name, before.value, entry.value), hint: SLIP_HINT },
  ];
}

function againstBases(uses: readonly Use[]): Flaw[] {
  return uses.flatMap(({ variable, input }) => {
    const base = uses.find((each) => each.variable.name === variable.base);
    const factor = base && input.value.compare(base.input.value) > 0 ? FAR_ABOVE_BASE : undefined;
    if (!base || !looksSlipped(input.value, base.input.value, factor)) return [];
    const message = {
      de: `${variable.name} ist ein Vielfaches oder ein Bruchteil seines Basiswerts ${variable.base}.`,
      en: `${variable.name} is many times, or a small part of, its base value ${variable.base}.`,
    };
    return { span: base.variable.span, related: [variable.span], message, hint: SLIP_HINT };
  });
}

function inFixedPrices({ lines, day }: Calculation): Flaw[] {
  return lines.flatMap(({ row: { id, kind, definition } }) =>
    kind !== "levy" && "amount" in definition ? inDated(id, definition.amount, day) : [],
  );
}

function inFormulaPrices(calculation: Calculation): Flaw[] {
  const engine = spareEngine(calculation);
  return amountLinesOf(calculation.lines).flatMap(({ row, trace, adjustedOn }) => {
    const day = adjustedOn && adjustmentBefore(row, adjustedOn);
    if (!day || !isInForce(row, day) || row.kind === "levy") return [];
    const before = row.published.get(day)?.net ?? new Report().attempt(() => engine.netPrice(row, day).net);
    if (!before || !looksSlipped(before.value, trace.net.value)) return [];
    return { span: row.span, message: jumps(row.id, before, trace.net), hint: SLIP_HINT };
  });
}

function jumps(name: string, from: Amount, to: Amount): Localized {
  return {
    de: `${name} springt von ${from.toGerman()} auf ${to.toGerman()}.`,
    en: `${name} jumps from ${from.toGerman()} to ${to.toGerman()}.`,
  };
}

const SLIP_HINT = allowing({
  lead: "Prüfen Sie Komma und Einheit. Stimmt der Wert",
  inTariff: true,
  comment: "„# allow jump: Grund“ an die Variable oder den Preis",
  en: 'Check the comma and the unit. If the value is right, write "# allow jump: reason" beside the variable or price in the tariff.',
});

const REBASING_HINT: Localized = {
  de: "Das sieht nach einem neuen Basisjahr aus. Alle Werte einer Reihe und ihr Basiswert müssen dasselbe Basisjahr haben. Stellen Sie dazu den Index um („preisblatt rebase“).",
  en: 'This looks like a new base year. All values of a series and its base value must be on the same one; "rebase" helps to convert.',
};
