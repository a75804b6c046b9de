/** Sorts the amounts of the old sheet into prices, parts of prices, and repetitions of either. */
import type { Amount } from "../../values/amount.ts";
import type { Facts } from "../facts.ts";
import type { OldSheet, Passage, Range } from "../old-sheet.ts";
import type { Found } from "./mentions.ts";
import type { Mention, Spot } from "./spot.ts";
import { findPairs, type Pair } from "./pairs.ts";
import { singleReader } from "./single.ts";
import { joinUnits, nounIn, stemsOf } from "./words.ts";

export type Figure = Range & { readonly passage: Passage; readonly amount: Amount };

/** A row of the new tariff. The later steps fill in what is not `readonly`. */
export interface Entry {
  readonly spot: Spot;
  /** Such as `Grundpreis`. */
  noun: string | undefined;
  readonly unit: string;
  /** Every place where they are printed. */
  net: Figure[];
  gross: Figure[];
  tax: Figure[];
  /** In percent; absent where no VAT is due. */
  rate: Amount | undefined;
  /** What gives its amount. A `text` is the words of its spot. */
  given: "net" | "gross" | "text" | "clause" | Conversion;
  /** The old sheet does not say whether its one amount includes VAT. */
  isUnsure?: boolean;
  isGrossFromExact?: boolean;
  /** Its very digits with the comma moved, as in ct/kWh below €/MWh. */
  inSecondUnit?: Pick<Entry, "net" | "gross" | "tax">;
}

/** The same price in another unit, or the sum of several. */
export interface Conversion {
  readonly of: readonly Entry[];
  /** Such as `/ 12`. */
  readonly step: string;
}

/** An amount that nobody pays by itself, such as a levy within a price. It becomes a variable. */
export interface Part {
  readonly spot: Mention;
  readonly figures: Figure[];
  sumOf?: readonly Part[];
  restOf?: readonly [Entry, Part];
}

export interface Prices {
  readonly entries: Entry[];
  readonly parts: Part[];
  /** Numbers in tables that look like amounts, but have no unit and no partner. */
  readonly unread: readonly Mention[];
  /** What model customers pay in a year. These follow from the prices, and are none themselves. */
  readonly costs: readonly Mention[];
}

const MODEL_CUSTOMERS = /^(?:Muster|Beispiel)-?(?:kunde|haushalt)/i;
const isCost = ({ table, above }: Mention): boolean => !!table && MODEL_CUSTOMERS.test(above[0] ?? "");

export function sortAmounts(sheet: OldSheet, found: Found, { rates, sector }: Facts): Prices {
  const [mentions, costs] = [found.mentions.filter((each) => !isCost(each)), found.mentions.filter(isCost)];
  const pairs = findPairs(mentions, rates);
  const entries: Entry[] = [];
  for (const pair of pairs) addPair(entries, pair);

  const [parts, unread]: [Part[], Mention[]] = [[], []];
  const paired = new Set(pairs.flatMap(({ net, gross }) => [net, gross]));
  const singles = mentions.filter((each) => !paired.has(each));
  const read = singleReader(sheet, pairs.length > 0);
  const usualRate = rates.find((each) => pairs.some(({ rate }) => rate === each)) ?? rates[0];
  // Tables first, since a sentence that repeats a price may stand before its table.
  for (const single of [...singles.filter(({ table }) => table), ...singles.filter(({ table }) => !table)]) {
    const meaning = read(single);
    const known = knownAs(single, meaning.kind === "part", entries, parts);
    if (known) known.push(single);
    else if (meaning.kind === "part") parts.push({ spot: single, figures: [single] });
    else if (!("isSure" in meaning)) unread.push(single);
    else if (meaning.kind === "free of VAT")
      entries.push({ ...entryAt(single, single.unit), net: [single], isUnsure: !meaning.isSure });
    else {
      const { kind: given, isSure } = meaning;
      // An empty cell where the other rows have their brutto often means that no VAT is due.
      const isUnsure = !isSure || pairs.some(({ net }) => net.table && net.table === single.table);
      const rate = sector === "wastewater" && !isSure ? undefined : usualRate;
      entries.push({ ...entryAt(single, single.unit), [given]: [single], rate, given, isUnsure });
    }
  }
  for (const spot of found.remarks) entries.push({ ...entryAt(spot, spot.unit), given: "text" });
  for (const all of [entries, parts]) all.sort((a, b) => a.spot.line - b.spot.line);
  // A row such as "mindestens je Station" goes on from the one above it.
  for (const [at, entry] of entries.entries())
    if (/^mindest/i.test(entry.spot.label)) entry.noun = entries[at - 1]?.noun;
  return { entries, parts, costs, unread: unread.filter(({ table, amount }) => table && amount.places > 1) };
}

