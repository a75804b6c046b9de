/** Values that were typed into the page, changed there, or cleared. */
import { periodOfTime, readTime } from "../../series/time.ts";
import { periodInWords } from "../../values/calendar-words.ts";
import { type Diagnostic, error, InputError, mapAll, type Problem, Report } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import { notANumber, readNumeral } from "../../values/numerals.ts";
import { firstDay } from "../../values/period.ts";
import { place } from "./place.ts";
import type { Plan } from "./plan.ts";
import * as problems from "./problems.ts";
import type { Intake } from "./intake.ts";
import { type Change, placeKey, type Slot, takesUnitOf, valueFor } from "./slots.ts";

export interface TypedValue {
  /** The key of a slot. */
  readonly slot: string;
  readonly period: string;
  /** `null` removes the value. */
  readonly value: string | null;
}

/** Says which field to mark: `entry` is a position among the typed values. */
export interface FieldFault extends Diagnostic {
  readonly field?: { readonly entry: number; readonly part: "period" | "value" };
}

/** Passes over the values of other slots than these. */
export async function takeTyped(start: Plan, slots: readonly Slot[], typed: readonly TypedValue[]): Promise<Intake> {
  const seen = new Set<string>();
  const entries = mapAll(typed, ({ slot: key, ...texts }, entry) => {
    const slot = slots.find((each) => each.key === key);
    if (!slot) return [];
    const refuse = (part: "period" | "value", problem: Problem): never => {
      const fault: FieldFault = { ...error(problem), field: { entry, part } };
      throw new InputError([fault]);
    };
    const time = readTime(texts.period.trim(), "any");
    const period = (time && periodOfTime(time)) ?? refuse("period", problems.notAPeriod(slot.label, texts.period));
    const [known, usual = period] = [valueFor(slot, period), slot.values.at(-1)?.period];
    if (!known && !takesUnitOf(slot, period)) refuse("period", problems.otherUnit(slot.label, period, usual));
    const id = `${key} ${slot.index?.isInForce ? firstDay(period) : (known?.period ?? period)}`;
    if (seen.has(id)) refuse("period", problems.typedTwice(slot.label, period));
    seen.add(id);
    if (texts.value === null) return { entry, slot, period, known, amount: undefined };

    const numeral = readNumeral(texts.value, "unknown");
    if (numeral.kind === "amount") return { entry, slot, period, known, amount: numeral.amount };
    const { message, ...rest } = (numeral.kind === "ambiguous" ? problems.unclearNumber : notANumber)(
      texts.value.trim(),
    );
    const named = (language: "de" | "en"): string =>
      `${slot.label}, ${periodInWords(period, language)}: ${message[language]}`;
    return refuse("value", { ...rest, message: { de: named("de"), en: named("en") } });
  }).flat();

  let plan = start;
  const bySlot = groupBy(entries.filter(changesAnything), ({ slot }) => slot.key);
  for (const changes of bySlot) {
    const report = new Report();
    const placed = await place(plan, changes[0].slot, changes).catch(report.absorb);
    const atField = (fault: Diagnostic): FieldFault => {
      const cause = changes.find(({ known }) => known && fault.span && placeKey(known.span) === placeKey(fault.span));
      return { ...fault, field: { entry: (cause ?? changes[0]).entry, part: "value" } };
    };
    if (!placed) throw new InputError(report.diagnostics.map(atField));
    plan = placed;
  }
  return { plan, series: bySlot.map((changes) => ({ label: changes[0].slot.label, isUsed: true, changes })) };
}

const changesAnything = ({ amount, known }: Change): boolean => amount?.toString() !== known?.amount.toString();
