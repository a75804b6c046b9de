/** Finds the amounts that follow from others, so that next year they follow again: sums, rests and other units. */
import { otherEnergyUnit } from "../../engine/units.ts";
import { vatFactor } from "../../engine/vat.ts";
import { Exact } from "../../values/exact.ts";
import { roundHalf } from "../../values/rounding.ts";
import type { Entry, Figure, Part, Prices } from "./entries.ts";

export const gives = (value: Exact, { amount }: Figure): boolean =>
  roundHalf(value, Math.max(2, amount.places)).value.equals(amount.value);

export const withVat = (net: Exact, { rate }: Entry): Exact => (rate ? net.times(vatFactor(rate)) : net);

const CONVERSIONS = [
  { from: /Jahr$/, to: "Monat", step: "/ 12", factor: Exact.of("1/12") },
  { from: /Monat$/, to: "Jahr", step: "* 12", factor: Exact.of("12") },
  { from: /^€\/MWh$/, to: "ct/kWh", step: "/ 10", factor: Exact.of("0.1") },
  { from: /^ct\/kWh$/, to: "€/MWh", step: "* 10", factor: Exact.of("10") },
];
const LINES_APART = 2;

export function findDerived({ entries, parts }: Prices): void {
  // From the end, so that of two spellings of one price the first stays the one that is given.
  for (const entry of entries.toReversed()) {
    if (entry.given === "net" || entry.given === "gross") {
      const source = entries.find((each) => isSecondUnit(each, entry));
      if (source) {
        source.inSecondUnit = { ...entry, tax: [] };
        entries.splice(entries.indexOf(entry), 1);
      } else if (!findTotal(entry, entries)) entries.some((each) => convert(each, entry));
    }
  }
  for (const [index, part] of parts.entries()) {
    const before = parts.slice(0, index);
    if (isSum(part)) findSum(part, before);
    else if (/^am |anteil|verbleib/i.test([part.spot.label, part.spot.group, ...part.spot.above.slice(0, 2)].join()))
      findRest(part, before, entries);
  }
}

export const isSum = ({ spot }: Part): boolean => /^(?:summe|saldo|gesamt|insgesamt)/i.test(spot.label);

const nameOf = ({ noun = "" }: Entry): string =>
  noun
    .replace(/^(?:Jahres|Monats)-?/, "")
    .replace(/^preis$/, "")
    .toLowerCase();

/** A Messpreis that happens to be a twelfth of the Grundpreis is a price of its own. */
const isNear = (one: Entry, other: Entry): boolean =>
  Math.abs(one.spot.line - other.spot.line) <= LINES_APART &&
  (nameOf(one).endsWith(nameOf(other)) || nameOf(other).endsWith(nameOf(one)));

/** The engine gives such a price itself, so it needs no row. */
function isSecondUnit(source: Entry, entry: Entry): boolean {
  const other = isNear(source, entry) && !source.inSecondUnit && !entry.inSecondUnit && otherEnergyUnit(source.unit);
  if (!other || other.unit !== entry.unit) return false;
  const isShifted = (side: "net" | "gross", { amount }: Figure): boolean => {
    const given = source[side][0]?.amount;
    return (
      !!given &&
      given.value.times(other.factor).equals(amount.value) &&
      amount.places === Math.max(2, other.factor.shifted(-given.places).placesInFull() ?? 0)
    );
  };
  return (["net", "gross"] as const).every((side) => entry[side].every((figure) => isShifted(side, figure)));
}

/** A total that stayed fixed would be wrong as soon as a clause moves one of its terms. */
function findTotal(total: Entry, entries: readonly Entry[]): boolean {
  const [net] = total.net;
  if (!net || total.given !== "net" || !/gesamt|summe/i.test(`${total.spot.label} ${total.spot.head}`)) return false;
  const before = entries.slice(0, entries.indexOf(total)).filter(({ unit, net: own }) => unit === total.unit && own[0]);
  const runs = [2, 3, 4, 5, 6, 7, 8].map((count) => before.slice(-count));
  const terms = runs.find(
    (run) => run[1] && gives(Exact.sum(run.flatMap((each) => each.net[0]?.amount.value ?? [])), net),
  );
  if (terms) total.given = { of: terms, step: "" };
  return !!terms;
}

function convert(source: Entry, entry: Entry): boolean {
  if (!isNear(source, entry)) return false;
  const conversion = CONVERSIONS.find(
    ({ from, to }) => from.test(source.unit) && source.unit.replace(from, to) === entry.unit,
  );
  const [given] = source.net;
  if (!conversion || !given || typeof source.given === "object" || given.amount.value.isZero()) return false;
  const exact = given.amount.value.times(conversion.factor);
  const [net, gross] = [entry.net[0], entry.gross[0]];
  const isGross = (figure: Figure): boolean => gives(withVat(exact, source), figure);
  if (net && !gives(exact, net)) {
    if (gross || !entry.isUnsure || !isGross(net)) return false;
    [entry.net, entry.gross] = [[], entry.net];
  } else if (!net && gross && !isGross(gross)) return false;
  const isGrossFromExact =
    entry.gross.some(isGross) && !(net && gross && gives(withVat(net.amount.value, source), gross));
  Object.assign(entry, {
    given: { of: [source], step: conversion.step },
    rate: source.rate,
    isUnsure: false,
    isGrossFromExact,
  });
  return true;
}

/** Of the amounts above it in its column, as many as give it. */
function findSum(sum: Part, before: readonly Part[]): void {
  const { column, unit } = sum.spot;
  const isAbove = ({ spot, figures }: Part): boolean =>
    spot.unit[0] === unit[0] &&
    figures.some((figure) => "column" in figure && (figure.column === column || spot.table !== sum.spot.table));
  const above = before.filter((part) => !isSum(part) && isAbove(part));
  const runs = above.map((_, first) => above.slice(first)).filter((run) => run.length > 1);
  const terms = runs.find((run) => gives(Exact.sum(run.map(({ spot }) => spot.amount.value)), sum.spot));
  if (terms) sum.sumOf = terms;
}

/** What is left of a price after a sum of its parts: the supplier's share. */
function findRest(rest: Part, before: readonly Part[], entries: readonly Entry[]): void {
  for (const sum of before.filter(isSum)) {
    const price = entries.find(
      ({ net: [net] }) => net && gives(net.amount.value.minus(sum.spot.amount.value), rest.spot),
    );
    if (price) rest.restOf ??= [price, sum];
  }
}
