import { lookUp, priceListOf } from "../../app/look-up.ts";
import type { Prices } from "../../engine/price-list.ts";
import { assumedInWords } from "../../engine/what-if.ts";
import { diskWorld } from "../../host/disk.ts";
import { Amount } from "../../values/amount.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { explanationText } from "../explanation-text.ts";
import { AS_JSON, DRAFT, INDICES, SET, REQUIRED_DATE, type SheetOptions, TARIFF } from "../options.ts";
import type { Terminal } from "../terminal.ts";
import { textTable } from "../text-table.ts";

export const calcCommand: Subcommand = {
  name: "calc",
  de: "Preise für einen Tag berechnen",
  en: "compute the prices for a day",
  inputs: [
    TARIFF,
    REQUIRED_DATE,
    INDICES,
    DRAFT,
    SET,
    {
      flags: "--explain <id>",
      de: "zeigt den ganzen Rechenweg eines Preises, mit Datei und Zeile jedes Werts",
      en: "show one price's whole derivation, with the file and line of each value",
    },
    AS_JSON,
  ],
  async run(terminal, path: string, options: SheetOptions & { readonly explain?: string }) {
    const report = new Report();
    const calculation = await lookUp(diskWorld, path, options.date, options, report);
    terminal.diagnose(report.diagnostics);
    const { assumed } = calculation.engine;
    if (assumed.length > 0 && !options.json) terminal.print(`${terminal.say(assumedInWords(assumed))}\n`);
    if (options.explain !== undefined) {
      const { explain } = await import("../../app/explain.ts");
      const explanation = explain(calculation, options.explain, terminal.language);
      return options.json ? terminal.printJson(explanation) : terminal.print(explanationText(explanation));
    }
    const prices = priceListOf(calculation);
    if (options.json) terminal.printJson(prices);
    else terminal.print(`${prices.title}, ${shortDay(options.date)}\n\n${priceTable(prices, terminal)}`);
  },
};

const MOST_LABEL_LENGTH = 60;

function priceTable({ prices }: Prices, terminal: Terminal): string {
  const german = (amount: string | null): string => (amount === null ? "" : Amount.of(amount).toGerman());
  const head = terminal
    .say({ de: "Kennung|Preis|netto|brutto|Einheit|USt|", en: "id|price|net|gross|unit|VAT|" })
    .split("|");
  const rows = prices.map(({ id, label, net, gross, unit, vat, text, provisional, regular_net, contains }) => [
    id,
    label.length > MOST_LABEL_LENGTH ? `${label.slice(0, MOST_LABEL_LENGTH - 1)}…` : label,
    german(net),
    german(gross),
    text ?? unit,
    vat === null ? "" : `${german(vat)} %`,
    [
      regular_net && terminal.say({ de: `statt ${german(regular_net)}`, en: `in place of ${german(regular_net)}` }),
      contains &&
        terminal.say({
          de: `Bestandteile ${german(contains.sum)}, Rest ${german(contains.rest)}`,
          en: `components ${german(contains.sum)}, rest ${german(contains.rest)}`,
        }),
      provisional && terminal.say({ de: "vorläufig", en: "provisional" }),
    ]
      .filter(Boolean)
      .join(", "),
  ]);
  return textTable([head, ...rows], "llrrlrl");
}
