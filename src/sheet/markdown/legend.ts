/** "Darin bedeuten:" in the contract's own words. Each `{{term}}` is a row, and neighbours make one table. */
import type { Block, Table, Text } from "../document.ts";
import { FIGURES, LABELS, rowOf, table, UNITS, withColumns } from "../table.ts";
import type { Term } from "../template/value.ts";

export function legendEntry({ symbol, value }: Term, [first, ...rest]: Text): Table {
  const [sign = ""] = /^=\s*/.exec(first?.text ?? "") ?? [];
  const words = [first && { ...first, text: first.text.slice(sign.length) }, rest];
  return { ...table([UNITS, UNITS, LABELS, FIGURES], [], [rowOf(symbol, sign.trim(), words, value)]), role: "legend" };
}

const isEntry = (block: Block | undefined): block is Block & Table =>
  block?.kind === "table" && block.role === "legend";

export function withLegends(blocks: readonly Block[]): Block[] {
  const groups: [Block, ...Block[]][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (isEntry(block) && isEntry(last?.[0]) && last[0].indent === block.indent) last.push(block);
    else groups.push([block]);
  }
  return groups.map((group) => {
    const [first] = group;
    if (!isEntry(first)) return first;
    const rows = group.filter(isEntry).flatMap((entry) => entry.rows);
    return withColumns({ ...first, rows }, (column) => rows.some(({ cells }) => cells[column]?.text.length));
  });
}
