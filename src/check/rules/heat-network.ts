/** The figures of a heat network enter no price, so nothing else shows that a new year's are missing. */
import { networkFact } from "../../engine/heat-network.ts";
import { HEAT_NETWORK_KEYS } from "../../tariff/heat-network.ts";
import { namesOf } from "../../tariff/key.ts";
import { monthOf, yearOf } from "../../values/day.ts";
import type { Flaw, Subject } from "../rule.ts";

/** From this month on, last year's figures are expected. */
const JULY = 7;

export function networkFacts({ calculation: { engine, tariff, day } }: Subject): Flaw[] {
  const { heatNetwork } = tariff;
  const measured = yearOf(day) - (monthOf(day) < JULY ? 2 : 1);
  return namesOf(HEAT_NETWORK_KEYS).flatMap((key) => {
    const isPrice = key === "co2_price";
    const span = (heatNetwork?.[key] ?? (isPrice ? heatNetwork?.emission_factor : undefined))?.span;
    const [fact, due] = [networkFact(engine, key, day), isPrice ? yearOf(day) : measured];
    if (!span || (fact && fact.year >= due)) return [];
    return {
      span: fact?.span ?? span,
      message: fact
        ? { de: `Der letzte Wert für „${key}“ stammt von ${fact.year}.`, en: `The last "${key}" is of ${fact.year}.` }
        : {
            de: `„${key}“ hat keinen Wert für ${due} und fehlt deshalb auf dem Blatt.`,
            en: `"${key}" has no value for ${due}, so the sheet leaves it out.`,
          },
      hint: {
        de: `Tragen Sie unter „${key}“ den Wert für ${due} ein, auch wenn er gleich geblieben ist.`,
        en: `Enter the value for ${due} under "${key}", even if it has stayed the same.`,
      },
    };
  });
}
