/** Each customer must find exactly one row: by the labels on the sheet, and by the limits that the yearly cost uses. */
import { limitSpan, spanOf } from "../../engine/cost/billed-row.ts";
import { billingFaults } from "../../engine/cost/faults.ts";
import { leftOutRows } from "../../engine/cost/left-out.ts";
import { hasBilling } from "../../engine/yearly-cost.ts";
import { limitOf } from "../../tariff/billing.ts";
import { isInForce, type Row } from "../../tariff/tariff.ts";
import { Amount } from "../../values/amount.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import { type LabelRange, labelRange, type Limit } from "../label-range.ts";
import type { Flaw, Subject } from "../rule.ts";

type Tier = LabelRange & { readonly row: Row };

/** Meters come in sizes, with nothing in between. */
const METER_SIZE = /m[³3]\/h|\b(?:Q[np3]|DN)\b/i;

export function tiers(subject: Subject): Flaw[] {
  const { tariff, day } = subject.calculation;
  const rows = [...tariff.rows.values()].filter((row) => isInForce(row, day));
  const inLabels = groupBy(rows, ({ priceId, heading, billing }) => [priceId, heading, billing?.groups].join()).flatMap(
    (group) => {
      const all = group.flatMap((row): Tier[] => {
        const range = labelRange(row.label);
        return range ? [{ ...range, row }] : [];
      });
      const isOneLadder = all.length === group.length || group.some(({ billing }) => limitOf(billing));
      const ladders = groupBy(all, ({ words }) => isOneLadder || words);
      // A row without a range, such as "jedes weitere kW", takes up what lies between its neighbours.
      const isBridged = ({ row }: Tier): boolean => {
        const before = group[group.indexOf(row) - 1];
        return before !== undefined && !all.some((tier) => tier.row === before);
      };
      return [
        ...ladders.flatMap((ladder) =>
          ladder.flatMap((tier, index) => (isBridged(tier) ? [] : (seam(ladder[index - 1], tier) ?? []))),
        ),
        ...all.flatMap((tier) => againstLimit(tier) ?? []),
        ...group.flatMap((row, at) => againstSockel(row, group[at - 1], group) ?? []),
      ];
    },
  );
  return [...faultsOfBilling(subject, true), ...inLabels];
}

/** The other things that keep `cost` from giving a result. */
export const billing = (subject: Subject): Flaw[] => faultsOfBilling(subject, false);

/** Also where the pages show no yearly cost, since the HTML page's calculator does. */
export function notBilled({ calculation }: Subject): Flaw[] {
  const { tariff, day } = calculation;
  const forgotten = hasBilling(calculation) ? leftOutRows(tariff, day) : [];
  return forgotten.map(({ span = { file: tariff.file }, message, hint }) => ({ span, message, hint }));
}

function faultsOfBilling({ calculation: { tariff, day } }: Subject, ofTiers: boolean): Flaw[] {
  return billingFaults(tariff, day)
    .filter(({ code }) => (code === "tiers") === ofTiers)
    .map(({ span = { file: tariff.file }, related = [], message, hint }) => ({ span, related, message, hint }));
}

function seam(below: Tier | undefined, above: Tier): Flaw | undefined {
  if (!below?.upper || !above.lower || (below.unit && above.unit && below.unit !== above.unit)) return undefined;
  // A range that starts no higher than the one before opens another ladder.
  if (above.lower.amount.value.compare(below.lower?.amount.value ?? Exact.ONE) <= 0) return undefined;
  const fit = fitOf(below.upper, above.lower);
  if (fit === "tight" || (fit === "gap" && METER_SIZE.test(above.row.label))) return undefined;
  const [first, second] = [below.row.label, above.row.label];
  const limit = below.upper.amount.toGerman();
  const start = `${below.upper.isIncluded ? "über" : "ab"} ${limit}`;
  // "bis 30 kW" before "ab 30 kW" is loose wording, but neither limit is mistyped.
  const isLoose = above.lower.amount.value.minus(below.upper.amount.value).abs().compare(Exact.ONE) <= 0;
  return {
    ...(isLoose && { severity: "warning" }),
    span: above.row.span,
    related: [below.row.span],
    message:
      fit === "gap"
        ? {
            de: `Zwischen „${first}“ und „${second}“ bleibt eine Lücke.`,
            en: `There is a gap between "${first}" and "${second}".`,
          }
        : { de: `„${first}“ und „${second}“ überschneiden sich.`, en: `"${first}" and "${second}" overlap.` },
    hint: {
      de: `Berichtigen Sie eine der Grenzen; „${start}“ schließt genau an.`,
      en: `Correct one of the limits; "${start}" follows on exactly.`,
    },
  };
}

