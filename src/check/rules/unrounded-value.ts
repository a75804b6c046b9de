/** A typed value counts as typed. Where its `round` would shorten it, nobody can tell which of the two is meant. */
import { roundBy } from "../../engine/evaluate.ts";
import { usesOf } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

export function unroundedValue({ calculation }: Subject): Flaw[] {
  return usesOf(calculation).flatMap(({ variable: { name, rounding, series }, input: { origin, value } }) => {
    const rounded = rounding && !series && roundBy(value, rounding);
    if (origin.kind !== "given" || !rounded || rounded.value.equals(value)) return [];
    const [typed, short] = [origin.entry.value.toGerman(), rounded.toGerman()];
    return {
      span: origin.entry.span,
      message: {
        de: `${name} geht mit ${typed} in den Preis ein, obwohl „round“ ${short} ergäbe.`,
        en: `${name} enters the price as ${typed}, although "round" would give ${short}.`,
      },
      hint: {
        de: "Tragen Sie den Wert so ein, wie er gelten soll, und entfernen Sie „round“.",
        en: 'Type the value as it is to count, and remove "round".',
      },
    };
  });
}
