/** What each price is multiplied with in a year. A wrong yearly cost is worse than none, so it is all or nothing. */
import { labelRange } from "../../check/label-range.ts";
import { conversionOf } from "../../engine/cost/conversion.ts";
import { parseUnit } from "../../engine/units.ts";
import { allPassages, type OldSheet } from "../old-sheet.ts";
import type { Entry } from "./entries.ts";
import type { NamedPrice } from "./names.ts";

type Keys = Record<string, string>;

const BILLED = ["kWh", "kW", "m2", "m3"] as const;
const MAIN_PRICE =
  /(?:grund|arbeits|leistungs|mess|verrechnungs|emissions|mengen|verbrauchs|co[2₂]-?|wasser|wärme)(?:preis|gebühr)|umlage/i;
const ENERGY = /(?:arbeits|mengen|verbrauchs|wärme)preis/i;
const REGISTERS = { kWh_HT: /\bHT\b|Hochtarif/, kWh_NT: /\bNT\b|Nied(?:er|rig)tarif|Schwachlast/ };
const BEST_PRICE = /bestpreis|bestabrechnung|günstigste/i;
const RECURRING = /Wh$|Jahr$|Monat$|^€\/m³$/;
const EXTRA = /zuschlag|zusätzlich|zusatz|aufpreis|wunsch/i;
const QUANTITIES: Readonly<Keys> = { kWh: "kWh", kW: "kW", "m³": "m3", "m²": "m2", "m³/h": "meter_size" };

/** The keys of each row; none at all if the sheet leaves open what a customer pays, as between two tariffs. */
export function billingOf(prices: readonly NamedPrice[], sheet: OldSheet): ReadonlyMap<Entry, Keys> {
  if (allPassages(sheet).some(({ text }) => BEST_PRICE.test(text))) return new Map();
  const keys = new Map<Entry, Keys>();
  for (const price of prices) {
    const recurring = price.rows.filter(({ entry }) => RECURRING.test(entry.unit) || MAIN_PRICE.test(entry.noun ?? ""));
    const extras = recurring.filter(
      ({ entry: { given, spot } }) => typeof given === "object" || EXTRA.test(`${spot.label} ${spot.above[0]}`),
    );
    for (const { entry } of extras) keys.set(entry, { billed: "none" });
    const rows = recurring.filter((row) => !extras.includes(row));
    const [first] = rows;
    if (!first) continue;
    const billed = billedBy(first.entry.unit);
    const tiers =
      rows.length > 1
        ? (registersOf(rows, billed) ?? tiersOf(rows, billed))
        : labelRange(first.label)
          ? undefined
          : [{}];
    const isClear =
      RECURRING.test(first.entry.unit) &&
      MAIN_PRICE.test(first.entry.noun ?? "") &&
      rows.every(({ entry, label }) => entry.unit === first.entry.unit && !/(?:je|pro) (?:\p{Ll}+ )?\d/u.test(label));
    if (!billed || !tiers || !isClear) return new Map();
    for (const [at, { entry }] of rows.entries()) keys.set(entry, { billed, ...tiers[at] });
  }
  // Two prices for the energy itself belong to two tariffs.
  const forEnergy = prices.filter(({ rows }) =>
    rows.some(({ entry }) => ENERGY.test(entry.noun ?? "") && /^kWh|m3/.test(keys.get(entry)?.billed ?? "")),
  );
  const isBilled = [...keys.values()].some(({ billed = "" }) => /^kWh|m3/.test(billed));
  return isBilled && forEnergy.length < 2 ? keys : new Map();
}

function billedBy(unit: string): string | undefined {
  const { per } = parseUnit(unit);
  const time = (["month", "year"] as const).find((each) => per.includes(each) && conversionOf(unit, each));
  return time ?? BILLED.find((each) => conversionOf(unit, each));
}

/** One row for each register of a meter, and no other. */
function registersOf(rows: NamedPrice["rows"], billed: string | undefined): Keys[] | undefined {
  const named = rows.map(({ label }) =>
    Object.entries(REGISTERS)
      .flatMap(([key, words]) => (words.test(label) ? key : []))
      .join(),
  );
  return billed === "kWh" && named.toSorted().join(" ") === "kWh_HT kWh_NT"
    ? named.map((key) => ({ billed: key }))
    : undefined;
}

/** Only a ladder of rising limits in one unit is a list of tiers. */
function tiersOf(rows: NamedPrice["rows"], billed: string | undefined): Keys[] | undefined {
  const ranges = rows.map(({ label }) => labelRange(label));
  const by = QUANTITIES[ranges[0]?.unit ?? ""];
  const isLadder = ranges.every((range, at) => {
    const below = ranges[at - 1]?.upper;
    const rises =
      !range?.upper || (range.upper.isIncluded && (!below || below.amount.value.compare(range.upper.amount.value) < 0));
    return range && QUANTITIES[range.unit] === by && rises && (at === 0 || below);
  });
  const words = rows.map(({ label, entry }) => `${label} ${entry.spot.group} ${entry.spot.above[0]}`).join(" ");
  const isSliced = /weitere|die ersten/i.test(words);
  // The word "Zone" does not tell slices from steps: suppliers use it for both.
  const tiers = by !== billed || /bei (?:einem|einer) /i.test(words) ? "bands" : isSliced ? "zones" : undefined;
  if (!by || !isLadder || !tiers) return undefined;
  return ranges.map((range) => ({
    tiers,
    ...(by !== billed && { by }),
    ...(range?.upper && { up_to: range.upper.amount.toGerman() }),
  }));
}
