/** A wage or levy that nobody brought up to date looks like one that did not change. Only a person can tell. */
import { usesOf } from "../../check/inputs.ts";
import type { Side } from "../../diff/side.ts";
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { indexBasedOn, isIndex } from "../../engine/indices.ts";
import { startOf } from "../../engine/variable.ts";
import { entryOn } from "../../tariff/dated.ts";
import { isRelative } from "../../tariff/window.ts";
import type { Amount } from "../../values/amount.ts";
import type { Day } from "../../values/day.ts";
import type { Span } from "../../values/diagnostic.ts";

export interface StayedValue {
  /** A variable's name or a price's id. */
  readonly name: string;
  readonly label: string;
  readonly value: Amount;
  readonly unit: string;
  /** Absent if the value has no date. */
  readonly since: Day | undefined;
  readonly span: Span;
}

/** The values that hold until someone enters the next, and that the last sheet had too. */
export function stayedValues(
  calculation: Calculation,
  last: { readonly date: Day; readonly side: Side | undefined } | undefined,
): StayedValue[] {
  const earlier = last?.side?.kind === "text" ? undefined : last?.side?.calculation;
  const before = earlier ? openEndedValues(earlier) : [];
  const stayed = openEndedValues(calculation).filter(({ name, value, since }) => {
    const isOld = since === undefined || (last ? since <= last.date : since < calculation.day);
    // A clause may read a value months before its day, so an old date alone does not show that it was used.
    const known = before.filter((each) => each.name === name);
    return isOld && (known.length === 0 || known.some((each) => each.value.value.equals(value.value)));
  });
  return [...new Map(stayed.map((each) => [`${each.name} ${each.value.toString()}`, each])).values()];
}

const openEndedValues = (calculation: Calculation): StayedValue[] => [
  ...variablesOf(calculation),
  ...amountsOf(calculation),
];

function variablesOf(calculation: Calculation): StayedValue[] {
  const { tariff } = calculation;
  return usesOf(calculation).flatMap(({ row, variable, input: { origin } }) => {
    const { name, label = name, unit = "", inForce } = variable;
    if (origin.kind === "inForce" && inForce && isRelative(inForce.day)) {
      const { observation } = origin.sample;
      return { name, label, unit, value: observation.amount, since: startOf(observation), span: observation.span };
    }
    // Base values and weights are terms of the contract, and rightly stay.
    if (origin.kind !== "given" || origin.entry.period || name === row.base || indexBasedOn(tariff, row, name))
      return [];
    const { value, from, span } = origin.entry;
    return from || variable.role || isIndex(tariff, row, variable)
      ? { name, label, unit, value, since: from, span }
      : [];
  });
}

function amountsOf({ lines, day }: Calculation): StayedValue[] {
  return amountLinesOf(lines).flatMap(({ row: { id, label, unit, kind, definition } }) => {
    const entry = "amount" in definition ? entryOn(definition.amount, day) : undefined;
    if (!entry || entry.period || !(entry.from ?? kind)) return [];
    return { name: id, label, unit, value: entry.value, since: entry.from, span: entry.span };
  });
}
