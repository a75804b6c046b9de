/** The net price of one row on one day: as published, by formula or fixed, and then a waiver or cap. */
import { canonicalName } from "../formula/names.ts";
import { lastAdjustment } from "../tariff/schedule.ts";
import { referencesBehind } from "../tariff/scope.ts";
import { roundingOf, type Row } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import { fail } from "../values/diagnostic.ts";
import { extended } from "../values/extended.ts";
import type { Rounding } from "../values/rounding.ts";
import type { Context } from "./context.ts";
import { roundBy } from "./evaluate.ts";
import { lookBack } from "./look-back.ts";
import { entryOrCarried } from "./lookup.ts";
import * as problems from "./problems.ts";
import { publishedAmounts, publishedPrice } from "./published.ts";
import type { Input, NetPrice } from "./trace.ts";
import { vatFactor, vatOn } from "./vat.ts";

type Regular = Pick<NetPrice, "origin" | "evaluation" | "givenGross" | "unrounded" | "net" | "provisional">;

const CENTS = 2;

export function computeNetPrice(context: Context, row: Row, day: Day): NetPrice {
  context.ledger.definitions.add(row);
  const whole = publishedAmounts(context, "price", row, day);
  const amounts = whole ?? publishedAmounts(context, "regular", row, day);
  if (!amounts) return fromFiles(context, row, day);
  const published = publishedPrice(context, row, day, amounts);
  const price = whole ? published : withWaiver(context, withoutWaiver(published));
  if (price.origin !== "stated") return price;
  // Where today's files give the very same price, they can supply the working that the sheet left out.
  const same = lookBack(context, (each) => {
    const computed = fromFiles(each, row, day);
    return computed.net.value.equals(price.net.value) ? computed : undefined;
  });
  return same ? { ...same, ...(price.published && { published: price.published }) } : price;
}

function fromFiles(context: Context, row: Row, day: Day): NetPrice {
  const adjustedOn = lastAdjustment(row, day) ?? fail(problems.neverAdjusted(row.id, day), row.span);
  const regular = regularPrice(context, row, day, adjustedOn);
  return withWaiver(context, extended(regular, { row, terms: row, day, adjustedOn, regular: regular.net }));
}

function withoutWaiver({ charged: _ended, published: _otherGross, ...price }: NetPrice): NetPrice {
  const { net, regular, evaluation, terms } = price;
  if (net.value.equals(regular.value)) return price;
  return { ...price, net: regular, unrounded: (terms.basis === "net" && evaluation ? evaluation : regular).value };
}

function withWaiver(context: Context, price: NetPrice): NetPrice {
  const { row, day, adjustedOn, regular } = price;
  const waiver = context.ledger.read(row.charged, day)?.value;
  if (!waiver || (context.assumptions && waiver.kind === "number")) return price;
  // A limit on each rise has nothing to look back on while the starting price holds.
  if (price.origin === "start" && referencesBehind(context.tariff, row, [waiver]).some(({ previous }) => previous))
    return price;

  const ownNames = [row.id, row.priceId].map(canonicalName);
  const moment = { row, day: adjustedOn, seriesDay: adjustedOn };
  const charged = context.formula(waiver, moment, (name) =>
    ownNames.includes(name) ? priceAsInput(name, price) : undefined,
  );
  const net =
    waiver.kind === "number" && !waiver.percent
      ? waiver.amount.padded(regular.places)
      : roundBy(charged.value, roundingOf(row));
  const provisional = price.provisional || charged.provisional;
  // A cap that is not reached must not round a price that was typed with more places.
  if ([net, charged].some(({ value }) => value.equals(regular.value))) return { ...price, charged, provisional };
  const { givenGross: _superseded, ...waived } = price;
  return { ...waived, charged, net, unrounded: charged.value, provisional };
}

function regularPrice(context: Context, row: Row, day: Day, adjustedOn: Day): Regular {
  const { definition } = row;
  if (definition.kind === "text") return fail(problems.hasNoAmount(row.id), row.span);
  const fromGross = (gross: Amount) => {
    const unrounded = gross.value.dividedBy(vatFactor(vatOn(context, row, day).percent));
    return { givenGross: gross, unrounded, net: roundBy(unrounded, netRoundingFromGross(row, gross)) };
  };

  if (definition.kind !== "formula") {
    const { entry, carried } = entryOrCarried(context, row.id, definition.amount, day);
    const amount = entry.value.padded(CENTS);
    return {
      origin: definition.kind,
      provisional: carried,
      ...(definition.kind === "gross" ? fromGross(amount) : { unrounded: amount.value, net: amount }),
    };
  }
  if (row.start && adjustedOn === row.since && !context.assumptions) {
    return {
      origin: "start",
      provisional: false,
      unrounded: row.start.value,
      net: row.start.padded(roundingOf(row).at(-1)?.places ?? CENTS),
    };
  }
  const { entry, carried } = entryOrCarried(context, row.id, definition.formula, adjustedOn);
  const evaluation = context.formula(entry.value, { row, day: adjustedOn, seriesDay: adjustedOn });
  const result = roundBy(evaluation.value, roundingOf(row));
  const provisional = carried || evaluation.provisional;
  return {
    origin: "formula",
    evaluation,
    provisional,
    ...(row.basis === "gross" ? fromGross(result) : { unrounded: evaluation.value, net: result }),
  };
}

/** Under a formula, `round` applies to the gross result. Under a fixed gross price, it applies to the net price. */
export function netRoundingFromGross(row: Row, gross: Amount): Rounding {
  return (row.definition.kind === "gross" && row.rounding) || [{ mode: "half", places: Math.max(gross.places, CENTS) }];
}

export function priceAsInput(
  name: string,
  { row, day, net, provisional }: Pick<NetPrice, "row" | "day" | "net" | "provisional">,
): Input {
  return {
    name,
    day,
    origin: { kind: "price", row },
    unrounded: net.value,
    rounding: [],
    value: net.value,
    amount: net,
    provisional,
  };
}
