/** A waiver lowers a price, and is given for a price that is known: it must not slip into the next adjustment. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { entryOn } from "../../tariff/dated.ts";
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import { type Flaw, spareEngine, type Subject } from "../rule.ts";

/** A plain amount above the formula's result is `charged-above`. A formula may be an agreed floor. */
export function chargedFloor({ calculation: { lines, day } }: Subject): Flaw[] {
  return amountLinesOf(lines).flatMap(({ row, trace: { charged, net, regular } }) => {
    if (!charged || charged.expression.kind === "number" || net.value.compare(regular.value) <= 0) return [];
    const [more, less] = [net.toGerman(), regular.toGerman()];
    return {
      span: ((row.charged && entryOn(row.charged, day)) ?? row).span,
      message: {
        de: `Die Formel unter „charged“ hebt ${row.id} von ${less} auf ${more} an.`,
        en: `The formula under "charged" raises ${row.id} from ${less} to ${more}.`,
      },
      hint: {
        de: `Eine Obergrenze schreibt sich mit „min“, nicht mit „max“.`,
        en: `A cap is written with "min", not with "max".`,
      },
    };
  });
}

export function chargedOutlived({ calculation }: Subject): Flaw[] {
  const { lines, day } = calculation;
  return amountLinesOf(lines).flatMap((line): Flaw[] => {
    const { row, trace, adjustedOn } = line;
    const entry = row.charged && entryOn(row.charged, day);
    const next = entry && row.charged?.entries[row.charged.entries.indexOf(entry) + 1];
    // A period says how long it holds, and so does a later `none`.
    if (!entry || !trace.charged || entry.period || next?.value === null) return [];
    if (!isOutlived(calculation, line, entry.from)) return [];
    const [since, amount] = [adjustedOn ?? day, trace.net.toGerman()];
    const date = shortDay(since);
    return [
      {
        span: entry.span,
        message: {
          de: `Der Betrag ${amount} unter „charged“ ist nicht für die Anpassung von ${row.id} zum ${date} bestätigt; ohne ihn gilt ${trace.regular.toGerman()}.`,
          en: `The amount ${amount} under "charged" is not confirmed for the adjustment of ${row.id} on ${since}; without it, the price is ${trace.regular.toGerman()}.`,
        },
        hint: {
          de: `Schreiben Sie unter „charged“ entweder „${date}: ${amount}“, wenn er gelten soll, oder „${date}: none“.`,
          en: `Under "charged", write "${date}: ${amount}" if it is to hold, or else "${date}: none".`,
        },
      },
    ];
  });
}

function isOutlived(calculation: Calculation, { row, trace, adjustedOn }: AmountLine, from: Day | undefined): boolean {
  // A cap or a rebate follows the price, and is meant to last. A variable with a fixed amount counts as a plain amount.
  const dates = [...(trace.charged?.inputs.values() ?? [])].map(({ origin }) =>
    origin.kind === "given" && !origin.entry.period ? (origin.entry.from ?? "") : undefined,
  );
  if (dates.includes(undefined)) return false;
  if (adjustedOn) return [from, ...dates].every((each = "") => each < adjustedOn);
  // Without adjustment days, a price is adjusted whenever it changes.
  const then = from && new Report().attempt(() => spareEngine(calculation).netPrice(row, from));
  return then ? !then.regular.value.equals(trace.regular.value) : false;
}
