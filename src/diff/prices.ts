/** Pairs the rows of two sheets and says in what they differ. The arithmetic is the engine's. */
import { breakdownChange, mapBreakdown } from "../engine/breakdown.ts";
import { amountChange, comparePrices, type Difference, type PriceChange } from "../engine/price-change.ts";
import type { PriceEntry } from "../engine/price-list.ts";
import type { Breakdown } from "../engine/published-sheet.ts";
import { Amount } from "../values/amount.ts";
import type { RowPair } from "./clause/compare.ts";
import { Pairing } from "./pair.ts";
import type { Computed } from "./side.ts";
import { unitParts } from "./text/units.ts";

const AMOUNT_FIELDS = ["net", "gross", "vat", "regular_net"] as const;
const TEXT_FIELDS = ["text", "unit", "label"] as const;
type Field = (typeof AMOUNT_FIELDS)[number] | (typeof TEXT_FIELDS)[number] | "contains";

export interface RowChange {
  readonly status: "changed" | "unchanged" | "added" | "removed";
  /** The new row, or the old one if it is gone. */
  readonly entry: PriceEntry;
  readonly old: PriceEntry | undefined;
  readonly new: PriceEntry | undefined;
  readonly differences: readonly Field[];
  /** Absent unless both sides have an amount in one unit. */
  readonly net: Difference<Amount> | undefined;
  readonly gross: Difference<Amount> | undefined;
  /** New minus old for the components that moved, came or went, if both sides have a breakdown in one unit. */
  readonly contains?: Breakdown<Amount> | undefined;
  /** Present where both sides can be computed. */
  readonly computed: RowPair | undefined;
  readonly explained: PriceChange | undefined;
}

export interface Rows {
  readonly prices: readonly PriceEntry[];
  readonly computed: ReadonlyMap<string, Computed>;
  /** Read from text, where an empty field is unknown and no difference. */
  readonly isPartial: boolean;
}

export function compareRows(before: Rows, after: Rows): RowChange[] {
  const rows = new Pairing<PriceEntry>();
  // The label goes before the id: when a tier is inserted, ids such as `zone2` pass on to other rows.
  const keys: ((entry: PriceEntry) => string)[] = [
    ({ id, label }) => `${id}\n${label}`,
    ({ label, unit }) => `${label}\n${unit}`,
    ({ id }) => id,
    ({ label }) => label,
  ];
  for (const keyOf of keys) rows.ifUnique(before.prices, after.prices, keyOf);

  const [removed] = rows.leftOver(before.prices, []);
  return [
    ...after.prices.map((entry) => {
      const old = rows.oldOf.get(entry);
      const [from, to] = [old && before.computed.get(old.id), after.computed.get(entry.id)];
      return old
        ? compareRow(old, entry, from && to && { old: from, new: to }, before.isPartial || after.isPartial)
        : alone(entry, "added");
    }),
    ...removed.map((entry) => alone(entry, "removed")),
  ];
}

function alone(entry: PriceEntry, status: "added" | "removed"): RowChange {
  const [old, now] = status === "added" ? [undefined, entry] : [entry, undefined];
  const nothing = { net: undefined, gross: undefined, computed: undefined, explained: undefined };
  return { status, entry, old, new: now, differences: [], ...nothing };
}

function compareRow(old: PriceEntry, now: PriceEntry, computed: RowPair | undefined, isPartial: boolean): RowChange {
  const valueOf = (amount: string | null): string | null => amount && Amount.of(amount).value.toString();
  const known = AMOUNT_FIELDS.filter((field) => !isPartial || (old[field] !== null && now[field] !== null));
  const differences = [
    ...known.filter((field) => valueOf(old[field]) !== valueOf(now[field])),
    ...TEXT_FIELDS.filter((field) => old[field] !== now[field] && !(field === "label" && isRefilled(computed))),
  ];
  const isComparable = unitParts(old.unit).sort().join() === unitParts(now.unit).sort().join();
  const contains = isComparable ? movedComponents(old, now) : undefined;
  const changeOf = (from: string | null, to: string | null): Difference<Amount> | undefined =>
    isComparable && from !== null && to !== null ? amountChange(Amount.of(from), Amount.of(to)) : undefined;
  const priced = ({ calculation, line }: Computed) => ({ engine: calculation.engine, line });
  return {
    // Under a cap the formula's result can move while the price stays.
    status: differences.some((field) => field !== "regular_net") ? "changed" : "unchanged",
    entry: now,
    old,
    new: now,
    differences: contains?.components.length ? [...differences, "contains"] : differences,
    contains,
    net: changeOf(old.net, now.net),
    gross: changeOf(old.gross, now.gross),
    computed,
    explained: computed && isComparable ? comparePrices(priced(computed.old), priced(computed.new)) : undefined,
  };
}

function movedComponents({ contains: old }: PriceEntry, { contains: now }: PriceEntry): Breakdown<Amount> | undefined {
  if (!old || !now) return undefined;
  const amountsOf = (each: Breakdown<string>): Breakdown<Amount> => mapBreakdown(each, (text) => Amount.of(text));
  const change = breakdownChange(amountsOf(old), amountsOf(now));
  const isInBoth = (name: string): boolean =>
    [old, now].every(({ components }) => components.some((each) => each.name === name));
  return {
    ...change,
    components: change.components.filter(({ name, amount }) => !amount.value.isZero() || !isInBoth(name)),
  };
}

/** One label, such as "davon {net} Umlage", with each side's own figures in it. */
function isRefilled(pair: RowPair | undefined): boolean {
  const label = pair?.new.line.row.label ?? "";
  return label === pair?.old.line.row.label && /\{(net|gross|vat)\}/.test(label);
}
