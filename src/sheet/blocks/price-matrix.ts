/** Prices in two dimensions: tiers down and prices across, tariffs side by side, or voltage level by hours of use. */
import { amountLinesOf } from "../../engine/calculation.ts";
import { labelParts } from "../../engine/labels.ts";
import { alsoPer, type Restated } from "../../engine/per-period.ts";
import type { PriceLine } from "../../engine/price-line.ts";
import { fail, type Problem } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";
import type { Cell, Row, Run, Table, Text } from "../document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, UNITS } from "../table.ts";
import type { Sheet } from "../template/helper.ts";
import { bold, cell, figureText, joined, labelText, type Piece, plainText, small, textOf, wideCell } from "../text.ts";
import { earlyEnd, prefixed, vatKey } from "./price-table.ts";
import { type HeadPath, nestedHeads, pathKey, type Variant, variantsOf } from "./variants.ts";

export const DOWN = ["row", "group", "price"] as const;

export interface MatrixOptions {
  readonly down: (typeof DOWN)[number];
  readonly sides: readonly ("net" | "gross")[];
  readonly title: Text | undefined;
}

const SIDE_NAMES = { net: "netto", gross: "brutto" } as const;

/** One price in one unit, with its place in the table. */
interface Entry {
  readonly line: PriceLine;
  /** Absent for a text row. */
  readonly amounts: Restated | undefined;
  readonly subheading: Run[];
  /** The cells before the figures. */
  readonly names: HeadPath;
  readonly heads: HeadPath;
}

export function priceMatrix(sheet: Sheet, lines: readonly PriceLine[], { down, sides, title }: MatrixOptions): Table {
  const entries = entriesOf(sheet, lines, down);
  const leaves = groupBy(entries, ({ heads }) => pathKey(heads)).flatMap(([{ heads }]) =>
    sides.map((side) => ({ heads, side })),
  );
  const { heads, columns } = nestedHeads(leaves, (leaf) => [
    ...leaf.heads,
    textOf((sides.length > 1 || pathKey(leaf.heads) === "") && SIDE_NAMES[leaf.side]),
  ]);
  const hasSeveralRates = groupBy(amountLinesOf(lines), vatKey).length > 1;

  const cellsOf = ([entry, rival]: readonly Entry[]): Cell[] => {
    if (!entry) return sides.map(() => cell("–"));
    const { line, amounts } = entry;
    if (rival) fail(sameCell(line.row.id, rival.line.row.id));
    const mark = line.row.note !== undefined && sheet.footnote(labelText(labelParts(line.row.note, line)));
    const asides = [mark, earlyEnd(sheet, line)];
    if (line.kind === "text") return [wideCell(sides.length, line.text, asides)];
    const rate = hasSeveralRates && small("\n", line.isVatDue ? [figureText(line.vat, "%"), " USt."] : "keine USt.");
    return sides.map((side, at) => {
      const amount = prefixed(line, (amounts ?? line)[side]);
      return cell(side === "gross" ? bold(amount) : amount, at === sides.length - 1 && [asides, rate]);
    });
  };
  const rowOf = (same: readonly [Entry, ...Entry[]]): Row => {
    const [{ names, subheading }] = same;
    const figures = columns
      .filter(({ side }) => side === sides[0])
      .flatMap((column) => cellsOf(same.filter((entry) => pathKey(entry.heads) === pathKey(column.heads))));
    // A text has no figure whose id would say that its price is shown.
    const { line } = same.find((entry) => !entry.amounts) ?? same[0];
    const cells = [...names.map((name) => cell(name)), ...figures];
    return { ...(subheading.length > 0 && { role: "member" }), price: line.row.id, cells };
  };

  const first = down === "price" ? [LABELS, UNITS] : [LABELS];
  const width = first.length + columns.length;
  const rows = groupBy(entries, ({ subheading }) => plainText(subheading)).flatMap((section): Row[] => [
    ...(section[0].subheading.length > 0
      ? [{ role: "group" as const, cells: [wideCell(width, section[0].subheading)] }]
      : []),
    ...groupBy(section, ({ names }) => pathKey(names)).map(rowOf),
  ]);
  return {
    kind: "table",
    columns: [...first, ...columns.map(({ side }) => (side === "gross" ? HIGHLIGHTED : FIGURES))],
    head: [...(down === "price" ? [cell(title ?? "Preis"), cell("Einheit")] : [cell(title ?? "Tarif")]), ...heads],
    rows,
  };
}

function entriesOf(sheet: Sheet, lines: readonly PriceLine[], down: MatrixOptions["down"]): Entry[] {
  const variants = variantsOf(sheet.calculation.tariff, lines);
  // The one customer group of a whole table tells no rows apart.
  const isOneGroup = groupBy(variants, ({ name }) => plainText(name)).length === 1 && !lines[0]?.row.heading;
  const place = ({ price, name, detail }: Variant<PriceLine>, unit: string): Omit<Entry, "line" | "amounts"> => {
    const mark = price.note !== undefined && sheet.footnote(textOf(price.note));
    const named = (...pieces: Piece[]): Run[] => textOf(price.label, mark, pieces);
    if (down === "price")
      return { subheading: [], names: [joined([named(), detail], ", "), textOf(unit)], heads: [name] };
    const head = named(unit && `\n${unit}`);
    const own = name.length > 0 ? name : textOf(price.label);
    if (down === "group") return { subheading: [], names: [own], heads: [detail, head] };
    return {
      subheading: detail.length > 0 && !isOneGroup ? name : [],
      names: [detail.length > 0 ? detail : own],
      heads: [head],
    };
  };
  return variants.flatMap((variant): Entry[] => {
    const { line } = variant;
    if (line.kind === "text") return [{ line, amounts: undefined, ...place(variant, line.row.unit) }];
    const { row, net, gross, converted } = line;
    const isAskedByLaw = converted?.unit === "ct/kWh" && sheet.calculation.tariff.audience === "consumer";
    const all = [{ unit: row.unit, net, gross }, ...(isAskedByLaw ? [converted] : []), ...alsoPer(line)];
    return all.map((amounts) => ({ line, amounts, ...place(variant, amounts.unit) }));
  });
}

function sameCell(one: string, other: string): Problem {
  return {
    code: "same-cell",
    message: {
      de: `${one} und ${other} gehören in dasselbe Feld der Tabelle.`,
      en: `${one} and ${other} belong in the same cell of the table.`,
    },
    hint: {
      de: "Unterscheiden Sie die beiden durch „label“, „heading“ oder „group“.",
      en: 'Tell the two apart by "label", "heading" or "group".',
    },
  };
}
