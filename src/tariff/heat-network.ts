/** What a heat supplier must publish about its network. No price depends on it. */
import type { Amount } from "../values/amount.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { unitOf } from "../values/period.ts";
import type { Dated } from "./dated.ts";
import { type KeysWithoutTerms, type NameOf, recorded, type Type } from "./key.ts";
import * as is from "./key-types.ts";

const amounts = is.dated(is.amount);

/** Each value stands under its year, so that its age is known. `most` catches one in another unit, such as g/kWh. */
const byYear = (most: string): Type<Dated<Amount>> => ({
  ...amounts,
  read(node, reading) {
    const all = amounts.read(node, reading);
    for (const { period, value, span } of all.entries) {
      if (!period || unitOf(period) !== "year") fail(needsYear(value), span);
      if (value.value.isNegative() || value.value.compare(Exact.of(most)) > 0) fail(outOfRange(value, most), span);
    }
    return all;
  },
});

export const HEAT_NETWORK_KEYS = {
  losses: recorded("public", byYear("10000000"), {
    label: "Netzverluste",
    de: "Die Netzverluste in MWh, nach Jahr (§ 1a Abs. 2 AVBFernwärmeV).",
    en: "The network losses in MWh, by year (§ 1a Abs. 2 AVBFernwärmeV).",
  }),
  primary_energy_factor: recorded("public", byYear("5"), {
    label: "Primärenergiefaktor",
    de: "Der Primärenergiefaktor, nach Jahr (§ 5 Abs. 3 FFVAV).",
    en: "The primary energy factor, by year (§ 5 Abs. 3 FFVAV).",
  }),
  renewable_share: recorded("public", byYear("100"), {
    label: "Erneuerbarer Anteil",
    de: "Der Anteil erneuerbarer Energien in Prozent, nach Jahr (§ 5 Abs. 3 FFVAV).",
    en: "The renewable share in percent, by year (§ 5 Abs. 3 FFVAV).",
  }),
  emission_factor: recorded("public", byYear("2"), {
    label: "Emissionsfaktor",
    de: "Der Emissionsfaktor in kg CO₂ je kWh gelieferter Wärme, nach Jahr (§ 3 CO2KostAufG).",
    en: "The emission factor in kg of CO₂ per kWh of heat delivered, by year (§ 3 CO2KostAufG).",
  }),
  co2_price: recorded("public", byYear("1000"), {
    needs: "emission_factor",
    label: "CO₂-Preis",
    de: "Der Zertifikatepreis in €/t, nach Lieferjahr (§ 4 CO2KostAufG).",
    en: "The certificate price in €/t, by year of delivery (§ 4 CO2KostAufG).",
  }),
} satisfies KeysWithoutTerms;

export type NetworkKey = NameOf<typeof HEAT_NETWORK_KEYS>;

const needsYear = (value: Amount): Problem => ({
  code: "needs-year",
  message: { de: "Dieser Wert steht unter keinem Jahr.", en: "This value stands under no year." },
  hint: {
    de: `Schreiben Sie das Jahr davor, etwa { 2025: "${value.toGerman()}" }.`,
    en: `Put its year before it, as in { 2025: "${value.toGerman()}" }.`,
  },
});

const outOfRange = (value: Amount, most: string): Problem => ({
  code: "out-of-range",
  message: {
    de: `${value.toGerman()} liegt nicht zwischen 0 und ${most}.`,
    en: `${value.toGerman()} is not between 0 and ${most}.`,
  },
  hint: {
    de: "Prüfen Sie die Einheit: Verluste in MWh, Anteil in Prozent, Emissionsfaktor in kg/kWh, CO₂-Preis in €/t.",
    en: "Check the unit: losses in MWh, the share in percent, the emission factor in kg/kWh, the CO₂ price in €/t.",
  },
});
