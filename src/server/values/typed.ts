/** Values typed into the page. */
import { isLeap } from "../../series/leap.ts";
import { periodOfTime, readTime } from "../../series/time.ts";
import { fail, mapAll, type Report, warning } from "../../values/diagnostic.ts";
import { notANumber, readNumeral } from "../../values/numerals.ts";
import { firstDay, unitOf } from "../../values/period.ts";
import { BAD_REQUEST } from "../problems.ts";
import { isFor, placeInSeries, placeInTariff, type Value } from "./place.ts";
import type { Plan } from "./plan.ts";
import * as problems from "./problems.ts";
import type { Intake, RecognisedValue } from "./intake.ts";
import type { Slot } from "./slots.ts";

export interface TypedValue {
  /** The key of a slot. */
  readonly slot: string;
  readonly period: string;
  readonly value: string;
}

export async function takeTyped(
  start: Plan,
  slots: readonly Slot[],
  typed: readonly TypedValue[],
  report: Report,
): Promise<Intake> {
  const entries = mapAll(typed, (each) => {
    const slot = slots.find(({ key }) => key === each.slot) ?? fail(BAD_REQUEST);
    return { slot, value: readValue(slot, each) };
  });
  let plan = start;
  const recognised = new Map<Slot, RecognisedValue[]>();
  for (const { slot, value } of entries) {
    const { period, amount } = value;
    const earlier = recognised.get(slot) ?? [];
    if (earlier.some((each) => each.period === period)) fail(problems.typedTwice(slot.label, period));
    const known = slot.values.find((each) => isFor(each, period));
    if (known?.amount.toString() === amount.toString()) continue;
    plan = "query" in slot ? await placeInSeries(plan, slot, value) : placeInTariff(plan, slot, value);
    recognised.set(slot, [...earlier, { period, before: known?.amount.toString(), after: amount.toString() }]);
    const neighbour = known ?? slot.values.findLast((each) => firstDay(each.period) < firstDay(period));
    if (neighbour && isLeap(neighbour.amount, amount)) report.add(warning(problems.leap(slot.label, neighbour, value)));
  }
  return { plan, series: [...recognised].map(([{ label }, values]) => ({ label, isUsed: true, values })) };
}

function readValue(slot: Slot, typed: TypedValue): Value {
  const time = readTime(typed.period.trim(), "any");
  const period = (time && periodOfTime(time)) ?? fail(problems.notAPeriod(typed.period));
  // A month among quarters, or among days, would silently change what the mean is taken over.
  const usual = slot.values.at(-1)?.period;
  const takesAny = usual === undefined || ("query" in slot && slot.isInForce);
  const fits = [...slot.values.map((each) => each.period), ...(takesAny ? [period] : [])]
    .map(unitOf)
    .includes(unitOf(period));
  if (usual && !fits) fail(problems.otherUnit(slot.label, period, usual));
  const numeral = readNumeral(typed.value, "unknown");
  if (numeral.kind === "amount") return { period, amount: numeral.amount };
  return fail(numeral.kind === "ambiguous" ? problems.unclearNumber(typed.value.trim()) : notANumber(typed.value));
}
