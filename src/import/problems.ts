/** The refusals and questions of the import. A hint says what to do in the new files. */
import type { Amount } from "../values/amount.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import type { Problem } from "../values/diagnostic.ts";

export const NO_PRICE_SHEET: Problem = {
  code: "no-price-sheet",
  message: {
    de: "Die Datei ist kein Preisblatt: Es wurde keine Preisliste darin gefunden.",
    en: "The file is no price sheet: no list of prices was found in it.",
  },
  hint: {
    de: "Wählen Sie das Preisblatt selbst, mit deutschem Text und Beträgen wie 11,92 ct/kWh.",
    en: "Choose the price sheet itself, with German text and amounts such as 11,92 ct/kWh.",
  },
};

export const tooManyAmounts = (most: number): Problem => ({
  code: "too-many-amounts",
  message: { de: `Die Datei nennt mehr als ${most} Beträge.`, en: `The file names more than ${most} amounts.` },
  hint: {
    de: "Teilen Sie sie, und lesen Sie jedes Preisblatt einzeln ein.",
    en: "Split it, and import each price sheet by itself.",
  },
});

export const NO_SUPPLIER: Problem = {
  code: "supplier",
  message: {
    de: "Das Blatt nennt den vollen Namen des Versorgers nicht im Text.",
    en: "The sheet's text does not give the supplier's full name.",
  },
  hint: { de: "Tragen Sie ihn unter „supplier“ ein.", en: 'Enter it under "supplier".' },
};

export const NO_SECTOR: Problem = {
  code: "sector",
  message: {
    de: "Das Blatt sagt nicht, was geliefert wird; der Entwurf nimmt Wärme.",
    en: "The sheet does not say what is supplied; the draft takes heat.",
  },
  hint: { de: "Prüfen Sie „sector“.", en: 'Check "sector".' },
};

export const unsureDay = (day: Day): Problem => ({
  code: "date",
  message: {
    de: `Das Blatt sagt nicht klar, ab wann es gilt; der Entwurf nimmt den ${shortDay(day)}.`,
    en: `The sheet does not say clearly from when it holds; the draft takes ${day}.`,
  },
  hint: { de: "Prüfen Sie die Daten in Tarif und Vorlage.", en: "Check the dates in the tariff and the template." },
});

export const differs = (id: string, old: string, own: string): Problem => ({
  code: "figure-differs",
  message: {
    de: `Gedruckt ist ${old}, aus den übrigen Zahlen folgt für „${id}“ aber ${own}.`,
    en: `The sheet prints ${old}, but its other figures give ${own} for "${id}".`,
  },
  hint: {
    de: `Der Entwurf druckt ${own}. Ist das falsch, berichtigen Sie Betrag oder Steuersatz im Tarif.`,
    en: `The draft prints ${own}. If that is wrong, correct the amount or the VAT rate in the tariff.`,
  },
});

export const formulaDiffers = (id: string, old: string, own: string): Problem => ({
  code: "formula-differs",
  message: {
    de: `Gedruckt ist ${old}, die Formel ergibt für „${id}“ mit den gedruckten Werten aber ${own}.`,
    en: `The sheet prints ${old}, but with the printed values the formula gives ${own} for "${id}".`,
  },
  hint: {
    de: "Bis zur nächsten Anpassung gilt der gedruckte Preis („start“). Prüfen Sie Formel, Werte und Rundung.",
    en: 'The printed price holds until the next adjustment ("start"). Check the formula, its values and the rounding.',
  },
});

export const exampleDiffers = (old: string, own: string): Problem => ({
  code: "example-differs",
  message: {
    de: `Das Beispiel nennt ${old}, seine Werte ergeben aber ${own}.`,
    en: `The example prints ${old}, but its values give ${own}.`,
  },
  hint: { de: "Prüfen Sie das Beispiel in der Vorlage.", en: "Check the example in the template." },
});

export function otherBase(pairs: readonly (readonly [name: string, used: Amount, defined: Amount])[]): Problem {
  const list = (word: string): string =>
    pairs.map(([name, used, defined]) => `${name} = ${used.toGerman()} ${word} ${defined.toGerman()}`).join(", ");
  return {
    code: "example-base",
    message: {
      de: `Das Beispiel rechnet mit anderen Basiswerten als die Klausel: ${list("statt")}.`,
      en: `The example has other base values than the clause: ${list("instead of")}.`,
    },
    hint: {
      de: "Prüfen Sie, welche gelten, und erneuern Sie das Beispiel in der Vorlage.",
      en: "Check which hold, and renew the example in the template.",
    },
  };
}

