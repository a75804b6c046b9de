/**
 * Reads numbers as people type them, with a decimal comma or a decimal point.
 * `3.600` and `1,435` can be read both ways, so they follow the clear numbers of their file and are never guessed.
 */
import { Amount } from "./amount.ts";
import { fail, type Problem } from "./diagnostic.ts";

export type DecimalSign = "comma" | "point";

/** What the clear numbers of one file say. */
export type Convention = DecimalSign | "mixed" | "unknown";

export type Numeral =
  | {
      readonly kind: "amount";
      readonly amount: Amount;
      /** How a number that is unclear by itself was read, for callers that warn about it. */
      readonly assumed?: "thousands" | "decimal-comma";
    }
  | { readonly kind: "ambiguous" | "invalid" };

export const MAX_DIGITS = 40;

const SPELLINGS: Record<DecimalSign, RegExp> = {
  comma: /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:,(\d+))?$/,
  point: /^(\d+|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:\.(\d+))?$/,
};

/** The plain spelling of `text` under one decimal sign, if it is a number that way. */
function plainSpelling(text: string, sign: DecimalSign): string | undefined {
  if (text.length > 2 * MAX_DIGITS) return undefined;
  const [, minus, unsigned = ""] = /^(?:([-−–])|\+)?\s?(.*)$/s.exec(text.trim()) ?? [];
  const [, grouped, fraction] = SPELLINGS[sign].exec(unsigned) ?? [];
  if (grouped === undefined) return undefined;
  const whole = grouped.replace(/\D/g, "");
  if (whole.length + (fraction?.length ?? 0) > MAX_DIGITS) return undefined;
  return (minus ? "-" : "") + whole + (fraction === undefined ? "" : `.${fraction}`);
}

/** The decimal sign that `text` proves its file to use, if any. */
export function decimalSignOf(text: string): DecimalSign | undefined {
  const [withComma, withPoint] = [plainSpelling(text, "comma"), plainSpelling(text, "point")];
  if ((withComma === undefined) === (withPoint === undefined)) return undefined;
  return withComma === undefined ? "point" : "comma";
}

/** Texts that are not numbers are passed over. */
export function conventionOf(texts: Iterable<string>): Convention {
  let found: DecimalSign | undefined;
  for (const text of texts) {
    const sign = decimalSignOf(text);
    if (sign && found && sign !== found) return "mixed";
    found ??= sign;
  }
  return found ?? "unknown";
}

export function readNumeral(text: string, convention: Convention): Numeral {
  const spelt = { comma: plainSpelling(text, "comma"), point: plainSpelling(text, "point") };
  const either = spelt.comma ?? spelt.point;
  if (either === undefined) return { kind: "invalid" };
  if (spelt.comma === undefined || spelt.point === undefined || spelt.comma === spelt.point) {
    return { kind: "amount", amount: Amount.of(either) };
  }
  if (convention === "unknown" && text.includes(",")) {
    return { kind: "amount", amount: Amount.of(spelt.comma), assumed: "decimal-comma" };
  }
  if (convention === "unknown" || convention === "mixed") return { kind: "ambiguous" };
  const amount = Amount.of(convention === "comma" ? spelt.comma : spelt.point);
  return amount.places === 0 ? { kind: "amount", amount, assumed: "thousands" } : { kind: "amount", amount };
}

export const notANumber = (text: string): Problem => ({
  code: "not-a-number",
  message: { de: `„${text}“ ist keine Zahl.`, en: `"${text}" is not a number.` },
  hint: {
    de: `Schreiben Sie nur die Zahl, ohne Einheit und mit höchstens ${MAX_DIGITS} Ziffern, etwa 116,8 oder 3.462,31.`,
    en: `Write just the number, without a unit and with at most ${MAX_DIGITS} digits, such as 116,8 or 3.462,31.`,
  },
});

/** For a number that must be clear as it stands. */
export function amountOrFail(text: string, convention: Convention): Amount {
  const numeral = readNumeral(text, convention);
  return numeral.kind === "amount" ? numeral.amount : fail(notANumber(text));
}

/** No factor is in the thousands, so either sign is a decimal one. */
export const readFactor = (text: string): Amount =>
  amountOrFail(text, decimalSignOf(text) ?? (text.includes(",") ? "comma" : "point"));
