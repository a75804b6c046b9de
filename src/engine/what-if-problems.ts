/** What can be wrong with the values of a what-if. */
import type { Amount } from "../values/amount.ts";
import { shortDay } from "../values/calendar-words.ts";
import type { Day } from "../values/day.ts";
import type { Localized, Problem } from "../values/diagnostic.ts";

const badAssumption = (message: Localized, hint: Localized): Problem => ({ code: "bad-assumption", message, hint });

export const noVariable = (name: string, hint: Localized): Problem =>
  badAssumption({ de: `Der Tarif hat keine Variable „${name}“.`, en: `The tariff has no variable "${name}".` }, hint);

export const setTwice = (name: string): Problem =>
  badAssumption(
    { de: `${name} bekommt zwei Werte.`, en: `${name} is given two values.` },
    { de: "Nennen Sie jeden Namen einmal.", en: "Give each name once." },
  );

export const changesNothing = (name: string, day: Day): Problem =>
  badAssumption(
    { de: `${name} geht in keinen Preis vom ${shortDay(day)} ein.`, en: `${name} enters no price of ${day}.` },
    { de: "Wählen Sie eine andere Variable oder einen anderen Tag.", en: "Choose another variable or another day." },
  );

export const splitNumber = (name: string, text: string): Problem =>
  badAssumption(
    { de: `${name}: In „${text}“ steht ein Leerzeichen.`, en: `${name}: "${text}" has a space in it.` },
    {
      de: `Schreiben Sie die Zahl ohne Leerzeichen. PowerShell behält das Komma nur in Anführungszeichen: "${name}=150,0".`,
      en: `Write the number without a space. PowerShell keeps a comma only within quotes: "${name}=150,0".`,
    },
  );

export function ambiguousNumber(name: string, text: string): Problem {
  const [whole, decimal] = [text.replace(/[.,]/, ""), `${text.replace(".", ",")}0`];
  return badAssumption(
    { de: `${name}: „${text}“ lässt sich auf zwei Arten lesen.`, en: `${name}: "${text}" can be read in two ways.` },
    { de: `Schreiben Sie ${whole} oder ${decimal}.`, en: `Write ${whole} or ${decimal}.` },
  );
}

export const valueOrChange = (name: string, amount: Amount): Problem =>
  badAssumption(
    { de: `${name}: Ist ein Wert gemeint oder eine Änderung?`, en: `${name}: is this a value or a change?` },
    {
      de: `Schreiben Sie ${amount.toGerman()} für den Wert selbst oder +${amount.toGerman()}% für einen Anstieg in Prozent.`,
      en: `Write ${amount.toGerman()} for the value itself, or +${amount.toGerman()}% for a rise in percent.`,
    },
  );

export const fallsTooFar = (name: string): Problem =>
  badAssumption(
    { de: `${name} kann nicht um mehr als 100 % fallen.`, en: `${name} cannot fall by more than 100 %.` },
    { de: "Nennen Sie den Wert selbst.", en: "Give the value itself." },
  );

export const ONLY_A_DRAFT: Problem = badAssumption(
  { de: "Angenommene Werte ergeben nie ein endgültiges Blatt.", en: "Assumed values never give a final sheet." },
  { de: "Erstellen Sie einen Entwurf (--draft).", en: "Build a draft, with --draft." },
);

export const NEEDS_A_TARIFF: Problem = badAssumption(
  { de: "Die Preise eines PDF lassen sich nicht ändern.", en: "The prices of a PDF cannot be changed." },
  {
    de: "Annahmen gelten für die neue Seite. Nennen Sie dort einen Tarif.",
    en: "Values are set on the new side. Name a tariff there.",
  },
);