function addPair(entries: Entry[], { net, gross, rate, leads }: Pair): void {
  const spot = !net.label || (gross.line < net.line && gross.label) ? gross : net;
  const same = entries.find(
    (each) => equal(each.net[0], net) && equal(each.gross[0], gross) && isRestated(each.spot, spot),
  );
  const given = leads === "gross" ? "gross" : "net";
  const entry = same ?? { ...entryAt(spot, joinUnits(net.unit, gross.unit)), rate, given };
  entry.net.push(net);
  entry.gross.push(gross);
  if (!same) entries.push(entry);
}

/** The list of places of the figure that this amount is, or repeats. */
function knownAs(
  single: Mention,
  isPart: boolean,
  entries: readonly Entry[],
  parts: readonly Part[],
): Figure[] | undefined {
  for (const entry of entries) {
    if (isTaxOf(entry, single)) return entry.tax;
    const figures = [entry.net, entry.gross].find(([first]) => equal(first, single));
    const isListedAgain =
      single.table !== entry.spot.table && single.label === entry.spot.label && single.unit === entry.unit;
    if (figures && !(isPart && single.table) && (isListedAgain || isRestated(entry.spot, single))) return figures;
  }
  // A levy that is the same in each column is one levy.
  return parts.find(({ spot }) => equal(spot, single) && (spot.line === single.line || isRestated(spot, single)))
    ?.figures;
}

export function entryAt(spot: Spot, unit: string): Entry {
  const titles = spot.table ? spot.above.filter((text) => text.length < 80).slice(0, 2) : [];
  const noun = [spot.label, spot.head, spot.group, ...titles].map(nounIn).find(Boolean);
  return { spot, noun, unit: unit || "€", net: [], gross: [], tax: [], rate: undefined, given: "net" };
}

const equal = (one: Figure | undefined, other: Figure): boolean =>
  one?.amount.value.equals(other.amount.value) === true;

/** The amount between netto and brutto, in their row or their column. */
function isTaxOf({ spot, net: [net], gross: [gross] }: Entry, single: Mention): boolean {
  const isBeside =
    spot.line === single.line || (spot.column === single.column && Math.abs(spot.line - single.line) <= 2);
  const isNamed = single.side === "tax" || (spot.line === single.line && !single.side);
  return isBeside && isNamed && !!net && !!gross && equal({ ...gross, amount: gross.amount.minus(net.amount) }, single);
}

/** Equal amounts in two rows of tables are two prices, which may part next year. A sentence only repeats. */
function isRestated(first: Spot, again: Spot): boolean {
  if (first.line === again.line)
    return first.head === again.head || first.passage === again.passage || again.column === 0;
  const surroundings = ({ label, head, group, above, unit }: Spot): string => [label, head, group, above, unit].join();
  if (first.table && again.table) return first.table !== again.table && surroundings(first) === surroundings(again);
  const named = stemsOf([first.label, first.head, first.group, first.table && first.above[0]].join(" "));
  const words = again.text.toLowerCase();
  return named.some((stem) => stem.length > 4 && words.includes(stem));
}
