/** The components of prices that moved, such as a levy, and what that did to the rest of the price. */
import type { Breakdown } from "../../engine/published-sheet.ts";
import type { Block, Row } from "../../sheet/document.ts";
import { FIGURES, HIGHLIGHTED, LABELS, rowOf, table } from "../../sheet/table.ts";
import { bold, type Piece, wideCell } from "../../sheet/text.ts";
import type { Amount } from "../../values/amount.ts";
import { groupBy } from "../../values/group.ts";
import type { Changes } from "../changes.ts";
import type { RowChange } from "../prices.ts";
import { amountText, heading, type Say, signed } from "./parts.ts";
import { type Point, some, touches } from "./points.ts";

type Part = <T>(breakdown: Breakdown<T>) => T | undefined;

const named =
  (name: string): Part =>
  ({ components }) =>
    components.find((each) => each.name === name)?.amount;

const amountOn = (side: RowChange["old"], pick: Part): string | undefined => side?.contains && pick(side.contains);

/** A levy that is part of many prices is named once. */
export function componentPoints({ prices }: Changes, say: Say): Point[] {
  const moved = prices.flatMap(({ entry, old, contains }) =>
    (contains?.components ?? []).map(({ name, label }) => {
      const [from, to] = [old, entry].map((side) => amountOn(side, named(name)));
      return { label, from, to, unit: entry.unit };
    }),
  );
  const items = groupBy(moved, (each) => JSON.stringify(each)).map(([{ label, from, to, unit }]): Piece => {
    if (!to) return [label, say(" entfällt", " removed")];
    const before = from
      ? [say(" von ", " from "), amountText(from), say(" auf ", " to ")]
      : say(" neu mit ", " added at ");
    return [label, before, amountText(to, unit)];
  });
  return items.length > 0 ? [[say("Bestandteil geändert", "Component changed"), some(items, say)]] : [];
}

export function componentBlocks({ prices }: Changes, say: Say): Block[] {
  const columns = [LABELS, FIGURES, HIGHLIGHTED, FIGURES];
  const rows = prices.flatMap((change): Row[] => {
    const { entry, old, contains } = change;
    if (!contains || !touches(change, "net", "contains")) return [];
    const row = (label: string, pick: Part): Row => {
      const [from, to] = [old, entry].map((side) => amountOn(side, pick));
      const cells = [from ? amountText(from) : "–", bold(to ? amountText(to) : "–"), signed(pick<Amount>(contains))];
      return { ...rowOf(label, ...cells), role: "member" };
    };
    return [
      { role: "group", cells: [wideCell(columns.length, `${entry.label}, ${entry.unit}`)] },
      ...contains.components.map(({ name, label }) => row(label, named(name))),
      row(say("Summe aller Bestandteile", "Sum of all components"), ({ sum }) => sum),
      row(say("Verbleibender Anteil", "Rest of the price"), ({ rest }) => rest),
    ];
  });
  const head = say(["netto", "bisher", "neu", "Änderung"], ["net", "old", "new", "change"]);
  return rows.length > 0 ? [heading(1, say("Bestandteile", "Components")), table(columns, head, rows)] : [];
}
