/** The keys of a row. A price has the same ones, and passes them on to its rows. */
import type { Expression } from "../formula/expression.ts";
import type { Amount } from "../values/amount.ts";
import { type Day, notADay, parseDay } from "../values/day.ts";
import { fail, mapAll, type Span } from "../values/diagnostic.ts";
import type { Billing } from "./billing.ts";
import { components } from "./contains.ts";
import { type Dated, OVERLAP } from "./dated.ts";
import { internal, recorded, term, type Type, type Values } from "./key.ts";
import * as is from "./key-types.ts";
import { entriesOf, isNone } from "./node.ts";
import { readSchedule, type Schedule, spellSchedule } from "./schedule.ts";
import { quarter, timeWindow } from "./times.ts";
import { variables } from "./variable.ts";
import { VAT_HELP, vatRate } from "./vat.ts";

export interface Published {
  readonly net: Amount;
  readonly span: Span;
}

const publishedPrices: Type<ReadonlyMap<Day, Published>> = {
  schema: is.mapSchema(is.SCALAR),
  holds: "amounts",
  read(node, { numbers }) {
    const published = new Map<Day, Published>();
    mapAll(entriesOf(node), ({ key, keySpan, node: amount }) => {
      const day = parseDay(key) ?? fail(notADay(key), keySpan);
      const earlier = published.get(day);
      if (earlier) fail(OVERLAP, keySpan, earlier.span);
      published.set(day, { net: numbers.amount(amount), span: keySpan });
    });
    return published;
  },
  write: (published) => new Map(Array.from(published, ([day, { net }]) => [day, String(net)])),
};

const schedule: Type<Schedule | undefined> = {
  schema: is.list(is.text).schema,
  read: (node) => (isNone(node) ? undefined : readSchedule(node)),
  write: (days) => days && spellSchedule(days),
};

export const PRICE_PERIODS = ["year", "month", "day"] as const;
export type PricePeriod = (typeof PRICE_PERIODS)[number];

/** A row has exactly one of these. */
export const DEFINITIONS = ["formula", "net", "gross", "text"] as const;

