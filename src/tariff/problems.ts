/** What can be wrong within one variable or price. */
import type { Problem } from "../values/diagnostic.ts";
import { MAX_PLACES } from "../values/rounding.ts";

export const badVariableName = (name: string): Problem => ({
  code: "bad-name",
  message: { de: `„${name}“ kann kein Name in einer Formel sein.`, en: `"${name}" cannot be a name in a formula.` },
  hint: {
    de: "Beginnen Sie mit einem Buchstaben, und verwenden Sie nur Buchstaben, Ziffern und _.",
    en: "Start with a letter, and use only letters, digits and _.",
  },
});

export const badId = (id: string): Problem => ({
  code: "bad-name",
  message: { de: `„${id}“ eignet sich nicht als Kennung.`, en: `"${id}" will not do as an id.` },
  hint: {
    de: "Verwenden Sie nur Buchstaben, Ziffern, _ und -. Der gedruckte Text gehört unter „label“.",
    en: 'Use only letters, digits, _ and -. The printed text goes under "label".',
  },
});

export const badTariffId = (id: string): Problem => ({
  code: "bad-name",
  message: {
    de: `Die Kennung „${id}“ kann nicht Teil eines Dateinamens sein.`,
    en: `The id "${id}" cannot be part of a file name.`,
  },
  hint: {
    de: 'Setzen Sie „id“ auf höchstens 100 Zeichen, ohne Punkt am Anfang und ohne / \\ : * ? " < > |.',
    en: 'Set "id" to at most 100 characters, with no leading dot and none of / \\ : * ? " < > |.',
  },
});

export const exclusiveKeys = (one: string, other: string): Problem => ({
  code: "exclusive-keys",
  message: {
    de: `„${one}“ und „${other}“ schließen einander aus.`,
    en: `"${one}" and "${other}" exclude each other.`,
  },
  hint: { de: "Entfernen Sie eines von beiden.", en: "Remove one of the two." },
});

export const needsKey = (key: string, needed: string): Problem => ({
  code: "missing-key",
  message: { de: `Zu „${key}“ gehört „${needed}“.`, en: `"${key}" needs "${needed}".` },
  hint: { de: `Ergänzen Sie „${needed}“, oder entfernen Sie „${key}“.`, en: `Add "${needed}", or remove "${key}".` },
});

export const SERIES_NEEDS_WINDOW: Problem = {
  code: "missing-key",
  message: { de: "Es ist offen, welche Werte der Reihe gelten.", en: "It is open which values of the series count." },
  hint: {
    de: "Ergänzen Sie „window: 10/x-2 .. 09/x-1“ (ein Mittel) oder „in_force: d“.",
    en: 'Add "window: 10/x-2 .. 09/x-1" (a mean) or "in_force: d".',
  },
};

export const NO_SERIES_NAME: Problem = {
  code: "empty-value",
  message: { de: "Die Liste nennt keine Reihe.", en: "The list names no series." },
  hint: { de: "Nennen Sie eine Spaltenüberschrift oder einen Code.", en: "Name a column heading or a code." },
};

export const ROUND_WITHOUT_EFFECT: Problem = {
  code: "round-without-effect",
  message: {
    de: "„round“ gilt nicht für einen festen Wert; er zählt, wie er dasteht.",
    en: '"round" does not apply to a fixed value, which counts as typed.',
  },
  hint: { de: "Entfernen Sie „round“.", en: 'Remove "round".' },
};

export const notABaseYear = (text: string): Problem => ({
  code: "not-a-year",
  message: { de: `„${text}“ ist kein Basisjahr.`, en: `"${text}" is not a base year.` },
  hint: { de: "Schreiben Sie 2021 für „2021 = 100“.", en: 'Write 2021 for "2021 = 100".' },
});

export const NEGATIVE_WEIGHT: Problem = {
  code: "bad-weights",
  message: { de: "Ein Gewicht kann nicht negativ sein.", en: "A weight cannot be negative." },
  hint: { de: "Entfernen Sie das Minuszeichen.", en: "Remove the minus sign." },
};

