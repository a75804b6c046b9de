/** Pairs the tariffs of today with those of the base revision, so that a moved or renamed one keeps its past. */
import { Pairing } from "../../diff/pair.ts";
import { readSoundPart } from "../../tariff/read.ts";
import type { Tariff } from "../../tariff/tariff.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import { findTariffs } from "../tariff-files.ts";

export interface Found {
  readonly path: string;
  /** Absent if it cannot be read. Building it tells why. */
  readonly tariff: Tariff | undefined;
}

export function tariffsIn(files: Files, folder: string): Found[] {
  const exists = files.list(folder) ?? files.read(folder);
  return findTariffs(files, exists ? [folder] : []).map((path) => {
    const faults = new Report();
    return { path, tariff: faults.attempt(() => readSoundPart(files, path, faults)) };
  });
}

const KEYS: readonly ((found: Found) => string | undefined)[] = [
  ({ path }) => path.normalize("NFC"),
  ({ tariff }) => tariff?.id,
  // Without an `id` of its own, a tariff gets a new one when its file or folder is renamed.
  ({ tariff }) => tariff && JSON.stringify([tariff.supplier.name, tariff.title, tariff.subtitle]),
];

/** From each of `now` to its former self. A key that fits two tariffs pairs none. */
export function formerSelves(before: readonly Found[], now: readonly Found[]): Map<Found, Found> {
  const pairing = new Pairing<Found>();
  for (const keyOf of KEYS) pairing.ifUnique(before, now, (found) => keyOf(found) ?? found.path);
  return pairing.oldOf;
}
