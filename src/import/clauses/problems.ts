/** What can stay open about a clause. */
import type { Amount } from "../../values/amount.ts";
import type { Localized, Problem } from "../../values/diagnostic.ts";

const ENTER_IT: Localized = {
  de: "Tragen Sie die Formel im Tarif unter „formula“ ein, anstelle von „net“. Bis dahin gilt der gedruckte Preis.",
  en: 'Enter the formula under "formula" in the tariff, in place of "net". Until then the printed price holds.',
};

export const unreadFormula = (symbol: string): Problem => ({
  code: "formula-unread",
  message: {
    de: `Die Formel für ${symbol} lässt sich aus dem Text nicht eindeutig lesen.`,
    en: `The text does not settle how the formula for ${symbol} reads.`,
  },
  hint: ENTER_IT,
});

export const PICTURE: Problem = {
  code: "formula-is-picture",
  message: {
    de: "Der Text spricht von einer Formel, doch es steht keine da, die sich lesen lässt. Sie ist wohl ein Bild.",
    en: "The text speaks of a formula, but has none that can be read. It is probably a picture.",
  },
  hint: ENTER_IT,
};

export const chained = (symbol: string): Problem => ({
  code: "formula-chained",
  message: {
    de: `Die Formel für ${symbol} geht vom alten Preis aus. Das kann der vorige oder ein fester Basispreis sein.`,
    en: `The formula for ${symbol} starts from the old price, which may be the previous one or a fixed base price.`,
  },
  hint: {
    de: `${ENTER_IT.de} Der vorige Preis heißt dort previous(${symbol}).`,
    en: `${ENTER_IT.en} The previous price is written previous(${symbol}).`,
  },
});

export const weights = (symbol: string, sum: Amount): Problem => ({
  code: "formula-weights",
  message: {
    de: `Die Gewichte der Formel für ${symbol} ergeben ${sum.toGerman()} statt 1.`,
    en: `The weights of the formula for ${symbol} add up to ${sum.toString()}, not 1.`,
  },
  hint: {
    de: "Vergleichen Sie die Formel im Tarif mit dem Vertrag.",
    en: "Compare the formula in the tariff with the contract.",
  },
});

export const severalValues = (name: string, amounts: readonly Amount[]): Problem => ({
  code: "several-values",
  message: {
    de: `Für ${name} nennt das Preisblatt mehrere Werte: ${amounts.map((each) => each.toGerman()).join("; ")}.`,
    en: `The sheet gives several values for ${name}: ${amounts.map((each) => each.toGerman()).join("; ")}.`,
  },
  hint: { de: "Tragen Sie den ein, der gilt.", en: "Enter the one that holds." },
});

export const otherFormula = (symbol: string): Problem => ({
  code: "example-other-formula",
  message: {
    de: `Das Beispiel rechnet anders als die Formel für ${symbol}.`,
    en: `The example does not calculate as the formula for ${symbol} does.`,
  },
  hint: {
    de: "Vergleichen Sie beide mit dem Vertrag, und berichtigen Sie den Tarif oder die Vorlage.",
    en: "Compare both with the contract, and correct the tariff or the template.",
  },
});

export const RULE_IN_WORDS: Problem = {
  code: "rule-in-words",
  message: {
    de: "Der Text nennt eine Grenze, Steigerung, Rundung oder Bindung an einen Index, die der Tarif noch nicht kennt.",
    en: "The text states a limit, a rise, a rounding or a tie to an index that the tariff does not have yet.",
  },
  hint: {
    de: "Ergänzen Sie die Formel, etwa mit min(…; …), max(…; …) oder round(L/L0; 4).",
    en: "Add it to the formula, as with min(…; …), max(…; …) or round(L/L0; 4).",
  },
};
