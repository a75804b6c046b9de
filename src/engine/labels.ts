/** A row's label and note can hold its own figures as `{net}`, `{gross}` and `{vat}`, so that nobody has to type one. */
import type { Tariff } from "../tariff/tariff.ts";
import type { Figure } from "./figure.ts";
import type { PriceLine } from "./price-line.ts";

export type LabelPart = string | { readonly figure: Figure; readonly unit: string };

export function labelParts(label: string, line: PriceLine): LabelPart[] {
  if (line.kind === "text") return [label];
  return label.split(/(?<!\{)\{(net|gross|vat)\}(?!\})/).map((part, index) => {
    if (index % 2 === 0) return part;
    return part === "vat"
      ? { figure: line.vat, unit: "%" }
      : { figure: part === "net" ? line.net : line.gross, unit: line.row.unit };
  });
}

/** The row's name where it stands without its price's heading, such as `Arbeitspreis, bis 6.000 kWh`. */
export function titleParts({ prices }: Tariff, line: PriceLine): LabelPart[] {
  const { id, priceId, heading, label } = line.row;
  const above = [id === priceId ? undefined : prices.find((price) => price.id === priceId)?.label, heading];
  return [...above.flatMap((each) => (each && each !== label ? `${each}, ` : [])), ...labelParts(label, line)];
}

export function rowTitle(tariff: Tariff, line: PriceLine): string {
  return titleParts(tariff, line)
    .map((part) => (typeof part === "string" ? part : `${part.figure.amount.toGerman()} ${part.unit}`))
    .join("");
}
