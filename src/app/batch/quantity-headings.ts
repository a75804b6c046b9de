/** Which column holds which quantity. Every word of a heading must fit, so `Zählerstand kWh` is no consumption. */
import type { Quantity } from "../../tariff/billing-quantities.ts";

export interface QuantityHeading {
  /** `use` is whatever the tariff bills: energy, or else water. */
  readonly of: Quantity | "use" | "group";
  /** In lower case, and empty if the heading names none. */
  readonly unit: string;
}

const FILLER = /^(?:in|im|pro|je|der|p|a|jahr|vorjahr|letztes|gesamt|per|year|yearly|annual|20\d\d)$/;
const UNIT = /^(?:[km]wh|kw|m[23]|qm|cbm|m3h|lh)$/;
const USE =
  "(?:(?:(?:vor)?jahres|gesamt|wärme|strom|gas|energie|(?:ab|trink|frisch|schmutz)?wasser)*(?:verbrauch(?:sprognose)?|menge|arbeit|bedarf)|consumption|usage)";
const register = (names: string): RegExp => new RegExp(`^(?:${USE}?(?:${names})|(?:${names})${USE}):(?:[km]wh)?$`);

/** Each is held against `words:unit`. */
const PATTERNS: readonly (readonly [QuantityHeading["of"], RegExp])[] = [
  ["use", new RegExp(`^${USE}:$`)],
  ["kWh", new RegExp(`^${USE}?:[km]wh$`)],
  ["m3", new RegExp(`^${USE}?:(?:m3|cbm)$`)],
  ["kWh_HT", register("ht|hochtarif")],
  ["kWh_ST", register("st|standardtarif")],
  ["kWh_NT", register("nt|niedertarif|schwachlast")],
  [
    "kW",
    /^(?::kw|(?:(?:anschlu(?:ss|ß)|vertrags|nenn|wärme|jahres|höchst)*leistung|anschlu(?:ss|ß)wert|load):(?:kw)?)$/,
  ],
  ["m2", /^(?::(?:m2|qm)|(?:beheizte|wohn|nutz|heiz)?fläche:(?:m2|qm)?)$/],
  ["flow", /^(?::lh|(?:(?:heizwasser)?durchfluss|volumenstrom|flow):(?:lh)?)$/],
  ["flats", /^(?:(?:an)?zahl)?(?:wohnungen|wohneinheiten|we|flats):$/],
  // `Zähler` alone mostly heads the meter's number.
  ["meters", /^(?:(?:an)?zahlzähler|zähler(?:an)?zahl|meters):$/],
  ["meter_size", /^(?:zählergrö(?:ß|ss)e(?:qn|q3)?|qn|q3|metersize):(?:m3h)?$/],
  ["group", /^(?:(?:kunden|tarif|preis)?gruppe|group):$/],
];

export function quantityHeading(heading: string): QuantityHeading | undefined {
  const plain = heading.normalize("NFKC").toLowerCase().replace(/\/h\b/, "h").replace("ae", "ä").replace("oe", "ö");
  const words = plain.split(/[^\p{L}\d]+/u).filter((word) => word && !FILLER.test(word));
  const unit = words.find((word) => UNIT.test(word)) ?? "";
  const key = `${words.filter((word) => word !== unit).join("")}:${unit}`;
  const [of] = PATTERNS.find(([, pattern]) => pattern.test(key)) ?? [];
  return of && { of, unit };
}
