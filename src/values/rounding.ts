/** The one place where a number loses digits. No statute prescribes a rule, so the rule is always the tariff's data. */
import { Amount } from "./amount.ts";
import { Exact } from "./exact.ts";

/** `half` is half away from zero (kaufmännisch); `down` and `up` go towards and away from zero. */
export type RoundingMode = "half" | "down" | "up" | "even";

export interface RoundingStep {
  readonly mode: RoundingMode;
  readonly places: number;
}

/** One or more steps, applied in order. */
export type Rounding = readonly RoundingStep[];

export const MAX_PLACES = 20;

const HALF = Exact.of("0.5");

export function round(value: Exact, { mode, places }: RoundingStep): Amount {
  if (value.fitsIn(places)) return Amount.withPlaces(value, places);
  const { units, againstHalf } = value.inUnitsOf(places);
  const magnitude = goesUp(mode, units, againstHalf) ? units.plus(Exact.ONE) : units;
  return Amount.withPlaces((value.isNegative() ? magnitude.negated() : magnitude).shifted(-places), places);
}

export function roundHalf(value: Exact, places: number): Amount {
  return round(value, { mode: "half", places });
}

/** For a value that has a rest. */
function goesUp(mode: RoundingMode, below: Exact, againstHalf: number): boolean {
  switch (mode) {
    case "down":
      return false;
    case "up":
      return true;
    case "half":
      return againstHalf >= 0;
    case "even":
      return againstHalf > 0 || (againstHalf === 0 && !below.times(HALF).isWhole());
  }
}

/** As a tariff spells it: `2`, `down 3`. */
export function spellRoundingStep({ mode, places }: RoundingStep): string {
  return mode === "half" ? String(places) : `${mode} ${places}`;
}
