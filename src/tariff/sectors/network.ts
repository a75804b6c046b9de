/** What an operator charges for the use of its electricity or gas network. */
import type { Offer } from "./profile.ts";

export const network = (service: string, starter: string): Offer => ({
  // A supplier's title may say that its prices include them.
  words: String.raw`^(?![^]*(?:inkl|einschl|zzgl|zuzüglich|\bohne netz|\bmit netz))[^]*netz(?:entgelt|nutzung|zugang)`,
  service,
  charges: "Entgelte",
  termination: undefined,
  rules: { "price-not-shown": "§ 20 Abs. 1 EnWG", "band-seam": undefined },
  templates: { sheet: "network/sheet", notice: "network/notice", letter: "network/letter" },
  starter,
});
