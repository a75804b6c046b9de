/** The tables of figures: prices, the yearly cost of the model customers, and index values. */
import { describingUnit } from "../../engine/cost/line-words.ts";
import type { PriceEntry } from "../../engine/price-list.ts";
import type { YearlyCost } from "../../engine/yearly-cost.ts";
import type { Block, Column, Row } from "../../sheet/document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table, UNITS } from "../../sheet/table.ts";
import { bold, joined, type Piece, remark, small } from "../../sheet/text.ts";
import type { Changes } from "../changes.ts";
import type { ValueChange } from "../clause/compare.ts";
import type { RowChange } from "../prices.ts";
import { amountText, heading, rowNames, type Say, signed, variableName } from "./parts.ts";

const MOST_UNCHANGED_NAMES = 8;
const COMPARED: readonly Column[] = [FIGURES, HIGHLIGHTED, FIGURES, FIGURES];
const comparedHead = (say: Say): string[] =>
  say(["bisher", "neu", "Änderung", "in %"], ["old", "new", "change", "in %"]);

export function priceBlocks(changes: Changes, say: Say): Block[] {
  // A row that was not found in a text is not known to be new, and is listed with that text.
  const known = changes.prices.filter((each) => !changes.text || (each.old && each.new));
  const isQuiet = ({ status, differences }: RowChange): boolean =>
    status === "unchanged" && differences.every((field) => field === "contains");
  const rows = known.filter((each) => !isQuiet(each)).map((each) => priceRow(each, say));
  if (rows.length === 0) return [];
  const unchanged = known.filter(isQuiet).map(({ entry }) => entry.id);
  const names = rowNames(changes, unchanged);
  const others = say(`die übrigen ${unchanged.length} Preise`, `the other ${unchanged.length} prices`);
  return [
    heading(1, say("Preise", "Prices")),
    table([LABELS, UNITS, ...COMPARED], [say("Preis", "price"), say("Betrag", "amount"), ...comparedHead(say)], rows),
    ...(unchanged.length > 0
      ? [
          remark(
            say("Unverändert: ", "Unchanged: "),
            names.length > MOST_UNCHANGED_NAMES ? others : names.join("; "),
            ".",
          ),
        ]
      : []),
  ];
}

function priceRow(change: RowChange, say: Say): Row {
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
    Boolean(old?.regular_net ?? now?.regular_net) &&
      say("regulär: ohne Verzicht oder Obergrenze", "regular: without the waiver or cap"),
  ];
  // One row for all of a price's amounts, so that no page ends between netto and brutto.
  const kinds = [...(["net", "gross"] as const), ...((old?.regular_net ?? now?.regular_net) ? [undefined] : [])];
  const stacked = (write: (which: "net" | "gross" | undefined) => Piece): Piece =>
    kinds.map((which, index) => [index > 0 && "\n", write(which)]);
  const amounts = (side: PriceEntry | undefined): Piece =>
    side?.text ??
    stacked((which) => {
      const amount = which ? side?.[which] : (side?.regular_net ?? side?.net);
      return amount ? amountText(amount) : "–";
    });
  const names = { net: say("netto", "net"), gross: say("brutto", "gross") };
  return rowOf(
    [entry.label, small("\n", joined(notes, " · "))],
    stacked((which) => (which ? names[which] : say("netto regulär", "regular net"))),
    amounts(old),
    bold(amounts(now)),
    stacked((which) => which && signed(change[which]?.change)),
    stacked((which) => which && signed(change[which]?.percent)),
  );
}

export function costBlocks({ costs }: Changes, say: Say): Block[] {
  if (costs.every(({ change }) => change?.gross.amount.value.isZero())) return [];
  const gross = ({ result }: YearlyCost): Piece => result.kind === "bill" && amountText(result.gross.amount);
  const rows = costs.map(({ customer, before, after, change }) => {
    const usage = after.quantities.map(({ of, amount: { amount } }) => amountText(amount, describingUnit(of, amount)));
    const label = [
      customer.label,
      " ",
      small(joined([customer.group !== customer.label && customer.group, ...usage], ", ")),
    ];
    return rowOf(
      label,
      gross(before),
      bold(gross(after)),
      signed(change?.gross.amount),
      signed(change?.percent?.amount),
    );
  });
  return [
    heading(1, say("Kosten im Jahr", "Cost a year")),
    table([LABELS, ...COMPARED], [say("Euro, brutto", "euros, gross"), ...comparedHead(say)], rows),
  ];
}

export function valueBlocks({ values }: Changes, say: Say): Block[] {
  if (values.length === 0) return [];
  const valueRow = ({ variable, unit, old, new: now }: ValueChange): Row => {
    const periods =
      old.period === now.period
        ? [now.period]
        : [old.period && say("bisher: ", "old: ") + old.period, now.period && say("neu: ", "new: ") + now.period];
    const notes = joined([...periods, now.provisional && say("vorläufig", "provisional")], "\n");
    const label = [variableName(variable), unit && `, ${unit}`, notes.length > 0 && small("\n", notes)];
    return rowOf(label, amountText(old.amount), bold(amountText(now.amount)));
  };
  return [
    heading(1, say("Neue Indexwerte", "New index values")),
    table([LABELS, ...COMPARED.slice(0, 2)], ["Index", ...comparedHead(say).slice(0, 2)], values.map(valueRow)),
  ];
}
