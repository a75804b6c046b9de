/** Which keys a tariff has. What their texts mean is checked by the readers, which know the file's decimal sign. */
import * as z from "zod/mini";
import { BILLING_KEYS, customerSchema } from "./billing.ts";
import { dated, mapOf, oneOrMore, optional, required, scalar } from "./schema-parts.ts";
import { SECTORS } from "./sector.ts";
import { ROLES } from "./tariff.ts";

const ROUND = 'Places (half away from zero), "down N", "up N", "even N", or a list of such steps.';
const VAT =
  "A percentage, or a class with the statutory rates: heat, standard, reduced, none. Default: by sector. Can be dated.";

const genesisSchema = z.strictObject({
  table: required(scalar, "The table's number, such as 61111-0006."),
  variable: optional(scalar, "The classifying variable that holds the series' code, such as CC13B1."),
});

const variableSchema = z.strictObject({
  label: optional(scalar, "What the symbol means, as the sheet prints it."),
  unit: optional(scalar, "Such as ct/kWh. An index has none."),
  symbol: optional(scalar, "TeX for a name that needs it."),
  role: optional(z.enum(ROLES), "The element of § 24 Abs. 4 AVBFernwärmeV that it belongs to. Fuel is a cost."),
  source: optional(dated(), "Where a customer can look the value up. Can be dated."),
  base: optional(scalar, "The name of its base value. Default: its own name and 0."),
  value: optional(
    dated(),
    "A number, or a map from dates (holds from then on) or periods (holds for that period only).",
  ),
  formula: optional(dated(), "A formula over other variables. Can be dated."),
  series: optional(
    dated(oneOrMore),
    "A column heading or GENESIS code; {x} and {q} are the adjustment's year and quarter. Can be dated.",
  ),
  measure: optional(scalar, "Picks among several value columns of a download."),
  index_base: optional(dated(), "The base year that the data must be on, such as 2021. Can be dated."),
  window: optional(
    dated(),
    'The periods whose mean is taken, such as "10/x-2 .. 09/x-1" or "m-6 .. m-4". Can be dated.',
  ),
  in_force: optional(scalar, 'Takes the last value that starts on or before this day, such as "d" or "01.07.x-1".'),
  weights: optional(
    z.union([z.array(scalar), mapOf(scalar)]),
    "Weights for the mean: by month (Jan: 170), or a list with one for each period.",
  ),
  min_days: optional(scalar, "How many days of a daily series each month must have. Default: half of the usual."),
  confirmed: optional(mapOf(scalar), "Doubtful values that are true, repeated by period, such as 09/2025: 1010,5."),
  round: optional(oneOrMore, `${ROUND} Default: not rounded.`),
  genesis: optional(z.union([scalar, genesisSchema]), 'The GENESIS table from which "fetch" gets the series.'),
});

// The last branch is the short form of a dated `value`.
const variablesSchema = mapOf(
  z.union([scalar, variableSchema, z.record(z.string().check(z.regex(/^(\d|Q\d\/)/)), scalar)]),
);

