/** A calculation as plain data: what `calc --json` prints, the library returns and a PDF's record keeps. */
import type { Tariff } from "../tariff/tariff.ts";
import type { Breakdown, PriceEntry, Prices } from "../values/results.ts";
import { breakdownOf, mapBreakdown } from "./breakdown.ts";
import type { Calculation } from "./calculation.ts";
import type { Figure } from "./figure.ts";
import { rowTitle } from "./labels.ts";
import type { PriceLine } from "./price-line.ts";
import { operandsBehind } from "./working.ts";

export type { PriceEntry, Prices };

export function pricesOf({ engine, tariff, day, lines, nextAdjustment }: Calculation): Prices {
  return {
    id: tariff.id,
    title: tariff.title,
    date: day,
    next_adjustment: nextAdjustment ?? null,
    ...(engine.assumed.length > 0 && { assumed: engine.assumed }),
    prices: lines.map((line) =>
      priceEntry(tariff, line, line.kind === "amount" ? breakdownOf(engine, line) : undefined),
    ),
  };
}

export function priceEntry(tariff: Tariff, line: PriceLine, breakdown: Breakdown<Figure> | undefined): PriceEntry {
  const amounts = line.kind === "amount" ? line : undefined;
  const operands = operandsBehind(amounts?.working, amounts?.waiver?.working);
  const keyed = operands.map(
    ({ input: { name, day: readOn }, figure }) =>
      [amounts && readOn < amounts.trace.adjustedOn ? `previous(${name})` : name, figure.toString()] as const,
  );
  return {
    id: line.row.id,
    label: rowTitle(tariff, line),
    unit: line.row.unit,
    net: amounts?.net.toString() ?? null,
    gross: amounts?.gross.toString() ?? null,
    vat: amounts?.vat.toString() ?? null,
    text: line.kind === "text" ? line.text : null,
    adjusted_on: amounts?.adjustedOn ?? null,
    regular_net: amounts?.waiver?.regular.toString() ?? null,
    provisional: amounts?.trace.provisional ?? false,
    variables: Object.fromEntries(keyed),
    ...(breakdown && { contains: mapBreakdown(breakdown, String) }),
  };
}
