import { stringify } from "yaml";
import { writeKeys } from "./key.ts";
import { FORMAT_VERSION, type Tariff, TARIFF_KEYS } from "./tariff.ts";

/** Writes the keys that a record holds as one file in format 1, with one spelling for each value and no comments. */
export function writeTariff(tariff: Tariff): string {
  const keys = { format: String(FORMAT_VERSION), decimal: "point", ...writeKeys(TARIFF_KEYS, tariff) };
  return stringify(keys, {
    schema: "failsafe",
    lineWidth: 0,
    blockQuote: false,
    aliasDuplicateObjects: false,
    directives: false,
  });
}