const rowSchema = z.strictObject({
  label: optional(scalar, "As the sheet prints it. {net}, {gross} and {vat} stand for the row's figures."),
  unit: optional(scalar, "Such as ct/kWh or €/Jahr."),
  note: optional(scalar, "A footnote. {net}, {gross} and {vat} stand for the row's figures."),
  prefix: optional(scalar, 'A word before the amount, such as "mind." or "ab".'),
  heading: optional(scalar, "A subheading for neighbouring rows that share it."),
  symbol: optional(scalar, "TeX for the price's symbol in formulas."),
  kind: optional(z.enum(["emission", "levy"]), "A price per kWh that needs no cost and market element."),
  formula: optional(dated(), "Computes the price, such as AP0 * (0,3 * ME/ME0 + 0,7 * G/G0). Can be dated."),
  net: optional(dated(), "A fixed net price. Can be dated."),
  gross: optional(dated(), "A fixed gross price; the net price is derived. Can be dated."),
  text: optional(scalar, 'Stands in place of an amount, such as "nach Vereinbarung".'),
  with: optional(variablesSchema, "Variables of this row alone, such as its base price."),
  base: optional(scalar, "The name of the base price. Default: the price's name and 0."),
  adjust: optional(
    oneOrMore,
    "yearly, half-yearly, quarterly, monthly, daily, none, or a list of days such as [01.04., 01.10.].",
  ),
  since: optional(scalar, "The first day on which the price is on the sheet."),
  until: optional(scalar, "The last day on which the price is on the sheet."),
  start: optional(scalar, 'The net price from "since" until the first adjustment after it.'),
  published: optional(mapOf(scalar), "The net prices that were really published, by adjustment day."),
  charged: optional(
    dated(),
    'A waiver or cap: an amount or formula that becomes the net price. Can be dated; "none" ends it.',
  ),
  continues_from: optional(z.enum(["formula", "charged"]), 'What previous() takes of a price that has "charged".'),
  basis: optional(z.enum(["net", "gross"]), "Which of the two prices the formula gives. Default: net."),
  round: optional(oneOrMore, `${ROUND} Default: 2.`),
  gross_round: optional(oneOrMore, `${ROUND} Default: the net price's places.`),
  gross_from: optional(
    z.enum(["rounded", "exact"]),
    "Whether VAT is added to the rounded (default) or the unrounded net price.",
  ),
  vat: optional(dated(), VAT),
  ...BILLING_KEYS,
});

const priceSchema = z.extend(rowSchema, {
  rows: optional(mapOf(rowSchema), "Tiers or variants, by id. Each inherits the price's keys."),
});

const supplierSchema = z.strictObject({
  name: optional(scalar, "The company's full name."),
  short_name: optional(scalar, "Its name in running text."),
  address: optional(scalar, "The postal address."),
  phone: optional(scalar, "The telephone number."),
  email: optional(scalar, "The e-mail address."),
  website: optional(scalar, "The web address."),
});

/** Nothing is required here, because a file can be an include, or get its keys from one. */
export const tariffSchema = z.strictObject({
  format: optional(scalar, "The version of this format: 1."),
  id: optional(scalar, "Names the output files. Default: the file's name, or the folder's if the file is tariff.yaml."),
  title: optional(scalar, "The sheet's title."),
  subtitle: optional(scalar, "A line below the title, such as the network's name."),
  sector: optional(z.enum(SECTORS), "What is sold. It gives the default VAT class, and publishing needs it."),
  supplier: optional(supplierSchema, "Who publishes the sheet."),
  fields: optional(mapOf(scalar), "Texts of your own, which a template prints as {{fields.name}}."),
  audience: optional(z.enum(["consumer", "business"]), "Whom the sheet is for. Default: consumer."),
  decimal: optional(z.enum(["comma", "point"]), "Settles how this file's numbers such as 3.600 are read."),
  include: optional(oneOrMore, "Files whose keys are merged in. This file wins."),
  indices: optional(oneOrMore, "Index files or folders, relative to this file."),
  template: optional(scalar, "A Markdown and Handlebars template. Default: the built-in sheet."),
  partials: optional(oneOrMore, "Folders of shared text blocks."),
  style: optional(scalar, "A house style file."),
  archive: optional(scalar, "The folder of the published sheets. Default: archive, beside this file or above it."),
  vat: optional(dated(), VAT),
  variables: optional(variablesSchema, "Indices, base values and factors, by name."),
  prices: optional(mapOf(priceSchema), "The prices, by id, in the order of the sheet."),
  customers: optional(
    mapOf(customerSchema),
    "Model customers for the yearly cost, by id. Default: the three standard ones.",
  ),
});

export type TariffKey = keyof typeof tariffSchema.shape;
export type VariableKey = keyof typeof variableSchema.shape;
export type PriceKey = keyof typeof priceSchema.shape;

export function tariffKeysAt(path: readonly string[]): string[] {
  const [section] = path;
  const schemaAt = (): { shape: object } => {
    if (section === undefined) return tariffSchema;
    if (section === "supplier") return supplierSchema;
    if (section === "customers") return customerSchema;
    if (path.length > 2 && path.at(-1) === "genesis") return genesisSchema;
    if (section === "variables" || path.at(-2) === "with") return variableSchema;
    return path.length === 2 ? priceSchema : rowSchema;
  };
  return Object.keys(schemaAt().shape);
}
