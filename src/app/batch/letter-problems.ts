/** What can be wrong with the consumption or the address of a contract, or with a print file. */
import { type Quantity, QUANTITY_FACTS } from "../../tariff/billing-quantities.ts";
import type { Amount } from "../../values/amount.ts";
import type { Problem } from "../../values/diagnostic.ts";
import { suggest } from "../../values/nearest.ts";

export const noConsumptionColumn = (of: Quantity): Problem => ({
  code: "no-consumption-column",
  message: {
    de: `Keine Spalte nennt den Verbrauch in ${QUANTITY_FACTS[of].unit}; die Briefe bleiben ohne Jahreskosten und Abschlag.`,
    en: `No column has the consumption in ${QUANTITY_FACTS[of].unit}, so the letters have no yearly cost or instalment.`,
  },
  hint: { de: `Überschreiben Sie seine Spalte mit „${of}“.`, en: `Give its column the heading "${of}".` },
});

export const unlikelyConsumption = (text: string, of: Quantity, amount: Amount): Problem => ({
  code: "unlikely-consumption",
  message: {
    de: `${amount.toGerman()} ${QUANTITY_FACTS[of].unit} im Jahr passen nicht zu den Musterkunden oder zur Anschlussleistung.`,
    en: `${amount.toString()} ${QUANTITY_FACTS[of].unit} a year do not fit the model customers, or the connected load.`,
  },
  hint: {
    de: `Prüfen Sie Einheit und Tausenderpunkt: Aus 27.000 wird leicht 27. Stimmt der Wert, wiederholen Sie „${text}“ in einer Spalte „bestätigt“.`,
    en: `Check the unit and the thousands separator: 27.000 easily becomes 27. If the value is true, repeat "${text}" in a column "confirmed".`,
  },
});

export const incompleteAddress = (address: string): Problem => ({
  code: "incomplete-address",
  message: {
    de: `Die Anschrift „${address.replaceAll("\n", ", ")}“ ist unvollständig.`,
    en: `The address "${address.replaceAll("\n", ", ")}" is not complete.`,
  },
  hint: {
    de: "Sie braucht Name, Straße, fünfstellige PLZ und Ort. Excel verliert die führende Null einer PLZ. Ausland gehört in eine Spalte „Land“.",
    en: 'It needs a name, a street, five digits of postcode and a town. Excel drops a leading zero. Another country goes in a column "Land".',
  },
});

export const OUTSIDE_WINDOW: Problem = {
  code: "outside-window",
  message: {
    de: "Die Anschrift passt nicht in das Fenster des Umschlags.",
    en: "The address does not fit the envelope's window.",
  },
  hint: { de: "Kürzen Sie sie auf höchstens acht kurze Zeilen.", en: "Shorten it to at most eight short lines." },
};

export const noSortColumn = (name: string, headings: readonly string[]): Problem => ({
  code: "no-sort-column",
  message: { de: `Zum Sortieren gibt es keine Spalte „${name}“.`, en: `There is no column "${name}" to sort by.` },
  hint: suggest(name, headings),
});

export const noTariffFor = (typed: string, ids: readonly string[]): Problem => ({
  code: "no-tariff-for-contract",
  message: {
    de: `Der Tarif „${typed}“ dieses Vertrags ist keiner der gewählten: ${ids.join(", ")}.`,
    en: `This contract's tariff "${typed}" is not one of those chosen: ${ids.join(", ")}.`,
  },
  hint: {
    de: "Nennen Sie in einer Spalte „Tarif“ die Kennung seines Tarifs, oder entfernen Sie die Zeile.",
    en: 'Give the id of its tariff in a column "tariff", or remove the line.',
  },
});
