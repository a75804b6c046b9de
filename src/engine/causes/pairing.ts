/**
 * Lays an old and a new computation over each other as one term, with a switch wherever they differ.
 * It looks through variables with a formula and through other prices, so that fuel counts wherever it is used.
 */
import { keyOf, type Reference } from "../../formula/expression.ts";
import { printFormula } from "../../formula/print.ts";
import type { Row } from "../../tariff/tariff.ts";
import { cached } from "../../values/cache.ts";
import { Exact } from "../../values/exact.ts";
import type { Rounding } from "../../values/rounding.ts";
import { type Evaluation, type Input, inputsBehind } from "../trace.ts";
import { asTyped, CLAUSE, type Level, type Reason } from "./cause.ts";
import { isFuel } from "./fuel.ts";
import { oldNamesOf } from "./renamed.ts";
import { constant, rounded, switched, type Term, valueAtRest } from "./term.ts";
import { termOf } from "./term-of.ts";

/** Collects the reasons of a term's switches. */
export class Switches {
  readonly reasons: Map<string, Reason> = new Map();

  between(reason: Reason, before: Term | Exact, after: Term | Exact): Term {
    if (!this.reasons.has(reason.name)) this.reasons.set(reason.name, reason);
    const asTerm = (side: Term | Exact): Term => (side instanceof Exact ? constant(side) : side);
    return switched(reason.name, asTerm(before), asTerm(after));
  }

  rounded(term: Term, before: Rounding, after: Rounding): Term {
    const isSame = JSON.stringify(before) === JSON.stringify(after);
    return isSame ? rounded(term, after) : this.between(CLAUSE, rounded(term, before), rounded(term, after));
  }
}

export interface Sides {
  readonly oldRow: Row;
  readonly row: Row;
  readonly before: Evaluation;
  readonly after: Evaluation;
  /** The old value of a new input, where it is not simply the input of the same name. */
  readonly counterpart?: (input: Input) => Input | undefined;
  readonly otherPrice: (before: Input, after: Input, isEarlier: boolean) => Term;
}

export class Pairing {
  private readonly terms = new Map<Input, Term>();
  private readonly oldInputs: readonly Input[];
  private readonly newInputs: readonly Input[];
  private readonly oldNames: ReadonlyMap<string, string>;

  constructor(
    private readonly switches: Switches,
    private readonly sides: Sides,
  ) {
    this.oldInputs = inputsBehind(sides.before);
    this.newInputs = inputsBehind(sides.after);
    this.oldNames = oldNamesOf(
      { row: sides.oldRow, inputs: this.oldInputs },
      { row: sides.row, inputs: this.newInputs },
    );
  }

  /** A fuel that comes or goes with the clause has a part in the change, but no two values to measure it by. */
  get swapsFuel(): boolean {
    const oldNames = this.oldInputs.map(({ name }) => name);
    const asOld = ({ name }: Input): string => this.oldNames.get(name) ?? name;
    return (
      this.newInputs.some((input) => isFuel(input) && !oldNames.includes(asOld(input))) ||
      this.oldInputs.some((input) => isFuel(input) && !this.newInputs.map(asOld).includes(input.name))
    );
  }

  term(before: Evaluation = this.sides.before, after: Evaluation = this.sides.after): Term {
    const read = ({ name, previous }: Reference): Term => {
      const [newName, oldName] = [...this.oldNames].find((names) => names.includes(name)) ?? [name, name];
      const now = after.inputs.get(keyOf({ name: newName, previous }));
      const then = (now && this.sides.counterpart?.(now)) ?? before.inputs.get(keyOf({ name: oldName, previous }));
      if (then && now) return cached(this.terms, now, () => this.input(then, now, previous));
      // Only one of the two formulas has it, so it comes and goes with the clause.
      return constant((now ?? then)?.value ?? Exact.ZERO);
    };
    const term = termOf(after.expression, read);
    const isSame = printFormula(before.expression) === printFormula(after.expression);
    return isSame ? term : this.switches.between(CLAUSE, termOf(before.expression, read), term);
  }

  private input(before: Input, after: Input, isEarlier: boolean): Term {
    if (before === after) return this.unpaired(after);
    if (before.origin.kind === "price" && after.origin.kind === "price")
      return this.sides.otherPrice(before, after, isEarlier);
    const owner = this.indexWithBase(after.name);
    if (!owner && before.origin.kind === "formula" && after.origin.kind === "formula" && !this.isWhole(after)) {
      const inner = this.term(before.origin.evaluation, after.origin.evaluation);
      return this.switches.rounded(inner, before.rounding, after.rounding);
    }
    return this.switches.between(this.reasonFor(owner ?? after), before.value, after.value);
  }

  /** It has no old value of its own, but those within its formula may have counterparts. */
  private unpaired(input: Input): Term {
    const { origin, rounding, value } = input;
    if (origin.kind !== "formula" || !this.sides.counterpart) return constant(value);
    const inner = rounded(this.term(origin.evaluation, origin.evaluation), rounding);
    if (!this.isWhole(input)) return inner;
    return this.switches.between({ ...this.reasonFor(input), before: undefined }, valueAtRest(inner), value);
  }

  /** Whether a variable with a formula is one cause, and not the sum of those within it. */
  private isWhole(input: Input): boolean {
    const within = input.origin.kind === "formula" ? inputsBehind(input.origin.evaluation) : [];
    const role = input.variable?.role;
    if (within.length === 0 || role === "fuel") return true;
    if (within.some(({ variable, origin }) => variable?.role === "fuel" || origin.kind === "price")) return false;
    const { before, after } = this.levelsOf(input);
    const isRebased = before?.base && after.base && !before.base.value.equals(after.base.value);
    return role !== undefined || input.name === this.sides.row.base || isRebased === true;
  }

  /** A base value that two indices share belongs to neither. */
  private indexWithBase(name: string): Input | undefined {
    const [first, ...others] = this.newInputs.filter(({ variable }) => variable?.base === name);
    return others.every((other) => other.name === first?.name) ? first : undefined;
  }

  private levelsOf({ name, variable }: Input): { before: Level | undefined; after: Level } {
    const index = latest(this.newInputs, name) as Input;
    const base = latest(this.newInputs, variable?.base);
    const old = (input: Input | undefined): Input | undefined =>
      input && (this.sides.counterpart?.(input) ?? latest(this.oldInputs, this.oldNames.get(input.name) ?? input.name));
    const oldIndex = old(index);
    return { before: oldIndex && { index: oldIndex, base: old(base) }, after: { index, base } };
  }

  private reasonFor(input: Input): Reason {
    const { name, variable, origin } = input;
    const isBasePrice = name === this.sides.row.base;
    return {
      name,
      label:
        isBasePrice && !variable?.label ? { de: "Basispreis", en: "base price" } : asTyped(variable?.label ?? name),
      kind: isBasePrice ? "base price" : origin.kind === "price" ? "price" : "index",
      role: variable?.role,
      ...this.levelsOf(input),
    };
  }
}

/** `X` rather than `previous(X)`. */
function latest(inputs: readonly Input[], name: string | undefined): Input | undefined {
  return inputs.filter((input) => input.name === name).sort((a, b) => b.day.localeCompare(a.day))[0];
}
