import type { Amount } from "../values/amount.ts";
import { fail, type Problem } from "../values/diagnostic.ts";
import { Exact } from "../values/exact.ts";
import { suggest } from "../values/nearest.ts";
import type { Reading, Type } from "./key.ts";
import { scalar } from "./key-types.ts";
import type { Scalar } from "./node.ts";

const VAT_CLASSES = ["heat", "standard", "reduced", "none"] as const;
export type VatClass = (typeof VAT_CLASSES)[number];

/** A class with statutory rates, or a percentage. */
export type Vat = VatClass | Amount;

export const vatRate: Type<Vat> = { ...scalar(readVat), holds: "amounts" };

export const VAT_HELP = {
  label: "Umsatzsteuer",
  words: {
    heat: "Gesetzlicher Satz für Wärme und Gas",
    standard: "Regelsatz",
    reduced: "Ermäßigter Satz",
    none: "Keine",
  },
  de: "Die gesetzlichen Sätze oder ein eigener Prozentsatz. Vorgabe: nach Sparte.",
  en: "A percentage, or a class with the statutory rates: heat, standard, reduced, none. Default: by sector.",
};

function readVat({ text, span }: Scalar, { numbers }: Reading): Vat {
  if (!/^[-\d]/.test(text)) return VAT_CLASSES.find((each) => each === text) ?? fail(notAClass(text), span);
  const rate = numbers.amountIn(text.replace(/\s*%$/, ""), span);
  // 0,19 and 1,19 are 19 % written as a share and as a factor.
  const isPercentage =
    rate.value.isZero() || (rate.value.compare(Exact.of("2")) >= 0 && rate.value.compare(Exact.HUNDRED) < 0);
  return isPercentage ? rate : fail(notAPercentage(text), span);
}

const notAClass = (text: string): Problem => ({
  code: "unknown-vat",
  message: {
    de: `„${text}“ ist weder ein Steuersatz noch eine Steuerklasse.`,
    en: `"${text}" is neither a VAT rate nor a VAT class.`,
  },
  hint: suggest(text, VAT_CLASSES),
});

const notAPercentage = (text: string): Problem => ({
  code: "unknown-vat",
  message: { de: `„${text}“ ist kein plausibler Steuersatz.`, en: `"${text}" is not a plausible VAT rate.` },
  hint: { de: "Schreiben Sie ihn in Prozent: 19 für 19 %.", en: "Write it as a percentage: 19 for 19 %." },
});
