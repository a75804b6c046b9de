/** The helper that begins an entry of a legend: the symbol and the value are the engine's, the words the template's. */
import { nodesOf } from "../../formula/expression.ts";
import { canonicalName } from "../../formula/names.ts";
import { formulasOfRow } from "../../tariff/scope.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { fail } from "../../values/diagnostic.ts";
import type { Text } from "../document.ts";
import { checkId, type HelperCall, type Helpers, isKnown, lead } from "../template/helper.ts";
import { figureText, textOf } from "../text.ts";
import * as problems from "./problems.ts";
import { amountLineOf, linesOf } from "./select.ts";
import { symbolText, valueText } from "./sentence.ts";

/** A legend can explain a formula's constant, such as 0,224 or 1/10. */
const NUMBERS = /^\d[\d.,/ %]*$/;

function checkTerm(tariff: Tariff, typed: string): void {
  if (!NUMBERS.test(typed)) return checkId(tariff, "name", typed);
  const ofVariables = [...tariff.variables.values()].flatMap(({ formula }) => formula?.entries ?? []);
  const formulas = [...[...tariff.rows.values()].flatMap(formulasOfRow), ...ofVariables.map(({ value }) => value)];
  const constants = formulas
    .flatMap((formula) => nodesOf(formula))
    .flatMap((node) => (node.kind === "number" ? node.amount.toGerman() : []));
  const unknown = typed.match(/[\d.,]+/g)?.find((number) => !constants.includes(number));
  if (unknown) fail(problems.numberInNoFormula(unknown));
}

/** A variable's value, or a price's net amount. */
function termValue(call: HelperCall): Text {
  const [{ calculation }, [name = "", id = name]] = [call.sheet, call.args];
  if (!isKnown(calculation.tariff, "price", name)) return valueText(call);
  const isOwnRow = linesOf(calculation, [id]).some(({ row }) => canonicalName(row.priceId) === canonicalName(name));
  const { net, row } = amountLineOf(calculation, isOwnRow ? id : name);
  return figureText(net, call.options.get("unit") ? row.unit : "");
}

export const LEGEND_HELPERS: Helpers = {
  term: lead("Eintrag einer Legende", {
    de: "Ein Formelzeichen oder eine Zahl der Formel, etwa G0. Dahinter schreiben Sie, was es bedeutet.",
    en: "An entry of a legend: a symbol or a number of a formula, followed by your own words.",
    parameters: ["text", "price?"],
    options: { sub: "text", value: "flag", unit: "flag" },
    check: (tariff, [typed]) => typed !== undefined && checkTerm(tariff, typed),
    run: (call) => {
      const [typed = ""] = call.args;
      const symbol = NUMBERS.test(typed) ? textOf(typed) : symbolText(call);
      return { kind: "term", symbol, value: call.options.get("value") ? termValue(call) : [] };
    },
  }),
};
