/** A price cannot be announced on time if its window ends after the values can have been published. */
import { parseUnit } from "../../engine/units.ts";
import { entryOn } from "../../tariff/dated.ts";
import { isScheduled } from "../../tariff/schedule.ts";
import { isRelative } from "../../tariff/window.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { addDays } from "../../values/day.ts";
import { lastDay, unitOf } from "../../values/period.ts";
import { usesOf } from "../inputs.ts";
import { allowing, type Flaw, type Subject } from "../rule.ts";

/** The quickest official indices come out about ten days after their month. */
const DAYS_TO_PUBLISH = 10;

export function lateWindow({ calculation }: Subject): Flaw[] {
  return usesOf(calculation).flatMap(({ row, variable, input: { origin, day } }) => {
    const window = variable.window && entryOn(variable.window, day);
    if (origin.kind !== "mean" || !window || !isRelative(window.value.last) || !isScheduled(row)) return [];
    const isMoney = parseUnit(variable.unit ?? "").currency !== undefined;
    // A CO₂ price or a levy is set in advance, and an exchange price is known on its day.
    if (origin.samples.length === 1 && (isMoney || row.kind)) return [];
    const isKnownAtOnce = isMoney || origin.samples.some(({ period }) => unitOf(period) === "day");
    const end = lastDay(origin.stretch.last);
    if (addDays(end, isKnownAtOnce ? 0 : DAYS_TO_PUBLISH) < day) return [];
    return {
      // A window that is over by then delays the sheet. One that is not has most likely the wrong year.
      ...(end < day && { severity: "warning" }),
      span: window.span,
      message: {
        de: `Der Zeitraum von ${variable.name} endet am ${shortDay(end)}; zur Anpassung am ${shortDay(day)} können seine Werte nicht alle veröffentlicht sein.`,
        en: `The window of ${variable.name} ends on ${end}; its values cannot all be out by the adjustment on ${day}.`,
      },
      hint: allowing({
        lead: "Prüfen Sie den Zeitraum; x ist das Jahr der Anpassung. Wird nachträglich abgerechnet",
        comment: "„# allow late-window: Grund“ daneben",
        en: 'Check the window; x is the adjustment\'s year. If the price is settled afterwards, write "# allow late-window: reason" beside it.',
      }),
    };
  });
}
