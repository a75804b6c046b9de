/** The calculator's form. Its only data are the rate card and model customers, whose prices the page shows anyway. */
import { HOW_IT_IS_COMPUTED } from "../../engine/cost/line-words.ts";
import type { QuantityNames } from "../../engine/cost/no-bill.ts";
import { quantitiesOf, type RateCard } from "../../engine/cost/rate-card.ts";
import { isCount, QUANTITIES, QUANTITY_FACTS, type Quantity, type Usage } from "../../tariff/billing-quantities.ts";
import { longDay } from "../../values/calendar-words.ts";
import type { Day } from "../../values/day.ts";
import { element, escaped, startTag } from "../../values/markup.ts";
import type { Widget } from "../render.ts";
import { IDS } from "./ids.ts";

export interface Calculator {
  readonly card: RateCard;
  readonly day: Day;
  /** Each field starts with the value of the first who has one. */
  readonly customers: readonly Usage[];
  readonly names: QuantityNames | undefined;
  readonly provisional: boolean;
  /** `main.ts`, bundled for the browser. */
  readonly script: string;
}

const STYLE = `
#${IDS.form} .fault { margin: .25rem 0 0; color: var(--deleted); font-size: .87rem; }
#${IDS.form} .fault:empty { display: none; }
#${IDS.form} .fields { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(13rem, 100%), 1fr)); }
#${IDS.summary} { margin: 1rem 0; padding: .75rem 1rem; border-radius: .3rem; background: var(--tint); }
#${IDS.summary} strong { color: var(--accent); font-size: 1.4rem; }
#${IDS.lines} tbody small { display: block; color: var(--muted); font-size: .87rem; }
#${IDS.lines} tbody th { overflow-wrap: anywhere; }
#${IDS.lines} td { white-space: nowrap; }`;

export function calculatorWidget({ card, day, customers, names, provisional, script }: Calculator): Widget {
  const asked = QUANTITIES.filter((quantity) => card.plans.some((plan) => quantitiesOf(plan).includes(quantity)));
  const fields = [
    groupField(card, customers[0]?.group),
    ...asked.map((quantity) => quantityField(quantity, customers, names?.[quantity])),
  ];
  const prices = `${provisional ? "vorläufigen " : ""}Preisen vom ${longDay(day)}`;
  const html = [
    element("h2", {}, "Ihre Jahreskosten berechnen"),
    element(
      "p",
      {},
      `Der Rechner zeigt, was zwölf Monate zu den ${prices} kosten. Ihre Angaben bleiben auf Ihrem Gerät.`,
    ),
    element(
      "form",
      {
        id: IDS.form,
        "data-card": JSON.stringify(card),
        "data-names": names && JSON.stringify(names),
        autocomplete: "off",
      },
      element("div", { class: "fields" }, ...fields),
    ),
    element("p", { id: IDS.summary, role: "status" }),
    element("div", { id: IDS.lines }),
    element("p", { class: "remark" }, HOW_IT_IS_COMPUTED),
  ];
  // A style element may not stand in the body, so the script adds it to the head.
  const addStyle = `document.head.appendChild(document.createElement("style")).textContent = ${JSON.stringify(STYLE)};`;
  return { html: html.join("\n"), script: `${addStyle}\n${script}` };
}

function groupField({ plans }: RateCard, chosen: string | undefined): string {
  const options = plans.flatMap(({ group }) =>
    group === undefined ? [] : element("option", { value: group, selected: group === chosen }, escaped(group)),
  );
  if (options.length === 0) return "";
  const select = element("select", { id: IDS.field("group") }, ...options);
  return element("div", {}, element("label", { for: IDS.field("group") }, "Kundengruppe"), select);
}

function quantityField(quantity: Quantity, customers: readonly Usage[], ownName: string | undefined): string {
  const { name, unit } = QUANTITY_FACTS[quantity];
  const input = startTag("input", {
    id: IDS.field(quantity),
    inputmode: isCount(quantity) ? "numeric" : "decimal",
    value: customers.flatMap(({ quantities }) => quantities[quantity] ?? [])[0]?.toGerman(),
    "aria-describedby": IDS.fault(quantity),
  });
  const label = element("label", { for: IDS.field(quantity) }, (ownName ?? name.de) + (unit && ` in ${unit}`));
  return element("div", {}, label, input, element("p", { id: IDS.fault(quantity), class: "fault" }));
}
