/** A price that uses another takes it as of its own adjustment day, so the sheet can show two values for that other price. */
import { amountLinesOf } from "../../engine/calculation.ts";
import { inputsBehind } from "../../engine/trace.ts";
import { isScheduled } from "../../tariff/schedule.ts";
import type { Row } from "../../tariff/tariff.ts";
import type { Flaw, Subject } from "../rule.ts";

export function laggingPrice({ calculation }: Subject): Flaw[] {
  const lines = amountLinesOf(calculation.lines);
  const today = new Map(lines.map(({ row, trace }) => [row, trace.net.value]));
  return lines.flatMap(({ row, trace }) =>
    inputsBehind(trace.evaluation).flatMap(({ origin, day, value }) => {
      if (!isScheduled(row) || origin.kind !== "price" || day !== trace.adjustedOn) return [];
      const other = origin.row;
      const matchesToday = today.get(other)?.equals(value);
      if (timesAYear(other) <= timesAYear(row) && matchesToday) return [];
      return {
        ...(matchesToday && { severity: "warning" }),
        span: row.definition.kind === "formula" ? row.definition.formula.span : row.span,
        related: [other.span],
        message: {
          de: `${row.priceId} rechnet mit ${other.id}, das sich auch zwischen den Anpassungen von ${row.priceId} ändert. Dann passen die beiden Preise nicht zusammen.`,
          en: `${row.priceId} uses ${other.id}, which also changes between the adjustments of ${row.priceId}. The two prices then do not match.`,
        },
        hint: {
          de: `Passen Sie ${row.priceId} an denselben Tagen an („adjust“), wenn es ${other.id} sofort folgen soll.`,
          en: `Adjust ${row.priceId} on the same days ("adjust") if it is to follow ${other.id} at once.`,
        },
      };
    }),
  );
}

function timesAYear({ schedule, definition }: Row): number {
  if (definition.kind !== "formula" || !schedule) return 0;
  return schedule === "daily" ? Infinity : schedule.recurring.length;
}
