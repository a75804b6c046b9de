/**
 * Holds the billing keys against what the prices are called. Keys that fit together can still add up two tariffs
 * for one customer, and only the names show it. A name never decides what is billed; it can only refuse.
 */
import { isEnergy, isRegister } from "../../tariff/billing-quantities.ts";
import { sectorNamedBy } from "../../tariff/sector.ts";
import type { Row, Tariff } from "../../tariff/tariff.ts";
import type { Day } from "../../values/day.ts";
import { type Diagnostic, error } from "../../values/diagnostic.ts";
import { LETTERS } from "../../values/letters.ts";
import { type BilledRow, billedRows, spanOf } from "./billed-row.ts";
import * as problems from "./problems.ts";
import { quantityBilled } from "./rate-card.ts";

/** An abbreviation that stands alone, or any of the words. */
const named = (abbreviation: string, { source }: RegExp): RegExp =>
  new RegExp(`(?<![${LETTERS}])${abbreviation}(?![${LETTERS}])|${source}`, "i");

const HIGH = named("(AP)?HT", /hoch(tarif|last)|tagstrom|außerhalb (der )?schwachlast/);
const LOW = named(
  "(AP)?NT",
  /nied(er|rig)(tarif|last)|nachtstrom|(?<!(außerhalb|mit|ohne) (der )?)schwachlast(?!regel)/,
);
const SINGLE_RATE = /ein(fach)?tarif|ohne schwachlast/i;
const DUAL_RATE = /(zwei|doppel|mehr)tarif|mit schwachlast/i;
const MODULE = /modul[\s_-]?([123])(?!\d)/gi;
const WORK_PRICE = named("AP", /(arbeits|verbrauchs)preis/);
const BASE_PRICE = named("GP", /grundpreis/);
/** These are paid on top of a work or base price, even if they are named after it. */
const ON_TOP = /umlage|steuer(?!bar|ung)|abgabe|(auf|zu)schlag|rabatt|nachlass|bonus|gutschrift|emission|co[2₂]/i;
/** A bill may have one work price for the network and one for the energy. */
const PART = /netz|energie|vertrieb|beschaffung|mess|zähler/i;

/** The most particular comes first. */
function namesOf({ prices }: Tariff, { id, priceId, label, heading = "" }: Row): string[] {
  return [label, id.slice(priceId.length), heading, prices.find((price) => price.id === priceId)?.label ?? "", priceId];
}

/** Sheets print the reduction of § 14a without a minus as often as with one. */
export function isNamedAsCredit(tariff: Tariff, row: BilledRow): boolean {
  if (!tariff.sector || quantityBilled(row.billing.billed)) return false;
  const name = namesOf(tariff, row).join("\n");
  return /gutschrift|reduzierung|modul\s?1/i.test(name) && !BASE_PRICE.test(name) && !/mess|zähler/i.test(name);
}

interface Named {
  readonly row: BilledRow;
  readonly name: string;
  /** The register that the name says. */
  readonly register: "kWh_HT" | "kWh_NT" | undefined;
  /** Which of two tariffs that exclude one another the row belongs to. */
  readonly meter: "single" | "dual" | undefined;
  readonly module: "own meter" | "shared meter" | undefined;
  /** A customer pays one of each. */
  readonly role: "work" | "base" | undefined;
}

/** `undefined` also where both are named, as in "Umlage HT und NT". */
const either = <T>(isOne: boolean, one: T, isOther: boolean, other: T): T | undefined =>
  isOne === isOther ? undefined : isOne ? one : other;

function read(tariff: Tariff, row: BilledRow, isPower: boolean): Named {
  const { billed, creditFor } = row.billing;
  const names = namesOf(tariff, row);
  const name = names.join("\n");
  const saying = names.find((each) => HIGH.test(each) || LOW.test(each)) ?? "";
  const register = isEnergy(billed)
    ? either(HIGH.test(saying), "kWh_HT", LOW.test(saying), "kWh_NT" as const)
    : undefined;
  const meter = either(SINGLE_RATE.test(name), "single", DUAL_RATE.test(name) || isRegister(billed), "dual" as const);
  const modules = isPower ? Array.from(name.matchAll(MODULE), ([, number]) => number) : [];
  const module = either(
    modules.includes("2"),
    "own meter",
    modules.some((each) => each !== "2"),
    "shared meter" as const,
  );
  const isWork =
    WORK_PRICE.test(name) || (register ?? meter ?? module) !== undefined || (isPower && /14\s?a/.test(name));
  const isOwn = !row.kind && creditFor.length === 0 && !ON_TOP.test(name);
  const role = isEnergy(billed) ? isWork && "work" : BASE_PRICE.test(name) && "base";
  return { row, name, register, meter, module, role: (isOwn && role) || undefined };
}

/** Rows that would bill a customer twice for one thing. */
export function billedTwice(tariff: Tariff, day: Day): Diagnostic[] {
  const sector = tariff.sector ?? sectorNamedBy(tariff);
  const rows = billedRows(tariff, day).filter(({ billing }) => billing.minimumFor.length === 0);
  const all = rows.map((row) => read(tariff, row, sector === "electricity"));

  // In a heat tariff, HT and NT can be two networks of different temperature, which no customer pays both.
  const misread = all.flatMap(({ row, register }) => {
    if (!register || register === row.billing.billed) return [];
    const hasTwin = all.some((each) => each.register && each.register !== register && haveOneCustomer(row, each.row));
    const isWrong = sector === "electricity" || hasTwin || isRegister(row.billing.billed);
    return isWrong ? error(problems.needsRegister(row.id, register), spanOf(row, "billed"), row.span) : [];
  });
  if (misread.length > 0) return misread;

  const hasOneOfEach = sector === "electricity" || sector === "gas";
  return all.flatMap((one, at) => {
    const rival = all.slice(0, at).find((other) => areRivals(one, other, hasOneOfEach));
    return rival ? error(problems.rivals(one.row.id, rival.row.id), one.row.span, rival.row.span) : [];
  });
}

function haveOneCustomer({ billing: { groups } }: BilledRow, { billing: other }: BilledRow): boolean {
  return groups.length === 0 || other.groups.length === 0 || groups.some((group) => other.groups.includes(group));
}

function areRivals(one: Named, other: Named, hasOneOfEach: boolean): boolean {
  const [a, b] = [one.row.billing, other.row.billing];
  const isMeant = a.tiers === "all" || b.tiers === "all";
  const isOnePrice = one.row.priceId === other.row.priceId;
  const [first, second] = [quantityBilled(a.billed), quantityBilled(b.billed)];
  if (!haveOneCustomer(one.row, other.row) || (isOnePrice && first === second && !isMeant)) return false;
  if ((["meter", "module"] as const).some((key) => one[key] && other[key] && one[key] !== other[key])) return true;

  const isWholeAndPart = (first === "kWh" && isRegister(second)) || (second === "kWh" && isRegister(first));
  const overlap = isWholeAndPart || (first === second && (a.by ?? b.by) === (b.by ?? a.by));
  if (isMeant || !overlap || !one.role || one.role !== other.role) return false;
  const isVariant = [one, other].some(({ register, meter, module }) => register ?? meter ?? module);
  return isVariant || (hasOneOfEach && !PART.test(one.name) && !PART.test(other.name));
}
