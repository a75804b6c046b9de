import { type Command, Option } from "commander";
import type { TypedUsage } from "../../app/cost.ts";
import { diskWorld } from "../../host/disk.ts";
import { QUANTITIES, QUANTITY_FACTS, type Quantity } from "../../tariff/billing-quantities.ts";
import { Report } from "../../values/diagnostic.ts";
import { customerCostText, modelCostsText } from "../cost-text.ts";
import { dateOption, draftOption, indicesOption, jsonOption, type SheetOptions, tariffArgument } from "../options.ts";
import type { Terminal } from "../terminal.ts";

export function defineCost(program: Command, terminal: Terminal): void {
  const group = terminal.say({
    de: "Kundengruppe, wie der Tarif sie nennt",
    en: "the customer group, as the tariff names it",
  });
  const usageOptions = [
    ...QUANTITIES.map((quantity) => [quantity, quantityOption(quantity, terminal)] as const),
    ["group", new Option("--group <name>", group)] as const,
  ];
  const command = program
    .command("cost")
    .description(
      terminal.say({
        de: "Jahreskosten berechnen; ohne Mengen für die Musterkunden",
        en: "compute the yearly cost; without quantities, for the model customers",
      }),
    )
    .addArgument(tariffArgument(terminal))
    .addOption(dateOption(terminal).makeOptionMandatory());
  for (const [, option] of usageOptions) command.addOption(option);
  command
    .addOption(indicesOption(terminal))
    .addOption(draftOption(terminal))
    .addOption(jsonOption(terminal))
    .action(async (path: string, options: SheetOptions) => {
      const { customerCost, modelCosts } = await import("../../app/cost.ts");
      const typed: TypedUsage = Object.fromEntries(
        usageOptions.map(([key, option]) => [key, command.getOptionValue(option.attributeName()) as unknown]),
      );
      const report = new Report();
      const result = Object.values(typed).some((each) => each !== undefined)
        ? await customerCost(diskWorld, path, options.date, typed, options, report)
        : await modelCosts(diskWorld, path, options.date, options, report);
      terminal.diagnose(report.diagnostics);
      if (options.json) terminal.printJson(result);
      else
        terminal.print("customers" in result ? modelCostsText(result, terminal) : customerCostText(result, terminal));
    });
}

function quantityOption(quantity: Quantity, terminal: Terminal): Option {
  const { option, name, unit } = QUANTITY_FACTS[quantity];
  return new Option(`${option} <number>`, terminal.say(name) + (unit && ` in ${unit}`));
}
