/** Pairs the tariffs of today with those of the base revision, so that a moved or renamed one keeps its past. */
import { Pairing } from "../../diff/pair.ts";
import type { Found } from "../tariff-files.ts";

const KEYS: readonly ((found: Found) => string | undefined)[] = [
  ({ path }) => path.normalize("NFC"),
  ({ tariff }) => tariff?.id,
  // Without an `id` of its own, a tariff gets a new one when its file or folder is renamed.
  ({ tariff }) => tariff && JSON.stringify([tariff.supplier.name, tariff.title, tariff.subtitle]),
];

/** From each of `now` to the same tariff in `before`. A key that fits two tariffs pairs none. */
export function formerTariffs(before: readonly Found[], now: readonly Found[]): Map<Found, Found> {
  const pairing = new Pairing<Found>();
  for (const keyOf of KEYS) pairing.ifUnique(before, now, (found) => keyOf(found) ?? found.path);
  return pairing.oldOf;
}
