/** What a tariff sells, and what follows from that. */
import { Amount } from "../values/amount.ts";
import { type Diagnostic, error, type Problem, type Span } from "../values/diagnostic.ts";
import type { Customer } from "./billing.ts";
import type { Row } from "./row.ts";
import { electricity } from "./sectors/electricity.ts";
import { gas } from "./sectors/gas.ts";
import { heat } from "./sectors/heat.ts";
import type { Profile } from "./sectors/profile.ts";
import { wastewater } from "./sectors/wastewater.ts";
import { water } from "./sectors/water.ts";

export const SECTOR_DATA = { heat, gas, electricity, water, wastewater } as const;
export type Sector = keyof typeof SECTOR_DATA;
export const SECTORS = Object.keys(SECTOR_DATA) as readonly Sector[];

/** A contract outside any special law, whatever its title says. Every sector has it. */
const PLAIN_OFFER = "contract";
const offersOf = (sector: Sector): string[] => [PLAIN_OFFER, ...Object.keys(SECTOR_DATA[sector].offers ?? {})];
export const OFFERS = [...new Set(SECTORS.flatMap(offersOf))];

/** The parts of a tariff that tell what it sells. */
interface Goods {
  readonly sector?: Sector | undefined;
  readonly offer?: string | undefined;
  readonly title: string;
  readonly subtitle?: string | undefined;
  readonly supplier: { readonly name: string };
  readonly rows: ReadonlyMap<string, Row>;
}

export type Choice = Partial<Pick<Goods, "sector" | "offer" | "title" | "subtitle">>;

/** What holds for a tariff: its sector's data, with that of its offer on top. */
export function profileOf({ sector = "heat", offer, title = "", subtitle = "" }: Choice): Profile {
  const { offers = {}, ...profile } = SECTOR_DATA[sector];
  const heading = `${title}\n${subtitle}`.normalize("NFC").toLowerCase();
  const chosen = offer
    ? offers[offer]
    : Object.values(offers).find(({ words }) => words && new RegExp(words, "u").test(heading));
  return { ...profile, ...chosen };
}

export const standardCustomers = ({ customers }: Profile): Customer[] =>
  Object.entries(customers).map(([id, { label, ...quantities }]) => ({
    id,
    label,
    quantities: Object.fromEntries(Object.entries(quantities).map(([name, amount]) => [name, Amount.of(amount)])),
  }));

/** A tariff that does not say is heat. */
export const isHeat = ({ sector = "heat" }: Choice): boolean => sector === "heat";

export function foreignOffer({ sector = "heat", offer }: Choice): Problem | undefined {
  if (!offer || offersOf(sector).includes(offer)) return undefined;
  const known = offersOf(sector).join(", ");
  return {
    code: "foreign-offer",
    message: {
      de: `„${offer}“ gibt es für ${SECTOR_DATA[sector].name} nicht.`,
      en: `There is no "${offer}" for ${sector}.`,
    },
    hint: { de: `Prüfen Sie „sector“, oder wählen Sie: ${known}.`, en: `Check "sector", or choose from: ${known}.` },
  };
}

/** Only these may follow in a compound, so that Stromberg and Wasserburg stay towns. */
const ENDINGS = String.raw`s?(?:preis|tarif|gebühr|entgelt|netz|liefer|bezug|kunde|produkt|beseitigung|\p{L}*sorgung)\p{L}*`;
/** "Fernwärme aus Biogas" and "Biogas-Nahwärme" say how the heat is made. */
const ORIGIN_OF_HEAT = /(?<=wärme.*) (?:aus|mit|auf basis|auf grundlage) .*|\S+-\p{L}*wärme(?!pumpe|strom)/gu;

/** The supply other than heat that a title names. The supplier's own name says nothing about this tariff. */
export function sectorNamedBy({ title, supplier }: Pick<Goods, "title" | "supplier">): Sector | undefined {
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
export function unknownVat(tariff: Goods, spanOf: (key: "title" | "sector") => Span): Diagnostic[] {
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