export const ROW_KEYS = {
  label: recorded("public", is.wording, {
    default: "",
    label: "Bezeichnung",
    form: "first",
    de: "Die Bezeichnung, wie gedruckt. {net}, {gross} und {vat} stehen für die Beträge der Zeile.",
    en: "As the sheet prints it. {net}, {gross} and {vat} stand for the row's figures.",
  }),
  unit: term("public", is.text, {
    default: "",
    label: "Einheit",
    form: "first",
    de: "Etwa ct/kWh oder €/Jahr.",
    en: "Such as ct/kWh or €/Jahr. Required for an amount.",
  }),
  note: internal(is.wording, {
    inherited: false,
    label: "Fußnote",
    de: "Eine Fußnote. {net}, {gross} und {vat} stehen für die Beträge der Zeile.",
    en: "A footnote. {net}, {gross} and {vat} stand for the row's figures.",
  }),
  prefix: recorded("public", is.wording, {
    label: "Wort vor dem Betrag",
    de: "Ein Wort vor dem Betrag, etwa „mind.“ oder „ab“.",
    en: 'A word before the amount, such as "mind." or "ab".',
  }),
  heading: recorded("public", is.wording, {
    label: "Zwischenüberschrift",
    de: "Eine Zwischenüberschrift für benachbarte Zeilen, die sie teilen.",
    en: "A subheading for neighbouring rows that share it. Rows that differ by group and share a label have that group.",
  }),
  section: internal(is.wording, {
    label: "Abschnitt",
    de: "Die Überschrift der Tabelle, in der die Zeile auf einem Blatt für Wasser oder Netzentgelte steht.",
    en: "The heading of the table in which a sheet for water or network charges has the row.",
  }),
  times: internal(is.dated(is.list(timeWindow)), {
    label: "Zeitfenster",
    de: "Die Uhrzeiten, zu denen der Preis gilt, etwa 17:00-19:45.",
    en: "The times of day at which the price holds, such as [11:00-13:00, 17:00-19:45].",
  }),
  quarters: internal(is.dated(is.list(quarter)), {
    label: "Quartale",
    de: "Die Quartale, in denen die Zeitfenster gelten, etwa 1 und 4. Vorgabe: alle.",
    en: 'The quarters in which "times" holds, such as [1, 4]. Default: all.',
  }),
  symbol: recorded("public", is.symbol, {
    label: "Formelzeichen",
    de: "TeX für das Formelzeichen.",
    en: "TeX for the price's symbol in formulas. Default: its id.",
  }),
  kind: recorded("public", is.choice("emission", "levy"), {
    label: "Art des Preises",
    words: { emission: "Emissionspreis", levy: "Umlage" },
    de: "Ein Preis je kWh, der kein Kosten- und Marktelement braucht.",
    en: "A price per kWh that needs no cost and market element.",
  }),
  formula: term("if printed", is.dated(is.formula), {
    displaces: DEFINITIONS,
    label: "Formel",
    form: "first",
    de: "Berechnet den Preis, etwa AP0 * (0,3 * ME/ME0 + 0,7 * G/G0).",
    en: "Computes the price, such as AP0 * (0,3 * ME/ME0 + 0,7 * G/G0).",
  }),
  net: term("if printed", is.dated(is.amount), {
    displaces: DEFINITIONS,
    label: "Nettopreis",
    form: "first",
    de: "Ein fester Nettopreis.",
    en: "A fixed net price. It is printed as typed, with two places at least.",
  }),
  gross: term("if printed", is.dated(is.amount), {
    displaces: DEFINITIONS,
    label: "Bruttopreis",
    de: "Ein fester Bruttopreis; der Nettopreis folgt daraus.",
    en: "A fixed gross price; the net price is derived.",
  }),
  text: recorded("public", is.wording, {
    displaces: DEFINITIONS,
    label: "Text statt Betrag",
    de: "Steht statt eines Betrags, etwa „nach Vereinbarung“.",
    en: 'Stands in place of an amount, such as "nach Vereinbarung".',
  }),
  with: recorded("public", variables, {
    as: "own",
    default: new Map(),
    inherited: false,
    label: "Eigene Variablen",
    form: "first",
    de: "Variablen, die nur hier gelten, etwa der Basispreis einer Zeile.",
    en: "Variables of this row alone, such as its base price. They are merged with the price's, and hide those under variables, whose label and unit they keep.",
  }),
  contains: recorded("public", is.dated(components), {
    label: "Bestandteile",
    de: "Die Variablen oder Preise, die im Nettopreis enthalten sind, etwa Steuern, Umlagen und Netzentgelte.",
    en: "The variables or prices that the net price contains, such as taxes, levies and network charges.",
  }),
  also_per: internal(is.list(is.choice(...PRICE_PERIODS)), {
    as: "alsoPer",
    default: [],
    label: "Auch zeigen",
    words: { year: "je Jahr", month: "je Monat", day: "je Tag" },
    de: "Zeigt einen Preis je Zeit auch für eine andere Zeitspanne.",
    en: "Shows a price per time also per year, month or day.",
  }),
  billing_key: internal(is.text, {
    perNetwork: true,
    as: "billingKey",
    label: "Schlüssel für die Abrechnung",
    de: "Der Schlüssel des Preises in Ihrem Abrechnungssystem. Er steht nur in der Abrechnungsliste.",
    en: "The price's key in your billing system. Only the billing list has it.",
  }),
  base: recorded("public", is.name, {
    label: "Basispreis",
    de: "Der Name des Basispreises. Vorgabe: der Name des Preises und 0.",
    en: "The name of the base price. Default: the price's name and 0.",
  }),
  adjust: term("public", schedule, {
    as: "schedule",
    label: "Anpassung",
    form: "first",
    words: {
      yearly: "Jährlich zum 1. Januar",
      "half-yearly": "Halbjährlich",
      quarterly: "Vierteljährlich",
      monthly: "Monatlich",
      daily: "Täglich",
      none: "Keine festen Tage",
    },
    de: "Wann die Formel neu gerechnet wird. Eigene Tage schreiben Sie wie 01.04.",
    en: "yearly, half-yearly, quarterly, monthly, daily, none, or a list of days such as [01.04., 01.10.].",
  }),
  since: recorded("public", is.day, {
    label: "Erster Tag",
    de: "Der erste Tag des Preises.",
    en: "The first day on which the price is on the sheet. A formula that needs it earlier is an error.",
  }),
  until: recorded("public", is.day, {
    label: "Letzter Tag",
    de: "Der letzte Tag des Preises.",
    en: "The last day on which the price is on the sheet. A formula that needs it later is an error.",
  }),
  start: term("if printed", is.amount, {
    label: "Startpreis",
    de: "Der Nettopreis vom ersten Tag bis zur ersten Anpassung danach.",
    en: 'The net price from "since" until the first adjustment after it.',
  }),
  published: recorded("if printed", publishedPrices, {
    perNetwork: true,
    default: new Map(),
    label: "Früher veröffentlicht",
    de: "Die tatsächlich veröffentlichten Nettopreise, nach Anpassungstag.",
    en: "The net prices that were really published, by adjustment day.",
  }),
  charged: term("if printed", is.dated(is.orNone(is.formula)), {
    perNetwork: true,
    label: "Verzicht oder Obergrenze",
    words: { none: "Kein Verzicht" },
    de: "Ein Betrag oder eine Formel, die anstelle des errechneten Preises zum Nettopreis werden.",
    en: 'A waiver or cap: an amount or formula that becomes the net price; "none" ends it.',
  }),
  continues_from: term("public", is.choice("formula", "charged"), {
    as: "continuesFrom",
    mayBeUnstated: true,
    label: "Fortschreibung nach Verzicht",
    words: { formula: "Vom errechneten Preis", charged: "Vom verlangten Preis" },
    de: "Wovon eine Formel ausgeht, die den vorigen Preis fortschreibt.",
    en: 'What previous() takes of a price that has "charged".',
  }),
  basis: term("public", is.choice("net", "gross"), {
    default: "net",
    label: "Die Formel ergibt",
    words: { net: "Den Nettopreis", gross: "Den Bruttopreis" },
    de: "Welchen der beiden Preise die Formel ergibt.",
    en: "Which of the two prices the formula gives. Default: net.",
  }),
  // The default is in `roundingOf`, because a fixed amount keeps its own places unless the tariff states a rounding.
  round: term("public", is.rounding, {
    as: "rounding",
    label: "Rundung",
    words: is.ROUNDING_WORDS,
    de: "Wie der Nettopreis gerundet wird. Vorgabe: kaufmännisch auf zwei Stellen.",
    en: `${is.ROUNDING_HELP} Default: 2.`,
  }),
  gross_round: term("public", is.rounding, {
    as: "grossRounding",
    label: "Rundung brutto",
    words: is.ROUNDING_WORDS,
    de: "Wie der Bruttopreis gerundet wird. Vorgabe: auf die Stellen des Nettopreises.",
    en: `${is.ROUNDING_HELP} Default: the net price's places.`,
  }),
  gross_from: term("public", is.choice("rounded", "exact"), {
    as: "grossFrom",
    default: "rounded",
    label: "Umsatzsteuer auf",
    words: { rounded: "Den gerundeten Nettopreis", exact: "Den ungerundeten Nettopreis" },
    de: "Ob die Umsatzsteuer auf den gerundeten (Vorgabe) oder den ungerundeten Nettopreis kommt.",
    en: "Whether VAT is added to the rounded (default) or the unrounded net price.",
  }),
  vat: recorded("public", is.dated(vatRate), VAT_HELP),
};

export type Definition =
  | { readonly kind: "formula"; readonly formula: Dated<Expression> }
  | { readonly kind: "net" | "gross"; readonly amount: Dated<Amount> }
  | { readonly kind: "text"; readonly text: string };

/** A row is complete with what it inherits. Only a text row may have an empty `unit`. Without `vat`, it is taxed as heat. */
export interface Row extends Omit<Values<typeof ROW_KEYS>, (typeof DEFINITIONS)[number]> {
  /** `AP.small`, or the price's id if it has no rows. */
  readonly id: string;
  readonly priceId: string;
  readonly span: Span;
  readonly definition: Definition;
  /** The name of the base price, which need not exist. */
  readonly base: string;
  readonly billing?: Billing | undefined;
  /** It says `billed: none`, so its absence from the yearly cost is no oversight. */
  readonly isNeverBilled?: true;
}
