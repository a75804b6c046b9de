/** The prices that share a table on a sheet of many tables. */
import type { Calculation } from "../engine/calculation.ts";
import type { PriceLine } from "../engine/price-line.ts";
import { profileOf } from "../tariff/sector.ts";
import { groupBy } from "../values/group.ts";

/** By their labels, in the order of the tariff. */
export function sectionsOf({ tariff, lines }: Calculation): Map<string, PriceLine[]> {
  const { charges = "Preise" } = profileOf(tariff);
  const rest = lines.some(({ row }) => row.section) ? `Weitere ${charges}` : charges;
  const labelOf = ({ row }: PriceLine): string => row.section ?? rest;
  return new Map(groupBy(lines, labelOf).map((own) => [labelOf(own[0]), own]));
}
