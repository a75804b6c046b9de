/** One of the two sheets that are compared. Its figures are those that it prints, never computed anew. */
import type { Calculation } from "../engine/calculation.ts";
import type { AmountLine } from "../engine/price-line.ts";
import { type PriceEntry, pricesOf } from "../engine/price-list.ts";
import type { PdfLine } from "../record/pdf-text.ts";
import { marginsOf } from "../record/record.ts";
import type { Document } from "../sheet/document.ts";
import type { HouseStyle } from "../sheet/house-style.ts";
import type { WordChanges } from "../values/results.ts";
import type { Wording } from "./wording/sections.ts";

export interface SheetSide {
  readonly kind: "tariff" | "record";
  /** The file, as the user named it. */
  readonly file: string;
  readonly prices: readonly PriceEntry[];
  readonly document: Document;
  /** The lines of the letterhead and footer. */
  readonly margins: readonly string[];
  /** For causes and clauses. Absent where a record's sources can no longer be computed. */
  readonly calculation: Calculation | undefined;
  /** A record has none. */
  readonly style?: HouseStyle;
}

export type WordCopy = Pick<WordChanges, "comments"> & { readonly wording: Wording };

/** A PDF from another program, or a Word file, which has a `copy` in place of lines. */
export interface TextSide {
  readonly kind: "text";
  readonly file: string;
  readonly lines: readonly PdfLine[];
  readonly copy?: WordCopy;
}

export type Side = SheetSide | TextSide;

export interface Computed {
  readonly calculation: Calculation;
  readonly line: AmountLine;
}

export function sideOfSheet(sheet: { calculation: Calculation; document: Document; style: HouseStyle }): SheetSide {
  const { calculation, document, style } = sheet;
  return {
    kind: "tariff",
    file: calculation.tariff.file,
    prices: pricesOf(calculation).prices,
    document,
    margins: marginsOf(style),
    calculation,
    style,
  };
}

/** The rows whose working is known, by id. A record has none for a price that it only states. */
export function computedRows(side: Side): Map<string, Computed> {
  return new Map([...pricedRows(side)].filter(([, { line }]) => line.trace.origin !== "stated"));
}

/** The rows whose calculation gives the very figures that the side prints, by id. */
export function pricedRows(side: Side): Map<string, Computed> {
  if (side.kind === "text" || !side.calculation) return new Map();
  const { calculation, prices } = side;
  const printed = new Map(prices.map((entry) => [entry.id, entry]));
  return new Map(
    calculation.lines.flatMap((line) => {
      const { net, gross } = printed.get(line.row.id) ?? {};
      const agrees = line.kind === "amount" && line.net.toString() === net && line.gross.toString() === gross;
      return agrees ? [[line.row.id, { calculation, line }] as const] : [];
    }),
  );
}
