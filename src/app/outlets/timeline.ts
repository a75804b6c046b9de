/** A tariff's published prices over time: one entry for each stretch of days in which a price stays the same. */
import { rowIn } from "../../engine/past.ts";
import { priceSpans } from "../../engine/price-spans.ts";
import { canonicalName } from "../../formula/names.ts";
import { addDays, type Day } from "../../values/day.ts";
import { nameOf } from "../../values/files.ts";
import { groupBy, splitRuns } from "../../values/group.ts";
import type { PublishedPrice } from "../../values/results.ts";
import type { Publication } from "./published-tariffs.ts";

export type Stretch = PublishedPrice & { readonly from: Day; readonly until: Day | null };

/** For each price, the oldest first. The prices come in the order of the latest sheet. */
export function historiesOf(sheets: readonly Publication[]): Stretch[][] {
  const bySheet = sheets.map((sheet, at) => stretchesOf(sheet, sheets[at + 1]?.date));
  return groupBy(bySheet.reverse().flat(), ({ id }) => canonicalName(id)).map((stretches) => {
    const inOrder = stretches.sort((one, other) => (one.from < other.from ? -1 : 1));
    return splitRuns(inOrder, continues).map(([first, ...rest]) => ({ ...(rest.at(-1) ?? first), from: first.from }));
  });
}

export const holdsOn = ({ from, until }: Stretch, day: Day): boolean => from <= day && day <= (until ?? day);

const AMOUNTS = ["net", "vat", "gross", "unit", "text", "prefix", "provisional"] as const;

const continues = (before: Stretch, next: Stretch): boolean =>
  before.until === addDays(next.from, -1) && AMOUNTS.every((key) => before[key] === next[key]);

function stretchesOf({ path, content, correction, provisional }: Publication, replacedOn: Day | undefined): Stretch[] {
  if (!content) return [];
  const { record, calculation } = content;
  return record.prices.prices.flatMap((entry) => {
    const { id, label, unit, text } = entry;
    const line = calculation.lines.find(({ row }) => row.id === rowIn(calculation.engine, entry)?.id);
    return (line ? priceSpans(calculation, line, entry, replacedOn) : []).map(({ from, until, ...amounts }) => ({
      id,
      label,
      unit,
      from,
      until: until ?? null,
      ...amounts,
      prefix: line?.row.prefix ?? null,
      text,
      sheet: nameOf(path),
      correction: correction ?? null,
      provisional,
    }));
  });
}
