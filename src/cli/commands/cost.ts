import { Option } from "commander";
import { assumedInWords } from "../../engine/what-if.ts";
import { diskWorld } from "../../host/disk.ts";
import { QUANTITIES, QUANTITY_FACTS, type Quantity } from "../../tariff/billing-quantities.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Input, Subcommand } from "../command.ts";
import { customerCostText, modelCostsText } from "../cost-text.ts";
import { AS_JSON, DRAFT, INDICES, SET, REQUIRED_DATE, type SheetOptions, TARIFF } from "../options.ts";

function quantityInput(quantity: Quantity): Input {
  const { option, name, unit } = QUANTITY_FACTS[quantity];
  const inUnit = unit && ` in ${unit}`;
  return { flags: `${option} <number>`, de: name.de + inUnit, en: name.en + inUnit };
}

/** The name under which Commander gives the quantity's option, such as `meterSize`. */
const keyOf = (quantity: Quantity): string => new Option(QUANTITY_FACTS[quantity].option).attributeName();

export const costCommand: Subcommand = {
  name: "cost",
  de: "Jahreskosten berechnen; ohne Mengen für die Musterkunden",
  en: "compute the yearly cost; without quantities, for the model customers",
  inputs: [
    TARIFF,
    REQUIRED_DATE,
    ...QUANTITIES.map(quantityInput),
    {
      flags: "--group <name>",
      de: "Kundengruppe, wie der Tarif sie nennt",
      en: "the customer group, as the tariff names it",
    },
    INDICES,
    DRAFT,
    SET,
    AS_JSON,
  ],
  async run(terminal, path: string, options: SheetOptions & Record<string, string | undefined>) {
    const { customerCost, modelCosts } = await import("../../app/cost.ts");
    const typed = {
      ...Object.fromEntries(QUANTITIES.map((each) => [each, options[keyOf(each)]])),
      group: options.group,
    };
    const report = new Report();
    const result = Object.values(typed).some((each) => each !== undefined)
      ? await customerCost(diskWorld, path, options.date, typed, options, report)
      : await modelCosts(diskWorld, path, options.date, options, report);
    terminal.diagnose(report.diagnostics);
    if (result.assumed && !options.json) terminal.print(`${terminal.say(assumedInWords(result.assumed))}\n`);
    if (options.json) terminal.printJson(result);
    else terminal.print("customers" in result ? modelCostsText(result, terminal) : customerCostText(result, terminal));
  },
};
