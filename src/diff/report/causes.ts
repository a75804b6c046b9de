/** Why each price moved: a chart for its first row, and a line for each further one. */
import type { PriceChange } from "../../engine/price-change.ts";
import { chart } from "../../sheet/chart.ts";
import type { Block, Chart } from "../../sheet/document.ts";
import { FIGURES, LABELS, rowOf, table } from "../../sheet/table.ts";
import { joined, paragraph, type Piece, plainText, remark, textOf } from "../../sheet/text.ts";
import { groupBy } from "../../values/group.ts";
import type { Changes } from "../changes.ts";
import type { RowChange } from "../prices.ts";
import { amountText, heading, type Say, signed, variableName } from "./parts.ts";

type Explained = RowChange & { readonly explained: PriceChange };

function hasCauses(change: RowChange): change is Explained {
  const hasFormula = change.computed?.new.line.working ?? change.computed?.old.line.working;
  return Boolean(hasFormula && change.explained?.causes.some(({ amount }) => !amount.amount.value.isZero()));
}

export function causeBlocks({ prices }: Changes, say: Say): Block[] {
  const rows = prices.filter(hasCauses);
  if (rows.length === 0) return [];
  const method = say(
    "Die Ursachen teilen die ungerundete Änderung des Nettopreises auf. Ein Index und sein Basiswert zählen als eine Ursache; eine geänderte Formel zählt mit ihrer Wirkung bei den neuen Werten. Der Brennstoffanteil (§ 24 Abs. 4 Satz 3 AVBFernwärmeV) kann negativ sein oder über 100 % liegen.",
    "The causes split the unrounded change of the net price. An index and its base value are one cause, and a changed formula counts with its effect at the new values. The fuel share can be negative or above 100 %.",
  );
  const averaged = say(
    " Wo Werte aufeinander wirken, erhält jeder den Durchschnitt aus allen Reihenfolgen, in denen man sie austauschen kann.",
    " Where values act on each other, each gets the mean of all orders in which they can be exchanged.",
  );
  const approximate = say(
    " Wo dafür zu viele Werte zusammenwirken, ist das Mittel aus zwei Reihenfolgen genommen.",
    " Where too many act together for that, the mean of two orders is taken.",
  );
  return [
    heading(1, say("Ursachen", "Causes")),
    ...groupBy(rows, ({ computed }) => computed?.new.line.row.priceId).flatMap(([first, ...others]) => [
      heading(2, first.entry.label),
      chartOf(first, say),
      paragraph(sumOf(first, say)),
      ...(others.length > 0 ? [furtherRows(others, say)] : []),
    ]),
    remark(
      method,
      rows.some(({ explained }) => explained.isAveraged) && averaged,
      rows.some(({ explained }) => explained.method === "two-orders") && approximate,
    ),
  ];
}

function partsOf({ explained: { causes, rounding }, entry }: Explained, say: Say) {
  // In a chain, last time's value serves as the base and moves by design.
  const isChained = Object.keys(entry.variables).some((name) => name.startsWith("previous("));
  const named = causes.map(({ name, kind, amount, before, after, ...cause }) => {
    const label = say(cause.label, cause.englishLabel);
    const isVariable = kind === "index" || kind === "base price";
    const hasNewBase =
      before?.base && after?.base && !before.base.amount.value.equals(after.base.amount.value) && !isChained;
    const full = isVariable && label !== name ? variableName({ name, label }) : label;
    return {
      short: isVariable ? name : label,
      label: full + (hasNewBase ? say(" mit geändertem Basiswert", " with its new base value") : ""),
      amount: amount.amount,
    };
  });
  const label = say("Rundung", "rounding");
  return [...named, ...(rounding.amount.value.isZero() ? [] : [{ short: label, label, amount: rounding.amount }])];
}

function chartOf(change: Explained, say: Say): Chart {
  const points = partsOf(change, say).map(({ label, amount }) => ({
    label: textOf(label),
    value: signed(amount, change.entry.unit),
    at: amount.value,
  }));
  const spoken = points.map(({ label, value }) => `${plainText(label)}: ${plainText(value)}`).join("; ");
  return chart("bars", `${say("Ursachen der Änderung", "Causes of the change")}. ${spoken}`, points);
}

/** A price without a fuel cause has no share worth a word. */
const fuelShareOf = ({ causes, fuelShare }: PriceChange): Piece =>
  causes.some(({ role }) => role === "fuel") && fuelShare && amountText(fuelShare.amount, "%");

function sumOf({ entry, explained }: Explained, say: Say): Piece {
  const share = fuelShareOf(explained);
  return [
    say("Zusammen ", "In all "),
    signed(explained.net.change.amount, entry.unit),
    say(" netto", " net"),
    entry.provisional && say(" (vorläufig)", " (provisional)"),
    share && [say("; Anteil der Brennstoffkosten: ", "; fuel share: "), share],
    ".",
  ];
}

function furtherRows(rows: readonly Explained[], say: Say): Block {
  const hasFuel = rows.some(({ explained }) => fuelShareOf(explained));
  const cellsOf = (change: Explained): Piece[] => [
    change.entry.label,
    joined(
      partsOf(change, say).map(({ short, amount }) => [`${short}\u00a0`, signed(amount)]),
      "; ",
    ),
    signed(change.explained.net.change.amount),
    fuelShareOf(change.explained),
  ];
  const kept = <T>(cells: readonly T[]): T[] => cells.slice(0, hasFuel ? 4 : 3);
  return table(
    kept([LABELS, LABELS, FIGURES, FIGURES]),
    kept(say(["Weitere Zeilen", "Ursachen", "zusammen", "Brennstoff"], ["further rows", "causes", "in all", "fuel"])),
    rows.map((each) => rowOf(...kept(cellsOf(each)))),
  );
}
