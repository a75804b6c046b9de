/** Judges the cells of a series. A cell that is neither a number nor a placeholder is an error, never a gap or a zero. */
import { Amount } from "../values/amount.ts";
import { cached, oncePer } from "../values/cache.ts";
import { type Diagnostic, error, type Problem, type Span, warning } from "../values/diagnostic.ts";
import { ENOUGH_OF_A_KIND } from "../values/digest.ts";
import { Exact } from "../values/exact.ts";
import {
  type Convention,
  conventionOf,
  decimalSignOf,
  notANumber,
  type Numeral,
  readNumeral,
} from "../values/numerals.ts";
import { roundHalf } from "../values/rounding.ts";
import { splitValue } from "./cell-value.ts";
import { wholeDays } from "./hours.ts";
import { foldUnit } from "./names.ts";
import { nameOfSeries } from "./naming.ts";
import {
  ambiguousNumber,
  assumedDecimalComma,
  hiddenPlaces,
  mixedUnits,
  neverComputed,
  percentAsWritten,
} from "./problems.ts";
import type { Entry, RawSeries, Table } from "./raw-series.ts";
import type { Announced, Observation } from "./series.ts";
import { PLACEHOLDER, TO_COME } from "./words.ts";

export interface Judged {
  /** In the order of the file. */
  readonly observations: readonly Observation[];
  readonly announced: readonly Announced[];
  readonly unit: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** More places than these come from a calculation, and say nothing about how the series is published. */
const MOST_PLACES_SHARED = 3;

export const judge = oncePer((series: RawSeries): Judged => {
  const { table, entries } = series;
  const observations: Observation[] = [];
  const errors: Diagnostic[] = [];
  const warnings = new Map<string, Diagnostic>();
  const sharedPlaces = placesOfUnformatted(entries);
  const announced: Announced[] = [];
  let clear: Amount[] | undefined;
  let { unit } = series;
  for (const entry of entries) {
    const { period, number } = entry;
    const place = (): Span => table.grid.spanOf(entry.line, entry.column);
    if (TO_COME.test(entry.text) && typeof period === "string") announced.push({ period, place });
    if (PLACEHOLDER.test(entry.text)) continue;
    if (typeof period !== "string") {
      errors.push(error(period.problem, table.grid.spanOf(period.line, period.column)));
      continue;
    }
    const warn = (problem: Problem): unknown =>
      warnings.has(problem.code) || warnings.set(problem.code, warning(problem, place()));
    const value = splitValue(entry.text);
    const numeral = value && numeralOf(value.digits, entry, table, () => (clear ??= clearAmountsIn(entries)));
    if (!value || numeral?.kind !== "amount") {
      const unreadable = table.grid.isWorkbook && entry.text.startsWith("=") ? neverComputed : notANumber;
      errors.push(error((numeral?.kind === "ambiguous" ? ambiguousNumber : unreadable)(entry.text), place()));
      continue;
    }
    const amount = withoutNoise(numeral.amount);
    unit ??= value.unit;
    if (unit && value.unit && !isSameUnit(unit, value.unit))
      errors.push(error(mixedUnits(nameOfSeries(series), unit, value.unit), place()));
    if (numeral.assumed === "decimal-comma") warn(assumedDecimalComma(value.digits));
    if (value.unit === "%") warn(percentAsWritten(value.digits));
    if (amount.places > (number?.places ?? Infinity)) warn(hiddenPlaces(value.digits));
    observations.push({
      period,
      amount: number ? amount.padded(number.places ?? sharedPlaces) : amount,
      // On demand, because each place holds its whole line.
      get span() {
        return place();
      },
      ...((entry.provisional || value.provisional) && { provisional: true }),
    });
  }
  const values = table.isByHour && errors.length === 0 ? wholeDays(observations, errors) : observations;
  return {
    observations: values,
    announced,
    unit,
    diagnostics: [...errors.slice(0, ENOUGH_OF_A_KIND), ...warnings.values()],
  };
});

/** Programs write 128.3 as `128.30000000000001`. No one types that many zeros or nines on purpose. */
function withoutNoise(amount: Amount): Amount {
  const isNoisy =
    amount.places > 9 &&
    /^[1-9]\d{15,16}$/.test(amount.toString().replace(/^[-0.]+|\./g, "")) &&
    /(0{6}|9{6})\d\d$/.test(amount.toString());
  return isNoisy ? Amount.inFull(roundHalf(amount.value, amount.places - 3).value) : amount;
}

/** `€` beside `€/MWh` only says less. */
export function isSameUnit(one: string, other: string): boolean {
  const [first, second] = [`${foldUnit(one)}/`, `${foldUnit(other)}/`];
  return first.startsWith(second) || second.startsWith(first);
}

/** A workbook stores 98,0 as 98. Without a format, it gets the places of its neighbours. */
function placesOfUnformatted(entries: readonly Entry[]): number {
  const places = entries.map(({ number, text }) => (number ? (/\.(\d+)/.exec(text)?.[1]?.length ?? 0) : 0));
  return places.reduce((most, count) => (count > most && count <= MOST_PLACES_SHARED ? count : most), 0);
}

/** Index values repeat a lot, and making an exact number is the costly part of reading a large file. */
const numeralsOf = oncePer((_table: Table) => new Map<string, Numeral>());

function numeralOf(digits: string, { number }: Entry, table: Table, neighbours: () => readonly Amount[]): Numeral {
  if (number)
    return /^-?\d+(\.\d+)?$/.test(digits) ? { kind: "amount", amount: Amount.of(digits) } : { kind: "invalid" };
  const numeral = cached(numeralsOf(table), digits, () => readNumeral(digits, "mixed"));
  if (numeral.kind !== "ambiguous") return numeral;
  const convention = conventionIn(table);
  const ownSign = table.isFlat && convention === "unknown" ? decimalSignOf(`${digits}0`) : undefined;
  const read = readNumeral(digits, ownSign ?? convention);
  if (table.isFlat || read.kind !== "amount") return read;
  // The reading must fit the size of the series' clear values: `3.600` is 3600 among wages, but unclear beside `11,38`.
  const isThousands = read.assumed === "thousands";
  const isGerman = digits.includes(".") === isThousands;
  const own = neighbours();
  const fits = own.length > 0 ? own.some((amount) => isThousandOrMore(amount) === isThousands) : isGerman;
  return fits ? read : numeral;
}

const isThousandOrMore = ({ value }: Amount): boolean => value.abs().compare(Exact.HUNDRED.shifted(1)) >= 0;

/** The values of a series that can be read in only one way. */
function clearAmountsIn(entries: readonly Entry[]): Amount[] {
  return entries.flatMap(({ text, number }) => {
    const numeral = readNumeral(splitValue(text)?.digits ?? "", number ? "point" : "mixed");
    return numeral.kind === "amount" ? numeral.amount : [];
  });
}

const conventionIn = oncePer(({ series }: Table): Convention => {
  const typed = series.flatMap(({ entries }) => entries).filter(({ number }) => !number);
  return conventionOf(typed.flatMap(({ text }) => splitValue(text)?.digits ?? []));
});
