/** What is known of a customer. Tariffs, the command line and the web page's calculator all go by this one list. */
import type { Amount } from "../values/amount.ts";
import { fail, type Localized, type Problem } from "../values/diagnostic.ts";
import { type Convention, readNumeral } from "../values/numerals.ts";

/** The registers of one meter, which add up to `kWh`. Only a time-variable network charge has the one in the middle. */
export const REGISTERS = ["kWh_HT", "kWh_ST", "kWh_NT"] as const;
export const QUANTITIES = ["kW", "kWh", ...REGISTERS, "m2", "m3", "flow", "flats", "meters", "meter_size"] as const;
export type Quantity = (typeof QUANTITIES)[number];

/** What a limit can count. Hours of use are kWh over kW. */
export type Measure = Quantity | "hours";

export const isRegister = (name: string | undefined): boolean => REGISTERS.some((each) => each === name);
export const isEnergy = (name: string | undefined): boolean => name === "kWh" || isRegister(name);

export interface Usage {
  readonly group?: string | undefined;
  readonly quantities: Readonly<Partial<Record<Quantity, Amount>>>;
}

interface QuantityFacts {
  readonly name: Localized;
  /** Empty for a count. */
  readonly unit: string;
  /** On the command line. */
  readonly option: string;
}

export const QUANTITY_FACTS: Readonly<Record<Quantity, QuantityFacts>> = {
  kW: { name: { de: "Anschlussleistung", en: "connected load" }, unit: "kW", option: "--kw" },
  kWh: { name: { de: "Jahresverbrauch", en: "energy used in a year" }, unit: "kWh", option: "--kwh" },
  kWh_HT: { name: { de: "Jahresverbrauch HT", en: "energy at the high rate" }, unit: "kWh", option: "--kwh-ht" },
  kWh_ST: { name: { de: "Jahresverbrauch ST", en: "energy at the standard rate" }, unit: "kWh", option: "--kwh-st" },
  kWh_NT: { name: { de: "Jahresverbrauch NT", en: "energy at the low rate" }, unit: "kWh", option: "--kwh-nt" },
  m2: { name: { de: "Fläche", en: "area" }, unit: "m²", option: "--m2" },
  m3: { name: { de: "Wassermenge im Jahr", en: "water used in a year" }, unit: "m³", option: "--m3" },
  flow: { name: { de: "Heizwasserdurchfluss", en: "flow of heating water" }, unit: "l/h", option: "--flow" },
  flats: { name: { de: "Zahl der Wohnungen", en: "number of flats" }, unit: "", option: "--flats" },
  meters: { name: { de: "Zahl der Zähler", en: "number of meters" }, unit: "", option: "--meters" },
  meter_size: { name: { de: "Zählergröße", en: "meter size" }, unit: "m³/h", option: "--meter-size" },
};

export const isCount = (quantity: Quantity): boolean => QUANTITY_FACTS[quantity].unit === "";

/** No quantity is below zero, and nobody has half a meter. */
export function isPossible(quantity: Quantity, { value }: Amount): boolean {
  return !value.isNegative() && (value.isWhole() || !isCount(quantity));
}

export function impossibleQuantity(quantity: Quantity, typed: string): Problem {
  const { name } = QUANTITY_FACTS[quantity];
  return {
    code: "impossible-quantity",
    message: { de: `„${typed}“ ist als ${name.de} nicht möglich.`, en: `The ${name.en} cannot be "${typed}".` },
    hint: isCount(quantity)
      ? { de: "Geben Sie eine ganze Zahl ab 0 an.", en: "Give a whole number from 0 up." }
      : { de: "Geben Sie eine Zahl ab 0 an.", en: "Give a number from 0 up." },
  };
}

/** A quantity that someone typed outside of a tariff. Under the convention `mixed`, 27.000 is refused as ambiguous. */
export function readQuantity(quantity: Quantity, typed: string, convention: Convention): Amount {
  const numeral = readNumeral(typed, convention);
  if (numeral.kind !== "amount") return fail((numeral.kind === "ambiguous" ? ambiguous : noNumber)(quantity, typed));
  return isPossible(quantity, numeral.amount) ? numeral.amount : fail(impossibleQuantity(quantity, typed));
}

function noNumber(quantity: Quantity, typed: string): Problem {
  const { name } = QUANTITY_FACTS[quantity];
  return {
    code: "not-a-number",
    message: { de: `${name.de}: „${typed}“ ist keine Zahl.`, en: `The ${name.en} "${typed}" is not a number.` },
    hint: {
      de: "Schreiben Sie nur die Zahl, ohne Einheit, etwa 15 oder 12,5.",
      en: "Write just the number, without a unit, such as 15 or 12,5.",
    },
  };
}

function ambiguous(quantity: Quantity, typed: string): Problem {
  const { name } = QUANTITY_FACTS[quantity];
  const [whole, decimal] = [typed.replace(/[.,]/, ""), `${typed.replace(".", ",")}0`];
  return {
    code: "ambiguous-number",
    message: {
      de: `${name.de}: „${typed}“ kann ${whole} oder ein Dezimalbruch sein.`,
      en: `The ${name.en} "${typed}" can be ${whole} or a decimal.`,
    },
    hint: {
      de: `Schreiben Sie ${whole} ohne Tausenderzeichen, oder den Dezimalbruch als ${decimal}.`,
      en: `Write ${whole} without a thousands separator, or the decimal as ${decimal}.`,
    },
  };
}
