/** Each symbol in a formula on the sheet needs its meaning in words. */
import { indexBasedOn, isIndex } from "../../engine/indices.ts";
import type { Text } from "../../sheet/document.ts";
import { plainText } from "../../sheet/text.ts";
import { blocksIn, textsIn } from "../../sheet/walk.ts";
import { resultSymbol, symbolOf, withoutSubscripts } from "../../sheet/wording/symbols.ts";
import { clausesInForce } from "../inputs.ts";
import type { Flaw, Subject } from "../rule.ts";

/** `AP₀`, `AP_0` and `AP~0~` are one symbol, as are `K_neu` and `K~neu~`. */
const spelt = (text: Text): string =>
  plainText(withoutSubscripts(text))
    .normalize("NFKC")
    .replace(/_|(?<=\S),(?=\S)/g, "");

function mentions(text: string, symbol: string): boolean {
  const escaped = symbol.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(String.raw`(?<![\p{L}\d])${escaped}(?![\p{L}\d])`, "u").test(text);
}

export function unexplainedSymbol({ calculation, document }: Subject): Flaw[] {
  const { tariff } = calculation;
  const blocks = blocksIn(document.blocks);
  const formulas = blocks.flatMap((block) => (block.kind === "formula" ? spelt(block.text) : []));
  const tables = textsIn(blocks.filter(({ kind }) => kind === "table"))
    .map(spelt)
    .join("\n");
  const prose = textsIn(blocks.filter(({ kind }) => kind === "paragraph"))
    .map(spelt)
    .join("\n");

  return clausesInForce(calculation).flatMap(({ row, variables }) => {
    const result = spelt(resultSymbol(tariff, row).text);
    if (!formulas.some((formula) => formula.startsWith(result))) return [];
    return variables.flatMap((variable): Flaw[] => {
      const { name, label, span } = variable;
      const symbol = spelt(symbolOf(tariff, row, { name, previous: false }).text);
      if (!formulas.some((formula) => mentions(formula, symbol))) return [];
      // The table of symbols has words of its own for a base price, a base value and an agreed constant.
      const isBase = name === row.base || indexBasedOn(tariff, row, name) !== undefined;
      const needsLabel = !label && !isBase && !variable.formula && isIndex(tariff, row, variable);
      const isListed = mentions(tables, symbol);
      if (isListed ? !needsLabel : mentions(prose, symbol)) return [];
      const message = {
        de: `Das Zeichen ${name} steht in einer Formel, wird aber nirgends erklärt.`,
        en: `The symbol ${name} is in a formula, but is explained nowhere.`,
      };
      const table = `{{variableTable "${row.priceId}"}}`;
      const hint = isListed
        ? { de: "Geben Sie der Variablen ein „label“.", en: 'Give the variable a "label".' }
        : { de: `Ergänzen Sie ${table}.`, en: `Add ${table}.` };
      return [{ span, message, hint }];
    });
  });
}
