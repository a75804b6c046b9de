/** What can be wrong with a tariff's billing rules. */
import type { Billed } from "../../tariff/billing.ts";
import type { Amount } from "../../values/amount.ts";
import type { Problem } from "../../values/diagnostic.ts";
import { nearest, suggest } from "../../values/nearest.ts";
import { FITTING_UNITS } from "./conversion.ts";

export const NOTHING_BILLED: Problem = {
  code: "nothing-billed",
  message: {
    de: "Kein Preis, der an diesem Tag gilt, geht in die Jahreskosten ein.",
    en: "No price in force on this day is part of the yearly cost.",
  },
  hint: {
    de: "Ergänzen Sie bei jedem laufenden Preis „billed: kWh“, „kW“, „month“ oder „year“.",
    en: 'Add "billed: kWh", "kW", "month" or "year" to each recurring price.',
  },
};

export const leftOut = (id: string): Problem => ({
  code: "not-billed",
  message: {
    de: `${id} fällt laufend an, fehlt aber in den Jahreskosten.`,
    en: `${id} is a recurring price, but is left out of the yearly cost.`,
  },
  hint: {
    de: "Geben Sie unter „billed“ an, womit er multipliziert wird, oder schreiben Sie „billed: none“.",
    en: 'Say under "billed" what it is multiplied with, or write "billed: none".',
  },
});

export const needsBilled = (key: string): Problem => ({
  code: "needs-billed",
  message: { de: `„${key}“ wirkt nur zusammen mit „billed“.`, en: `"${key}" has no effect without "billed".` },
  hint: {
    de: "Geben Sie an, womit der Preis multipliziert wird, etwa „billed: kWh“, oder schreiben Sie „billed: none“.",
    en: 'Say what the price is multiplied with, such as "billed: kWh", or write "billed: none".',
  },
});

export const unitMisfit = (id: string, unit: string, billed: Billed): Problem => ({
  code: "billed-unit",
  message: {
    de: `Die Einheit „${unit}“ von ${id} passt nicht zu „billed: ${billed}“.`,
    en: `The unit "${unit}" of ${id} does not fit "billed: ${billed}".`,
  },
  hint: {
    de: `Dazu passt etwa: ${FITTING_UNITS[billed]}. Ändern Sie die Einheit, oder geben Sie der Zeile ein eigenes „billed“.`,
    en: `Units that fit: ${FITTING_UNITS[billed]}. Change the unit, or give the row its own "billed".`,
  },
});

export const noQuantity = (key: string, billed: Billed): Problem => ({
  code: "no-quantity",
  message: {
    de: `Bei „billed: ${billed}“ gibt es keine Menge, auf die „${key}“ wirkt.`,
    en: `With "billed: ${billed}" there is no quantity for "${key}" to act on.`,
  },
  hint: { de: `Entfernen Sie „${key}“, oder ändern Sie „billed“.`, en: `Remove "${key}", or change "billed".` },
});

export const groupWithoutCustomer = (group: string, known: readonly string[]): Problem => ({
  code: "unknown-group",
  message: {
    de: `Kein Musterkunde gehört zur Kundengruppe „${group}“.`,
    en: `No model customer belongs to the group "${group}".`,
  },
  hint: nearest(group, known)
    ? suggest(group, known)
    : {
        de: `Legen Sie unter „customers“ einen Kunden mit „group: ${group}“ an.`,
        en: `Add a customer with "group: ${group}" under "customers".`,
      },
});

export const namesNothing = (name: string, known: readonly string[]): Problem => ({
  code: "unknown-price",
  message: {
    de: `„${name}“ ist kein geltender Preis mit „billed“.`,
    en: `"${name}" is not a price in force with "billed".`,
  },
  hint: suggest(name, known),
});

export const MINIMUM_WITH_LIMIT: Problem = {
  code: "tiers",
  message: { de: "Ein Mindestbetrag hat kein „up_to“.", en: 'A minimum charge has no "up_to".' },
  hint: {
    de: "Nennen Sie in „minimum_for“ die Zeilen, für die er gilt.",
    en: 'Name the rows that it holds for in "minimum_for".',
  },
};

