/** Sorts the amounts of the old sheet into prices, parts of prices, and repetitions of either. */
import type { Amount } from "../../values/amount.ts";
import type { Facts } from "../facts.ts";
import { allPassages, type OldSheet, type Passage, type Range } from "../old-sheet.ts";
import type { Found, Mention, Spot } from "./mentions.ts";
import { findPairs } from "./pairs.ts";
import { joinUnits, nounIn, sideOf, stemsOf } from "./words.ts";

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
}

/** The same price in another unit. */
export interface Conversion {
  readonly of: Entry;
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
}

const CONTAINED =
  /flie(?:ß|ss)en ein|einfließ|enthalten(?:e\p{L}*|:|$)|bestandteil|zusammensetzung|versorgeranteil|davon|darin/iu;
const BASE_VALUE = /basis-?\p{L}*(?:preis|wert)|ausgangs|beispiel/iu;
const PUBLIC_CHARGE = /^\S*(?:steuer|umlage|abgabe)\b|^(?:summe|saldo)|^am \p{L}*(?: \p{L}+)?preis|Konzessionsabgabe/iu;
const NO_VAT =
  /(?:keine[r]?|nicht der|ohne) (?:\p{L}+ )?(?:Umsatz|Mehrwert)steuer(?: an|pflicht| erhoben| berechnet)|(?:keiner?|nicht der) (?:Umsatz|Mehrwert)steuer|(?:steuer|USt\.?|MwSt\.?)-? ?(?:frei|befreit)|nicht (?:\p{L}*steuer(?:pflichtig|bar))/iu;
const ALL_PRICES =
  /(?:Preise|Entgelte|Beträge|Gebühren)[^.\n]{0,60}?(?<net>zzgl|zuzüglich|netto)|Nettopreise|(?:Umsatz|Mehrwert)steuer[^.\n]{0,60}hinzu|(?:Preise|Entgelte|Beträge|Gebühren)[^.\n]{0,60}?(?<gross>in[ck]l|einschl|brutto|enthalten[^.\n]{0,40}(?:Umsatz|Mehrwert)steuer)/iu;

export function sortAmounts(sheet: OldSheet, { mentions, remarks }: Found, { rates, sector }: Facts): Prices {
  const pairs = findPairs(mentions, rates);
  const entries: Entry[] = [];
  for (const { net, gross, rate, leads } of pairs) {
    const unit = joinUnits(net.unit, gross.unit);
    const spot = !net.label || (gross.line < net.line && gross.label) ? gross : net;
    const same = entries.find(
      (entry) => equal(entry.net[0], net) && equal(entry.gross[0], gross) && isRestated(entry.spot, spot),
    );
    if (same)
      [same.net, same.gross] = [
        [...same.net, net],
        [...same.gross, gross],
      ];
    else
      entries.push({
        ...entryAt(spot, unit),
        net: [net],
        gross: [gross],
        rate,
        given: leads === "gross" ? "gross" : "net",
      });
  }

  const paired = new Set(pairs.flatMap(({ net, gross }) => [net, gross]));
  const general = ALL_PRICES.exec(
    allPassages(sheet)
      .map(({ text }) => text)
      .join("\n"),
  );
  const usualSide = general && pairs.length === 0 ? (general.groups?.gross ? "gross" : "net") : undefined;
  const [parts, unread]: [Part[], Mention[]] = [[], []];
  // Tables first, since a sentence that repeats a price may stand before its table.
  const singles = mentions.filter((each) => !paired.has(each));
  for (const single of [...singles.filter(({ table }) => table), ...singles.filter(({ table }) => !table)]) {
    const isPart = isPartOfAPrice(single, pairs.length > 0);
    const repeats = (spot: Spot, figures: readonly Figure[]): boolean =>
      equal(figures[0], single) && isRestated(spot, single);
    const known = [
      ...entries.filter((entry) => isTaxOf(entry, single)).map(({ tax }) => tax),
      ...entries.flatMap(({ spot, net, gross }) =>
        [net, gross].filter((figures) => !(isPart && single.table) && repeats(spot, figures)),
      ),
      ...parts
        .filter(({ spot, figures }) => repeats(spot, figures) || (equal(spot, single) && spot.line === single.line))
        .map(({ figures }) => figures),
    ];
    const isFree =
      NO_VAT.test([single.text, ...notesOn(single)].join(" ")) || (!single.side && NO_VAT.test(single.above[0] ?? ""));
    if (known[0]) known[0].push(single);
    else if (!single.unit && !single.side) unread.push(single);
    else if (isPart && !isFree) parts.push({ spot: single, figures: [single] });
    else {
      const side = [isFree && "net", single.side, single.table && sideOf(single.above[0] ?? ""), usualSide].find(
        (each) => each === "net" || each === "gross",
      );
      const isAmongPairs = single.table !== undefined && pairs.some(({ net }) => net.table === single.table);
      const rate = isFree || (sector === "wastewater" && !side) ? undefined : (pairs[0]?.rate ?? rates[0]);
      const given = side ?? "net";
      entries.push({
        ...entryAt(single, single.unit),
        [given]: [single],
        rate,
        given,
        isUnsure: !isFree && (!side || isAmongPairs),
      });
    }
  }
  for (const spot of remarks) {
    if (spot.table && (spot.label || spot.head)) entries.push({ ...entryAt(spot, spot.unit), given: "text" });
  }
  const inOrder = <T extends { spot: Spot }>(all: T[]): T[] => all.sort((a, b) => a.spot.line - b.spot.line);
  // A row such as "mindestens je Station" goes on from the one above it.
  for (const [at, entry] of inOrder(entries).entries())
    if (/^mindest/i.test(entry.spot.label)) entry.noun = entries[at - 1]?.noun ?? entry.noun;
  return { entries, parts: inOrder(parts), unread: unread.filter(({ table, amount }) => table && amount.places > 1) };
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
  if (first.table && again.table) {
    const [one, other] = [first, again].map(({ label, head, group, above, unit }) =>
      [label, head, group, above, unit].join(),
    );
    return first.table !== again.table && one === other;
  }
  const named = stemsOf([first.label, first.head, first.group, first.table && first.above[0]].join(" ")).filter(
    (stem) => stem.length > 4,
  );
  const words = again.text.toLowerCase();
  return named.some((stem) => words.includes(stem));
}

function isPartOfAPrice({ side, label, head, group, above, table, text }: Mention, hasPairs: boolean): boolean {
  if (side === "tax") return true;
  const around = [
    label,
    head,
    group,
    ...above.slice(0, 2).filter((each) => each.endsWith(":") || (table && each.length < 200)),
  ];
  if (around.some((each) => CONTAINED.test(each) || (hasPairs && PUBLIC_CHARGE.test(each)))) return true;
  if (hasPairs && [...around, text].some((each) => BASE_VALUE.test(each))) return true;
  // In running text, an amount is a price only if it is called one, or is said to be charged.
  const isListed = table !== undefined || !/[.;]$/.test(text);
  return !isListed && (/enthalt/.test(text) || !(nounIn(label) ?? /berechne|erh[eo]b|koste[nt]/.test(text)));
}

/** The footnotes on its cell or its sentence, and on the label of its row. */
function notesOn({ passage, table }: Mention): string[] {
  const row = table?.rows.find((cells) => cells.some((cell) => cell.passage === passage));
  const spans = (row?.map((cell) => cell.passage) ?? [passage]).flatMap((each) => each.spans);
  return spans.flatMap((span) => (span.kind === "note" ? [span.note.passage.text] : []));
}
