/** Puts an address together from the columns in which a billing system exports it. */
import { type Row, shownAt } from "../../series/grid/grid.ts";
import { fail } from "../../values/diagnostic.ts";
import { isGarbled } from "./contract-outliers.ts";
import type { ContractTable } from "./contract-table.ts";
import { incompleteAddress } from "./letter-problems.ts";
import { garbled } from "./problems.ts";

export const POSTCODE = /^(?:plz|postleitzahl|postcode)$/i;
const STREET = /^(?:stra(?:ß|ss)e(?:\W+(?:und )?(?:haus)?n\w+\.?)?|str\.?|anschrift|adresse)$/i;
const NAME = /^(?:(?:nach|kunden)?name|empfänger)$/i;
const [FIRM, TOWN, COUNTRY] = [/^firma$/i, /^(?:wohn)?ort$/i, /^land$/i];
const LINES = [
  [FIRM],
  [/^titel$/i, /^vorname$/i, NAME],
  [/^(?:adress)?zusatz$/i],
  [STREET, /^haus-?(?:nummer|nr\.?)$/i],
  [POSTCODE, TOWN, /^plz\W+(?:und )?ort$/i],
  [COUNTRY],
];

/** `undefined` if the file has a column `address`, or no street. Only an address that is printed has to be whole. */
export function addressReader({
  grid,
  headings,
}: ContractTable): ((row: Row, isPrinted: boolean) => string) | undefined {
  const columns = new Map(LINES.flat().map((part) => [part, headings.cells.findIndex((text) => part.test(text))]));
  const has = (part: RegExp): boolean => columns.get(part) !== -1;
  if (!has(STREET) || headings.cells.some((text) => /^address$/i.test(text))) return undefined;
  return (row, isPrinted) => {
    const cell = (part: RegExp): string => shownAt(row, columns.get(part) ?? -1);
    const isAbroad = !/^(?:de?|deu|deutschland|)$/i.test(cell(COUNTRY));
    const lines = LINES.slice(0, isAbroad ? undefined : -1).map((parts) => parts.map(cell).filter(Boolean).join(" "));
    const address = lines.filter(Boolean).join("\n");
    const lacksName = (has(NAME) || has(FIRM) || has(TOWN)) && !cell(NAME) && !cell(FIRM);
    const isWhole = !lacksName && cell(STREET) && (isAbroad || /\b\d{5} +\p{L}.*$/u.test(address));
    const span = grid.spanOf(row.line, columns.get(STREET) ?? 0);
    if (isPrinted && !isWhole) fail(incompleteAddress(address), span);
    return isPrinted && isGarbled(address) ? fail(garbled(address.replaceAll("\n", ", ")), span) : address;
  };
}
