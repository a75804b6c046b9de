/** What an old sheet says about how its prices change. Whatever it does not state is absent. */
import type { Amount } from "../../values/amount.ts";
import type { Passage, Range, Replacement } from "../old-sheet.ts";
import type { Question } from "../question.ts";

/** Words of the old sheet. */
export interface Words extends Range {
  readonly passage: Passage;
}

/** A printed number. Its range leaves out the unit. */
export interface Stated extends Words {
  readonly amount: Amount;
  /** As a tariff spells it, such as `ct/kWh`. */
  readonly unit?: string;
}

export interface Clauses {
  readonly clauses: readonly Clause[];
  /** Base prices, index values and the figures of examples. None of them is a row of a price table. */
  readonly figures: readonly Stated[];
  readonly questions: readonly Question[];
  /** Helpers for formulas, legends, base values and examples. A clause without a tie keeps its text. */
  replacements(ties: ReadonlyMap<Clause, Tie>): Replacement[];
}

export interface Clause {
  /** Such as `AP`: a name that a tariff accepts, without a mark like "neu". Two clauses may have the same. */
  readonly symbol: string;
  /** TeX for the symbol, if the sheet prints it with such a mark. */
  readonly tex?: string;
  /** The one noun for the price, such as `Arbeitspreis`. */
  readonly label?: string;
  readonly unit?: string;
  /** In the tariff's syntax, with decimal commas and no `AP =`. Absent, with a question, if it could not be read. */
  readonly formula?: string;
  /** The formula, or else the line of the legend that names the price. */
  readonly at: Words;
  /** The name of the base price in the formula, such as `AP0`. It is not among the variables. */
  readonly base?: string;
  /** One, or one for each tier, in the order of the sheet. */
  readonly basePrices: readonly BasePrice[];
  /** Base values too. Clauses that mean the same by a name share the object; otherwise the names differ. */
  readonly variables: readonly Variable[];
  /** As the tariff's `adjust`: `yearly`, `quarterly`, … or a list of days such as `01.04.`. */
  readonly adjust?: string | readonly string[];
  /** The steps of the tariff's `round`, such as `down 3`, `2`. */
  readonly round?: readonly string[];
  readonly example?: Example;
}

export interface BasePrice extends Stated {
  /** The words in front of a tier's amount. */
  readonly label?: string;
}

/** The keys are the tariff's, and spelt as it spells them. */
export interface Variable {
  readonly name: string;
  readonly label?: string;
  readonly unit?: string;
  readonly source?: string;
  readonly symbol?: string;
  readonly role?: "market" | "cost" | "fuel";
  /** The name of its base value. */
  readonly base?: string;
  /** Whether the contract fixes it, as a base value. Any other is read anew for each adjustment. */
  readonly isFixed: boolean;
  /** For one that is read anew, the value that the sheet's own prices rest on. */
  readonly value?: Stated;
  /** For a variable that is defined by others. */
  readonly formula?: string;
  /** Such as `10/x-2 .. 09/x-1`, or `10/2019 .. 09/2020` for a base value. */
  readonly window?: string;
  readonly round?: readonly string[];
  /** Where the sheet defines it, or else first uses it. */
  readonly at: Words;
}

/** A printed Berechnungsbeispiel. */
export interface Example {
  /** By name, the base price too. */
  readonly values: ReadonlyMap<string, Stated>;
  readonly net?: Stated;
  readonly gross?: Stated;
  /**
   * Whether it works out the sheet's own price. Then its values are those of the variables, and `net` is a price of
   * the sheet, perhaps the only place where it is printed. Otherwise its values are samples.
   */
  readonly isCurrent: boolean;
  readonly at: Words;
}

/** How a clause came into the tariff. Its variables keep their names. */
export interface Tie {
  /** The id of the price, or of a row, that has the clause's formula. */
  readonly price: string;
  /** The id of the row, such as `AP.small`, that has each base price. One that is missing stays as it is typed. */
  readonly rows: ReadonlyMap<BasePrice, string>;
}
