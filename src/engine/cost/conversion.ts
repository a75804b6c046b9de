/** Holds a price's unit against what it is billed by. A unit that is not wholly understood does not fit. */
import type { Billed } from "../../tariff/billing.ts";
import { isEnergy } from "../../tariff/billing-quantities.ts";
import { parseUnit } from "../units.ts";
import type { Conversion } from "./rate-card.ts";

const METER = /zähler|messeinrichtung|messstelle|messgerät|^stück$|^stk\.?$|^meter$/i;
const FLAT = /wohnung|wohneinheit|nutzeinheit|^einheit$|^we$|^flat$/i;
const CONNECTION = /anschluss(objekt)?$|station$|abnahmestelle$|^(anlage|objekt|gebäude|haus|kunde|pauschal)$/i;
/** Words that say which kW or m² are meant, as in `€/kW Anschlussleistung`. */
const QUALIFIER =
  /^(angefangene[mnrs]?|weitere[mnrs]?|beheizte[mnrs]?|netto|\p{L}*(leistung|fläche|wasser|anschlusswert))$/iu;

const isKwh = (per: string): boolean => per === "kWh" || per === "MWh";

/** What a unit may be per, apart from time. */
const FITS: Readonly<Record<Billed, (per: string) => boolean>> = {
  kWh: isKwh,
  kWh_HT: isKwh,
  kWh_ST: isKwh,
  kWh_NT: isKwh,
  kW: (per) => per === "kW" || per === "MW",
  m2: (per) => per === "m²",
  m3: (per) => per === "m³",
  flow: (per) => per.toLowerCase() === "l h",
  flats: (per) => per === "" || FLAT.test(per) || METER.test(per),
  meters: (per) => per === "" || METER.test(per),
  month: isLumpSum,
  year: isLumpSum,
};

function isLumpSum(per: string): boolean {
  return per === "" || CONNECTION.test(per) || METER.test(per);
}

export const FITTING_UNITS: Readonly<Record<Billed, string>> = {
  kWh: "ct/kWh, €/MWh",
  kWh_HT: "ct/kWh",
  kWh_ST: "ct/kWh",
  kWh_NT: "ct/kWh",
  kW: "€/kW/Jahr, €/kW/Monat",
  m2: "€/m²/Jahr, €/m²/Monat",
  m3: "€/m³",
  flow: "€/(l/h)/Jahr",
  flats: "€/Jahr, €/Wohnung/Jahr",
  meters: "€/Jahr, €/Zähler/Jahr",
  month: "€/Monat",
  year: "€/Jahr",
};

export function conversionOf(unit: string, billed: Billed): Conversion | undefined {
  const { currency, per } = parseUnit(unit);
  const times = per.filter((part) => part === "month" || part === "year");
  const rest = per.filter((part) => part !== "month" && part !== "year" && !QUALIFIER.test(part));
  const isMonthly = (times[0] ?? billed) === "month";
  // What is used up in a year has no price per month.
  const fitsTime = times.length <= (isEnergy(billed) || billed === "m3" ? 0 : 1);
  const fitsQuantity = (rest.length <= 1 || billed === "flow") && FITS[billed](rest.join(" "));
  if (!currency || !fitsTime || !fitsQuantity) return undefined;
  return { isCents: currency === "ct", isMonthly, isPerThousand: rest[0] === "MWh" || rest[0] === "MW" };
}
