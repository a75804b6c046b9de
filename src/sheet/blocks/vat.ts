/** What a sheet says about VAT. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { titleParts } from "../../engine/labels.ts";
import type { AmountLine, PriceLine } from "../../engine/price-line.ts";
import { vatChanges } from "../../engine/vat-change.ts";
import { groupBy } from "../../values/group.ts";
import type { Block, Row, Run } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS } from "../table.ts";
import { bold, dayText, figureText, joined, labelText, paragraph, passing, t } from "../text.ts";
import { mapTexts } from "../walk.ts";
import { prefixed, vatKey } from "./price-table.ts";

/** True for each of these rows: where their rates differ, their table has a column for it. */
export function vatNote(lines: readonly PriceLine[]): Run[] {
  const rates = groupBy(amountLinesOf(lines), vatKey).map(([first]) => first);
  const [only] = rates;
  if (!only) return [];
  if (rates.length === 1)
    return only.isVatDue
      ? t`Die Bruttopreise enthalten ${figureText(only.vat, "%")} Umsatzsteuer.`
      : t`Auf diese Beträge fällt keine Umsatzsteuer an.`;
  const exempt = rates.some(({ isVatDue }) => !isVatDue) && "Wo „keine“ steht, fällt keine Umsatzsteuer an.";
  return joined(["Die Bruttopreise enthalten die Umsatzsteuer (USt.) zum jeweils genannten Satz.", exempt], " ");
}

/** For a table without brutto. */
export function netNote(lines: readonly PriceLine[]): Run[] {
  const [rate, other] = groupBy(amountLinesOf(lines), vatKey).map(([first]) => first);
  if (other) return t`Die Preise sind Nettopreise. Die Umsatzsteuer (USt.) kommt zum jeweils genannten Satz hinzu.`;
  return rate?.isVatDue
    ? t`Die Preise sind Nettopreise. Hinzu kommen ${figureText(rate.vat, "%")} Umsatzsteuer.`
    : vatNote(lines);
}

/** From today's net prices. A dated amount or a waiver can change one before the rate does, hence the proviso. */
export function vatChangeBlocks(calculation: Calculation): Block[] {
  const rowFor = (line: AmountLine): Row => {
    const name = labelText(titleParts(calculation.tariff, line));
    return rowOf(name, line.row.unit, figureText(line.vat, "%"), bold(prefixed(line, line.gross)));
  };
  const blocks = vatChanges(calculation).flatMap(({ day, lines }): Block[] => [
    paragraph(
      t`Zum ${dayText(day)} ändert sich der Umsatzsteuersatz. Bei sonst gleichen Preisen gelten von diesem Tag an diese Bruttopreise:`,
    ),
    table([LABELS, UNITS, FIGURES, HIGHLIGHTED], ["Preis", "Einheit", "USt.", "brutto"], lines.map(rowFor)),
  ]);
  return mapTexts(blocks, passing);
}
