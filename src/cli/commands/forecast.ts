import type { ForecastOptions } from "../../app/forecast/forecast.ts";
import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import { writeWhole } from "../../host/write.ts";
import { addDays, type Day } from "../../values/day.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, DATE, INDICES, TARIFF } from "../options.ts";

interface Options extends ForecastOptions {
  readonly date?: Day;
  readonly json?: boolean;
  readonly pdf?: string;
}

export const forecastCommand: Subcommand = {
  name: "forecast",
  de: "die Preise der nächsten Anpassung abschätzen",
  en: "estimate the prices of the next adjustment",
  inputs: [
    TARIFF,
    {
      ...DATE,
      de: "die erste Anpassung ab diesem Tag; Vorgabe: morgen",
      en: "the first adjustment from this day on; default: tomorrow",
    },
    {
      flags: "--spread <percent>",
      once: true,
      de: "so viel Prozent liegen die offenen Werte unter und über dem letzten; Vorgabe: 10",
      en: "the open values lie this many percent below and above the last one; default: 10",
    },
    INDICES,
    AS_JSON,
    { flags: "--pdf <file>", de: "die Prognose als PDF schreiben", en: "write the forecast as a PDF" },
  ],
  async run(terminal, path: string, { date = addDays(today(), 1), ...options }: Options) {
    const [{ forecast }, { diffText }] = await Promise.all([
      import("../../app/forecast/forecast.ts"),
      import("../diff-text.ts"),
    ]);
    const report = new Report();
    const made = await forecast(diskWorld, path, date, options, report);
    if (options.pdf !== undefined) {
      const { assertReplaceable } = await import("../../app/diff.ts");
      assertReplaceable(diskWorld, options.pdf, made.document("de").title);
      writeWhole(options.pdf, (await made.pdf()).bytes);
    }
    terminal.diagnose(report.diagnostics);
    if (options.json) terminal.printJson(made.result);
    else terminal.print(diffText(made.document(terminal.language), false));
  },
};