export const grossLeads = (id: string, old: string, own: string): Problem => ({
  code: "gross-leads",
  message: {
    de: `Aus dem Nettopreis von „${id}“ folgt brutto ${own}, gedruckt ist ${old}.`,
    en: `The net price of "${id}" gives ${own} gross, but the sheet prints ${old}.`,
  },
  hint: {
    de: "Der Entwurf geht vom Bruttopreis aus. Gilt der Nettopreis, schreiben Sie ihn als „net“ statt „gross“.",
    en: 'The draft starts from the gross price. If the net price is the one that holds, write it as "net" in place of "gross".',
  },
});

export const SWAPPED: Problem = {
  code: "sides-swapped",
  message: {
    de: "Netto und brutto sind hier vertauscht: Der kleinere Betrag steht als Bruttopreis da.",
    en: "Netto and brutto are swapped here: the smaller amount is called the gross price.",
  },
  hint: { de: "Tauschen Sie „net“ und „gross“ in der Vorlage.", en: 'Swap "net" and "gross" in the template.' },
};

export const unsureVat = (ids: readonly string[]): Problem => ({
  code: "vat-unclear",
  message: {
    de: `Für ${ids.join(", ")} steht nur ein Betrag da, und es ist offen, ob Umsatzsteuer dazukommt.`,
    en: `Only one amount is printed for ${ids.join(", ")}, and it is open whether VAT is added.`,
  },
  hint: {
    de: "Prüfen Sie im Tarif „net“ oder „gross“, und unter „vat“, ob Steuer anfällt.",
    en: 'Check "net" or "gross" in the tariff, and write "vat: none" where no VAT is due.',
  },
});

export const otherRate = (rate: string): Problem => ({
  code: "vat-rate",
  message: {
    de: `Der Text nennt ${rate} % Umsatzsteuer, aber kein Preis trägt diesen Satz.`,
    en: `The text names ${rate} % VAT, but no price bears that rate.`,
  },
  hint: {
    de: "Berichtigen Sie den Satz in der Vorlage oder „vat“ im Tarif.",
    en: 'Correct the rate in the template, or "vat" in the tariff.',
  },
});

export const unreadAmounts = (amounts: readonly string[]): Problem => ({
  code: "unread-amount",
  message: {
    de: `Nicht zuordnen ließ sich: ${amounts.join("; ")}.`,
    en: `These could not be placed: ${amounts.join("; ")}.`,
  },
  hint: {
    de: "Sie stehen als Text in der Vorlage. Sind es Preise, tragen Sie sie in den Tarif ein.",
    en: "They stand as text in the template. If they are prices, enter them in the tariff.",
  },
});

export const unclearDigits = (amount: Amount): Problem => ({
  code: "unclear-digits",
  message: {
    de: `Der Betrag lässt sich auf zwei Arten lesen; der Entwurf nimmt ${amount.padded(2).toGerman()}.`,
    en: `The amount can be read in two ways; the draft takes ${amount.padded(2).toGerman()}.`,
  },
  hint: { de: "Prüfen Sie ihn in Tarif und Vorlage.", en: "Check it in the tariff and the template." },
});

export const TYPED_END: Problem = {
  code: "end-date",
  message: {
    de: "Das Ende der Gültigkeit steht fest im Text.",
    en: "The last day of validity is typed into the text.",
  },
  hint: {
    de: "Ersetzen Sie es in der Vorlage durch {{validUntil}}, oder ändern Sie es für jedes neue Blatt.",
    en: "Replace it with {{validUntil}} in the template, or change it for each new sheet.",
  },
};

export const TYPED_COSTS: Problem = {
  code: "typed-costs",
  message: {
    de: "Die Jahreskosten der Musterkunden stehen als Text in der Vorlage und würden neuen Preisen nicht folgen.",
    en: "The model customers' yearly costs stand as text in the template, and would not follow new prices.",
  },
  hint: {
    de: "Ersetzen Sie die Tabelle durch {{costTable}}. Dafür braucht der Tarif „billed“ und „customers“.",
    en: 'Replace the table with {{costTable}}. For that the tariff needs "billed" and "customers".',
  },
};

export const TWO_DAYS: Problem = {
  code: "two-days",
  message: {
    de: "Das Blatt nennt Preise für mehrere Zeitpunkte. Im Entwurf ist jeder eine eigene Zeile.",
    en: "The sheet has prices for several dates. In the draft each is a row of its own.",
  },
  hint: {
    de: "Frühere Preise setzen Sie besser mit {{previousNet}} und {{previousGross}} ein.",
    en: "Earlier prices are better placed with {{previousNet}} and {{previousGross}}.",
  },
};

