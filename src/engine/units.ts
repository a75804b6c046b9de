/** Units are the user's free text. This reads the few that the engine must understand. */

export interface Unit {
  readonly currency: "€" | "ct" | undefined;
  /** What the price is per, such as `["kW", "year"]`. A part that is not understood stays as typed. */
  readonly per: readonly string[];
}

const PARTS: readonly (readonly [RegExp, string])[] = [
  [/^kwh(_?th)?$/i, "kWh"],
  [/^mwh(_?th)?$/i, "MWh"],
  [/^kw(_?th)?$/i, "kW"],
  [/^mw(_?th)?$/i, "MW"],
  [/^((kalender|abrechnungs|liefer)?jahr|a|jährlich|jährl\.?|p\.?a\.?|year)$/i, "year"],
  [/^((kalender)?monat|mon\.?|mt\.?|monatlich|mtl\.?|month)$/i, "month"],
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
  return parseUnit(text).per.some((part) => part === "kWh" || part === "MWh");
}

/** The other usual unit of a work price, and by how many places the amount moves (§ 14 PAngV asks for a price per kWh). */
export function otherEnergyUnit(text: string): { readonly unit: string; readonly shift: number } | undefined {
  const { currency, per } = parseUnit(text);
  const unit = `${currency}/${per.join("/")}`;
  if (unit === "€/MWh") return { unit: "ct/kWh", shift: -1 };
  if (unit === "€/kWh") return { unit: "ct/kWh", shift: 2 };
  return unit === "ct/kWh" ? { unit: "€/MWh", shift: 1 } : undefined;
}
