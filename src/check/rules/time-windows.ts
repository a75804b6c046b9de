/** At each time of day, exactly one rate must hold. */
import { type TimedRate, timedRates } from "../../engine/timed-rates.ts";
import { overlap } from "../../tariff/times.ts";
import type { Flaw, Subject } from "../rule.ts";

export function timeWindows({ calculation: { lines, day } }: Subject): Flaw[] {
  return timedRates(lines, day).flatMap((rates) => [...overlaps(rates), ...withoutWindows(rates)]);
}

/** A price may have several rows for one register, as for tiers, and these share their times. */
const rateOf = ({ line: { row } }: TimedRate): string =>
  (row.billing?.billed?.startsWith("kWh_") && row.billing.billed) || row.id;

function overlaps(rates: readonly TimedRate[]): Flaw[] {
  const all = rates.flatMap((rate) => rate.windows.map((window) => ({ rate, window })));
  return all.flatMap(({ rate, window }, at) => {
    const rival = all
      .slice(0, at)
      .filter((other) => rateOf(other.rate) !== rateOf(rate) && overlap(window, other.window))
      .find((other) => other.rate.quarters.some((each) => rate.quarters.includes(each)));
    if (!rival) return [];
    const [one, other] = [rate.line.row.id, rival.rate.line.row.id];
    return {
      span: window.span,
      related: [rival.window.span],
      message: {
        de: `Die Zeitfenster von ${one} und ${other} überschneiden sich.`,
        en: `The time windows of ${one} and ${other} overlap.`,
      },
      hint: { de: "Berichtigen Sie „times“ oder „quarters“.", en: 'Correct "times" or "quarters".' },
    };
  });
}

/** Only one rate can be that of all other times. */
function withoutWindows(rates: readonly TimedRate[]): Flaw[] {
  const open = rates.filter(({ windows }) => windows.length === 0);
  const rest = open.find((rate) => rateOf(rate) === "kWh_ST") ?? open.find(({ line }) => !line.row.times);
  return open
    .filter((rate) => !rest || rateOf(rate) !== rateOf(rest))
    .map(({ line: { row } }) => ({
      // A tariff that has no windows at all may have them in the words of its template.
      ...(rates.every(({ line }) => !line.row.times) && { severity: "warning" }),
      span: row.times?.span ?? row.span,
      message: { de: `${row.id} hat an diesem Tag kein Zeitfenster.`, en: `${row.id} has no time window on this day.` },
      hint: { de: "Nennen Sie es, etwa „times: 17:00-19:45“.", en: 'State it, as in "times: 17:00-19:45".' },
    }));
}