export const openSum = (id: string): Problem => ({
  code: "sum-differs",
  message: {
    de: `Die Beträge darüber ergeben nicht die Summe „${id}“.`,
    en: `The amounts above it do not add up to the sum "${id}".`,
  },
  hint: {
    de: "Prüfen Sie sie, und schreiben Sie die Summe im Tarif als „formula“.",
    en: 'Check them, and write the sum as a "formula" in the tariff.',
  },
});

export const untied = (symbol: string): Problem => ({
  code: "clause-without-price",
  message: {
    de: `Zur Formel für ${symbol} wurde kein Preis gefunden.`,
    en: `No price was found for the formula of ${symbol}.`,
  },
  hint: {
    de: "Sie steht nur als Text in der Vorlage. Tragen Sie sie beim richtigen Preis als „formula“ ein.",
    en: 'It stands in the template as mere text. Enter it as the "formula" of the right price.',
  },
});

export const otherUnit = (unit: string): Problem => ({
  code: "base-unit",
  message: {
    de: `Der Preis steht in ${unit}, sein Basispreis nicht.`,
    en: `The price is in ${unit}, but its base price is not.`,
  },
  hint: { de: "Prüfen Sie, ob die Formel umrechnet.", en: "Check that the formula converts it." },
});

export const staysFixed = (ids: readonly string[], symbol: string): Problem => ({
  code: "price-without-base",
  message: {
    de: `Für ${ids.join(", ")} nennt die Klausel zu ${symbol} keinen Basispreis; der Entwurf hält den Preis fest.`,
    en: `The clause of ${symbol} names no base price for ${ids.join(", ")}; the draft keeps the price fixed.`,
  },
  hint: {
    de: "Soll er sich ändern, ersetzen Sie „net“ durch eine Formel.",
    en: 'If it is to change, replace "net" with a formula.',
  },
});

export const noCurrentPrice = (symbol: string): Problem => ({
  code: "current-price",
  message: {
    de: `Das Blatt nennt für ${symbol} nur den Basispreis; der Entwurf beginnt mit ihm.`,
    en: `The sheet gives only the base price of ${symbol}; the draft starts with it.`,
  },
  hint: { de: "Tragen Sie den geltenden Preis als „start“ ein.", en: 'Enter the price in force as "start".' },
});

export const noSchedule = (symbol: string): Problem => ({
  code: "adjustment-days",
  message: {
    de: `Das Blatt sagt nicht, wann ${symbol} angepasst wird; der Entwurf nimmt einmal im Jahr.`,
    en: `The sheet does not say when ${symbol} is adjusted; the draft takes once a year.`,
  },
  hint: { de: "Prüfen Sie „adjust“.", en: 'Check "adjust".' },
});

export const noBaseValues = (names: readonly string[]): Problem => ({
  code: "base-value",
  message: {
    de: `Das Blatt nennt den Wert von ${names.join(", ")} nicht.`,
    en: `The sheet does not give the value of ${names.join(", ")}.`,
  },
  hint: {
    de: "Tragen Sie ihn aus dem Vertrag als „value“ ein, anstelle von „series“ und „in_force“.",
    en: 'Enter it from the contract as "value", in place of "series" and "in_force".',
  },
});

export const noCurrentValues = (names: readonly string[]): Problem => ({
  code: "current-values",
  message: {
    de: `Die aktuellen Werte von ${names.join(", ")} sind nicht gedruckt. Die gedruckten Preise gelten bis zur nächsten Anpassung.`,
    en: `The current values of ${names.join(", ")} are not printed. The printed prices hold until the next adjustment.`,
  },
  hint: {
    de: "Ergänzen Sie die Indexwerte, und prüfen Sie „series“ sowie „window“ oder „in_force“.",
    en: 'Put the values into the folder "indices", and check "series" and the period ("window" or "in_force").',
  },
});

export const lostClause = (symbol: string, { message }: Problem): Problem => ({
  code: "clause-lost",
  message: {
    de: `Die Klausel zu ${symbol} ließ sich nicht übernehmen: ${message.de}`,
    en: `The clause of ${symbol} could not be taken over: ${message.en}`,
  },
  hint: {
    de: "Der Preis steht fest im Tarif. Tragen Sie die Formel dort ein.",
    en: "The price is fixed in the tariff. Enter the formula there.",
  },
});

export const failedDraft = ({ message }: Problem): Problem => ({
  code: "draft-fails",
  message: {
    de: `Der Entwurf lässt sich noch nicht setzen: ${message.de}`,
    en: `The draft cannot be set yet: ${message.en}`,
  },
  hint: { de: "Die Prüfung nennt Datei und Zeile.", en: '"preisblatt check" names the file and the line.' },
});