export const LIMIT_ON_ALL: Problem = {
  code: "tiers",
  message: {
    de: "Bei „tiers: all“ wird jede Zeile berechnet; „up_to“ hat da keinen Sinn.",
    en: 'With "tiers: all" every row is billed, so "up_to" makes no sense.',
  },
  hint: {
    de: "Schreiben Sie „tiers: zones“ oder „tiers: bands“, oder entfernen Sie „up_to“.",
    en: 'Write "tiers: zones" or "tiers: bands", or remove "up_to".',
  },
};

export const rowsDisagree = (id: string, key: string): Problem => ({
  code: "tiers",
  message: {
    de: `Die Zeilen von ${id} geben „${key}“ verschieden an.`,
    en: `The rows of ${id} disagree on "${key}".`,
  },
  hint: { de: `Schreiben Sie „${key}“ einmal, beim Preis.`, en: `Write "${key}" once, on the price.` },
});

export const nothingToChooseBy = (id: string, hasLimits: boolean): Problem => ({
  code: "tiers",
  message: {
    de: `${id} hat mehrere Zeilen, und es ist offen, welche ein Kunde zahlt.`,
    en: `${id} has several rows, and nothing says which of them a customer pays.`,
  },
  hint: hasLimits
    ? {
        de: "Ergänzen Sie „tiers: zones“ (jeder Teil zum Preis seiner Zeile) oder „tiers: bands“ (alles zum Preis einer Zeile).",
        en: 'Add "tiers: zones" (each slice at its own price) or "tiers: bands" (all at one row\'s price).',
      }
    : {
        de: "Unterscheiden Sie die Zeilen mit „tiers“ und „up_to“, mit „group“ oder „billed: none“. Mit „tiers: all“ zahlt er alle.",
        en: 'Tell the rows apart with "tiers" and "up_to", with "group" or "billed: none". "tiers: all" bills them all.',
      },
});

export const needsLimit = (id: string): Problem => ({
  code: "tiers",
  message: {
    de: `${id} hat kein „up_to“, also erreicht kein Kunde die Zeilen danach.`,
    en: `${id} has no "up_to", so no customer reaches the rows after it.`,
  },
  hint: {
    de: "Ergänzen Sie die Obergrenze. Nur die letzte Zeile hat keine.",
    en: "Add the upper limit. Only the last row has none.",
  },
});

export const outOfOrder = (id: string, upTo: Amount, before: Amount | undefined): Problem => ({
  code: "tiers",
  message: {
    de: `Die Grenze ${upTo.toGerman()} von ${id} liegt nicht über ${before?.toGerman() ?? 0}.`,
    en: `The limit ${upTo.toString()} of ${id} is not above ${before?.toString() ?? 0}.`,
  },
  hint: {
    de: "Ordnen Sie die Zeilen nach steigendem „up_to“. Es ist die Obergrenze, nicht die Breite der Stufe.",
    en: 'Sort the rows by rising "up_to". It is the upper limit, not the width of the tier.',
  },
});

export const needsBy = (id: string): Problem => ({
  code: "tiers",
  message: {
    de: `Bei ${id} ist offen, welche Größe „up_to“ begrenzt.`,
    en: `Nothing says which quantity the "up_to" of ${id} limits.`,
  },
  hint: {
    de: "Ergänzen Sie etwa „by: kW“, „by: kWh“ oder „by: meter_size“.",
    en: 'Add "by: kW", "by: kWh" or "by: meter_size", for example.',
  },
});

export const zonesOfAnother = (billed: string, by: string): Problem => ({
  code: "tiers",
  message: {
    de: `Ein Preis je ${billed} lässt sich nicht in Zonen nach ${by} teilen.`,
    en: `A price per ${billed} cannot be sliced into zones by ${by}.`,
  },
  hint: { de: "Schreiben Sie „tiers: bands“, oder entfernen Sie „by“.", en: 'Write "tiers: bands", or remove "by".' },
});

