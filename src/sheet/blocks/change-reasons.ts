/** The occasion of a price change, as far as the figures tell it: which components rise, and which fall. */
import { breakdownSince } from "../../engine/breakdown.ts";
import type { Calculation } from "../../engine/calculation.ts";
import { previousPrice } from "../../engine/history.ts";
import { isChanging } from "../../engine/is-changing.ts";
import { titleParts } from "../../engine/labels.ts";
import type { AmountLine } from "../../engine/price-line.ts";
import { profileOf } from "../../tariff/sector.ts";
import { Exact } from "../../values/exact.ts";
import { groupBy } from "../../values/group.ts";
import type { Block } from "../document.ts";
import { LABELS, rowOf, table } from "../table.ts";
import { caption, joined, labelText, passing } from "../text.ts";

export function changeReasons(calculation: Calculation, lines: readonly AmountLine[]): Block[] {
  const { tariff } = calculation;
  if (!isChanging(calculation)) return [];
  const moved = lines.flatMap((line) => {
    const moves = movesOf(calculation, line);
    const [rising, falling] = [1, -1].map((way) =>
      moves.flatMap(([label, change]) => (change.compare(Exact.ZERO) === way ? label : [])).join(", "),
    );
    return rising || falling ? { line, cells: [rising || "–", falling || "–"] } : [];
  });
  const rows = groupBy(moved, ({ line, cells }) => [line.row.priceId, ...cells].join("\n")).map((same) => {
    const price = tariff.prices.find(({ id }) => id === same[0].line.row.priceId);
    const titles = same.map(({ line }) => labelText(titleParts(tariff, line)));
    const name = same.length === price?.rows.length ? price.label : joined(titles, "\n");
    return rowOf(...[name, ...same[0].cells].map((each) => passing(each)));
  });
  const reasons = table([LABELS, LABELS, LABELS], ["Preis", "Darin steigt", "Darin sinkt"], rows);
  return rows.length > 0 ? [caption("Welche Bestandteile sich ändern"), reasons] : [];
}

function movesOf(calculation: Calculation, line: AmountLine): (readonly [label: string, change: Exact])[] {
  const before = previousPrice(calculation, line)?.before;
  const since = before && breakdownSince(calculation.engine, line, before.day);
  if (!before || !since?.line.net.amount.value.equals(before.net.amount.value)) return [];
  const rest = profileOf(calculation.tariff).hasOwnShare ? "Anteil des Versorgers" : "übrige Kosten";
  return [
    ...since.change.components.map(({ label, amount }) => [label, amount.amount.value] as const),
    [rest, since.change.rest.amount.value],
    ["Umsatzsteuersatz", line.vat.amount.value.minus(since.line.vat.amount.value)],
  ];
}
