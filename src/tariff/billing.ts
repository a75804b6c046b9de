/**
 * What a price is multiplied with in a year's cost, and the model customers for whom that cost is shown.
 * Whether the rows of a price fit together depends on the day, so the engine checks that.
 */
import type { Amount } from "../values/amount.ts";
import { fail, type Span } from "../values/diagnostic.ts";
import {
  impossibleQuantity,
  isPossible,
  QUANTITIES,
  type Quantity,
  QUANTITY_FACTS,
  REGISTERS,
  type Usage,
} from "./billing-quantities.ts";
import { Fields } from "./fields.ts";
import { type KeysWithoutTerms, type NameOf, namesOf, type Reading, recorded, term, type Values } from "./key.ts";
import * as is from "./key-types.ts";
import { childOf, type Entry, type Node, textOf } from "./node.ts";

/** These enter a bill and no price, so the archive lets them change without a date. */
export const BILLING_KEYS = {
  billed: term(
    "public",
    is.choice("kWh", ...REGISTERS, "kW", "month", "year", "m2", "m3", "flow", "flats", "meters", "none"),
    {
      label: "Abgerechnet je",
      words: {
        kWh: "kWh",
        kWh_HT: "kWh im Hochtarif",
        kWh_ST: "kWh im Standardtarif",
        kWh_NT: "kWh im Niedertarif",
        kW: "kW",
        month: "Monat",
        year: "Jahr",
        m2: "m²",
        m3: "m³",
        flow: "l/h Durchfluss",
        flats: "Wohnung",
        meters: "Zähler",
        none: "Wird nicht abgerechnet",
      },
      de: "Womit der Preis in den Jahreskosten multipliziert wird.",
      en: "What the price is multiplied with in the yearly cost. none leaves one row of a billed price out.",
    },
  ),
  tiers: term("public", is.choice("zones", "bands", "best", "all"), {
    label: "Staffel",
    words: {
      zones: "Jede Zone zu ihrem Preis",
      bands: "Alles zum Preis einer Stufe",
      best: "Die günstigste Stufe",
      all: "Jede Zeile wird berechnet",
    },
    de: "Wie die Zeilen des Preises zusammenwirken.",
    en: "zones: each slice at its own row's price. bands: all at one row's price. best: the cheapest tier. all: every row is billed.",
  }),
  by: term("public", is.choice(...QUANTITIES, "hours"), {
    label: "Stufe nach",
    words: {
      ...Object.fromEntries(QUANTITIES.map((each) => [each, QUANTITY_FACTS[each].name.de])),
      hours: "Benutzungsstunden",
    },
    de: "Was die Zeile bestimmt, wenn es nicht die berechnete Menge ist.",
    en: "What picks the row, if that is not what is billed. hours: the hours of use, which are kWh over kW.",
  }),
  up_to: term("public", is.amount, {
    as: "upTo",
    label: "Bis einschließlich",
    de: "Die Obergrenze der Zeile, einschließlich; Energie zählt in kWh. Die letzte Zeile hat keine.",
    en: "The row's upper limit, included; energy counts in kWh. The last row has none.",
  }),
  below: term("public", is.amount, {
    excludes: ["up_to"],
    label: "Bis unter",
    de: "Eine Obergrenze, die selbst schon zur nächsten Zeile gehört.",
    en: 'In place of "up_to": an upper limit that itself belongs to the next row.',
  }),
  group: term("public", is.list(is.text), {
    as: "groups",
    default: [],
    label: "Kundengruppen",
    de: "Die Kundengruppen, die diese Zeile zahlen, benannt wie bei den Musterkunden. Vorgabe: alle.",
    en: "The customer groups that pay this row, as the model customers name them. Default: all.",
  }),
  minimum_for: term("public", is.names, {
    as: "minimumFor",
    default: [],
    title: { de: "Mindestbetrag für", en: "minimum for" },
    label: "Mindestbetrag für",
    de: "Macht die Zeile zum Mindestbetrag, den diese Preise oder Zeilen im Jahr zusammen kosten.",
    en: "Makes this row the least that these prices or rows cost together in a year.",
  }),
  credit_for: term("public", is.names, {
    as: "creditFor",
    default: [],
    excludes: ["minimum_for"],
    title: { de: "Gutschrift auf", en: "credit for" },
    label: "Gutschrift auf",
    de: "Macht die Zeile zur Gutschrift, die diese Preise oder Zeilen höchstens auf null senkt.",
    en: "Makes this row a credit that takes these prices or rows down to zero at most.",
  }),
  quantity_above: term("public", is.amount, {
    as: "quantityAbove",
    title: { de: "Abgegoltene Menge", en: "quantity already paid for" },
    label: "Abgegoltene Menge",
    de: "Nur die Menge darüber wird berechnet, etwa weil ein Sockelbetrag den Rest abgilt.",
    en: "Only the quantity above this is billed, as where a Sockelbetrag pays for the rest.",
  }),
  quantity_min: term("public", is.amount, {
    as: "quantityMin",
    label: "Mindestmenge",
    de: "Mindestens diese Menge wird berechnet, etwa 10 kW.",
    en: "At least this quantity is billed, such as 10 kW.",
  }),
  quantity_round: term("public", is.roundingSteps, {
    as: "quantityRounding",
    label: "Rundung der Menge",
    words: is.ROUNDING_WORDS,
    de: "Aufgerundet auf ganze Zahlen wird jedes angefangene kW berechnet.",
    en: 'Rounds the quantity: "up 0" bills each started kW.',
  }),
};

