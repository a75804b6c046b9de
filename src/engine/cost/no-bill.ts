/** Says why a customer has no yearly cost: to whoever asked, and to the readers of a sheet. */
import { QUANTITY_FACTS, type Quantity } from "../../tariff/billing-quantities.ts";
import { Amount } from "../../values/amount.ts";
import type { Language, Localized, Problem } from "../../values/diagnostic.ts";
import type { NoBill } from "./bill.ts";

const HOURS = { name: { de: "Benutzungsdauer", en: "hours of use" }, unit: "h" };

export type QuantityNames = Readonly<Partial<Record<Quantity, string>>>;

const named = (quantities: readonly Quantity[], language: Language, names: QuantityNames = {}): string =>
  quantities.map((quantity) => names[quantity] ?? QUANTITY_FACTS[quantity].name[language]).join(", ");

/** `names` are the German names that a form gives its fields, where they are not the usual ones. */
export function whyNoBill(reason: NoBill, names: QuantityNames = {}): Localized {
  switch (reason.kind) {
    case "group":
      return reason.given === undefined
        ? { de: "Die Kosten hängen von der Kundengruppe ab.", en: "The cost depends on the customer group." }
        : {
            de: `Für die Kundengruppe „${reason.given}“ gibt es keine Preise.`,
            en: `There are no prices for the customer group "${reason.given}".`,
          };
    case "missing":
      return {
        de: `Für die Jahreskosten fehlt: ${named(reason.quantities, "de", names)}.`,
        en: `The yearly cost needs the ${named(reason.quantities, "en")}.`,
      };
    case "beyond": {
      const { rate, measure } = reason;
      const { name, unit } = measure === "hours" ? HOURS : QUANTITY_FACTS[measure];
      const limit = Amount.of(rate.limit?.amount ?? "0");
      const [de, en] = rate.limit?.isIncluded ? ["Über", "above"] : ["Ab", "from"];
      return {
        de: `${name.de}: ${de} ${`${limit.toGerman()} ${unit}`.trim()} gibt es keinen Preis (${rate.label}).`,
        en: `There is no price for the ${name.en} ${en} ${`${limit.toString()} ${unit}`.trim()} (${rate.label}).`,
      };
    }
    case "contradiction":
      return reason.problem.message;
    case "text":
      return {
        de: `Für „${reason.rate.label}“ gilt kein fester Preis: ${reason.text}.`,
        en: `"${reason.rate.label}" has no fixed price: ${reason.text}.`,
      };
  }
}

/** `spell` gives a key as the reader would type it: an option, or a key of a model customer. */
export function noBillProblem(reason: NoBill, spell: (key: Quantity | "group") => string): Problem {
  const message = whyNoBill(reason);
  switch (reason.kind) {
    case "group": {
      if (reason.groups.length === 0) return { code: "unknown-group", message, hint: NO_GROUPS };
      const choice = reason.groups.map((group) => `"${group}"`).join(", ");
      const hint = {
        de: `Wählen Sie mit ${spell("group")}: ${choice}.`,
        en: `Choose with ${spell("group")}: ${choice}.`,
      };
      return { code: "unknown-group", message, hint };
    }
    case "missing": {
      const keys = reason.quantities.map(spell).join(", ");
      const hint = {
        de: `Geben Sie ${keys} an, auch wenn der Wert 0 ist.`,
        en: `Give ${keys}, even if the value is 0.`,
      };
      return { code: "missing-quantity", message, hint };
    }
    case "contradiction":
      return reason.problem;
    case "beyond":
      return {
        code: "beyond-tiers",
        message,
        hint: {
          de: "Gilt die letzte Zeile auch darüber, entfernen Sie ihr „up_to“. Sonst ergänzen Sie eine Zeile.",
          en: 'If the last row holds above that too, remove its "up_to". Otherwise add a row.',
        },
      };
    case "text":
      return {
        code: "no-fixed-price",
        message,
        hint: {
          de: "Tragen Sie den vereinbarten Preis in einen eigenen Tarif ein, der diesen mit „include“ einbindet.",
          en: 'Put the agreed price into a tariff of its own, which brings this one in with "include".',
        },
      };
  }
}

const NO_GROUPS: Localized = {
  de: "Dieser Tarif hat keine Kundengruppen. Lassen Sie die Angabe weg.",
  en: "This tariff has no customer groups. Leave the group out.",
};
