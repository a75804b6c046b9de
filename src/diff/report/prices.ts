/** The tables of figures: prices, the yearly cost of the model customers, and index values. */
import type { PriceEntry } from "../../engine/price-list.ts";
import type { YearlyCost } from "../../engine/yearly-cost.ts";
import { FIGURES, LABELS, UNITS } from "../../sheet/blocks/price-table.ts";
import type { Block, Row } from "../../sheet/document.ts";
import { bold, joined, type Piece, remark, small } from "../../sheet/text.ts";
import type { Changes } from "../changes.ts";
import type { ValueChange } from "../clause/compare.ts";
import type { RowChange } from "../prices.ts";
import { amountText, heading, row, rowNames, type Say, signed, table, variableName } from "./parts.ts";

const COMPARED = [FIGURES, { ...FIGURES, highlight: true } as const, FIGURES, FIGURES];
const comparedHead = (say: Say): string[] =>
  say(["bisher", "neu", "Änderung", "in %"], ["old", "new", "change", "in %"]);

export function priceBlocks(changes: Changes, say: Say): Block[] {
  // A row that was not found in a text is not known to be new, and is listed with that text.
  const known = changes.prices.filter((each) => !changes.text || (each.old && each.new));
  const isQuiet = ({ status, differences }: RowChange): boolean => status === "unchanged" && differences.length === 0;
  const rows = known.filter((each) => !isQuiet(each)).flatMap((each) => rowsOf(each, say));
  if (rows.length === 0) return [];
  const unchanged = known.filter(isQuiet).map(({ entry }) => entry.id);
  return [
    heading(1, say("Preise", "Prices")),
    table([LABELS, UNITS, ...COMPARED], [say("Preis", "price"), say("Betrag", "amount"), ...comparedHead(say)], rows),
    ...(unchanged.length > 0
      ? [remark(say("Unverändert: ", "Unchanged: "), rowNames(changes, unchanged).join("; "), ".")]
      : []),
  ];
}

function rowsOf(change: RowChange, say: Say): Row[] {
  const { entry, old, new: now, status, differences } = change;
  const notes = [
    differences.includes("unit")
      ? say(`bisher ${old?.unit}, neu ${entry.unit}`, `${old?.unit}, now ${entry.unit}`)
      : entry.unit,
    status === "added" && say("neu", "added"),
    status === "removed" && say("entfällt", "removed"),
    differences.includes("label") && say(`bisher „${old?.label}“`, `was "${old?.label}"`),
    old &&
      now &&
      differences.includes("vat") &&
      old.vat !== null &&
      now.vat !== null && [
        say("USt. ", "VAT "),
        amountText(now.vat, "%"),
        say(" statt ", " in place of "),
        amountText(old.vat, "%"),
      ],
    entry.provisional && say("vorläufig", "provisional"),
  ];
  const amounts = (which: "net" | "gross", label: Piece): Row => {
    const shown = (side: PriceEntry | undefined): Piece =>
      side?.text ?? (side?.[which] ? amountText(side[which]) : "–");
    const name = which === "net" ? say("netto", "net") : say("brutto", "gross");
    return row(
      label,
      name,
      shown(old),
      bold(shown(now)),
      signed(change[which]?.change),
      signed(change[which]?.percent),
    );
  };
  const regular = (side: PriceEntry | undefined): Piece => amountText(side?.regular_net ?? side?.net);
  const waiver = row(
    small(say("ohne Verzicht oder Obergrenze", "without the waiver or cap")),
    say("netto", "net"),
    regular(old),
    regular(now),
    "",
    "",
  );
  return [
    amounts("net", entry.label),
    { ...amounts("gross", small(joined(notes, " · "))), role: "member" },
    ...((old?.regular_net ?? now?.regular_net) ? [{ ...waiver, role: "member" } as const] : []),
  ];
}

export function costBlocks({ costs }: Changes, say: Say): Block[] {
  if (costs.every(({ change }) => change?.gross.amount.value.isZero())) return [];
  const gross = ({ result }: YearlyCost): Piece => result.kind === "bill" && amountText(result.gross.amount);
  const rows = costs.map(({ customer, before, after, change }) => {
    const usage = (["kW", "kWh"] as const).map((unit) => amountText(customer.quantities[unit], unit));
    const label = [customer.label, " ", small(joined(usage, ", "))];
    return row(label, gross(before), bold(gross(after)), signed(change?.gross.amount), signed(change?.percent?.amount));
  });
  return [
    heading(1, say("Kosten im Jahr", "Cost a year")),
    table([LABELS, ...COMPARED], [say("Euro, brutto", "euros, gross"), ...comparedHead(say)], rows),
  ];
}

export function valueBlocks({ values }: Changes, say: Say): Block[] {
  if (values.length === 0) return [];
  const rowOf = ({ variable, unit, old, new: now }: ValueChange): Row => {
    const periods =
      old.period === now.period
        ? [now.period]
        : [old.period && say("bisher ", "old: ") + old.period, now.period && say("neu ", "new: ") + now.period];
    const notes = joined([...periods, now.provisional && say("vorläufig", "provisional")], "; ");
    const label = [variableName(variable), unit && `, ${unit}`, notes.length > 0 && small("\n", notes)];
    return row(label, amountText(old.amount), bold(amountText(now.amount)));
  };
  return [
    heading(1, say("Neue Indexwerte", "New index values")),
    table([LABELS, ...COMPARED.slice(0, 2)], ["Index", ...comparedHead(say).slice(0, 2)], values.map(rowOf)),
  ];
}