export type BillingKey = NameOf<typeof BILLING_KEYS>;
export type Billed = Exclude<Values<typeof BILLING_KEYS>["billed"], "none" | undefined>;
export type Tiers = NonNullable<Billing["tiers"]>;

export interface Billing extends Values<typeof BILLING_KEYS> {
  /** Absent only by mistake, where the row has another of these keys. */
  readonly billed: Billed | undefined;
  /** Of the keys that are given. */
  readonly spans: Readonly<Partial<Record<BillingKey, Span>>>;
}

/** The row's upper limit, whether included or not. */
export const limitOf = (billing: Billing | undefined): Amount | undefined => billing?.upTo ?? billing?.below;

export function readBilling(row: Node, reading: Reading): Billing | undefined {
  const given = namesOf(BILLING_KEYS).filter((key) => childOf(row, key));
  if (given.length === 0) return undefined;
  const fields = new Fields(BILLING_KEYS, row, reading);
  const { billed, ...values } = fields.values();
  const spans = Object.fromEntries(given.map((key) => [key, fields.spanOf(key)]));
  return billed === "none" ? undefined : fields.finish({ ...values, billed, spans });
}

function quantityKey(quantity: Quantity) {
  const { name, unit } = QUANTITY_FACTS[quantity];
  const read = (node: Node, { numbers }: Reading): Amount => {
    const amount = numbers.amount(node);
    return isPossible(quantity, amount) ? amount : fail(impossibleQuantity(quantity, textOf(node)), node.span);
  };
  const inUnit = unit && `, in ${unit}`;
  return recorded(
    "public",
    { ...is.amount, read },
    { label: name.de, form: "first", de: `${name.de}${inUnit}.`, en: `The ${name.en}${inUnit}.` },
  );
}

export const CUSTOMER_KEYS = {
  label: recorded("public", is.wording, {
    required: "in each file",
    label: "Bezeichnung",
    form: "first",
    de: "Der Name, wie gedruckt.",
    en: "As the sheet prints it.",
  }),
  group: recorded("public", is.text, {
    label: "Kundengruppe",
    de: "Die Kundengruppe, wie gedruckt.",
    en: "The customer group, as the sheet prints it.",
  }),
  ...(Object.fromEntries(QUANTITIES.map((each) => [each, quantityKey(each)])) as Record<
    Quantity,
    ReturnType<typeof quantityKey>
  >),
} satisfies KeysWithoutTerms;

export interface Customer extends Omit<Values<typeof CUSTOMER_KEYS>, Quantity>, Pick<Usage, "quantities"> {
  readonly id: string;
  /** Absent for a standard customer. */
  readonly span?: Span;
}

const customer = is.mapping(CUSTOMER_KEYS);

function readCustomer({ key, keySpan, node }: Entry, reading: Reading): Customer {
  const values = customer.read(node, reading);
  const quantities = Object.fromEntries(QUANTITIES.flatMap((each) => (values[each] ? [[each, values[each]]] : [])));
  return { ...values, id: key, span: keySpan, quantities };
}

export const writeCustomer = (each: Customer): unknown => customer.write({ ...each, ...each.quantities });

export const customers = is.named(customer, readCustomer, writeCustomer);
