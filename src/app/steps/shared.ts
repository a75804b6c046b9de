/** What forty tariffs have in common is shown once, with the tariffs that have it. */
import type { Confirmation } from "../../engine/outliers/problems.ts";
import type { Diagnostic } from "../../values/diagnostic.ts";
import { groupBy } from "../../values/group.ts";

export type Shared<Item> = Item & { readonly tariffs: readonly string[] };

export interface TariffConfirmation {
  readonly tariff: string;
  readonly confirmation: Confirmation;
}

/** `confirmations` confirm its value in each of the tariffs. */
export type SharedFinding = Shared<Diagnostic & { readonly confirmations?: readonly TariffConfirmation[] }>;

type Owner = { readonly path: string };

/** Items are one if `keyOf` gives the same JSON. */
export function shared<Each extends Owner, Item>(
  owners: readonly Each[],
  itemsOf: (owner: Each) => readonly Item[],
  keyOf: (item: Item) => unknown = (item) => item,
): Shared<Item>[] {
  return alike(owners, itemsOf, keyOf).map((all) => ({ ...all[0].item, tariffs: all.map(({ tariff }) => tariff) }));
}

export function sharedFindings<Each extends Owner>(
  owners: readonly Each[],
  findingsOf: (owner: Each) => readonly (Diagnostic & { readonly confirmation?: Confirmation })[],
): SharedFinding[] {
  return alike(owners, findingsOf, ({ severity, message }) => [severity, message.de]).map((all) => ({
    ...all[0].item,
    tariffs: all.map(({ tariff }) => tariff),
    confirmations: all.flatMap(({ tariff, item: { confirmation } }) => (confirmation ? { tariff, confirmation } : [])),
  }));
}

/** An item that one tariff has twice stays two. */
function alike<Each extends Owner, Item>(
  owners: readonly Each[],
  itemsOf: (owner: Each) => readonly Item[],
  keyOf: (item: Item) => unknown,
) {
  const all = owners.flatMap((owner) =>
    groupBy(itemsOf(owner), (item) => JSON.stringify(keyOf(item))).flatMap((same) =>
      same.map((item, count) => ({ tariff: owner.path, item, key: JSON.stringify([keyOf(item), count]) })),
    ),
  );
  return groupBy(all, ({ key }) => key);
}
