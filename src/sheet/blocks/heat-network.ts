/** Network losses, primary energy factor, renewable share and CO₂ cost, as far as the tariff states them. */
import { amountLinesOf, type Calculation } from "../../engine/calculation.ts";
import { co2Cost, networkFact } from "../../engine/heat-network.ts";
import { unitFactor } from "../../engine/units.ts";
import { HEAT_NETWORK_KEYS, type NetworkKey } from "../../tariff/heat-network.ts";
import { namesOf } from "../../tariff/key.ts";
import { yearOf } from "../../values/day.ts";
import type { Block } from "../document.ts";
import { FIGURES, LABELS, rowOf, table, UNITS } from "../table.ts";
import { bold, derived, remark } from "../text.ts";

const WORDS: Readonly<Record<NetworkKey, readonly [label: string, unit: string]>> = {
  losses: ["Netzverluste", "MWh/Jahr"],
  primary_energy_factor: ["Primärenergiefaktor", ""],
  renewable_share: ["Anteil erneuerbarer Energien", "%"],
  emission_factor: ["Emissionsfaktor, heizwertbezogen", "kg CO₂/kWh"],
  co2_price: ["Preis der Emissionszertifikate", "€/t"],
};

const ON_CO2_COST =
  "Die CO₂-Kosten sind Emissionsfaktor mal Zertifikatepreis, auf drei Stellen gerundet. Sie werden nicht zusätzlich berechnet, sondern dienen der Aufteilung zwischen Vermieter und Mieter. Mieter, die die Wärme selbst beziehen, können den Anteil des Vermieters erstattet verlangen (§ 6 Abs. 2 und § 8 Abs. 2 CO2KostAufG).";

export function heatNetworkTable({ engine, day, lines }: Calculation): Block[] {
  const rows = namesOf(HEAT_NETWORK_KEYS).flatMap((key) => {
    const [fact, [label, unit]] = [networkFact(engine, key, day), WORDS[key]];
    return fact ? rowOf(label, derived(String(fact.year)), unit, fact.value) : [];
  });
  if (rows.length === 0) return [];
  const priced = amountLinesOf(lines);
  const work = priced.find(({ row }) => unitFactor(row.unit, "ct/kWh", day)) ?? priced[0];
  const cost = work && co2Cost(engine, work.trace.row, day);
  const year = derived(String(yearOf(day)));
  if (cost)
    rows.push(
      rowOf("CO₂-Kosten, netto", year, "ct/kWh", cost.net),
      rowOf("CO₂-Kosten, brutto", year, "ct/kWh", bold(cost.gross)),
    );
  const head = ["Angabe", "Jahr", "Einheit", "Wert"];
  return [table([LABELS, UNITS, UNITS, FIGURES], head, rows), ...(cost ? [remark(ON_CO2_COST)] : [])];
}