function fitOf(end: Limit, start: Limit): "tight" | "gap" | "overlap" {
  const distance = start.amount.value.minus(end.amount.value);
  if (distance.isNegative()) return "overlap";
  if (distance.isZero()) return end.isIncluded !== start.isIncluded ? "tight" : end.isIncluded ? "overlap" : "gap";
  // Quantities are read to the places of their limits, so 6.001 follows 6.000.
  const steps = [end, start].map(({ amount }) => Exact.ONE.shifted(-amount.places));
  return end.isIncluded && start.isIncluded && steps.some((step) => step.equals(distance)) ? "tight" : "gap";
}

function againstLimit({ row, upper, unit }: Tier): Flaw | undefined {
  const limit = limitOf(row.billing);
  if (!limit || !upper) return undefined;
  const places = (unit.includes("MW") ? 3 : 0) + (unit.startsWith("Mio") ? 6 : 0);
  const isIncluded = !row.billing?.below;
  const labelled = { ...upper, amount: Amount.inFull(upper.amount.value.shifted(places)) };
  const isSame = labelled.amount.value.equals(limit.value);
  // "bis 2.499" ends where `below: 2500` does.
  const [included, excluded] = isIncluded ? [limit, labelled.amount] : [labelled.amount, limit];
  const isOneStep = fitOf({ amount: included, isIncluded: true }, { amount: excluded, isIncluded: true }) === "tight";
  if (upper.isIncluded === isIncluded ? isSame : isOneStep) return undefined;
  const [de, en] = isIncluded ? ["bis", "up to"] : ["bis unter", "below"];
  return {
    // As between two labels, this is loose wording and no mistyped limit. Hours of use often hit theirs exactly.
    ...(isSame && row.billing?.by !== "hours" && { severity: "warning" }),
    span: limitSpan(row),
    related: [row.span],
    message: {
      de: `Die Zeile heißt „${row.label}“, wird aber ${de} ${limit.toGerman()} abgerechnet.`,
      en: `The row is labelled "${row.label}", but is billed ${en} ${limit.toGerman()}.`,
    },
    hint: {
      de: "Berichtigen Sie „label“ oder die Grenze: „up_to“ schließt sie ein, „below“ nicht.",
      en: 'Correct "label" or the limit: "up_to" includes it, and "below" does not.',
    },
  };
}

/** A Sockelbetrag pays for the zones below its own. An allowance that all rows share is something else. */
function againstSockel(row: Row, before: Row | undefined, ladder: readonly Row[]): Flaw | undefined {
  const aboveOf = ({ billing }: Row): Amount => billing?.quantityAbove ?? Amount.of("0");
  const [start, above, { billing }] = [limitOf(before?.billing), aboveOf(row), row];
  if (
    !start ||
    billing?.tiers !== "bands" ||
    row.definition.kind === "text" ||
    (billing.by ?? billing.billed) !== billing.billed
  )
    return undefined;
  if (above.value.equals(start.value) || ladder.every((each) => aboveOf(each).value.equals(above.value)))
    return undefined;
  return {
    span: spanOf(row, "quantity_above"),
    message: {
      de: `${row.id} beginnt über ${start.toGerman()}, berechnet aber die Menge über ${above.toGerman()}.`,
      en: `${row.id} starts above ${start.toGerman()}, but bills the quantity above ${above.toGerman()}.`,
    },
    hint: {
      de: "Geben Sie unter „quantity_above“ die Menge an, die der Sockelbetrag dieser Zone abgilt.",
      en: 'Give the quantity that this zone\'s Sockelbetrag pays for under "quantity_above".',
    },
  };
}
