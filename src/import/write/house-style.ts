/** The look of an old sheet as a house style: letterhead, footer, logo and accent colour. */
import { stringify } from "yaml";
import type { OldSheet, Passage } from "../old-sheet.ts";

export const STYLE_FILE = "style.yaml";

const MOST_FOOTER_COLUMNS = 5;
/** A line of its own, where it is the only one of its column. */
const LONGEST_COLUMN_LINE = 60;

/** The files by their names: the style and its logo. There are none if the old file gives no look. */
export function writeHouseStyle(
  { logo, accent, letterhead, footer }: OldSheet,
  supplier: string,
): Map<string, string | Uint8Array> {
  // The name stands in the tariff alone, so that a renamed supplier does not get two.
  const linesOf = ({ text }: Passage): string[] => text.split(supplier).join("$name").split("\n");
  const isColumn = ({ text }: Passage): boolean =>
    text.includes("\n") || (text.length <= LONGEST_COLUMN_LINE && footer.length > 1);
  const columns = footer.filter(isColumn).slice(0, MOST_FOOTER_COLUMNS);
  const line = footer
    .filter((each) => !columns.includes(each))
    .flatMap(linesOf)
    .join(" · ");
  const style = {
    ...(logo && { logo: `logo.${logo.extension}` }),
    ...(accent && { colors: { accent } }),
    ...(letterhead.length > 0 && { letterhead: letterhead.flatMap(linesOf) }),
    ...(footer.length > 0 && {
      footer: { ...(columns.length > 0 && { columns: columns.map(linesOf) }), ...(line && { line }) },
    }),
  };
  const files = new Map<string, string | Uint8Array>();
  if (Object.keys(style).length > 0) files.set(STYLE_FILE, stringify({ format: 1, ...style }, { lineWidth: 0 }));
  if (logo) files.set(`logo.${logo.extension}`, logo.bytes);
  return files;
}
