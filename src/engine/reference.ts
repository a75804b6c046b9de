/** What a name in a formula is worth: a variable, or another price, now or at the adjustment before. */
import type { Reference } from "../formula/expression.ts";
import { adjustmentBefore, lastAdjustment } from "../tariff/schedule.ts";
import { isEndlessChain, meaningOf } from "../tariff/scope.ts";
import { isInForce, type Published, type Row } from "../tariff/tariff.ts";
import type { Day } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import type { Context, Moment } from "./context.ts";
import { priceAsInput } from "./net-price.ts";
import * as problems from "./problems.ts";
import { publishedAmounts } from "./published.ts";
import type { Input, NetPrice } from "./trace.ts";

export function readReference(context: Context, reference: Reference, moment: Moment): Input {
  const { name, previous, span } = reference;
  const meaning = meaningOf(context.tariff, moment.row, name) ?? fail(problems.noValue(name), span);
  const day = previous ? dayBefore(context, reference, moment) : moment.day;
  if (meaning.kind === "variable") return context.variable(meaning.variable, { ...moment, day });
  const { row } = meaning;
  const archived = day < moment.seriesDay && isInForce(row, day) && publishedAmounts(context, "price", row, day);
  if (archived) {
    const net = row.continuesFrom === "formula" ? archived.regular : archived.net;
    return asPublished(name, row, day, { net, span: { file: archived.sheet.file } });
  }
  if (previous && row === moment.row && !hasBegun(context, row, day))
    fail(problems.chainNotBegun(row.id, moment.day), span);
  const compute = (): NetPrice =>
    isInForce(row, day) ? context.netPrice(row, day) : fail(problems.notInForce(row, day), span, row.span);
  return day < moment.seriesDay ? earlierPrice(context, name, row, day, compute) : priceAsInput(name, compute());
}

function dayBefore({ ledger }: Context, { name, span }: Reference, { row, day }: Moment): Day {
  const before = (row && adjustmentBefore(row, day)) ?? fail(problems.noAdjustmentBefore(name, day), span);
  // The date of an earlier formula can be what makes that day an adjustment day.
  if (row?.definition.kind === "formula") ledger.read(row.definition.formula, before);
  return before;
}

/** Without this, a chain that begins with a later published price would be followed back through the centuries. */
function hasBegun({ tariff }: Context, row: Row, day: Day): boolean {
  return (
    row.since !== undefined || [...row.published.keys()].some((each) => each <= day) || !isEndlessChain(tariff, row)
  );
}

/** For the years before the archive, `published` keeps a revised index from rewriting a chain. */
function earlierPrice({ ledger }: Context, name: string, row: Row, day: Day, compute: () => NetPrice): Input {
  if (row.continuesFrom === "formula" && ledger.read(row.charged, day)?.value) {
    // The published price is the charged one, which this chain does not build on.
    const price = compute();
    if (!price.regular.value.equals(price.net.value)) return priceAsInput(name, { ...price, net: price.regular });
  }
  const published = row.published.get(lastAdjustment(row, day) ?? day);
  if (!published) return priceAsInput(name, compute());
  ledger.definitions.add(row).add(published);
  return asPublished(name, row, day, published);
}

function asPublished(name: string, row: Row, day: Day, published: Published): Input {
  return {
    ...priceAsInput(name, { row, day, net: published.net, provisional: false }),
    origin: { kind: "price", row, published },
  };
}
