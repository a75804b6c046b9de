/** The first column of a table of prices: its head, and each row's label under that of its price or heading. */
import { linesByPrice } from "../../engine/calculation.ts";
import { labelParts } from "../../engine/labels.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import type { Row, Run, Text } from "../document.ts";
import type { Sheet } from "../template/helper.ts";
import { joined, labelText, type Piece, textOf, wideCell } from "../text.ts";

export interface Layout {
  /** Heads the first column. */
  readonly title: Text | undefined;
  /** Without them, rows do not stand under their price's label. */
  readonly withGroups: boolean;
}

/** A row's label where it does not stand under its heading. */
export const rowLabel = (line: PriceLine): Run[] =>
  joined([line.row.heading, labelText(labelParts(line.row.label, line))], ", ");

/** A row's footnote is about its current price, so other tables leave it out. */
export const withoutMarks = (label: readonly Run[]): Run[] => label.filter(({ note }) => !note);

/** A table of one price with rows has that price's label in its head, and needs no group row. */
function onlyPrice({ calculation }: Sheet, lines: readonly PriceLine[]) {
  const [price, other] = linesByPrice(calculation.tariff, lines).keys();
  return price?.hasRows && !other ? price : undefined;
}

export function titleOf(sheet: Sheet, lines: readonly PriceLine[], { title }: Layout): Run[] {
  const price = onlyPrice(sheet, lines);
  return textOf(title ?? price?.label ?? "Preis", price?.note !== undefined && sheet.footnote(textOf(price.note)));
}

/** Sets rows under the labels of their prices and under their headings. */
export function groupedRows<Line extends PriceLine>(
  sheet: Sheet,
  lines: readonly Line[],
  { withGroups }: Layout,
  width: number,
  rowsOf: (line: Line, label: Run[]) => Row[],
): Row[] {
  const prices = new Map(sheet.calculation.tariff.prices.map((price) => [price.id, price]));
  const isHeadedByPrice = onlyPrice(sheet, lines) !== undefined;
  const group = (...pieces: Piece[]): Row => ({ role: "group", cells: [wideCell(width, pieces)] });
  return lines.flatMap((line, index) => {
    const { priceId, heading, label, note } = line.row;
    const price = prices.get(priceId);
    const before = lines[index - 1]?.row;
    const isUnderPrice = withGroups && !isHeadedByPrice && price?.hasRows === true;
    const opensPrice = before?.priceId !== priceId;
    const opensHeading = heading !== undefined && (before?.heading !== heading || (isUnderPrice && opensPrice));
    const priceMark = price?.note !== undefined && !isHeadedByPrice && sheet.footnote(textOf(price.note));
    const text = textOf(
      labelText(labelParts(label, line)),
      !isUnderPrice && priceMark,
      note !== undefined && sheet.footnote(labelText(labelParts(note, line))),
    );
    const rows = rowsOf(line, isUnderPrice && heading ? textOf(`${heading}, `, text) : text);
    return [
      ...(isUnderPrice && opensPrice ? [group(price.label, priceMark)] : []),
      ...(opensHeading && !isUnderPrice ? [group(heading)] : []),
      ...rows.map((row): Row => (isUnderPrice || heading ? { role: "member", ...row } : row)),
    ];
  });
}
