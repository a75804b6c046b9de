import { stringify } from "yaml";
import { writeCustomer } from "./billing.ts";
import { writeKeys } from "./key.ts";
import { writePrice } from "./price.ts";
import { FORMAT_VERSION, type Tariff, TARIFF_KEYS } from "./tariff.ts";
import { variables as variablesType } from "./variable.ts";

/** Writes the keys that a record holds as one file in format 1, with one spelling for each value and no comments. */
export function writeTariff(tariff: Tariff): string {
  const { variables, prices, customers } = tariff;
  const byId = <T extends { id: string }>(all: readonly T[], write: (each: T) => unknown): unknown =>
    all.length > 0 ? new Map(all.map((each) => [each.id, write(each)])) : undefined;
  const keys = {
    format: String(FORMAT_VERSION),
    decimal: "point",
    ...writeKeys(TARIFF_KEYS, tariff),
    variables: variables.size > 0 ? variablesType.write(variables) : undefined,
    prices: byId(prices, writePrice),
    customers: byId(customers, writeCustomer),
  };
  return stringify(keys, { schema: "failsafe", lineWidth: 0, blockQuote: false, aliasDuplicateObjects: false });
}
