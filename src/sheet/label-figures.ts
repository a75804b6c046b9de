/** `{net}`, `{gross}` and `{vat}` need one row with an amount. Anywhere else they would be printed as they are. */
import { type Calculation, linesByPrice } from "../engine/calculation.ts";
import { type Diagnostic, error, type Problem, type Span } from "../values/diagnostic.ts";

export function misplacedLabelFigures({ tariff, lines }: Calculation): Diagnostic[] {
  const within = (span: Span, ...texts: readonly (string | undefined)[]): Diagnostic[] =>
    texts.flatMap((text) => {
      const found = /(?<!\{)\{(net|gross|vat)\}(?!\})/.exec(text ?? "")?.[0];
      return found ? [error(noFigureFor(found), span)] : [];
    });
  return [...linesByPrice(tariff, lines)].flatMap(([price, own]) => [
    ...(price.hasRows ? within(price.span, price.label, price.note) : []),
    ...own.flatMap(({ kind, row }) => within(row.span, row.heading, ...(kind === "text" ? [row.label, row.note] : []))),
  ]);
}

function noFigureFor(placeholder: string): Problem {
  return {
    code: "nothing-to-print",
    message: {
      de: `Für ${placeholder} gibt es hier keine einzelne Zahl.`,
      en: `There is no single figure for ${placeholder} here.`,
    },
    hint: {
      de: "Verwenden Sie es in „label“ oder „note“ einer Zeile, die einen Betrag hat.",
      en: 'Use it in the "label" or "note" of a row that has an amount.',
    },
  };
}
