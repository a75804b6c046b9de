/** What basic supply has in common for electricity and gas. Their two ordinances are numbered alike. */
import type { Offer, RequiredComponent } from "./profile.ts";

export const CONCESSION_FEE: RequiredComponent = {
  name: "Konzessionsabgabe",
  words: /konzession|^ka\b/,
  isLevy: true,
};

export const basicSupply = (ordinance: string, components: readonly RequiredComponent[]): Offer => ({
  // § 36 Abs. 1 EnWG has the sheet say that it is basic supply. Another offer may name it to set itself apart.
  words: "^(?![^]*(?:sonder|wahltarif|außerhalb|alternativ|keine|statt ))[^]*grund(?:-.{1,6}ersatz)?versorgung",
  ordinance,
  noticeWeeks: 6,
  components,
  rules: {
    component: `§ 2 Abs. 3 ${ordinance}`,
    "first-of-month": `§ 5 Abs. 2 ${ordinance}`,
    "notice-period": `§ 5 Abs. 2 ${ordinance}`,
    "levy-fell": `§ 5a ${ordinance}`,
  },
  templates: { sheet: "basic-supply/sheet", notice: "basic-supply/notice", letter: "basic-supply/letter" },
});
