/** Tags a table's rows and cells, so that a screen reader can name the row and the heads of each figure. */
import { headRows, type PlacedCell } from "../../sheet/table.ts";
import type { Tag } from "../tag.ts";
import type { Grid } from "./table-grid.ts";

/** For each row of the grid, the tags of its cells. */
export function tableTags({ columns, head, rows }: Grid, table: Tag): (Tag | undefined)[][] {
  // A cell of the head is tagged in the row where it begins, but drawn in the one where it ends.
  const headTags = headRows(head).map((cells) => {
    const row = table.block("TR");
    return new Map(cells.map((cell) => [cell.column, cellTag(row, cell, "Column", cell.rowSpan)]));
  });
  return rows.map(({ role, cells }) => {
    if (role === "head") return cells.map(({ level, column }) => headTags[level]?.get(column));
    const row = table.block("TR");
    const isNamed = columns.length > 1 && cells[0]?.passage.text !== "";
    return cells.map((cell, at) => cellTag(row, cell, isNamed && at === 0 ? "Row" : undefined));
  });
}

function cellTag(row: Tag, { span }: PlacedCell, scope: "Column" | "Row" | undefined, rows = 1): Tag {
  const own = {
    ...(scope && { Scope: scope }),
    ...(span > 1 && { ColSpan: span }),
    ...(rows > 1 && { RowSpan: rows }),
  };
  return row.block(scope ? "TH" : "TD", Object.keys(own).length > 0 ? { attributes: { O: "Table", ...own } } : {});
}
