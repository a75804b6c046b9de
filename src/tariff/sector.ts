/** What a tariff sells, and what follows from that. */
import { Amount } from "../values/amount.ts";
import { type Diagnostic, error, type Problem, type Span } from "../values/diagnostic.ts";
import type { Customer } from "./billing.ts";
import type { Quantity } from "./billing-quantities.ts";
import type { Row } from "./row.ts";
import type { VatClass } from "./vat.ts";

export const SECTORS = ["heat", "gas", "electricity", "water", "wastewater"] as const;
export type Sector = (typeof SECTORS)[number];

/** The parts of a tariff that tell what it sells. */
interface Offer {
  readonly sector?: Sector | undefined;
  readonly title: string;
  readonly supplier: { readonly name: string };
  readonly rows: ReadonlyMap<string, Row>;
}

interface SectorData {
  /** In German. */
  readonly name: string;
  /** In German: what the supplier does for a customer. */
  readonly service: string;
  /** In German: the quantities that are called otherwise than for heat. */
  readonly quantityNames?: Partial<Record<Quantity, string>>;
  /** Absent where no single class is right. */
  readonly vat: VatClass | undefined;
  /** What the supply itself is priced per. Another fixed amount may be a fee, with a rate of its own. */
  readonly per: readonly string[];
  /** The words by which a title names it, in lower case. */
  readonly words: string;
}

const ENERGY = ["kWh", "MWh", "kW", "MW"];
const VOLUME = ["m³", "month", "year"];

export const SECTOR_DATA: Readonly<Record<Sector, SectorData>> = {
  heat: { name: "Wärme", service: "Wärmeversorgung", vat: "heat", per: ENERGY, words: String.raw`\p{L}*wärme` },
  // § 28 Abs. 5 UStG lowered the rate for gas from the grid on the same days as Abs. 6 did for heat.
  gas: { name: "Gas", service: "Gasversorgung", vat: "heat", per: ENERGY, words: String.raw`\p{L}*gas` },
  electricity: {
    name: "Strom",
    service: "Stromversorgung",
    quantityNames: { kW: "Jahreshöchstleistung" },
    vat: "standard",
    per: ENERGY,
    words: String.raw`\p{L}*(?<!volumen|massen)strom|elektrizität`,
  },
  // Anlage 2 Nr. 34 UStG. Heizwasser and Warmwasser are heat.
  water: {
    name: "Wasser",
    service: "Wasserversorgung",
    vat: "reduced",
    per: VOLUME,
    words: "(?:trink|frisch|kalt|bau|roh|betriebs)?wasser",
  },
  // A public body's fee bears no VAT, and a company's price the standard rate.
  wastewater: {
    name: "Abwasser",
    service: "Abwasserentsorgung",
    quantityNames: { m2: "Versiegelte Fläche" },
    vat: undefined,
    per: VOLUME,
    words: String.raw`(?:ab|schmutz|regen|niederschlags)wasser|\p{L}*entwässerung`,
  },
};

type StandardCustomer = { readonly label: string } & Partial<Record<Quantity, string>>;

const HOUSEHOLDS_BY_WATER: Record<string, StandardCustomer> = {
  single: { label: "Eine Person", m3: "45" },
  couple: { label: "Zwei Personen", m3: "90" },
  family: { label: "Vier Personen", m3: "180" },
};

/** Heat suppliers compare their prices by these three. The others are round figures of our own. */
const STANDARD_CUSTOMERS: Readonly<Record<Sector, Record<string, StandardCustomer>>> = {
  heat: {
    house: { label: "Einfamilienhaus", kW: "15", kWh: "27000" },
    flats: { label: "Mehrfamilienhaus", kW: "160", kWh: "288000" },
    business: { label: "Gewerbe", kW: "600", kWh: "1080000" },
  },
  gas: {
    flat: { label: "Wohnung", kWh: "8000" },
    house: { label: "Einfamilienhaus", kWh: "20000" },
    flats: { label: "Mehrfamilienhaus", kWh: "80000" },
  },
  electricity: {
    single: { label: "Eine Person", kWh: "1500" },
    couple: { label: "Zwei Personen", kWh: "2500" },
    family: { label: "Vier Personen", kWh: "4000" },
  },
  water: HOUSEHOLDS_BY_WATER,
  wastewater: HOUSEHOLDS_BY_WATER,
};

