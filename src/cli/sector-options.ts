/** The options by which `init` and `template` choose among the built-in files. */
import { type Choice, foreignOffer, OFFERS, SECTORS } from "../tariff/sector.ts";
import { fail } from "../values/diagnostic.ts";
import type { Input } from "./command.ts";

export const SECTOR_OPTIONS: readonly Input[] = [
  { flags: "--sector <name>", choices: SECTORS, de: "die Sparte; sonst Wärme", en: "what is sold; heat otherwise" },
  { flags: "--offer <name>", choices: OFFERS, de: "die Art des Angebots", en: "the kind of offer" },
];

export function chosen({ sector, offer }: Choice): Choice {
  const misfit = foreignOffer({ sector, offer });
  return misfit ? fail(misfit) : { sector, offer };
}
