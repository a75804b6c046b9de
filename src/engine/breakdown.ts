/** What a net price contains: each component in the price's unit, their sum, and the rest. All come from printed digits. */
import type { Row } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import { fail, mapAll, type Problem, warning } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { roundHalf } from "../values/rounding.ts";
import type { Context } from "./context.ts";
import { Figure } from "./figure.ts";
import { lookBack } from "./look-back.ts";
import { entryOrCarried } from "./lookup.ts";
import { entryOf, rowIn } from "./past.ts";
import { type AmountLine, amountLine } from "./price-line.ts";
import type { Breakdown, Component } from "./published-sheet.ts";
import { inputAt } from "./trace.ts";
import { unitFactor } from "./units.ts";
import { operandOf } from "./working.ts";

type Reading = Component<Amount> & { readonly provisional?: boolean };

/** `undefined` for a price that names no components on its day. */
export function breakdownOf(context: Context, { row, trace, net }: AmountLine): Breakdown<Figure> | undefined {
  const readings = publishedComponents(context, trace.row, trace.day) ?? fromFiles(context, row, trace.day, net.amount);
  if (readings.length === 0) return undefined;
  const figure = (path: string, amount: Amount, provisional = false): Figure =>
    new Figure(`${context.idPrefix}contains:${row.id}@${trace.day}#${path}`, amount, provisional);
  const amounts = readings.map(({ amount }) => amount);
  const sum = Amount.inFull(
    Exact.sum(amounts.map(({ value }) => value)),
    Math.max(...amounts.map(({ places }) => places)),
  );
  const isProvisional = readings.some(({ provisional }) => provisional);
  return {
    components: readings.map(({ name, label, amount, provisional }) => ({
      name,
      label,
      amount: figure(name, amount, provisional),
    })),
    sum: figure("(sum)", sum, isProvisional),
    rest: figure("(rest)", net.amount.minus(sum), isProvisional || net.provisional),
  };
}

/** A network's base price can exceed the supplier's, so this is no error. More often a comma has slipped. */
export function checkBreakdown(context: Context, line: AmountLine): void {
  const { sum, rest } = breakdownOf(context, line) ?? {};
  if (sum && rest?.amount.value.isNegative() && !line.net.amount.value.isNegative())
    context.report.add(warning(exceedsPrice(line.row, sum.amount), line.row.contains?.span ?? line.row.span));
}

function publishedComponents(context: Context, row: Row, day: Day): Reading[] | undefined {
  const sheet = context.ask({ kind: "contains", row, day })?.sheet;
  const entry = sheet && entryOf(sheet, row);
  if (!sheet || !entry?.contains) return sheet && [];
  context.ledger.useOf(sheet).prices.add(entry);
  return entry.contains.components.map((each) => ({ ...each, amount: Amount.of(each.amount) }));
}

function fromFiles(context: Context, row: Row, day: Day, net: Amount): Reading[] {
  const { contains } = row;
  if (!contains || day < (contains.entries[0]?.from ?? day)) return [];
  const { entry, carried } = entryOrCarried(context, `${row.id}: contains`, contains, day);
  const reader = rowIn(context, row) ?? row;
  return mapAll(entry.value, (reference) => {
    const input = inputAt(context.formula(reference, { row: reader, day, seriesDay: day }).inputs, reference);
    const { name, origin, variable } = input;
    const { label, unit } = (origin.kind === "price" ? origin.row : variable) ?? {};
    const factor = unit ? unitFactor(unit, row.unit, day) : Exact.ONE;
    if (!factor) fail(otherUnit(name, unit ?? "", row), reference.span, variable?.span ?? row.span);
    const amount = converted(operandOf("", input).figure.amount, factor, net.places);
    return { name, label: label ?? name, amount, provisional: carried || input.provisional };
  });
}

/** A twelfth has no end, so it is rounded like the price. Any other conversion keeps every digit. */
function converted(amount: Amount, factor: Exact, places: number): Amount {
  if (factor.equals(Exact.ONE)) return amount;
  const value = amount.value.times(factor);
  return factor.placesInFull() === undefined ? roundHalf(value, places) : Amount.inFull(value, places);
}

const ZERO = Amount.of("0");

/** New minus old. A component that one side lacks counts as zero there. */
export function breakdownChange(before: Breakdown<Amount>, after: Breakdown<Amount>): Breakdown<Amount> {
  const byName = new Map(
    [...after.components, ...before.components, ...after.components].map((each) => [each.name, each]),
  );
  const amountIn = ({ components }: Breakdown<Amount>, name: string): Amount =>
    components.find((each) => each.name === name)?.amount ?? ZERO;
  return {
    components: Array.from(byName.values(), ({ name, label }) => ({
      name,
      label,
      amount: amountIn(after, name).minus(amountIn(before, name)),
    })),
    sum: after.sum.minus(before.sum),
    rest: after.rest.minus(before.rest),
  };
}

/** `write` gets each amount with its path in a figure's id. */
export function mapBreakdown<From, To>(
  whole: Breakdown<From>,
  write: (amount: From, path: string) => To,
): Breakdown<To> {
  return {
    components: whole.components.map(({ name, label, amount }) => ({ name, label, amount: write(amount, name) })),
    sum: write(whole.sum, "(sum)"),
    rest: write(whole.rest, "(rest)"),
  };
}

export interface BreakdownStep {
  readonly line: AmountLine;
  readonly before: Breakdown<Figure>;
  readonly change: Breakdown<Figure>;
}

/** The breakdown of an earlier day, if it is known, and what has changed since. */
export function breakdownSince(context: Context, now: AmountLine, earlier: Day): BreakdownStep | undefined {
  const { row, day } = now.trace;
  const line = lookBack(context, (each) => amountLine(each, row, earlier));
  const before = line && lookBack(context, (each) => breakdownOf(each, line));
  const after = breakdownOf(context, now);
  if (!line || !before || !after) return undefined;
  const amountsOf = (each: Breakdown<Figure>): Breakdown<Amount> => mapBreakdown(each, ({ amount }) => amount);
  const change = mapBreakdown(
    breakdownChange(amountsOf(before), amountsOf(after)),
    (amount, path) => new Figure(`contains:${row.id}@${earlier}@${day}#${path}`, amount, after.rest.provisional),
  );
  // Values without a date may have been typed over, so only the archive can say that none of them moved.
  const hasMoved = change.components.some(({ amount }) => !amount.amount.value.isZero());
  return hasMoved || publishedComponents(context, row, earlier) ? { line, before, change } : undefined;
}

function otherUnit(name: string, unit: string, row: Row): Problem {
  return {
    code: "component-unit",
    message: {
      de: `${name} in ${unit} lässt sich nicht in ${row.unit} umrechnen, die Einheit von ${row.id}.`,
      en: `${name} in ${unit} cannot be converted to ${row.unit}, the unit of ${row.id}.`,
    },
    hint: {
      de: `Berichtigen Sie „unit“, oder nennen Sie ${name} unter „contains“ des Preises, in dem es steckt.`,
      en: `Correct "unit", or name ${name} under "contains" of the price that it is part of.`,
    },
  };
}

function exceedsPrice({ id, unit }: Row, sum: Amount): Problem {
  return {
    code: "components-exceed-price",
    message: {
      de: `Die Bestandteile von ${id} sind mit ${sum.toGerman()} ${unit} höher als der Nettopreis.`,
      en: `At ${sum.toGerman()} ${unit}, the components of ${id} exceed its net price.`,
    },
    hint: { de: "Prüfen Sie Beträge und Einheiten der Bestandteile.", en: "Check the components' amounts and units." },
  };
}
