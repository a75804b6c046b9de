/** Computes a record's figures again from its own sources, and compares them with its Document and its price list. */
import type { Figure } from "../../engine/figure.ts";
import { figureFinder } from "../../engine/figure-lookup.ts";
import { type PriceEntry, type Prices, pricesOf } from "../../engine/price-list.ts";
import type { Run } from "../../sheet/document.ts";
import { textsOf } from "../../sheet/walk.ts";
import { Amount } from "../../values/amount.ts";
import { InputError } from "../../values/diagnostic.ts";
import { Exact } from "../../values/exact.ts";
import type { SheetRecord } from "../record.ts";
import * as mismatches from "./mismatches.ts";
import { calculationOf } from "../sources.ts";
import type { Mismatch } from "./mismatches.ts";

type FigureRun = Run & { readonly figure: string };

export const figureRunsOf = ({ document }: SheetRecord): FigureRun[] =>
  textsOf(document).flatMap((text) => text.filter((run): run is FigureRun => run.figure !== undefined));

export function checkFigures(record: SheetRecord, file: string, pageOf: ReadonlyMap<Run, number>): Mismatch[] {
  try {
    const calculation = calculationOf(record, file);
    const stated = new Set(record.stated?.figures);
    const runs = figureRunsOf(record).filter(({ figure }) => !stated.has(figure));
    const wrong = wrongFigures(runs, figureFinder(calculation.engine));
    return [
      ...wrong.map(({ run, figure }) =>
        mismatches.otherFigure(run.figure, run.text, figure?.amount.toGerman(), pageOf.get(run)),
      ),
      ...comparePriceLists(record.prices, pricesOf(calculation)),
    ];
  } catch (thrown) {
    if (thrown instanceof InputError) return [mismatches.doesNotCompute(thrown)];
    throw thrown;
  }
}

export function wrongFigures(
  runs: readonly FigureRun[],
  find: (id: string) => Figure | undefined,
): { readonly run: FigureRun; readonly figure: Figure | undefined }[] {
  const pairs = runs.map((run) => ({ run, printed: amountOf(run.text), figure: find(run.figure) }));
  // A worked example goes on from its printed digits, so other places in an operand move its unrounded results.
  const reprinted = new Set(
    pairs.flatMap(({ printed, figure }) =>
      figure?.shortened === "rounded" && printed?.places !== figure.amount.places ? subjectOf(figure) : [],
    ),
  );
  return pairs.filter(
    ({ printed, figure }) => !printed || !figure || !agrees(printed, figure, reprinted.has(subjectOf(figure))),
  );
}

/** How many printed figures can only be compared with the record, since it has no working for them. */
export function countStated(record: SheetRecord): number {
  const [figures, prices] = [new Set(record.stated?.figures), new Set(record.stated?.prices)];
  const isStated = (id: string): boolean => figures.has(id) || prices.has(/^price:([^@]*)/.exec(id)?.[1] ?? "");
  return figureRunsOf(record).filter(({ figure }) => isStated(figure)).length;
}

const subjectOf = ({ id }: Figure): string => id.slice(0, id.indexOf("#"));

/** Reads what `Amount.toGerman` writes. */
function amountOf(german: string): Amount | undefined {
  if (!/^[−+]?\d{1,3}(\.\d{3}){0,300}(,\d{1,1000})?$/.test(german)) return undefined;
  return Amount.of(german.replace(/[.+]/g, "").replace(",", ".").replace("−", "-"));
}

/** An unrounded result has this many places more than what it is rounded to. */
const SPARE_PLACES = 3;
const FEWEST_PLACES = 2;

/** How many places an intermediate figure gets is a matter of print, on which releases may differ. A price is exact. */
function agrees(printed: Amount, { id, amount, shortened }: Figure, operandsDiffer: boolean): boolean {
  if (printed.value.equals(amount.value)) return true;
  const isUnrounded = /\bunrounded\)?$/.test(id) && id.startsWith("price:");
  const places = Math.min(printed.places, amount.places);
  if (isUnrounded && operandsDiffer) return isWithin(printed, amount, Math.max(places - SPARE_PLACES, FEWEST_PLACES));
  return (isUnrounded || shortened !== undefined) && isRespelt(printed, amount);
}

function isRespelt(one: Amount, other: Amount): boolean {
  const places = Math.min(one.places, other.places);
  return one.places !== other.places && places >= FEWEST_PLACES && isWithin(one, other, places);
}

/** Whether the two differ by less than one unit of that decimal place. */
const isWithin = (one: Amount, other: Amount, places: number): boolean =>
  one.value.minus(other.value).abs().shifted(places).compare(Exact.ONE) < 0;

const FIELDS = ["unit", "net", "gross", "vat", "text", "adjusted_on", "regular_net", "provisional"] as const;
const NOTHING = "–";

function comparePriceLists(listed: Prices, computed: Prices): Mismatch[] {
  const ids = ({ prices }: Prices): string => prices.map(({ id }) => id).join(", ");
  if (listed.date !== computed.date) return [mismatches.otherPrice(listed.id, "date", listed.date, computed.date)];
  if (ids(listed) !== ids(computed)) return [mismatches.otherPrice(listed.id, "prices", ids(listed), ids(computed))];
  return computed.prices.flatMap((entry, at) => compareEntries(listed.prices[at] ?? entry, entry));
}

function compareEntries(listed: PriceEntry, computed: PriceEntry): Mismatch[] {
  const names = new Set([listed, computed].flatMap(({ variables }) => Object.keys(variables)));
  const valueIn = ({ variables }: PriceEntry, name: string): string | undefined =>
    Object.hasOwn(variables, name) ? variables[name] : undefined;
  const differing = [
    ...FIELDS.map((field) => [field, listed[field], computed[field]] as const),
    ["contains", JSON.stringify(listed.contains), JSON.stringify(computed.contains)] as const,
    ...[...names]
      .map((name) => [name, valueIn(listed, name), valueIn(computed, name)] as const)
      .filter(([, one, other]) => !one || !other || !isRespelt(Amount.of(one), Amount.of(other))),
  ].filter(([, one, other]) => one !== other);
  return differing.map(([field, one, other]) =>
    mismatches.otherPrice(listed.id, field, String(one ?? NOTHING), String(other ?? NOTHING)),
  );
}
