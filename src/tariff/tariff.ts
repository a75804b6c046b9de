/** A checked tariff, with its includes merged and each value's place in the file, and the keys at its top. */
import type { Day } from "../values/day.ts";
import type { Rounding } from "../values/rounding.ts";
import { customers } from "./billing.ts";
import { type Dated, entryOn } from "./dated.ts";
import { HEAT_NETWORK_KEYS } from "./heat-network.ts";
import { internal, type KeysWithoutTerms, namesOf, recorded, type Values } from "./key.ts";
import * as is from "./key-types.ts";
import { textOf } from "./node.ts";
import { type Price, prices } from "./price.ts";
import type { Row } from "./row.ts";
import { OFFERS, SECTOR_DATA, SECTORS } from "./sector.ts";
import { type Variable, variables } from "./variable.ts";
import { type Vat, VAT_HELP, vatRate } from "./vat.ts";

export type { NamedPath, TexSymbol } from "./key-types.ts";
export type { Definition, Published } from "./row.ts";
export type { Weights } from "./weights.ts";
export type { Price, Row, Variable };
export type Role = NonNullable<Variable["role"]>;

export const FORMAT_VERSION = 1;
export const FORMAT_KEY = internal(is.text, {
  inherited: false,
  label: "Format",
  form: "never",
  de: `Die Version dieses Formats: ${FORMAT_VERSION}.`,
  en: `The version of this format: ${FORMAT_VERSION}. Required.`,
});

const SUPPLIER = {
  name: recorded("public", is.text, {
    required: true,
    label: "Firma",
    form: "first",
    de: "Die vollständige Firma.",
    en: "The company's full name.",
  }),
  short_name: internal(is.text, { label: "Kurzname", de: "Der Name im Fließtext.", en: "Its name in running text." }),
  address: internal(is.text, { label: "Anschrift", form: "first", de: "Die Anschrift.", en: "The postal address." }),
  phone: internal(is.text, { label: "Telefon", de: "Die Telefonnummer.", en: "The telephone number." }),
  email: internal(is.text, { label: "E-Mail", de: "Die E-Mail-Adresse.", en: "The e-mail address." }),
  website: internal(is.text, { label: "Internet", de: "Die Internetadresse.", en: "The web address." }),
} satisfies KeysWithoutTerms;

export const SUPPLIER_KEYS = namesOf(SUPPLIER);

