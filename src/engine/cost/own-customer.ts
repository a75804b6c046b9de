/** A contract as a customer. Its id holds its consumption, as in `own?kW=15&kWh=27000`, so its figures need no other source. */
import type { Customer } from "../../tariff/billing.ts";
import { QUANTITIES, type Usage } from "../../tariff/billing-quantities.ts";
import { readNumeral } from "../../values/numerals.ts";

const PREFIX = "own?";

export function ownCustomer({ group, quantities }: Usage): Customer {
  const stated = new URLSearchParams(group === undefined ? {} : { group });
  for (const each of QUANTITIES) if (quantities[each]) stated.set(each, quantities[each].toString());
  return { id: PREFIX + stated.toString(), label: "", group, quantities };
}

export function customerFromId(id: string): Customer | undefined {
  if (!id.startsWith(PREFIX) || id.includes("@")) return undefined;
  const stated = new URLSearchParams(id.slice(PREFIX.length));
  const quantities = QUANTITIES.flatMap((each) => {
    const numeral = readNumeral(stated.get(each) ?? "", "point");
    return numeral.kind === "amount" ? [[each, numeral.amount] as const] : [];
  });
  return ownCustomer({ group: stated.get("group") ?? undefined, quantities: Object.fromEntries(quantities) });
}
