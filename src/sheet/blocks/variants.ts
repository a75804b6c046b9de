/** Where a row belongs in a table of two dimensions: its tariff or tier, and what tells it apart within that. */
import { labelParts } from "../../engine/labels.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import type { Price, Tariff } from "../../tariff/tariff.ts";
import { groupBy } from "../../values/group.ts";
import type { Head, Run } from "../document.ts";
import { labelText, plainText, textOf } from "../text.ts";

export interface Variant<Line> {
  readonly line: Line;
  readonly price: Price;
  /** The row's heading, or else its customer group, or else its label. A price without any of them has none. */
  readonly name: Run[];
  /** The row's label, unless `name` says it. */
  readonly detail: Run[];
}

/** A row that several customer groups pay stands under each of them. */
export function variantsOf<Line extends PriceLine>({ prices }: Tariff, lines: readonly Line[]): Variant<Line>[] {
  const rows = lines.flatMap((line) => {
    const price = prices.find(({ id }) => id === line.row.priceId);
    const label = price?.hasRows && line.row.label !== price.label ? labelText(labelParts(line.row.label, line)) : [];
    return price ? { line, price, label } : [];
  });
  const groups = [...new Set(lines.flatMap(({ row }) => row.billing?.groups ?? []))];
  const groupsOf = ({ row: { billing } }: Line): readonly string[] =>
    billing?.groups.length === 0 ? groups : (billing?.groups ?? []);
  // Rows are often named after their group in other words. Those words are then the better name.
  const ownWords = groups.map((group) => {
    const labels = rows.filter(({ line, label }) => label.length > 0 && groupsOf(line).includes(group));
    const [first, other] = new Set(labels.map(({ label }) => plainText(label)));
    return other === undefined && first ? first : group;
  });
  const groupNames = new Set(ownWords).size === groups.length ? ownWords : groups;
  return rows.flatMap(({ line, price, label }) => {
    const { heading } = line.row;
    const names = heading ? [heading] : groupNames.filter((_, at) => groupsOf(line).includes(groups[at] ?? ""));
    if (names.length === 0) return { line, price, name: label, detail: [] };
    return names.map((name) => ({ line, price, name: textOf(name), detail: plainText(label) === name ? [] : label }));
  });
}

/** The names above one column, from the top. Empty ones are passed over. */
export type HeadPath = readonly (readonly Run[])[];

export const pathKey = (path: HeadPath): string => path.map(plainText).filter(Boolean).join("\t");

/** Columns with the same upper names share one head, and so become neighbours. */
export function nestedHeads<Column>(
  columns: readonly Column[],
  pathOf: (column: Column) => HeadPath,
  level = 0,
): { readonly heads: Head[]; readonly columns: Column[] } {
  const namesOf = (column: Column): HeadPath =>
    pathOf(column)
      .filter(({ length }) => length > 0)
      .slice(level);
  const nested = groupBy(columns, (column) => {
    const [name = [], below] = namesOf(column);
    return below ? plainText(name) : column;
  }).map((same) => {
    const [text = [], below] = namesOf(same[0]);
    const inner = below && nestedHeads(same, pathOf, level + 1);
    return { head: { text, ...(inner && { parts: inner.heads }) }, columns: inner?.columns ?? same };
  });
  return { heads: nested.map(({ head }) => head), columns: nested.flatMap((each) => each.columns) };
}
