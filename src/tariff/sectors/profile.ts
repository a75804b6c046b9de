/** All that the program knows about a sector. Each sector is one file in this folder, listed in `../sector.ts`. */
import type { Quantity } from "../billing-quantities.ts";
import type { VatClass } from "../vat.ts";

export const BUILT_IN_TEMPLATES = ["sheet", "notice", "letter"] as const;
export type BuiltInTemplate = (typeof BUILT_IN_TEMPLATES)[number];

export type StandardCustomer = { readonly label: string } & Partial<Record<Quantity, string>>;

/** A part of the work price that the law wants shown. */
export interface RequiredComponent {
  /** In German. */
  readonly name: string;
  /** Found in a variable's name and label, in lower case. Of several components, the first that fits counts. */
  readonly words: RegExp;
  /** Set by the state. If the sum of these falls, the price must be worked out anew. */
  readonly isLevy?: true;
  /** The last day on which it must be shown. */
  readonly until?: string;
}

export interface Profile {
  /** In German. */
  readonly name: string;
  /** In German: what the supplier does for a customer. */
  readonly service: string;
  /** In German: what its prices are called, if not "Preise". */
  readonly charges?: string;
  /** In German: the quantities that are called otherwise than for heat. */
  readonly quantityNames?: Partial<Record<Quantity, string>>;
  /** Absent where no single class is right. */
  readonly vat: VatClass | undefined;
  /** What the supply itself is priced per. Another fixed amount may be a fee, with a rate of its own. */
  readonly per: readonly string[];
  /** A pattern of the words by which a title names it, in lower case. */
  readonly words: string;
  /** For a tariff that names none. */
  readonly customers: Readonly<Record<string, StandardCustomer>>;
  /** The short name of the ordinance that the built-in templates cite. */
  readonly ordinance?: string | undefined;
  /** The provision that lets a customer end the contract when the supplier changes a price. */
  readonly termination?: string | undefined;
  /** How long before a change of prices customers must be told. */
  readonly noticeWeeks?: number;
  readonly components?: readonly RequiredComponent[];
  /** The components include the network, so the rest of a price is the supplier's own. */
  readonly hasOwnShare?: true;
  /** The provision behind a rule of `check`, by the rule's name. A sectoral rule runs only where it is listed. */
  readonly rules?: Readonly<Record<string, string | undefined>>;
  /** Files in `templates/` that replace the general ones, without their ending. */
  readonly templates?: Partial<Record<BuiltInTemplate, string>>;
  /** The file in `templates/starter/` that `init` writes, without its ending. */
  readonly starter: string;
}

/** A kind of sheet with a law of its own, such as basic supply. Each key replaces the sector's. */
export type Offer = Partial<Omit<Profile, "vat" | "per">>;

export interface SectorData extends Profile {
  /** By the value of the tariff's `offer`. Without that key, a title that has an offer's `words` chooses it. */
  readonly offers?: Readonly<Record<string, Offer>>;
}

export const ENERGY = ["kWh", "MWh", "GJ", "kW", "MW"];
