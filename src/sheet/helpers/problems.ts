/** What a helper can be asked for in vain. */
import { shortDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import type { Localized, Problem } from "../../values/diagnostic.ts";

export function notInForce(id: string, day: Day): Problem {
  const guard = `{{#if (inForce "${id}")}}…{{/if}}`;
  return {
    code: "not-in-force",
    message: { de: `„${id}“ gilt am ${shortDay(day)} nicht.`, en: `"${id}" is not in force on ${day}.` },
    hint: { de: `Setzen Sie den Text in ${guard}.`, en: `Put the text within ${guard}.` },
  };
}

export function nameARow(id: string, rows: readonly string[]): Problem {
  return {
    code: "ambiguous-price",
    message: {
      de: `„${id}“ hat Zeilen, und es ist offen, welche gemeint ist.`,
      en: `"${id}" has rows, and it is open which one is meant.`,
    },
    hint: { de: `Nennen Sie eine davon: ${rows.join(", ")}.`, en: `Name one of them: ${rows.join(", ")}.` },
  };
}

export const AN_AMOUNT: Localized = { de: "keinen Betrag", en: "amount" };
export const ANOTHER_PERIOD: Localized = { de: "keine Einheit je anderem Zeitraum", en: "unit per another period" };
export const COMPONENTS: Localized = { de: "keine Bestandteile („contains“)", en: 'components ("contains")' };
export const A_FORMULA: Localized = { de: "keine Formel", en: "formula" };
export const A_BASE_PRICE: Localized = { de: "keinen Basispreis", en: "base price" };
export const A_SCHEDULE: Localized = { de: "keinen Anpassungstermin („adjust“)", en: 'adjustment day ("adjust")' };
export const A_PERIOD: Localized = {
  de: "keinen Zeitraum („window“ oder „in_force“)",
  en: 'period ("window" or "in_force")',
};
export const A_SOURCE: Localized = { de: "keine Quelle („source“)", en: '"source"' };
export const A_BASE_YEAR: Localized = { de: "kein Basisjahr („index_base“)", en: 'base year ("index_base")' };
export const A_LABEL: Localized = { de: "keine Bezeichnung („label“)", en: '"label"' };
export const A_UNIT: Localized = { de: "keine Einheit („unit“)", en: '"unit"' };
export const A_SECOND_UNIT: Localized = {
  de: "keine zweite Einheit (ct/kWh, €/MWh)",
  en: "second unit (ct/kWh, €/MWh)",
};

export function lacks(id: string, what: Localized): Problem {
  return {
    code: "nothing-to-print",
    message: { de: `„${id}“ hat ${what.de}.`, en: `"${id}" has no ${what.en}.` },
    hint: {
      de: "Ergänzen Sie das im Tarif, oder entfernen Sie den Befehl.",
      en: "Add it to the tariff, or remove the helper.",
    },
  };
}

export function notUsed(name: string, id: string | undefined): Problem {
  return {
    code: "nothing-to-print",
    message: id
      ? {
          de: `„${name}“ geht an diesem Tag nicht in „${id}“ ein.`,
          en: `"${name}" does not enter "${id}" on this day.`,
        }
      : { de: `„${name}“ geht an diesem Tag in keinen Preis ein.`, en: `"${name}" enters no price on this day.` },
    hint: { de: "Nennen Sie einen Preis, dessen Formel es verwendet.", en: "Name a price whose formula uses it." },
  };
}

export function severalValues(name: string): Problem {
  return {
    code: "ambiguous-value",
    message: {
      de: `Die Preise sehen verschiedene Werte von „${name}“.`,
      en: `The prices see different values of "${name}".`,
    },
    hint: {
      de: `Nennen Sie den Preis oder die Zeile dazu: "${name}" "AP".`,
      en: `Name the price or row too: "${name}" "AP".`,
    },
  };
}

export const BAD_CLAUSE_NAME: Problem = {
  code: "bad-anchor",
  message: { de: "Dieser Name eignet sich nicht für eine Ziffer.", en: "This name will not do for a clause." },
  hint: { de: "Verwenden Sie nur Buchstaben, Ziffern, _ und -.", en: "Use only letters, digits, _ and -." },
};

export function staleLetterDate(written: Day, day: Day): Problem {
  return {
    code: "stale-letter-date",
    message: {
      de: `Das Briefdatum ${shortDay(written)} liegt mehr als ein halbes Jahr vom ${shortDay(day)} entfernt.`,
      en: `The letter's date ${written} is more than half a year away from ${day}.`,
    },
    hint: {
      de: "Ändern Sie im Tarif „letter_date“ unter „fields“.",
      en: 'Change "letter_date" under "fields" in the tariff.',
    },
  };
}

export function badNumberStyle(first: string): Problem {
  return {
    code: "bad-numbering",
    message: {
      de: `„${first}“ ist nicht die erste Nummer dieser Ebene.`,
      en: `"${first}" is not the first number of that level.`,
    },
    hint: {
      de: 'Nennen Sie von oben nach unten die erste Nummer jeder Ebene, etwa {{numbering "§ 1" "(1)" "a)"}} oder {{numbering "1." "1.1"}}.',
      en: 'Give the first number of each level, from the top down, such as {{numbering "§ 1" "(1)" "a)"}} or {{numbering "1." "1.1"}}.',
    },
  };
}

export function numberInNoFormula(typed: string): Problem {
  return {
    code: "nothing-to-print",
    message: { de: `Die Zahl ${typed} steht in keiner Formel.`, en: `The number ${typed} is in no formula.` },
    hint: {
      de: "Schreiben Sie sie wie im Tarif, oder entfernen Sie ihre Erklärung.",
      en: "Write it as the tariff does, or remove its explanation.",
    },
  };
}

export function onlyWith(option: string, other: string): Problem {
  return {
    code: "bad-argument",
    message: { de: `„${option}“ wirkt nur mit ${other}.`, en: `"${option}" works only with ${other}.` },
    hint: { de: `Ergänzen Sie ${other}.`, en: `Add ${other}.` },
  };
}
