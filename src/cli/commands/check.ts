import type { Finding } from "../../app/check.ts";
import { diskWorld } from "../../host/disk.ts";
import { isError, type Localized, Report } from "../../values/diagnostic.ts";
import type { Subcommand } from "../command.ts";
import { AS_JSON, DRAFT, INDICES, REQUIRED_DATE, type SheetOptions, TARIFFS } from "../options.ts";

export const checkCommand: Subcommand = {
  name: "check",
  de: "Klauseln, Werte und Text prüfen",
  en: "check clauses, values and text",
  inputs: [
    TARIFFS,
    REQUIRED_DATE,
    { flags: "--strict", de: "auch bei Warnungen fehlschlagen", en: "fail on warnings too" },
    INDICES,
    DRAFT,
    AS_JSON,
  ],
  async run(terminal, paths: string[], options: SheetOptions & { readonly strict?: boolean }) {
    const { checkTariff, findingEntry, withProvision } = await import("../../app/check.ts");
    const badInput = new Report();
    const results: { tariff: string; findings: Finding[] }[] = [];
    for (const tariff of new Set(paths)) {
      const findings = await checkTariff(diskWorld, tariff, options.date, options).catch(badInput.absorb);
      if (!findings) continue;
      results.push({ tariff, findings });
      if (options.json) continue;
      terminal.diagnose(findings.map(withProvision));
      terminal.print(`${tariff}: ${terminal.say(summaryOf(findings))}`);
    }
    const entries = results.flatMap(({ tariff, findings }) =>
      findings.map((finding) => ({ ...findingEntry(finding, terminal.language), tariff })),
    );
    if (options.json && results.length > 0) terminal.printJson({ findings: entries });
    badInput.throwIfErrors();
    if (entries.some(({ severity }) => options.strict || severity === "error")) process.exitCode = 1;
  },
};

function summaryOf(findings: readonly Finding[]): Localized {
  if (findings.length === 0) return { de: "keine Befunde", en: "no findings" };
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  return {
    de: `${errors} Fehler, ${warnings} ${warnings === 1 ? "Warnung" : "Warnungen"}`,
    en: `${errors} ${errors === 1 ? "error" : "errors"}, ${warnings} ${warnings === 1 ? "warning" : "warnings"}`,
  };
}