export const TIGHT_COMMAS: Problem = {
  code: "ambiguous-number",
  message: {
    de: "In dieser Liste kann ein Komma zwei Zahlen trennen oder ein Dezimalkomma sein.",
    en: "In this list, a comma can part two numbers or be a decimal comma.",
  },
  hint: {
    de: "Setzen Sie nach jedem trennenden Komma ein Leerzeichen: [0,5, 0,5].",
    en: "Put a space after each comma that parts two numbers: [0,5, 0,5].",
  },
};

export const notANewMonth = (text: string): Problem => ({
  code: "bad-weights",
  message: {
    de: `„${text}“ ist kein Monat oder steht hier zweimal.`,
    en: `"${text}" is not a month, or is given twice.`,
  },
  hint: { de: "Nennen Sie jeden Monat einmal: Jan, Feb, Mrz …", en: "Name each month once: Jan, Feb, Mar …" },
});

export const NO_DEFINITION: Problem = {
  code: "missing-key",
  message: { de: "Dieser Preis hat keinen Betrag.", en: "This price has no amount." },
  hint: {
    de: "Geben Sie ihm „formula“, „net“, „gross“, „text“ oder „rows“.",
    en: 'Give it a "formula", "net", "gross", "text" or "rows".',
  },
};

export const NO_ROWS: Problem = {
  code: "empty-value",
  message: { de: "Hier steht kein Eintrag.", en: "There is no entry here." },
  hint: { de: "Ergänzen Sie mindestens einen.", en: "Add at least one." },
};

export const ENDS_BEFORE_IT_BEGINS: Problem = {
  code: "ends-before-it-begins",
  message: { de: "„until“ liegt vor „since“.", en: '"until" lies before "since".' },
  hint: { de: "Berichtigen Sie eines der beiden Daten.", en: "Correct one of the two dates." },
};

export const ROWS_LOOK_ALIKE: Problem = {
  code: "rows-look-alike",
  message: {
    de: "Mehrere Zeilen tragen nur die Bezeichnung ihres Preises und sind auf dem Preisblatt nicht zu unterscheiden.",
    en: "Several rows have only their price's label, so a reader cannot tell them apart.",
  },
  hint: { de: "Geben Sie jeder Zeile ein eigenes „label“.", en: 'Give each row a "label" of its own.' },
};

export const needsFormula = (key: string, kind: string): Problem => ({
  code: "key-without-effect",
  message: {
    de: `„${key}“ wirkt nur auf eine Formel; hier gilt „${kind}“.`,
    en: `"${key}" affects only a formula; here "${kind}" counts.`,
  },
  hint: {
    de: `Entfernen Sie „${key}“. Ein fester Nettopreis steht unter „net“, ein fester Bruttopreis unter „gross“.`,
    en: `Remove "${key}". A fixed net price goes under "net", and a fixed gross price under "gross".`,
  },
});

export const notAWholeNumber = (text: string, least: number, most: number): Problem => ({
  code: "out-of-range",
  message: { de: `„${text}“ ist hier nicht möglich.`, en: `"${text}" is not possible here.` },
  hint: {
    de: `Schreiben Sie eine ganze Zahl von ${least} bis ${most}.`,
    en: `Write a whole number from ${least} to ${most}.`,
  },
});

export const notARounding = (text: string): Problem => ({
  code: "not-a-rounding",
  message: { de: `„${text}“ ist keine Rundungsregel.`, en: `"${text}" is not a rounding rule.` },
  hint: {
    de: `Nennen Sie 0 bis ${MAX_PLACES} Nachkommastellen: 2 (kaufmännisch), down 2, up 2, even 2 oder eine Liste wie [down 3, 2].`,
    en: `Name 0 to ${MAX_PLACES} places: 2 (half away from zero), down 2, up 2, even 2, or a list such as [down 3, 2].`,
  },
});
