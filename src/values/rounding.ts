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
  const scaled = value.abs().shifted(places);
  const below = scaled.truncated();
  const magnitude = goesUp(mode, below, scaled.minus(below)) ? below.plus(Exact.ONE) : below;
  return Amount.withPlaces((value.isNegative() ? magnitude.negated() : magnitude).shifted(-places), places);
}

export function roundHalf(value: Exact, places: number): Amount {
  return round(value, { mode: "half", places });
}

function goesUp(mode: RoundingMode, below: Exact, rest: Exact): boolean {
  const againstHalf = rest.compare(HALF);
  switch (mode) {
    case "down":
      return false;
    case "up":
      return !rest.isZero();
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
