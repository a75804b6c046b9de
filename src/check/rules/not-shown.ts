/** What the tariff holds and the customer never sees. */
import { amountLinesOf } from "../../engine/calculation.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { type Operand, operandsBehind } from "../../engine/working.ts";
import { plainText } from "../../sheet/text.ts";
import { textsOf } from "../../sheet/walk.ts";
import { formulasOfRow, referencesBehind } from "../../tariff/scope.ts";
import { groupBy } from "../../values/group.ts";
import type { Flaw, Subject } from "../rule.ts";
import { Shown } from "../shown.ts";

export function isPriceShown(shown: Shown, line: PriceLine & { kind: "amount" }): boolean {
  const { net, gross, converted, working } = line;
  return [net, gross, converted?.net, converted?.gross, working?.steps.at(-1)?.figure].some((each) =>
    shown.figure(each),
  );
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
    shown.operand(operand) || shown.some((id) => id.startsWith(`variable:${operand.input.name}@`));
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

/** An included file serves many tariffs, so only the tariff's own variables count. */
export function unusedVariable({ calculation: { tariff }, document }: Subject): Flaw[] {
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
  return [...tariff.variables.values()]
    .filter(({ name, span }) => span.file === tariff.file && !used.has(name))
    .map(({ name, span }) => ({
      span,
      message: {
        de: `${name} kommt in keiner Formel vor und steht nicht auf dem Blatt.`,
        en: `${name} is in no formula, and is not on the sheet.`,
      },
      hint: {
        de: "Prüfen Sie, ob eine Formel den falschen Namen nennt; sonst entfernen Sie die Variable.",
        en: "Check whether a formula has the wrong name in it; otherwise remove the variable.",
      },
    }));
}
