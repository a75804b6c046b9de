/** The points in the box on page one. It must fit there however much changed, so each names only its first items. */
import type { Run, Text } from "../../sheet/document.ts";
import { joined, type Piece, plainText, textOf } from "../../sheet/text.ts";
import type { RowChange } from "../prices.ts";
import type { Say } from "./parts.ts";

const MOST_NAMED = 5;
export const MOST_QUOTED = 70;

export type Point = readonly [name: string, text: Piece];

export function some(items: readonly Piece[], say: Say): Run[] {
  const more = items.length - MOST_NAMED;
  const rest = more > 1 && say(`und ${more} weitere`, `and ${more} more`);
  return textOf(joined(rest ? [...items.slice(0, MOST_NAMED), rest] : items, "; "), ".");
}

/** Just the changed words, if they are few. */
export function quoted(texts: readonly Text[]): Piece {
  const changed = texts.flatMap((text) => [...text, { text: "…" }]).filter((run) => run.change ?? run.text !== " ");
  const first = changed.findIndex(({ change }) => change);
  const runs = changed.flatMap((run, index) => {
    const before = changed[index - 1];
    return run.change ? textOf(index > first && !run.script && (before?.change ? " " : " … "), run) : [];
  });
  return runs.length > 0 && plainText(runs).length <= MOST_QUOTED && [" (", runs, ")"];
}

export const hasFormula = ({ computed }: RowChange): boolean => computed?.new.line.working !== undefined;
export const touches = ({ differences }: RowChange, ...fields: RowChange["differences"]): boolean =>
  fields.some((field) => differences.includes(field));
export const hasWaiver = (row: RowChange): boolean => Boolean(row.old?.regular_net ?? row.new?.regular_net);
