/** A table that the template itself holds. */
import type { Block, Cell, Column, Paragraph, Table } from "../document.ts";

/** `styles` are Markdown's, one for each column, such as `text-align:right`. */
export function tableOf(styles: readonly string[], head: readonly Cell[], rows: readonly (readonly Cell[])[]): Table {
  const columns = styles.map((style, index): Column => {
    if (!style.includes("right")) return { align: style.includes("center") ? "center" : "left", width: "grow" };
    const holdsFigures = rows.some((row) => row[index]?.text.some((run) => run.figure));
    return { align: holdsFigures ? "decimal" : "right", width: index > 0 ? "fit" : "grow" };
  });
  return {
    kind: "table",
    columns,
    head: head.some(({ text }) => text.length > 0) ? head : [],
    rows: rows.map((cells) => ({ cells })),
  };
}

/** A bold line right above a table or formula names it. */
export function isCaption(block: Block, next: Block | undefined): block is Paragraph {
  const namesNext = next?.kind === "table" || next?.kind === "formula" || next?.kind === "chart";
  return namesNext && block.kind === "paragraph" && !block.number && block.text.every((run) => run.bold || run.note);
}
