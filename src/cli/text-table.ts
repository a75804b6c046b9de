/** Lays rows out in columns for the terminal. `align` has an `l` or `r` for each column. */
export function textTable(rows: readonly (readonly string[])[], align: string): string {
  const cleaned = rows.map((row) => row.map((cell) => cell.replace(/\p{Cc}+/gu, " ")));
  const widths: number[] = [];
  for (const row of cleaned)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const pad = (cell: string, column: number): string =>
    align[column] === "r" ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return cleaned.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
