/** One row of a sheet with all its figures: netto, VAT, brutto, and the worked example behind them. */
import { isScheduled } from "../tariff/schedule.ts";
import { roundingOf, type Row } from "../tariff/tariff.ts";
import { Amount } from "../values/amount.ts";
import type { Day } from "../values/day.ts";
import type { Exact } from "../values/exact.ts";
import type { Rounding } from "../values/rounding.ts";
import type { Context } from "./context.ts";
import { roundBy, roundInSteps } from "./evaluate.ts";
import { Figure, unroundedFigure } from "./figure.ts";
import { netRoundingFromGross } from "./net-price.ts";
import type { NetPrice } from "./trace.ts";
import { otherEnergyUnit } from "./units.ts";
import { vatFactor, vatOn } from "./vat.ts";
import { type Result, type Working, workOut } from "./working.ts";

export interface TextLine {
  readonly kind: "text";
  readonly row: Row;
  readonly text: string;
}

export interface AmountLine {
  readonly kind: "amount";
  readonly row: Row;
  /** The exact values behind the figures. */
  readonly trace: NetPrice;
  /** The adjustment that the price comes from, if the row has a schedule. */
  readonly adjustedOn: Day | undefined;
  readonly net: Figure;
  readonly gross: Figure;
  /** In percent. */
  readonly vat: Figure;
  readonly isVatDue: boolean;
  /** Gross minus net. */
  readonly tax: Figure;
  /** From net to gross, or from a given gross price to net: `from` times, or over, `factor`. */
  readonly vatStep: Result & { readonly direction: "add" | "remove"; readonly from: Figure; readonly factor: Figure };
  /** Present where a formula gives the price. */
  readonly working: Working | undefined;
  /** Present where a waiver or cap changes the price. `working` is absent if it is a plain amount. */
  readonly waiver: { readonly regular: Figure; readonly working: Working | undefined } | undefined;
  /** In ct/kWh if the row is in €/MWh, and the other way round. */
  readonly converted: { readonly unit: string; readonly net: Figure; readonly gross: Figure } | undefined;
}

export type PriceLine = TextLine | AmountLine;

export function priceLine(context: Context, row: Row, day: Day): PriceLine {
  return row.definition.kind === "text"
    ? { kind: "text", row, text: row.definition.text }
    : amountLine(context, row, day);
}

/** `vatDay` is for the same net price under a later rate. */
export function amountLine(context: Context, row: Row, day: Day, vatDay = day): AmountLine {
  return context.once(`line ${row.id} ${day} ${vatDay}`, () => lineOf(context, context.netPrice(row, day), vatDay));
}

function lineOf(context: Context, trace: NetPrice, vatDay: Day): AmountLine {
  const { terms, day, published } = trace;
  const row = published && published.unit !== trace.row.unit ? { ...trace.row, unit: published.unit } : trace.row;
  const { percent, isDue } = vatOn(context, row, vatDay);
  const subject = context.idPrefix + (vatDay === day ? `price:${row.id}@${day}#` : `vat:${row.id}@${day}@${vatDay}#`);
  const figure = (path: string, amount: Amount): Figure => new Figure(subject + path, amount, trace.provisional);

  const factor = vatFactor(percent);
  const grossRounding: Rounding = (isDue && terms.grossRounding) || [{ mode: "half", places: trace.net.places }];
  const isFromExact = isDue && terms.grossFrom === "exact" && !trace.givenGross;
  const grossOf = (net: Exact): Amount => roundBy(net.times(factor), grossRounding);
  const grossOutcome = (net: Exact): string => (isFromExact ? grossOf(net).toString() : "");
  const net = figure("net", trace.net);
  const printedGross = published?.vat.value.equals(percent.value) ? published.gross : undefined;
  const gross = figure(
    "gross",
    printedGross ?? trace.givenGross ?? grossOf(isFromExact ? trace.unrounded : trace.net.value),
  );

  const working = trace.evaluation && workOut(`${subject}formula/`, trace.evaluation, roundingOf(terms), grossOutcome);
  const cap = trace.charged?.expression.kind === "number" ? undefined : trace.charged;
  const waiver = trace.net.value.equals(trace.regular.value)
    ? undefined
    : {
        regular: figure("regular", trace.regular),
        working: cap && workOut(`${subject}charged/`, cap, roundingOf(terms), grossOutcome),
      };

  const step = (direction: "add" | "remove", from: Figure, value: Exact, rounding: Rounding): AmountLine["vatStep"] => {
    const outcome = (each: Exact): string =>
      roundInSteps(each, rounding)
        .map(({ amount }) => amount.toString())
        .join();
    return {
      direction,
      from,
      factor: new Figure(`${subject}vat/factor`, Amount.inFull(factor, 2)),
      unrounded: unroundedFigure(
        `${subject}vat/unrounded`,
        value,
        rounding[0]?.places ?? 2,
        trace.provisional,
        outcome,
      ),
      steps: roundInSteps(value, rounding).map(({ step: each, amount }, index) => ({
        step: each,
        figure: figure(`vat/step${index + 1}`, amount),
      })),
    };
  };
  const taxed = (isFromExact && (waiver ? waiver.working : working)?.unrounded) || net;

  const other = otherEnergyUnit(row.unit);
  const convert = (path: string, { amount }: Figure, by: Exact): Figure =>
    figure(path, Amount.inFull(amount.value.times(by), Math.max(2, by.shifted(-amount.places).placesInFull() ?? 0)));
  return {
    kind: "amount",
    row,
    trace,
    adjustedOn: isScheduled(row) ? trace.adjustedOn : undefined,
    net,
    gross,
    vat: new Figure(`${subject}vat`, percent),
    isVatDue: isDue,
    tax: figure("tax", gross.amount.minus(net.amount)),
    vatStep: trace.givenGross
      ? step("remove", gross, trace.unrounded, netRoundingFromGross(terms, trace.givenGross))
      : step("add", taxed, taxed.amount.value.times(factor), grossRounding),
    working,
    waiver,
    converted: other && {
      unit: other.unit,
      net: convert("converted/net", net, other.factor),
      gross: convert("converted/gross", gross, other.factor),
    },
  };
}