export const bestAlone = (id: string): Problem => ({
  code: "tiers",
  message: {
    de: `Mit „tiers: best“ allein bei ${id} wäre für jeden Kunden dieselbe Stufe die günstigste.`,
    en: `With "tiers: best" on ${id} alone, the same tier would be the cheapest for every customer.`,
  },
  hint: {
    de: "Schreiben Sie „tiers: best“ bei Arbeitspreis und Grundpreis, oder „tiers: bands“ bei beiden.",
    en: 'Write "tiers: best" on the work price and the base price, or "tiers: bands" on both.',
  },
});

export const bestTiersDiffer = (id: string, other: string): Problem => ({
  code: "tiers",
  message: {
    de: `${id} und ${other} haben „tiers: best“, aber nicht dieselben Stufen.`,
    en: `${id} and ${other} have "tiers: best", but not the same tiers.`,
  },
  hint: {
    de: "Geben Sie beiden gleich viele Zeilen, in derselben Reihenfolge und mit denselben Grenzen. Ein Mindestpreis zählt nicht mit.",
    en: "Give both the same number of rows, in the same order and with the same limits. A floor does not count.",
  },
});

export const looksLikeFloor = (id: string, prices: readonly string[]): Problem => ({
  code: "tiers",
  message: {
    de: `${id} ist teurer als die Stufe davor und sieht wie ein Mindestpreis aus, nicht wie eine Stufe zur Wahl.`,
    en: `${id} is dearer than the tier before it, and looks like a floor, not like a tier to choose.`,
  },
  hint: {
    de: `Ergänzen Sie dort „minimum_for: [${prices.join(", ")}]“, und geben Sie seinem Grundpreis „billed: none“. Sonst berichtigen Sie den Preis.`,
    en: `Add "minimum_for: [${prices.join(", ")}]" there, and give its base price "billed: none". Otherwise correct the price.`,
  },
});

export const needsRegister = (id: string, register: string): Problem => ({
  code: "billed-twice",
  message: {
    de: `${id} gilt dem Namen nach nur für den Verbrauch im ${register.slice(-2)}, wird aber anders abgerechnet.`,
    en: `By its name, ${id} is only for the energy used at the ${register.slice(-2)} rate, but it is billed otherwise.`,
  },
  hint: {
    de: `Schreiben Sie „billed: ${register}“. Gilt der Preis für den ganzen Verbrauch, nennen Sie ihn anders.`,
    en: `Write "billed: ${register}". If the price is for all energy, give it another name.`,
  },
});

export const rivals = (id: string, other: string): Problem => ({
  code: "billed-twice",
  message: {
    de: `${other} und ${id} gehören dem Namen nach zu verschiedenen Tarifen, würden aber einem Kunden beide berechnet.`,
    en: `By their names, ${other} and ${id} belong to different tariffs, but one customer would pay both.`,
  },
  hint: {
    de: "Geben Sie jedem Tarif seine „group“, oder einem „billed: none“. Zahlt ein Kunde wirklich zwei Arbeits- oder Grundpreise, ergänzen Sie „tiers: all“.",
    en: 'Give each tariff its "group", or one of them "billed: none". If a customer really pays two work or base prices, add "tiers: all".',
  },
});

export const creditAdded = (id: string): Problem => ({
  code: "credit-added",
  message: {
    de: `${id} ist dem Namen nach eine Gutschrift, würde die Jahreskosten aber erhöhen.`,
    en: `By its name, ${id} is a credit, but it would raise the yearly cost.`,
  },
  hint: {
    de: "Nennen Sie unter „credit_for“ die Preise, von denen sie abgeht, oder schreiben Sie den Betrag mit Minus.",
    en: 'Name the prices that it is taken from under "credit_for", or write the amount with a minus.',
  },
});
