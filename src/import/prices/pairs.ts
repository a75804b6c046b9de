/** Arithmetic finds which amounts are netto and brutto of one price, wherever they stand, and at which rate. */
import { vatFactor } from "../../engine/vat.ts";
import type { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { roundHalf } from "../../values/rounding.ts";
import type { Mention } from "./spot.ts";
import { partsOf, sidesIn, stemsOf } from "./words.ts";

export interface Pair {
  readonly net: Mention;
  readonly gross: Mention;
  /** In percent. Absent where both amounts are the same. */
  readonly rate: Amount | undefined;
  /** Which of the two gives the other. With `neither`, only their places say that they are a pair. */
  readonly leads: "net" | "gross" | "neither";
}

/** Amounts with fewer digits fit by chance too often to be paired from afar. */
const TELLING_DIGITS = 3;
/** Of equal amounts only the nearest are tried, so that a long list of them stays quick. */
const MOST_CANDIDATES = 16;
const ROWS_APART = 2;
const ONE_AND_A_HALF = Exact.of("1.5");

/** `rates` are those that can hold, the likeliest first. */
export function findPairs(mentions: readonly Mention[], rates: readonly Amount[]): Pair[] {
  const order = new Map(mentions.map((mention, index) => [mention, index]));
  const gap = ({ net, gross }: Pair): number => Math.abs((order.get(net) ?? 0) - (order.get(gross) ?? 0));
  const [pairs, used] = [[] as Pair[], new Set<Mention>()];
  const take = (candidates: readonly Pair[], most: number): void => {
    const ranked = candidates.map((pair) => ({ pair, distance: distanceOf(pair, rates[0]) }));
    const near = ranked.filter(({ distance }) => distance <= most);
    for (const { pair } of near.sort((a, b) => a.distance - b.distance || gap(a.pair) - gap(b.pair))) {
      if (used.has(pair.net) || used.has(pair.gross)) continue;
      used.add(pair.net).add(pair.gross);
      pairs.push(pair);
    }
  };
  const sides = mentions.filter(({ side, unit, amount }) => side !== "tax" && (unit !== "" || amount.places > 1));
  const fitting = byArithmetic(sides, rates);
  // A misprint beside its netto goes before an amount that happens to fit from afar.
  for (const most of [1, 2.5]) {
    take(fitting, most);
    const left = sides.filter((mention) => !used.has(mention));
    take(byPlace(left, pairs, rates), most);
  }
  // Two columns that are not called netto and brutto must fit in more rows than one.
  const columns = groupBy(
    fitting.filter(({ net, gross }) => net.line === gross.line),
    ({ net, gross }) => [net.head, gross.head].join(),
  );
  const repeated = columns.filter((same) => same[0].net.line !== same.at(-1)?.net.line).flat();
  take([...fitting.filter(({ net, gross }) => net.line !== gross.line), ...repeated], 3);
  const place = ({ net, gross }: Pair): number => Math.min(order.get(net) ?? 0, order.get(gross) ?? 0);
  return pairs.sort((a, b) => place(a) - place(b));
}

function byArithmetic(mentions: readonly Mention[], rates: readonly Amount[]): Pair[] {
  const byDigits = new Map(
    groupBy(mentions, ({ amount }) => String(amount)).map((same) => [String(same[0].amount), same]),
  );
  const places = [...new Set(mentions.map(({ amount }) => amount.places))];
  const printedAs = (value: Exact, from: Mention): Mention[] =>
    places
      .flatMap((count) => {
        // A whole number is printed short, and not rounded.
        const rounded = roundHalf(value, Math.max(count, 2)).value;
        return (rounded.fitsIn(count) && byDigits.get(rounded.digits(count))) || [];
      })
      .filter((other) => other !== from)
      .sort((a, b) => Math.abs(a.line - from.line) - Math.abs(b.line - from.line))
      .slice(0, MOST_CANDIDATES);
  return (["net", "gross"] as const).flatMap((leads) =>
    rates.flatMap((rate) =>
      mentions.flatMap((from): Pair[] => {
        const [{ value }, factor] = [from.amount, vatFactor(rate)];
        return leads === "net"
          ? printedAs(value.times(factor), from).map((gross) => ({ net: from, gross, rate, leads }))
          : printedAs(value.dividedBy(factor), from).map((net) => ({ net, gross: from, rate, leads }));
      }),
    ),
  );
}

/** From 0 in one line, over 1 in one column and 2 under one label, to 3 with little but arithmetic to go by. */
function distanceOf({ net, gross, rate, leads }: Pair, usualRate: Amount | undefined): number {
  const [short = [], long = []] = [partsOf(net.unit), partsOf(gross.unit)].sort((a, b) => a.length - b.length);
  const unitsDiffer = short
    .slice(0, net.passage === gross.passage ? 1 : undefined)
    .some((part) => !long.includes(part));
  if (unitsDiffer) return Infinity;
  const digits = net.amount.toString().replace(/^[-0.]+|\./g, "").length;
  if (net.side && net.side === gross.side) {
    // A head can be misread. Neighbours that fit to the last of many digits outweigh it, unless they are for two dates.
    const areNeighbours =
      net.line === gross.line || (Math.abs(net.line - gross.line) === 1 && net.label === gross.label);
    const fits = leads === "net" && rate === usualRate && digits > TELLING_DIGITS;
    return areNeighbours && fits && !/20\d\d|neu/.test(net.head + gross.head) ? 2.5 : Infinity;
  }
  const isNamed = net.side !== undefined || gross.side !== undefined;
  // Two columns for two kinds of customer can differ by a VAT rate by chance.
  const isSameHead = net.head === gross.head;
  if (net.line === gross.line)
    return isSameHead && (net.table || long.length > 0) ? 0 : isNamed ? 0.2 : net.table ? 3 : Infinity;
  if (net.side === "gross" || gross.side === "net") return Infinity;
  const isAlike = labelsAgree(net, gross);
  const isAbove =
    net.table === gross.table && net.column === gross.column && Math.abs(net.line - gross.line) <= ROWS_APART;
  const isHeaded = net.table && gross.table ? isNamed : net.side === "net" && gross.side === "gross";
  if (isAbove && (isHeaded || isAlike)) return isAlike ? 0.5 : 1;
  if (digits < TELLING_DIGITS) return Infinity;
  return isAlike ? (isSameHead ? 2 : 2.5) : isHeaded && gross.side === "gross" ? 3 : Infinity;
}

function labelsAgree(one: Mention, other: Mention): boolean {
  const [short = [], long = []] = [stemsOf(one.label), stemsOf(other.label)].sort((a, b) => a.length - b.length);
  return short.length > 0 ? short.every((stem) => long.includes(stem)) : long.length === 0;
}

/** Two amounts that stand as a pair does are one, even if they do not fit: that is how a misprint is found. */
function byPlace(left: readonly Mention[], proved: readonly Pair[], rates: readonly Amount[]): Pair[] {
  const inLines = groupBy(left, ({ line }) => line);
  const underLabels = groupBy(left, ({ label, head, unit }) => [stemsOf(label), head, partsOf(unit)[0]].join("|"));
  const neighbours = [...inLines, ...underLabels].flatMap((run) =>
    run.slice(1).map((other, at) => [run[at] ?? other, other] as const),
  );
  return neighbours.flatMap(([one, other]): Pair[] => {
    const model = proved.find(
      ({ net, gross, leads }) =>
        leads !== "neither" && one.table && net.table === one.table && standAlike([net, gross], [one, other]),
    );
    const isLarger = one.amount.value.abs().compare(other.amount.value.abs()) > 0;
    const looksGross = model && one.column !== other.column ? model.gross.column === one.column : isLarger;
    const isGross = one.side === "gross" || other.side === "net" || (!one.side && !other.side && looksGross);
    const [net, gross] = isGross ? [other, one] : [one, other];
    const miss = (rate: Amount): Exact => net.amount.value.times(vatFactor(rate)).minus(gross.amount.value).abs();
    const close = rates.find(
      (rate) => miss(rate).shifted(Math.max(2, gross.amount.places)).compare(ONE_AND_A_HALF) <= 0,
    );
    const [isInLine, isSameHead] = [one.line === other.line, one.head === other.head];
    const isNamed = gross.side === "gross" && (net.side === "net" ? isSameHead || isInLine : isInLine && isSameHead);
    const isAnnounced = one.passage === other.passage && sidesIn(one.above[0] ?? "").length === 2;
    const isSame = net.amount.value.equals(gross.amount.value);
    // With nothing but nearness to go by, the rate must be one that the sheet is known to use.
    const isNearly =
      close && isSameHead && !isSame && (close === rates[0] || proved.some(({ rate }) => rate === close));
    if (!isNamed && !model && !isAnnounced && !isNearly) return [];
    const rate = close ?? proved.findLast((pair) => pair.net.table === one.table)?.rate ?? rates[0];
    return [{ net, gross, rate: isSame ? undefined : rate, leads: "neither" }];
  });
}

function standAlike(pair: readonly [Mention, Mention], [one, other]: readonly [Mention, Mention]): boolean {
  const columnsOf = (two: readonly Mention[]): string =>
    two
      .map(({ column, head, side }) => [column, head, side].join())
      .sort()
      .join();
  return pair[0].line === pair[1].line && one.line === other.line && columnsOf(pair) === columnsOf([one, other]);
}
