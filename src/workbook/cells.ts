/** The named cells of a workbook, before they have a place. Asking twice for the same one gives it once. */
import { stepInWords } from "../sheet/wording/rounding.ts";
import type { Amount } from "../values/amount.ts";
import { cached } from "../values/cache.ts";
import type { Exact } from "../values/exact.ts";
import type { Rounding } from "../values/rounding.ts";
import { rounded, type Term } from "./term.ts";

export interface Description {
  readonly sheet?: "Eingaben" | "Rechenweg" | "Jahreskosten";
  /** The heading that it stands under. */
  readonly section: string;
  /** Starts with a whole word, as `Wert_G0` does: `G0`, `CO2` and `Z1S1` are addresses to Excel. */
  readonly name: string;
  /** Tells it from the same thing on another day. */
  readonly suffix?: string | undefined;
  readonly label: string;
  readonly unit?: string | undefined;
  readonly note?: string | undefined;
  /** Absent where the digits need not end. */
  readonly places?: number | undefined;
  /** Sorts it within its section. */
  readonly order?: string;
}

/** In a formula, a cell is written as its name. */
export interface Cell extends Description, Term {
  /** Absent for an input. */
  readonly formula?: string;
}

/** What the engine says of a cell. A mean that is not rounded has no `places`. */
export type Figure = Pick<Description, "places"> & { readonly value: Exact };

export class Cells {
  readonly figures = new Map<Term, Figure>();
  private readonly byKey = new Map<string, Cell>();
  private readonly taken = new Set<string>();

  get all(): Cell[] {
    return [...this.byKey.values()];
  }

  /** `identity` tells apart inputs that have the same name and value. */
  input(about: Description, { value, places }: Pick<Amount, "value" | "places">, identity: unknown = ""): Cell {
    const key = JSON.stringify([about.name, identity, value]);
    return this.add(key, { ...about, sheet: "Eingaben", places }, value);
  }

  formula(about: Description, { text, value }: Term): Cell {
    return this.add(`${about.name}=${text}`, { sheet: "Rechenweg", ...about, formula: text }, value);
  }

  /** A cell for the unrounded value, and one for each step. The last one gets the plain name. */
  inSteps(about: Description, term: Term, rounding: Rounding): { unrounded: Cell; result: Cell } {
    const before = (word: string): Description => ({
      ...about,
      name: `${about.name}_${word}`,
      label: `${about.label}, ${word.replace("_", " ")}`,
      places: undefined,
    });
    const unrounded = this.formula(rounding.length > 0 ? before("ungerundet") : about, term);
    const result = rounding.reduce((cell, step, at) => {
      const own = at === rounding.length - 1 ? about : before(`Schritt_${at + 1}`);
      return this.formula({ ...own, places: step.places, note: stepInWords(step) }, rounded(cell, step));
    }, unrounded);
    return { unrounded, result };
  }

  checked(cell: Cell, figure: Figure): Cell {
    this.figures.set(cell, figure);
    return cell;
  }

  private add(key: string, cell: Omit<Cell, keyof Term>, value: Exact): Cell {
    return cached(this.byKey, key, () => ({ ...cell, value, text: this.freeName(cell) }));
  }

  /** Excel takes names that differ only in case for one. */
  private freeName({ name, suffix }: Description): string {
    const whole = (suffix ? `${name}_${suffix}` : name).normalize("NFKC");
    const stem = whole.replace(/[^\dA-Za-zÄÖÜäöüßΑ-Ωα-ω]+/g, "_").slice(0, 80);
    let free = stem;
    for (let count = 2; this.taken.has(free.toUpperCase()); count++) free = `${stem}_${count}`;
    this.taken.add(free.toUpperCase());
    return free;
  }
}
