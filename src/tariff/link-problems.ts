/** What can be wrong in how a tariff's parts refer to one another. */
import { keyOf, type Reference } from "../formula/expression.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import type { Problem } from "../values/diagnostic.ts";
import { suggest } from "../values/nearest.ts";
import type { Price } from "./tariff.ts";

export const unknownName = (name: string, known: readonly string[]): Problem => ({
  code: "unknown-name",
  message: {
    de: `„${name}“ ist weder eine Variable noch ein Preis.`,
    en: `"${name}" is neither a variable nor a price.`,
  },
  hint: suggest(name, known),
});

export function nameARow({ id, rows }: Price): Problem {
  const ids = rows.map((row) => row.id).join(", ");
  return {
    code: "unknown-name",
    message: {
      de: `Der Preis „${id}“ hat Zeilen, also keinen einzelnen Betrag.`,
      en: `The price "${id}" has rows, and so no single amount.`,
    },
    hint: { de: `Nennen Sie eine davon: ${ids}.`, en: `Name one of them: ${ids}.` },
  };
}

export const hyphenInFormula = (id: string): Problem => ({
  code: "hyphen-in-formula",
  message: {
    de: `„${id}“ ist ein Preis, aber in einer Formel ist „-“ ein Minus.`,
    en: `"${id}" is a price, but in a formula "-" is a minus.`,
  },
  hint: {
    de: "Benennen Sie den Preis ohne Bindestrich. Ist ein Minus gemeint, setzen Sie Leerzeichen darum.",
    en: "Rename the price without a hyphen. If a minus is meant, put spaces around it.",
  },
});

export const notInThisRow = (name: string, row: string): Problem => ({
  code: "no-value",
  message: {
    de: `Der Zeile „${row}“ fehlt ein Wert für „${name}“.`,
    en: `The row "${row}" lacks a value for "${name}".`,
  },
  hint: {
    de: "Geben Sie ihn wie bei den anderen Zeilen unter „with“ an.",
    en: 'Give it under "with", as the other rows do.',
  },
});

export const noValue = (name: string, row: string): Problem => ({
  code: "no-value",
  message: {
    de: `„${row}“ braucht die Variable „${name}“, aber sie hat keinen Wert.`,
    en: `"${row}" needs the variable "${name}", but it has no value.`,
  },
  hint: {
    de: "Geben Sie ihr „value“, „formula“ oder „series“, oder der Zeile einen Wert unter „with“.",
    en: 'Give it a "value", "formula" or "series", or give the row a value under "with".',
  },
});

export const unusedWith = (name: string, used: readonly string[]): Problem => ({
  code: "unused-with",
  message: {
    de: `„${name}“ steht unter „with“, aber keine Formel der Zeile verwendet es.`,
    en: `"${name}" is under "with", but no formula of the row uses it.`,
  },
  hint: used.some((each) => each !== name)
    ? suggest(
        name,
        used.filter((each) => each !== name),
      )
    : { de: "Entfernen Sie den Eintrag.", en: "Remove the entry." },
});

export const nameClash = (name: string): Problem => ({
  code: "name-clash",
  message: {
    de: `„${name}“ ist zugleich eine Variable und ein Preis.`,
    en: `"${name}" is both a variable and a price.`,
  },
  hint: {
    de: `Benennen Sie eines um. Ein Basispreis heißt meist „${name}0“.`,
    en: `Rename one of them. A base price is usually called "${name}0".`,
  },
});

export const textInFormula = (id: string): Problem => ({
  code: "text-in-formula",
  message: {
    de: `„${id}“ ist ein Text und hat keinen Betrag zum Rechnen.`,
    en: `"${id}" is a text and has no amount to compute with.`,
  },
  hint: {
    de: "Geben Sie der Zeile einen Betrag, oder nehmen Sie sie aus der Formel.",
    en: "Give that row an amount, or take it out of the formula.",
  },
});

export const needsAdjust = (id: string, reference: Reference): Problem => ({
  code: "missing-adjust",
  message: {
    de: `„${keyOf(reference)}“ hängt vom Tag der Anpassung ab, aber „${id}“ sagt nicht, wann angepasst wird.`,
    en: `"${keyOf(reference)}" depends on the adjustment day, but "${id}" does not say when it is adjusted.`,
  },
  hint: {
    de: "Ergänzen Sie beim Preis „adjust: yearly“ (oder quarterly, monthly, daily, eine Liste von Tagen).",
    en: 'Add "adjust: yearly" to the price (or quarterly, monthly, daily, a list of days).',
  },
});

export const needsStart = (id: string): Problem => ({
  code: "missing-start",
  message: {
    de: `„${id}“ baut auf seinem vorigen Preis auf, aber die Kette hat keinen Anfang.`,
    en: `"${id}" builds on its previous price, but the chain has no beginning.`,
  },
  hint: {
    de: "Ergänzen Sie „since“ und „start“, oder einen Preis unter „published“.",
    en: 'Add "since" and "start", or a price under "published".',
  },
});

export const needsContinuesFrom = (id: string): Problem => ({
  code: "missing-continues-from",
  message: {
    de: `„${id}“ hat „charged“. Es ist offen, auf welchem Betrag die nächste Anpassung aufbaut.`,
    en: `"${id}" has "charged", so it is open which amount the next adjustment builds on.`,
  },
  hint: {
    de: "Ergänzen Sie „continues_from: formula“ oder „continues_from: charged“.",
    en: 'Add "continues_from: formula" or "continues_from: charged".',
  },
});

export const CHAIN_ON_GROSS: Problem = {
  code: "chain-on-gross",
  message: {
    de: "previous() liefert den Nettopreis, die Formel soll aber den Bruttopreis ergeben.",
    en: "previous() gives the net price, but the formula is to give the gross price.",
  },
  hint: {
    de: "Prüfen Sie, ob die Formel die Umsatzsteuer wieder aufschlägt.",
    en: "Check that the formula adds VAT again.",
  },
};

export const notAnAdjustmentDay = (id: string, day: Day): Problem => ({
  code: "not-an-adjustment-day",
  message: {
    de: `Am ${shortDay(day)} wird „${id}“ nicht angepasst; die Kette würde diesen Preis übergehen.`,
    en: `"${id}" is not adjusted on ${day}, so the chain would pass this price over.`,
  },
  hint: { de: "Tragen Sie ihn unter dem Tag der Anpassung ein.", en: "Enter it under the adjustment day." },
});

export const chargedBetweenAdjustments = (id: string, day: Day): Problem => ({
  code: "charged-between-adjustments",
  message: {
    de: `Am ${shortDay(day)} wird „${id}“ nicht angepasst; die Kette baut auf dem Betrag auf, der am Anpassungstag davor galt.`,
    en: `"${id}" is not adjusted on ${day}; the chain builds on the amount that held on the adjustment day before.`,
  },
  hint: {
    de: "Soll sie auf diesem Betrag aufbauen, nehmen Sie den Tag in „adjust“ auf.",
    en: 'If it is to build on this amount, add the day to "adjust".',
  },
});

export const fixedValueWithMovingPeriod = (name: string): Problem => ({
  code: "stale-value",
  message: {
    de: `„${name}“ hat einen festen Wert, aber einen Zeitraum, der mit der Anpassung wandert.`,
    en: `"${name}" has a fixed value, but a period that moves with the adjustment.`,
  },
  hint: {
    de: "Nennen Sie „series“ statt „value“, oder geben Sie den Wert je Jahr an (2026: …).",
    en: 'Name a "series" in place of "value", or give the value by year (2026: …).',
  },
});
