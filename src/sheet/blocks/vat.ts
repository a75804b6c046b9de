/** What a sheet says about VAT. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { titleParts } from "../../engine/labels.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { vatChanges } from "../../engine/vat-change.ts";
import { groupBy } from "../../values/group.ts";
import type { Block, Run } from "../document.ts";
import { bold, cell, dayText, figureText, joined, labelText, paragraph, t } from "../text.ts";
import { FIGURES, HIGHLIGHTED, LABELS, prefixed, UNITS, vatKey } from "./price-table.ts";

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

/** From today's net prices. A dated amount or a waiver can change one before the rate does, hence the proviso. */
export function vatChangeBlocks(calculation: Calculation): Block[] {
  return vatChanges(calculation).flatMap(({ day, lines }): Block[] => [
    paragraph(
      t`Zum ${dayText(day)} ändert sich der Umsatzsteuersatz. Bei sonst gleichen Preisen gelten von diesem Tag an diese Bruttopreise:`,
    ),
    {
      kind: "table",
      columns: [LABELS, UNITS, FIGURES, HIGHLIGHTED],
      head: ["Preis", "Einheit", "USt.", "brutto"].map((each) => cell(each)),
      rows: lines.map((line) => ({
        cells: [
          cell(labelText(titleParts(calculation.tariff, line))),
          cell(line.row.unit),
          cell(figureText(line.vat, "%")),
          cell(bold(prefixed(line, line.gross))),
        ],
      })),
    },
  ]);
}