export const standardCustomers = (sector: Sector): Customer[] =>
  Object.entries(STANDARD_CUSTOMERS[sector]).map(([id, { label, ...quantities }]) => ({
    id,
    label,
    quantities: Object.fromEntries(Object.entries(quantities).map(([name, amount]) => [name, Amount.of(amount)])),
  }));

/** A tariff that does not say is heat. */
export const isHeat = ({ sector = "heat" }: Pick<Offer, "sector">): boolean => sector === "heat";

/** Only these may follow in a compound, so that Stromberg and Wasserburg stay towns. */
const ENDINGS = String.raw`s?(?:preis|tarif|gebühr|entgelt|netz|liefer|bezug|kunde|produkt|beseitigung|\p{L}*sorgung)\p{L}*`;
/** "Fernwärme aus Biogas" and "Biogas-Nahwärme" say how the heat is made. */
const ORIGIN_OF_HEAT = /(?<=wärme.*) (?:aus|mit|auf basis|auf grundlage) .*|\S+-\p{L}*wärme(?!pumpe|strom)/gu;

/** The supply other than heat that a title names. The supplier's own name says nothing about this tariff. */
export function sectorNamedBy({ title, supplier }: Pick<Offer, "title" | "supplier">): Sector | undefined {
  const words = title
    .replace(supplier.name, "")
    .normalize("NFC")
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .replace(ORIGIN_OF_HEAT, "");
  const isNamed = (sector: Sector): boolean =>
    new RegExp(String.raw`(?<!\p{L})(?:${SECTOR_DATA[sector].words})(?:${ENDINGS})?(?!\p{L})`, "u").test(words);
  return SECTORS.find((sector) => sector !== "heat" && isNamed(sector));
}

/** An error where an amount would be taxed as heat only because nothing else is said. */
export function unknownVat(tariff: Offer, spanOf: (key: "title" | "sector") => Span): Diagnostic[] {
  const { sector, rows } = tariff;
  const open = [...rows.values()].find(({ vat, definition }) => !vat && definition.kind !== "text");
  if (!open) return [];
  if (sector) return SECTOR_DATA[sector].vat ? [] : [error(needsVat(sector, open.id), spanOf("sector"), open.span)];
  const named = sectorNamedBy(tariff);
  return named ? [error(titleNames(named), spanOf("title"))] : [];
}

const titleNames = (sector: Sector): Problem => ({
  code: "sector-unclear",
  message: {
    de: `Der Titel nennt ${SECTOR_DATA[sector].name}, aber ohne „sector“ würden die Preise wie Wärme versteuert.`,
    en: `The title names ${sector}, but without "sector" the prices would be taxed as heat.`,
  },
  hint: {
    de: `Ergänzen Sie die Zeile „sector: ${sector}“, oder „sector: heat“, wenn es doch Wärme ist.`,
    en: `Add the line "sector: ${sector}", or "sector: heat" if it is heat after all.`,
  },
});

const needsVat = (sector: Sector, id: string): Problem => ({
  code: "sector-needs-vat",
  message: {
    de: `Für ${SECTOR_DATA[sector].name} gibt es keinen einheitlichen Steuersatz, und „${id}“ nennt keinen.`,
    en: `There is no single VAT rate for ${sector}, and "${id}" states none.`,
  },
  hint: {
    de: "Ergänzen Sie „vat: none“ für hoheitliche Gebühren oder „vat: standard“ für steuerpflichtige Entgelte.",
    en: 'Add "vat: none" for a public body\'s fees, or "vat: standard" for taxable prices.',
  },
});

export function feeOnSupplyRate(id: string, sector: Sector, rate: string, standard: string): Problem {
  const { name, vat } = SECTOR_DATA[sector];
  return {
    code: "fee-vat",
    message: {
      de: `„${id}“ wird wie ${name} mit ${rate} % versteuert; für andere Leistungen gelten an diesem Tag ${standard} %.`,
      en: `"${id}" is taxed like ${sector}, at ${rate} %; other services bear ${standard} % on this day.`,
    },
    hint: {
      de: `Schreiben Sie „vat: ${vat}“, „vat: standard“ oder „vat: none“ dazu.`,
      en: `State "vat: ${vat}", "vat: standard" or "vat: none".`,
    },
  };
}
