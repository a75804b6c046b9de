/** What the tariff holds and the customer never sees. */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { nodesOf } from "../../formula/expression.ts";
import { shownRowsOf } from "../../record/shown-rows.ts";
import { plainText } from "../../sheet/text.ts";
import { textsOf } from "../../sheet/walk.ts";
import { formulasOfRow, referencesBehind } from "../../tariff/scope.ts";
import type { Variable } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import { clausesInForce } from "../inputs.ts";
import { allowing, type Flaw, type Subject } from "../rule.ts";
import { Shown } from "../shown.ts";
import { typedText } from "../template-text.ts";

export function isPriceShown(shown: Shown, line: PriceLine & { kind: "amount" }): boolean {
  const { net, gross, converted, working } = line;
  return [net, gross, converted?.net, converted?.gross, working?.steps.at(-1)?.figure].some((each) =>
    shown.figure(each),
  );
}

export function noPrice({ calculation: { tariff, lines }, document, templates: [template] }: Subject): Flaw[] {
  const [shown, amounts] = [new Shown(document), amountLinesOf(lines)];
  const hasPrice =
    amounts.length > 0 ? amounts.some((line) => isPriceShown(shown, line)) : shownRowsOf(document).size > 0;
  // A yearly cost and a price history are statements of price too.
  if (hasPrice || shown.some((id) => /^(?:cost|change:past):/.test(id))) return [];
  return [
    {
      span: template?.spanAt(Math.max(0, typedText(template).search(/\S/))) ?? { file: tariff.file, line: 1 },
      message: { de: "Auf dem Blatt steht kein einziger Preis.", en: "There is no price on the sheet." },
      hint: allowing({
        lead: "Ergänzen Sie {{priceTable}} in der Vorlage. Ist es ein Begleitschreiben ohne Preise",
        verb: "beginnen Sie es mit",
        comment: "{{!-- allow no-price: Grund --}}",
        en: "Add {{priceTable}} to the template. A covering letter without prices starts with {{!-- allow no-price: reason --}}.",
      }),
    },
  ];
}

export function priceNotShown({ calculation, document }: Subject): Flaw[] {
  const shown = new Shown(document);
  const texts = textsOf(document).map(plainText);
  // A price that only feeds another is on the sheet as that one's input.
  const inputs = amountLinesOf(calculation.lines)
    .flatMap(({ working }) => operandsBehind(working))
    .flatMap((operand) => (operand.input.origin.kind === "price" && shown.operand(operand) ? [operand.input] : []));
  const isShown = (line: PriceLine): boolean =>
    line.kind === "text"
      ? texts.some((text) => text.includes(line.text))
      : isPriceShown(shown, line) ||
        inputs.some(
          ({ origin, value }) => "row" in origin && origin.row === line.row && value.equals(line.trace.net.value),
        );
  return calculation.lines
    .filter((line) => !isShown(line))
    .map(({ row: { id, priceId, span } }) => ({
      span,
      message: {
        de: `Der Preis ${id} gilt, steht aber nicht auf dem Blatt.`,
        en: `The price ${id} is in force, but is not on the sheet.`,
      },
      hint: {
        de: `Zeigen Sie ihn mit {{priceTable "${priceId}"}}, oder beenden Sie ihn mit „until“.`,
        en: `Show it with {{priceTable "${priceId}"}}, or end it with "until".`,
      },
    }));
}

export function valueNotShown({ calculation, document }: Subject): Flaw[] {
  const shown = new Shown(document);
  const uses = amountLinesOf(calculation.lines)
    .filter((line) => isPriceShown(shown, line))
    .flatMap(({ row, working }) => operandsBehind(working).map((operand) => ({ row, operand })));
  const isShown = (operand: Operand): boolean =>
    shown.operand(operand) ||
    shown.some((id) => id.startsWith(`variable:${operand.input.name}@`)) ||
    shown.some((id) => id.startsWith("contains:") && id.endsWith(`#${operand.input.name}`));
  // Rows and prices share values, and to show one once is enough.
  return groupBy(uses, ({ operand: { input } }) => `${input.name} ${input.value.toString()}`).flatMap((same) => {
    const [{ row, operand }] = same;
    const { name, variable } = operand.input;
    if (!variable || same.some((each) => isShown(each.operand))) return [];
    return {
      span: variable.span,
      message: {
        de: `Der Wert von ${name} steht nicht auf dem Blatt; niemand kann ${row.id} nachrechnen.`,
        en: `The value of ${name} is not on the sheet, so nobody can check ${row.id}.`,
      },
      hint: {
        de: `Ergänzen Sie {{variableTable "${row.priceId}"}} oder {{example "${row.id}"}}.`,
        en: `Add {{variableTable "${row.priceId}"}} or {{example "${row.id}"}}.`,
      },
    };
  });
}

const isMarketValue = ({ role, series, value }: Variable): boolean => role !== undefined || (!!series && !value);

/** An included file serves many tariffs, so only the tariff's own variables count. */
export function unusedVariable({ calculation, document }: Subject): Flaw[] {
  const { tariff } = calculation;
  const shown = new Shown(document);
  const used = new Set(
    [...tariff.rows.values()].flatMap((row) =>
      referencesBehind(tariff, row, formulasOfRow(row)).map(({ name }) => name),
    ),
  );
  for (const { name, formula } of tariff.variables.values()) {
    if (!shown.some((id) => id.startsWith(`variable:${name}@`))) continue;
    const behind = referencesBehind(tariff, undefined, formula?.entries.map(({ value }) => value) ?? []);
    for (const each of [{ name }, ...behind]) used.add(each.name);
  }
  // If one index stands twice in a formula and another is unused, someone probably copied a term and forgot to edit it.
  const repeatsIndex = clausesInForce(calculation).some(({ formula, variables }) => {
    const names = nodesOf(formula.value).flatMap((node) =>
      node.kind === "reference" && !node.previous ? node.name : [],
    );
    return variables.some((each) => isMarketValue(each) && names.indexOf(each.name) < names.lastIndexOf(each.name));
  });
  return [...tariff.variables.values()]
    .filter(({ name, span }) => span.file === tariff.file && !used.has(name))
    .map((variable) => ({
      ...(!(repeatsIndex && isMarketValue(variable)) && { severity: "warning" }),
      span: variable.span,
      message: {
        de: `${variable.name} kommt in keiner Formel vor und steht nicht auf dem Blatt.`,
        en: `${variable.name} is in no formula, and is not on the sheet.`,
      },
      hint: {
        de: "Prüfen Sie, ob eine Formel den falschen Namen nennt; sonst entfernen Sie die Variable.",
        en: "Check whether a formula has the wrong name in it; otherwise remove the variable.",
      },
    }));
}
