import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import type { Localized, Problem } from "../../values/diagnostic.ts";

const cannot = (message: Localized, hint: Localized): Problem => ({ code: "cannot-rebase", message, hint });

const BY_HAND: Localized = {
  de: "Tragen Sie Reihe und Basiswert dort von Hand mit Datum ein.",
  en: "Enter the series and the base value there by hand, with their dates.",
};

export const notAnIndex = (name: string, known: readonly string[]): Problem =>
  cannot(
    {
      de: `„${name}“ ist keine Variable, die aus einer Reihe gelesen wird.`,
      en: `"${name}" is not a variable that is read from a series.`,
    },
    { de: `In Frage kommen: ${known.join(", ") || "keine"}.`, en: `These are: ${known.join(", ") || "none"}.` },
  );

export const definedInRow = (name: string): Problem =>
  cannot(
    { de: `„${name}“ ist im „with“ einer Zeile festgelegt.`, en: `"${name}" is defined in a row's "with".` },
    BY_HAND,
  );

export const baseByPeriod = (name: string): Problem =>
  cannot(
    {
      de: `„${name}“ hat für jeden Zeitraum einen eigenen Wert.`,
      en: `"${name}" has a value of its own for each period.`,
    },
    BY_HAND,
  );

export const laterEntry = (day: Day): Problem =>
  cannot(
    { de: `Hier steht schon ein Eintrag ab dem ${shortDay(day)}.`, en: `There is already an entry from ${day} on.` },
    {
      de: "Wählen Sie einen späteren Tag (--date), oder entfernen Sie den Eintrag.",
      en: "Choose a later --date, or remove the entry.",
    },
  );

export const SAME_SERIES: Problem = cannot(
  { de: "Die neue Reihe ist dieselbe wie die bisherige.", en: "The new series is the same as the old one." },
  {
    de: "Legen Sie die neue Indexdatei zur bisherigen, und nennen Sie die neue Reihe (--series oder --index-base).",
    en: "Put the new index file beside the old one, and name the series with --series or --index-base.",
  },
);

export const NEW_BASE_YEAR_UNKNOWN: Problem = cannot(
  {
    de: "Die Indexdatei nennt das Basisjahr der neuen Reihe nicht.",
    en: "The index file does not state the new series' base year.",
  },
  { de: "Geben Sie es an (--index-base).", en: "Give it with --index-base." },
);

export const oldBaseYearUnknown = (name: string): Problem =>
  cannot(
    { de: "Das Basisjahr der bisherigen Reihe ist nicht bekannt.", en: "The old series' base year is not known." },
    { de: `Tragen Sie es bei „${name}“ als „index_base“ ein.`, en: `Enter it as "index_base" of "${name}".` },
  );

export const noBasePeriod = (name: string): Problem =>
  cannot(
    {
      de: `Der Tarif sagt nicht, für welchen Zeitraum „${name}“ steht.`,
      en: `The tariff does not say which period "${name}" stands for.`,
    },
    {
      de: "Nennen Sie ihn (--window), oder verketten Sie die Reihen (--factor oder --overlap).",
      en: "Name it with --window, or link the series with --factor or --overlap.",
    },
  );

export const LINK_INSTEAD: Localized = {
  de: "Ergänzen Sie die Indexdatei. Reicht die neue Reihe nicht so weit zurück, verketten Sie die Reihen (--factor oder --overlap).",
  en: "Add what is missing to the index file. If the new series does not reach back that far, link the series with --factor or --overlap.",
};

export const OTHER_OVERLAP: Localized = {
  de: "Ergänzen Sie die Indexdatei, oder nennen Sie einen Zeitraum, den beide Reihen haben (--overlap).",
  en: "Add what is missing to the index file, or give --overlap a period that both series have.",
};

export const standsForADay = (name: string): Problem =>
  cannot(
    {
      de: `„${name}“ steht für einen Tag, nicht für einen Zeitraum.`,
      en: `"${name}" stands for a day, not for a period.`,
    },
    { de: "Nennen Sie keinen Zeitraum (--window).", en: "Leave out --window." },
  );

export const endlessBase = (name: string): Problem =>
  cannot(
    {
      de: `„${name}“ ist nicht gerundet und lässt sich nicht als Zahl schreiben.`,
      en: `"${name}" is not rounded and cannot be written as a number.`,
    },
    {
      de: "Lesen Sie den Basiswert für einen Zeitraum aus der neuen Reihe (--window).",
      en: "Read the base value from the new series with --window.",
    },
  );

export const BAD_FACTOR: Problem = cannot(
  { de: "Der Verkettungsfaktor muss größer als null sein.", en: "The linking factor must be greater than zero." },
  { de: "Er ist der neue Indexstand geteilt durch den bisherigen.", en: "It is the new index level over the old one." },
);

export const priceJumps = (id: string, percent: string): Problem => ({
  code: "rebasing-moves-price",
  message: {
    de: `Mit der neuen Reihe weicht „${id}“ um ${percent} % vom Preis mit der bisherigen ab.`,
    en: `With the new series, "${id}" differs by ${percent} % from the price with the old one.`,
  },
  hint: {
    de: "Prüfen Sie Reihe und Zeitraum. Der Faktor ist der neue Indexstand geteilt durch den bisherigen, nicht umgekehrt.",
    en: "Check the series and the period. The factor is the new index level over the old one, not the other way round.",
  },
});

export const noBaseValue = (name: string, base: string): Problem => ({
  code: "rebasing-without-base",
  message: {
    de: `„${name}“ hat keinen Basiswert „${base}“; umgerechnet wird nichts.`,
    en: `"${name}" has no base value "${base}", so nothing is converted.`,
  },
  hint: {
    de: "Nennen Sie den Basiswert mit „base“. Steht er als Zahl in der Formel, machen Sie eine Variable daraus.",
    en: 'Name the base value with "base". If it is a number in the formula, make it a variable.',
  },
});

export const staleSource = (name: string): Problem => ({
  code: "rebasing-keeps-source",
  message: {
    de: `Die Quelle von „${name}“ nennt die bisherige Reihe oder ihr Basisjahr.`,
    en: `The source of "${name}" names the old series or its base year.`,
  },
  hint: { de: "Geben Sie die neue Quelle an (--source).", en: "Give the new source with --source." },
});

export const staleScale = (name: string): Problem => ({
  code: "rebasing-keeps-base-year",
  message: {
    de: `„label“ oder „unit“ von „${name}“ nennt das bisherige Basisjahr.`,
    en: `The "label" or "unit" of "${name}" names the old base year.`,
  },
  hint: {
    de: "Entfernen Sie es dort; das Preisblatt nennt das Basisjahr aus „index_base“.",
    en: 'Remove it there; the sheet prints the base year from "index_base".',
  },
});

export const sharedBase = (base: string, other: string): Problem => ({
  code: "rebasing-shared-base",
  message: {
    de: `Auch „${other}“ rechnet mit „${base}“ und bekäme den neuen Basiswert ohne die neue Reihe.`,
    en: `"${other}" uses "${base}" too, and would get the new base value without the new series.`,
  },
  hint: {
    de: "Stellen Sie dort die Reihe zum selben Tag um, oder geben Sie jedem Index einen eigenen Basiswert.",
    en: "Change the series there on the same day, or give each index a base value of its own.",
  },
});
