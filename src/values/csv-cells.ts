/** CSV as German Excel opens it: with a byte order mark, semicolons and decimal commas. */

export const csvLine = (cells: readonly string[]): string => `${cells.join(";")}\r\n`;

export const csvOpening = (headings: readonly string[]): string => `\uFEFF${csvLine(headings)}`;

export const amountCell = (amount: string | null): string => amount?.replace(".", ",") ?? "";

/** A spreadsheet computes a cell that starts like a formula, even a quoted one. An apostrophe before it keeps it text. */
export function textCell(text: string): string {
  const inert = /^\s*[-=+@]/.test(text.normalize("NFKC")) ? `'${text}` : text;
  return /[;",\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
