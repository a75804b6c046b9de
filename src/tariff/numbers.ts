/** Reads a tariff's amounts and formulas. A number such as 3.600 follows the file it stands in, never one that includes it. */
import type { Expression } from "../formula/expression.ts";
import { parseFormula } from "../formula/parse.ts";
import { numeralsIn } from "../formula/tokens.ts";
import type { Amount } from "../values/amount.ts";
import { fail, type Problem, type Report, type Span, warning } from "../values/diagnostic.ts";
import { type Convention, conventionOf, notANumber, readNumeral } from "../values/numerals.ts";
import { textsHolding } from "./key.ts";
import { childOf, type Mapping, type Node, type Scalar, scalarOf } from "./node.ts";
import { tariffFile } from "./tariff.ts";

export class Numbers {
  private readonly files = new Map<string, { readonly convention: Convention; readonly isStated: boolean }>();

  constructor(private readonly report: Report) {}

  /** Settles a file's decimal sign, before its keys are merged with those of other files. */
  learn(file: string, root: Mapping): void {
    const decimal = childOf(root, "decimal");
    const stated = (["comma", "point"] as const).find((sign) => decimal?.kind === "scalar" && decimal.text === sign);
    // Labels and dates hold digits too, but say nothing about the decimal sign.
    const texts = textsHolding(["amounts", "formulas"], root, tariffFile);
    const convention = stated ?? conventionOf(texts.flatMap(({ text }) => numeralsIn(text)));
    this.files.set(file, { convention, isStated: stated !== undefined });
  }

  conventionIn(file: string): Convention {
    return this.files.get(file)?.convention ?? "unknown";
  }

  /** A number in one spelling, whatever its file's decimal sign, so that two files can be compared. Other text as it is. */
  plainly({ text, span }: Scalar): string {
    const numeral = readNumeral(text, this.conventionIn(span.file));
    return numeral.kind === "amount" ? numeral.amount.toString() : text;
  }

  readonly amount = (node: Node): Amount => this.amountIn(scalarOf(node).text, node.span);

  readonly formula = (node: Node): Expression => {
    const { text, locate } = scalarOf(node);
    return parseFormula(text, { locate, readAmount: this.amountIn });
  };

  readonly amountIn = (text: string, span: Span): Amount => {
    const { convention = "unknown", isStated = false } = this.files.get(span.file) ?? {};
    const numeral = readNumeral(text, convention);
    if (numeral.kind !== "amount")
      return fail(numeral.kind === "invalid" ? invalid(text) : ambiguous(text, convention), span);
    if (numeral.assumed === "thousands" && !isStated)
      this.report.add(warning(readAsThousands(text, numeral.amount), span));
    return numeral.amount;
  };
}

const STATE_IT = {
  de: "Schreiben Sie „decimal: comma“ oder „decimal: point“ an den Anfang der Datei.",
  en: 'Put "decimal: comma" or "decimal: point" at the top of the file.',
};

/** `30 %` gets a hint of its own, because a user who merely removed the sign would get a hundred times the value. */
function invalid(text: string): Problem {
  const hint = {
    de: `Ein Prozentzeichen gibt es nur in Formeln: Schreiben Sie „formula: ${text}“, oder einen Anteil wie 0,3 für 30 %.`,
    en: `Only a formula takes a percent sign: write "formula: ${text}", or a share such as 0,3 for 30 %.`,
  };
  return { ...notANumber(text), ...(text.endsWith("%") && { hint }) };
}

function ambiguous(text: string, convention: Convention): Problem {
  const [whole, fraction] = [text.replace(/[.,]/, ""), text.replace(".", ",")];
  const why =
    convention === "mixed"
      ? {
          de: "Die Datei verwendet Dezimalkomma und Dezimalpunkt.",
          en: "The file uses both a decimal comma and a decimal point.",
        }
      : { de: "Keine andere Zahl der Datei klärt das.", en: "No other number in the file settles it." };
  return {
    code: "ambiguous-number",
    message: {
      de: `„${text}“ kann ${whole} oder der Dezimalbruch ${fraction} sein. ${why.de}`,
      en: `"${text}" can be ${whole} or the decimal ${text.replace(",", ".")}. ${why.en}`,
    },
    hint: STATE_IT,
  };
}

const readAsThousands = (text: string, amount: Amount): Problem => ({
  code: "thousands-separator",
  message: {
    de: `„${text}“ wurde als ${amount.toString()} gelesen, mit Tausenderzeichen.`,
    en: `"${text}" was read as ${amount.toString()}, with a thousands separator.`,
  },
  hint: STATE_IT,
});
