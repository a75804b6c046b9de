/** Computes a tariff's formulas with stated values in place of some real ones. What comes out is no price. */
import { keyOf, type Reference } from "../formula/expression.ts";
import { canonicalName, NAME_PATTERN } from "../formula/names.ts";
import { meaningOf } from "../tariff/scope.ts";
import type { Variable } from "../tariff/tariff.ts";
import type { Amount } from "../values/amount.ts";
import { addDays, type Day } from "../values/day.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { amountOrFail } from "../values/numerals.ts";
import type { Moment } from "./context.ts";
import { Engine } from "./engine.ts";
import { readReference } from "./reference.ts";
import type { Input } from "./trace.ts";

/** By `keyOf` the name that each stands in for. */
export type Assumptions = ReadonlyMap<string, Amount>;

const ASSUMPTION = new RegExp(String.raw`^(?:previous\((${NAME_PATTERN})\)|(${NAME_PATTERN}))\s*=\s*(.+)$`, "u");

/** Reads `G = 71,4; previous(AP) = 10,00`. Figure ids hold this form too, so it must keep its meaning. */
export function parseAssumptions(text: string): Assumptions {
  const assumptions = new Map<string, Amount>();
  for (const part of text.split(/[;\n]/).flatMap((each) => each.trim() || [])) {
    const [, earlier, name = earlier, digits = ""] = ASSUMPTION.exec(part) ?? [];
    const key = name && keyOf({ name: canonicalName(name), previous: earlier !== undefined });
    if (!key || assumptions.has(key)) return fail(badAssumption(part));
    assumptions.set(key, amountOrFail(digits, "comma"));
  }
  return assumptions;
}

/** All that is not assumed, and all that lies before the adjustment at hand, comes from the `real` engine. */
export class AssumingEngine extends Engine {
  override readonly idPrefix: string;
  override readonly ledger: Engine["ledger"];
  /** The assumptions that no formula has asked for so far. */
  readonly unused: Set<string>;

  constructor(
    private readonly real: Engine,
    readonly assumptions: Assumptions,
  ) {
    super(real.tariff, real.series, { draft: real.draft, report: real.report });
    this.ledger = real.ledger;
    this.unused = new Set(assumptions.keys());
    this.idPrefix = `assumed:${[...assumptions].map(([key, amount]) => `${key}=${amount.toGerman()}`).join(";")}|`;
  }

  override fresh(): this {
    return new AssumingEngine(this.real.fresh(), this.assumptions) as this;
  }

  override variable(variable: Variable, moment: Moment): Input {
    const assumed = this.stated(variable.name, variable, moment.day);
    if (assumed) this.ledger.definitions.add(variable);
    const isComputed = variable.formula && !variable.value;
    return assumed ?? (isComputed ? super.variable(variable, moment) : this.real.variable(variable, moment));
  }

  protected override reference(reference: Reference, moment: Moment): Input {
    const { name, previous, span } = reference;
    const meaning = meaningOf(this.tariff, moment.row, name);
    const variable =
      meaning?.kind === "variable" ? meaning.variable : { name, span, base: "", unit: meaning?.row.unit };
    const assumed = this.stated(keyOf(reference), variable, previous ? addDays(moment.day, -1) : moment.day);
    return assumed ?? readReference(previous ? this.real : this, reference, moment);
  }

  private stated(key: string, variable: Variable, day: Day): Input | undefined {
    const amount = this.assumptions.get(key);
    if (!amount) return undefined;
    this.unused.delete(key);
    const [{ name, span }, { value }] = [variable, amount];
    const origin = { kind: "given", entry: { value: amount, span }, base: undefined } as const;
    return { name, day, variable, origin, unrounded: value, rounding: [], value, amount, provisional: false };
  }
}

function badAssumption(typed: string): Problem {
  return {
    code: "bad-assumption",
    message: {
      de: `„${typed}“ gibt keinem weiteren Namen einen Wert.`,
      en: `"${typed}" does not give a further name a value.`,
    },
    hint: {
      de: "Nennen Sie jeden Namen einmal, und trennen Sie mit Semikolon: G = 71,4; G0 = 81,3.",
      en: "Give each name once, with semicolons between them: G = 71,4; G0 = 81,3.",
    },
  };
}
