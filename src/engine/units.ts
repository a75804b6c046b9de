/** Units are the user's free text. This reads the few that the engine must understand. */
import type { PricePeriod } from "../tariff/row.ts";
import { type Day, daysInMonth, yearOf } from "../values/day.ts";
import { Exact } from "../values/exact.ts";

export interface Unit {
  readonly currency: "€" | "ct" | undefined;
  /** What the price is per, such as `["kW", "year"]`. A part that is not understood stays as typed. */
  readonly per: readonly string[];
}

const PARTS: readonly (readonly [RegExp, string])[] = [
  [/^kwh(_?th)?$/i, "kWh"],
  [/^mwh(_?th)?$/i, "MWh"],
  [/^gj(_?th)?$/i, "GJ"],
  [/^kw(_?th)?$/i, "kW"],
  [/^mw(_?th)?$/i, "MW"],
  [/^((kalender|abrechnungs|liefer)?jahr|a|jährlich|jährl\.?|p\.?a\.?|year)$/i, "year"],
  [/^((kalender)?monat|mon\.?|mt\.?|monatlich|mtl\.?|month)$/i, "month"],
  [/^((kalender)?tag|d|täglich|day)$/i, "day"],
  [/^(m²|m2|qm)$/i, "m²"],
  [/^(m³|m3|cbm)$/i, "m³"],
];

export function parseUnit(text: string): Unit {
  const [first = "", ...rest] = text
    .trim()
    .replace(/\bp\.\s+a\./i, "p.a.")
    .replace(/\b([kM]W)a\b/, "$1/a")
    .split(/(?:[\s/()·*×,]|\b(?:je|pro|und|im|x)\b|\bu\.)+/)
    .filter(Boolean);
  const currency = /^(€|eur|euro)$/i.test(first) ? "€" : /^(€?ct\.?|cent)$/i.test(first) ? "ct" : undefined;
  return {
    currency,
    per: (currency ? rest : [first, ...rest]).map((part) => PARTS.find(([pattern]) => pattern.test(part))?.[1] ?? part),
  };
}

export function isPerEnergy(text: string): boolean {
  return parseUnit(text).per.some((part) => ["kWh", "MWh", "GJ"].includes(part));
}

/** Each part as a multiple of the part that it converts to. */
function measuresOn(day: Day): ReadonlyMap<string, readonly [kind: string, size: Exact]> {
  const days = Exact.count(daysInMonth(yearOf(day), 2) === 29 ? 366 : 365);
  return new Map([
    ["MWh", ["kWh", Exact.of("1000")]],
    ["GJ", ["kWh", Exact.of("1000").dividedBy(Exact.of("3.6"))]],
    ["MW", ["kW", Exact.of("1000")]],
    ["month", ["year", Exact.ONE.dividedBy(Exact.of("12"))]],
    ["day", ["year", Exact.ONE.dividedBy(days)]],
  ]);
}

/** What an amount in `from` is multiplied with to be in `to`, if both measure the same. `day` says how long a year is. */
export function unitFactor(from: string, to: string, day: Day): Exact | undefined {
  const measures = measuresOn(day);
  const inBaseUnit = (text: string): { kind: string; value: Exact } => {
    const { currency, per } = parseUnit(text);
    const parts = per.map((part) => measures.get(part) ?? ([part, Exact.ONE] as const));
    return {
      kind: [currency && "€", ...parts.map(([kind]) => kind).sort()].join("/"),
      value: parts.reduce((value, [, size]) => value.dividedBy(size), Exact.ONE.shifted(currency === "ct" ? -2 : 0)),
    };
  };
  const [one, other] = [inBaseUnit(from), inBaseUnit(to)];
  return one.kind === other.kind ? one.value.dividedBy(other.value) : undefined;
}

const PERIOD_NAMES: Readonly<Record<PricePeriod, string>> = { year: "Jahr", month: "Monat", day: "Tag" };

/** The unit with another period, such as €/kW/Monat for €/kW/Jahr. `undefined` if it has none, or has that one. */
export function unitPer(text: string, period: PricePeriod): string | undefined {
  const { currency, per } = parseUnit(text);
  const rest = per.filter((part) => !Object.hasOwn(PERIOD_NAMES, part));
  const isPerOtherPeriod = currency && rest.length === per.length - 1 && !per.includes(period);
  return isPerOtherPeriod ? [currency, ...rest, PERIOD_NAMES[period]].join("/") : undefined;
}

/** The other usual unit of a work price, and what the amount is multiplied with (§ 14 PAngV asks for a price per kWh). */
export function otherEnergyUnit(text: string): { readonly unit: string; readonly factor: Exact } | undefined {
  const { currency, per } = parseUnit(text);
  const unit = `${currency}/${per.join("/")}`;
  if (unit === "€/MWh") return { unit: "ct/kWh", factor: Exact.of("0.1") };
  if (unit === "€/GJ") return { unit: "ct/kWh", factor: Exact.of("0.36") };
  if (unit === "€/kWh") return { unit: "ct/kWh", factor: Exact.of("100") };
  return unit === "ct/kWh" ? { unit: "€/MWh", factor: Exact.of("10") } : undefined;
}