export const TARIFF_KEYS = {
  format: FORMAT_KEY,
  id: recorded("public", is.text, {
    perNetwork: true,
    inherited: false,
    label: "Kennung",
    de: "Benennt die erzeugten Dateien. Vorgabe: der Name der Datei oder ihres Ordners.",
    en: "Names the output files. Default: the file's name without its ending, or the folder's if the file is tariff.yaml.",
  }),
  title: recorded("public", is.wording, {
    required: true,
    default: "",
    label: "Titel",
    form: "first",
    de: "Der Titel des Preisblatts.",
    en: "The sheet's title.",
  }),
  subtitle: internal(is.wording, {
    perNetwork: true,
    label: "Untertitel",
    form: "first",
    de: "Eine Zeile unter dem Titel, etwa der Name des Netzes.",
    en: "A line below the title, such as the network's name.",
  }),
  sector: internal(is.choice(...SECTORS), {
    label: "Sparte",
    form: "first",
    words: Object.fromEntries(SECTORS.map((each) => [each, SECTOR_DATA[each].name])),
    de: "Die Sparte. Sie gibt die Steuerklasse vor und ist zum Veröffentlichen nötig.",
    en: "What is sold. It gives the default VAT class, and publishing needs it.",
  }),
  offer: internal(is.choice(...OFFERS), {
    label: "Angebot",
    words: {
      contract: "Vertrag ohne besondere Regeln",
      "basic-supply": "Grundversorgung",
      network: "Netzentgelte",
      fees: "Gebühren",
    },
    de: "Die Art des Angebots. Sie wählt eingebaute Vorlagen und Prüfregeln. Vorgabe: was der Titel nennt.",
    en: "The kind of offer. It chooses built-in templates and rules of check. Default: what the title names.",
  }),
  status: internal(is.dated(is.choice("provisional", "final")), {
    perNetwork: true,
    label: "Fassung",
    words: { provisional: "Vorläufig", final: "Endgültig" },
    de: "Einem vorläufigen Blatt kann das endgültige desselben Tages folgen. Vorgabe: endgültig.",
    en: "provisional marks the sheet as such, and lets the final one for the same day follow it. Default: final.",
  }),
  supplier: recorded("public", is.mapping(SUPPLIER), {
    required: true,
    default: { name: "" },
    label: "Versorger",
    form: "first",
    de: "Wer das Preisblatt veröffentlicht.",
    en: "Who publishes the sheet.",
  }),
  fields: internal(is.tolerant(is.named(is.wording, ({ node }) => textOf(node), String)), {
    default: new Map(),
    label: "Eigene Texte",
    usualNames: { letter_date: "Briefdatum", occasion: "Anlass", remarks: "Bemerkungen" },
    de: "Texte, die im Wortlaut unter ihrem Namen eingesetzt werden können.",
    en: "Texts of your own, which a template prints as {{fields.name}}.",
  }),
  audience: recorded("public", is.choice("consumer", "business"), {
    default: "consumer",
    label: "Zielgruppe",
    words: { consumer: "Verbraucher", business: "Unternehmen" },
    de: "Für wen das Preisblatt ist.",
    en: "Whom the sheet is for; check asks less of a sheet for businesses. Default: consumer.",
  }),
  decimal: internal(is.choice("comma", "point"), {
    inherited: false,
    label: "Dezimalzeichen",
    form: "never",
    de: "Legt fest, wie Zahlen wie 3.600 in dieser Datei gelesen werden.",
    en: "Settles how this file's numbers such as 3.600 are read.",
  }),
  include: internal(is.list(is.path), {
    inherited: false,
    label: "Eingebundene Dateien",
    de: "Dateien, deren Angaben übernommen werden. Diese Datei geht vor.",
    en: "Files whose keys are merged in. This file wins.",
  }),
  indices: internal(is.list(is.path), {
    default: [],
    addsUp: true,
    label: "Indexdateien",
    de: "Indexdateien oder Ordner, von dieser Datei aus gesehen.",
    en: "Index files or folders, relative to this file.",
  }),
  template: internal(is.path, {
    label: "Vorlage",
    de: "Die Datei mit dem Wortlaut. Vorgabe: das eingebaute Preisblatt.",
    en: "A Markdown and Handlebars template. Default: the built-in sheet.",
  }),
  partials: internal(is.list(is.path), {
    default: [],
    addsUp: true,
    label: "Textbausteine",
    de: "Ordner mit gemeinsamen Textbausteinen.",
    en: "Folders of shared text blocks.",
  }),
  style: internal(is.path, { label: "Hausstil", de: "Eine Datei mit dem Hausstil.", en: "A house style file." }),
  archive: internal(is.path, {
    label: "Archiv",
    de: "Der Ordner der veröffentlichten Preisblätter, falls es nicht der übliche ist.",
    en: "The folder of the published sheets. Default: archive, beside this file or above it.",
  }),
  questions: internal(is.list(is.scalar(({ text, span }) => ({ text, span }))), {
    perNetwork: true,
    default: [],
    addsUp: true,
    label: "Offene Fragen",
    de: "Jede hält ein endgültiges Blatt auf, bis sie gelöscht ist.",
    en: 'Open questions, such as those of "import". Each stops a final sheet until it is deleted.',
  }),
  // The rows take it over, and so a record has it there.
  vat: internal(is.dated(vatRate), VAT_HELP),
  variables: recorded("public", is.tolerant(variables), {
    default: new Map(),
    label: "Variablen",
    form: "first",
    de: "Indizes, Basiswerte und Faktoren, nach Namen.",
    en: "Indices, base values and factors, by name.",
  }),
  prices: recorded("public", is.inOrder(is.tolerant(prices)), {
    default: [],
    label: "Preise",
    form: "first",
    de: "Die Preise, nach Kennung, in der Reihenfolge des Preisblatts.",
    en: "The prices, by id, in the order of the sheet. Required.",
  }),
  customers: recorded("public", is.inOrder(is.tolerant(customers)), {
    default: [],
    label: "Musterkunden",
    de: "Musterkunden für die Jahreskosten, nach Kennung. Vorgabe: die drei Standardfälle.",
    en: "Model customers for the yearly cost, by id. Default: the three standard ones.",
  }),
  instalments: internal(is.wholeNumber(2, 12), {
    default: 12,
    label: "Abschläge im Jahr",
    de: "Auf so viele Abschläge verteilt ein Brief die Jahreskosten. Vorgabe: 12.",
    en: "A letter spreads the yearly cost over this many instalments. Default: 12.",
  }),
  negative_prices: recorded("public", is.choice("capped", "uncapped"), {
    as: "negativePrices",
    label: "Negative Preise",
    words: { capped: "Höchstens bis auf null", uncapped: "Auch unter null" },
    de: "Ob ein negativer Preis die Jahreskosten höchstens auf null senkt. Vorgabe: ja.",
    en: "Whether a negative price takes the yearly cost down to zero at most. Default: capped.",
  }),
  heat_network: recorded("public", is.mapping(HEAT_NETWORK_KEYS), {
    perNetwork: true,
    as: "heatNetwork",
    label: "Wärmenetz",
    de: "Netzverluste, Primärenergiefaktor, erneuerbarer Anteil und CO₂-Kosten eines Wärmenetzes.",
    en: "A heat network's losses, primary energy factor, renewable share and CO₂ cost.",
  }),
} satisfies KeysWithoutTerms;

export const tariffFile = is.mapping(TARIFF_KEYS);

export interface Tariff extends Values<typeof TARIFF_KEYS> {
  readonly file: string;
  /** This file and all that it includes. */
  readonly files: readonly string[];
  /** Safe as part of a file name. */
  readonly id: string;
  /** What the rows that state no `vat` have from the sector, unless that is the class `heat`. */
  readonly sectorVat?: Dated<Vat>;
  /** The rows of all prices, by canonical id. */
  readonly rows: ReadonlyMap<string, Row>;
}

/** False for a variable that is only described, and gets its value from each row or each contract. */
export const hasValue = (variable: Variable | undefined): boolean =>
  (variable?.value ?? variable?.formula ?? variable?.series) !== undefined;

export const isProvisional = ({ status }: Tariff, day: Day): boolean =>
  (status && entryOn(status, day))?.value === "provisional";

export function roundingOf(row: Row): Rounding {
  return row.rounding ?? [{ mode: "half", places: 2 }];
}

export function isInForce({ since, until }: Row, day: Day): boolean {
  return (since === undefined || since <= day) && (until === undefined || day <= until);
}
