import type { Missing } from "../../app/missing.ts";
import type { MissingValues } from "../../engine/missing.ts";
import { diskWorld } from "../../host/disk.ts";
import { today } from "../../host/today.ts";
import { shortDay } from "../../values/calendar-words.ts";
import { Report } from "../../values/diagnostic.ts";
import { inRuns } from "../../values/period-runs.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, DATE, INDICES, type SheetOptions, TARIFFS } from "../options.ts";
import type { Terminal } from "../terminal.ts";

export const missingCommand: Subcommand = {
  name: "missing",
  de: "Werte nennen, die für einen Tag noch fehlen; ohne --date für die nächste Anpassung",
  en: "list the values that a day still needs; without --date, for the next adjustment",
  inputs: [TARIFFS, DATE, INDICES, AS_JSON],
  async run(terminal, paths: string[], options: Partial<SheetOptions>) {
    const { findMissing } = await import("../../app/missing.ts");
    const [all, tariffs] = [new Report(), [] as Missing[]];
    const when = options.date ?? { after: today() };
    for (const path of paths) {
      const report = new Report();
      const found = await findMissing(diskWorld, path, when, options, report).catch(report.absorb);
      if (found) tariffs.push(found);
      all.add(...report.diagnostics);
    }
    if (options.json) terminal.printJson({ tariffs });
    else if (tariffs.length > 0) terminal.print(tariffs.map((each) => describe(each, terminal)).join("\n\n"));
    all.throwIfErrors();
    terminal.diagnose(all.diagnostics);
    if (tariffs.some(({ missing }) => missing.length > 0)) process.exitCode = 1;
  },
};

function describe({ file, date, missing }: Missing, terminal: Terminal): string {
  const head =
    missing.length === 0
      ? { de: `Für den ${shortDay(date)} fehlt nichts.`, en: `Nothing is missing for ${date}.` }
      : { de: `Für den ${shortDay(date)} fehlt:`, en: `Missing for ${date}:` };
  return [`${file}: ${terminal.say(head)}`, ...missing.map((each) => entry(each, terminal))].join("\n\n");
}

function entry({ name, label, series, periods, source, file, line }: MissingValues, terminal: Terminal): string {
  const place = line === null ? file : `${file}:${line}`;
  const where =
    file === null
      ? {
          de: `Die Reihe „${series}“ steht in keiner Indexdatei; fügen Sie sie hinzu.`,
          en: `No index file has the series "${series}"; add it.`,
        }
      : series === null
        ? { de: `Eintragen in: ${place}`, en: `Enter in: ${place}` }
        : { de: `Eintragen in: ${place}, Reihe „${series}“`, en: `Enter in: ${place}, series "${series}"` };
  return [
    `  ${label === null ? name : `${name} (${label})`}: ${inRuns(periods, terminal.language)}`,
    ...(source === null ? [] : [`    ${terminal.say({ de: "Quelle", en: "Source" })}: ${source}`]),
    `    ${terminal.say(where)}`,
  ].join("\n");
}
